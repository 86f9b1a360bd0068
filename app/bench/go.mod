// A module of its own, so that the peers stay out of the app and its tests.
module github.com/lerpath/lerpath/app/bench

go 1.26.0

require (
	github.com/chromedp/chromedp v0.24.0
	github.com/lerpath/lerpath v0.0.0
)

require (
	github.com/chromedp/cdproto v0.160.1 // indirect
	github.com/go-json-experiment/json v0.0.0-20260213210345-44df1a37e875 // indirect
	golang.org/x/text v0.44.0 // indirect
	gonum.org/v1/gonum v0.17.0
)

replace github.com/lerpath/lerpath => ../..
