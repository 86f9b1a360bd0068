package solver_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/lerpath/lerpath/solver"
)

// trip has three ways from home to work, weighted in minutes and in price.
func trip() *solver.Graph {
	var b solver.Builder
	for _, e := range [][4]string{
		{"home", "work", "10", "30"},
		{"home", "station", "5", "0"},
		{"station", "work", "15", "7.5"},
		{"home", "work", "60", "0"},
	} {
		if err := b.AddEdge(e[0], e[1], e[2], e[3]); err != nil {
			log.Fatal(err)
		}
	}
	g, err := b.Build(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	return g
}

func ExampleSolve() {
	envelope, err := solver.Solve(context.Background(), trip(), "home", "work")
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range envelope.Segments {
		fmt.Printf("%s to %s: edges %v, %s minutes, price %s\n",
			s.From.RatString(), s.To.RatString(), s.Edges, solver.FormatRat(s.Cost0), solver.FormatRat(s.Cost1))
	}
	// Output:
	// 0 to 4/13: edges [0], 10 minutes, price 30
	// 4/13 to 16/19: edges [1 2], 20 minutes, price 7.5
	// 16/19 to 1: edges [3], 60 minutes, price 0
}

func ExampleEnvelope_At() {
	g := trip()
	envelope, err := solver.Solve(context.Background(), g, "home", "work")
	if err != nil {
		log.Fatal(err)
	}
	half := big.NewRat(1, 2)
	if segment, ok := envelope.At(half); ok {
		fmt.Println("by way of", g.Name(segment.Nodes[1]), "at cost", solver.FormatRat(segment.At(half)))
	}
	// Output: by way of station at cost 13.75
}

func ExampleSearch_trace() {
	g := trip()
	home, _ := g.Node("home")
	work, _ := g.Node("work")

	search := solver.NewSearch(g)
	search.Algorithm = solver.Paper
	search.Trace = func(step solver.Step) {
		if step.R != nil {
			fmt.Println("split", step.From, "to", step.To, "at", step.R)
		}
	}
	if _, err := search.Envelope(context.Background(), home, work); err != nil {
		log.Fatal(err)
	}
	// Output:
	// split 0/1 to 1/1 at 5/8
	// split 0/1 to 5/8 at 4/13
	// split 5/8 to 1/1 at 16/19
}

func ExampleParseWeight() {
	for _, text := range []string{"2.50", "1e-3", "2/6", "inf", "-1", "ten"} {
		if w, err := solver.ParseWeight(text); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(w)
		}
	}
	// Output:
	// 2.5
	// 0.001
	// 1/3
	// inf
	// "-1" is a negative weight
	// "ten" is not a number
}
