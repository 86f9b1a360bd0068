// Package shareddata finds the real networks and exact answers that tests run
// on. They lie beside the repository, in ../shared/data, because their licences
// keep them out of it.
package shareddata

import (
	"encoding/json"
	"os"
	"path/filepath"
	"testing"
)

// A Case is a query with its exact answer.
type Case struct {
	// Files are names to pass to [Path].
	Files          []string
	Source, Target string
	// W0 and W1 name the weight columns, where they must be named.
	W0, W1   string
	Segments []Segment
}

// A Segment is one piece of an envelope. Its numbers compare as rationals:
// 3/10 equals 0.3.
type Segment struct {
	From, To     string
	Cost0, Cost1 string
	Path         []string
	// Edges is nil where the file's order of edges is arbitrary.
	Edges []int
}

// Path returns where a data file such as "roads/ri.txt" is. If it is absent
// the test is skipped, or fails when CI is "true".
func Path(tb testing.TB, name string) string {
	tb.Helper()
	path := filepath.Join(repositoryRoot(tb), "..", "shared", "data", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		if os.Getenv("CI") == "true" {
			tb.Fatalf("the shared test data is required in CI: %v", err)
		}
		tb.Skipf("the shared test data is not beside the repository: %v", err)
	}
	return path
}

// Cases returns every query of cases.json.
func Cases(tb testing.TB) []Case {
	tb.Helper()
	data, err := os.ReadFile(Path(tb, "cases.json"))
	if err != nil {
		tb.Fatal(err)
	}
	var cases []Case
	if err := json.Unmarshal(data, &cases); err != nil {
		tb.Fatalf("cases.json: %v", err)
	}
	return cases
}

// repositoryRoot climbs from the package under test to go.mod.
func repositoryRoot(tb testing.TB) string {
	tb.Helper()
	dir, err := os.Getwd()
	if err != nil {
		tb.Fatal(err)
	}
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		if dir == filepath.Dir(dir) {
			tb.Fatal("no go.mod above the working directory")
		}
		dir = filepath.Dir(dir)
	}
}
