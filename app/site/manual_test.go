package site

import (
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

func TestEveryLinkOfTheManualLeadsSomewhere(t *testing.T) {
	sources := sample()
	sources.Web, sources.Repository = os.DirFS("../../web"), os.DirFS("../..")
	files := mustGenerate(t, sources, "")
	address, links := regexp.MustCompile(`(?:href|src)="([^":#]*)(?:#([^"]*))?"`), 0
	for name, page := range files {
		if path.Dir(name) != manualFolder {
			continue
		}
		for _, m := range address.FindAllStringSubmatch(string(page), -1) {
			links++
			target := path.Join(manualFolder, m[1])
			switch m[1] {
			case "":
				target = name
			case "../":
				target = pageFile
			}
			if files[target] == nil || m[2] != "" && !strings.Contains(string(files[target]), `id="`+m[2]+`"`) {
				t.Errorf("%s has %s, which leads nowhere", name, m[0])
			}
		}
	}
	if links < 100 || files[previewFile] == nil {
		t.Errorf("the manual has %d links, or the preview has no picture", links)
	}
}

func TestThePreviewHasAWholeAddressIfThatIsKnown(t *testing.T) {
	sources := sample()
	sources.Address = "https://example.org/lerpath/"
	if page := string(mustGenerate(t, sources, "")[pageFile]); !strings.Contains(page, `og:image" content="https://example.org/lerpath/`+previewFile) {
		t.Errorf("the page is\n%s", page)
	}
}
