package agent

import "github.com/cascadelab/cascadelab/algo"

func rsbKind() Kind {
	return Learning(Kind{
		Name: "rsb", Label: "RSB", Feedback: Gains,
		Summary: "The paper's learner: draws seeds by lottery, and gives more tickets to those who did well.",
	}, func(b Briefing) (Learner, error) {
		rsb, err := algo.NewRSB(algo.RSBConfig{N: b.N, K: b.K, Gamma: b.Gamma, C: b.C}, b.Source)
		return updatingLearner{gainsLearner{rsb}, rsb}, err
	})
}

func randomKind() Kind {
	return Learning(Kind{
		Name: "random", Label: "Random", Feedback: Gains, Sees: "nothing",
		Summary: "Picks anyone, and never learns.",
	}, func(b Briefing) (Learner, error) { return fromGains(algo.NewRandom(b.N, b.K, b.Source)) })
}

func ucbKind() Kind {
	return Learning(Kind{
		Name: "ucb", Label: "UCB", Feedback: Gains,
		Summary: "Tries everyone once before it favours anyone, which takes as many stages as there are people.",
	}, func(b Briefing) (Learner, error) {
		return fromGains(algo.NewUCB(algo.UCBConfig{N: b.N, K: b.K, D: b.D}, b.Source))
	})
}

func ducbKind() Kind {
	return Learning(Kind{
		Name: "ducb", Label: "Discounted UCB", Feedback: Gains,
		Summary: "Favours those who gained most lately, and tries a stranger whenever one might do better.",
	}, func(b Briefing) (Learner, error) {
		config := algo.DUCBConfig{N: b.N, K: b.K, Discount: b.discount(), Optimism: b.Optimism}
		return fromGains(algo.NewDUCB(config, b.Source))
	})
}

func scoutKind() Kind {
	return Learning(Kind{
		Name: "scout", Label: "Scout", Feedback: Gains,
		Summary: "Auditions strangers, keeps those who do well, and drops them when they fade.",
	}, func(b Briefing) (Learner, error) { return fromGains(algo.NewScout(b.N, b.K, b.Source)) })
}

func tracerKind() Kind {
	return Learning(Kind{
		Name: "tracer", Label: "Tracer", Feedback: Tree,
		Summary: "Follows referrals to the people who pass things on, and seeds those whose audiences overlap least.",
		bytes:   tracerBytes,
	}, func(b Briefing) (Learner, error) { return fromTree(algo.NewTracer(b.N, b.K, b.Source)) })
}

func recencyKind() Kind {
	return Learning(Kind{
		Name: "recency", Label: "Recency", Feedback: Tree,
		Summary: "Seeds those who have passed things on lately, and works out how fast to forget.",
		bytes:   recencyBytes,
	}, func(b Briefing) (Learner, error) { return fromTree(algo.NewRecency(b.N, b.K, b.Source)) })
}

func historyKind() Kind {
	return Learning(Kind{
		Name: "history", Label: "History", Feedback: History, Slow: true,
		Summary: "Forecasts from past ties who will reach most next, and works out how fast to forget.",
		bytes:   historyBytes,
	}, func(b Briefing) (Learner, error) { return fromHistory(algo.NewHistory(b.N, b.K, b.Source)) })
}

func cucbKind() Kind {
	return Learning(Kind{
		Name: "cucb", Label: "CUCB", Feedback: Arcs, Slow: true,
		Summary: "Takes each tie to be as strong as its record allows, and picks the best seeds for that.",
		bytes:   arcBanditBytes,
	}, func(b Briefing) (Learner, error) {
		config := algo.CUCBConfig{N: b.N, K: b.K, Discount: b.discount(), Optimism: b.Optimism}
		return fromArcs(algo.NewCUCB(config, b.Source))
	})
}

func thompsonKind() Kind {
	return Learning(Kind{
		Name: "thompson", Label: "Thompson", Feedback: Arcs, Slow: true,
		Summary: "Draws a plausible strength for each tie from its record, and picks the best seeds for that.",
		bytes:   arcBanditBytes,
	}, func(b Briefing) (Learner, error) {
		return fromArcs(algo.NewThompson(algo.ThompsonConfig{N: b.N, K: b.K, Discount: b.discount()}, b.Source))
	})
}
