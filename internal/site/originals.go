package site

import (
	"compress/gzip"
	"slices"
	"strings"
)

// originals are the user's files as they are. Unlike the saved run of an Opening, they can be read
// another way, and they hold every column. So they are served, but never written or zipped with the site.
type originals struct {
	Link  string     `json:"link"`
	Files []original `json:"files"`
}

type original struct {
	File string `json:"file"`
	URL  string `json:"url"`
}

// AddOriginal makes a served page open a link in place of its Opening, and find a file there as local:NAME.
func (s *Site) AddOriginal(link, name string, content []byte) error {
	if s.manifest.Originals == nil {
		s.manifest.Originals = &originals{}
	}
	packed, err := Gzip(content, gzip.BestSpeed)
	served := s.manifest.Originals
	served.Link, served.Files = link, append(served.Files, original{name, s.AddHashed("original.gz", packed)})
	return err
}

// isOriginal also knows a file in the form of a script.
func (s *Site) isOriginal(url string) bool {
	served := s.manifest.Originals
	return served != nil &&
		slices.ContainsFunc(served.Files, func(file original) bool { return strings.HasPrefix(url, file.URL) })
}
