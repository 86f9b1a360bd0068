// Package shareddata finds the real networks and exact answers that tests run
// on. Their licences keep them out of the repository, so the environment
// variable LERPATH_DATA names their folder.
package shareddata

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"testing"
)

const setting = "LERPATH_DATA"

// ErrUnset is the error of [Find] where no folder has been named.
var ErrUnset = errors.New("set " + setting + " to the folder of the real networks")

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

// Find returns where a data file such as "roads/ri.txt" is. A relative
// LERPATH_DATA starts at root, the top of the repository, where make runs.
func Find(root, name string) (string, error) {
	folder := os.Getenv(setting)
	if folder == "" {
		return "", ErrUnset
	}
	if !filepath.IsAbs(folder) {
		folder = filepath.Join(root, folder)
	}
	path := filepath.Join(folder, filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		return "", fmt.Errorf("the folder in %s lacks %s: %w", setting, name, err)
	}
	return path, nil
}

// Path is [Find] for a test, which it skips if LERPATH_DATA is unset, and fails
// if the file is missing.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	path, err := Find(repositoryRoot(tb), name)
	if errors.Is(err, ErrUnset) {
		tb.Skip(err)
	} else if err != nil {
		tb.Fatal(err)
	}
	return path
}

// Cases returns every query of cases.json.
func Cases(tb testing.TB) []Case {
	tb.Helper()
	return load[Case](tb, "cases.json")
}

// A SavedCase is a file in one of the forms that real ones take, and what must come of
// it. Where it has both costs and a refusal, either will do.
type SavedCase struct {
	// Files are names to pass to [Path].
	Files          []string
	Source, Target string
	Flags          []string
	// Costs holds cost0 and cost1 of each segment. They compare as rationals.
	Costs [][2]string
	// Refusal is a regular expression for the error, and Says is part of the notes.
	Refusal, Says string
	Why           string
}

// SavedCases returns every case of a folder's cases.json.
func SavedCases(tb testing.TB, folder string) []SavedCase {
	tb.Helper()
	cases := load[SavedCase](tb, folder+"/cases.json")
	for _, c := range cases {
		for i, name := range c.Files {
			c.Files[i] = path.Join(folder, name)
		}
	}
	return cases
}

func load[T Case | SavedCase](tb testing.TB, name string) []T {
	tb.Helper()
	data, err := os.ReadFile(Path(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	var cases []T
	if err := json.Unmarshal(data, &cases); err != nil {
		tb.Fatalf("%s: %v", name, err)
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
