package main

import (
	"compress/gzip"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/cascadelab/cascadelab/internal/site"
	"github.com/cascadelab/cascadelab/tools/build/reloop"
)

// pageBudget is the most that a visitor downloads before the network plays, in gzipped bytes.
// e2e/site.test.js enforces it, so that a newer Go cannot stop a user from building.
const pageBudget = 3_500_000

var wasmEnv = []string{"GOOS=js", "GOARCH=wasm"}

// addPrograms compiles the two Go programs that run in the browser.
func (b *builder) addPrograms(built *site.Site) error {
	env, flags, err := b.slimPage()
	if err != nil {
		return err
	}
	page, err := b.addProgram(built, "page", env, flags...)
	if err != nil {
		return err
	}
	worker, err := b.addProgram(built, "worker", wasmEnv)
	if err != nil || b.isDev { // light compression says little about the size that ships
		return err
	}
	log.Printf("gzipped wasm: page %d bytes (budget %d), worker %d bytes", page, pageBudget, worker)
	return nil
}

func (b *builder) addProgram(built *site.Site, name string, env []string, flags ...string) (size int, err error) {
	output := filepath.Join(b.work, name+".wasm")
	if err := b.goBuild(env, output, append(flags, "./wasm/"+name)...); err != nil {
		return 0, err
	}
	wasm, err := os.ReadFile(output)
	if err != nil {
		return 0, err
	}
	wasm, stats, err := reloop.Module(wasm)
	if err != nil {
		return 0, err
	}
	if stats.Unknown > 0 || stats.Rewritten == 0 {
		log.Printf("this release of Go writes functions that package reloop does not know, so the %s will be slower", name)
	}
	level := gzip.BestCompression
	if b.isDev {
		level = gzip.BestSpeed
	}
	packed, err := b.cached(fmt.Sprint(name, level), wasm, func() ([]byte, error) { return site.Gzip(wasm, level) })
	if err != nil {
		return 0, err
	}
	built.AddProgram(name, packed, len(wasm))
	return len(packed), nil
}
