package e2e

import (
	"math"
	"os"
	"os/exec"
	"slices"
	"testing"
	"time"

	"github.com/lerpath/lerpath/app/e2e/browser"
	"github.com/lerpath/lerpath/app/shareddata"
	"github.com/lerpath/lerpath/solver/graphio/osmtest"
)

// An opening is what it took to open an extract in a fresh browser.
type opening struct {
	// Took runs from the file being chosen to the frame after the first that has
	// the map and a winning route, in milliseconds.
	Took float64
	// Longest is the longest task, up to the town being stored.
	Longest   float64
	Megabytes float64
}

func openExtract(b *testing.B, file string) opening {
	u := arriveAlone(b, exposeMemory)
	u.Patience = 5 * time.Minute
	u.Viewport(1440, 900, 1)
	u.answered()
	u.Run(watchTasks)
	u.Run(`addEventListener("change", () => window.chosen = performance.now(), true);
		window.drawn = new Promise(resolve => new MutationObserver(() => {
			if (document.querySelector(".credit") && document.querySelector(".routes:not(.stale) tr.winning"))
				requestAnimationFrame(() => requestAnimationFrame(() => resolve(window.took ??= performance.now() - chosen)));
		}).observe(document.body, {childList: true, subtree: true, attributes: true})); 0`)
	u.openFiles(file)
	u.WaitFor("window.took")
	u.Run("new Promise(resolve => setTimeout(resolve, 1000 + took))") // for the work that follows an answer
	o := browser.Eval[opening](u.Page, "({Took: took, Longest: longest, Megabytes: "+megabytes+"})")
	u.waitForStreets()
	u.Go("about:blank")
	return o
}

// BenchmarkTown opens Porto, and Porto repeated 25 times, in the real page. Porto's figures are the
// middle of five runs, and are set against osmium's best time to decode the file alone.
func BenchmarkTown(b *testing.B) {
	const rounds, copies = 5, 25
	file := shareddata.Path(b, porto)
	if _, err := exec.LookPath("osmium"); err != nil {
		b.Skip("install osmium-tool to compare with it")
	}
	sources(b)
	osmium := math.Inf(1)
	for range rounds { // before any browser runs beside it
		start := time.Now()
		if err := exec.Command("osmium", "fileinfo", "-e", file).Run(); err != nil {
			b.Fatal(err)
		}
		osmium = min(osmium, time.Since(start).Seconds()*1e3)
	}
	var took, longest []float64
	for range rounds {
		o := openExtract(b, file)
		took, longest = append(took, o.Took), append(longest, o.Longest)
	}
	slices.Sort(took)
	slices.Sort(longest)

	data, err := os.ReadFile(file)
	if err != nil {
		b.Fatal(err)
	}
	if data, err = osmtest.Repeat(data, copies); err != nil {
		b.Fatal(err)
	}
	city := openExtract(b, writeTemporary(b, "city.osm.pbf", data))

	b.ReportMetric(0, "ns/op")
	b.ReportMetric(took[rounds/2], "ms")
	b.ReportMetric(took[rounds/2]/osmium, "x-osmium")
	b.ReportMetric(longest[rounds/2], "longest-ms")
	b.ReportMetric(city.Took/took[rounds/2], "city-x-porto")
	b.ReportMetric(city.Longest, "city-longest-ms")
	b.ReportMetric(city.Megabytes, "city-MB")
}
