package worker

import (
	"fmt"
	"hash/crc64"
	"io"

	"github.com/cascadelab/cascadelab/internal/engine/graph"
	"github.com/cascadelab/cascadelab/internal/files/netfile"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/files/savefile"
	"github.com/cascadelab/cascadelab/internal/page/job"
)

func (s *server) reader() *io.SectionReader { return io.NewSectionReader(s.file, 0, s.file.Size()) }

func (s *server) open(file job.Reading) (job.Opened, error) {
	opened, err := s.read(file.Opening, file.Flags)
	opened.Size = s.file.Size()
	if err == nil && file.NeedsHash {
		// The hash only tells one person's own files apart, so it must be quick rather than secure.
		const pieceSize = 4 << 20
		hash := crc64.New(crc64.MakeTable(crc64.ECMA))
		_, err = io.CopyBuffer(hash, s.reader(), make([]byte, min(pieceSize, opened.Size+1)))
		opened.Hash = fmt.Sprintf("%016x", hash.Sum64())
	}
	return opened, err
}

// read tells a saved run, a log and a network apart by their content.
func (s *server) read(file job.Opening, flags graph.ReadOptions) (job.Opened, error) {
	head := make([]byte, 200)
	_, _ = s.file.ReadAt(head, 0) // a short file leaves zeros, and a broken one fails again below
	if savefile.Looks(head) {
		return s.openSavedRun(file.Name)
	}
	flags.NodeTable = "" // a path, which only the command line can follow
	if files := unbundle(s.reader()); files != nil {
		return openedNetwork(s.readBundle(file.Name, files, flags)), nil
	}
	if opened, isLog := s.openIfLog(file, flags); isLog {
		return opened, nil
	}
	return openedNetwork(netfile.Read(file.Name, s.reader(), flags, netfile.BrowserLimits, s.progress)), nil
}

func openedNetwork(data *graph.Dataset, report *netfile.Report, err error) job.Opened {
	if err != nil {
		return job.Opened{Report: report, Problem: err.Error()}
	}
	return job.Opened{Setup: saved.Setup{Network: data.Encode()}, Report: report}
}

func (s *server) openSavedRun(name string) (opened job.Opened, err error) {
	const largest = 400 << 20
	if s.file.Size() > largest {
		return opened, fmt.Errorf("%s: a saved run may be %d MB at most", name, largest>>20)
	}
	content, err := io.ReadAll(s.reader())
	if err == nil {
		opened.Setup, opened.Record, err = savefile.Read(content)
	}
	if err == nil && opened.Record.Log != nil {
		err = s.imply(opened.Record.Log)
	}
	if err != nil {
		return opened, fmt.Errorf("%s: %w", name, err)
	}
	return opened, nil
}
