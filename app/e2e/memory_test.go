package e2e

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"
	"time"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/e2e/browser"
)

// In a page that starts with exposeMemory, megabytes is the size of WebAssembly's memory.
const (
	exposeMemory = `const instantiate = WebAssembly.instantiateStreaming;
		WebAssembly.instantiateStreaming = async (...args) => window.program = await instantiate(...args)`
	megabytes = "program.instance.exports.mem.buffer.byteLength / 1e6"
)

// BenchmarkPageMemory opens a million edges, with positions, in the real page.
// It reports the size of WebAssembly's memory after the first answer, and after
// each of two hundreds of further queries.
func BenchmarkPageMemory(b *testing.B) {
	text, err := millionEdges(b).GraphText()
	if err != nil {
		b.Fatal(err)
	}
	u, report := openMillionEdges(b, "grid.txt", []byte(text))
	u.answered()
	report("MB-after-1")
	for query := 1; query <= 200; query++ {
		u.setEnd("#target", query*104_729%250_000)
		if u.answered(); query%100 == 0 {
			report("MB-after-" + strconv.Itoa(query+1))
		}
	}
}

// BenchmarkFormulaMemory opens a million edges as a table of seven columns. It reports
// the size of WebAssembly's memory after the first answer, and after each of some formulas.
func BenchmarkFormulaMemory(b *testing.B) {
	g, random := millionEdges(b).Network.Graph, rand.New(rand.NewPCG(1, 2))
	table := []byte("from,to,length,time,speed,toll,mode\n")
	for i := range g.NumEdges() {
		e, mode := g.Edge(i), []string{"bus", "tram", "train"}[random.IntN(3)]
		table = fmt.Appendf(table, "%d,%d,%v,%v,%d,%.2f,%s\n", e.From, e.To, e.W0, e.W1, 10+random.IntN(120), 5*random.Float64(), mode)
	}
	u, report := openMillionEdges(b, "grid.csv", table)
	u.setEnd("#source", 0)
	u.setEnd("#target", g.NumNodes()-1)
	u.answered()
	report("MB-open")
	u.click("Change the columns")
	for i, formula := range []string{"time + 100 * toll", "length / speed * 60", "time * speed", "max(time, speed)", "time + speed"} {
		u.Role("combobox", "Second weight").Fill(formula)
		u.Press("Enter")
		u.CSS(".routes:not(.stale)").WaitText(formula)
		u.answered()
		report(fmt.Sprintf("MB-formula-%d", i+1))
	}
}

// BenchmarkFrontMemory finds the whole front of a 300 × 300 grid whose weights are uniform in
// 1…1000. It reports the size of WebAssembly's memory after that, and the longest task on the way.
func BenchmarkFrontMemory(b *testing.B) {
	const side = 300
	random := rand.New(rand.NewPCG(1, 2))
	text := fmt.Appendf(nil, "source: 0\ntarget: %d\n", side*side-1)
	join := func(u, v int) {
		for range 2 {
			text = fmt.Appendf(text, "%d %d %d %d\n", u, v, 1+random.IntN(1000), 1+random.IntN(1000))
			u, v = v, u
		}
	}
	for node := range side * side {
		if node%side > 0 {
			join(node-1, node)
		}
		if node >= side {
			join(node-side, node)
		}
	}
	u := arriveAlone(b, exposeMemory)
	u.Patience = 5 * time.Minute
	u.openFiles(writeTemporary(b, "grid.txt", text))
	u.says("358,800 edges")
	u.answered()
	u.Role("tab", "Trade-off").Click()
	u.Run(watchTasks)
	start := time.Now()
	u.says("routes that no blend chooses")
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(time.Since(start).Seconds(), "s")
	b.ReportMetric(browser.Eval[float64](u.Page, megabytes), "MB")
	b.ReportMetric(browser.Eval[float64](u.Page, "longest"), "longest-ms")
}

func millionEdges(b *testing.B) document.Document {
	grid, err := document.Recipe{Family: document.GridFamily, Size: 500, Seed: 1}.Make(b.Context())
	if err != nil {
		b.Fatal(err)
	}
	return grid
}

// openMillionEdges also returns a function that reports the size of WebAssembly's memory.
func openMillionEdges(b *testing.B, name string, data []byte) (u user, report func(unit string)) {
	u = arriveAlone(b, exposeMemory)
	u.openFiles(writeTemporary(b, name, data))
	u.says("998,000 edges")
	b.ReportMetric(0, "ns/op")
	return u, func(unit string) {
		b.ReportMetric(browser.Eval[float64](u.Page, megabytes), unit)
	}
}

func (u user) setEnd(field string, node int) {
	u.CSS(field).Fill(strconv.Itoa(node))
	u.Press("Enter")
	u.Settle()
}

func (u user) answered() { u.CSS(".routes:not(.stale) tr.winning").Wait() }
