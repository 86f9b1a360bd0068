package generate

// dice is the SplitMix64 generator of Steele, Lea and Flood (2014).
type dice uint64

func (d *dice) next() uint64 {
	*d += 0x9e3779b97f4a7c15
	z := uint64(*d)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// roll returns a number from least to most, which are less than 2³² apart.
func (d *dice) roll(least, most int64) int64 {
	return least + int64((d.next()>>32)*uint64(most-least+1)>>32)
}

// one is 1 in the fixed-point arithmetic of noise.
const one = 1 << 10

// A noise is a random function of the plane, with values from −one to one.
type noise uint64

// white returns a value that is unrelated to those at other points.
func (n noise) white(p point) int64 {
	d := dice(uint64(n) + uint64(p.x)*0xd1b54a32d192ed03 + uint64(p.y)*0xaef17502108ef2d9)
	return d.roll(-one, one)
}

// smooth eases between white values that lie a period apart. The coordinates
// of p must not be negative.
func (n noise) smooth(p point, period int64) int64 {
	ease := func(offset int64) int64 {
		t := offset * one / period
		return t * t * (3*one - 2*t) / (one * one)
	}
	x, y := p.x/period, p.y/period
	across, up := ease(p.x-x*period), ease(p.y-y*period)
	below := n.white(point{x, y})*(one-across) + n.white(point{x + 1, y})*across
	above := n.white(point{x, y + 1})*(one-across) + n.white(point{x + 1, y + 1})*across
	return (below*(one-up) + above*up) / (one * one)
}
