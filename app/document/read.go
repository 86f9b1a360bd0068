package document

import (
	"context"
	"errors"
	"slices"

	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// Opened is files that have been recognised, to be read in one way or another.
type Opened struct {
	Files []File
	Input *graphio.Input
	// Unsure says why the files may hold no edges at all, if they show no sign of any.
	Unsure error
	// table is the network last read from them, which has kept their columns.
	table *network.Network
}

// Open recognises files, all of which must have their Data.
func Open(ctx context.Context, files []File) (Opened, error) {
	plain := make([]graphio.File, len(files))
	for i, file := range files {
		plain[i] = file.File
	}
	in, err := graphio.Open(ctx, plain...)
	if unsure, ok := errors.AsType[*graphio.UnsureError](err); ok {
		return Opened{Files: files, Input: unsure.Input, Unsure: err}, nil
	}
	return Opened{Files: files, Input: in}, err
}

// A Reading is a document as it comes from its files.
type Reading struct {
	Document Document
	Report   network.Report
	// Opened is the same files, from which other weights can now be had without
	// reading them again.
	Opened Opened
}

// Read makes a document of the files.
func (s Opened) Read(ctx context.Context, o graphio.Options) (Reading, error) {
	r := Reading{Opened: s}
	// Graph text that fits the box is taken as it is, with its comments.
	if text := s.Input.Text; text != "" && len(text) <= MaxText && SettingsOf(s.Input, o) == SettingsOf(s.Input, s.Input.Guess) {
		r.Document = FromText(ctx, text)
	}
	if r.Document.Network == nil {
		net, report, err := s.network(ctx, o)
		if err != nil {
			return r, err
		}
		if r.Report, r.Opened.table = report, net; !net.HasStreets() {
			r.Document = FromNetwork(net)
		} else if r.Document, err = FromStreets(ctx, net); err != nil {
			return r, err
		}
	}
	r.Document.Import = &Import{
		Files: s.Files, Settings: SettingsOf(s.Input, o), HasColumns: s.Input.Choices().Columns, Rows: r.Document.Network.Graph.NumEdges(),
		Rounded: r.Report.Rounded,
	}
	return r, nil
}

func (s Opened) network(ctx context.Context, o graphio.Options) (*network.Network, network.Report, error) {
	if s.table != nil {
		if was := s.table.Options(); was.From == o.From && was.To == o.To && was.KeepZeros == o.KeepZeros && was.Profile == o.Profile {
			return s.table.Reweigh(ctx, o)
		}
	}
	return s.Input.Read(ctx, o)
}

// HasEdgesOf reports whether the files are a table whose first rows are nearly all edges of a document.
func (s Opened) HasEdgesOf(d Document) bool {
	if choices := s.Input.Choices(); len(s.Files) > 1 || !choices.Columns || choices.Profile {
		return false
	}
	g, o, wanted := d.Network.Graph, s.Input.Guess, map[[2]int]bool{}
	for _, row := range s.Input.Preview {
		from, hasFrom := g.Node(row[o.From])
		if to, hasTo := g.Node(row[o.To]); hasFrom && hasTo {
			wanted[[2]int{from, to}] = true
		}
	}
	known := len(wanted)
	for i := 0; i < g.NumEdges() && len(wanted) > 0; i++ {
		from, to := g.Ends(i)
		delete(wanted, [2]int{from, to})
	}
	return 4*(known-len(wanted)) > 3*len(s.Input.Preview)
}

// AddsColumnsTo reports whether the files' likeliest weights are columns that another input lacks.
func (s Opened) AddsColumnsTo(earlier *graphio.Input) bool {
	return slices.ContainsFunc([]int{s.Input.Guess.W0, s.Input.Guess.W1}, func(column int) bool {
		_, err := earlier.Column(s.Input.Columns[column].Name)
		return err != nil
	})
}

// ReadAs returns the document that an import first made. Its files must be among these, unless they have
// their Data.
func (s Opened) ReadAs(ctx context.Context, m *Import) (Document, error) {
	if len(m.Files) != len(s.Files) {
		files := m.Files
		if len(files) < len(s.Files) {
			files = s.Files[:len(files)]
		}
		var err error
		if s, err = Open(ctx, files); err != nil {
			return Document{}, err
		}
	}
	r, err := s.Read(ctx, m.Settings.Options(s.Input))
	return r.Document, err
}
