package settings

import (
	"math"
	"slices"

	"github.com/cascadelab/cascadelab/internal/agent"
	"github.com/cascadelab/cascadelab/internal/world"
)

// Defaults are part of every stored link, which leaves them out: changing one changes old links.

// MaxSideBySide is the most agents that the page shows at once.
const MaxSideBySide = 4

const maxStages = 1_000_000

func worldSettings() []Setting {
	return []Setting{
		{"preset", "Network", World, "A ready-made network.", "default",
			choice(presetNames(), func(s *Settings) *string { return &s.Preset })},
		{"graph", "Network file", World, "A network of your own, in place of a preset.", "",
			text("a file, or in the page a URL", func(s *Settings) *string { return &s.Graph })},
		{"generator", "Shape", World, "How the network is generated.", "communities",
			choice(world.Generators, func(s *Settings) *string { return &s.World.Generator })},
		{"nodes", "People, N", World, "How many nodes the network has.", "300",
			whole(2, 50_000_000, func(s *Settings) *int { return &s.World.Nodes })},
		{"degree", "Ties a person", World, "How many others each person can reach, on average.", "3",
			number(0, 10_000, func(s *Settings) *float64 { return &s.World.Degree })},
		{"churn", "Churn", World, "The share of ties rewired in each stage.", "0.01",
			number(0, 1, func(s *Settings) *float64 { return &s.World.Churn })},
		{"communities", "Communities", World, "How many groups the communities shape has.", "5",
			whole(1, 100_000, func(s *Settings) *int { return &s.World.Groups })},
		{"shocks", "Shocks", World, "How many times influence abruptly moves to other people.", "0",
			whole(0, 1000, func(s *Settings) *int { return &s.World.Shocks })},
		{"model", "Probabilities", World, "How likely each tie is to pass the message on.", "wc",
			model(func(s *Settings) *world.Model { return &s.World.Model })},
		{"cascade", "Cascade rule", World, "Ties succeed independently (ic), or add up to a threshold (lt).", "ic",
			choice([]string{world.IndependentCascade, world.LinearThreshold}, func(s *Settings) *string { return &s.World.Cascade })},
		{"stages", "Stages, T", World, "How many rounds the run lasts.", "100",
			whole(1, maxStages, func(s *Settings) *int { return &s.World.Stages })},
		{"seed", "Random seed", World, "The same number gives the same network and the same luck.", "1",
			seed(func(s *Settings) *uint64 { return &s.World.Seed })},
	}
}

func readingSettings() []Setting {
	return []Setting{
		{"undirected", "Undirected", Reading, "Every tie works both ways.", "false",
			onOff(func(s *Settings) *bool { return &s.Read.Undirected })},
		{"directed", "Directed", Reading, "Every tie works from source to target only.", "false",
			onOff(func(s *Settings) *bool { return &s.Read.Directed })},
		{"reverse", "Reverse", Reading, "Turn every arc round, as a list of who follows whom needs.", "false",
			onOff(func(s *Settings) *bool { return &s.Read.Reverse })},
		{"static", "Merge all time", Reading, "Ignore times and merge everything into one network.", "false",
			onOff(func(s *Settings) *bool { return &s.Read.Static })},
		{"keep", "Keep ties", Reading, "Keep each tie once it is made.", "false",
			onOff(func(s *Settings) *bool { return &s.Read.Keep })},
		{"window", "Window", Reading, "How much time one stage covers.", "",
			text("a duration such as 1d or 1w, or a number", func(s *Settings) *string { return &s.Read.Window })},
		{"columns", "Columns", Reading, "What each column of a table means.", "",
			text("a list such as time,source,target", func(s *Settings) *string { return &s.Read.Columns })},
		{"header", "Header row", Reading, "Whether a table's first row names its columns.", "",
			optionalChoice([]string{"yes", "no"}, func(s *Settings) *string { return &s.Read.Header })},
		{"delimiter", "Delimiter", Reading, "What separates a table's columns.", "",
			optionalChoice([]string{"comma", "semicolon", "tab", "space", "pipe"}, func(s *Settings) *string { return &s.Read.Delimiter })},
		{"decimal", "Decimal mark", Reading, "What numbers use as their decimal mark.", "",
			optionalChoice([]string{"point", "comma"}, func(s *Settings) *string { return &s.Read.Decimal })},
		{"dates", "Dates", Reading, "The order of day, month and year in dates such as 01/02/2024.", "",
			optionalChoice([]string{"dmy", "mdy", "ymd"}, func(s *Settings) *string { return &s.Read.Dates })},
		{"encoding", "Encoding", Reading, "The file's text encoding.", "",
			text("a name such as utf-8 or windows-1252", func(s *Settings) *string { return &s.Read.Encoding })},
	}
}

func agentSettings() []Setting {
	gamma := number(0, 1, func(s *Settings) *float64 { return &s.Run.Gamma })
	return []Setting{
		{"agents", "Agents", Agents, "Who competes. All face the same network and the same luck.", "rsb,random,ucb,oracle",
			list(agentNames(), false, func(s *Settings) *[]string { return &s.Run.Agents })},
		{"k", "Seeds, K", Agents, "How many people each agent picks in a stage.", "5",
			whole(1, 50_000_000, func(s *Settings) *int { return &s.Run.K })},
		{"gamma", "Exploration, γ", Agents, "The share of RSB's picks left to chance. It also speeds up learning.", "0.2",
			orWord(gamma, "auto", true, func(s *Settings) *bool { return &s.Run.AutoGamma })},
		{"c", "Caution, C", Agents, "The larger it is, the less one reward moves RSB's beliefs.", "1",
			number(0.000001, 1e9, func(s *Settings) *float64 { return &s.Run.C })},
		{"d", "Reward cap, D", Agents, "The largest gain expected of a seed; UCB and γ = auto use it.", "120",
			number(1, 1e9, func(s *Settings) *float64 { return &s.Run.D })},
		{"repeats", "Repeats", Repeats, "How many independent runs to average.", "1",
			whole(1, 1_000_000, func(s *Settings) *int { return &s.Repeats })},
	}
}

// Panels names what an embed can show.
var Panels = []string{"graph", "legend", "scoreboard", "reward", "per-stage", "regret", "seeds", "tree", "why", "beliefs", "compare"}

// Buttons names an embed's controls, other than the settings' own.
var Buttons = []string{"play", "step", "slider", "speed", "agent", "zoom"}

// Sweepable names the settings that a sweep can vary.
var Sweepable = []string{"gamma", "c", "k", "nodes"}

// Tabs names the playground's tabs.
var Tabs = []string{"results", "debug", "beliefs", "compare", "play"}

func viewSettings(others []Setting) []Setting {
	controls := slices.Concat([]string{"none"}, Buttons)
	for _, setting := range others {
		if setting.Name != "graph" && (setting.Group == World || setting.Group == Agents) {
			controls = append(controls, setting.Name)
		}
	}
	stage := func(s *Settings) *int { return &s.View.Stage }
	hop := func(s *Settings) *int { return &s.View.Hop }
	speed := func(s *Settings) *float64 { return &s.View.Speed }
	return []Setting{
		{"stage", "Stage", ViewGroup, "The stage to open at.", "", orWord(whole(1, maxStages, stage), "", 0, stage)},
		{"hop", "Hop", ViewGroup, "The hop to open at; 0 shows the seeds alone.", "last", orWord(whole(0, 50_000_000, hop), "last", LastHop, hop)},
		{"agent", "Watching", ViewGroup, "Whose cascade is shown; by default the first agent's.", "",
			optionalChoice(agentNames(), func(s *Settings) *string { return &s.View.Agent })},
		{"node", "Selected node", ViewGroup, "The node to explain.", "", text("a node's name", func(s *Settings) *string { return &s.View.Node })},
		{"side", "Side by side", ViewGroup, "Two to four agents to show side by side.", "",
			list(agentNames(), true, func(s *Settings) *[]string { return &s.View.Side })},
		{"tab", "Tab", ViewGroup, "The playground's open tab.", Tabs[0], choice(Tabs, func(s *Settings) *string { return &s.View.Tab })},
		{"sweep", "Vary", ViewGroup, "The setting that a comparison sweeps, if any.", "",
			optionalChoice(Sweepable, func(s *Settings) *string { return &s.View.Sweep })},
		{"values", "Values", ViewGroup, "The values to try; left empty, a useful spread.", "",
			text("a comma-separated list", func(s *Settings) *string { return &s.View.Values })},
		{"speed", "Speed", ViewGroup, "How fast it plays; max is as fast as possible.", "1", orWord(number(0.1, 1000, speed), "max", math.Inf(1), speed)},
		{"theme", "Theme", ViewGroup, "Light, dark, or as the reader's system is.", "auto",
			choice([]string{"auto", "light", "dark"}, func(s *Settings) *string { return &s.View.Theme })},
		{"autoplay", "Autoplay", ViewGroup, "Whether it starts by itself; auto does unless a stage is given.", "auto",
			autoSwitch(func(s *Settings) *string { return &s.View.Autoplay })},
		{"loop", "Loop", ViewGroup, "Start again after the last stage.", "false", onOff(func(s *Settings) *bool { return &s.View.Loop })},
		{"show", "Panels", ViewGroup, "What an embed shows.", "graph,reward", list(Panels, false, func(s *Settings) *[]string { return &s.View.Show })},
		{"controls", "Controls", ViewGroup, "An embed's buttons, and the settings that its reader may change.", "play,slider",
			list(controls, true, func(s *Settings) *[]string { return &s.View.Controls })},
	}
}

func agentNames() []string {
	var names []string
	for _, kind := range agent.Kinds() {
		names = append(names, kind.Name)
	}
	return names
}
