package site

import (
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

func TestNetlifyHasTheSameHeaders(t *testing.T) {
	config, err := os.ReadFile("../../netlify.toml")
	if err != nil {
		t.Fatal(err)
	}
	pair := regexp.MustCompile(`(?m)^ *([\w-]+) = "(.*)"\r?$`)
	netlify := map[string]map[string]string{}
	for _, table := range strings.Split(string(config), "[[headers]]")[1:] {
		values := map[string]string{}
		for _, match := range pair.FindAllStringSubmatch(table, -1) {
			values[match[1]] = match[2]
		}
		netlify[values["for"]] = values
		delete(values, "for")
	}
	if !reflect.DeepEqual(netlify, headers) {
		t.Errorf("netlify.toml has\n%v\nand headers.go has\n%v", netlify, headers)
	}
}
