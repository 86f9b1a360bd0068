package site

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// Compile builds the page's WebAssembly from the repository at root, with the
// go command on PATH.
func Compile(ctx context.Context, root string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "lerpath")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)

	program := filepath.Join(scratch, "app.wasm")
	// With no record of the commit, the program builds the same with git and without.
	if _, err = goForBrowser(ctx, root, "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", program, "./app"); err != nil {
		return nil, err
	}
	return os.ReadFile(program)
}

// goForBrowser runs the go command in dir with js/wasm as its target.
func goForBrowser(ctx context.Context, dir string, args ...string) ([]byte, error) {
	var stderr bytes.Buffer
	command := exec.CommandContext(ctx, "go", args...)
	command.Dir = dir
	command.Env = append(command.Environ(), "GOOS=js", "GOARCH=wasm")
	command.Stderr = &stderr
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s: %w\n%s", args[0], err, &stderr)
	}
	return output, nil
}
