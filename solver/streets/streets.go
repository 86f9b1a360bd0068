// Package streets turns OpenStreetMap tags into who may go where, how fast and how
// calmly. It knows nothing of files or graphs.
//
// The rules follow the OpenStreetMap wiki and the profiles of OSRM, GraphHopper and R5.
// Each concern is a table in a file of its own, and docs/streets.md states them all.
// Turn restrictions and tags that depend on the time are not applied.
package streets

import "slices"

// Tags are the keys and values of a way or a node.
type Tags map[string]string

// Keys returns every key that the rules look at. A reader may drop all others.
func Keys() []string {
	keys := slices.Concat(
		[]string{"highway", "motorroad", "barrier", "junction", "oneway", "oneway:bicycle", "oneway:foot"},
		[]string{"maxspeed", "lanes", "width", "narrow", "surface", "tracktype", "bridge", "tunnel"},
		cyclewayKeys,
	)
	for p := range Profiles {
		keys = append(append(keys, accessKeys[p]...), tollKeys[p]...)
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

// A Way is what the rules say of a way, for one traveller.
type Way struct {
	// Forward and Backward say that it may be travelled along the order of its nodes, and
	// against it. If neither is set, all other fields are zero too.
	Forward, Backward bool
	// Speed is in km/h.
	Speed float64
	// Stress estimates the level of traffic stress, from 1 to 4.
	Stress int
	Tolled bool
	// Unpaved says that it has no hard surface.
	Unpaved bool
}

// Open reports whether the way may be travelled in some direction.
func (w Way) Open() bool { return w.Forward || w.Backward }

// Busy reports whether the way has more traffic than most adults will cycle in.
func (w Way) Busy() bool { return w.Stress >= 3 }

// Way applies the rules to the tags of a way.
func (p Profile) Way(tags Tags) Way {
	c, isStreet := classOf(tags)
	if !isStreet || !p.mayUse(c, tags) {
		return Way{}
	}
	forward, backward := p.directions(tags)
	if !forward && !backward {
		return Way{}
	}
	s := surfaceOf(c, tags)
	return Way{
		Forward: forward, Backward: backward,
		Speed: p.speed(c, s, tags), Stress: stress(c, tags), Tolled: p.paysToll(tags), Unpaved: s.unpaved,
	}
}

// OffGround reports whether a way is a bridge or a tunnel, and so does not follow the
// heights of the land.
func OffGround(tags Tags) bool {
	return slices.ContainsFunc([]string{tags["bridge"], tags["tunnel"]}, func(value string) bool {
		return value != "" && value != "no"
	})
}

// first returns the value of the first of the keys that is present.
func (t Tags) first(keys []string) string {
	for _, key := range keys {
		if value := t[key]; value != "" {
			return value
		}
	}
	return ""
}

// Units returns the units of the columns that a street network has.
func Units() map[string]string {
	return map[string]string{"length": "m", "minutes": "min", "busy": "m", "tolled": "m", "unpaved": "m", "climb": "m"}
}
