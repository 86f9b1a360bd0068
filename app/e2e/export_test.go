package e2e

import (
	"bytes"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func (u user) export(item string) string {
	u.tb.Helper()
	u.click("Export")
	_, data := u.Download(func() { u.click(item) })
	return string(data)
}

func TestResultsAreTheBytesOfTheCommand(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.openFiles(sample("trip.json"))
	u.says("5 nodes, 7 edges")
	u.ask("Aarau", "Genève")
	u.sees(sampleRows...)
	link := u.copyLink()
	for _, format := range []string{"CSV", "JSON"} {
		want, err := exec.Command("go", "run", "../cmd/lerpath", "solve", link, "--format", strings.ToLower(format)).Output()
		if got := u.export("Result as " + format); err != nil || got != string(want) {
			t.Errorf("the page saved\n%s\nand the command printed\n%s\n%v", got, want, err)
		}
	}
	if got := u.export("Result as GeoJSON"); strings.Count(got, "LineString") != len(sampleRows) {
		t.Errorf("GeoJSON: %s", got)
	}
}

func TestExportedGraphsOpenAgain(t *testing.T) {
	t.Parallel()
	const awkward = "source: =1+1\ntarget: \\input\n=1+1 <b> 1 1/3\n<b> <-> \\input 1 9\n=1+1 50%_a&b 5 0\n50%_a&b \\input 1 1\n"
	u := arrive(t)
	for _, format := range []string{"text", "CSV", "GraphML"} {
		u.text().Fill(awkward)
		u.table().WaitText("50%_a&b")
		want := u.rows()
		file := filepath.Join(t.TempDir(), "graph")
		if err := os.WriteFile(file, []byte(u.export("Graph as "+format)), 0o600); err != nil {
			t.Fatal(err)
		}
		u.example("Empty canvas")
		u.sees()
		u.openFiles(file)
		u.table().WaitText("=1+1 → <b> → \\input")
		u.sees(want...)
	}
}

func TestFiguresCarryTheirLink(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	link := u.copyLink()
	for _, subject := range []string{"Drawing", "Envelope", "Trade-off"} {
		for _, format := range []string{"SVG", "TikZ"} {
			if got := u.export(subject + " as " + format); !strings.Contains(got, link) || !strings.Contains(got, "Harbour") {
				t.Errorf("%s as %s: %.300s", subject, format, got)
			}
		}
		picture, err := png.DecodeConfig(bytes.NewBufferString(u.export(subject + " as PNG")))
		if err != nil || picture.Width < 1500 {
			t.Errorf("%s as PNG is %d pixels wide, %v", subject, picture.Width, err)
		}
	}
}
