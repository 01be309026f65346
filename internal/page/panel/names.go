package panel

import (
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// names writes people's names, as text or as buttons that select them.
type names struct {
	session.Names
	isBare bool // nothing can be pressed
}

func newNames(s *session.State) names { return names{s.Names(), isBare(s)} }

func (p names) nodeLink(node int32) html {
	if p.isBare {
		return markup.F(`<bdi class="name" data-node="%d">%s</bdi>`, node, p.Label(node))
	}
	return markup.F(`<button type="button" class="link" data-do="select" data-value="%d" data-node="%[1]d" `+
		`title="%s"><bdi>%[2]s</bdi></button>`, node, p.Label(node))
}

func (p names) nodeLinks(nodes []int32, most int) html {
	var links []string
	for _, node := range nodes[:min(len(nodes), most)] {
		links = append(links, string(p.nodeLink(node)))
	}
	return html(strings.Join(links, ", ")) +
		markup.If(len(nodes) > most, markup.F(" and %s more", format.Count(len(nodes)-most)))
}

func (p names) name(node int32) html { return markup.F(`<bdi>%s</bdi>`, p.Label(node)) }

func (p names) tiesInWords(net *world.Network, node int32) html {
	words := markup.F("Can reach %s directly; hears from %s",
		format.Count(len(net.Out(node))), format.Count(len(net.In(node))))
	if group := p.World.Group(node); group != "" {
		words = markup.F("<bdi>%s</bdi> · %s", group, words)
	}
	return words
}

// paint has the colours of the players, and of the watched one's seeds.
type paint struct {
	theme   *palette.Theme
	watched string
}

func newPaint(s *session.State) paint { return paint{s.Theme, s.Watched()} }

// badge is a seed's number as the network shows it.
func (p paint) badge(position int) html {
	fill := p.theme.Shade(p.watched, position)
	return markup.F(`<svg class="swatch" width="17" height="17" role="img" aria-label="seed %d">`+
		`<circle cx="8.5" cy="8.5" r="8.5" fill="%s"/>`+
		`<text x="8.5" y="12.2" text-anchor="middle" font-size="10.5" font-weight="600" fill="%s">%[1]d</text></svg>`,
		position+1, fill, palette.TextOn(fill))
}

// lineSwatch is a player's line as the charts show it.
func (p paint) lineSwatch(name string) html {
	return markup.F(`<svg class="swatch" width="14" height="15" aria-hidden="true">`+
		`<path d="M0 7.5h14" stroke="%s" stroke-width="2.5"%s/></svg>`,
		p.theme.Agent(name), markup.If(name == "oracle", ` stroke-dasharray="5.5 3"`))
}
