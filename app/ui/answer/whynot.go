package answer

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/ui/dom"
	"github.com/lerpath/lerpath/app/ui/widget"
)

func (t *routeTable) startAsking() {
	t.s.StartAsking()
	stage := app.Window().Get("document").Call("querySelector", ".graph .stage")
	stage.Call("focus")
	stage.Get("parentElement").Call("scrollIntoView", dom.Object("block", "nearest"))
}

// verdict shows the traced route and what became of it.
func (t *routeTable) verdict() app.UI {
	w, result := t.s.WhyNot(), t.s.Answer().Result
	text := "Trace it on the graph, from the source to the target."
	if w.Judged != nil {
		text = fmt.Sprintf("It takes %s and %s. %s",
			result.Quantities[0].Tell(w.Walk.Cost0), result.Quantities[1].Tell(w.Walk.Cost1), w.Judged.Verdict)
	}
	return app.Elem("div").Class("verdict").Body(
		app.Elem("div").Role("status").Body(
			app.Elem("p").Body(app.Elem("span").Class("dash"), app.Text("Your route: "+result.Spell(*w.Walk))),
			app.Elem("p").Class("muted").Text(text),
		),
		widget.Button("Step back", t.s.StepBack).Class("outlined").Attr("aria-label", "Step back on your route").Hidden(len(w.Walk.Edges) == 0),
	)
}

// revealVerdict scrolls the page to the verdict, where that is out of sight.
func revealVerdict() {
	if verdict := app.Window().Get("document").Call("querySelector", ".verdict"); verdict.Truthy() {
		verdict.Call("scrollIntoView", dom.Object("block", "nearest"))
	}
}
