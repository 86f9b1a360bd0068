// Package xlsx reads Excel workbooks.
package xlsx

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/join"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/unpack"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// A worksheet is one sheet of a workbook.
type worksheet struct {
	name, entry string
	source      *rows.Source // nil until it is opened
}

// Recognise accepts any zip archive. Open says what to do with one that is no workbook.
func Recognise(data []byte) bool { return unpack.IsZip(data) }

// Open returns the first sheet that holds edges, a second one if both
// have a single weight, and the first that holds coordinates.
func Open(ctx context.Context, data []byte, budget *unpack.Budget) ([]*rows.Source, error) {
	archive, err := unpack.OpenZip(data)
	if err != nil {
		return nil, err
	}
	sheets, err := (&workbook{archive: archive, budget: budget}).openWorksheets(ctx)
	if err != nil {
		return nil, err
	}
	// A matrix that is not square gives way to any other sheet.
	var regular, lopsided []worksheet
	for _, sheet := range sheets {
		if sheet.source.Lopsided {
			lopsided = append(lopsided, sheet)
		} else {
			regular = append(regular, sheet)
		}
	}
	sheets = slices.Concat(regular, lopsided)
	// Beside a sheet whose headings name the ends of edges, a table without such
	// headings is taken for a summary.
	anyNamesEnds := slices.ContainsFunc(sheets, func(t worksheet) bool { return heading.NamesEnds(t.source.Columns) })
	var (
		sources     []*rows.Source
		read, other []string
	)
	for _, sheet := range sheets {
		_, _, _, placed := heading.FindAxes(sheet.source.Columns, "")
		placed = placed && sheet.source.Coordinates != nil
		if (!anyNamesEnds || placed || heading.NamesEnds(sheet.source.Columns)) && complements(sources, sheet.source) {
			sources, read = append(sources, sheet.source), append(read, fault.Quote(sheet.name))
		} else {
			other = append(other, fault.Quote(sheet.name))
		}
	}
	if len(other) > 0 {
		sources[0].Notes.Add("Read the sheet %s, and not %s. To read another, save it alone.", strings.Join(read, " and "), strings.Join(other, " or "))
	}
	return sources, nil
}

// openWorksheets returns the sheets that hold a table, or an error if none does.
func (w *workbook) openWorksheets(ctx context.Context) ([]worksheet, error) {
	sheets, err := w.readIndex(ctx)
	if err != nil {
		return nil, err
	}
	var (
		opened []worksheet
		unsure *rows.UnsureError // the widest sheet that the user could still name columns of
	)
	refusal := errors.New("no sheet of the workbook holds a table of edges")
	for _, sheet := range sheets {
		text, err := w.archive.Text(ctx, sheet.entry, w.budget)
		if err != nil {
			return nil, err
		}
		cells, err := w.prepareSheet(ctx, text)
		if err != nil {
			return nil, err
		}
		sheet.source, err = grid.Open(ctx, grid.Grid{Format: "xlsx", Numbers: number.LocalStyle, Scan: cells.scan})
		switch _, malformed := errors.AsType[*fault.Error](err); {
		case err == nil:
			opened = append(opened, sheet)
		case malformed || ctx.Err() != nil:
			return nil, cmp.Or(ctx.Err(), err)
		case !errors.Is(err, grid.ErrNoTable):
			refusal = fmt.Errorf("sheet %s: %w", fault.Quote(sheet.name), err)
		default:
			if e, ok := errors.AsType[*rows.UnsureError](err); ok && (unsure == nil || len(e.Source.Columns) > len(unsure.Source.Columns)) {
				unsure = e
			}
		}
	}
	switch {
	case len(opened) > 0:
		return opened, nil
	case unsure != nil:
		return nil, &rows.UnsureError{Source: unsure.Source, Err: refusal}
	}
	return nil, refusal
}

// complements reports whether a further sheet adds to the ones chosen so far.
func complements(chosen []*rows.Source, s *rows.Source) bool {
	networks, coordinates := join.Sort(append(slices.Clone(chosen), s))
	return len(coordinates) <= 1 && (len(networks) <= 1 || len(networks) == 2 && networks[0].SingleWeight() && networks[1].SingleWeight() && areTwins(networks[0], networks[1]))
}

// areTwins tells G0 and G1, maybe with a slip, from two unrelated tables. They are about
// as long, and have a node in common.
func areTwins(a, b *rows.Source) bool {
	shared := rows.Overlap(a.Profiles[a.Guess.From], b.Profiles[b.Guess.From]) + rows.Overlap(a.Profiles[a.Guess.To], b.Profiles[b.Guess.To])
	return shared > 0 && 2*min(len(a.Sample), len(b.Sample)) >= max(len(a.Sample), len(b.Sample))
}
