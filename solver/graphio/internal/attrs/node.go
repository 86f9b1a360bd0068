package attrs

import (
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/heading"
	"github.com/lerpath/lerpath/solver/graphio/internal/rows"
	"github.com/lerpath/lerpath/solver/internal/number"
	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Node is what a node's attributes say about it.
type Node struct {
	X, Y, longitude, latitude string
	Label, roles              string
}

// Set takes one attribute, and ignores those that it does not know.
func (n *Node) Set(name, value string) {
	switch name = strings.ToLower(name); {
	case name == "x":
		n.X = value
	case name == "y":
		n.Y = value
	case name == "pos" || name == "position":
		if xy := strings.FieldsFunc(value, func(r rune) bool { return strings.ContainsRune("()[], !\r\n\t", r) }); len(xy) >= 2 {
			n.X, n.Y = xy[0], xy[1]
		}
	case heading.LongitudeWords.Has(name):
		n.longitude = value
	case heading.LatitudeWords.Has(name):
		n.latitude = value
	case name == "label" || name == "name" && n.Label == "":
		n.Label = strings.TrimSpace(value)
	case name == Roles:
		n.roles = value
	}
}

// Upward turns a y that grows downward, as on a screen, into one that grows upward.
func Upward(y string) string {
	if x, ok := number.ParseFinite(y); ok {
		return number.FormatFloat(0 - x)
	}
	return y
}

// Roles is the node attribute that keeps zones, the source and the target.
const Roles = "lerpath_role"

// Declare adds the node to a builder, which may be nil.
func (n *Node) Declare(b *rows.Builder, name string) {
	if b == nil || name == "" {
		return
	}
	name = textscan.NormalName(name)
	node := b.Node(name)
	rows.AssignRoles(b, name, n.roles)
	x, y := n.X, n.Y
	if n.longitude != "" && n.latitude != "" {
		x, y, b.Meta.Geographic = n.longitude, n.latitude, true
	}
	if x == "" || y == "" {
		return
	}
	if p, ok := rows.ParsePoint(strings.TrimSpace(x), strings.TrimSpace(y)); ok {
		b.Place(node, p)
	}
}

// IsDegrees recognises OSMnx's names for longitude and latitude on WGS 84.
func IsDegrees(crs string) bool {
	crs = strings.ToLower(crs)
	return strings.Contains(crs, "epsg:4326") || strings.Contains(crs, "longlat")
}
