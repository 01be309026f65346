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
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

func (v view) settingsForm() html {
	first := []string{"preset", "model", "k", "gamma"}
	more := []string{"agents", "stages", "seed"}
	for _, parameter := range agent.ParameterTable() {
		if parameter.IsUsedBy(v.wanted.Run.Agents...) && !slices.Contains(first, parameter.Name) {
			more = append(more, parameter.Name)
		}
	}
	more = append(more, "cascade", "generator", "nodes", "degree", "churn", "communities", "shocks")
	return markup.F(`<section id="settings" class="settings" aria-label="Settings"><div class="fields">%s</div>
<details><summary>More settings</summary><div class="fields">%s</div></details></section>`,
		v.fields(first...), v.fields(more...))
}

func (v view) fields(names ...string) html {
	var out markup.Builder
	for _, name := range names {
		setting, isSetting := settings.Find(name)
		switch {
		case !isSetting, setting.Group == settings.ViewGroup, setting.IsForGenerator() && v.wanted.Graph != "":
		case name == "communities" && !v.wanted.World.HasCommunities():
		default:
			control, help := v.control(setting)
			out.Add(v.labelled(name, setting.Label, control, help))
		}
	}
	return out.HTML()
}

// labelled sets a control between its label and its help, or what is wrong with its text.
func (v view) labelled(name, label string, control, help html) html {
	help = markup.If(help != "", markup.F(`<p id="help-%s" class="note">%s</p>`, name, help))
	if v.problem(name) != "" {
		help = v.fault(name)
	}
	if name == "agents" {
		return markup.F(`<fieldset class="field" aria-label="Agents">%s%s%s</fieldset>`,
			markup.If(label != "", markup.F(`<legend>%s</legend>`, label)), control, help)
	}
	return markup.F(`<div id="field-%s" class="field"><label for="set-%[1]s">%s</label>%s%s</div>`, name, label,
		control, help)
}

// problem says what is wrong with a control's text, if anything.
func (v view) problem(name string) string {
	if v.Refusal.Control == name {
		return v.Refusal.Problem
	}
	if name == "values" {
		return v.PlanProblem
	}
	return ""
}

// entered returns what a control shows: its value in use, unless other text has just been refused.
func (v view) entered(name, inUse string) string {
	if v.Refusal.Control == name {
		return v.Refusal.Text
	}
	return inUse
}

func (v view) fault(name string) html {
	return markup.If(v.problem(name) != "",
		markup.F(`<div class="note lost fault" role="alert">%s</div>`, sentence(v.problem(name))))
}

func (v view) control(setting settings.Setting) (control, help html) {
	name, text, help := setting.Name, setting.Text(v.wanted), markup.Escape(setting.Help)
	switch name {
	case "preset":
		return v.networkMenu()
	case "model":
		return v.modelMenu()
	case "agents":
		return v.agentBoxes(), help
	case "cascade":
		var rules []option
		for _, rule := range cascade.Rules() {
			rules = append(rules, option{rule.Name, rule.Label})
		}
		return v.menu(name, text, rules...), help
	case "k":
		const usualMost = 20
		return v.slider(name, float64(v.wanted.Run.K), 1, float64(min(max(usualMost, v.wanted.Run.K), v.Run.World.N())),
			1), help
	case "gamma":
		gamma := v.wanted.Run.GammaFor(v.Run.World)
		if v.wanted.Run.AutoGamma {
			help = markup.F("The paper’s Theorem 4 gives %s here.", format.Number(gamma))
		}
		return v.slider(name, gamma, 0, 1, 0.01), help
	case "seed":
		return markup.F(`<div class="with-button">%s%s</div>`, v.textBox(name, "set-seed"),
			iconButton("draw-seed", "", "dice", "Draw another random seed")), help
	}
	if setting.Choices != nil {
		return v.menu(name, text, plainOptions(setting.Choices)...), help
	}
	return v.textBox(name, "set-"+name), help
}

func (v view) textBox(name, id string) html {
	setting, _ := settings.Find(name)
	keyboard := "text" // a phone's decimal keypad may lack the point, and "auto"
	if setting.IsWhole {
		keyboard = "numeric"
	}
	return markup.F(`<input id="%s" type="text" inputmode="%s" autocomplete="off" name="%s" data-change="set" `+
		`value="%s" aria-invalid="%t">`,
		id, keyboard, name, v.entered(name, setting.Text(v.wanted)), v.problem(name) != "")
}

func (v view) slider(name string, value, low, high, step float64) html {
	setting, _ := settings.Find(name)
	return markup.F(`<div class="slider-pair"><input type="range" name="%s" data-input="set" aria-label="%s, slider" `+
		`min="%g" max="%g" step="%g" value="%g">%s</div>`,
		name, setting.Label, low, high, step, value, v.textBox(name, "set-"+name))
}

func (view) menu(name, current string, all ...option) html {
	return markup.F(`<select id="set-%s" name="%[1]s" data-change="set">%s</select>`, name, options(current, all...))
}

func (v view) networkMenu() (control, help html) {
	var all []option
	current := v.wanted.Preset
	for _, preset := range settings.Presets() {
		all = append(all, option{preset.Name, preset.Title})
		if preset.Name == current {
			help = v.presetSummary(preset)
		}
	}
	for _, network := range v.Site.Networks {
		all = append(all, option{"graph:" + network.Name, network.Title})
	}
	if address := v.wanted.Graph; address != "" {
		current = "graph:" + address
		if !slices.ContainsFunc(all, func(o option) bool { return o.value == current }) {
			current = "own" // the address may be a whole network long
			all = append(all, option{current, v.ownNetworkName()})
		}
		help = markup.F("%s.", people(v.Run.World.N()))
		if v.Run.Source != nil && v.Run.Source.Report != nil {
			help += ` <button type="button" class="link" data-do="reading">What was read</button>`
		}
	}
	return v.menu("preset", current, all...), help
}

func (v view) ownNetworkName() string {
	if v.Run.Source != nil && !v.IsLoading() {
		return v.Run.Source.Name
	}
	if name, isLocal := strings.CutPrefix(v.wanted.Graph, session.LocalPrefix); isLocal {
		return name
	}
	return "Your network"
}

// presetSummary does not describe a preset that the user has reshaped.
func (v view) presetSummary(preset settings.Preset) html {
	for name := range v.wanted.Values() {
		if setting, _ := settings.Find(name); setting.IsForGenerator() {
			return markup.F("Generated, with your changes: %s.", people(v.wanted.World.Nodes))
		}
	}
	return markup.Escape(preset.Summary)
}

func (v view) modelMenu() (control, help html) {
	model := v.wanted.World.Model
	all := []option{{world.ModelWC, "Weighted cascade"}, {world.ModelTR, "Trivalency"},
		{world.ModelFR, "Fluctuating"}, {world.ModelConst, "Constant"}}
	if v.wanted.Graph != "" {
		all = append(all, option{world.ModelFile, "From the file"})
	}
	if v.wanted.Graph != "" || model.Kind == world.ModelWeighted {
		all = append(all, option{world.ModelWeighted, "By weight"})
	}
	control = v.menu("model", model.Kind, all...)
	if model.Kind == world.ModelConst {
		control = markup.F(`<div class="slider-pair">%s<input type="text" name="constant" data-change="set" `+
			`aria-label="The constant probability" value="%s"></div>%s`,
			control, v.entered("constant", strconv.FormatFloat(model.P, 'f', -1, 64)), v.fault("constant"))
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
func (v view) agentBoxes() html {
	var groups markup.Builder
	for _, group := range agent.Groups() {
		var boxes markup.Builder
		for _, kind := range group.Kinds() {
			boxes.F(`<span title="%s It sees %s.">%s</span>`, kind.Summary, kind.Sees,
				checkbox("set", "agents:"+kind.Name, kind.Label, slices.Contains(v.wanted.Run.Agents, kind.Name)))
		}
		groups.F(`<div role="group" aria-label="%s"><span class="note" title="%s">%[1]s</span>
<div class="options">%[3]s</div></div>`, group.Label, sentence(group.Sees), boxes.HTML())
	}
	return markup.F(`<div class="agent-groups">%s</div>`, groups.HTML())
}
