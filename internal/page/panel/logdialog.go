package panel

import (
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// logDialog asks whether the dropped file is a log, or how to read it as one.
func logDialog(dropped *session.Dropped) (title string, body html) {
	if dropped == nil {
		return "No file is open", ""
	}
	name := markup.F("<strong><bdi>%s</bdi></strong>", document.FileName(dropped.Address))
	if dropped.IsEither {
		return "A log or a network?", paragraph("%s could be either. Nothing changes until you choose.", name) +
			markup.F(`<div class="field">%s%s</div><div class="field">%s%s</div>`,
				button("", "open-as", "log", "A log of cascades"),
				note("Who became active. It is checked and played back."),
				button("", "open-as", "network", "A network"),
				note("Who can activate whom. It replaces the one on screen."))
	}
	body = paragraph("%s is read as a log. Each change reads it again.", name)
	if dropped.Problem != "" {
		body = markup.F(`<p class="callout" role="alert">%s</p>`, sentence(withoutFlags(dropped.Problem)))
	}
	body += markup.F(`<div class="field"><label for="log-columns">Columns</label>
<input id="log-columns" type="text" name="columns"
 data-change="log-option" value="%s" placeholder="Automatic">%s</div>`,
		dropped.Values["columns"], note("In order, such as node,step,parent. Also status, cascade, agent and skip."))
	var menus markup.Builder
	for _, flag := range []string{"header", "delimiter", "decimal", "dates"} {
		setting, _ := settings.Find(flag)
		choices := append([]option{{"", "Automatic"}}, plainOptions(setting.Choices)...)
		menus.F(`<div class="field"><label for="log-%s">%s</label>
<select id="log-%[1]s" name="%[1]s" data-change="log-option">%[3]s</select></div>`,
			flag, setting.Label, options(dropped.Values[flag], choices...))
	}
	menus.F(`<div class="field"><label for="log-encoding">Encoding</label>
<input id="log-encoding" type="text" name="encoding"
 data-change="log-option" value="%s" placeholder="Automatic"></div>`,
		dropped.Values["encoding"])
	return "Reading the log", body + markup.F(`<div class="fields">%s</div><div>%s</div>`,
		menus.HTML(), button("", "open-as", "network", "Read it as a network instead"))
}

// withoutFlags rewords the command line's advice for the page's controls.
func withoutFlags(message string) string {
	return strings.NewReplacer(
		" (see --reverse)", "", " (see --stages)", "", " (see --keep-na)", "",
		"with --dates dmy or --dates mdy", "the order of dates",
		"with --decimal comma or --decimal point", "the decimal mark", "--columns", "the columns",
		"--dates", "the order of dates",
		"--decimal", "the decimal mark", "--delimiter", "the delimiter", "--encoding", "the encoding",
		"add --header no", "turn the header off",
	).Replace(message)
}
