package main

import (
	"fmt"
	"time"

	"github.com/lerpath/lerpath/app/bench/race"
)

// Targets, by course.
var (
	mostDijkstras   = map[string]float64{race.Roads: 1.5, race.Random: 18, race.Opposed: 40}
	leastOverNgraph = map[string]float64{race.Roads: 15, race.Opposed: 60}
	mostStretchMs   = map[string]float64{race.Roads: 10}
)

// Targets on every course that measures them.
const (
	mostForLongWeights = 1.5
	leastOverPaper     = 1
	mostMegabytes      = 300
)

func report(r race.Result, inBrowser bool) {
	segments := fmt.Sprint(r.LeastSegments)
	if r.MostSegments > r.LeastSegments {
		segments += fmt.Sprint(" to ", r.MostSegments)
	}
	fmt.Printf("\n%s: %d nodes, %d edges, k = %s\n", r.Course, r.Nodes, r.Edges, segments)
	if r.Course == race.Million {
		reportMemory(r)
		return
	}
	for _, name := range race.Entrants {
		if took, ok := r.Times[name]; ok {
			row(name, milliseconds(took), "ms", verdict(r, name))
		}
	}
	if limit, ok := mostStretchMs[r.Course]; ok && inBrowser {
		row("first query of the page", milliseconds(r.First), "ms", "")
		for _, s := range r.Stretches {
			ms := milliseconds(s.Longest)
			row("longest stretch, "+s.During, ms, "ms", atMost(ms, limit))
		}
	}
}

// verdict compares an entrant with the one that it is measured against.
func verdict(r race.Result, name string) string {
	over := func(unit string) float64 { return float64(r.Times[name]) / float64(r.Times[unit]) }
	switch name {
	case race.Plain:
		return ""
	case race.Corridor:
		return fmt.Sprintf("%8.2f × plain     %s", over(race.Plain), atMost(over(race.Plain), mostDijkstras[r.Course]))
	case race.Cold:
		return fmt.Sprintf("%8.2f × plain", over(race.Plain))
	}
	ratio, target := over(race.Corridor), ""
	switch name {
	case race.Long:
		target = atMost(ratio, mostForLongWeights)
	case race.Paper:
		target = atLeast(ratio, leastOverPaper)
	case race.Ngraph:
		target = atLeast(ratio, leastOverNgraph[r.Course])
	}
	return fmt.Sprintf("%8.2f × corridor  %s", ratio, target)
}

func reportMemory(r race.Result) {
	megabytes := func(bytes int) float64 { return float64(bytes) / 1e6 }
	m := r.Memory
	row("reading", milliseconds(r.Reading), "ms", "")
	row("first query", milliseconds(r.First), "ms", "")
	row("memory by then", megabytes(m.Solved), "MB", atMost(megabytes(m.Solved), mostMegabytes))
	row(fmt.Sprintf("growth in %d queries", race.FurtherQueries), megabytes(m.Later-m.Solved), "MB", judge(m.Later == m.Solved, "none"))
	row("of that, the heap", megabytes(m.HeapGrowth), "MB", "")
}

func row(name string, figure float64, unit, remark string) {
	fmt.Printf("  %-26s %10.3f %s  %s\n", name, figure, unit, remark)
}

func milliseconds(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

// atMost and atLeast take a limit of 0 to mean that there is no target.
func atMost(figure, limit float64) string {
	if limit == 0 {
		return ""
	}
	return judge(figure <= limit, fmt.Sprint("≤ ", limit))
}

func atLeast(figure, limit float64) string {
	if limit == 0 {
		return ""
	}
	return judge(figure >= limit, fmt.Sprint("≥ ", limit))
}

func judge(met bool, target string) string {
	if met {
		return "target " + target + ": met"
	}
	return "target " + target + ": MISSED"
}
