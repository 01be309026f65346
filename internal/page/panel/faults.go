package panel

import (
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// faults is what is wrong with the text in the page's controls.
type faults struct {
	refusal     session.Refusal
	planProblem string
}

func newFaults(s *session.State) faults { return faults{s.Refusal, s.PlanProblem} }

// labelled sets a control between its label and its help, or what is wrong with its text.
func (p faults) labelled(name, label string, control, help html) html {
	help = markup.If(help != "", markup.F(`<p id="help-%s" class="note">%s</p>`, name, help))
	if p.problem(name) != "" {
		help = p.fault(name)
	}
	if name == "agents" {
		return markup.F(`<fieldset class="field" aria-label="Agents">%s%s%s</fieldset>`,
			markup.If(label != "", markup.F(`<legend>%s</legend>`, label)), control, help)
	}
	return markup.F(`<div id="field-%s" class="field"><label for="set-%[1]s">%s</label>%s%s</div>`, name, label,
		control, help)
}

// problem says what is wrong with a control's text, if anything.
func (p faults) problem(name string) string {
	if p.refusal.Control == name {
		return p.refusal.Problem
	}
	if name == "values" {
		return p.planProblem
	}
	return ""
}

// entered returns what a control shows: its value in use, unless other text has just been refused.
func (p faults) entered(name, inUse string) string {
	if p.refusal.Control == name {
		return p.refusal.Text
	}
	return inUse
}

func (p faults) fault(name string) html {
	return markup.If(p.problem(name) != "",
		markup.F(`<div class="note lost fault" role="alert">%s</div>`, sentence(p.problem(name))))
}
