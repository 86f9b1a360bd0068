package mapview

import (
	"context"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/graphmap"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/state"
	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/solver/pause"
)

// A painter paints a map. The streets take long, so a job paints them onto
// a layer, and each frame only copies that layer, moved and scaled to the
// camera of the moment, and adds the routes. Once the camera rests, the job
// paints a sharp layer for it.
type painter struct {
	ctx    app.Context
	s      *state.State
	screen *canvas
	// layer is the latest, and overview the one with the most in view, which
	// fills in around it.
	layer, overview *layer

	painting job.Slot
	wanted   layerKey
	timer    *time.Timer

	scheme   app.Value
	onScheme app.Func
}

type layerKey struct {
	chart  *graphmap.Map
	camera figure.Camera
	// turn tells the tree at one λ from that at another.
	turn int
}

type layer struct {
	*canvas
	layerKey
	// names goes over the routes. It is nil where there are none.
	names *canvas
	// tree has the edges in parents. It is nil unless all targets are on show.
	tree    *canvas
	parents []int32
}

func (p *painter) attach(ctx app.Context, s *state.State, element app.Value) {
	p.ctx, p.s, p.screen = ctx, s, newCanvas(element)
	p.scheme = app.Window().Call("matchMedia", "(prefers-color-scheme: dark)")
	p.onScheme = dom.Callback(func(app.Value) {
		ctx.Dispatch(func(app.Context) {
			p.screen, p.layer, p.overview, p.wanted = newCanvas(element), nil, nil, layerKey{}
		})
	})
	p.scheme.Call("addEventListener", "change", p.onScheme)
}

func (p *painter) detach() {
	if p.s == nil {
		return
	}
	p.stopPainting()
	p.scheme.Call("removeEventListener", "change", p.onScheme)
	p.onScheme.Release()
}

func (p *painter) stopPainting() {
	p.painting.Stop()
	if p.timer != nil {
		p.timer.Stop()
	}
}

func (p *painter) paint(chart *graphmap.Map, camera figure.Camera, routes, marks []figure.Shape) {
	key := layerKey{chart: chart, camera: camera}
	if chart.Tree != nil {
		key.turn = chart.Tree.Index(p.s.View().Lambda)
	}
	if !chart.SameStreets(p.wanted.chart) {
		if !chart.SamePlace(p.wanted.chart) {
			p.layer, p.overview = nil, nil
		}
		p.requestLayer(key, 0)
	} else if camera != p.wanted.camera || key.turn != p.wanted.turn {
		p.requestLayer(key, 120*time.Millisecond)
	}

	ground := figure.Paper
	if chart.Places != nil {
		ground = figure.Land
	}
	p.screen.reset(camera.Size, ground)
	view := figure.Rect{Max: camera.Size}
	if p.layer != nil {
		at := camera.Frame(p.layer.camera)
		if p.overview != p.layer && (!at.Contains(view.Min) || !at.Contains(view.Max)) {
			p.screen.copy(p.overview.canvas, camera.Frame(p.overview.camera))
		}
		p.screen.copy(p.layer.canvas, at)
		if p.layer.tree != nil && chart.SameStreets(p.layer.chart) {
			p.layer.turnTree(p.s.Focus().Parents)
			p.screen.copy(p.layer.tree, at)
		}
	}
	p.screen.paint(routes)
	if p.layer != nil && p.layer.names != nil {
		p.screen.copy(p.layer.names, camera.Frame(p.layer.camera))
	}
	p.screen.paint(marks)
}

// turnTree rubs out the edges that have left the tree, and paints those that have joined it. That
// fits in a frame, as painting the whole tree would not. The nicks that it leaves where edges
// meet go with the next layer.
func (l *layer) turnTree(parents []int32) {
	const mostInAFrame = 5000
	var left, joined []int32
	for node, edge := range parents {
		if was := l.parents[node]; was != edge {
			left, joined = append(left, was), append(joined, edge)
		}
	}
	if len(left) == 0 || len(left) > mostInAFrame {
		return
	}
	copy(l.parents, parents)
	for shape := range l.chart.Branches(l.camera, left) {
		l.tree.erase(shape)
	}
	for shape := range l.chart.Branches(l.camera, joined) {
		l.tree.paint([]figure.Shape{shape})
	}
}

// requestLayer has a layer painted, unless another is requested within the delay.
func (p *painter) requestLayer(key layerKey, delay time.Duration) {
	p.stopPainting()
	p.wanted = key
	p.timer = time.AfterFunc(delay, func() {
		p.ctx.Dispatch(func(app.Context) {
			if p.wanted == key && key.chart.Tree == p.s.Tree() {
				parents := slices.Clone(p.s.Focus().Parents)
				p.s.Start(&p.painting, "", func(ctx context.Context) (func(), error) { return p.paintLayer(ctx, key, parents) })
			}
		})
	})
}

func (p *painter) paintLayer(ctx context.Context, key layerKey, parents []int32) (func(), error) {
	job.Yield(ctx) // the frame that asked for the layer comes first
	next := &layer{layerKey: key, parents: parents}
	// paint reports whether the job may go on.
	paint := func(onto **canvas, ground figure.Ink, shapes ...figure.Shape) bool {
		if *onto == nil {
			*onto = newOffscreenCanvas(ground == figure.None)
			(*onto).reset(key.camera.Size, ground)
		}
		(*onto).paint(shapes)
		(*onto).flush()
		return pause.Check(ctx) == nil
	}
	paint(&next.canvas, figure.Paper)
	key.chart.Streets(key.camera)(func(shapes []figure.Shape) bool { return paint(&next.canvas, figure.Paper, shapes...) })
	key.chart.Branches(key.camera, parents)(func(shape figure.Shape) bool { return paint(&next.tree, figure.None, shape) })
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	slices.Chunk(key.chart.Names(key.camera), 10)(func(names []figure.Shape) bool { return paint(&next.names, figure.None, names...) })
	return func() {
		if p.layer = next; p.overview == nil || !key.chart.SameStreets(p.overview.chart) || key.camera.Scale.Y < p.overview.camera.Scale.Y {
			p.overview = next
		}
	}, nil
}
