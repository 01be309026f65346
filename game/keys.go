package game

import "strings"

// Key applies a shortcut. Letters and signs act only while the network has the focus, so they
// never get in the way of typing or of a screen reader; so does every key in an embed.
func (g *game) Key(name string, withShift, isOnNetwork bool) bool {
	const panStep = 60
	if g.Run == nil || g.Dialog != "" || (g.Site.Embedded && !isOnNetwork) {
		return false
	}
	step := "step-stage"
	if withShift {
		step = "step-hop"
	}
	toggle := "play"
	if g.IsPlaying() {
		toggle = "pause"
	}
	anywhere := map[string][2]string{
		"ArrowLeft": {step, "-1"}, "ArrowRight": {step, "1"}, " ": {toggle}, "Escape": {"select", "-1"},
	}
	onNetwork := map[string][2]string{
		",": {"step-hop", "-1"}, ".": {"step-hop", "1"}, "Home": {"stage", "1"}, "End": {"stage", "1000000"},
		"[": {"step-event", "-1"}, "]": {"step-event", "1"},
		"+": {"zoom", "1"}, "=": {"zoom", "1"}, "-": {"zoom", "-1"}, "0": {"fit"},
	}
	pans := map[string][2]float64{"w": {0, panStep}, "a": {panStep, 0}, "s": {0, -panStep}, "d": {-panStep, 0}}

	if act, ok := anywhere[name]; ok {
		g.Act(act[0], act[1])
	} else if act, ok := onNetwork[name]; ok && isOnNetwork {
		g.Act(act[0], act[1])
	} else if by, ok := pans[strings.ToLower(name)]; ok && isOnNetwork {
		g.Pan(by[0], by[1], true)
	} else {
		return false
	}
	return true
}
