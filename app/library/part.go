package library

import (
	"context"
	"errors"
	"slices"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/solver/graphio"
)

// Fetch returns files with their Data, which it reads from the store where it is absent.
func Fetch(ctx context.Context, store Store, files []document.File) ([]document.File, error) {
	files = slices.Clone(files)
	for i, file := range files {
		if file.Data != nil {
			continue
		}
		var err error
		if files[i].Data, err = store.Read(ctx, partPrefix+file.Hash); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// MissingParts returns the changes that store what a document's record needs to open, or if the
// store's keys have that, the rest of its parts. Files come first, since they are ready at once.
func MissingParts(ctx context.Context, d document.Document, keys []string) ([]Change, error) {
	var changes []Change
	filesSuffice := d.Import != nil && !d.Import.Diverged
	if d.Import != nil {
		for _, file := range d.Import.Files {
			switch key := partPrefix + file.Hash; {
			case slices.Contains(keys, key):
			case file.Data == nil:
				filesSuffice = false
			default:
				changes = append(changes, Change{key, [][]byte{file.Data}})
			}
		}
	}
	key := partPrefix + d.GraphID
	switch {
	case d.GraphID == "" || slices.Contains(keys, key) || filesSuffice && changes != nil:
		return changes, nil
	case d.Places == nil:
		text := Pieces{nil}
		err := graphio.WriteTextContext(ctx, &text, d.Network.Unpatched())
		return append(changes, Change{key, text}), err
	case !filesSuffice: // streets are read from their files again, since graph text would lose their shapes
		return nil, errors.New("the files of these streets were deleted from its storage")
	}
	return nil, nil
}

// Opens reports whether a store with these keys has enough of the record's parts to open it.
func (r Record) Opens(keys []string) bool {
	lacking := func(key string) bool { return !slices.Contains(keys, key) }
	parts := r.parts()
	return r.Graph == "" || !lacking(parts[0]) || r.Import != nil && !r.Import.Diverged && !slices.ContainsFunc(parts[1:], lacking)
}

// Pieces is a buffer that grows without copying. It starts as Pieces{nil}.
type Pieces [][]byte

// Write never fails.
func (p *Pieces) Write(data []byte) (int, error) {
	const size = 256 << 10
	if last := (*p)[len(*p)-1]; len(last)+len(data) > cap(last) {
		*p = append(*p, make([]byte, 0, max(size, len(data))))
	}
	last := &(*p)[len(*p)-1]
	*last = append(*last, data...)
	return len(data), nil
}

func readGraph(ctx context.Context, store Store, id, caption string) (document.Document, error) {
	data, err := store.Read(ctx, partPrefix+id)
	if err != nil {
		return document.Document{}, err
	}
	net, err := graphio.ReadText(ctx, string(data))
	if err != nil {
		return document.Document{}, err
	}
	return document.FromLargeNetwork(net, caption), nil
}

func readAgain(ctx context.Context, store Store, m *document.Import) (document.Document, error) {
	files, err := Fetch(ctx, store, m.Files)
	if err != nil {
		return document.Document{}, err
	}
	opened, err := document.Open(ctx, files)
	if err != nil {
		return document.Document{}, err
	}
	return opened.ReadAs(ctx, m)
}

// parts returns the keys of the parts that a record needs, its graph first.
func (r Record) parts() []string {
	var keys []string
	if r.Graph != "" {
		keys = append(keys, partPrefix+r.Graph)
	}
	if r.Import != nil {
		for _, file := range r.Import.Files {
			keys = append(keys, partPrefix+file.Part)
		}
	}
	return keys
}
