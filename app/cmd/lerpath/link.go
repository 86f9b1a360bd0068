package main

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/lerpath/lerpath/app/document"
	"github.com/lerpath/lerpath/app/link"
	"github.com/lerpath/lerpath/solver"
)

// defaultBase is where "make run" serves the page.
const defaultBase = "http://127.0.0.1:8080/"

const linkUsage = `Usage: lerpath link FILE… [flags]

Prints a link that opens the graph in the page. The graph is in the link itself, and
nothing is sent anywhere. For a large graph, the link holds only the edges of the
shortest paths, which give the same envelope. For an OpenStreetMap extract, it holds the
routes and the main streets around them.

  --from NODE, --to NODE   the source and the target; otherwise the file's, or a guess;
                           on a map also LAT,LON or the name of a street
  --at λ                   where the page's slider starts, like 0.25 or 1/3
  --base URL               where the page is; ` + defaultBase + ` by default
` + inputUsage + `
Example:
  lerpath link trip.csv --from Aarau --to Genève --base https://example.org/lerpath/
`

// makeLink is the command "lerpath link".
func makeLink(args []string, c console) int {
	var r request
	flags := r.flags("link")
	base := flags.String("base", defaultBase, "")
	if err := r.parse(flags, args); err != nil {
		return c.refuse(flags, linkUsage, err)
	}
	fragment, err := r.fragment(context.Background(), c)
	if err == nil {
		page, _, _ := strings.Cut(*base, "#")
		address := page + "#" + fragment
		if len(address) > link.MaxMailed {
			c.say("the link has %d characters, and mail programs such as Outlook break those of more than %d", len(address), link.MaxMailed)
		}
		_, err = fmt.Fprintln(c.out, address)
	}
	return c.finish(err)
}

// fragment takes the steps that the page takes for "Copy link".
func (r *request) fragment(ctx context.Context, c console) (string, error) {
	g, err := r.load(ctx, c)
	if err != nil {
		return "", err
	}
	asked := r.withEnds(g.network)
	d, err := g.document(ctx)
	if err = cmp.Or(err, d.Err); err != nil {
		return "", err
	}
	if r.from != "" || r.to != "" {
		d = d.WithEnds(asked.Source, asked.Target)
	}
	n := d.Network
	if _, _, err := findEnds(n); err != nil {
		return "", err
	}
	if asked.Source == "" || asked.Target == "" {
		c.say("the link goes from %q to %q; choose other ends with --from and --to", d.EndTitle(document.Source), d.EndTitle(document.Target))
	}
	envelope, err := solver.Solve(ctx, n.Graph, n.Source, n.Target)
	if err != nil {
		return "", err
	}
	if len(envelope.Segments) == 0 {
		sayUnreachable(ctx, c, n)
	}
	packed, err := link.Pack(ctx, d, envelope)
	if err != nil {
		return "", err
	}
	if packed.Excerpt && d.Places != nil {
		c.say("the link holds only the routes, and the main streets around them")
	} else if packed.Excerpt {
		c.say("the graph is too large for a link, so this one holds only the edges of its shortest paths")
	}
	if r.at != nil {
		g.view.Lambda = r.at
	}
	return packed.Fragment(g.view), nil
}

func (g graph) document(ctx context.Context) (document.Document, error) {
	switch _, hasTraveller := g.network.Traveller(); {
	case g.linked != nil:
		return *g.linked, nil
	case hasTraveller: // A town has no ids, and programs rely on finding those of other files in a link.
		return document.FromStreets(ctx, g.network)
	case g.text != "":
		return document.FromText(ctx, g.text), nil
	}
	return document.FromNetwork(g.network), nil
}
