package generate

// A terrain is the ground of a city: a square lattice of plots, of which those
// inside a ragged circle and clear of water and parks are built on. Smooth
// noise bends the lattice, gently downtown and strongly in the suburbs.
//
// Lengths are in plots unless they are said to be in metres.
type terrain struct {
	size   int64
	centre point

	outline, meander, shore, parks, hills, districts noise
	bend, wind, jitter                               [2]noise
}

func newTerrain(size int64, rng *dice) *terrain {
	t := &terrain{size: size, centre: point{size / 2, size / 2}}
	for _, n := range []*noise{
		&t.outline, &t.meander, &t.shore, &t.parks, &t.hills, &t.districts,
		&t.bend[0], &t.bend[1], &t.wind[0], &t.wind[1], &t.jitter[0], &t.jitter[1],
	} {
		*n = noise(rng.next())
	}
	return t
}

// remoteness is 0 at the centre and one at the edge of town.
func (t *terrain) remoteness(p point) int64 {
	ragged := t.outline.smooth(p, t.size/5)/7 + t.outline.smooth(p, t.size/16+1)/16
	return p.distance(t.centre) * (one + one/7 + ragged) / (t.size / 2)
}

// fromRiver returns how far north of the river's middle p is, times one.
func (t *terrain) fromRiver(p point) int64 {
	along := point{p.x, 0}
	swing := t.meander.smooth(along, t.size/4)*t.size/10 + t.meander.smooth(along, t.size/12+1)*t.size/30
	return (p.y-t.centre.y)*one + (p.x-t.centre.x)*one/4 + swing
}

// inRiver reports whether p is in the river, which widens as it flows east.
func (t *terrain) inRiver(p point) bool {
	return abs(t.fromRiver(p)) < one+(t.size+2*p.x)*one/280
}

// inLakeOrPark reports whether p is kept open on either bank.
func (t *terrain) inLakeOrPark(p point) bool {
	lake := point{t.size * 2 / 3, t.size * 7 / 10}
	bays := 3*t.shore.smooth(p, t.size/16+1) + t.shore.smooth(p, t.size/40+1)
	if p.distance(lake)*one < t.size*(4*one+bays)/72 {
		return true
	}
	return 3*t.parks.smooth(p, 11)+t.parks.smooth(p, 4) > one*11/4
}

// suburbia is 0 where streets form a grid, and one where they wind and end.
func (t *terrain) suburbia(p point, remoteness int64) int64 {
	return clamp(2*remoteness-one*2/3+t.districts.smooth(p, 20), 0, one)
}

// height returns the height of p in decimetres. The land falls toward the river.
func (t *terrain) height(p point) int64 {
	relief := 50*(one+t.hills.smooth(p, 37)) + 22*(one+t.hills.smooth(p, 14)) + 5*(one+t.hills.smooth(p, 5))
	valley := min(abs(t.fromRiver(p))/25+one/10, one)
	return 10 * relief * valley / (one * one)
}

// position returns where p is on the map, in metres. wander, from 0 to one, is
// how far its streets stray from the lattice.
func (t *terrain) position(p point, wander int64) point {
	const block = 80
	// Blocks grow with the distance from the centre.
	spread := one + 2*one*p.distanceSquared(t.centre)/(t.size*t.size)
	coordinate := func(axis int, offset int64) int64 {
		plots := offset*spread + t.size*one +
			t.bend[axis].smooth(p, t.size/4)*t.size/24 + t.bend[axis].smooth(p, 17)*5/4 +
			(t.wind[axis].smooth(p, 4)*5/6+t.jitter[axis].white(p)/5)*wander/one
		return plots * block / one
	}
	return point{coordinate(0, p.x-t.centre.x), coordinate(1, p.y-t.centre.y)}
}
