package graphio

import (
	"bytes"
	"encoding/json"
	"math/big"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio/internal/format/graphtext"
	"github.com/lerpath/lerpath/solver/internal/number"
)

// The writers of envelopes, fronts and batches share these records and cells, so that a
// field is spelt alike in all of them.

// A segmentRecord is a segment with its exact numbers as strings.
type segmentRecord struct {
	From  string `json:"from"`
	To    string `json:"to"`
	Cost0 string `json:"cost0"`
	Cost1 string `json:"cost1"`
	pathRecord
}

// A routeRecord is the same for a route of a front.
type routeRecord struct {
	Cost0      string `json:"cost0"`
	Cost1      string `json:"cost1"`
	OnEnvelope bool   `json:"on_envelope"`
	pathRecord
}

type pathRecord struct {
	Path  []string `json:"path"`
	Edges []int    `json:"edges"`
	// Labels has one for each edge, or is nil if the network has none.
	Labels []string `json:"labels,omitzero"`
}

func recordOfSegment(n *Network, s solver.Segment) segmentRecord {
	return segmentRecord{solver.FormatRat(s.From), solver.FormatRat(s.To), solver.FormatRat(s.Cost0), solver.FormatRat(s.Cost1), recordOfPath(n, s.Path)}
}

func recordOfRoute(n *Network, r solver.Route) routeRecord {
	return routeRecord{solver.FormatRat(r.Cost0), solver.FormatRat(r.Cost1), r.OnEnvelope, recordOfPath(n, r.Path)}
}

func recordOfPath(n *Network, p solver.Path) pathRecord {
	r := pathRecord{Edges: append([]int{}, p.Edges...)}
	for _, node := range p.Nodes {
		r.Path = append(r.Path, n.Graph.Name(node))
	}
	if n.HasLabels() {
		r.Labels = make([]string, len(p.Edges))
		for i, edge := range p.Edges {
			r.Labels[i] = n.Label(edge)
		}
	}
	return r
}

// appendEnds opens the JSON of a result.
func appendEnds(n *Network, text []byte, source, target string) []byte {
	text = appendJSON(append(text, `{"source":`...), source)
	return appendCredit(n, append(appendJSON(append(text, `,"target":`...), target), ','))
}

// appendJSON is for strings and records, which cannot fail to encode.
func appendJSON(text []byte, value any) []byte {
	buffer := bytes.NewBuffer(text)
	encoder := json.NewEncoder(buffer)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
	return bytes.TrimSuffix(buffer.Bytes(), []byte("\n"))
}

// segmentColumns names the cells of appendSegmentCells.
func segmentColumns(n *Network, withPaths bool) []string {
	names := []string{"from", "to", "cost0", "cost1"}
	if withPaths {
		names = append(names, "path", "edges")
	}
	names = append(names, "from_decimal", "to_decimal", "cost0_decimal", "cost1_decimal")
	if withPaths && n.HasLabels() {
		names = append(names, "labels")
	}
	return names
}

func appendSegmentCells(cells []string, n *Network, s solver.Segment, withPath bool) []string {
	numbers := [...]*big.Rat{s.From, s.To, s.Cost0, s.Cost1}
	for _, x := range numbers {
		cells = append(cells, solver.FormatRat(x))
	}
	var path pathRecord
	if withPath {
		path = recordOfPath(n, s.Path)
		cells = append(cells, namesCell(path.Path), edgesCell(path.Edges))
	}
	for _, x := range numbers {
		cells = append(cells, decimalCell(x))
	}
	if path.Labels != nil {
		cells = append(cells, namesCell(path.Labels))
	}
	return cells
}

func namesCell(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = graphtext.Quote(name)
	}
	return textCell(strings.Join(quoted, " "))
}

func edgesCell(edges []int) string {
	var text []byte
	for _, edge := range edges {
		text = append(strconv.AppendInt(text, int64(edge), 10), ' ')
	}
	return strings.TrimSuffix(string(text), " ")
}

// decimalCell writes the float64 nearest to a number that is not negative.
func decimalCell(x *big.Rat) string {
	const exactBits = 53
	if p, q := x.Num(), x.Denom(); p.BitLen() <= exactBits && q.BitLen() <= exactBits {
		return number.FormatFloat(float64(p.Int64()) / float64(q.Int64())) // many times faster
	}
	nearest, _ := x.Float64()
	return number.FormatFloat(nearest)
}
