package loading

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/background"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

// part is a file as it was read. It never changes, so runs share it.
type part struct {
	file  File
	flags graph.ReadOptions
	job.Opened
	// source is the network that it holds, if any.
	source *session.Source
	// stored is a saved run's settings.
	stored *settings.Settings
}

func (p *part) isLog() bool { return p.stored == nil && (p.Record.Log != nil || p.IsLogUnread) }

// serves reports whether reading the file as asked would give this again.
func (p *part) serves(opening job.Opening, flags graph.ReadOptions) bool {
	isRightKind := p.isLog() == opening.IsLog || p.isLog() && opening.Detection != job.AsNetwork
	return p.stored != nil || p.file.Content == nil || p.flags == flags && isRightKind
}

// part returns a file as read, fetching and reading no more than it must.
func (b *builder) part(t *background.Task, file File, flags graph.ReadOptions) (*part, error) {
	address := file.Address
	for _, known := range slices.Concat(b.parts, b.previous.parts) {
		if known.file.Address == address && known.serves(file.Opening, flags) {
			return b.use(known), nil
		} else if known.file.Address == address {
			file.Content, file.Name = known.file.Content, known.file.Name
		}
	}
	var err error
	switch packed, isInline := strings.CutPrefix(address, document.InlinePrefix); {
	case isInline:
		p := &part{file: file}
		if p.Network, err = job.Unpack.Call(t.Context(), t.Caller(saved.Setup{}), packed); err != nil {
			return nil, err
		}
		p.source, err = decode(t, "", p.Network)
		return b.use(p), err
	case document.IsKept(address):
		file.Content, file.Name = b.files.File(address), document.FileName(address)
	case file.Content == nil:
		file.Content, file.Name, err = b.host.Fetch(t.Context(), address)
	}
	if err != nil || file.Content == nil {
		return nil, &missingFileError{address, err}
	}
	return b.read(t, file, flags)
}

func (b *builder) use(p *part) *part {
	if !slices.Contains(b.parts, p) {
		b.parts = append(b.parts, p)
	}
	return p
}

// read has a worker read a file. One without an address gets one from its content. What the reader made of
// a file that it could not read is left in the part.
func (b *builder) read(t *background.Task, file File, flags graph.ReadOptions) (*part, error) {
	caller := t.Caller(saved.Setup{})
	caller.File = file.Content
	opened, err := job.Open.Call(t.Context(), caller,
		job.Reading{Opening: file.Opening, Flags: flags, NeedsHash: file.Address == ""})
	if err != nil {
		return nil, err
	}
	if file.Address == "" {
		file.Address = document.KeptAddress(opened.Hash, file.Name)
		b.files.Hold(file.Address, file.Content, opened.Size)
	}
	p := &part{file: file, flags: flags, Opened: opened}
	switch {
	case opened.Link != "":
		stored, fault := opened.Settings()
		if fault != nil {
			return nil, fmt.Errorf("in %s, %w", file.Name, fault)
		}
		p.stored = &stored
		p.source, err = decode(t, "", opened.Network)
	case opened.Network != nil:
		if p.source, err = decode(t, file.Name, opened.Network); err == nil {
			p.source.Report = opened.Report
		}
	}
	return b.use(p), err
}

func decode(t *background.Task, name string, encoded []byte) (*session.Source, error) {
	if encoded == nil {
		return nil, nil
	}
	data, err := graph.Decode(encoded, t.Progress)
	if err != nil {
		return nil, err
	}
	return &session.Source{Name: cmp.Or(name, data.Title), Data: data, Encoded: encoded}, nil
}

// fault returns why the file could not be read for a document, or nil.
func (p *part) fault(d document.Document) error {
	switch {
	case p.IsLogUnread:
		flags, _ := settings.ParseLink(p.file.LogFlags) // they were parsed before the file was read
		return &LogError{&session.Dropped{
			Address: p.file.Address, Values: flags, Problem: p.Problem, IsEither: p.Problem == "",
		}}
	case p.Problem != "" && p.Report != nil:
		return &ReadingError{&session.Reading{
			Name: p.file.Name, Tried: d, Values: d.Settings.WithDefaults().Values(), Report: p.Report, Problem: p.Problem,
		}}
	case p.Problem != "":
		return errors.New(p.Problem)
	}
	return nil
}

// logFlags reads the flags of a document's log.
func logFlags(link string) (graph.ReadOptions, error) {
	values, err := settings.ParseLink(link)
	if err != nil {
		return graph.ReadOptions{}, err
	}
	values["graph"] = "log"
	s, err := settings.Parse(values)
	return s.Read, err
}
