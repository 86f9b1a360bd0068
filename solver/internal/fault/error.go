// Package fault places errors in the input, and words their messages.
package fault

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// An Error is a fault in the input, with its place. Parts of the place that
// are unknown are zero.
type Error struct {
	File string
	// Line counts from 1. In a spreadsheet it is the row.
	Line int
	// Column counts from 1: characters in free text, cells in a table.
	Column int
	// Field is the name of the column or attribute at fault, if it has one.
	Field string
	// Skippable says that few edges are at fault in a table that was understood,
	// and that reading with graphio.Options.SkipBadRows would go on past them.
	Skippable bool
	// Err is the cause.
	Err error
}

// Error reads like `trip.csv: line 3, column 4 (minutes): "n/a" is not a number`.
func (e *Error) Error() string {
	var place []string
	if e.Line > 0 {
		place = append(place, "line "+strconv.Itoa(e.Line))
	}
	switch {
	case e.Column > 0 && e.Field != "":
		place = append(place, fmt.Sprintf("column %d (%s)", e.Column, e.Field))
	case e.Column > 0:
		place = append(place, "column "+strconv.Itoa(e.Column))
	case e.Field != "":
		place = append(place, "attribute "+e.Field)
	}
	message := fmt.Sprint(e.Err)
	if len(place) > 0 {
		message = strings.Join(place, ", ") + ": " + message
	}
	if e.File != "" {
		message = e.File + ": " + message
	}
	return message
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Err }

// At turns a byte offset into a line and a column.
func At(text string, offset int, cause error) *Error {
	before := text[:min(offset, len(text))]
	return &Error{
		Line:   1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n"),
		Column: 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:]),
		Err:    cause,
	}
}

// InFile adds the file's name to an error in its content.
func InFile(name string, err error) error {
	var placed *Error
	switch {
	case err == nil, errors.Is(err, context.Canceled), errors.Is(err, context.DeadlineExceeded):
		return err
	case !errors.As(err, &placed):
		return &Error{File: name, Err: err}
	case placed.File == "":
		placed.File = name
	}
	return err
}
