package osm

import (
	"math"

	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/graphio/internal/sphere"
	"github.com/lerpath/lerpath/solver/internal/poll"
)

// A span is a stretch on a bridge or in a tunnel.
type span struct {
	*stretch
	from, to *joint
}

func (s span) metres() float64 { return max(float64(s.centimetres)/100, 1) }

// A joint is a junction at the end of a span.
type joint struct {
	height float64
	spans  int
	// inside says that it is in the middle of a bridge or tunnel, and grounded that some
	// way on the ground has it too.
	inside, grounded bool
	// sum and weight gather the mean of its neighbours.
	sum, weight float64
}

// isFree reports whether the joint's height is that of its structure, and not of the land.
// One long tunnel is often several ways, which meet deep under a mountain.
func (j *joint) isFree() bool { return j.inside || !j.grounded && j.spans > 1 }

// straighten makes bridges and tunnels run straight between the places where they meet
// the ground.
func (x *Extract) straighten(steps *poll.Counter) error {
	joints := make([]*joint, len(x.ids))
	spans, err := x.findSpans(steps, joints)
	if err == nil {
		err = settle(steps, spans)
	}
	var ruler sphere.Ruler
	for i := 0; i < len(spans) && err == nil; i++ {
		s, along := spans[i], 0.0
		for at := s.ends[0] + 1; at < s.ends[1]; at++ {
			along += ruler.Length([]rows.Point{x.position(x.points[at-1]), x.position(x.points[at])})
			x.heights[at] = int32(math.Round(s.from.height + (s.to.height-s.from.height)*min(along/s.metres(), 1)))
		}
		err = steps.Add(int(s.ends[1] - s.ends[0]))
	}
	for i := 0; i < len(x.stretches) && err == nil; i++ {
		s := &x.stretches[i]
		for end, junction := range s.junctions {
			if j := joints[junction]; j != nil {
				x.heights[s.ends[end]] = int32(math.Round(j.height))
			}
		}
		err = steps.Step()
	}
	return err
}

// findSpans returns the spans whose ends have heights, and puts their joints under their junctions.
func (x *Extract) findSpans(steps *poll.Counter, joints []*joint) (spans []span, err error) {
	grounded := make([]bool, len(joints))
	for i := 0; i < len(x.stretches) && err == nil; i++ {
		s := &x.stretches[i]
		if err = steps.Step(); !x.kinds[s.kind].offGround || x.heights[s.ends[0]] == noHeight || x.heights[s.ends[1]] == noHeight {
			grounded[s.junctions[0]], grounded[s.junctions[1]] = true, true
			continue
		}
		for end, junction := range s.junctions {
			if joints[junction] == nil {
				joints[junction] = &joint{height: float64(x.heights[s.ends[end]])}
			}
			joints[junction].spans++
		}
		next := span{s, joints[s.junctions[0]], joints[s.junctions[1]]}
		if i > 0 && x.stretches[i-1].ends[1] == s.ends[0] { // only those of one way share a point
			next.from.inside = true
		}
		spans = append(spans, next)
	}
	for _, s := range spans {
		s.from.grounded, s.to.grounded = grounded[s.junctions[0]], grounded[s.junctions[1]]
	}
	return spans, err
}

// settle moves each free joint toward the mean of its neighbours, of which the nearer weigh
// more, until none moves. Along a chain of spans, that is a straight line.
func settle(steps *poll.Counter, all []span) error {
	const (
		mostRounds = 5000
		still      = 0.001
		damping    = 0.9 // or two neighbours could swap heights for ever
	)
	var spans []span
	for _, s := range all {
		if s.from != s.to && (s.from.isFree() || s.to.isFree()) {
			spans = append(spans, s)
		}
	}
	for round, moved := 0, true; moved && round < mostRounds; round++ {
		for _, s := range spans {
			weight := 1 / s.metres()
			s.from.sum, s.from.weight = s.from.sum+s.to.height*weight, s.from.weight+weight
			s.to.sum, s.to.weight = s.to.sum+s.from.height*weight, s.to.weight+weight
		}
		moved = false
		for _, s := range spans {
			for _, j := range [2]*joint{s.from, s.to} {
				if j.weight > 0 && j.isFree() {
					step := damping * (j.sum/j.weight - j.height)
					j.height, moved = j.height+step, moved || math.Abs(step) > still
				}
				j.sum, j.weight = 0, 0
			}
		}
		if err := steps.Add(len(spans)); err != nil {
			return err
		}
	}
	return nil
}
