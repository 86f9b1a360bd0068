package link

import (
	"bytes"
	"compress/flate"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/vmihailenco/msgpack/v5/msgpcode"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver/pause"
)

// maxUnpacked bounds a fragment, its inflated graph and the text that spells.
const maxUnpacked = 16 << 20

var errTooLarge = fmt.Errorf("this link unpacks to more than the limit of %d MiB", maxUnpacked>>20)

// The first item of a graph says how the rest is to be read.
const (
	plainText    = iota // [0, lines]
	deflatedText        // [1, the deflated msgpack of lines]
	recipe              // [2, family, size, seed]
	deflatedTown        // [3, the deflated msgpack of a town], from version 2
)

// writeGraph picks the shortest form.
func writeGraph(ctx context.Context, d document.Document) ([]byte, error) {
	w := newWriter()
	if r := d.Recipe; d.Generated() {
		w.array(4)
		w.int(recipe)
		w.string(r.Family)
		w.int(int64(r.Size))
		w.int(int64(r.Seed)) //nolint:gosec // Reading converts back, bit for bit.
		return w.Bytes(), nil
	}
	text, err := d.GraphText()
	if err != nil {
		return nil, err
	}
	lines, err := writeLines(ctx, text)
	if err != nil {
		return nil, err
	}
	deflated, err := deflate(ctx, lines)
	if err != nil {
		return nil, err
	}
	w.array(2)
	if len(deflated) < len(lines) {
		w.int(deflatedText)
		w.bytes(deflated)
	} else {
		w.int(plainText)
		w.Write(lines)
	}
	return w.Bytes(), nil
}

// writeLines spells text as an array of lines, each an array of the words
// between its spaces. A whole number stands for its digits, and −n for the n-th
// string so far, so most words of graph text take one byte. It knows nothing of
// that grammar, and so carries comments and half-typed lines alike.
func writeLines(ctx context.Context, text string) ([]byte, error) {
	w := newWriter()
	seen := map[string]int64{}
	w.array(strings.Count(text, "\n") + 1)
	for line := range strings.SplitSeq(text, "\n") {
		if err := pause.Check(ctx); err != nil {
			return nil, err
		}
		w.array(strings.Count(line, " ") + 1)
		for word := range strings.SplitSeq(line, " ") {
			if back, ok := seen[word]; ok {
				w.int(back)
			} else if n, ok := wholeNumber(word); ok {
				w.int(n)
			} else {
				seen[word] = -int64(len(seen) + 1)
				w.string(word)
			}
		}
	}
	return w.Bytes(), nil
}

// wholeNumber accepts only digits that print back the same, in a range that
// every language's integers hold.
func wholeNumber(word string) (int64, bool) {
	n, err := strconv.ParseInt(word, 10, 54)
	return n, err == nil && n >= 0 && strconv.FormatInt(n, 10) == word
}

func deflate(ctx context.Context, data []byte) ([]byte, error) {
	var out bytes.Buffer
	z, err := flate.NewWriter(&out, flate.DefaultCompression)
	if err != nil {
		return nil, err
	}
	for chunk := range slices.Chunk(data, 16<<10) {
		if err := pause.Check(ctx); err != nil {
			return nil, err
		}
		if _, err := z.Write(chunk); err != nil {
			return nil, err
		}
	}
	err = z.Close()
	return out.Bytes(), err
}

// A graph is graph text, a recipe or a town.
type graph struct {
	text   string
	recipe *document.Recipe
	town   *town
	// item is the town as the link spells it.
	item []byte
}

func (g graph) open(ctx context.Context) (document.Document, error) {
	if g.recipe != nil {
		d, err := g.recipe.Make(ctx)
		if err != nil && ctx.Err() == nil {
			err = fmt.Errorf("this link asks for a graph that cannot be generated: %w", err)
		}
		return d, err
	}
	if g.town != nil {
		d, err := g.town.open(ctx)
		d.Linked = g.item
		return d, err
	}
	return document.FromText(ctx, g.text), pause.Check(ctx)
}

func readGraph(r *reader) graph {
	rest := r.rest.Bytes()
	switch items, form := r.array(), r.int(); {
	case form == plainText && items == 2:
		return graph{text: readLines(r)}
	case form == deflatedText && items == 2:
		inner := newReader(inflate(r))
		text := readLines(inner)
		r.fail(inner.close())
		return graph{text: text}
	case form == deflatedTown && items == 2:
		inner := newReader(inflate(r))
		t := readTown(inner)
		r.fail(inner.close())
		return graph{town: t, item: rest[:len(rest)-r.rest.Len()]}
	case form == recipe && items == 4:
		//nolint:gosec // The seed was written bit for bit.
		return graph{recipe: &document.Recipe{Family: r.string(), Size: r.intBelow(1 << 30), Seed: uint64(r.int())}}
	default:
		r.fail(ErrDamaged)
		return graph{}
	}
}

// inflate measures the data before it keeps any, so a bomb costs no memory.
func inflate(r *reader) []byte {
	deflated := r.bytes()
	size, err := io.Copy(io.Discard, io.LimitReader(flate.NewReader(bytes.NewReader(deflated)), maxUnpacked+1))
	if size > maxUnpacked {
		r.fail(errTooLarge)
	}
	if r.expect(err == nil); r.err != nil {
		return nil
	}
	data := make([]byte, size)
	_, err = io.ReadFull(flate.NewReader(bytes.NewReader(deflated)), data)
	r.expect(err == nil)
	return data
}

func readLines(r *reader) string {
	var text strings.Builder
	var seen []string
	write := func(s string) {
		if text.Len()+len(s) > maxUnpacked {
			r.fail(errTooLarge)
			return
		}
		text.WriteString(s)
	}
	for i, lines := 0, r.array(); i < lines && r.err == nil; i++ {
		if i > 0 {
			write("\n")
		}
		if msgpcode.IsString(r.peek()) { // a line may also be given whole
			write(r.string())
			continue
		}
		for j, words := 0, r.array(); j < words && r.err == nil; j++ {
			if j > 0 {
				write(" ")
			}
			write(readWord(r, &seen))
		}
	}
	return text.String()
}

func readWord(r *reader, seen *[]string) string {
	if msgpcode.IsString(r.peek()) {
		word := r.string()
		*seen = append(*seen, word)
		return word
	}
	n := r.int()
	if n >= 0 {
		return strconv.FormatInt(n, 10)
	}
	if r.expect(n >= -int64(len(*seen))); r.err != nil {
		return ""
	}
	return (*seen)[-n-1]
}
