// Package charset decodes UTF-8, UTF-16, Windows-1252 and the code pages that XML declares.
package charset

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/poll"
	"github.com/lerpath/lerpath/solver/pause"
)

// ByteOrderMark may start a text, to show its encoding.
const ByteOrderMark = "\uFEFF"

var errBinary = errors.New("this is neither text nor an xlsx workbook nor an OpenStreetMap extract; save it as CSV or xlsx")

// Decode returns a file's text as UTF-8, and a note if the encoding was a guess.
// Text that is UTF-8 already shares data's memory: a copy of a large file would
// double what the page needs.
func Decode(ctx context.Context, data []byte) (text, note string, err error) {
	if order := utf16Order(data); order != nil {
		text, err = fromUTF16(ctx, data, order)
	} else {
		text = unsafe.String(unsafe.SliceData(data), len(data))
	}
	if err != nil {
		return "", "", err
	}
	for strings.HasPrefix(text, ByteOrderMark) {
		text = text[len(ByteOrderMark):]
	}
	text = strings.TrimRight(text, "\x00\x1a") // padding, and DOS's end-of-file mark
	valid, err := isUTF8(ctx, text)
	if err != nil || valid {
		return text, "", err
	}
	return fromLegacy(ctx, text)
}

// utf16Order recognises UTF-16 by its mark, or else by the zero bytes of its
// digits and separators. It returns nil for anything else.
func utf16Order(data []byte) binary.ByteOrder {
	var zeros [2]int
	head := data[:min(len(data), 1024)]
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), zeros[1] > len(head)/8 && zeros[1] > 8*zeros[0]:
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), zeros[0] > len(head)/8 && zeros[0] > 8*zeros[1]:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(ctx context.Context, data []byte, order binary.ByteOrder) (string, error) {
	var text strings.Builder
	text.Grow(len(data)/2 + len(data)/8)
	pace := poll.Pacer{Ctx: ctx}
	for i := 0; i+1 < len(data); i += 2 {
		if err := pace.At(i, len(data)); err != nil {
			return "", err
		}
		r := rune(order.Uint16(data[i:]))
		if utf16.IsSurrogate(r) && i+3 < len(data) {
			if pair := utf16.DecodeRune(r, rune(order.Uint16(data[i+2:]))); pair != utf8.RuneError {
				r, i = pair, i+2
			}
		}
		text.WriteRune(r)
	}
	return text.String(), nil
}

// refuseZeroByte tells a damaged text from binary data, by the bytes around the first zero.
func refuseZeroByte(text string, at int) error {
	const around, fewestControls = 512, 4
	controls := 0
	for _, c := range []byte(text[max(0, at-around):min(len(text), at+around)]) {
		if c < ' ' && c != '\t' && c != '\n' && c != '\r' {
			controls++
		}
	}
	if controls >= fewestControls || at == 0 {
		return errBinary
	}
	return fault.At(text, at, errors.New("the text has a zero byte here; delete it"))
}

// isUTF8 also refuses binary data, which it knows by its zero bytes.
func isUTF8(ctx context.Context, text string) (bool, error) {
	valid := true
	for whole := text; text != ""; {
		end := min(len(text), poll.SearchBytes)
		for end < len(text) && !utf8.RuneStart(text[end]) {
			end++
		}
		if i := strings.IndexByte(text[:end], 0); i >= 0 {
			return false, refuseZeroByte(whole, len(whole)-len(text)+i)
		}
		if err := pause.Check(ctx); err != nil {
			return false, err
		}
		valid, text = valid && utf8.ValidString(text[:end]), text[end:]
	}
	return valid, nil
}
