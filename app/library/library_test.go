package library

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vmihailenco/msgpack/v5"
)

// A memory is a Store.
type memory map[string][]byte

func (m memory) Write(changes []Change, _ func(error)) {
	for _, c := range changes {
		if m[c.Key] = slices.Concat(c.Value...); c.Value == nil {
			delete(m, c.Key)
		}
	}
}

func (m memory) Read(_ context.Context, key string) ([]byte, error) {
	if value, ok := m[key]; ok {
		return value, nil
	}
	return nil, ErrMissing
}

func (m memory) Keys(context.Context) ([]string, error) { return slices.Sorted(maps.Keys(m)), nil }

func (m memory) index(t *testing.T) Index {
	t.Helper()
	x, err := ReadIndex(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

func (m memory) put(records ...Record) memory {
	for _, r := range records {
		r.Format = cmp.Or(r.Format, format)
		m.Write([]Change{r.Put()}, nil)
	}
	return m
}

func (m memory) has(t *testing.T, want string) {
	t.Helper()
	if got := strings.Join(slices.Sorted(maps.Keys(m)), " "); got != want {
		t.Errorf("the store has %s, want %s", got, want)
	}
}

func TestTheListLeavesOutWhatWasReplaced(t *testing.T) {
	record := func(key string, saved int64, content, replaces string) Record {
		return Record{Key: key, Saved: saved, Content: content, Replaces: replaces + "/"}
	}
	for want, records := range map[string][]Record{
		"c":   {record("a", 1, "1", ""), record("b", 2, "2", "1"), record("c", 3, "3", "2")},
		"c b": {record("a", 1, "1", ""), record("b", 2, "2", "1"), record("c", 3, "3", "1")}, // two tabs went on from a
		"a b": {record("a", 3, "3", ""), record("b", 2, "2", "1")},                           // a went on too
		"d":   {record("a", 1, "1", ""), record("b", 2, "2", "1"), record("d", 3, "1", "2")}, // edited back to what it was
		"b":   {record("a", 1, "1", ""), record("b", 2, "1", "")},
	} {
		var got []string
		for _, r := range (memory{}).put(records...).index(t).List() {
			got = append(got, r.Key)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestPartsGoWithTheLastRecordThatNeedsThem(t *testing.T) {
	shared := &storedImport{Files: []storedFile{{Part: "file"}}}
	m := memory{"part/file": nil, "part/g": nil, "part/h": nil}.put(
		Record{Key: "a", Saved: 1, Content: "1", Graph: "g", Import: shared},
		Record{Key: "b", Saved: 2, Content: "2", Replaces: "1/", Graph: "g", Import: shared},
		Record{Key: "c", Saved: 3, Content: "3", Graph: "h", Import: shared})
	m.Write(m.index(t).Unused(time.UnixMilli(4)), nil)
	m.has(t, "document/a document/b document/c part/file part/g part/h")
	m.Write(m.index(t).Remove("b"), nil)
	m.has(t, "document/c part/file part/h")
}

func TestARecordOfALaterFormatIsLeftAloneWithItsParts(t *testing.T) {
	m := memory{"part/g": nil, "document/torn": {0x81}}.put(Record{Key: "a", Format: format + 1, Graph: "g"})
	x := m.index(t)
	m.Write(x.Unused(time.Now()), nil)
	m.has(t, "document/a document/torn part/g")
	if _, err := Get(t.Context(), m, "a"); !errors.Is(err, ErrNewer) || len(x.List()) > 0 {
		t.Errorf("got %v, and the list %v", err, x.List())
	}
	m.Write(x.Clear(), nil)
	m.has(t, "")
}

func TestUnknownFieldsAreSkipped(t *testing.T) {
	data, err := msgpack.Marshal(struct {
		Format int      `msgpack:"format"`
		Later  []string `msgpack:"later"`
		Text   string   `msgpack:"text"`
	}{1, []string{"x"}, "s t 1 2"})
	if err != nil {
		t.Fatal(err)
	}
	if r, err := Get(t.Context(), memory{"document/a": data}, "a"); err != nil || r.Text != "s t 1 2" {
		t.Errorf("got %+v, %v", r, err)
	}
}
