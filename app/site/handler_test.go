package site

import (
	"net/http"
	"net/http/httptest"
	"os"
	"testing"
)

func TestHandler(t *testing.T) {
	dir := t.TempDir()
	if err := mustGenerate(t, sample(), "").Write(dir); err != nil {
		t.Fatal(err)
	}
	handler := Handler(os.DirFS(dir), "/base")
	for _, test := range []struct {
		target        string
		status        int
		header, value string
	}{
		{"/base/", http.StatusOK, "Content-Type", "text/html; charset=utf-8"},
		{"/base/?from=mail", http.StatusOK, "Content-Security-Policy", policy},
		{"/base/web/app.wasm?v=1", http.StatusOK, "Content-Type", "application/wasm"},
		{"/base?a=b", http.StatusFound, "Location", "/base/?a=b"},
		{"/", http.StatusFound, "Location", "/base/"},
		{target: "/index.html", status: http.StatusNotFound},
		{target: "/base/web", status: http.StatusNotFound},
		{target: "/base/../base/index.html", status: http.StatusNotFound},
	} {
		response := httptest.NewRecorder()
		handler.ServeHTTP(response, httptest.NewRequest(http.MethodGet, test.target, nil))
		if got := response.Header().Get(test.header); response.Code != test.status || got != test.value {
			t.Errorf("GET %s: status %d, %s %q; want %d, %q", test.target, response.Code, test.header, got, test.status, test.value)
		}
	}
}
