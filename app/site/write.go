package site

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"time"
)

// Write puts the files in a folder, which it creates if need be.
func (f Files) Write(dir string) error {
	for name, data := range f {
		if err := writeFile(filepath.Join(dir, filepath.FromSlash(name)), data); err != nil {
			return err
		}
	}
	return nil
}

// WriteZip puts the files in a zip archive, each with the given date.
func (f Files) WriteZip(file string, date time.Time) error {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	for _, name := range f.names() {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: date.UTC()}
		header.SetMode(0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := w.Write(f[name]); err != nil {
			return err
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	return writeFile(file, buffer.Bytes())
}

// writeFile makes a file that a web server, running as another user, can read.
func writeFile(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		return err
	}
	return os.WriteFile(name, data, 0o644)
}
