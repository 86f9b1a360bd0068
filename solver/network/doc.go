// Package network holds what a network is, whatever it came from: a [solver.Graph] with a
// source and a target, positions and shapes, a row of cells for each edge, and the columns
// or formulas that make the two weights.
//
// A [Builder] makes one; package graphio does so from files. A network never changes. Its
// operations return another, and nodes and edges keep their numbers through all of them
// but [Network.Excerpt].
package network
