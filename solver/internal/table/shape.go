package table

import (
	"encoding/binary"
	"math"
)

// Maps give degrees to seven decimals at most. Such a coordinate is stored as its step
// from the one before, in a few bytes, and any other as all its bits.
const (
	unitsADegree = 1e7
	wholeFloat   = 1 // in place of a step, which is stored doubled
)

func appendShape(b []byte, shape []Point) []byte {
	var last [2]int64
	for _, p := range shape {
		for axis, x := range [2]float64{p.X, p.Y} {
			units := int64(math.Round(x * unitsADegree))
			if math.Abs(x) > 1e9 || float64(units)/unitsADegree != x {
				b = binary.AppendUvarint(append(b, wholeFloat), math.Float64bits(x))
				continue
			}
			step := units - last[axis]
			b, last[axis] = binary.AppendUvarint(b, uint64(step<<1^step>>63)<<1), units
		}
	}
	return b
}

func decodeShape(shape []Point, text string) []Point {
	var last [2]int64
	for d := (decoder{text: text}); d.at < len(text); {
		var xy [2]float64
		for axis := range xy {
			code := d.uvarint()
			if code == wholeFloat {
				xy[axis] = math.Float64frombits(d.uvarint())
				continue
			}
			last[axis] += signed(code >> 1)
			xy[axis] = float64(last[axis]) / unitsADegree
		}
		shape = append(shape, Point{X: xy[0], Y: xy[1]})
	}
	return shape
}
