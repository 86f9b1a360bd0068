package library

import (
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"math/big"
	"strconv"

	"github.com/vmihailenco/msgpack/v5"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver/pause"
)

// format is the latest version of a record. Readers skip the fields that they do not know, so
// only a record that would open to another graph without one needs more than version 1.
const format = 2

// A Record is a stored document, but for its parts.
type Record struct {
	// Key is where it is stored.
	Key string `msgpack:"-"`
	// Format is the version of this layout.
	Format int `msgpack:"format"`
	// Revision counts the changes made under this key.
	Revision int `msgpack:"revision"`
	// Saved is the time of the last, in milliseconds since 1970.
	Saved int64 `msgpack:"saved"`
	// Content is a hash of the graph and its ends.
	Content string `msgpack:"content"`
	// Replaces is the Version of the record that this one started from, if any.
	Replaces string `msgpack:"replaces,omitempty"`

	// Name is the user's name for it, or the files'. It may be empty.
	Name    string `msgpack:"name,omitempty"`
	Caption string `msgpack:"caption,omitempty"`
	Nodes   int    `msgpack:"nodes"`
	Edges   int    `msgpack:"edges"`

	// The graph is a recipe, or else the streets of a link, or else the graph text in a part,
	// or else Text.
	Recipe *recipe `msgpack:"recipe,omitempty"`
	Linked []byte  `msgpack:"linked,omitempty"`
	Graph  string  `msgpack:"graph,omitempty"`
	Text   string  `msgpack:"text,omitempty"`
	// Faulty is what has been typed since Text, if it has a fault.
	Faulty  string `msgpack:"faulty,omitempty"`
	Source  string `msgpack:"source"`
	Target  string `msgpack:"target"`
	EdgeIDs []int  `msgpack:"edge_ids,omitempty"`

	// Patches are applied to the graph. They need version 2.
	Patches []storedPatch `msgpack:"patches,omitempty"`
	// Excerpt is the fingerprint of the document's link, if that holds only a part of it.
	Excerpt string `msgpack:"excerpt,omitempty"`

	Import *storedImport `msgpack:"import,omitempty"`
	View   storedView    `msgpack:"view"`
}

type recipe struct {
	Family string `msgpack:"family"`
	Size   int    `msgpack:"size"`
	Seed   uint64 `msgpack:"seed"`
}

// NewRecord describes a document and how it is being looked at. The caller gives
// it a key, a name and a time.
func NewRecord(d document.Document, view link.View) Record {
	sound := d.Sound()
	n := sound.Network
	r := Record{
		Format: 1, Caption: d.Caption, Nodes: n.Graph.NumNodes(), Edges: n.Graph.NumEdges(),
		Linked: d.Linked, Graph: d.GraphID, Text: sound.Text, Source: n.Source, Target: n.Target,
		View: storeView(view),
	}
	if d.Err != nil {
		r.Faulty = d.Text
	}
	if d.Recipe != (document.Recipe{}) {
		r.Recipe = new(recipe(d.Recipe))
	}
	graph := r.Graph + string(d.Linked)
	if d.Import != nil {
		r.Import, r.EdgeIDs = storeImport(d), sound.EdgeIDs()
		if !d.Import.Diverged { // the same files read in the same way are the same graph
			graph = fmt.Sprint(r.Import.Files, d.Import.Settings)
		}
	}
	if r.Patches = storePatches(n.Patches()); r.Patches != nil {
		r.Format, graph = 2, graph+fmt.Sprint(r.Patches)
	}
	hash := fnv.New64a()
	for _, field := range [...]string{d.Text, graph, fmt.Sprint(d.Recipe), r.Source, r.Target} {
		fmt.Fprint(hash, len(field), ":", field)
	}
	r.Content = strconv.FormatUint(hash.Sum64(), 16)
	return r
}

// ContentOf returns the Content of a document's record.
func ContentOf(d document.Document) string {
	return NewRecord(d, link.View{Lambda: new(big.Rat)}).Content
}

// Version is the same for two records just if one can stand for the other.
func (r Record) Version() string { return r.Content + "/" + r.Name }

// Title is what the list calls it.
func (r Record) Title() string {
	switch {
	case r.Name != "":
		return r.Name
	case r.Caption != "" && r.Linked == nil:
		return r.Caption
	case r.Edges > 0:
		return r.Source + " to " + r.Target
	}
	return "Untitled"
}

// Put returns the change that stores the record.
func (r Record) Put() Change {
	data, _ := msgpack.Marshal(r) // every type in a Record encodes
	return Change{recordPrefix + r.Key, [][]byte{data}}
}

// Delete returns the change that deletes the record under a key.
func Delete(key string) Change { return Change{Key: recordPrefix + key} }

// ErrNewer is the error for a record of a later format.
var ErrNewer = errors.New("this graph was kept by a newer version of Lerpath, so reload to update")

var errDamaged = errors.New("the browser's copy of this graph is damaged")

// Get reads the record under a key.
func Get(ctx context.Context, store Store, key string) (Record, error) {
	data, err := store.Read(ctx, recordPrefix+key)
	if err != nil {
		return Record{}, err
	}
	r := Record{Key: key}
	// The format comes first, so it is known even if a later field does not fit.
	switch err = msgpack.Unmarshal(data, &r); {
	case r.Format > format:
		return Record{}, ErrNewer
	case err != nil || r.Format < 1:
		return Record{}, errDamaged
	}
	return r, nil
}

// Open returns the document and the view that a record holds. The document has no ID.
func (r Record) Open(ctx context.Context, store Store) (document.Document, link.View, error) {
	imported := r.Import.restore()
	d, err := r.openGraph(ctx, store, imported)
	if err == nil && r.Patches != nil {
		d, err = applyPatches(ctx, d, r.Patches)
	}
	if err != nil {
		return document.Document{}, link.View{}, err
	}
	if d = d.WithEnds(r.Source, r.Target); imported != nil {
		d = d.WithEdgeIDs(r.EdgeIDs, imported.Rows)
		d.Import = imported
	}
	if r.Faulty != "" {
		d = d.Retype(ctx, r.Faulty)
	}
	return d, r.View.restore(), pause.Check(ctx)
}

func (r Record) openGraph(ctx context.Context, store Store, imported *document.Import) (d document.Document, err error) {
	switch {
	case r.Recipe != nil:
		return document.Recipe(*r.Recipe).Make(ctx)
	case r.Linked != nil:
		return link.OpenStreets(ctx, r.Linked)
	case r.Graph == "":
		return document.FromText(ctx, r.Text), nil
	}
	d, err = readGraph(ctx, store, r.Graph, r.Caption)
	// The files are stored well before a large graph is written out, and streets never are.
	if errors.Is(err, ErrMissing) && imported != nil && !imported.Diverged {
		d, err = readAgain(ctx, store, imported)
	}
	d.GraphID = r.Graph
	return d, err
}
