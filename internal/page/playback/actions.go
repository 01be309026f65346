package playback

import (
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// Actions returns what the controls that pause and step do.
func (p *Playback) Actions() action.Table {
	return action.Table{
		"pause":      action.Plain(p.Pause),
		"stage":      action.Number(p.ShowStage),
		"step-stage": action.Number(func(by int) { p.ShowStage(p.head.Stage + by) }),
		"hop":        action.Number(p.ShowHop),
		"step-hop":   action.Number(p.StepHop),
	}
}

// ShowStage pauses at the end of a stage.
func (p *Playback) ShowStage(stage int) { p.GoTo(stage, settings.LastHop) }
