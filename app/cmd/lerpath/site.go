package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"time"

	static "github.com/lerpath/lerpath/app/site"
)

const siteUsage = `Usage: lerpath site [--base PATH] [--url ADDRESS] FOLDER|ARCHIVE.zip

Builds the static site. Run it at the top of the repository, after
"make wasm_exec.js"; "make dist" and "make package" do both.

  --base PATH   the path it will be served under; without one, it works under any
  --url ADDRESS the whole address that it will have, for the picture in a link's preview
`

// site is the command that builds the static site.
func site(args []string, c console) int {
	flags := flag.NewFlagSet("site", flag.ContinueOnError)
	base, address := flags.String("base", "", ""), flags.String("url", "", "")
	return c.runOnPlace(flags, siteUsage, args, func(place string) error {
		files, err := buildSite(*base, *address)
		if err != nil {
			return err
		}
		if err := writeSite(files, place); err != nil {
			return err
		}
		fmt.Fprintln(c.out, "Wrote the site to", place)
		return nil
	})
}

func buildSite(base, address string) (static.Files, error) {
	runtime, err := os.ReadFile("wasm_exec.js")
	if err != nil {
		return nil, fmt.Errorf(`%w; run "make dist" at the top of the repository`, err)
	}
	program, err := static.Compile(context.Background(), ".")
	if err != nil {
		return nil, err
	}
	licences, err := static.Licences(context.Background(), ".")
	if err != nil {
		return nil, err
	}
	return static.Generate(static.Sources{Program: program, Runtime: runtime, Licences: licences, Web: os.DirFS("web"), Repository: os.DirFS("."), Address: address}, base)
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
func (c console) runOnPlace(flags *flag.FlagSet, usage string, args []string, do func(place string) error) int {
	places, err := operands(flags, args)
	switch {
	case err != nil:
	case len(places) == 0:
		err = errors.New("name the site's folder, such as dist")
	case len(places) > 1:
		err = fmt.Errorf("unexpected argument %q", places[1])
	default:
		return c.finish(do(places[0]))
	}
	return c.refuse(flags, usage, err)
}
