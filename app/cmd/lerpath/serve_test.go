package main

import (
	"io"
	"net"
	"strconv"
	"strings"
	"testing"

	static "github.com/lerpath/lerpath/app/site"
)

// The browser tests cover what these commands do when all is well.
func TestSiteAndServeSayWhatIsWrong(t *testing.T) {
	built := t.TempDir()
	if err := (static.Files{static.ProgramFile: nil}).Write(built); err != nil {
		t.Fatal(err)
	}
	taken, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	port := strconv.Itoa(taken.Addr().(*net.TCPAddr).Port)

	for _, test := range []struct {
		command func([]string, console) int
		args    []string
		want    string
	}{
		{site, nil, "name the site's folder"},
		{site, []string{"a", "b"}, `unexpected argument "b"`},
		{site, []string{t.TempDir()}, "top of the repository"},
		{serve, []string{t.TempDir()}, "holds no site"},
		{serve, []string{"--base", "a b", built}, "not a path"},
		{serve, []string{built, "--port", port}, "choose another"},
	} {
		var stderr strings.Builder
		if code := test.command(test.args, console{out: io.Discard, err: &stderr}); code != 2 || !strings.Contains(stderr.String(), test.want) {
			t.Errorf("%q: exit code %d and %q, want 2 and %q", test.args, code, &stderr, test.want)
		}
	}
}
