package rows

import (
	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// ScanFields emits the lines that keep accepts, split at white space. It may
// change the row's cells.
func ScanFields(text string, v *Visitor, keep func(r *Row, line string) (bool, error)) error {
	lines, r := textscan.Lines{Text: text}, NewTableRow()
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if err := v.At(lines.Offset, len(text)); err != nil {
			return err
		}
		if r.Line, r.Cells = lines.Number, AppendFields(r.Cells[:0], line); len(r.Cells) == 0 {
			continue
		}
		wanted, err := keep(r, line)
		if err != nil {
			return &fault.Error{Line: r.Line, Err: err}
		}
		if !wanted {
			continue
		}
		if err := v.Emit(r); err != nil {
			return err
		}
	}
	return nil
}

// AppendFields splits a line at white space. It stops at [heading.MaxColumns]
// fields, far more than the formats that use it have.
func AppendFields(fields []string, line string) []string {
	for i := 0; i < len(line) && len(fields) < heading.MaxColumns; i++ {
		start := i
		for i < len(line) && line[i] > ' ' {
			i++
		}
		if i > start {
			fields = append(fields, line[start:i])
		}
	}
	return fields
}
