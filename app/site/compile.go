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
	root, err := filepath.Abs(root)
	if err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp("", "lerpath")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)

	if err := copyGoAppClient(ctx, root, filepath.Join(scratch, "go-app")); err != nil {
		return nil, fmt.Errorf("copying go-app: %w", err)
	}
	// A workspace puts the copy in go-app's place. Unlike a replace directive, it
	// leaves no trace of the copy's path in the program.
	workspace := "GOWORK=" + filepath.Join(scratch, "go.work")
	if _, err := runGo(ctx, scratch, []string{workspace}, "work", "init", root, "go-app"); err != nil {
		return nil, err
	}
	program := filepath.Join(scratch, "app.wasm")
	_, err = runGo(ctx, root, []string{workspace, "GOOS=js", "GOARCH=wasm"},
		"build", "-mod=readonly", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=", "-o", program, "./app")
	if err != nil {
		return nil, err
	}
	return os.ReadFile(program)
}

func runGo(ctx context.Context, dir string, env []string, args ...string) ([]byte, error) {
	var stderr bytes.Buffer
	command := exec.CommandContext(ctx, "go", args...)
	command.Dir = dir
	command.Env = append(command.Environ(), env...)
	command.Stderr = &stderr
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s: %w\n%s", args[0], err, &stderr)
	}
	return output, nil
}
