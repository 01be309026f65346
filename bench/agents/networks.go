package main

import (
	"github.com/cascadelab/cascadelab/bench/internal/input"
	"github.com/cascadelab/cascadelab/internal/settings"
)

type network struct {
	title  string
	values settings.Values
	isOurs bool // its file is in the repository, not among the public networks
}

func public(title, file string, pairs ...string) network {
	return generated(title, append(pairs, "graph", file)...)
}

func generated(title string, pairs ...string) network {
	n := network{title: title, values: settings.Values{}}
	for i := 0; i < len(pairs); i += 2 {
		n.values[pairs[i]] = pairs[i+1]
	}
	return n
}

// tunedTraces set the constants of recency, history and ducb.
func tunedTraces() []network {
	return []network{
		public("CollegeMsg, `1w`", "CollegeMsg.txt", "window", "1w"),
		public("email-Eu-core Dept3, `1w`", "email-Eu-core-temporal-Dept3.txt", "window", "1w"),
		public("bitcoinalpha, `1mo`", "soc-sign-bitcoinalpha.csv", "window", "1mo"),
	}
}

// heldOutTraces had no part in setting any constant.
func heldOutTraces() []network {
	const conference, workplace = "SFHH_tij.dat.gz", "workplace_InVS_tij.dat.zip"
	return []network{
		public("SFHH conference, 20 minutes", conference, "undirected", "true", "window", "1200"),
		public("SFHH conference, 1 hour", conference, "undirected", "true", "window", "3600"),
		public("InVS workplace, 3 hours", workplace, "undirected", "true", "window", "10800"),
		public("InVS workplace, 1 day", workplace, "undirected", "true", "window", "86400"),
	}
}

// tunedStable set the constants of scout and tracer, as did CollegeMsg by week.
func tunedStable() []network {
	return []network{
		public("CollegeMsg, static", "CollegeMsg.txt", "static", "true"),
		public("CA-GrQc", "CA-GrQc.txt", "undirected", "true"),
		{title: "facebook_combined", values: input.Facebook},
		shock(),
	}
}

// heldOutStatic had no part in setting any constant.
func heldOutStatic() []network {
	return []network{
		public("polblogs", "polblogs.gml"),
		public("soc-wiki-Vote, `lt`", "soc-wiki-Vote.mtx", "cascade", "lt"),
		public("jazz", "jazz.net"),
		public("bitcoinalpha, static", "soc-sign-bitcoinalpha.csv", "static", "true"),
		{title: "NetHEPT, `file`", values: input.NetHEPT},
	}
}

func heldOutGenerated() []network {
	return []network{
		bursts("0.3"),
		generated("`smallworld`", "generator", "smallworld"),
	}
}

func shock() network { return generated("`shock`", "preset", "shock") }

func bursts(churn string) network {
	return generated("`bursts`, churn "+churn, "preset", "bursts", "churn", churn)
}

// trusted is a network whose most connected people are the least persuasive.
func trusted() network {
	values := settings.Values{"graph": "docs/trusted.csv", "model": "file", "k": "3"}
	return network{title: "trusted.csv", values: values, isOurs: true}
}
