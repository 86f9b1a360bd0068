package ui

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/solver/graphio"
)

// fileButton asks for files, and passes their FileList on.
func fileButton(title string, take func(list app.Value)) app.HTMLLabel {
	return app.Label().Class("button open-file").Body(
		app.Text(title),
		app.Input().Class("unseen").Type("file").Multiple(true).On("change", func(ctx app.Context, _ app.Event) {
			take(ctx.JSSrc().Get("files"))
			ctx.JSSrc().Set("value", "") // so that the same file can be chosen again
		}),
	)
}

func (s *session) onDragOver(e app.Event) {
	if !s.view.Embed && e.Get("dataTransfer").Get("types").Call("includes", "Files").Bool() {
		e.PreventDefault()
	}
}

func (s *session) onDrop(e app.Event) {
	if files := e.Get("dataTransfer").Get("files"); files.Length() > 0 && !s.view.Embed {
		e.PreventDefault()
		s.openFiles(files)
	}
}

// onPaste opens what is pasted anywhere but in a field.
func (s *session) onPaste(e app.Event) {
	if typing(e) || s.view.Embed {
		return
	}
	data := e.Get("clipboardData")
	if text := data.Call("getData", "text").String(); text != "" {
		s.openText(text)
	} else {
		s.openFiles(data.Get("files"))
	}
}

// handlesOf copies a FileList, which is emptied once its event is over.
func handlesOf(list app.Value) []app.Value {
	handles := make([]app.Value, list.Length())
	for i := range handles {
		handles[i] = list.Index(i)
	}
	return handles
}

func readFiles(j *job, handles []app.Value) ([]graphio.File, error) {
	files := make([]graphio.File, len(handles))
	total := 0
	for i, handle := range handles {
		name, size := handle.Get("name").String(), handle.Get("size").Int()
		if total += size; total > graphio.MaxInputBytes {
			return nil, fmt.Errorf("%s: the input is larger than the limit of %d MiB", name, graphio.MaxInputBytes>>20)
		}
		buffer, err := await(handle.Call("arrayBuffer"))
		if err != nil {
			return nil, fmt.Errorf("%s could not be read: %w", name, err)
		}
		size = buffer.Get("byteLength").Int() // the file may have changed since it was chosen
		files[i] = graphio.File{Name: name, Data: make([]byte, size)}
		const piece = 1 << 20
		for at := 0; at < size; at += piece {
			if err := j.Err(); err != nil {
				return nil, err
			}
			app.CopyBytesToGo(files[i].Data[at:], app.Window().Get("Uint8Array").New(buffer, at, min(piece, size-at)))
		}
	}
	return files, nil
}
