package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"time"

	static "github.com/lerpath/lerpath/app/site"
)

const siteUsage = `Usage: lerpath site [--base PATH] FOLDER|ARCHIVE.zip

Builds the static site. Run it at the top of the repository, after
"make wasm_exec.js"; "make dist" and "make package" do both.

  --base PATH   the path it will be served under; without one, it works under any
`

// site is the command that builds the static site.
func site(args []string, stdout, stderr io.Writer) int {
	flags := flag.NewFlagSet("site", flag.ContinueOnError)
	base := flags.String("base", "", "")
	return runOnPlace(flags, siteUsage, args, stdout, stderr, func(place string) error {
		files, err := buildSite(*base)
		if err != nil {
			return err
		}
		if err := writeSite(files, place); err != nil {
			return err
		}
		fmt.Fprintln(stdout, "Wrote the site to", place)
		return nil
	})
}

func buildSite(base string) (static.Files, error) {
	runtime, err := os.ReadFile("wasm_exec.js")
	if err != nil {
		return nil, fmt.Errorf(`%w; run "make dist" at the top of the repository`, err)
	}
	program, err := static.Compile(context.Background(), ".")
	if err != nil {
		return nil, err
	}
	return static.Generate(static.Sources{Program: program, Runtime: runtime, Web: os.DirFS("web")}, base)
}

func writeSite(files static.Files, place string) error {
	if filepath.Ext(place) != ".zip" {
		return files.Write(place)
	}
	epoch := os.Getenv("SOURCE_DATE_EPOCH")
	if epoch == "" {
		return files.WriteZip(place, time.Now())
	}
	seconds, err := strconv.ParseInt(epoch, 10, 64)
	if err != nil {
		return fmt.Errorf("SOURCE_DATE_EPOCH is %q, not a number of seconds", epoch)
	}
	return files.WriteZip(place, time.Unix(seconds, 0))
}

// runOnPlace runs a command whose one operand is the place of a site, and
// returns its exit code.
func runOnPlace(flags *flag.FlagSet, usage string, args []string, stdout, stderr io.Writer, do func(place string) error) int {
	place, err := parsePlace(flags, args)
	if errors.Is(err, flag.ErrHelp) {
		fmt.Fprint(stdout, usage)
		return 0
	}
	if err == nil {
		err = do(place)
	}
	if err != nil {
		fmt.Fprintf(stderr, "lerpath %s: %v\n", flags.Name(), err)
		return 2
	}
	return 0
}

func parsePlace(flags *flag.FlagSet, args []string) (string, error) {
	flags.SetOutput(io.Discard)
	if err := flags.Parse(args); err != nil {
		return "", err
	}
	if flags.NArg() == 0 {
		return "", errors.New("name the site's folder, such as dist")
	}
	place := flags.Arg(0)
	if err := flags.Parse(flags.Args()[1:]); err != nil {
		return "", err
	}
	if flags.NArg() > 0 {
		return "", fmt.Errorf("unexpected argument %q", flags.Arg(0))
	}
	return place, nil
}
