package e2e

import (
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

func TestOnlyANewcomerIsWelcomed(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	welcome := u.CSS(".welcome")
	welcome.WaitText("two costs")
	welcome.Role("button", "Time against toll*").Click()
	u.table().WaitText("by motorway")
	link := u.copyLink()
	welcome.Role("button", "A spreadsheet*").Click()
	u.says("freight.csv, read as CSV")
	welcome.WaitCount(0)

	friend := follow(t, link)
	friend.table().WaitText("by motorway")
	friend.CSS(".welcome").WaitCount(0)
}

func TestAPhoneShowsTheTwoCostsFirst(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	u.Phone(390, 664)
	costs := u.CSS(".costs")
	costs.WaitText("150 minutes and 85 EUR")
	if box := costs.Box(); box.Height == 0 || box.Y+box.Height > u.lambda().Box().Y || u.lambda().Box().Y > 664 {
		t.Errorf("the costs are at %v, and λ at %v", box, u.lambda().Box())
	}
}

func TestTheManualOpensWhileTheWorkerIsInCharge(t *testing.T) {
	t.Parallel()
	p := open(t, home(t))
	p.WaitFor("navigator.serviceWorker.ready.then(() => true)")
	p.Go(home(t))
	started(p)
	p.Go(browser.EvalOn[string](p.Role("link", "Manual"), "e => e.href"))
	p.Loading(func() { p.Role("link", "Formats").Click() })
	p.Role("heading", "Graph text").Wait()
	p.AuditBothSchemes()
}
