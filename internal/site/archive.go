package site

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"maps"
	"slices"
)

const manifestEntry = "manifest.json"

// ErrNotBuilt is what Unpack says of the empty archive in a command that plain `go build` made.
var ErrNotBuilt = errors.New("this binary was built without the playground's site: " +
	"build it with `make build` or `make install`, not `go build`")

// Pack returns the site as one archive. The same site always gives the same bytes.
func (s *Site) Pack() ([]byte, error) {
	entries := maps.Clone(s.files)
	var err error
	if entries[manifestEntry], err = json.Marshal(s.manifest); err != nil {
		return nil, err
	}
	var archive bytes.Buffer
	writer := zip.NewWriter(&archive)
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		entry, err := writer.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		if err != nil {
			return nil, err
		}
		if _, err := entry.Write(entries[name]); err != nil {
			return nil, err
		}
	}
	err = writer.Close()
	return archive.Bytes(), err
}

// Unpack is the inverse of Pack.
func Unpack(archive []byte) (*Site, error) {
	if len(archive) == 0 {
		return nil, ErrNotBuilt
	}
	reader, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		return nil, err
	}
	s := New()
	for _, entry := range reader.File {
		if s.files[entry.Name], err = fs.ReadFile(reader, entry.Name); err != nil {
			return nil, err
		}
	}
	err = json.Unmarshal(s.files[manifestEntry], &s.manifest)
	delete(s.files, manifestEntry)
	return s, err
}
