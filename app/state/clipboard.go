package state

import (
	"errors"
	"fmt"
	"html"
	"strings"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/job"
	"github.com/lerpath/lerpath/app/link"
)

// excerptNote says what a link leaves out, if it is not the whole document.
func (s *State) excerptNote(packed link.Packed) string {
	switch {
	case !packed.Excerpt:
		return ""
	case s.shown.Places != nil:
		return " It holds these routes and the main streets around them."
	}
	return " The whole graph would make it too long to send, so it holds an excerpt: only the edges of these routes."
}

// CopyLink puts the link on the clipboard.
func (s *State) CopyLink() {
	s.request(request{what: "the link was not copied", do: func() {
		s.Flush()
		packed, revision := *s.sharing.packed, s.revision
		text, notice := s.link(packed, false), "Link copied."+s.excerptNote(packed)
		s.copy(text, func() {
			s.notify(notice)
			if len(text) > link.MaxMailed && revision == s.revision {
				s.warnOfLongLink(text, packed.Excerpt)
			}
		})
	}})
}

// warnOfLongLink adds to the notice, and looks for a shorter link to offer.
func (s *State) warnOfLongLink(text string, isExcerpt bool) {
	s.messages.fading.stop()
	s.messages.Notice += fmt.Sprintf(" It has %s, and mail programs such as Outlook break links of more than %s.",
		explain.Count(len(text), "character"), explain.Count(link.MaxMailed, "character"))
	s.messages.LongLink = true
	if isExcerpt || s.answer.Result == nil || s.Stale() {
		return
	}
	d, envelope, bought := s.Document(), s.envelope(), s.budgetPaths()
	s.Start(&s.sharing.shortening, "", func(j *job.Job) (func(), error) {
		packed, err := link.PackExcerpt(j, d, envelope, bought...)
		return func() {
			s.sharing.excerpt = s.link(packed, false)
			s.messages.ShorterLink = s.messages.LongLink && len(s.sharing.excerpt) <= link.MaxMailed
		}, err
	})
}

// CopyShorterLink puts the excerpt that the notice offers on the clipboard.
func (s *State) CopyShorterLink() {
	if s.messages.ShorterLink {
		s.copy(s.sharing.excerpt, func() { s.notify("Shorter link copied. It holds an excerpt: only the edges of these routes.") })
	}
}

// CopyEmbedCode puts the HTML of an iframe on the clipboard.
func (s *State) CopyEmbedCode() {
	s.request(request{what: "the embed code was not copied", do: func() {
		const code = `<iframe src="%s" title="Lerpath: shortest paths between two weights" width="100%%" height="480" style="border:1px solid %s"></iframe>`
		packed := *s.sharing.packed
		notice := "Embed code copied." + s.excerptNote(packed)
		s.copy(fmt.Sprintf(code, html.EscapeString(s.link(packed, true)), figure.Rule.Print()), func() { s.notify(notice) })
	}})
}

// copy calls copied if the browser takes the text, and else shows it to be copied by hand.
func (s *State) copy(text string, copied func()) {
	s.host.Copy(text, func(ok bool) {
		if ok {
			copied()
			return
		}
		s.DismissNotice()
		s.messages.Notice, s.messages.Uncopied = "This browser keeps its clipboard closed. Copy the text from here:", text
	})
}

// CopyTable puts the routes on the clipboard, as cells for a spreadsheet.
func (s *State) CopyTable() {
	s.request(request{what: "the table was not copied", needsAnswer: true, do: func() {
		var table strings.Builder
		if s.answer.Result == nil || s.answer.Result.WriteTable(&table, "\t") != nil {
			s.ShowError(errors.New("there are no routes to copy"))
			return
		}
		s.copy(table.String(), func() { s.notify("Table copied. Paste it into a spreadsheet.") })
	}})
}

// CopyValue puts an exact value on the clipboard.
func (s *State) CopyValue(text string) { s.copy(text, func() { s.notify("Copied.") }) }
