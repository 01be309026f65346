package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/engine/world"
)

// linkList shows arcs with the coins that decided them, each with the edit that would overrule it.
func (p whyPanel) linkList(links []explain.Link) html {
	var rows markup.Builder
	for _, link := range links[:min(len(links), mostLinks)] {
		action, label := "force-live", "Force live"
		if link.Forced {
			action, label = "release", "Undo"
		} else if link.Live {
			action, label = "force-dead", "Force dead"
		}
		history := markup.If(p.arc == nil, button("small quiet", "select-arc", arcValue(link.Arc), "History"))
		rows.F(`<li><span>%s → %s</span><span>%s%s</span><span class="coin-line note">%s<span>%s</span></span></li>`,
			p.nodeLink(link.From), p.nodeLink(link.To), history, button("small", action, arcValue(link.Arc), label),
			p.gauge(link), coinInWords(p.World, link))
	}
	return markup.F(`<ol class="links">%s</ol>%s`, rows.HTML(), andMore(len(links), mostLinks))
}

func coinInWords(w *world.World, link explain.Link) html {
	verdict := html(`<strong class="lost">dead</strong>`)
	if link.Live {
		verdict = `<strong class="gained">live</strong>`
	}
	verdict = markup.If(link.Forced, "forced ") + verdict
	return markup.F("%s: %s", cascade.RuleOf(w).Wording.Attempt(link.Attempt), verdict)
}

// gauge draws the range from 0 to 1, the part in which the arc is live, and where the coin fell.
func (p paint) gauge(link explain.Link) html {
	t := p.theme
	dot := markup.F(`fill="%s" stroke="%s"`, t.Surface, t.Lost)
	if link.Miss() == 0 {
		dot = markup.F(`fill="%s" stroke="%s"`, t.Ink, t.Surface)
	}
	return markup.F(`<svg class="gauge" aria-hidden="true"><rect y="3" width="100%%" height="6" rx="3" fill="%s"/>`+
		`<rect x="%.1f%%" y="3" width="%.1f%%" height="6" rx="2" fill="%s"/><circle cx="%.1f%%" cy="6" r="4" `+
		`stroke-width="1.5" %s/></svg>`,
		t.Rule, 100*link.Low, max(100*(link.High-link.Low), 1), t.Gained, 100*link.Coin, dot)
}
