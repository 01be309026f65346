package session

// Marks is a set of the meanings that a mark over a cascade can have. The picture says which it
// draws, and the legend has a key for each.
type Marks uint16

// The meanings.
const (
	SelectedNode Marks = 1 << iota
	SelectedArc
	PathArc    // on the way from a seed to the selected node
	OnwardNode // reached through the selected node
	FailedArc  // tried on the selected node
	GainedNode
	LostNode
	BlockedNode
	DeadArc
	ImpossibleNode // in a log
)
