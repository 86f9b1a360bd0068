// Command app is Lerpath's page, compiled to WebAssembly.
package main

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/lerpath/lerpath/app/ui"
)

func main() {
	ui.Register()
	app.RunWhenOnBrowser()
}
