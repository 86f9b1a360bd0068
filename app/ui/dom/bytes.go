package dom

import (
	"context"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/solver/pause"
)

// ReadBlob returns the bytes of a Blob or a File. It blocks.
func ReadBlob(ctx context.Context, blob app.Value) ([]byte, error) {
	buffer, err := Await(ctx, blob.Call("arrayBuffer"))
	if err != nil {
		return nil, err
	}
	return ReadBuffer(ctx, buffer)
}

// ReadBuffer copies an ArrayBuffer, a piece at a time.
func ReadBuffer(ctx context.Context, buffer app.Value) ([]byte, error) {
	const piece = 1 << 20
	data := make([]byte, buffer.Get("byteLength").Int())
	for at := 0; at < len(data); at += piece {
		if err := pause.Check(ctx); err != nil {
			return nil, err
		}
		app.CopyBytesToGo(data[at:], app.Window().Get("Uint8Array").New(buffer, at, min(piece, len(data)-at)))
	}
	return data, nil
}

// NewBytes joins pieces in a Uint8Array.
func NewBytes(pieces ...[]byte) app.Value {
	size := 0
	for _, piece := range pieces {
		size += len(piece)
	}
	array, at := app.Window().Get("Uint8Array").New(size), 0
	for _, piece := range pieces {
		at += app.CopyBytesToJS(array.Call("subarray", at), piece)
	}
	return array
}
