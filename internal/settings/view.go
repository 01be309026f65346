package settings

import (
	"math"
	"slices"
)

// View is how the page shows a run. It never changes a result.
type View struct {
	Moment
	Picture
	Turns
	Figure Figure

	Tab      string
	Tables   []string // the charts that are shown as tables
	YMax     float64  // 0 leaves it to the chart
	Sweep    string
	Values   string
	Speed    float64 // +Inf is as fast as possible
	Theme    string
	Loop     bool
	Show     []string
	Controls []string
}

// MaxSideBySide is the most agents that the page shows at once.
const MaxSideBySide = 4

// Buttons names an embed's controls, other than the settings' own.
var Buttons = []string{"play", "step", "slider", "speed", "agent", "zoom", "view"}

func viewSettings(others []Setting) []Setting {
	return slices.Concat(momentSettings(), pictureSettings(), turnSettings(), pageSettings(others),
		figureSettings(func(s *Settings) *Figure { return &s.View.Figure }))
}

func pageSettings(others []Setting) []Setting {
	controls := slices.Concat([]string{"none"}, Buttons)
	for _, setting := range others {
		if setting.Name != "graph" && (setting.Group == World || setting.Group == Agents) {
			controls = append(controls, setting.Name)
		}
	}
	yMax := func(s *Settings) *float64 { return &s.View.YMax }
	speed := func(s *Settings) *float64 { return &s.View.Speed }
	return []Setting{
		{"tab", "Tab", ViewGroup, "The playground's open tab.", Tabs[0],
			choice(Tabs, func(s *Settings) *string { return &s.View.Tab })},
		{"tables", "Tables", ViewGroup, "The charts to show as tables.", "",
			names("a comma-separated list, such as reward,tree", func(s *Settings) *[]string { return &s.View.Tables })},
		{"ymax", "Top of the axis", ViewGroup, "Holds the reward charts' vertical axis still, at this many people.", "auto",
			orWord(number(1, 1e15, yMax), "auto", 0, yMax)},
		{"sweep", "Vary", ViewGroup, "The setting that a comparison sweeps, if any.", "",
			optionalChoice(Sweepable, func(s *Settings) *string { return &s.View.Sweep })},
		{"values", "Values", ViewGroup, "The values to try; left empty, a useful spread.", "",
			text("a comma-separated list", func(s *Settings) *string { return &s.View.Values })},
		{"speed", "Speed", ViewGroup, "How fast it plays; max is as fast as possible.", "1",
			orWord(number(0.1, 1000, speed), "max", math.Inf(1), speed)},
		{"theme", "Theme", ViewGroup, "Light, dark, or as the reader's system is.", "auto",
			choice([]string{"auto", "light", "dark"}, func(s *Settings) *string { return &s.View.Theme })},
		{"autoplay", "Autoplay", ViewGroup, "Whether it starts by itself; auto does unless a stage is given.", "auto",
			autoSwitch(func(s *Settings) *string { return &s.View.Autoplay })},
		{"loop", "Loop", ViewGroup, "Start again after the last stage.", "false",
			onOff(func(s *Settings) *bool { return &s.View.Loop })},
		{"show", "Panels", ViewGroup, "What an embed shows.", "graph,reward",
			list(Panels, false, func(s *Settings) *[]string { return &s.View.Show })},
		{"controls", "Controls", ViewGroup, "An embed's buttons, and the settings that its reader may change.",
			"play,slider", list(controls, true, func(s *Settings) *[]string { return &s.View.Controls })},
	}
}
