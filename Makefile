# run, test, dist, cli and package need only Go and make.

# BASE is the path that the site is served under, such as /lerpath.
BASE ?=
# URL is its whole address, for the picture in the preview of a link. Netlify sets it.
URL ?=
PORT ?= 8080
ARCHIVE ?= bin/lerpath-site.zip

AXE_VERSION := 4.14.1
LINT_VERSION := v2.15.0
LINT_DIR := $(CURDIR)/bin/golangci-lint-$(LINT_VERSION)
LINT := "$(LINT_DIR)/golangci-lint" run

.PHONY: run test race check-release dist cli package lint bench screenshots axe clean wasm_exec.js

run: dist
	@bin/lerpath serve --port "$(PORT)" --base "$(BASE)" dist

# The linter vets the code.
test:
	go test -vet off -timeout 30m $(TESTFLAGS) ./...

# The tests of the packages that use goroutines, under the race detector, which needs a C compiler.
race:
	go test -race ./app/batch ./app/job ./app/cmd/lerpath
	go test -race -run 'Jobs|Front|EachRoute' ./solver

# The slow checks of what ships: two builds are the same bytes, the download fits its budget,
# and the real networks hold in every case where "make test" takes a sample.
check-release:
	go test -count 1 -run 'Washington|SharedFront' ./solver ./app/cmd/lerpath -every
	go test -count 1 -v -tags release -run '^TestRelease' ./app/e2e

dist: cli wasm_exec.js
	rm -rf dist
	bin/lerpath site --base "$(BASE)" --url "$(URL)" dist

# Go's own record of the commit would fail the build wherever git does, so the
# commit is passed in. It goes into the command alone, and never into the site.
cli:
	go build -trimpath -buildvcs=false -ldflags "-X main.commit=$$(test -e .git && git describe --always --dirty --abbrev=40 --exclude '*' 2>/dev/null)" -o bin/lerpath ./app/cmd/lerpath

# The archive's files carry the commit's date: the same in every build of one
# commit, yet newer in the next, as servers that cache by date need.
package: cli wasm_exec.js
	SOURCE_DATE_EPOCH=$${SOURCE_DATE_EPOCH:-$$(git log -1 --format=%ct 2>/dev/null)} bin/lerpath site --url "$(URL)" "$(ARCHIVE)"

# Copied on every build, because it must match the compiler.
wasm_exec.js:
	cat "$$(go env GOROOT)/lib/wasm/wasm_exec.js" > $@

# Under js/wasm, only the packages that the page is made of.
lint:
	@test -x "$(LINT_DIR)/golangci-lint" || GOBIN="$(LINT_DIR)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	$(LINT) ./...
	GOOS=js GOARCH=wasm $(LINT) $$(GOOS=js GOARCH=wasm go list -deps -f '{{if and .Module .Module.Main}}.{{slice .ImportPath (len .Module.Path)}}{{end}}' ./app)
	cd app/bench && $(LINT) ./... && GOOS=js GOARCH=wasm $(LINT) ./runner
	go mod tidy -diff

bench:
	cd app/bench && go run .
	go test -run '^$$' -bench . ./solver/graphio
	go test -run '^$$' -bench . -benchtime 1x -timeout 30m ./app/e2e

screenshots:
	go test -count 1 -tags screenshots -run TestScreenshots ./app/e2e

# The accessibility checker of the browser tests, which skip that check without it.
axe:
	npm install --prefix bin --no-save --no-audit --no-fund --ignore-scripts axe-core@$(AXE_VERSION)

clean:
	rm -rf bin dist wasm_exec.js
