package e2e

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

// triangle is drawn where its lines say.
const triangle = "s a 70 5\na t 2 6\nnode: s 0 0\nnode: a 50 40\nnode: t 100 0\n"

func TestASwipeOverTheDrawingScrollsAPhone(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.Phone(390, 664)
	u.text().Fill(triangle)
	for _, over := range []string{"a", "70 | 5", ""} {
		u.Run("scrollTo(0, 0)")
		u.Settle()
		from := u.stage().Box().At(0.5, 0.8)
		if over != "" {
			from = u.node(over)
		}
		u.Swipe(from, from.Add(6, -110))
		u.WaitFor("scrollY > 40")
		u.hasText(triangle)
		u.WaitFor("new Promise(done => { const y = scrollY; setTimeout(() => done(scrollY === y), 100) })")
	}
}

func TestAMistypedLineIsRepairedWithOnePress(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	const rest = "\na t 1 1\n"
	for _, line := range []string{"s -> a: 1, 6", "s --> a 1 6", "s <--> a 1 6", "s, a 1 6", "(s, a): 1, 6", "s-a 1 6", "s a (1,6)", "s a 1|6"} {
		u.text().Fill(line + rest)
		u.click("Change it to *")
		u.sees(row{"0", "1", "2", "7"})
		u.CSS(".slip, .repair, .side .error").WaitCount(0)
	}
	u.text().Fill("My trip to work")
	u.Press("Enter")
	u.Type("s t 1 2")
	u.says(`names the weights "to" and "work"`)
	u.click("Change it to *")
	u.CSS(".caption").WaitText("My trip to work")
}

func TestNamesThatLookAlikeAreRemarkedOn(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill("s A 1 1\na t 1 1\n")
	u.says(`"A" and "a" are two nodes`)
	u.text().Fill("s a 1 1\na, t 1 1\n")
	u.says(`has a node named "a,"`)
	u.openFiles(writeTemporary(t, "wide.csv", []byte("from,to,km,min\nTokyo,Ueno,1,2\nＵｅｎｏ,Omiya,3,4\n")))
	u.says(`"Ueno" and "Ｕｅｎｏ"`)
}

func TestAPastedTextKeepsAllItsLines(t *testing.T) {
	t.Parallel()
	const text = "# Mine\nfrom to minutes price\ntarget: a\ns a 1 5 by bus\na t 1 5 # slow\n"
	u := arriveAlone(t, "")
	u.text().Press("Control+a")
	u.Paste(text)
	u.sees(row{"0", "1", "1", "5"})
	u.hasText(text)
	u.example("Empty canvas")
	u.Paste(text)
	u.hasText(text)
}

func TestTheTargetFollowsTheTyping(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	for _, names := range [][4]string{{"S", "A", "B", "T"}, {"Start", "A", "B", "End"}, {"1", "2", "3", "4"}} {
		u.example("Empty canvas")
		u.text().Focus()
		for i := range 3 {
			u.Type(names[i] + " " + names[i+1] + " 1 2")
			u.Press("Enter")
		}
		u.table().WaitText(strings.Join(names[:], " → "))
	}
}

func TestUndoInTheTextAndInAFreshField(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill(triangle)
	u.stage().Focus()
	u.text().Press("Control+Home", "End")
	u.Type("9")
	u.Press("Control+z")
	u.hasText(triangle)
	u.Type("1")
	u.text().WaitText("s a 70 51\n")

	u.Hover(u.node("s"))
	u.Drag(u.handle(), u.node("t"))
	u.Wait("the weight's field", func() bool { return u.Focused().Attr("aria-label") == "w0" })
	u.Press("Control+z")
	u.hasText(strings.Replace(triangle, "70 5", "70 51", 1))
}

func TestACommaThatMayMeanTwoThingsIsAskedAbout(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill(triangle)
	u.Click(u.label("70 | 5").At(0.1, 0.5))
	u.Wait("the weight's field", func() bool { return u.Focused().Attr("aria-label") == "w0" })
	u.Type("3,4")
	u.Press("Enter")
	u.click("3 and 4")
	u.text().WaitText("s a 3 4\n")

	u.Role("textbox", "Rate").Fill("1,500")
	u.Press("Enter")
	u.Role("alert", "").WaitText("type 1500 or 1.500")
}

func TestANodeDroppedOnAnotherAndANameTypedOverOne(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill(triangle)
	u.Drag(u.node("s"), u.node("t"))
	u.typeWeights("9", "1")
	joined := strings.Replace(triangle, "node: s", "s t 9 1\nnode: s", 1)
	u.hasText(joined)

	u.Click(u.node("a"))
	u.Settle()
	u.Type("street") // each of s, t, r and e is also a shortcut
	u.Role("textbox", "Name").WaitText("street")
	u.Press("Enter")
	u.hasText(strings.ReplaceAll(strings.ReplaceAll(joined, " a ", " street "), "\na ", "\nstreet "))
}

func TestAMisclickInWhyNotIsOneStepBack(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.Phone(390, 664)
	u.click("Why not this route?")
	for _, node := range []string{"Station", "Airport"} {
		u.Tap(u.node(node))
		u.says("Your route is at " + node)
	}
	u.AuditBothSchemes()
	u.Tap(u.Role("button", "Step back").Center())
	u.says("Your route is at Station")
	u.Tap(u.node("Island"))
	u.CSS(".verdict").WaitText("It takes")
	u.Wait("the verdict in view", func() bool {
		verdict := u.CSS(".verdict").Box()
		return verdict.Y >= 0 && verdict.Y+verdict.Height <= u.CSS("section.slider").Box().Y+1
	})
}

func TestAClickerGoesThroughThePresentedSteps(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.Viewport(1280, 720, 1)
	u.text().Fill(threeRoutes)
	u.Role("tab", "Steps").Click()
	u.says("step 1 of")
	u.click("Present")
	u.Press("ArrowRight")
	u.says("step 2 of")
	u.Press("PageDown")
	u.says("Their lines cross at r = 7/16")
	if plot := u.CSS(".plot").Box(); plot.Height < 380 || strings.Contains(browser.Eval[string](u.Page, "document.body.innerText"), "of 3 wins") {
		t.Errorf("the plot is %v high, or the slider's route is named under it", plot.Height)
	}
}
