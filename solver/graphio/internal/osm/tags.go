package osm

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lerpath/lerpath/solver/internal/textscan"
	"github.com/lerpath/lerpath/solver/streets"
)

// A kind is what the rules make of one combination of tags. A city has a few thousand,
// so the rules run that often, and not once a way.
type kind struct {
	rules            [streets.Profiles]streets.Way
	highway, surface string
	offGround        bool
}

// closedToAll stands in place of the index of a kind.
const closedToAll = -1

// A label holds a street's texts that the rules do not read: its name, its ref, and its
// cells in any further columns. It may end early.
type label []string

func (l label) cell(i int) string {
	if i < len(l) {
		return l[i]
	}
	return ""
}

// profiles has a bit for each profile.
type profiles uint8

func (s profiles) has(p streets.Profile) bool { return s>>p&1 != 0 }

// A Key is the number of a key that matters. The zero value is any other.
type Key int32

// A tagger holds the tags of the element that is being read, and the kinds and labels of
// all before it.
type tagger struct {
	// keys has the rules' keys from 1 to lastRule, and then any that only labels need.
	keys                   []string
	keyOf                  map[string]Key
	lastRule               Key
	highwayKey, barrierKey Key
	// labelKeys are those of a label's cells.
	labelKeys []Key

	// values has the element's value for each key, and given lists those that it has.
	values []string
	given  []Key

	// kindOf and labelOf go by a signature, which spells out the values that they rest on.
	kinds           []kind
	labels          []label
	kindOf, labelOf map[string]int32
	signature       []byte
}

func newTagger() tagger {
	t := tagger{keyOf: map[string]Key{}, kindOf: map[string]int32{}, labelOf: map[string]int32{}, labels: []label{nil}}
	t.addKey("")
	for _, key := range streets.Keys() {
		t.lastRule = t.addKey(key)
	}
	t.highwayKey, t.barrierKey, t.labelKeys = t.keyOf["highway"], t.keyOf["barrier"], []Key{t.addKey("name"), t.addKey("ref")}
	return t
}

func (t *tagger) addKey(name string) Key {
	if _, known := t.keyOf[name]; !known {
		t.keyOf[name], t.keys, t.values = Key(len(t.keys)), append(t.keys, name), append(t.values, "")
	}
	return t.keyOf[name]
}

// furtherColumns returns the names of the columns that AddColumns has added.
func (t *tagger) furtherColumns() (names []string) {
	for _, key := range t.labelKeys[2:] {
		names = append(names, cleanCopy(t.keys[key]))
	}
	return names
}

// AddColumns makes columns of further keys, unless their names are taken.
func (t *tagger) AddColumns(keys []string) {
	for _, key := range keys {
		isAlike := func(name string) bool { return textscan.Fold(name) == textscan.Fold(key) }
		if key != "" && !slices.ContainsFunc(append(t.furtherColumns(), columnNames[:]...), isAlike) {
			t.labelKeys = append(t.labelKeys, t.addKey(key))
		}
	}
}

// longestText bounds a key or a value, in bytes. OpenStreetMap allows 255 characters.
const longestText = 4 * 255

// Key returns the number of a key.
func (t *tagger) Key(name string) Key { return t.keyOf[name[:min(len(name), longestText)]] }

// Tag gives the next node or way a tag. The texts need last only until that ends.
func (t *tagger) Tag(key, value string) { t.Set(t.Key(key), value) }

// Set is Tag by a key's number.
func (t *tagger) Set(key Key, value string) {
	if key == 0 || value == "" {
		return
	}
	if t.values[key] == "" {
		t.given = append(t.given, key)
	}
	t.values[key] = value[:min(len(value), longestText)]
}

// DropTags forgets the tags since the last node or way.
func (t *tagger) DropTags() {
	for _, key := range t.given {
		t.values[key] = ""
	}
	t.given = t.given[:0]
}

// IsHighway reports whether the tags so far could be a street's. If not, a way's nodes
// need not be decoded.
func (t *tagger) IsHighway() bool { return t.values[t.highwayKey] != "" }

func (t *tagger) tags() streets.Tags {
	tags := streets.Tags{}
	for _, key := range t.given {
		tags[t.keys[key]] = t.values[key]
	}
	return tags
}

// barrier returns whom the node stops, if it is a barrier.
func (t *tagger) barrier() (stops profiles, ok bool) {
	if t.values[t.barrierKey] == "" {
		return 0, false
	}
	tags := t.tags()
	for p := range streets.Profiles {
		if !p.Passes(tags) {
			stops |= 1 << p
		}
	}
	return stops, true
}

// makeSignature spells out the element's values for those of some keys that go up to last.
func (t *tagger) makeSignature(keys []Key, last Key) []byte {
	b := t.signature[:0]
	for _, key := range keys {
		if value := t.values[key]; value != "" && key <= last {
			b = append(append(b, byte(key>>8), byte(key), byte(len(value)>>8), byte(len(value))), value...)
		}
	}
	t.signature = b
	return b
}

// kind returns the index of the way's kind, or closedToAll.
func (t *tagger) kind() int32 {
	index, known := t.kindOf[string(t.makeSignature(t.given, t.lastRule))]
	if known {
		return index
	}
	tags, open := t.tags(), false
	k := kind{highway: cleanCopy(tags["highway"]), surface: cleanCopy(tags["surface"]), offGround: streets.OffGround(tags)}
	for p := range streets.Profiles {
		k.rules[p] = p.Way(tags)
		open = open || k.rules[p].Open()
	}
	if index = closedToAll; open {
		index, t.kinds = int32(len(t.kinds)), append(t.kinds, k)
	}
	t.kindOf[string(t.signature)] = index
	return index
}

// label returns the index of the way's label, which is 0 for an empty one.
func (t *tagger) label() int32 {
	signature := t.makeSignature(t.labelKeys, Key(len(t.keys)))
	if len(signature) == 0 {
		return 0
	}
	index, known := t.labelOf[string(signature)]
	if !known {
		l := make(label, len(t.labelKeys))
		for i, key := range t.labelKeys {
			l[i] = cleanCopy(t.values[key])
		}
		index, t.labels = int32(len(t.labels)), append(t.labels, l)
		t.labelOf[string(signature)] = index
	}
	return index
}

// cleanCopy returns a text as the other readers would give it, in memory of its own.
func cleanCopy(text string) string {
	if !utf8.ValidString(text) {
		text = string([]rune(text)) // which replaces the bad bytes
	}
	return strings.Clone(textscan.NormalName(strings.TrimSpace(text)))
}
