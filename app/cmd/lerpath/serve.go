package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"strconv"
	"time"

	static "github.com/lerpath/lerpath/app/site"
)

const serveUsage = `Usage: lerpath serve [--port N] [--base PATH] FOLDER

Serves a built site to this machine alone, with the headers of netlify.toml.

  --port N      the port, 8080 by default; 0 takes any free one
  --base PATH   the path to serve it under
`

// serve is the command that serves a built site on loopback until it is interrupted.
func serve(args []string, c console) int {
	flags := flag.NewFlagSet("serve", flag.ContinueOnError)
	port := flags.Int("port", 8080, "")
	base := flags.String("base", "", "")
	return c.runOnPlace(flags, serveUsage, args, func(folder string) error {
		return serveFolder(folder, *base, *port, c.out)
	})
}

func serveFolder(folder, base string, port int, stdout io.Writer) error {
	base, err := static.CleanBase(base)
	if err != nil {
		return err
	}
	files := os.DirFS(folder)
	if _, err := fs.Stat(files, static.ProgramFile); err != nil {
		return fmt.Errorf(`%s holds no site; "make dist" builds one in dist`, folder)
	}
	listener, err := new(net.ListenConfig).Listen(context.Background(), "tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return fmt.Errorf(`%w; choose another with --port, or "make run PORT=8081"`, err)
	}
	fmt.Fprintf(stdout, "Lerpath is at http://%s%s/ (Ctrl+C stops it)\n", listener.Addr(), base)
	server := &http.Server{Handler: static.Handler(files, base), ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}
