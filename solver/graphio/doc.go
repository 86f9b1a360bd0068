// Package graphio reads and writes graphs with two weights an edge.
package graphio
