// Package textscan cuts text into lines, normalises names and looks up words.
package textscan

// A Lines cuts text into lines that end in LF, CRLF or CR.
type Lines struct {
	Text   string
	Offset int // where the next line starts
	End    int // of the line last returned
	Number int // of the line last returned, from 1
}

// Next returns the next line without its ending, or false at the end of the text.
func (r *Lines) Next() (line string, ok bool) {
	if r.Offset >= len(r.Text) {
		return "", false
	}
	rest, end := r.Text[r.Offset:], 0
	for end < len(rest) && (rest[end] > '\r' || rest[end] != '\n' && rest[end] != '\r') {
		end++
	}
	r.End = r.Offset + end
	r.Offset = r.End + 1
	if end+1 < len(rest) && rest[end] == '\r' && rest[end+1] == '\n' {
		r.Offset++
	}
	r.Number++
	return rest[:end], true
}

// HeadBytes is how much of a text its format is told from.
const HeadBytes = 256 << 10
