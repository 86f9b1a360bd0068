package e2e

import (
	"os/exec"
	"strings"
	"testing"
)

func (u user) export(item string) string {
	u.tb.Helper()
	u.click("Export")
	what, _, _ := strings.Cut(item, " as ")
	u.click("Export " + what)
	_, data := u.Download(func() { u.click(item) })
	return string(data)
}

func TestResultsAreTheBytesOfTheCommand(t *testing.T) {
	t.Parallel()
	u := arriveAlone(t, "")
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
