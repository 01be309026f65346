// Package store holds the files that the user has opened: in memory for as long as the page lives, and
// on the device, within bounds, for a reload or a later visit. docs/keeping.md gives the format.
package store

import (
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/job"
)

// The bounds of what is kept on the device. The files that have gone unused longest make room.
const (
	MostFiles = 20
	MostBytes = 200_000_000
)

// Device is the browser's storage: a record and a file under each address. Its methods block.
type Device interface {
	Records() ([]string, error)
	// File returns nil if there is none.
	File(address string) (job.File, error)
	// Put returns a copy of the file, which outlasts a change to the one on disk.
	Put(address, record string, file job.File) (job.File, error)
	// Update replaces a record, if there is one.
	Update(address, record string) error
	Delete(address string) error
	// Room returns how many more bytes the browser would take.
	Room() int64
}

// ErrFull is what a Device returns when it has no room.
var ErrFull = errors.New("this browser's storage is full")

// Store may be used from any goroutine. All of its methods block, but for Hold and Unkept.
type Store struct {
	device Device     // nil where nothing may be stored
	turn   sync.Mutex // held while the device is read and then changed

	mutex sync.Mutex
	held  map[string]held
}

type held struct {
	file job.File
	size int64
	// isNew is set until Keep has tried it, so that a refused or forgotten file is not tried again.
	isNew, isKept bool
}

// New returns a store. Without a device, files last only as long as the page.
func New(device Device) *Store { return &Store{device: device, held: map[string]held{}} }

func (s *Store) lookUp(address string) held {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.held[address]
}

func (s *Store) set(address string, file held) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.held[address] = file
}

// Hold remembers a file that the user has just given.
func (s *Store) Hold(address string, file job.File, size int64) {
	s.set(address, held{file: file, size: size, isNew: true, isKept: s.lookUp(address).isKept})
}

// File returns the file at a kept address, or nil if this device does not have it.
func (s *Store) File(address string) job.File {
	if file := s.lookUp(address).file; file != nil || s.device == nil {
		return file
	}
	file, _ := s.device.File(address) // what cannot be read is as good as missing
	if file != nil {
		s.set(address, held{file: file, isKept: true})
	}
	return file
}

// Unkept reports whether a reload would lose any of a document's files.
func (s *Store) Unkept(d document.Document) bool {
	return slices.ContainsFunc(d.Parts.Files(), func(address string) bool {
		return document.IsKept(address) && !s.lookUp(address).isKept
	})
}

// Keep puts a document's new files on the device, and returns a warning for each that a reload will lose.
func (s *Store) Keep(d document.Document) (warnings []error) {
	for _, address := range d.Parts.Files() {
		if document.IsKept(address) {
			s.File(address) // one that waits under a log has not been asked for yet
		}
		file := s.lookUp(address)
		if !file.isNew || s.device == nil {
			continue
		}
		if err := s.put(Entry{address, file.size, time.Now(), d.Link()}, d.Parts.Files()); err != nil {
			warnings = append(warnings, fmt.Errorf("%s is open, but a reload would close it: %w",
				document.FileName(address), err))
		}
	}
	return warnings
}

func (s *Store) put(entry Entry, spared []string) error {
	file := held{file: s.lookUp(entry.Address).file, size: entry.Size}
	defer func() { s.set(entry.Address, file) }()
	s.turn.Lock()
	defer s.turn.Unlock()
	entries, err := s.entries()
	if err != nil {
		return err
	}
	entries = slices.DeleteFunc(entries, func(other Entry) bool { return other.Address == entry.Address })
	surplus, fits := makeRoom(entries, entry.Size, spared)
	if !fits {
		return fmt.Errorf("this page keeps no more than %d MB of files", MostBytes/1_000_000)
	}
	// The old files go only once the new one is safe.
	kept, err := s.device.Put(entry.Address, entry.record(), file.file)
	if err != nil {
		return explain(err)
	}
	file.file, file.isKept = kept, true
	for _, old := range surplus {
		_ = s.remove(old.Address) // one that stays is surplus again the next time
	}
	return nil
}

// makeRoom returns the entries that must go for a new file of that size, given all from the newest.
func makeRoom(entries []Entry, size int64, spared []string) (surplus []Entry, fits bool) {
	count := len(entries) + 1
	for _, entry := range entries {
		size += entry.Size
	}
	for _, entry := range slices.Backward(entries) {
		if (count > MostFiles || size > MostBytes) && !slices.Contains(spared, entry.Address) {
			surplus, count, size = append(surplus, entry), count-1, size-entry.Size
		}
	}
	return surplus, size <= MostBytes
}

func (s *Store) remove(address string) error {
	err := s.device.Delete(address)
	if file := s.lookUp(address); err == nil && file.file != nil {
		file.isKept = false
		s.set(address, file)
	}
	return err
}

// Note records that a document is in use, as the one that its foremost file reopens from the list.
func (s *Store) Note(d document.Document) {
	s.turn.Lock()
	defer s.turn.Unlock()
	entries, _ := s.entries() // Keep has said what is wrong
	for _, entry := range entries {
		i := slices.Index(d.Parts.Files(), entry.Address)
		if i == 0 {
			entry.Link = d.Link()
		}
		if i >= 0 {
			entry.Used = time.Now()
			_ = s.device.Update(entry.Address, entry.record()) // the older record still opens the file
		}
	}
}

// Listing is what is on the device.
type Listing struct {
	IsKnown bool
	Entries []Entry // from the newest
	Room    int64
	Problem error // why nothing can be kept
}

// List returns what is on the device.
func (s *Store) List() Listing {
	s.turn.Lock()
	defer s.turn.Unlock()
	entries, err := s.entries()
	if err != nil {
		return Listing{IsKnown: true, Problem: err}
	}
	return Listing{IsKnown: true, Entries: entries, Room: s.device.Room()}
}

func (s *Store) entries() (entries []Entry, err error) {
	if s.device == nil {
		return nil, errRefused
	}
	records, err := s.device.Records()
	for _, record := range records {
		if entry, ok := parseRecord(record); ok {
			entries = append(entries, entry)
		}
	}
	slices.SortFunc(entries, NewestFirst)
	return entries, explain(err)
}

var errRefused = errors.New("this browser lets the page store nothing")

func explain(err error) error {
	if err == nil || errors.Is(err, ErrFull) {
		return err
	}
	return errRefused
}

// Forget takes files off the device. They stay in memory, for Restore and for undo.
func (s *Store) Forget(entries ...Entry) error {
	s.turn.Lock()
	defer s.turn.Unlock()
	for _, entry := range entries {
		s.File(entry.Address)
		if err := s.remove(entry.Address); err != nil {
			return fmt.Errorf("the browser would not forget %s (%w)", document.FileName(entry.Address), err)
		}
	}
	return nil
}

// Restore puts a forgotten file back.
func (s *Store) Restore(entry Entry) error { return s.put(entry, nil) }
