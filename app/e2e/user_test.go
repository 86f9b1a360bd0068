package e2e

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
	"github.com/lerpath/lerpath/app/shareddata"
)

// A user is someone at the page, who knows its controls by their public names.
type user struct {
	*browser.Page
	tb testing.TB
}

// arrive opens the page in a private window, which has no clipboard of its own.
func arrive(tb testing.TB) user { return follow(tb, home(tb)) }

// follow opens an address in a private window.
func follow(tb testing.TB, address string) user { return start(tb, shared.New, address, "") }

// noWorker saves a window from copying the site for use offline. The hosting tests cover that.
const noWorker = "delete Navigator.prototype.serviceWorker;"

// arriveWith is arrive in a browser that a script has changed.
func arriveWith(tb testing.TB, script string) user {
	return start(tb, shared.New, home(tb), script)
}

// arriveAlone opens the page in a browser of its own, for the clipboard, downloads
// and measurements. The script may be empty.
func arriveAlone(tb testing.TB, script string) user {
	return start(tb, browser.New, home(tb), script)
}

// start makes the page after its server, so that the page is closed first: a late
// request to a closed server would fail the test.
func start(tb testing.TB, newPage func(testing.TB) *browser.Page, address, script string) user {
	tb.Helper()
	p := newPage(tb)
	p.BeforeLoad(noWorker + script)
	p.Go(address)
	return user{started(p), tb}
}

func (u user) text() browser.Element   { return u.Role("textbox", "Graph text") }
func (u user) table() browser.Element  { return u.Role("table", "Shortest paths") }
func (u user) slider() browser.Element { return u.Role("slider", "λ") }
func (u user) lambda() browser.Element { return u.Role("textbox", "Exact blend") }
func (u user) stage() browser.Element  { return u.CSS(".graph .stage") }
func (u user) winner() browser.Element { return u.table().CSS(`tr[aria-current="true"]`) }

func (u user) click(button string) {
	u.tb.Helper()
	u.Role("button", button).Click()
	u.Settle()
}

func (u user) example(title string) {
	u.tb.Helper()
	u.click("Examples")
	u.click(title)
}

// generate makes a graph of a family, whose size goes by the given name.
func (u user) generate(family, sizeName, size string) {
	u.tb.Helper()
	u.click("Examples")
	u.Role("spinbutton", family+" "+sizeName).Fill(size)
	u.click(family)
}

func (u user) openFiles(files ...string) {
	u.tb.Helper()
	u.CSS(`.bar input[type="file"]`).Choose(files...)
}

// openData opens files of the shared data, and waits for their size to show.
func (u user) openData(size string, names ...string) {
	u.tb.Helper()
	files := make([]string, len(names))
	for i, name := range names {
		files[i] = shareddata.Path(u.tb, name)
	}
	u.openFiles(files...)
	u.says(size)
}

func (u user) ask(source, target string) {
	u.tb.Helper()
	for _, end := range [...][2]string{{"Source", source}, {"Target", target}} {
		u.Role("combobox", end[0]).Fill(end[1])
		u.Press("Enter")
		u.Settle()
	}
}

// copyLink returns the link from the address, where copying puts it too.
func (u user) copyLink() string {
	u.tb.Helper()
	u.click("Copy link")
	u.WaitFor(`/Link copied|Copy the text/.test(document.querySelector(".toasts").textContent)`)
	return u.URL()
}

func (u user) says(text string) {
	u.tb.Helper()
	u.CSS("body").WaitText(text)
}

// label returns where some text stands on the drawing.
func (u user) label(text string) browser.Box {
	u.tb.Helper()
	const find = `(e, text) => [...e.querySelectorAll("text")].filter(t => t.textContent === text)
		.map(t => t.getBoundingClientRect()).map(b => ({X: b.x, Y: b.y, Width: b.width, Height: b.height}))`
	var boxes []browser.Box
	u.Wait("the label "+text, func() bool {
		boxes = browser.EvalOn[[]browser.Box](u.stage(), find, text)
		return len(boxes) > 0
	})
	return boxes[0]
}

func (u user) node(name string) browser.Point { return u.label(name).At(0.5, 0.5) }

// A row is what the table says exactly of a segment, in its cells' titles: from, to, cost0 and cost1.
type row [4]string

func (r row) String() string {
	var values []string
	for _, text := range r {
		if value, ok := new(big.Rat).SetString(text); ok {
			text = value.RatString()
		}
		values = append(values, text)
	}
	return strings.Join(values, " ")
}

func (u user) rows() []row {
	u.tb.Helper()
	var rows []row
	const titles = `e => [...e.querySelectorAll("tbody tr")].map(row => [...row.querySelectorAll("td[title]")].map(cell => cell.title))`
	for _, cells := range browser.EvalOn[[][]string](u.table(), titles) {
		interval := strings.Fields(cells[0])
		rows = append(rows, row{interval[0], interval[2], cells[1], cells[2]})
	}
	return rows
}

// sees waits until the table has just these rows.
func (u user) sees(want ...row) {
	u.tb.Helper()
	u.Wait(fmt.Sprint("the rows ", want), func() bool { return fmt.Sprint(u.rows()) == fmt.Sprint(want) })
}

// seesTheAnswer waits for the rows that the shared data gives for a query.
func (u user) seesTheAnswer(file, source, target string) {
	u.tb.Helper()
	for _, c := range shareddata.Cases(u.tb) {
		if c.Files[0] == file && c.Source == source && c.Target == target {
			var want []row
			for _, s := range c.Segments {
				want = append(want, row{s.From, s.To, s.Cost0, s.Cost1})
			}
			u.sees(want...)
			return
		}
	}
	u.tb.Fatalf("no case from %s to %s in %s", source, target, file)
}

// seesTheTableOf waits until the table reads as another user's does, word for word.
func (u user) seesTheTableOf(other user) {
	u.tb.Helper()
	want := fmt.Sprint(other.table().Rows())
	u.Wait("the table "+want, func() bool { return fmt.Sprint(u.table().Rows()) == want })
}

func (u user) hasText(want string) {
	u.tb.Helper()
	u.Wait(fmt.Sprintf("the graph text %q", want), func() bool { return u.text().Value() == want })
}

// threeRoutes is a graph with the rows threeRows.
const threeRoutes = "s a 1 5\na t 1 5\ns b 2 2\nb t 2 2\ns t 9 1\n"

var threeRows = []row{{"0", "1/4", "2", "10"}, {"1/4", "5/8", "4", "4"}, {"5/8", "1", "9", "1"}}
