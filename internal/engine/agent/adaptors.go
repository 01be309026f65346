package agent

import "github.com/cascadelab/cascadelab/algo"

// These adapt algo's learners, whose methods take only what each may see, to Learner.

func fromGains(bandit algo.Bandit, err error) (Learner, error) { return gainsLearner{bandit}, err }

type gainsLearner struct{ bandit algo.Bandit }

func (g gainsLearner) adaptee() any                   { return g.bandit }
func (g gainsLearner) Pick([]algo.Arc) ([]int, error) { return g.bandit.Pick(), nil }
func (g gainsLearner) Learn(o Observation) error      { return g.bandit.Learn(o.Gains) }

type updatingLearner struct {
	gainsLearner
	Updater
}

// treeBandit is a learner of algo that takes who activated whom.
type treeBandit interface {
	Pick() []int
	Learn([]algo.Activation) error
}

func fromTree(bandit treeBandit, err error) (Learner, error) { return treeLearner{bandit}, err }

type treeLearner struct{ bandit treeBandit }

func (t treeLearner) adaptee() any                   { return t.bandit }
func (t treeLearner) Pick([]algo.Arc) ([]int, error) { return t.bandit.Pick(), nil }
func (t treeLearner) Learn(o Observation) error      { return t.bandit.Learn(o.Cascade) }

func fromHistory(history *algo.History, err error) (Learner, error) {
	return historyLearner{history}, err
}

type historyLearner struct{ history *algo.History }

func (h historyLearner) Pick([]algo.Arc) ([]int, error) { return h.history.Pick(), nil }
func (h historyLearner) Learn(o Observation) error      { return h.history.Learn(o.Cascade, o.Ties) }

func fromArcs(bandit algo.ArcBandit, err error) (Learner, error) { return arcsLearner{bandit}, err }

type arcsLearner struct{ bandit algo.ArcBandit }

func (a arcsLearner) Pick(ties []algo.Arc) ([]int, error) { return a.bandit.Pick(ties) }
func (a arcsLearner) Learn(o Observation) error           { return a.bandit.Learn(o.Trials) }
