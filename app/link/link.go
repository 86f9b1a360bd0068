// Package link turns a document into the fragment of an address, and back.
//
// A fragment is the unpadded base64url of the msgpack array
//
//	[version, checksum, payload]
//
// where the checksum is the CRC-32 of the payload's bytes. In version 1 those
// bytes are the msgpack array
//
//	[graph, source, target, λ, tab, labels, even, embed]
//
// Version 2 adds a map of optional fields, which a reader may skip, and is written
// only where version 1 cannot hold the document. docs/link.md specifies both.
// Released versions open for ever, and testdata keeps links of each.
package link

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"math/big"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver"
)

// version is the latest that this release reads.
const version = 2

// The ways in which a link fails to open.
var (
	ErrDamaged = errors.New("this link is damaged: it was cut short or altered on its way here, so ask for it again")
	ErrNewer   = errors.New("this link was made by a newer version of Lerpath, so update to open it")
)

// The numbers of values that a view's Tab and Labels can take.
const (
	Tabs         = 3
	LabelChoices = 4
)

// A View is how the document is being looked at. The zero View is the default.
type View struct {
	// Lambda is the blend. Nil means 1/2.
	Lambda *big.Rat
	// Tab is the plot on show: 0 the envelope, 1 the trade-off, 2 the steps.
	Tab int
	// Labels is what edges show: 0 both weights, 1 w0, 2 w1, 3 the blend.
	Labels int
	// Even says that the slider spreads the segments evenly.
	Even bool
	// Embed says that the page shows only the graph, the plot and the slider.
	Embed bool
	// Plain says that unlike weights are not to be balanced.
	Plain bool
	// Step is the step of Algorithm 1 on show, counted from 0.
	Step int
	// Tint says that streets are tinted by the second weight.
	Tint bool
	// Budget has no Max unless the user has set one.
	Budget solver.Budget
	// AllTargets says that the tree of shortest paths from the source is on show.
	AllTargets bool
}

// Fragment returns the part of the link that follows the #.
func (p Packed) Fragment(v View) string {
	lambda := "1/2"
	if v.Lambda != nil {
		lambda = v.Lambda.RatString()
	}
	payload := newWriter()
	fields, count := optionalFields(v)
	needed := 1
	if count > 0 || p.needsVersion2 {
		needed = 2
	}
	payload.array(7 + needed)
	payload.Write(p.graph)
	payload.string(p.source)
	payload.string(p.target)
	payload.string(lambda)
	payload.int(int64(v.Tab))
	payload.int(int64(v.Labels))
	payload.bool(v.Even)
	payload.bool(v.Embed)
	if needed == 2 {
		payload.mapOf(count)
		payload.Write(fields)
	}
	return seal(int64(needed), payload.Bytes())
}

func seal(version int64, payload []byte) string {
	w := newWriter()
	w.array(3)
	w.int(version)
	w.int(int64(crc32.ChecksumIEEE(payload)))
	w.bytes(payload)
	return base64.RawURLEncoding.EncodeToString(w.Bytes())
}

// Is reports whether text is one whole link and nothing else.
func Is(text string) bool {
	text = strings.TrimSpace(text)
	address, fragment, _ := strings.Cut(text, "#")
	// Every array of three items and a small version starts with these letters.
	return strings.HasPrefix(fragment, "kw") && strings.Contains(address, "://") && !strings.ContainsAny(text, " \t\r\n")
}

// Open returns the document and the view that a link, or its fragment, holds.
func Open(ctx context.Context, link string) (document.Document, View, error) {
	v, payload, err := unseal(afterHash(link))
	if err != nil {
		return document.Document{}, View{}, err
	}
	r := newReader(payload)
	r.expect(int64(r.array()) == 7+v)
	graph := readGraph(r)
	r.expect(graph.town == nil || v > 1)
	source, target := r.string(), r.string()
	view := View{Lambda: readLambda(r), Tab: r.intBelow(Tabs), Labels: r.intBelow(LabelChoices), Even: r.bool(), Embed: r.bool()}
	if v == 2 {
		readFields(r, &view)
	}
	if err := r.close(); err != nil {
		return document.Document{}, View{}, err
	}
	d, err := graph.open(ctx)
	if err != nil {
		return document.Document{}, View{}, err
	}
	return d.WithEnds(source, target), view, nil
}

func afterHash(link string) string {
	return strings.TrimSpace(link[strings.LastIndexByte(link, '#')+1:])
}

func unseal(fragment string) (v int64, payload []byte, err error) {
	if len(fragment) > maxUnpacked {
		return 0, nil, errTooLarge
	}
	data, err := base64.RawURLEncoding.Strict().DecodeString(fragment)
	if err != nil {
		return 0, nil, ErrDamaged
	}
	r := newReader(data)
	items, v := r.array(), r.int()
	if r.err == nil && v > version {
		return 0, nil, fmt.Errorf("%w (its format is %d, and this version reads up to %d)", ErrNewer, v, version)
	}
	checksum, payload := r.int(), r.bytes()
	r.expect(items == 3 && v >= 1 && checksum == int64(crc32.ChecksumIEEE(payload)))
	return v, payload, r.close()
}

// maxNumber bounds the characters of λ and of any other number. A breakpoint of the longest weights fits.
const maxNumber = 1 << 14

func readLambda(r *reader) *big.Rat {
	lambda, ok := ParseLambda(r.string())
	r.expect(ok)
	return lambda
}

// ParseLambda reads λ as a link holds it: a number from 0 to 1.
func ParseLambda(text string) (*big.Rat, bool) {
	lambda, ok := ParseNumber(text)
	return lambda, ok && lambda.Cmp(big.NewRat(1, 1)) <= 0
}

// ParseNumber reads an integer, a decimal or p/q, with no sign.
func ParseNumber(text string) (*big.Rat, bool) {
	// An exponent could ask big.Rat for a number of any size.
	if len(text) > maxNumber || strings.Trim(text, "0123456789./") != "" {
		return nil, false
	}
	// big.Rat takes a fraction's leading zero to mean octal.
	if p, q, fraction := strings.Cut(text, "/"); fraction {
		text = withoutLeadingZeros(p) + "/" + withoutLeadingZeros(q)
	}
	return new(big.Rat).SetString(text)
}

func withoutLeadingZeros(digits string) string {
	for len(digits) > 1 && digits[0] == '0' {
		digits = digits[1:]
	}
	return digits
}
