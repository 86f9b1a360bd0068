package graphio_test

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/solver/graphio"
)

// A reading is a text and what must come of reading it by the guess.
type reading struct {
	name, text string
	// second is a further file, if there is one.
	second string
	// want is the network in brief. Otherwise fault is part of the error.
	want, fault string
	// note is part of what the user must be told.
	note string
}

func (r reading) check(t *testing.T, files ...graphio.File) {
	t.Helper()
	n, notes, err := tryRead(t, files...)
	switch {
	case err != nil && (r.fault == "" || !strings.Contains(err.Error(), r.fault)):
		t.Errorf("got the error %s\nwant %s%s", err, r.want, r.fault)
	case err == nil && (r.fault != "" || brief(t, n) != r.want):
		t.Errorf("got  %s\nwant %s%s", brief(t, n), r.want, r.fault)
	case !strings.Contains(notes, r.note):
		t.Errorf("got the notes %q, want %q among them", notes, r.note)
	}
}

func checkReadings(t *testing.T, readings []reading) {
	for _, r := range readings {
		t.Run(r.name, func(t *testing.T) {
			if r.second == "" {
				r.check(t, pasted(r.text)...)
			} else {
				r.check(t, pasted(r.text, r.second)...)
			}
		})
	}
}
