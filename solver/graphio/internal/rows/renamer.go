package rows

import "github.com/lerpath/lerpath/solver/network"

// A Renamer serves a reading whose ends are in other columns than the scanner knows of.
// What the scanner says about a node goes to the node at the same end of the same row,
// and the scanner's own names never become nodes.
type Renamer struct {
	// Declared is the builder for the scanner.
	Declared Builder
	columns  [2]int
	// declared maps each node of the network to one of Declared, or to -1.
	declared []int32
}

// NewRenamer takes the columns of the ends that the scanner knows.
func NewRenamer(columns [2]int, meta network.Metadata) *Renamer {
	return &Renamer{Declared: Builder{Meta: meta}, columns: columns}
}

// Add takes a row with its two nodes in b.
func (n *Renamer) Add(b *Builder, r *Row, nodes [2]int) {
	for end, node := range nodes {
		for len(n.declared) <= node {
			n.declared = append(n.declared, -1)
		}
		if name := r.Cell(n.columns[end]); name != "" {
			old := n.Declared.Node(name)
			n.declared[node] = int32(old)
			// A table has positions in each row, and a wrong guess may give one name to many nodes.
			if p, ok := n.Declared.Position(old); ok {
				b.Place(node, p)
			}
		}
	}
}

// Finish passes on zones, and the positions of nodes that were declared after their edges.
func (n *Renamer) Finish(b *Builder) {
	b.Meta = n.Declared.Meta
	b.Meta.Source, b.Meta.Target = "", "" // they are names in the scanner's columns
	zones := map[int]bool{}
	for _, node := range n.Declared.Zones {
		zones[node] = true
	}
	for node, old := range n.declared {
		if old < 0 {
			continue
		}
		if zones[int(old)] {
			b.Zone(node)
		}
		_, placed := b.Position(node)
		if p, ok := n.Declared.Position(int(old)); ok && !placed {
			b.Place(node, p)
		}
	}
}
