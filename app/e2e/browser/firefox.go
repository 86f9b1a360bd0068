package browser

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

// Firefox is a headless Firefox with a fresh profile, with just enough methods
// to run the main flow in a second engine. It is driven through Marionette,
// its own form of WebDriver: JSON arrays over TCP, each after its length and a
// colon.
type Firefox struct {
	tb     testing.TB
	conn   net.Conn
	reader *bufio.Reader
}

type object = map[string]any

const firefoxPatience = 2 * time.Minute

// firefoxSettings take any free port, keep Firefox from calling home, and let a
// script read the clipboard.
const firefoxSettings = `
user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("dom.events.testing.asyncClipboard", true);
`

// NewFirefox launches a Firefox that ends with the test.
func NewFirefox(tb testing.TB) *Firefox {
	tb.Helper()
	path, err := exec.LookPath("firefox-esr")
	if err != nil {
		path, err = exec.LookPath("firefox")
	}
	if err != nil {
		Lacking(tb, `found no Firefox on PATH ("apt install firefox-esr" on Debian)`)
	}
	f, profile := &Firefox{tb: tb}, tb.TempDir()
	f.must(os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxSettings), 0o600))
	process := exec.CommandContext(tb.Context(), path, "--headless", "--marionette", "--no-remote", "--profile", profile)
	process.Env = append(process.Environ(), "HOME="+profile)
	// Its children inherit this pipe, so Wait returns once they too have left the profile.
	process.Stderr, process.WaitDelay = io.Discard, firefoxPatience
	f.must(process.Start())
	tb.Cleanup(func() { _ = process.Wait() })

	f.poll("Firefox to listen", func() bool {
		port, err := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if err == nil {
			f.conn, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		return err == nil
	})
	tb.Cleanup(func() { f.conn.Close() })
	f.reader = bufio.NewReader(f.conn)
	f.receive() // the greeting
	f.call("NewSession", object{})
	return f
}

// Go loads an address anew, even if only its fragment differs from the present one.
func (f *Firefox) Go(address string) {
	f.tb.Helper()
	f.call("Navigate", object{"url": "about:blank"})
	f.call("Navigate", object{"url": address})
}

// Click clicks the element that matches a selector and has an accessible name.
func (f *Firefox) Click(selector, name string) {
	f.tb.Helper()
	f.call("ElementClick", object{"id": f.find(selector, name)})
}

// Type sends keys, in WebDriver's notation, to an element found as by [Firefox.Click].
func (f *Firefox) Type(selector, name, keys string) {
	f.tb.Helper()
	f.call("ElementSendKeys", object{"id": f.find(selector, name), "text": keys})
}

// Paste replaces a field's text by way of the clipboard.
func (f *Firefox) Paste(selector, name, text string) {
	f.tb.Helper()
	f.call("ExecuteScript", object{"script": "return navigator.clipboard.writeText(arguments[0])", "args": []string{text}})
	modifier := "\ue009" // Control, which stays down
	if runtime.GOOS == "darwin" {
		modifier = "\ue03d"
	}
	f.Type(selector, name, modifier+"av")
}

// Eval returns the value of a JavaScript expression, or of its promise, as a string.
func (f *Firefox) Eval(expression string) string {
	f.tb.Helper()
	var value string
	f.must(json.Unmarshal(f.call("ExecuteScript", object{"script": "return Promise.resolve(" + expression + ").then(String)"}), &value))
	return value
}

// WaitText waits until the value of a JavaScript expression contains part.
func (f *Firefox) WaitText(expression, part string) {
	f.tb.Helper()
	f.poll(fmt.Sprintf("%s to contain %q", expression, part), func() bool { return strings.Contains(f.Eval(expression), part) })
}

func (f *Firefox) find(selector, name string) (id string) {
	f.tb.Helper()
	f.poll(fmt.Sprintf("%s named %q", selector, name), func() bool {
		var found []map[string]string
		f.must(json.Unmarshal(f.call("FindElements", object{"using": "css selector", "value": selector}), &found))
		for _, reference := range found {
			id = reference["element-6066-11e4-a52e-4f735466cecf"] // the key that WebDriver fixes
			var label string
			if f.must(json.Unmarshal(f.call("GetComputedLabel", object{"id": id}), &label)); label == name {
				return true
			}
		}
		return false
	})
	return id
}

// call returns the value of a WebDriver command.
func (f *Firefox) call(command string, params object) json.RawMessage {
	f.tb.Helper()
	request, err := json.Marshal([]any{0, 0, "WebDriver:" + command, params})
	f.must(err)
	_, err = fmt.Fprintf(f.conn, "%d:%s", len(request), request)
	f.must(err)
	var (
		failure *struct{ Message string }
		result  json.RawMessage
	)
	f.must(json.Unmarshal(f.receive(), &[]any{nil, nil, &failure, &result}))
	if failure != nil {
		f.tb.Fatalf("%s: %s", command, failure.Message)
	}
	// Lists come bare, and all else wrapped.
	var wrapped struct{ Value json.RawMessage }
	if json.Unmarshal(result, &wrapped) == nil {
		return wrapped.Value
	}
	return result
}

func (f *Firefox) receive() []byte {
	f.tb.Helper()
	f.must(f.conn.SetDeadline(time.Now().Add(firefoxPatience)))
	var length int
	_, err := fmt.Fscanf(f.reader, "%d:", &length)
	f.must(err)
	message := make([]byte, length)
	_, err = io.ReadFull(f.reader, message)
	f.must(err)
	return message
}

func (f *Firefox) poll(what string, done func() bool) {
	f.tb.Helper()
	for deadline := time.Now().Add(firefoxPatience); !done(); time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			f.tb.Fatalf("gave up waiting for %s", what)
		}
	}
}

func (f *Firefox) must(err error) {
	f.tb.Helper()
	if err != nil {
		f.tb.Fatal(err)
	}
}
