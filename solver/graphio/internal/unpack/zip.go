package unpack

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio/internal/charset"
	"github.com/lerpath/lerpath/solver/internal/fault"
	"github.com/lerpath/lerpath/solver/internal/limit"
)

const zipMagic = "PK\x03\x04"

var errBadZip = errors.New("the workbook or zip archive is damaged or cut short")

// A Zip is an archive whose entries are found by name, in any letter case.
type Zip struct {
	entries map[string]*zip.File
	size    uint64
}

// IsZip reports whether data starts like a zip archive.
func IsZip(data []byte) bool { return bytes.HasPrefix(data, []byte(zipMagic)) }

// OpenZip reads the directory of an archive, and unpacks nothing.
func OpenZip(data []byte) (*Zip, error) {
	r, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no entry is ever written to a disk
		return nil, errBadZip
	}
	z := &Zip{entries: map[string]*zip.File{}, size: uint64(len(data))}
	for _, entry := range r.File {
		z.entries[strings.ToLower(strings.ReplaceAll(entry.Name, `\`, "/"))] = entry
	}
	return z, nil
}

// Has reports whether the archive has an entry.
func (z *Zip) Has(name string) bool { return z.entries[strings.ToLower(name)] != nil }

// HasSuffix reports whether the name of any entry ends in a suffix in lower case.
func (z *Zip) HasSuffix(suffix string) bool {
	for name := range z.entries {
		if strings.HasSuffix(name, suffix) {
			return true
		}
	}
	return false
}

// Names returns the names of the entries that end in a suffix, all in lower case and in
// order. It leaves out the shadows that macOS adds.
func (z *Zip) Names(suffix string) []string {
	var names []string
	for name := range z.entries {
		if strings.HasSuffix(name, suffix) && !strings.HasPrefix(name, "__macosx/") {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Text is Bytes for an entry that is text.
func (z *Zip) Text(ctx context.Context, name string, budget *Budget) (string, error) {
	data, err := z.Bytes(ctx, name, budget)
	if err != nil {
		return "", err
	}
	text, _, err := charset.Decode(ctx, data)
	return text, err
}

// Bytes unpacks one entry, and charges its size to the budget.
func (z *Zip) Bytes(ctx context.Context, name string, budget *Budget) ([]byte, error) {
	entry := z.entries[strings.ToLower(name)]
	switch {
	case entry == nil:
		return nil, fmt.Errorf("the workbook is damaged: %s is missing", fault.Quote(name))
	case entry.UncompressedSize64 > uint64(*budget):
		return nil, limit.ErrTooLarge
	case entry.CompressedSize64 > z.size:
		return nil, errBadZip
	}
	// An entry's reader holds only memory, so it need not be closed.
	data, err := budget.inflate(ctx, int64(entry.UncompressedSize64), int(entry.CompressedSize64), func() (io.Reader, error) {
		return entry.Open()
	})
	switch {
	case errors.Is(err, zip.ErrAlgorithm):
		return nil, errors.New("the workbook is packed by a method that Lerpath does not read; save it again as xlsx or CSV")
	case errors.Is(err, zip.ErrChecksum), errors.Is(err, zip.ErrFormat):
		return nil, errBadZip
	}
	return data, err
}
