package state

import (
	"errors"
	"fmt"
	"html"
	"strings"

	"github.com/lerpath/lerpath/app/explain"
	"github.com/lerpath/lerpath/app/figure"
	"github.com/lerpath/lerpath/app/link"
)

// excerptNote says what a link leaves out, if it is not the whole document.
func (s *State) excerptNote(packed *link.Packed) string {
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
	s.request(request{what: "the link was not copied", needsLink: true, do: func() {
		s.Flush()
		packed, revision := s.packed(), s.revision
		text, notice := s.link(packed, false), "Link copied."+s.excerptNote(packed)
		s.copy(text, func() {
			s.notify(notice)
			if len(text) > link.MaxMailed && revision == s.revision {
				s.fading.stop()
				s.notice.longLink = true
				s.notice.text += fmt.Sprintf(" It has %s, and mail programs such as Outlook break links of more than %s.",
					explain.Count(len(text), "character"), explain.Count(link.MaxMailed, "character"))
				s.update()
			}
		})
	}})
}

// CopyShorterLink puts the excerpt that the notice offers on the clipboard.
func (s *State) CopyShorterLink() {
	if text := s.shorterLink(); text != "" {
		s.copy(text, func() { s.notify("Shorter link copied. It holds an excerpt: only the edges of these routes.") })
	}
}

// CopyEmbedCode puts the HTML of an iframe on the clipboard.
func (s *State) CopyEmbedCode() {
	s.request(request{what: "the embed code was not copied", needsLink: true, do: func() {
		const code = `<iframe src="%s" title="Lerpath: shortest paths between two weights" width="100%%" height="480" style="border:1px solid %s"></iframe>`
		packed := s.packed()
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
		s.notify("This browser keeps its clipboard closed. Copy the text from here:")
		s.fading.stop()
		s.notice.uncopied = text
	})
}

// CopyTable puts the routes on the clipboard, as cells for a spreadsheet.
func (s *State) CopyTable() {
	s.request(request{what: "the table was not copied", needsAnswer: true, do: func() {
		var table strings.Builder
		if s.Answer().Result == nil || s.Answer().Result.WriteTable(&table, "\t") != nil {
			s.ShowError(errors.New("there are no routes to copy"))
			return
		}
		s.copy(table.String(), func() { s.notify("Table copied. Paste it into a spreadsheet.") })
	}})
}

// CopyValue puts an exact value on the clipboard.
func (s *State) CopyValue(text string) { s.copy(text, func() { s.notify("Copied.") }) }
