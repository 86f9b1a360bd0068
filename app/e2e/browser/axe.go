package browser

import (
	"os"
	"path/filepath"
	"runtime"
)

// Audit fails the test for each accessibility rule of axe-core that the page
// now breaks. Without axe-core it skips the rest of the test.
func (p *Page) Audit() {
	p.tb.Helper()
	_, here, _, _ := runtime.Caller(0)
	axe, err := os.ReadFile(filepath.Join(filepath.Dir(here), "../../../bin/node_modules/axe-core/axe.min.js"))
	if err != nil {
		Lacking(p.tb, `found no axe-core: "make axe" installs it, with npm`)
	}
	p.Run(string(axe))
	violations := Eval[[]string](p, `axe.run({preload: false}).then(result => result.violations.flatMap(rule =>
		rule.nodes.map(node => rule.id + " at " + node.target + ": " + node.failureSummary)))`)
	for _, violation := range violations {
		p.tb.Errorf("axe-core: %s", violation)
	}
}
