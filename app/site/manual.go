package site

import (
	"bytes"
	_ "embed"
	"html/template"
	"io/fs"
	"path"
	"regexp"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
)

//go:embed manual.html
var manualSource string

const (
	manualFolder = "manual"
	// previewFile is the picture that goes with a shared link.
	previewFile = manualFolder + "/images/page.png"
)

// addManual adds the README and the pages under docs/ as HTML, with their pictures.
func (f Files) addManual(repository fs.FS) error {
	frame, err := template.New("manual").Parse(manualSource)
	if err != nil {
		return err
	}
	pages, err := fs.Glob(repository, "docs/*.md")
	if err != nil {
		return err
	}
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table), goldmark.WithParserOptions(parser.WithAutoHeadingID()))
	for _, name := range append(pages, "README.md") {
		source, err := fs.ReadFile(repository, name)
		if err != nil {
			return err
		}
		var body, page bytes.Buffer
		if err := markdown.Convert(source, &body); err != nil {
			return err
		}
		title, _, _ := strings.Cut(strings.TrimPrefix(string(source), "# "), "\n")
		content := struct {
			Title string
			Body  template.HTML
		}{title, template.HTML(focusable.Replace(relink(body.String())))} //nolint:gosec // The manual is our own text.
		if err := frame.Execute(&page, content); err != nil {
			return err
		}
		f[path.Join(manualFolder, pageName(name))] = page.Bytes()
	}
	images, err := fs.Sub(repository, "docs/images")
	if err != nil {
		return err
	}
	return f.addFolder(path.Dir(previewFile), images)
}

func pageName(markdown string) string {
	return strings.NewReplacer("README.md", "index.html", ".md", ".html").Replace(path.Base(markdown))
}

// focusable lets the keyboard reach the blocks that may scroll sideways.
var focusable = strings.NewReplacer("<pre>", `<pre tabindex="0">`, "<table>", `<table tabindex="0">`)

var localLink = regexp.MustCompile(`<a href="([^":#]+)(#[^"]*)?">((?s:.*?))</a>`)

// relink points links at the pages of the manual. One to the source, which the site lacks, becomes text.
func relink(html string) string {
	html = strings.ReplaceAll(html, `src="docs/`, `src="`)
	return localLink.ReplaceAllStringFunc(html, func(link string) string {
		m := localLink.FindStringSubmatch(link)
		if path.Ext(m[1]) != ".md" {
			return m[3]
		}
		return `<a href="` + pageName(m[1]) + m[2] + `">` + m[3] + "</a>"
	})
}
