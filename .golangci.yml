version: "2"

run:
  allow-serial-runners: true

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
    depguard:
      rules:
        solver-stands-alone:
          files: ["**/solver/**"]
          deny:
            - pkg: github.com/lerpath/lerpath/app
              desc: imports point from app to solver, never back
        only-ui-touches-the-browser:
          files: ["**/solver/**", "**/app/document/**", "**/app/link/**", "**/app/figure/**"]
          deny:
            - pkg: github.com/maxence-charriere/go-app
              desc: only app/ui touches the page
            - pkg: syscall/js
              desc: only app/ui touches the page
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
