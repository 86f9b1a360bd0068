package graphio

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/charset"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/adjacency"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/delimited"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/dimacs"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/dot"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/g0g1"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/gexf"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/gml"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/graphml"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/graphtext"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/jsontable"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/networkx"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/nodelink"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/pajek"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/rcsp"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/rowlist"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/spmin"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/tntp"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/xlsx"
	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/jsonscan"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/unpack"
	"github.com/lerpath/lerpath/solver/graphio/internal/unsupported"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/pause"
)

// binaryFormats are recognised by a file's bytes, before any decoding.
var binaryFormats = []struct {
	recognise func(data []byte) bool
	open      func(ctx context.Context, data []byte, budget *unpack.Budget) ([]*rows.Source, error)
}{
	{xlsx.Recognise, xlsx.Open},
}

// textFormats are recognised by the start of the text, which is trimmed and
// never empty. The first match wins. A text that matches none is G0 and G1 in
// one, graph text or a delimited table.
var textFormats = []struct {
	recognise func(head string) bool
	open      func(ctx context.Context, text string) (*rows.Source, error)
}{
	{delimited.RecogniseExported, delimited.Open},
	{tntp.Recognise, tntp.Open},
	{gexf.Recognise, gexf.Open},
	{graphml.Recognise, graphml.Open},
	{nodelink.Recognise, openJSON},
	{rowlist.Recognise, rowlist.Open},
	{dot.Recognise, dot.Open},
	{dimacs.Recognise, dimacs.Open},
	{spmin.Recognise, spmin.Open},
	{gml.Recognise, gml.Open},
	{pajek.Recognise, pajek.Open},
	{rcsp.Recognise, rcsp.Open},
	{networkx.Recognise, networkx.Open},
}

// jsonFormats cannot be told apart by their start. Each returns nil for a text that
// is not its own, and the first checks the syntax for all.
var jsonFormats = []func(ctx context.Context, text string) (*rows.Source, error){nodelink.Open, adjacency.Open, jsontable.Open}

func openJSON(ctx context.Context, text string) (*rows.Source, error) {
	text, err := jsonscan.WithoutComments(ctx, text)
	if err != nil {
		return nil, err
	}
	for _, open := range jsonFormats {
		if s, err := open(ctx, text); s != nil || err != nil {
			return s, err
		}
	}
	return nil, cmp.Or(ctx.Err(), jsontable.ErrNoEdges)
}

// An opening is one call of Open.
type opening struct {
	budget        unpack.Budget
	hasOtherFiles bool
	town          town
}

// open returns the row sources of one file. Most files have one, and those that go into
// the town have none.
func (o *opening) open(ctx context.Context, f File) ([]*rows.Source, error) {
	data, err := o.budget.Unpack(ctx, f.Data)
	if err != nil {
		return nil, err
	}
	if taken, err := o.town.addBinary(ctx, File{f.Name, data}, &o.budget); taken {
		return nil, err
	}
	if err := refuseUnsupported(data); err != nil {
		return nil, err
	}
	for _, format := range binaryFormats {
		if format.recognise(data) {
			return format.open(ctx, data, &o.budget)
		}
	}
	text, note, err := charset.Decode(ctx, data)
	if err != nil {
		return nil, err
	}
	text = outOfCode(unfenced(text))
	sources, taken, err := o.town.addText(ctx, f.Name, text)
	if !taken {
		sources, err = openText(ctx, text, o.hasOtherFiles)
	}
	if note != "" && errors.Is(err, grid.ErrNoTable) {
		return nil, withEncodingAdvice(err, note)
	}
	if err != nil {
		return nil, err
	}
	notes := &o.town.notes
	if len(sources) > 0 {
		notes = &sources[0].Notes
	}
	if note != "" {
		notes.Add("%s", note)
	}
	if taken {
		return sources, nil
	}
	return sources, refuseLongList(ctx, text, sources[0])
}

// withEncodingAdvice serves a text in a code page that hides its delimiters or its headings.
func withEncodingAdvice(refusal error, note string) error {
	advised := fmt.Errorf("%w; the text is not UTF-8, so saving it as UTF-8 may help", grid.ErrNoTable)
	if unsure, ok := errors.AsType[*rows.UnsureError](refusal); ok {
		unsure.Source.Notes.Add("%s", note)
		return &rows.UnsureError{Source: unsure.Source, Err: advised}
	}
	return advised
}

// openText tells a text's format. A 4×4 matrix is also valid graph text, and is
// taken for a matrix only if it is opened with other files.
func openText(ctx context.Context, text string, hasOtherFiles bool) ([]*rows.Source, error) {
	head := strings.TrimSpace(text)
	if head == "" {
		return nil, errors.New("the file is empty")
	}
	head = head[:min(len(head), textscan.HeadBytes)]
	for _, format := range textFormats {
		if format.recognise(head) {
			s, err := format.open(ctx, text)
			return []*rows.Source{s}, err
		}
	}
	if sources, err := g0g1.Open(ctx, text); sources != nil || err != nil {
		return sources, err
	}
	isText, err := graphtext.Recognise(ctx, text)
	if err != nil {
		return nil, err
	}
	if !isText || hasOtherFiles {
		s, err := delimited.Open(ctx, text)
		if !isText || err == nil && s.Matrix {
			return []*rows.Source{s}, err
		}
	}
	s, err := graphtext.Open(ctx, text)
	return []*rows.Source{s}, err
}

// outOfCode takes a list or a dictionary out of code like "graph = {…};", with any
// comments above it, and keeps its line numbers.
func outOfCode(text string) string {
	const longestName = 60
	value := text
	for strings.HasPrefix(value, "//") {
		_, value, _ = strings.Cut(value, "\n")
	}
	skipped := text[:len(text)-len(value)]
	isName := func(r rune) bool { return r == '_' || r == ' ' || unicode.IsLetter(r) || unicode.IsDigit(r) }
	if name, _, found := strings.Cut(value[:min(len(value), longestName)], "="); found && strings.TrimFunc(name, isName) == "" {
		value = value[len(name)+1:]
	}
	bare := strings.Trim(value, "; \t\r\n")
	if len(value) == len(text) || bare == "" || bare[0] != '[' && bare[0] != '{' || !strings.ContainsAny(bare[len(bare)-1:], "]}") {
		return text
	}
	return strings.Repeat("\n", strings.Count(skipped, "\n")) + strings.TrimRight(value, "; \t\r\n")
}

// unfenced takes text out of a Markdown code block, and keeps its line numbers.
func unfenced(text string) string {
	const fence = "```"
	inside, closed := strings.CutSuffix(strings.TrimRight(text, " \r\n"), "\n"+fence)
	if !closed || !strings.HasPrefix(inside, fence) {
		return text
	}
	return strings.TrimLeftFunc(inside[len(fence):], unicode.IsLetter)
}

func refuseUnsupported(data []byte) error {
	lines := textscan.Lines{Text: string(data[:min(len(data), 1024)])}
	first, _ := lines.Next()
	if _, err := ParseStatement(first); err == nil {
		return nil // a node may be called anything
	}
	return unsupported.Check(lines.Text)
}

// refuseLongList counts the edges of a text with more lines than a graph may
// have edges, so that it is refused before a graph takes any memory.
func refuseLongList(ctx context.Context, text string, s *rows.Source) error {
	feeds, returns := 0, 0
	for rest := text; len(text) > solver.MaxEdges && rest != ""; {
		piece := rest[:min(len(rest), poll.SearchBytes)]
		feeds, returns, rest = feeds+strings.Count(piece, "\n"), returns+strings.Count(piece, "\r"), rest[len(piece):]
		if err := pause.Check(ctx); err != nil {
			return err
		}
	}
	if max(feeds, returns) < solver.MaxEdges {
		return nil
	}
	return s.CheckEdgeCount(ctx)
}
