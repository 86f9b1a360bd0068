// Package heading knows what people and programs call their columns.
package heading

import (
	"slices"

	"github.com/lerpath/lerpath/solver/internal/textscan"
)

// The axes of a position.
const (
	xWords         textscan.Vocabulary = " x xcoord easting east "
	yWords         textscan.Vocabulary = " y ycoord northing north "
	LongitudeWords textscan.Vocabulary = " lon lng long longitude longitud längengrad boylam долгота 经度 経度 경도 "
	LatitudeWords  textscan.Vocabulary = " lat latitude latitud breitengrad enlem широта 纬度 緯度 위도 "
)

// FindAxes returns the columns of a position, among those whose headings also
// have one of the given words, if any are given.
func FindAxes(headings []string, qualifiers textscan.Vocabulary) (x, y int, geographic, ok bool) {
	find := func(axis textscan.Vocabulary) int {
		return slices.IndexFunc(headings[:min(len(headings), MaxColumns)], func(heading string) bool {
			words := textscan.Words(heading)
			return axis.HasAny(words) && (qualifiers == "" || qualifiers.HasAny(words))
		})
	}
	if x, y = find(LongitudeWords), find(LatitudeWords); x >= 0 && y >= 0 {
		return x, y, true, true
	}
	x, y = find(xWords), find(yWords)
	return x, y, false, x >= 0 && y >= 0 && x != y
}

// MaxColumns is how many columns a guess considers.
const MaxColumns = 64
