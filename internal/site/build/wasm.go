package main

import (
	"compress/gzip"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/cascadelab/cascadelab/internal/site"
)

// pageBudget is the most that a visitor downloads before the network plays, in gzipped bytes.
const pageBudget = 3_500_000

var wasmEnv = []string{"GOOS=js", "GOARCH=wasm"}

// addPrograms compiles the two Go programs that run in the browser.
func (b *builder) addPrograms(built *site.Site) error {
	for _, name := range []string{"page", "worker"} {
		asset, err := b.addProgram(built, name)
		if err != nil {
			return err
		}
		built.SetAsset(name, asset)
		if b.isDev {
			continue // light compression says little about the size that ships
		}
		log.Printf("%s wasm: %d bytes gzipped", name, asset.Size)
		if name == "page" && asset.Size > pageBudget {
			return fmt.Errorf("the page's wasm is %d bytes over its budget of %d", asset.Size-pageBudget, pageBudget)
		}
	}
	return nil
}

func (b *builder) addProgram(built *site.Site, name string) (site.Asset, error) {
	output := filepath.Join(b.work, name+".wasm")
	if err := b.goBuild(wasmEnv, output, "./wasm/"+name); err != nil {
		return site.Asset{}, err
	}
	wasm, err := os.ReadFile(output)
	if err != nil {
		return site.Asset{}, err
	}
	level := gzip.BestCompression
	if b.isDev {
		level = gzip.BestSpeed
	}
	packed, err := cached(b.work, fmt.Sprint(name, level), wasm, func() ([]byte, error) { return site.Gzip(wasm, level) })
	if err != nil {
		return site.Asset{}, err
	}
	return site.Asset{URL: built.AddHashed(name+".wasm.gz", packed), Size: len(packed), Inflated: len(wasm)}, nil
}
