package panel

import (
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/page/store"
)

func openDialog(pasted string, kept session.Kept) html {
	return markup.F(`<div class="drop-zone"><p><strong>Drop a file anywhere on the page</strong>, or</p>
<label class="button primary">Choose a file<input type="file" multiple class="for-screen-readers"></label>
<p class="note">A network (CSV, Excel, a matrix, GraphML, GEXF, GML, Pajek, DOT, JSON and more, zipped or not),
a cascade log or a saved run. A table of nodes can come along with its ties. Nothing leaves this device.</p>
<label class="button small quiet">Choose a log that lacks a header<input
type="file" name="log" class="for-screen-readers"></label></div>
<div id="storage" role="status">%s</div>
<div class="field"><label for="pasted">Or paste it</label>
<textarea id="pasted" rows="4" spellcheck="false" placeholder="ada ben 0.5&#10;ben cy 0.2"%s>%s</textarea>
<div><button type="button" class="button" data-open-text="pasted">Open this text</button></div></div>
<div class="field"><label for="address">Or give its address</label>
<input id="address" type="text" inputmode="url" data-enter="open-url" enterkeyhint="go" placeholder="https://…">
<p class="note">Press Enter to fetch it. Its server must let other sites read it (CORS).</p></div>%s`,
		storageWarning(kept.Listing), markup.If(pasted != "", " autofocus"), pasted, keptFiles(kept))
}

// storageWarning says beforehand what would not be kept.
func storageWarning(listing store.Listing) html {
	const warning = `<p class="callout warning">%s, so a reload will close any %s that you open.</p>`
	switch {
	case listing.Problem != nil:
		return markup.F(warning, strings.TrimSuffix(sentence(listing.Problem.Error()), "."), "file")
	case listing.IsKnown && listing.Room < store.MostBytes:
		return markup.F(warning, "This browser has room for only "+fileSize(listing.Room)+" more", "larger file")
	}
	return ""
}

// keptFiles lists the files on the device.
func keptFiles(kept session.Kept) html {
	if kept.Problem != nil {
		return ""
	}
	advice := note("The last %d files that you open, up to %s in all, are kept in this browser, so that a reload "+
		"brings them back.", store.MostFiles, fileSize(store.MostBytes))
	isForgotten := func(entry store.Entry) bool {
		return slices.ContainsFunc(kept.Forgotten, func(other store.Entry) bool { return other.Address == entry.Address })
	}
	listed := slices.DeleteFunc(slices.Clone(kept.Entries), isForgotten)
	var rows markup.Builder
	for _, entry := range slices.SortedFunc(slices.Values(slices.Concat(listed, kept.Forgotten)), store.NewestFirst) {
		rows.Add(keptRow(entry, isForgotten(entry)))
	}
	if rows.HTML() == "" {
		return markup.F(`<div id="kept" class="kept">%s</div>`, advice)
	}
	return markup.F(`<div id="kept" class="kept"><header><h3>Recent</h3>%s</header>
<ul aria-label="Recent files">%s</ul>%s</div>`,
		markup.If(len(listed) > 0, button("small quiet", "forget-all", "", "Forget all")), rows.HTML(), advice)
}

func keptRow(entry store.Entry, isForgotten bool) html {
	const row = `<li><button type="button" class="link" data-do="open-kept" data-value="%s"%s><bdi>%s</bdi></button>
<span class="note">%s</span><button type="button" class="button small quiet" data-do="%s" data-value="%[1]s"
aria-label="%[6]s: %[3]s">%[6]s</button></li>`
	name := document.FileName(entry.Address)
	if isForgotten {
		return markup.F(row, entry.Address, html(" disabled"), name, "Forgotten", "restore-kept", "Undo")
	}
	return markup.F(row, entry.Address, "", name,
		markup.F("%s<time> · %s</time>", fileSize(entry.Size), entry.Used.Format("2 Jan 15:04")),
		"forget-kept", "Forget")
}

func fileSize(bytes int64) string {
	switch {
	case bytes < 1000:
		return format.Plural(int(bytes), "byte")
	case bytes < 1_000_000:
		return format.Fixed(float64(bytes)/1e3, 0) + " kB"
	}
	return format.Fixed(float64(bytes)/1e6, 0) + " MB"
}
