package graphio

// creditName is the column or field that holds a network's credit. A table has it in
// every row, so that it stays with whatever rows are kept.
const creditName = "attribution"

func withCreditHeading(n *Network, header []string) []string {
	if n.Credit == "" {
		return header
	}
	return append(header, creditName)
}

func withCredit(n *Network, cells []string) []string {
	if n.Credit == "" {
		return cells
	}
	return append(cells, escapedCell(n.Credit))
}

// appendCredit appends a field of JSON, with a comma after it.
func appendCredit(n *Network, text []byte) []byte {
	if n.Credit == "" {
		return text
	}
	return append(appendJSON(append(text, `"`+creditName+`":`...), n.Credit), ',')
}
