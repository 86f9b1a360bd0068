package graphio_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/graphio"
)

func ExampleOpen() {
	ctx := context.Background()
	const table = "Von;Nach;Mittel;Minuten;Preis\nAarau;Bern;Zug;40;30,00 €\nAarau;Bern;Bus;95;12,50 €\n"
	in, err := graphio.Open(ctx, graphio.File{Name: "trips.csv", Data: []byte(table)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("#", in.Format, "with the weights", in.Columns[in.Guess.W0].Name, "and", in.Columns[in.Guess.W1].Name)

	options := in.Guess
	options.TwoWay = true
	network, _, err := in.Read(ctx, options)
	if err != nil {
		log.Fatal(err)
	}
	if err := graphio.WriteText(os.Stdout, network); err != nil {
		log.Fatal(err)
	}
	// Output:
	// # CSV with the weights Minuten and Preis
	// weights: Minuten Preis
	// Aarau <-> Bern 40 30
	// Aarau <-> Bern 95 12.5
}

func ExampleReadText() {
	ctx := context.Background()
	network, err := graphio.ReadText(ctx, "source: s\ntarget: t\ns t 1 3\ns t 2 1")
	if err != nil {
		log.Fatal(err)
	}
	envelope, err := solver.Solve(ctx, network.Graph, network.Source, network.Target)
	if err != nil {
		log.Fatal(err)
	}
	if err := graphio.WriteResultCSV(os.Stdout, network, envelope); err != nil {
		log.Fatal(err)
	}
	// Output:
	// from,to,cost0,cost1,path,edges,from_decimal,to_decimal,cost0_decimal,cost1_decimal
	// 0,1/3,1,3,s t,0,0,0.3333333333333333,1,3
	// 1/3,1,2,1,s t,1,0.3333333333333333,1,2,1
}
