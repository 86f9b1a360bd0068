package site

import (
	"strings"
	"testing"
)

func TestLicencesAreThoseOfWhatIsShipped(t *testing.T) {
	text, err := Licences(t.Context(), "../..")
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]int{"== Go ==": 1, "go-app/v10 ==": 1, "msgpack/v5 ==": 1, "chromedp": 0} {
		if got := strings.Count(string(text), name); got != want {
			t.Errorf("%q stands %d times, want %d", name, got, want)
		}
	}
}
