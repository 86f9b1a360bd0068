package state

import (
	"context"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/figure/drawing"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/solver"
)

// ShowAllTargets shows the tree from the source, or puts it away.
func (s *State) ShowAllTargets(all bool) {
	s.view.AllTargets = all
	s.update()
}

// Tree returns the tree on show, or nil.
func (s *State) Tree() *figure.Tree { return s.answers.tree.Value() }

type treeInputs struct {
	graph  *solver.Graph
	source int
}

func findTree(ctx context.Context, in treeInputs) (*figure.Tree, error) {
	search := solver.NewSearch(in.graph)
	search.Progress = job.Progress(ctx)
	tree, err := search.TreeFrom(ctx, in.source)
	if err != nil {
		return nil, err
	}
	return figure.NewTree(tree, in.graph.NumNodes()), nil
}

type parentsInputs struct {
	tree *figure.Tree
	// index tells the tree at λ from the tree at any other.
	index int
}

// parents returns each node's edge in the tree at λ, or nil. The next λ overwrites them.
func (s *State) parents() []int32 {
	tree := s.Tree()
	if tree == nil {
		s.answers.parents = job.Memo[parentsInputs, []int32]{}
		return nil
	}
	buffer := s.answers.parents.Latest()
	return s.answers.parents.Of(parentsInputs{tree, tree.Index(s.view.Lambda)}, func(parentsInputs) []int32 { return tree.ParentEdges(s.view.Lambda, buffer) })
}

// PointAt shows a node's routes and envelope in place of the target's, while all targets are on
// show. With -1 it goes back to the node that is selected, or else to the target.
func (s *State) PointAt(node int) {
	if part := s.Selected(); node < 0 && part.Kind == drawing.NodePart {
		node = part.Index
	}
	if target, _ := s.shown.EndNode(document.Target); node == target || s.question.walk != nil || s.Solving() {
		node = -1
	}
	s.question.pointed = node
	s.update()
}

// Pointing reports whether the answer on show is another node's than the target's.
func (s *State) Pointing() bool {
	pointed := s.answers.pointed.Latest()
	return pointed.Result != nil || pointed.Why != ""
}

type pointedInputs struct {
	problem *document.Document
	tree    *figure.Tree
	node    int
}

func findPointed(ctx context.Context, in pointedInputs) (Answer, error) {
	envelope, err := in.tree.Envelope(ctx, in.node)
	if err != nil {
		return Answer{}, err
	}
	return newAnswer(ctx, *in.problem, in.tree.Root(), in.node, envelope)
}
