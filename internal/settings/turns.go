package settings

// Turns holds the rules of the game, in which the user picks the seeds of a run's first stages.
type Turns struct {
	Rounds  int
	Sighted int // the rounds that show the ties, or HalfSighted
	Blind   bool
}

// HalfSighted shows the ties in the first half of a game.
const HalfSighted = -1

// Played is the turns taken in one run. A turn is its seeds' names, in order.
type Played struct {
	Yours, Challenge [][]string
	Picked           []string // for the user's next turn
	// IsExtended is set once the user has chosen to play on to the end of the run.
	IsExtended bool
}

// You names the player whose turns the user takes.
const You = "you"

func turnSettings() []Setting {
	sighted := func(s *Settings) *int { return &s.View.Sighted }
	return []Setting{
		{"rounds", "Rounds", ViewGroup, "How many stages the game lasts.", "10",
			whole(1, maxStages, func(s *Settings) *int { return &s.View.Rounds })},
		{"sighted", "Rounds with ties", ViewGroup, "How many of the game's rounds show the ties.", "half",
			orWord(whole(0, maxStages, sighted), "half", HalfSighted, sighted)},
		{"turns", "Your turns", ViewGroup, "The seeds that you have picked in the game.", "",
			turns(func(s *Settings) *[][]string { return &s.View.Played.Yours })},
		{"picked", "Your picks", ViewGroup, "The seeds that you have picked so far for your next turn.", "",
			names("a comma-separated list of names", func(s *Settings) *[]string { return &s.View.Played.Picked })},
		{"extended", "Play on", ViewGroup, "This game goes on past its rounds, to the end of the run.", "false",
			onOff(func(s *Settings) *bool { return &s.View.Played.IsExtended })},
		{"challenge", "Challenge", ViewGroup, "The seeds of someone else's game, to play against.", "",
			turns(func(s *Settings) *[][]string { return &s.View.Played.Challenge })},
		{"blind", "Hide the ties", ViewGroup, "Hide the ties in every round of the game.", "false",
			onOff(func(s *Settings) *bool { return &s.View.Blind })},
	}
}

// turns is the kind of a list of turns. Whether they fit the run is for the page to say.
func turns(at field[[][]string]) Kind {
	kind := Kind{Range: "a comma-separated list of rounds, each its seeds' names with colons between", keepsSpaces: true}
	return bind(kind, at, func(input string) ([][]string, bool) { return splitRecords(input), true },
		func(turns [][]string) string {
			texts := make([]string, len(turns))
			for i, turn := range turns {
				texts[i] = joinRecord(turn)
			}
			return joinList(texts)
		})
}
