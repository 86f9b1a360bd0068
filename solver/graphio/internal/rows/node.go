package rows

import (
	"strings"

	"github.com/lerpath/lerpath/solver/internal/number"
)

// NameOf names a node that has only a position: by its latitude and longitude, or on a plane
// by x and y.
func NameOf(p Point, plane bool) string {
	if !plane {
		p.X, p.Y = p.Y, p.X
	}
	// Adding 0 turns −0 into 0.
	return number.FormatFloat(p.X+0) + "," + number.FormatFloat(p.Y+0)
}

// ParsePoint reads a position. Coordinates never have thousands separators in
// practice, so a lone mark is a decimal mark.
func ParsePoint(x, y string) (Point, bool) {
	var xy [2]float64
	for i, text := range [2]string{x, y} {
		var ok bool
		if xy[i], ok = number.ParseFinite(text); ok {
			continue
		}
		if xy[i], ok = number.ParseFinite(number.ParseLocal(text).Spelling(number.DecimalComma)); !ok {
			return Point{}, false
		}
	}
	return Point{X: xy[0], Y: xy[1]}, true
}

// The roles that a node can have in a column from_role or to_role.
const (
	RoleSource = "source"
	RoleTarget = "target"
	RoleZone   = "zone"
)

// AssignRoles gives a node the roles in a list with spaces between them.
func AssignRoles(b *Builder, name, roles string) {
	for role := range strings.FieldsSeq(roles) {
		switch role {
		case RoleSource:
			b.Meta.Source = strings.Clone(name)
		case RoleTarget:
			b.Meta.Target = strings.Clone(name)
		case RoleZone:
			b.Zone(b.Node(name))
		}
	}
}
