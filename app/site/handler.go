package site

import (
	"bytes"
	"cmp"
	"io/fs"
	"net/http"
	"strconv"
	"strings"
	"time"
)

// Handler serves the site in files with the headers of netlify.toml, under a
// base path in the form that [CleanBase] returns.
func Handler(files fs.FS, base string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		setHeaders(w, everyPath)
		name, inside := strings.CutPrefix(r.URL.Path, base+"/")
		if !inside && (r.URL.Path == base || r.URL.Path == "/") {
			home := *r.URL
			home.Path = base + "/"
			http.Redirect(w, r, home.RequestURI(), http.StatusFound)
			return
		}
		name = cmp.Or(name, pageFile)
		data, err := fs.ReadFile(files, name)
		if err != nil {
			http.NotFound(w, r)
			return
		}
		setHeaders(w, "/"+name)
		w.Header().Set("ETag", strconv.Quote(digest(data)))
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(data))
	})
}

func setHeaders(w http.ResponseWriter, path string) {
	for name, value := range headers[path] {
		w.Header().Set(name, value)
	}
}
