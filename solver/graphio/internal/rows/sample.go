package rows

import (
	"context"
	"slices"

	"github.com/lerpath/lerpath/solver/internal/table"
	"github.com/lerpath/lerpath/solver/pause"
)

// A sample ends at either of these sizes.
const (
	SampleRows  = table.SampleRows
	sampleCells = 1 << 16
)

// A Sampler keeps the first rows of a scan.
type Sampler struct {
	Rows  [][]string
	cells int
}

func (s *Sampler) full() bool { return len(s.Rows) >= SampleRows || s.cells >= sampleCells }

// Take keeps a row, and ends the scan when it has enough.
func (s *Sampler) Take(r *Row) error {
	if s.full() {
		return ErrStop
	}
	s.Rows, s.cells = append(s.Rows, slices.Clone(r.Cells)), s.cells+len(r.Cells)
	return nil
}

// TakeSample fills the sample from the first rows.
func (s *Source) TakeSample(ctx context.Context) error {
	var first Sampler
	if err := DryScan(ctx, s.Scan, first.Take); err != nil {
		return err
	}
	return s.SetSample(ctx, first.Rows)
}

// SetSample stores the sample, and profiles each column.
func (s *Source) SetSample(ctx context.Context, rows [][]string) error {
	s.Sample, s.Profiles = rows, make([]Profile, len(s.Columns))
	for i := range s.Profiles {
		if err := pause.Check(ctx); err != nil {
			return err
		}
		s.Profiles[i] = ProfileOf(rows, i)
	}
	return nil
}
