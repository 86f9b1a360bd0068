package library

import (
	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/streets"
)

// storedImport is a [document.Import] without the files' contents.
type storedImport struct {
	Files []storedFile `msgpack:"files"`
	// Columns are those of the two ends and the two weights.
	Columns     [4]storedColumn     `msgpack:"columns"`
	Label       string              `msgpack:"label,omitempty"`
	KeepZeros   bool                `msgpack:"keep_zeros,omitempty"`
	TwoWay      bool                `msgpack:"two_way"`
	SkipBadRows bool                `msgpack:"skip_bad_rows"`
	Decimal     graphio.DecimalMark `msgpack:"decimal"`
	GraphText   bool                `msgpack:"graph_text,omitempty"`
	// Profile is empty unless the files are streets.
	Profile  string                    `msgpack:"profile,omitempty"`
	Rows     int                       `msgpack:"rows"`
	Typed    map[string]map[int]string `msgpack:"typed,omitempty"`
	Names    [2]string                 `msgpack:"names"`
	Rounded  [2]bool                   `msgpack:"rounded"`
	Diverged bool                      `msgpack:"diverged,omitempty"`
}

type storedFile struct {
	Name string `msgpack:"name"`
	Part string `msgpack:"part"`
}

type storedColumn struct {
	Index int    `msgpack:"index"`
	Name  string `msgpack:"name"`
}

func storeImport(d document.Document) *storedImport {
	m, s := d.Import, d.Import.Settings
	stored := &storedImport{
		Columns: [4]storedColumn{storedColumn(s.From), storedColumn(s.To), storedColumn(s.Weights[0]), storedColumn(s.Weights[1])},
		Label:   s.Label, KeepZeros: s.KeepZeros, TwoWay: s.TwoWay, SkipBadRows: s.SkipBadRows, Decimal: s.Decimal, GraphText: !m.HasColumns, Rows: m.Rows, Typed: m.Typed, Diverged: m.Diverged,
		Rounded: m.Rounded, Names: s.Names,
	}
	if d.HasTraveller() {
		stored.Profile = s.Profile.String()
	}
	for _, file := range m.Files {
		stored.Files = append(stored.Files, storedFile{file.Name, file.Hash})
	}
	return stored
}

func (s *storedImport) restore() *document.Import {
	if s == nil {
		return nil
	}
	choice := func(i int) document.Choice { return document.Choice(s.Columns[i]) }
	m := &document.Import{
		Settings: document.Settings{
			From: choice(0), To: choice(1), Weights: [2]document.Choice{choice(2), choice(3)},
			Label: s.Label, KeepZeros: s.KeepZeros, TwoWay: s.TwoWay, SkipBadRows: s.SkipBadRows, Decimal: s.Decimal, Names: s.Names,
		},
		HasColumns: !s.GraphText, Rows: s.Rows, Typed: s.Typed, Diverged: s.Diverged, Rounded: s.Rounded,
	}
	m.Settings.Profile, _ = streets.ParseProfile(s.Profile)
	for _, file := range s.Files {
		m.Files = append(m.Files, document.File{File: graphio.File{Name: file.Name}, Hash: file.Part})
	}
	return m
}
