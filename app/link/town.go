package link

import (
	"math/big"
	"strconv"

	"github.com/lerpath/lerpath/app/streetmap"
)

// A town is the excerpt of a street network that a link holds: the routes as runs from fork
// to fork, and streets around them that are only drawn.
type town struct {
	credit     string
	weights    [2]string
	geographic bool
	// ends name the nodes 0 and 1, which are the source and the target.
	ends [2]string
	// names are those of the streets, after the empty one.
	names []string
	runs  []run
	// routes has a line for each end, and then one for each run. Around has the other streets.
	routes, around layer
}

// A run is a one-way edge. Nodes are numbered as they are first met.
type run struct {
	from, to int
	// values are w0, w1, the length and the minutes.
	values [4]*big.Rat
}

// A layer is lines on a grid. The points are whole numbers of steps.
type layer struct {
	step  [2]float64
	lines []line
}

type line struct {
	name   int
	class  streetmap.Class
	points [][2]int64
}

const townItems = 12

// write spells the town column by column, since like numbers compress better together.
func (t *town) write(w *writer) {
	w.array(townItems)
	w.string(t.credit)
	w.string(t.weights[0])
	w.string(t.weights[1])
	w.bool(t.geographic)
	w.string(t.ends[0])
	w.string(t.ends[1])
	w.array(len(t.names))
	for _, name := range t.names {
		w.string(name)
	}
	var from, to []int64
	last, next := 0, 2
	for _, r := range t.runs {
		from, to = append(from, nodeCode(r.from, last)), append(to, nodeCode(r.to, next))
		last, next = r.to, max(next, r.to+1)
	}
	w.ints(from)
	w.ints(to)
	w.array(len(run{}.values))
	for column := range len(run{}.values) {
		t.writeValues(w, column)
	}
	t.routes.write(w)
	t.around.write(w)
}

// nodeCode returns a node's number, or -1 for the default.
func nodeCode(node, usual int) int64 {
	if node == usual {
		return -1
	}
	return int64(node)
}

// writeValues writes a common denominator and the numerators. One that equals an earlier
// value of its run, as the metres in traffic often do, is minus that one's place from 1.
func (t *town) writeValues(w *writer, column int) {
	common := big.NewRat(1, 1)
	for _, r := range t.runs {
		common.Mul(common, new(big.Rat).SetInt(new(big.Rat).Mul(r.values[column], common).Denom()))
	}
	w.array(1 + len(t.runs))
	w.bigInt(common.Num())
	for _, r := range t.runs {
		same := 0
		for r.values[same].Cmp(r.values[column]) != 0 {
			same++
		}
		if same < column && r.values[same].Sign() != 0 {
			w.int(int64(-1 - same))
		} else {
			w.bigInt(new(big.Rat).Mul(r.values[column], common).Num())
		}
	}
}

func (l *layer) write(w *writer) {
	var names, classes, counts []int64
	var moves [2][]int64
	var pen [2]int64
	for _, line := range l.lines {
		names, classes, counts = append(names, int64(line.name)), append(classes, int64(line.class)), append(counts, int64(len(line.points)))
		for _, p := range line.points {
			for axis := range p {
				move := p[axis] - pen[axis]
				moves[axis] = append(moves[axis], move<<1^move>>63)
			}
			pen = p
		}
	}
	w.array(7)
	w.string(strconv.FormatFloat(l.step[0], 'g', -1, 64))
	w.string(strconv.FormatFloat(l.step[1], 'g', -1, 64))
	for _, column := range [...][]int64{names, classes, counts, moves[0], moves[1]} {
		w.ints(column)
	}
}

func readTown(r *reader) *town {
	r.expect(r.array() == townItems)
	t := &town{credit: r.string(), weights: [2]string{r.string(), r.string()}, geographic: r.bool(), ends: [2]string{r.string(), r.string()}}
	for range r.array() {
		t.names = append(t.names, r.string())
	}
	from, to := r.ints(), r.ints()
	if r.expect(len(from) == len(to) && r.array() == len(run{}.values)); r.err != nil {
		return nil
	}
	last, next := 0, 2
	for i := range from {
		node := func(code int64, usual int) int {
			if r.expect(-1 <= code && code < int64(next)); code < 0 {
				return usual
			}
			return int(code)
		}
		t.runs = append(t.runs, run{from: node(from[i], last), to: node(to[i], next)})
		last, next = t.runs[i].to, max(next, t.runs[i].to+1)
	}
	for column := range len(run{}.values) {
		t.readValues(r, column)
	}
	t.routes, t.around = readLayer(r, len(t.names)), readLayer(r, len(t.names))
	r.expect(len(t.routes.lines) == len(t.ends)+len(t.runs) && t.ends[0] != "" && t.ends[1] != "")
	return t
}

func (t *town) readValues(r *reader, column int) {
	r.expect(r.array() == 1+len(t.runs))
	common := r.bigInt()
	r.expect(common.Sign() > 0)
	for i := 0; i < len(t.runs) && r.err == nil; i++ {
		values, numerator := &t.runs[i].values, r.bigInt()
		if numerator.Sign() >= 0 {
			values[column] = new(big.Rat).SetFrac(numerator, common)
		} else if r.expect(numerator.Cmp(big.NewInt(int64(-column))) >= 0); r.err == nil {
			values[column] = values[-1-numerator.Int64()]
		}
	}
}

func readLayer(r *reader, named int) (l layer) {
	r.expect(r.array() == 7)
	for axis := range l.step {
		l.step[axis], _ = strconv.ParseFloat(r.string(), 64)
		r.expect(l.step[axis] > 0 && l.step[axis] < 1e100)
	}
	names, classes, counts, moves := r.ints(), r.ints(), r.ints(), [2][]int64{r.ints(), r.ints()}
	r.expect(len(classes) == len(names) && len(counts) == len(names) && len(moves[0]) == len(moves[1]))
	var pen [2]int64
	for i := 0; i < len(names) && r.err == nil; i++ {
		r.expect(uint64(names[i]) <= uint64(named) && uint64(classes[i]) < uint64(streetmap.NumClasses) && 0 < counts[i] && counts[i] <= int64(len(moves[0])))
		next := line{name: int(names[i]), class: streetmap.Class(classes[i])}
		for r.err == nil && len(next.points) < int(counts[i]) {
			for axis, rest := range moves {
				pen[axis], moves[axis] = pen[axis]+(rest[0]>>1^-(rest[0]&1)), rest[1:]
			}
			next.points = append(next.points, pen)
		}
		l.lines = append(l.lines, next)
	}
	r.expect(len(moves[0]) == 0)
	return l
}
