package e2e

import (
	"image/png"
	"slices"
	"strings"
	"testing"

	"github.com/lerpath/lerpath/app/e2e/browser"
)

const washington = "roads/dc.txt"

func (u user) reload() {
	u.tb.Helper()
	u.Reload()
	started(u.Page)
}

func (u user) recent() browser.Element { return u.Role("dialog", "Recent graphs") }

func TestALargeGraphComesBackWholeAndBackReturnsToIt(t *testing.T) {
	t.Parallel()
	u := arrive(t)
	entries := browser.Eval[int](u.Page, "history.length")
	u.text().Fill(threeRoutes)
	u.openData("9,559 nodes", washington)
	u.ask("6143", "3159")
	u.lambda().Fill("1/3")
	u.Press("Enter")
	u.seesTheAnswer(washington, "6143", "3159")

	u.WaitFor(`dispatchEvent(new Event("beforeunload", {cancelable: true}))`) // it warns until the graph is written
	u.reload()
	u.says("9,559 nodes, 39,377 edges")
	u.seesTheAnswer(washington, "6143", "3159")
	u.lambda().WaitText("1/3")
	u.example("Ties and the slope rule")
	u.Run("history.back()")
	u.seesTheAnswer(washington, "6143", "3159")
	u.Run("history.back()")
	u.hasText(threeRoutes)
	if now := browser.Eval[int](u.Page, "history.length"); now != entries+2 || len(u.Dialogs()) > 0 {
		t.Errorf("the history grew from %d to %d, with the dialogs %v", entries, now, u.Dialogs())
	}
}

func TestRecentGraphsInTwoTabs(t *testing.T) {
	t.Parallel()
	u := arriveAlone(t, "")
	u.click("Recent graphs")
	u.recent().WaitText("Nothing yet")
	u.Press("Escape")
	u.openFiles(sample("trip.csv"))
	u.says("5 nodes, 7 edges")

	other := user{started(u.NewTab(strings.Split(u.URL(), "#")[0])), t}
	other.click("Recent graphs")
	other.click("trip.csv 5 nodes, 7 edges*")
	other.text().WaitText("Aarau")
	other.text().Press("Control+End")
	other.Type("# second tab")
	u.Front()
	u.text().Press("Control+End")
	u.Type("# first tab")
	u.reload()
	u.text().WaitText("# first tab")

	u.click("Columns…") // the file is kept too
	u.Role("combobox", "Second weight").Click()
	u.Role("listbox", "Columns").Role("option", "hops").Click()
	u.says("Your edits are kept")
	u.text().WaitText("# first tab")
	u.click("Recent graphs")
	u.recent().CSS("li").WaitCount(2)
	u.click("Rename trip.csv")
	u.Role("textbox", "Name").Fill("<b>Mine")
	u.Press("Enter")
	u.recent().WaitText("<b>Mine")
	u.Audit()
	u.click("trip.csv *")
	u.text().WaitText("# second tab")

	u.click("Recent graphs")
	u.click("Delete <b>Mine")
	u.click("Delete for good <b>Mine")
	u.recent().CSS("li").WaitCount(1)
	u.click("Clear all")
	u.click("Delete all for good")
	u.recent().WaitText("Nothing yet")
}

// likeSafari makes the 101st write to the address in 30 seconds an error of the
// page, and takes away the events that iOS does not send.
const likeSafari = `{
	const times = [];
	for (const method of ["pushState", "replaceState"]) {
		const write = history[method].bind(history);
		history[method] = (...args) => {
			if (times.push(Date.now()) > 100 && Date.now() - times.at(-101) < 30000) console.error("too many writes");
			write(...args);
		};
	}
	addEventListener("beforeunload", (e) => e.stopImmediatePropagation());
}`

func TestSteadyTypingSurvivesAReload(t *testing.T) {
	t.Parallel()
	u := arriveWith(t, likeSafari)
	u.text().Fill(threeRoutes)
	typed := "# " + strings.Repeat("abcdefghij", 12)
	u.Type(typed[:110])
	// As on a slow disk, the last writes are still queued when the page goes.
	u.Run(`new Promise(resolve => indexedDB.open("lerpath").onsuccess = ({target}) => {
		const store = target.result.transaction("library", "readwrite").objectStore("library");
		(function hold() { store.get("none").onsuccess = () => resolve(hold()) })()
	})`)
	u.Type(typed[110:])
	u.reload()
	u.hasText(threeRoutes + typed)
}

func TestWithoutStorageThePageSaysSoOnce(t *testing.T) {
	t.Parallel()
	for cause, script := range map[string]string{
		"turned off": `Object.defineProperty(window, "indexedDB", {get() { throw new DOMException("denied", "SecurityError") }})`,
		"full":       `IDBObjectStore.prototype.put = () => { throw new DOMException("The quota has been exceeded.", "QuotaExceededError") }`,
	} {
		u := arriveWith(t, script)
		u.text().Fill(threeRoutes)
		u.says("cannot keep graphs in this browser: its storage is " + cause)
		u.sees(threeRows...)
		u.click("Dismiss this note")
		u.openFiles(sample("trip.csv"))
		u.says("5 nodes, 7 edges")
		u.Run("history.back()")
		u.hasText(threeRoutes)
		if text := u.CSS(".notices").Text(); strings.Contains(text, "cannot keep") {
			t.Errorf("the page says again: %s", text)
		}
		if cause == "full" { // a large graph with new ends is then in no file and no link
			u.openData("9,559 nodes", washington)
			u.ask("6143", "3159")
			if u.Reload(); !slices.Contains(u.Dialogs(), "beforeunload") {
				t.Error("no warning before leaving")
			}
		}
	}
}

func TestAnOlderSafariHasMenusAndPNG(t *testing.T) {
	t.Parallel()
	u := arriveAlone(t, `delete window.OffscreenCanvas;
		for (const name of ["popover", "showPopover", "hidePopover", "togglePopover"]) delete HTMLElement.prototype[name]`)
	u.click("Examples")
	u.Press("Escape")
	u.Role("button", "Empty canvas").WaitCount(0)
	u.click("Export")
	u.Click(u.CSS(".caption").Box().At(0.5, 0.5))
	u.Role("button", "Copy embed code").WaitCount(0)
	for _, subject := range []string{"Drawing", "Envelope", "Trade-off"} {
		picture, err := png.DecodeConfig(strings.NewReader(u.export(subject + " as PNG")))
		if err != nil || picture.Width < 1500 {
			t.Errorf("%s as PNG is %d pixels wide, %v", subject, picture.Width, err)
		}
	}

	// An exception in a job, and one in a handler, each leave the page running.
	u.Run(`HTMLCanvasElement.prototype.toBlob = () => { throw new Error("no canvas") };
		HTMLDialogElement.prototype.showModal = () => { throw new Error("no dialog") }`)
	u.click("Export")
	u.click("Export Drawing")
	u.click("Drawing as PNG")
	u.Role("alert", "").WaitText("no canvas")
	u.click("Help and shortcuts")
	u.Role("alert", "").WaitText("no dialog")
	u.text().Fill(threeRoutes)
	u.sees(threeRows...)
}
