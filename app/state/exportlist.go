package state

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure/export"
	"github.com/lerpath/lerpath/app/figure/graphmap"
	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
	"github.com/lerpath/lerpath/solver/network"
)

// An Export is one file that the page can save.
type Export struct {
	// Form names the file's format.
	Form            string
	file, mediaType string
	needs           need
	write           func(io.Writer, *snapshot) error
	// figure says that the file is a picture, which carries the link.
	figure bool
	// prepare, if not nil, finds what the file needs and the page may not have.
	prepare func(*snapshot, context.Context) error
}

// A need is what an export cannot be made without.
type need uint8

const (
	needsGraph need = iota
	needsRoutes
	needsDegrees // routes, on nodes with longitude and latitude
)

// A snapshot is what an export reads, fixed at the moment that it is asked for.
type snapshot struct {
	doc document.Document
	// route is the budget's, or else the winner.
	route solver.Route
	export.Scene
	// lines is about how many the file will have, or 0 if that is not known.
	lines int
}

// An ExportGroup is the forms in which one thing can be saved.
type ExportGroup struct {
	Title, About string
	// Exports has the usual one first.
	Exports []Export
}

const pngType = "image/png"

// graphText saves the whole document, half-typed or not.
var graphText = newExport("graph.txt", needsGraph, func(w io.Writer, s *snapshot) error {
	return s.doc.Standalone(context.Background()).WriteText(w)
})

// writeTable starts with the mark by which Excel knows UTF-8.
func writeTable(w io.Writer, s *snapshot) error {
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	return s.Focus.Result.WriteTable(w, ",")
}

// completeFront finds the front, unless the page has all of it.
func (shot *snapshot) completeFront(ctx context.Context) error {
	if shot.Focus.Front.Whole {
		return nil
	}
	found, err := findFront(ctx, shot.Focus.Result)
	shot.Focus.Front = *found
	return err
}

// completeMap gives a picture of the graph the positions that the page did not have
// yet. They come out the same.
func (shot *snapshot) completeMap(ctx context.Context) (err error) {
	if shot.AsMap && shot.Computed == nil && !graphmap.Placed(shot.Network) {
		shot.Computed, err = findLayout(ctx, shot.Network.Graph)
	}
	return err
}

// plotFront is completeFront for a plot, which can do without a front that is too large.
func (shot *snapshot) plotFront(ctx context.Context) error {
	if err := shot.completeFront(ctx); !errors.Is(err, errFrontTooLarge) {
		return err
	}
	shot.Focus.Front = explain.Front{}
	return nil
}

// mostTreeRows is as many rows of all targets as the page can hold: about 300 MB.
const mostTreeRows = 2_000_000

// completeTree finds the tree from the source, unless the page has it, and counts its rows.
func (shot *snapshot) completeTree(ctx context.Context) error {
	g := shot.Network.Graph
	if shot.Tree == nil {
		source, err := shot.doc.EndNode(document.Source)
		if err != nil {
			return err
		}
		if shot.Tree, err = findTree(ctx, treeInputs{g, source}); err != nil {
			return err
		}
	}
	for node := range g.NumNodes() {
		shot.lines += max(shot.Tree.NumSegments(node), 1)
	}
	if shot.lines > mostTreeRows {
		return fmt.Errorf(`all targets make %s, too many for the page; "lerpath batch --from" writes any number`, explain.Count(shot.lines, "row"))
	}
	return nil
}

func writeTree(w io.Writer, s *snapshot) error {
	return graphio.BatchFormat{}.WriteTree(context.Background(), w, s.Network, s.Tree.Tree)
}

// forms gives the name and the media type of each extension.
var forms = map[string][2]string{
	".txt": {"text", "text/plain"}, ".csv": {"CSV", "text/csv"}, ".json": {"JSON", "application/json"}, ".graphml": {"GraphML", "application/xml"},
	".geojson": {"GeoJSON", "application/geo+json"}, ".gpx": {"GPX", "application/gpx+xml"},
	".svg": {"SVG", "image/svg+xml"}, ".png": {"PNG", pngType}, ".tex": {"TikZ", "text/x-tex"},
}

func newExport(file string, needs need, write func(io.Writer, *snapshot) error) Export {
	form := forms[path.Ext(file)]
	return Export{Form: form[0], file: file, mediaType: form[1], needs: needs, write: write}
}

func (e Export) after(prepare func(*snapshot, context.Context) error) Export {
	e.prepare = prepare
	return e
}

// Exports returns all that can be saved.
func Exports() []ExportGroup {
	type frontWriter = func(io.Writer, *network.Network, solver.Front) error
	result := func(file string, needs need, write func(io.Writer, *network.Network, solver.Envelope) error) Export {
		return newExport(file, needs, func(w io.Writer, s *snapshot) error { return write(w, s.Network, s.Focus.Result.Envelope) })
	}
	route := func(file string, needs need, write frontWriter) Export {
		return newExport(file, needs, func(w io.Writer, s *snapshot) error {
			return write(w, s.Network, solver.Front{Routes: []solver.Route{s.route}})
		})
	}
	front := func(file string, needs need, write frontWriter) Export {
		return newExport(file, needs, func(w io.Writer, s *snapshot) error { return write(w, s.Network, s.Focus.Front.Front) }).after((*snapshot).completeFront)
	}
	graph := func(file string, write func(io.Writer, *network.Network) error) Export {
		return newExport(file, needsGraph, func(w io.Writer, s *snapshot) error { return write(w, s.Network) })
	}
	picture := func(file string, subject export.Subject, needs need, prepare func(*snapshot, context.Context) error) (all []Export) {
		for _, extension := range [...]string{".png", ".svg", ".tex"} {
			e := newExport(file+extension, needs, func(w io.Writer, s *snapshot) error {
				if extension == ".tex" {
					return s.WriteTeX(w, subject)
				}
				return s.WriteSVG(w, subject)
			})
			e.figure = true
			all = append(all, e.after(prepare))
		}
		return all
	}
	return []ExportGroup{
		{"Envelope", "the plot of cost against λ", picture("envelope", export.EnvelopeSubject, needsRoutes, nil)},
		{"Trade-off", "the plot of the two costs", picture("trade-off", export.TradeOffSubject, needsRoutes, (*snapshot).plotFront)},
		{"Drawing", "the graph or the map", picture("drawing", export.GraphSubject, needsGraph, (*snapshot).completeMap)},
		{"Table", "the routes, for a spreadsheet", []Export{newExport("table.csv", needsRoutes, writeTable)}},
		{"This route", "the one that is chosen", []Export{
			route("route.gpx", needsDegrees, graphio.WriteFrontGPX),
			route("route.csv", needsRoutes, graphio.WriteFrontCSV), route("route.json", needsRoutes, graphio.WriteFrontJSON),
		}},
		{"Result", "all routes, exact", []Export{
			result("routes.csv", needsRoutes, graphio.WriteResultCSV), result("routes.json", needsRoutes, graphio.WriteResultJSON),
			result("routes.geojson", needsDegrees, graphio.WriteGeoJSON),
		}},
		{"Front", "with every compromise", []Export{
			front("front.csv", needsRoutes, graphio.WriteFrontCSV), front("front.json", needsRoutes, graphio.WriteFrontJSON),
			front("front.geojson", needsDegrees, graphio.WriteFrontGeoJSON),
		}},
		{"All targets", "routes to every node", []Export{newExport("all-targets.csv", needsGraph, writeTree).after((*snapshot).completeTree)}},
		{"Graph", "to open again", []Export{graphText, graph("graph.csv", graphio.WriteCSV), graph("graph.graphml", graphio.WriteGraphML)}},
	}
}

// NeedsRoutes reports whether the file is made from the answer.
func (e Export) NeedsRoutes() bool { return e.needs != needsGraph }

// NeedsDegrees reports whether the nodes must have longitude and latitude.
func (e Export) NeedsDegrees() bool { return e.needs == needsDegrees }
