package solver

type roughScale struct{}

func newRoughScale(*Graph) roughScale { return roughScale{} }

func (g *Graph) roughWeight(*edgeRecord, int) float32 { return 0 }
