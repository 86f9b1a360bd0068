package number_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/lerpath/lerpath/solver"
	"github.com/lerpath/lerpath/solver/internal/number"
)

var durations = map[string]string{
	"2h 50m": "170", "1h00min": "60", "1 hour 5 mins": "65", "1 Hour, 5 Minutes": "65", "1 hour and 5 minutes": "65",
	"1h30": "90", "1 h 05": "65", "2m30": "2.5", "45m": "45", "1.5 h": "90", "20s": "1/3", "1H 30M": "90", "2 Std. 5 Min.": "125",
	"00:08:29": "509/60", "0:40": "40", "26:10": "1570", "1:30 h": "90", "0:00:01.5": "0.025", "01:30.6": "1.51",
	"0 days 00:08:30": "8.5", "1 day, 2:00:00": "1560", "PT1H5M": "65", "P1DT30S": "1440.5", "1時間5分": "65", "1 ч 5 мин": "65",
	// None of these is a duration.
	"": "", "5": "", "5 km": "", "5 mi": "", "3D": "", "5M": "", "5m 2h": "", "1h 1h": "", "1:75": "", "1:5": "", "1:02:03:04": "",
	"8:15 PM": "", "1:30 min": "", "1h 5 5": "", "h": "", "P": "", "PT": "", "P1M": "", "1e3h": "", "2026-05-01": "", "1 30": "",
}

func TestDurations(t *testing.T) {
	for text, want := range durations {
		if got, ok := number.Duration(text); got != want || ok != (want != "") {
			t.Errorf("%q is %q, want %q", text, got, want)
		}
	}
}

func TestDurationsFollowTheDecimalMark(t *testing.T) {
	for text, want := range map[string]number.Local{
		"1,5 h":     {AsComma: "90", Currency: number.Minutes},
		"1,200 min": {AsPoint: "1200", AsComma: "1.2", Currency: number.Minutes},
		"-0:10":     {AsPoint: "-10", AsComma: "-10", Currency: number.Minutes},
	} {
		if got := number.ParseLocal(text); got != want {
			t.Errorf("%q is %+v", text, got)
		}
	}
}

func TestEverySpellingOfADurationAgrees(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		h, m, s := random.Int64N(100), random.Int64N(60), random.Int64N(60)
		want := solver.FormatRat(big.NewRat(3600*h+60*m+s, 60))
		for _, layout := range []string{"%d:%02d:%02d", "%dh %dm %ds", "PT%dH%dM%dS", "%d hours %d mins %d secs"} {
			text := fmt.Sprintf(layout, h, m, s)
			if got, _ := number.Duration(text); got != want {
				t.Fatalf("%q is %q, want %s", text, got, want)
			}
		}
	}
}

func FuzzDuration(f *testing.F) {
	for text := range durations {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if minutes, ok := number.Duration(text); ok {
			if _, err := solver.ParseWeight(minutes); err != nil {
				t.Fatalf("%q gives %q: %v", text, minutes, err)
			}
		}
	})
}
