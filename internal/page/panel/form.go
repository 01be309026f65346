package panel

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/agent"
	"github.com/cascadelab/cascadelab/internal/engine/cascade"
	"github.com/cascadelab/cascadelab/internal/engine/world"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// form shows the settings last asked for, which may still be loading.
type form struct {
	faults
	wanted    settings.Settings // without its view
	world     *world.World
	source    *session.Source
	networks  []session.SiteNetwork
	isLoading bool
	hasLog    bool
}

func newForm(s *session.State) form {
	p := form{newFaults(s), s.Wanted(), s.Run.World, s.Run.Source, s.Site.Networks, s.IsLoading(), !s.Run.HasCoins()}
	p.wanted.View, p.wanted.Repeats = settings.Defaults().View, s.Repeats()
	return p
}

func (p form) render() html {
	first := []string{"preset", "model", "k", "gamma"}
	more := []string{"agents", "stages", "seed"}
	for _, parameter := range agent.ParameterTable() {
		if parameter.IsUsedBy(p.wanted.Run.Agents...) && !slices.Contains(first, parameter.Name) {
			more = append(more, parameter.Name)
		}
	}
	more = append(more, "cascade", "generator", "nodes", "degree", "churn", "communities", "shocks")
	return markup.F(`<section id="settings" class="settings" aria-label="Settings"><div class="fields">%s</div>%s</section>`,
		p.fields(first...),
		wrapped(`<details><summary>More settings</summary><div class="fields">%s</div></details>`, p.fields(more...)))
}

func (p form) fields(names ...string) html {
	var out markup.Builder
	for _, name := range names {
		setting, isSetting := settings.Find(name)
		switch {
		case !isSetting, setting.Group == settings.ViewGroup, setting.IsForGenerator() && p.wanted.Graph != "":
		case p.hasLog && !p.appliesToLog(setting):
		case name == "communities" && !p.wanted.World.HasCommunities():
		default:
			control, help := p.control(setting)
			out.Add(p.labelled(name, setting.Label, control, help))
		}
	}
	return out.HTML()
}

// appliesToLog reports whether a setting changes the network under a log, whose cascades no setting changes.
func (p form) appliesToLog(setting settings.Setting) bool {
	isGenerated := p.wanted.Graph == ""
	return setting.Name == "preset" ||
		isGenerated && (setting.IsForGenerator() || setting.Name == "stages" || setting.Name == "seed")
}

func (p form) control(setting settings.Setting) (control, help html) {
	name, text, help := setting.Name, setting.Text(p.wanted), markup.Escape(setting.Help)
	switch name {
	case "preset":
		return p.networkMenu()
	case "model":
		return p.modelMenu()
	case "agents":
		return p.agentBoxes(), help
	case "cascade":
		var rules []option
		for _, rule := range cascade.Rules() {
			rules = append(rules, option{rule.Name, rule.Label})
		}
		return menu(name, text, rules...), help
	case "k":
		const usualMost = 20
		return p.slider(name, float64(p.wanted.Run.K), 1, float64(min(max(usualMost, p.wanted.Run.K), p.world.N())),
			1), help
	case "gamma":
		gamma := p.wanted.Run.GammaFor(p.world)
		if p.wanted.Run.AutoGamma {
			help = markup.F("The paper’s Theorem 4 gives %s here.", format.Number(gamma))
		}
		return p.slider(name, gamma, 0, 1, 0.01), help
	case "seed":
		return markup.F(`<div class="with-button">%s%s</div>`, p.textBox(name, "set-seed"),
			iconButton("draw-seed", "", "dice", "Draw another random seed")), help
	}
	if setting.Choices != nil {
		return menu(name, text, plainOptions(setting.Choices)...), help
	}
	return p.textBox(name, "set-"+name), help
}

func (p form) textBox(name, id string) html {
	setting, _ := settings.Find(name)
	keyboard := "text" // a phone's decimal keypad may lack the point, and "auto"
	if setting.IsWhole {
		keyboard = "numeric"
	}
	return markup.F(`<input id="%s" type="text" inputmode="%s" autocomplete="off" name="%s" data-change="set" `+
		`value="%s" aria-invalid="%t">`,
		id, keyboard, name, p.entered(name, setting.Text(p.wanted)), p.problem(name) != "")
}

func (p form) slider(name string, value, low, high, step float64) html {
	setting, _ := settings.Find(name)
	return markup.F(`<div class="slider-pair"><input type="range" name="%s" data-input="set" aria-label="%s, slider" `+
		`min="%g" max="%g" step="%g" value="%g">%s</div>`,
		name, setting.Label, low, high, step, value, p.textBox(name, "set-"+name))
}

func menu(name, current string, all ...option) html {
	return markup.F(`<select id="set-%s" name="%[1]s" data-change="set">%s</select>`, name, options(current, all...))
}

func (p form) networkMenu() (control, help html) {
	var all []option
	current := p.wanted.Preset
	for _, preset := range settings.Presets() {
		all = append(all, option{preset.Name, preset.Title})
		if preset.Name == current {
			help = p.presetSummary(preset)
		}
	}
	for _, network := range p.networks {
		all = append(all, option{"graph:" + network.Name, network.Title})
	}
	if address := p.wanted.Graph; address != "" {
		current = "graph:" + address
		if !slices.ContainsFunc(all, func(o option) bool { return o.value == current }) {
			current = "own" // the address may be a whole network long
			all = append(all, option{current, p.ownNetworkName()})
		}
		help = markup.F("%s.", people(p.world.N()))
		if p.source != nil && p.source.Report != nil {
			help += ` <button type="button" class="link" data-do="reading">What was read</button>`
		}
	}
	return menu("preset", current, all...), help
}

func (p form) ownNetworkName() string {
	if p.source != nil && !p.isLoading {
		return p.source.Name
	}
	if name, isLocal := strings.CutPrefix(p.wanted.Graph, document.LocalPrefix); isLocal {
		return name
	}
	return "Your network"
}

// presetSummary does not describe a preset that the user has reshaped.
func (p form) presetSummary(preset settings.Preset) html {
	for name := range p.wanted.Values() {
		if setting, _ := settings.Find(name); setting.IsForGenerator() {
			return markup.F("Generated, with your changes: %s.", people(p.wanted.World.Nodes))
		}
	}
	return markup.Escape(preset.Summary)
}

func (p form) modelMenu() (control, help html) {
	model := p.wanted.World.Model
	all := []option{{world.ModelWC, "Weighted cascade"}, {world.ModelTR, "Trivalency"},
		{world.ModelFR, "Fluctuating"}, {world.ModelConst, "Constant"}}
	if p.wanted.Graph != "" {
		all = append(all, option{world.ModelFile, "From the file"})
	}
	if p.wanted.Graph != "" || model.Kind == world.ModelWeighted {
		all = append(all, option{world.ModelWeighted, "By weight"})
	}
	control = menu("model", model.Kind, all...)
	if model.Kind == world.ModelConst {
		control = markup.F(`<div class="slider-pair">%s<input type="text" name="constant" data-change="set" `+
			`aria-label="The constant probability" value="%s"></div>%s`,
			control, p.entered("constant", strconv.FormatFloat(model.P, 'f', -1, 64)), p.fault("constant"))
	}
	return control, map[string]html{
		world.ModelWC:       "The more people someone hears from, the less each one sways them.",
		world.ModelTR:       "Each tie works 10%, 1% or 0.1% of the time, drawn anew each stage.",
		world.ModelFR:       "Each tie’s chance drifts up and down between 0 and 10%.",
		world.ModelConst:    "Every tie has the same chance of working.",
		world.ModelWeighted: "Each tie’s chance is its share of all the weight, or repeats, that reach that person.",
		world.ModelFile:     "Each tie’s chance is the file’s own.",
	}[model.Kind]
}

// agentBoxes groups the agents by what they see, which is what decides between them.
func (p form) agentBoxes() html {
	var groups markup.Builder
	for _, group := range agent.Groups() {
		var boxes markup.Builder
		for _, kind := range group.Kinds() {
			boxes.F(`<span title="%s It sees %s.">%s</span>`, kind.Summary, kind.Sees,
				checkbox("set", "agents:"+kind.Name, kind.Label, slices.Contains(p.wanted.Run.Agents, kind.Name)))
		}
		groups.F(`<div role="group" aria-label="%s"><span class="note" title="%s">%[1]s</span>
<div class="options">%[3]s</div></div>`, group.Label, sentence(group.Sees), boxes.HTML())
	}
	return markup.F(`<div class="agent-groups">%s</div>`, groups.HTML())
}
