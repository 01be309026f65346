package settings

import "github.com/cascadelab/cascadelab/internal/engine/agent"

func agentSettings() []Setting {
	rows := []Setting{
		{"agents", "Agents", Agents, "Who competes. All face the same network and the same luck.",
			"rsb,random,ucb,oracle",
			list(agentNames(), false, func(s *Settings) *[]string { return &s.Run.Agents })},
		{"k", "Seeds, K", Agents, "How many people each agent picks in a stage.", "5",
			whole(1, 50_000_000, func(s *Settings) *int { return &s.Run.K })},
	}
	for _, parameter := range agent.ParameterTable() {
		rows = append(rows, parameterSetting(parameter))
	}
	return append(rows, Setting{"repeats", "Repeats", Repeats, "How many independent runs to average.", "1",
		whole(1, 1_000_000, func(s *Settings) *int { return &s.Repeats })})
}

func parameterSetting(p agent.Parameter) Setting {
	kind := number(p.Min, p.Max, func(s *Settings) *float64 { return p.Field(&s.Run.Parameters) })
	if p.Name == "gamma" { // the one parameter that a theorem can choose
		kind = orWord(kind, "auto", true, func(s *Settings) *bool { return &s.Run.AutoGamma })
	}
	return Setting{p.Name, p.Label, Agents, p.Help, numberText(p.Default), kind}
}

// Sweepable names the settings that a sweep can vary.
var Sweepable = append(sweepableParameters(), "k", "nodes")

func sweepableParameters() []string {
	var names []string
	for _, parameter := range agent.ParameterTable() {
		if parameter.Sweep != nil {
			names = append(names, parameter.Name)
		}
	}
	return names
}

func agentNames() []string {
	var names []string
	for _, kind := range agent.Kinds() {
		names = append(names, kind.Name)
	}
	return names
}
