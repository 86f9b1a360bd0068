package xlsx

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/grid"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/xmlscan"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A sheet is the XML of a worksheet, with what must be known before its rows are read.
type sheet struct {
	*workbook
	text   string
	merges map[position]position
	// placeholders says that the formulas' results of 0 were never calculated.
	placeholders bool
}

// prepareSheet reads the merged ranges, and judges the formulas. XlsxWriter and others
// store 0 for every result, and ask for a calculation when the workbook is opened.
func (w *workbook) prepareSheet(ctx context.Context, text string) (*sheet, error) {
	merges, err := readMerges(ctx, text)
	s := &sheet{workbook: w, text: text, merges: merges}
	if err != nil || !w.recalculates || !strings.Contains(text, "f>") {
		return s, err
	}
	x := xmlscan.New(text, &poll.Pacer{Ctx: ctx})
	err = x.Find(xmlscan.Document, "c", func(c xmlscan.Element) error {
		value, formula, err := readContent(x, c)
		if err == nil && formula && value != "0" && value != "" {
			return rows.ErrStop
		}
		return err
	})
	if s.placeholders = err == nil; errors.Is(err, rows.ErrStop) {
		err = nil
	}
	return s, err
}

// A pass is one pass over a sheet.
type pass struct {
	*sheet
	x   *xmlscan.Scanner
	row *rows.Row
	// doubtful counts the formulas whose result may be a placeholder.
	hidden, doubtful int
}

// scan emits the rows of a sheet that are not blank.
func (s *sheet) scan(v *rows.Visitor) error {
	p := &pass{sheet: s, x: xmlscan.New(s.text, &v.Pacer), row: rows.NewTableRow()}
	r, m, readCell := p.row, merger{ranges: s.merges}, p.readCell
	err := p.x.Find(xmlscan.Document, "row", func(e xmlscan.Element) error {
		line, hidden := 0, false
		for name, value := range e.Attributes {
			if name == "r" {
				line, _ = strconv.Atoi(value) // rows need not be numbered
			}
			hidden = hidden || name == "hidden" && isTrue(value)
		}
		r.Line, r.Cells, r.Typed = max(line, r.Line+1), r.Cells[:0], r.Typed[:0]
		if err := p.x.Find(e, "c", readCell); err != nil || !r.Trim() {
			return err
		}
		if hidden {
			p.hidden++
		}
		if len(m.ranges) > 0 {
			m.fill(r)
		}
		return v.Emit(r)
	})
	if p.hidden > 0 && v.Notes != nil {
		v.Notes.Add("Read %s too. To leave out what is hidden or filtered, delete it.", fault.Count(p.hidden, "hidden row"))
	}
	if p.doubtful > 0 && v.Notes != nil {
		v.Notes.Add("Found %s with the result 0, in a workbook that asks to be recalculated. If that is wrong, open it in a spreadsheet and save it.", fault.Count(p.doubtful, "formula"))
	}
	return err
}

// readContent returns a cell's saved value, and whether it has a formula.
func readContent(x *xmlscan.Scanner, c xmlscan.Element) (value string, formula bool, err error) {
	err = x.Children(c, func(e xmlscan.Element) (err error) {
		switch e.Name {
		case "v":
			value, err = x.Content(e, nil)
		case "is":
			value, err = richText(x, e)
		case "f":
			formula = true
		}
		return err
	})
	return value, formula, err
}

func (p *pass) readCell(c xmlscan.Element) error {
	value, formula, err := readContent(p.x, c)
	if err != nil {
		return err
	}
	r, column, kind, style := p.row, -1, "", ""
	for name, value := range c.Attributes {
		switch name {
		case "r":
			column = columnOf(value)
		case "t":
			kind = value
		case "s":
			style = value
		}
	}
	if max(column, len(r.Cells)) >= limit.Columns {
		return &fault.Error{Line: r.Line, Err: limit.ErrTooManyColumns}
	}
	switch {
	case formula && (value == "" && kind != "str" || value == "0" && p.placeholders):
		value, kind = number.Uncalculated, "e"
	case formula && value == "0" && p.recalculates:
		p.doubtful++
	case column >= 0 && value == "":
		return nil // formatting alone, which may run to the sheet's far edge
	}
	for len(r.Cells) < column {
		r.Cells, r.Typed = append(r.Cells, ""), append(r.Typed, false)
	}
	return p.appendCell(value, kind, style)
}

// appendCell adds a value to the row, as text.
func (p *pass) appendCell(value, kind, style string) error {
	r, typed := p.row, false
	switch kind {
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(p.strings) {
			return &fault.Error{Line: r.Line, Column: len(r.Cells) + 1, Err: fmt.Errorf("the workbook is damaged: it has no string %s", fault.Quote(value))}
		}
		value = p.strings[i]
	case "b":
		value = strconv.FormatBool(value == "1")
	case "", "n":
		value, typed = p.showNumber(value, style)
	case "str":
		value = grid.CleanCell(unescape(value))
	default:
		value = grid.CleanCell(value)
	}
	r.Cells, r.Typed = append(r.Cells, value), append(r.Typed, typed)
	return nil
}
