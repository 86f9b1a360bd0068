package heading

import (
	"strings"

	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// A Direction is a column that says which edges are two-way.
type Direction struct {
	headings, twoWay, oneWay textscan.Vocabulary
}

const (
	yesWords = " true yes y t 1 1.0 x wahr vrai ja oui sí si sì sim tak да 是 verdadero verdadeiro "
	noWords  = " false no n f 0 0.0 falsch faux nein nee non não nao nie нет 否 falso "
)

// OneWay is OpenStreetMap's column. It is not among the Directions, because many tables
// that have it list both directions anyway.
var OneWay = Direction{" oneway isoneway unidirectional einbahn einbahnstraße sensunique sentidounico sentidoúnico ", noWords, yesWords}

// Directions are in order of authority.
var Directions = []Direction{
	{" twoway istwoway bothways bidirectional isbidirectional undirected ungerichtet bidirektional bidirectionnel" +
		" bidireccional bidirecional bidirezionale doblesentido 双向 ", yesWords, noWords},
	{" directed isdirected gerichtet orienté oriente dirigido dirigida direcionado direcionada skierowana 有向 ", noWords, yesWords},
	{" type ", " undirected mutual ", " directed "}, // Gephi
	// In GMNS, -1 turns only the geometry around. 0 is an undirected link, or one
	// without a geometry, so "directed" decides where it is given.
	{" dirflag ", " 0 0.0 ", " 1 -1 "},
}

// Heads reports whether a heading is this column's.
func (d Direction) Heads(name string) bool { return d.headings.Has(textscan.Fold(name)) }

// Read says whether a cell makes its edge two-way, and whether it says anything.
func (d Direction) Read(cell string) (twoWay, known bool) {
	cell = strings.ToLower(cell)
	twoWay = d.twoWay.Has(cell)
	return twoWay, twoWay || d.oneWay.Has(cell)
}
