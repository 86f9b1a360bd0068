package attrs

import (
	"context"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/pause"
)

// Labels names nodes by their labels where a program made up their ids. It collects
// them in the opening scan, and answers with ids until [Labels.Settle].
type Labels struct {
	byID    map[string]string
	plain   []string // the ids of the nodes without a label
	settled bool
}

// IsGeneratedID recognises the ids of yEd and igraph: n4, or n4::n0 in a group.
func IsGeneratedID(id string) bool {
	return strings.HasPrefix(id, "n") && number.IsInteger(id[strings.LastIndexByte(id, 'n')+1:])
}

// Add records a node. The label is empty for one that goes by its id.
func (l *Labels) Add(id, label string) {
	switch {
	case l.settled:
	case label == "" || label == id:
		l.plain = append(l.plain, id)
	case l.byID == nil:
		l.byID = map[string]string{id: textscan.NormalName(label)}
	default:
		l.byID[id] = textscan.NormalName(label)
	}
}

// Name returns what a node is called.
func (l *Labels) Name(id string) string {
	if l.settled && l.byID != nil {
		if label, ok := l.byID[id]; ok {
			return label
		}
	}
	return id
}

// Settle uses the labels if they keep all nodes apart, and then samples the source again.
func (l *Labels) Settle(ctx context.Context, s *rows.Source) error {
	plain := l.plain
	if l.settled, l.plain = true, nil; l.byID == nil {
		return nil
	}
	taken := map[string]bool{}
	for _, names := range []iter.Seq[string]{slices.Values(plain), maps.Values(l.byID)} {
		for name := range names {
			if taken[name] {
				l.byID = nil
				s.Notes.Add("Nodes go by their ids, because their labels do not tell them apart.")
				return nil
			}
			if taken[name] = true; len(taken)%poll.Edges == 0 && pause.Check(ctx) != nil {
				return ctx.Err()
			}
		}
	}
	s.Notes.Add("Nodes go by their labels.")
	return s.TakeSample(ctx)
}
