package e2e

import (
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/e2e/browser"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/app/site"
	"github.com/lerpath/lerpath/solver"
)

// crossing has two routes, and the bridge wins from λ = 3/7.
const crossing = "source: west\ntarget: east\nwest ferry 1 5\nferry east 0 0\nwest bridge 4 1\nbridge east 0 0\n"

// fragment returns the end of a link to crossing.
func fragment(t *testing.T) string {
	t.Helper()
	packed, err := link.Pack(t.Context(), document.FromText(t.Context(), crossing), solver.Envelope{})
	if err != nil {
		t.Fatal(err)
	}
	return "#" + packed.Fragment(link.View{})
}

// showsTheLink waits until the page has solved crossing.
func showsTheLink(p *browser.Page) {
	p.Role("table", "Shortest paths").WaitText("3/7")
}

// host is a server on which one site can take the place of another.
type host struct {
	*httptest.Server
	base      string
	site      atomic.Pointer[http.Handler]
	downloads atomic.Int32 // of the whole program
}

func newHost(t *testing.T, files fs.FS, base string) *host {
	h := &host{base: base}
	h.deploy(files)
	h.Server = listen(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		(*h.site.Load()).ServeHTTP(w, r)
		// A mere "not modified" has no length.
		if strings.HasSuffix(r.URL.Path, site.ProgramFile) && w.Header().Get("Content-Length") != "" {
			h.downloads.Add(1)
		}
	}))
	return h
}

func (h *host) deploy(files fs.FS) { h.site.Store(new(site.Handler(files, h.base))) }

func (h *host) home() string { return h.URL + h.base + "/" }

// visit opens the site, and waits until it is kept for use offline.
func (h *host) visit(t *testing.T) *browser.Page {
	t.Helper()
	p := open(t, h.home())
	waitUntilKept(p, h.home())
	return p
}

// waitUntilKept waits until the worker of the site at home serves the page.
func waitUntilKept(p *browser.Page, home string) {
	p.WaitFor(fmt.Sprintf(`(w => w?.state === "activated" && w.scriptURL === new URL("app-worker.js", %q).href)(navigator.serviceWorker.controller)`, home))
}

func TestHostingTheArchive(t *testing.T) {
	t.Parallel()
	archive := os.DirFS(unpack(t))
	for place, base := range map[string]string{"root": "", "prefix": "/~ada/cours d'été"} {
		t.Run(place, func(t *testing.T) {
			t.Run("offline", func(t *testing.T) { worksOffline(t, newHost(t, archive, base)) })
			t.Run("update", func(t *testing.T) { updatesTo(t, archive, base) })
			t.Run("embed", func(t *testing.T) { embeds(t, newHost(t, archive, base)) })
		})
	}
}

func TestHostingUnderItsBase(t *testing.T) {
	t.Parallel()
	worksOffline(t, newHost(t, generate(t, sources(t), "/lerpath"), "/lerpath"))
}

func worksOffline(t *testing.T, h *host) {
	p := h.visit(t)
	if n := h.downloads.Load(); n != 1 {
		t.Errorf("a first visit downloads the program %d times", n)
	}
	p.CSS("body").WaitText("Your graphs stay in this browser")
	p.WaitFor("document.title.startsWith('Lerpath') && document.querySelector('[name=description]').content")
	h.Close()
	p.Run(`(async () => {
		const manifest = document.querySelector("[rel=manifest]").href;
		const {icons} = await (await fetch(manifest)).json();
		for (const src of [document.querySelector("[rel=icon]").href, ...icons.map(icon => new URL(icon.src, manifest))]) {
			await Object.assign(new Image(), {src}).decode();
		}
	})()`)
	for _, page := range []string{"?utm_source=mail", "index.html", ""} {
		p.Go(h.home() + page + fragment(t))
		showsTheLink(p)
	}
}

func updatesTo(t *testing.T, current fs.FS, base string) {
	older := sources(t)
	older.Runtime = slices.Concat(older.Runtime, []byte("window.older = true"))
	h := newHost(t, generate(t, older, ""), base)
	p := h.visit(t)
	offer := p.Role("button", "Reload to update")
	p.Role("textbox", "Graph text").Fill(crossing)
	showsTheLink(p)

	h.deploy(current)
	p.Run("document.dispatchEvent(new Event('visibilitychange'))")
	offer.Wait()
	p.WaitFor("window.older && (await caches.keys()).length === 1")
	h.Close()
	p.Loading(offer.Click)
	showsTheLink(p)
	if browser.Eval[bool](p, "'older' in window") || offer.Count() != 0 {
		t.Error("the older version still runs, or the update is still offered")
	}
}

func embeds(t *testing.T, h *host) {
	p := open(t, h.home()+fragment(t))
	showsTheLink(p)
	p.Role("button", "Export").Click()
	p.Role("button", "Copy embed code").Click()
	p.Role("status", "").WaitText("Embed code copied")
	code := p.Clipboard()
	course := listen(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, "<!doctype html><title>A course</title><article style='max-width: 720px'>", code)
	}))
	// To a browser, localhost and 127.0.0.1 are different sites.
	p.Go(strings.Replace(course.URL, "127.0.0.1", "localhost", 1))

	embed := p.Frame()
	embed.Role("status", "").WaitText("bridge")
	embed.Role("slider", "λ").Press("Home")
	embed.Role("status", "").WaitText("ferry")
	embed.CSS(".graph svg").WaitText("ferry")
	embed.CSS(".plots svg").WaitText("(1−λ)·w0 + λ·w1")
	if n := embed.CSS("textarea, table, header").Count(); n != 0 {
		t.Errorf("the embed shows more than the graph, the plot and the slider:\n%s", embed.CSS("body").Text())
	}
	if !browser.Eval[bool](embed, "document.documentElement.scrollHeight <= innerHeight && document.documentElement.scrollWidth <= innerWidth") {
		t.Error("the embed does not fit its frame")
	}
	p.Go(browser.EvalOn[string](embed.Role("link", "Open in Lerpath*"), "e => e.href"))
	showsTheLink(p)
}

// A bare file server sends no policy, and may not know WebAssembly's type.
func TestHostingOnAPlainServer(t *testing.T) {
	t.Parallel()
	files := http.FileServerFS(generate(t, sources(t), ""))
	server := listen(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".wasm") {
			w.Header().Set("Content-Type", "application/octet-stream")
		}
		files.ServeHTTP(w, r)
	}))
	showsTheLink(open(t, server.URL+"/"+fragment(t)))
}

func TestHostingPolicy(t *testing.T) {
	t.Parallel()
	other := listen(t, http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("the page reached another origin") }))
	p := open(t, home(t))
	p.Excuse("Content Security Policy")
	p.Run(fmt.Sprintf(`
		const refused = [];
		addEventListener("securitypolicyviolation", e => refused.push(e.effectiveDirective));
		for (const tag of ["script", "style"]) document.head.append(Object.assign(document.createElement(tag), {textContent: "{}"}));
		fetch(%q).catch(() => {})`, other.URL))
	p.WaitFor(`refused.sort().join() === "connect-src,script-src-elem,style-src-elem"`)
}

func TestHostingLeavesNoWorkerBehind(t *testing.T) {
	t.Parallel()
	h := newHost(t, generate(t, sources(t), ""), "")
	p := h.visit(t)
	p.Excuse("404")
	p.Run("caches.open('another site')")
	h.site.Store(new(http.NotFoundHandler()))
	p.Go(h.home() + "index.html" + fragment(t))
	showsTheLink(p)
	p.WaitFor("!await navigator.serviceWorker.getRegistration() && (await caches.keys()).join() === 'another site'")
}

// On GitHub Pages, all the sites of one user share an origin.
func TestHostingBelowAnotherCopy(t *testing.T) {
	t.Parallel()
	files := generate(t, sources(t), "")
	routes := http.NewServeMux()
	routes.Handle("/", site.Handler(files, ""))
	routes.Handle("/below/", site.Handler(files, "/below"))
	server := listen(t, routes)
	places := []string{server.URL + "/", server.URL + "/below/"}

	p := browser.New(t)
	for _, place := range places {
		p.Go(place)
		waitUntilKept(started(p), place)
		p.Settle()
		if p.Role("button", "Reload to update").Count() != 0 {
			t.Errorf("a first visit to %s is offered an update", place)
		}
	}
	server.Close()
	for _, place := range places {
		p.Go(place + fragment(t))
		showsTheLink(p)
	}
}
