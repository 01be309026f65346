package cli

import (
	"context"
	"errors"
	"fmt"
	"maps"

	"github.com/spf13/cobra"

	"github.com/cascadelab/cascadelab/internal/engine/run"
	"github.com/cascadelab/cascadelab/internal/experiment"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/files/savefile"
	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/opening"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
	"github.com/cascadelab/cascadelab/internal/site"
	"github.com/cascadelab/cascadelab/internal/site/offscreen"
)

// openingFlags turn the FILE and flags of serve and html into what their page opens.
type openingFlags struct {
	programs programFlags
	// servesOriginals gives the page the files themselves too, which hold more than their networks.
	servesOriginals bool
	network, log    offscreen.File // as they were read from disk
}

func (f *openingFlags) addTo(command *cobra.Command) {
	command.Args = func(command *cobra.Command, args []string) error {
		if len(args) > 1 {
			return fmt.Errorf("%s takes one file, not %d; a log's network goes after --graph",
				command.Name(), len(args))
		}
		return nil
	}
	addSettingFlags(command, settings.World, settings.Reading, settings.Agents, settings.Repeats, settings.ViewGroup)
	f.programs.addTo(command)
}

// apply makes the site open the run that the command line describes, once a page has been seen to open it.
func (f *openingFlags) apply(command *cobra.Command, playground *site.Site, args []string) error {
	if err := f.programs.parse(command); err != nil {
		return err
	}
	values, hasPrograms := f.programs.settings(command), len(f.programs.programs) > 0
	view := takeView(values)
	var file offscreen.File
	var err error
	switch {
	case hasPrograms && len(args) > 0:
		return errors.New("--program plays a new run, so it takes no FILE; a network goes after --graph")
	case hasPrograms:
		file, err = f.playPrograms(command, values)
	case len(args) > 0 || values["graph"] != "":
		file, err = f.savedRunOf(command, values, args)
	default:
		maps.Copy(values, view)
		return openGenerated(command, playground, values)
	}
	if err != nil {
		return err
	}
	s, content, err := withView(file, view)
	if err != nil {
		return err
	}
	file.Content = content
	link := opening.Link(s, file.Name)
	if err := tryOpening(command, link, file); err != nil {
		return err
	}
	return errors.Join(playground.SetOpening(link, file.Name, file.Content), f.addOriginals(playground, values, s, file))
}

// addOriginals lets the page read the network's file itself, so that it can say what was read and correct that.
func (f *openingFlags) addOriginals(
	playground *site.Site, values settings.Values, opened settings.Settings, savedRun offscreen.File,
) error {
	if !f.servesOriginals || f.network.Content == nil || f.network.Name == f.log.Name {
		return nil
	}
	_, record, err := savefile.Read(savedRun.Content)
	if err != nil || record.Log != nil && f.log.Content == nil { // the one file is a log
		return err
	}
	values["graph"] = document.LocalPrefix + f.network.Name
	d, _ := document.Salvage(values) // they have been parsed
	d.Settings.Run.K, d.Settings.View = opened.Run.K, opened.View
	d.Parts.Network = d.Settings.Graph // or a file of the same name, opened later, would pass for it
	if f.log.Content != nil {
		d.Parts.Log.File = document.LocalPrefix + f.log.Name
		err = playground.AddOriginal(d.Link(), f.log.Name, f.log.Content)
	}
	return errors.Join(err, playground.AddOriginal(d.Link(), f.network.Name, f.network.Content))
}

// takeView removes the view's settings from values, and returns them.
func takeView(values settings.Values) settings.Values {
	view := settings.Values{}
	for name, text := range values {
		if setting, _ := settings.Find(name); setting.Group == settings.ViewGroup {
			view[name] = text
			delete(values, name)
		}
	}
	return view
}

// openGenerated needs no file: the link says all.
func openGenerated(command *cobra.Command, playground *site.Site, values settings.Values) error {
	s, err := settings.Parse(values)
	if err != nil || len(values) == 0 {
		return err
	}
	link := s.Values().Link()
	return errors.Join(tryOpening(command, link, offscreen.File{}), playground.SetOpening(link, "", nil))
}

// playPrograms plays one repeat, as run --save does.
func (f *openingFlags) playPrograms(command *cobra.Command, values settings.Values) (offscreen.File, error) {
	s, data, err := loadWorld(command, values)
	if err != nil {
		return offscreen.File{}, err
	}
	plan, err := experiment.Compare(s, data)
	if err != nil {
		return offscreen.File{}, err
	}
	plan.Settings.Repeats = 1
	player := repeater{programs: f.programs, keepsFirst: true}
	if _, err := player.play(command, "Playing", plan, data); err != nil {
		return offscreen.File{}, err
	}
	var record saved.Record
	for _, trajectory := range player.first.trajectories {
		record.Trajectories = append(record.Trajectories, run.SegmentOf(trajectory, 0))
	}
	content, err := savefile.Write(saved.SetupOf(s, data), record)
	return offscreen.File{Name: opening.RunName, Content: content}, err
}

// savedRunOf returns the saved run that was named, or else makes one of a network, a log or both.
// It holds the network as it was read, and so none of the file's other columns.
func (f *openingFlags) savedRunOf(command *cobra.Command, values settings.Values, args []string) (offscreen.File, error) {
	if values["graph"] == "" && values["preset"] == "" && values["generator"] == "" {
		values["graph"], args = args[0], nil
	}
	var network, log offscreen.File
	var err error
	if path := values["graph"]; path != "" {
		network, err = readForPage(path, values["node-table"])
		delete(values, "node-table")
	}
	if err == nil && len(args) > 0 {
		log, err = readWhole(args[0])
	}
	switch {
	case err != nil:
		return offscreen.File{}, err
	case isSavedRun(log), isSavedRun(network) && len(args) > 0:
		return offscreen.File{}, errors.New("a saved run has its own network, so it takes no other file or preset")
	case isSavedRun(network) && len(values) > 1:
		delete(values, "graph")
		return offscreen.File{}, fmt.Errorf("%s is a saved run, so --%s cannot change it; only the view's flags can",
			printable(network.Name), values.Names()[0])
	case isSavedRun(network):
		return network, nil
	}
	if _, err := settings.Parse(values); err != nil {
		return offscreen.File{}, err
	}

	f.network, f.log = network, log
	page := quickPage(command, network)
	err = page.Open(values.Link())
	if err == nil && len(args) > 0 {
		err = page.OpenLog(log)
	}
	printWarnings(command, page.Warnings())
	if err != nil {
		return offscreen.File{}, orInterrupted(err)
	}
	content, err := page.SavedRun()
	if err != nil {
		return offscreen.File{}, orInterrupted(err)
	}
	return fromItsStart(content)
}

func isSavedRun(file offscreen.File) bool {
	const head = 200 // bytes, within which the format's name comes
	return savefile.Looks(file.Content[:min(len(file.Content), head)])
}

// fromItsStart drops the moment at which a page saved its run, so that the run plays when opened.
func fromItsStart(content []byte) (offscreen.File, error) {
	setup, record, err := savefile.Read(content)
	if err != nil {
		return offscreen.File{}, err
	}
	values, _ := settings.ParseLink(setup.Link) // the page has just written it
	delete(values, "stage")
	delete(values, "hop")
	setup.Link = values.Link()
	content, err = savefile.Write(setup, record)
	return offscreen.File{Name: opening.RunName, Content: content}, err
}

// withView returns a saved run's settings and file, with the view changed.
func withView(file offscreen.File, view settings.Values) (settings.Settings, []byte, error) {
	setup, record, err := savefile.Read(file.Content)
	var s settings.Settings
	if err == nil {
		s, err = setup.Settings()
	}
	if err != nil {
		return s, nil, fmt.Errorf("%s: %w", printable(file.Name), err)
	}
	values := s.Values()
	maps.Copy(values, view)
	s, err = settings.Parse(values)
	if err != nil {
		return s, nil, err
	}
	setup.Link = s.Values().Link()
	content, err := savefile.Write(setup, record)
	return s, content, err
}

// tryOpening finds now what a reader would find later, such as a network too large for a browser.
func tryOpening(command *cobra.Command, link string, file offscreen.File) error {
	return orInterrupted(quickPage(command, file).Open(link))
}

func quickPage(command *cobra.Command, file offscreen.File) *offscreen.Page {
	// An embed reports a file that it cannot read, where the playground would offer to correct it.
	options := offscreen.Options{Site: session.Site{Embedded: true, Cores: 1}, SkipsSlowWork: true, File: file}
	return offscreen.New(command.Context(), options)
}

func orInterrupted(err error) error {
	if errors.Is(err, context.Canceled) {
		return errInterrupted
	}
	return err
}
