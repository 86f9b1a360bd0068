version: "2"

run:
  allow-serial-runners: true
  build-tags: [release, screenshots]

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - bidichk
    - bodyclose
    - copyloopvar
    - depguard
    - dupl
    - durationcheck
    - errname
    - errorlint
    - exhaustive
    - gocheckcompilerdirectives
    - gocognit
    - gocritic
    - intrange
    - makezero
    - misspell
    - modernize
    - nilerr
    - nolintlint
    - predeclared
    - reassign
    - revive
    - thelper
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    misspell:
      ignore-rules: [pich] # an author
    depguard:
      rules:
        # Imports point down the table in docs/architecture.md, never up.
        solver:
          files: ["**/solver/**"]
          deny:
            - { pkg: github.com/lerpath/lerpath/app }
        document:
          files: ["**/app/document/**", "**/app/job/**", "**/app/explain/**"]
          deny:
            - { pkg: github.com/lerpath/lerpath/app/link }
            - { pkg: github.com/lerpath/lerpath/app/library }
            - { pkg: github.com/lerpath/lerpath/app/figure }
            - { pkg: github.com/lerpath/lerpath/app/state }
            - { pkg: github.com/lerpath/lerpath/app/ui }
        link:
          files: ["**/app/link/**", "**/app/figure/**"]
          deny:
            - { pkg: github.com/lerpath/lerpath/app/library }
            - { pkg: github.com/lerpath/lerpath/app/state }
            - { pkg: github.com/lerpath/lerpath/app/ui }
        library:
          files: ["**/app/library/**"]
          deny:
            - { pkg: github.com/lerpath/lerpath/app/state }
            - { pkg: github.com/lerpath/lerpath/app/ui }
        state:
          files: ["**/app/state/**"]
          deny:
            - { pkg: github.com/lerpath/lerpath/app/ui }
        only-ui-touches-the-browser:
          files: ["!**/app/ui/**", "!**/app/main.go", "!**/app/bench/runner/**"]
          deny:
            - { pkg: github.com/maxence-charriere/go-app }
            - { pkg: syscall/js }
    exhaustive:
      default-signifies-exhaustive: true
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true
    thelper:
      benchmark:
        begin: false
      test:
        begin: false
      tb:
        begin: false
  exclusions:
    presets:
      - std-error-handling

formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes: [github.com/lerpath/lerpath]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
