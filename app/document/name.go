package document

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio"
)

// NodeName returns the name that typed text stands for.
func NodeName(typed string) string { return graphio.NormalName(strings.TrimSpace(typed)) }

// FreshName returns the first of A, B, … Z, A2, B2, … that is not a node.
func (d Document) FreshName() string {
	for i := 0; ; i++ {
		name := string(rune('A' + i%26))
		if i >= 26 {
			name += strconv.Itoa(i/26 + 1)
		}
		if _, taken := d.Network.Graph.Node(name); !taken {
			return name
		}
	}
}

// FindNodes returns at most so many names that match what was typed, in any
// letter case: the name itself, then names that start so, then those that hold it.
func (d Document) FindNodes(typed string, most int) []string {
	g := d.Network.Graph
	typed = NodeName(typed)
	var equal, starting, holding []string
	if _, ok := g.Node(typed); ok {
		equal = append(equal, typed)
	}
	lower := strings.ToLower(typed)
	for node := 0; node < g.NumNodes() && len(starting) < most; node++ {
		name := g.Name(node)
		switch folded := strings.ToLower(name); {
		case name == typed:
		case folded == lower:
			equal = append(equal, name)
		case strings.HasPrefix(folded, lower):
			starting = append(starting, name)
		case len(holding) < most && strings.Contains(folded, lower):
			holding = append(holding, name)
		}
	}
	names := slices.Concat(equal, starting, holding)
	return names[:min(len(names), most)]
}
