package graphio

import (
	"strconv"
	"strings"
)

// A profile sums up one column of a sample.
type profile struct {
	rows, filled      int
	numbers, integers int
	withDigits        int
	values            map[string]bool
	// counting says that the column counts the rows, from 0 or 1.
	counting bool
}

// absentWords are what programs write in place of a number.
const absentWords vocabulary = " NA N/A n/a NaN nan None null NULL #N/A - ? "

func profileOf(sample [][]string, column int) profile {
	p := profile{rows: len(sample), values: map[string]bool{}, counting: len(sample) > 1}
	first := 0
	for i, cells := range sample {
		cell := cellAt(cells, column)
		if i == 0 && cell == "1" {
			first = 1
		}
		p.counting = p.counting && cell == strconv.Itoa(first+i)
		if cell == "" || absentWords.has(cell) {
			continue
		}
		cell, _ = wholeName(cell)
		p.filled++
		p.values[cell] = true
		if isInteger(cell) {
			p.integers++
		}
		if isNumber(cell) {
			p.numbers++
		}
		if strings.ContainsFunc(cell, isDigit) {
			p.withDigits++
		}
	}
	return p
}

func (p profile) numeric() bool { return p.numbers > 0 && 2*p.numbers >= p.filled }

// measures reports whether the column has numbers that cannot be node numbers.
func (p profile) measures() bool { return p.numeric() && p.integers < p.numbers }

// overlap is the share of two columns' values that both have.
func overlap(a, b profile) float64 {
	shared := 0
	for value := range a.values {
		if b.values[value] {
			shared++
		}
	}
	return float64(shared) / float64(max(1, len(a.values)+len(b.values)-shared))
}
