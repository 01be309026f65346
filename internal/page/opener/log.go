package opener

import (
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/loading"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// This file lets the user say what a file is, how to read it as a log, and what to lay the log over.

func (o *Opener) logActions() action.Table {
	return action.Table{
		"log-alone": action.Plain(func() { o.showLogAlone(true) }),
		"log-over":  action.Plain(func() { o.showLogAlone(false) }),
		"close-log": action.Plain(func() { o.loader.Edit(o.loader.Next().WithLog(document.Log{})) }),
		"both-ways": action.Plain(func() {
			o.form.Change("undirected", "true", settings.Values{"undirected": "true", "directed": "false"})
		}),
		"open-as": o.openDropped,
		"log-option": action.Named(func(name, text string) {
			if dropped := o.state.Dropped; dropped != nil {
				dropped.Values[name] = text
				o.openDropped("log")
			}
		}),
	}
}

func (o *Opener) showLogAlone(isAlone bool) {
	next := o.loader.Next()
	if log := next.Parts.Log; log.File != "" {
		log.IsAlone = isAlone
		o.loader.Edit(next.WithLog(log))
	}
}

// openDropped reads the file in the dialog as a "log" or as a "network".
func (o *Opener) openDropped(kind string) {
	dropped := o.state.Dropped
	if dropped == nil || dropped.Address == "" {
		return
	}
	file := loading.File{Address: dropped.Address, Opening: job.Opening{IsLog: kind == "log"}}
	if file.IsLog {
		file.LogFlags = dropped.Values.Link()
	}
	o.take(file)
}
