package network

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Lookalikes finds the likeliest slip in a network that was typed: one place under two spellings,
// which cuts paths without any error. The two differ only in letter case, spaces, the width of
// their letters, or a mark at their end.
func (n *Network) Lookalikes() (a, b string, found bool) {
	const mostTyped = 5000
	g := n.Graph
	if g.NumNodes() > mostTyped {
		return "", "", false
	}
	spellings, pairs := map[string]string{}, 0
	for node := range g.NumNodes() {
		name := g.Name(node)
		key := strings.TrimRight(strings.ToLower(strings.Join(strings.Fields(norm.NFKC.String(name)), " ")), ".,;:")
		other, seen := spellings[key]
		if !seen {
			spellings[key] = name
			continue
		}
		pairs++
		if !found && strings.ContainsFunc(key, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
			a, b, found = other, name, true
		}
	}
	// Where many letters come in both cases, that is how the nodes are named.
	return a, b, found && (len(a) > 2 || pairs <= 2)
}
