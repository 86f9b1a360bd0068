package e2e

import (
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

func TestPasteSlideCopyAndReopen(t *testing.T) {
	t.Parallel()
	u := arriveAlone(t, "")
	u.table().WaitText("Home → Station → Harbour → Island")
	entries := browser.Eval[int](u.Page, "history.length")
	u.text().Press("Control+a")
	u.Paste(threeRoutes)
	u.sees(threeRows...)
	u.says("Route 2 takes 2 more in w0 than route 1 and saves 6 in w1. It wins once 1 unit of w1 is worth 0.333 units of w0.")

	track := u.slider().Box()
	u.Drag(track.At(0.5, 0.6), track.At(0.8, 0.6))
	u.winner().WaitText("s → t")
	u.Role("tab", "Trade-off").Click()
	link := u.copyLink()
	if now := browser.Eval[int](u.Page, "history.length"); now != entries || link != u.Clipboard() {
		t.Errorf("the history grew from %d to %d, or the address %s is not the link %s", entries, now, link, u.Clipboard())
	}

	friend := follow(t, link)
	friend.seesTheTableOf(u)
	friend.hasText(threeRoutes)
	if got, want := friend.lambda().Value(), u.lambda().Value(); got != want || friend.Role("tab", "Trade-off").Attr("aria-selected") != "true" {
		t.Errorf("λ is %s and not %s, or another tab is open", got, want)
	}
}

func TestAnotherLinkOpensInTheSameTab(t *testing.T) {
	t.Parallel()
	u := arriveAlone(t, "")
	first := u.copyLink()
	u.text().Fill(threeRoutes)
	u.sees(threeRows...)

	u.Go(first[:len(first)-7])
	u.Role("alert", "").WaitText("damaged")
	u.Go(strings.Split(first, "#")[0] + "#kwkAxAA") // [9, 0, ""]
	u.Role("alert", "").WaitText("newer version")
	u.sees(threeRows...)

	u.Go(first)
	u.table().WaitText("Home → Airport → Island")
	u.click("Undo")
	u.hasText(threeRoutes)

	u.text().Focus()
	u.Paste(first)
	u.table().WaitText("Home → Airport → Island")
}

func TestADamagedLinkShowsNoExample(t *testing.T) {
	t.Parallel()
	u := follow(t, home(t)+"#kwHO")
	u.Role("alert", "").WaitText("damaged")
	u.sees()
	if !strings.HasSuffix(u.URL(), "#kwHO") {
		t.Errorf("the address became %s", u.URL())
	}
}

func TestALinkToAnImpossibleGraphLeavesTheOpenOne(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.text().Fill(threeRoutes)
	u.Go(strings.Split(u.URL(), "#")[0] + "#kwHO4eguYcQUmJQCpGdyaWTNAfUBoKChMAAAwsI") // a grid of side 501
	u.Role("alert", "").WaitText("from 2 to 500")
	u.sees(threeRows...)
	u.text().Fill(threeRoutes + "# mended")
	u.CSS(".band.failed").WaitCount(0)
}

func TestALinkHasTheFormulaThatIsStillInItsField(t *testing.T) {
	t.Parallel()
	u := arriveAlone(t, "")
	u.openData("39,018 edges", "tntp/ChicagoRegional_net.tntp")
	u.click("Change the columns")
	u.Role("combobox", "Second weight").Fill("1 / capacity")
	u.copyLink()
	link := u.Clipboard()
	u.says("rounded to 15 digits")
	follow(t, link).table().WaitText("1 / capacity")

	u.Wait("the address", func() bool { return u.URL() == link })
	second := user{started(u.NewTab(link)), t}
	second.says("39,018 edges")
	second.says("Others see an excerpt")
}
