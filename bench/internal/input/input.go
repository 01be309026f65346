// Package input builds the networks that the engine's benchmarks run on.
package input

import (
	"os"
	"path/filepath"

	"github.com/cascadelab/cascadelab/internal/graph"
	"github.com/cascadelab/cascadelab/internal/netfile"
	"github.com/cascadelab/cascadelab/internal/settings"
	"github.com/cascadelab/cascadelab/internal/world"
)

// The public networks, as settings. Benchmarks run from the repository's root.
var (
	NetHEPT  = settings.Values{"graph": "NetHEPT-directed-32k.txt", "model": "file"}
	Facebook = settings.Values{"graph": "facebook_combined.txt", "undirected": "true"}
)

// Network returns stage 1 of the settings' world. If their file is absent, the error is fs.ErrNotExist.
func Network(values settings.Values) (*world.Network, error) {
	s, err := settings.Parse(values)
	if err != nil {
		return nil, err
	}
	var data *graph.Dataset
	if s.Graph != "" {
		if data, err = read(filepath.Join("..", "shared", "data", s.Graph), s.Read); err != nil {
			return nil, err
		}
	}
	w, err := world.New(s.World, data, 0, nil)
	if err != nil {
		return nil, err
	}
	return w.NewNetwork(nil)
}

func read(path string, options graph.ReadOptions) (*graph.Dataset, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, _, err := netfile.Read(path, file, options, netfile.CLILimits, nil)
	return data, err
}
