package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"strconv"
	"strings"

	"github.com/lerpath/lerpath/solver/graphio"
)

var errTooLarge = fmt.Errorf("the input is larger than the limit of %d MiB", graphio.MaxInputBytes>>20)

// readFile reads the file of this name, or standard input for "-".
func readFile(name string, stdin io.Reader) (graphio.File, error) {
	source := stdin
	if name == "-" {
		name = "standard input"
	} else {
		f, err := os.Open(name)
		if err != nil {
			return graphio.File{}, unreadable(name, err)
		}
		defer f.Close()
		source = f
	}
	data, err := readAll(source)
	if err != nil {
		return graphio.File{}, withFileName(name, err)
	}
	return graphio.File{Name: name, Data: data}, nil
}

// The sizes of the blocks in which a stream is read.
const leastBlock, mostBlock = 64 << 10, 8 << 20

// readAll reads up to the limit on input. A file is read as one block, or refused by its
// size. A stream takes several, since a buffer that grows would leave its old copies behind.
func readAll(r io.Reader) ([]byte, error) {
	size := fileSize(r)
	if size > graphio.MaxInputBytes {
		return nil, errTooLarge
	}
	var blocks [][]byte
	for total, next := 0, max(int(size)+1, leastBlock); total <= graphio.MaxInputBytes; next = min(total, mostBlock) {
		block := make([]byte, min(next, graphio.MaxInputBytes+1-total))
		n, err := io.ReadFull(r, block)
		blocks, total = append(blocks, block[:n]), total+n
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return joinBlocks(blocks, total), nil
		}
		if err != nil {
			return nil, err
		}
	}
	return nil, errTooLarge
}

// fileSize returns the size of r if it is a regular file, and otherwise 0.
func fileSize(r io.Reader) int64 {
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// joinBlocks gives each large block back to the system once it is copied, so that the
// data is never in memory twice.
func joinBlocks(blocks [][]byte, total int) []byte {
	if len(blocks) == 1 {
		return blocks[0]
	}
	data := make([]byte, 0, total)
	for i := range blocks {
		large := cap(blocks[i]) >= mostBlock
		data, blocks[i] = append(data, blocks[i]...), nil
		if large {
			debug.FreeOSMemory()
		}
	}
	return data
}

// unreadable explains a file that cannot be opened, whose name may be meant as something else.
func unreadable(name string, err error) error {
	if strings.Contains(name, "://") {
		return fmt.Errorf("%s is not a Lerpath link, which has a # and a long code; lerpath does not download files", name)
	}
	if _, notNumber := strconv.ParseFloat(name, 64); notNumber == nil && strings.Contains(name, ".") {
		return fmt.Errorf("%s is not a file; if it is a longitude, write LAT,LON with no space", name)
	}
	return withFileName(name, err)
}

func withFileName(name string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
