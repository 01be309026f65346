package store_test

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/cascadelab/cascadelab/internal/page/document"
	"github.com/cascadelab/cascadelab/internal/page/pagetest"
	"github.com/cascadelab/cascadelab/internal/page/store"
)

// Never regenerate the fixture: a new version gets a new one beside it.
func TestAStoreOfVersion1IsReadAndWritten(t *testing.T) {
	var fixture struct {
		Files []struct {
			Address, Record string
			Pieces          []string
		}
	}
	content, _ := os.ReadFile("testdata/store-v1.json")
	if err := json.Unmarshal(content, &fixture); err != nil {
		t.Fatal(err)
	}
	file, device := fixture.Files[0], pagetest.NewDevice()
	_, _ = device.Put(file.Address, file.Record, []byte(strings.Join(file.Pieces, "")))
	_, _ = device.Put("later", "v=2&address=later", []byte("from a later release"))
	s := store.New(device)
	want := store.Entry{
		Address: file.Address, Size: 76, Used: time.Date(2026, 12, 24, 20, 0, 0, 0, time.UTC),
		Link: "graph=local:chain.csv&reverse=true&k=1&stage=5&network-file=" + file.Address,
	}
	if diff := cmp.Diff([]store.Entry{want}, s.List().Entries); diff != "" {
		t.Fatal(diff)
	}
	if s.Forget(want) != nil || len(s.List().Entries) != 0 || s.Restore(want) != nil {
		t.Fatal("it was not forgotten and restored")
	}
	records, _ := device.Records()
	if diff := cmp.Diff([]string{file.Record, "v=2&address=later"}, records); diff != "" {
		t.Fatal(diff)
	}
}

// filled returns a store with a file of each size, from the oldest, named 0, 1 and so on.
func filled(sizes ...int64) *store.Store {
	device := pagetest.NewDevice()
	for i, size := range sizes {
		address := document.KeptAddress("0", fmt.Sprint(i))
		_, _ = device.Put(address, fmt.Sprintf("v=1&address=%s&size=%d&used=%d", address, size, i), []byte("old"))
	}
	return store.New(device)
}

func TestTheOldestFilesMakeRoom(t *testing.T) {
	const quarter = store.MostBytes / 4
	for why, c := range map[string]struct {
		sizes     []int64
		size      int64
		network   string // that the new log lies over
		gone      []string
		isRefused bool
	}{
		"too many":            {sizes: slices.Repeat([]int64{1}, store.MostFiles), size: 1, gone: []string{"0"}},
		"just fitting":        {sizes: []int64{quarter, quarter}, size: 2 * quarter},
		"too much":            {sizes: []int64{quarter, quarter, quarter}, size: 3 * quarter, gone: []string{"0", "1"}},
		"the oldest in use":   {sizes: []int64{quarter, quarter}, size: 3 * quarter, network: "0", gone: []string{"1"}},
		"too large by itself": {sizes: []int64{1}, size: store.MostBytes + 1, gone: []string{"new"}, isRefused: true},
	} {
		s, d := filled(c.sizes...), document.Default()
		d.Parts.Log.File = document.KeptAddress("0", "new")
		if c.network != "" {
			d.Parts.Network = document.KeptAddress("0", c.network)
		}
		s.Hold(d.Parts.Log.File, []byte("new"), c.size)
		warnings := s.Keep(d)

		gone := []string{"new"}
		for i := range c.sizes {
			gone = append(gone, fmt.Sprint(i))
		}
		for _, entry := range s.List().Entries {
			gone = slices.DeleteFunc(gone, func(name string) bool { return name == document.FileName(entry.Address) })
		}
		if !slices.Equal(gone, c.gone) || (warnings != nil) != c.isRefused {
			t.Errorf("%s: %v are gone, with the warnings %v", why, gone, warnings)
		}
	}
}
