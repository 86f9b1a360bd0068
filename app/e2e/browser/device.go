package browser

import "github.com/chromedp/cdproto/emulation"

// Viewport sets the page's size in CSS pixels, and the device pixels in one of them.
func (p *Page) Viewport(width, height int64, scale float64) {
	p.tb.Helper()
	call(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{
		Width: width, Height: height, DeviceScaleFactor: scale,
	})
}

// Phone makes the page a touch screen of the given size.
func (p *Page) Phone(width, height int64) {
	p.tb.Helper()
	call(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{
		Width: width, Height: height, DeviceScaleFactor: 2, Mobile: true,
	})
	call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true, MaxTouchPoints: 5})
}

// Preferences are the system settings that a page can see.
type Preferences struct{ Dark, ReducedMotion bool }

// Prefer sets the system's settings.
func (p *Page) Prefer(preferences Preferences) {
	p.tb.Helper()
	scheme, motion := "light", "no-preference"
	if preferences.Dark {
		scheme = "dark"
	}
	if preferences.ReducedMotion {
		motion = "reduce"
	}
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
		{Name: "prefers-color-scheme", Value: scheme},
		{Name: "prefers-reduced-motion", Value: motion},
	}})
}

// UserAgent sets what the browser calls itself.
func (p *Page) UserAgent(name string) {
	p.tb.Helper()
	call(p, emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{UserAgent: name})
}

// DisableJavaScript keeps later documents from running their scripts.
func (p *Page) DisableJavaScript() {
	p.tb.Helper()
	call(p, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
}
