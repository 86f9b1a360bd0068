package textscan

import "golang.org/x/text/unicode/norm"

// NormalName returns a name as the readers store it, with accents composed
// (Unicode's NFC). Pass a typed name through it before looking it up in a graph.
func NormalName(name string) string {
	// Text below U+0300, the first combining accent, is composed already.
	const firstByteOfAccents = 0xCC
	for i := range len(name) {
		if name[i] >= firstByteOfAccents {
			return norm.NFC.String(name)
		}
	}
	return name
}
