package main

import (
	"compress/gzip"
	"errors"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/cascadelab/cascadelab/internal/site"
	"github.com/evanw/esbuild/pkg/api"
)

// elementScript is the one script whose name must never change: writers' pages point at it.
const elementScript = "cascade-lab.js"

// lazyAssets are the files that scripts load by role, where no page names them in a tag.
var lazyAssets = map[string]string{
	"workerScript": "src/boot/worker-main.js",
	"embedScript":  "src/embed/app.js",
	"appStyle":     "src/embed/styles.css",
}

// reference finds the scripts, style sheets and pictures that a page names.
var reference = regexp.MustCompile(`\b(src|href)="(?:\./)?([\w/.-]+\.(?:js|css|svg|png))"`)

// addWeb adds every web/*.html, with whatever it refers to.
func (b *builder) addWeb(built *site.Site) error {
	for _, role := range slices.Sorted(maps.Keys(lazyAssets)) {
		source := lazyAssets[role]
		content, err := b.bundle(source)
		if err != nil {
			return err
		}
		name := builtName(source)
		if path.Ext(name) == ".css" { // a figure fetches it even if it is never played
			name += ".gz"
			if content, err = site.Gzip(content, gzip.BestCompression); err != nil {
				return err
			}
		}
		built.AddAsset(role, name, content)
	}
	element, err := b.bundle("src/embed/element.js")
	if err != nil {
		return err
	}
	built.AddFile(elementScript, element)

	if err := b.addGuides(built); err != nil {
		return err
	}
	pages, err := filepath.Glob("web/*.html")
	if err != nil {
		return err
	}
	for _, page := range pages {
		if err := b.addPage(built, page); err != nil {
			return fmt.Errorf("%s: %w", page, err)
		}
	}
	return built.AddShells()
}

func (b *builder) addPage(built *site.Site, page string) error {
	source, err := os.ReadFile(page)
	if err != nil {
		return err
	}
	html, err := b.bundleReferences(built, string(source))
	return errors.Join(err, built.AddPage(filepath.Base(page), html))
}

// bundleReferences adds the files that a page names, and returns the page with their built names.
func (b *builder) bundleReferences(built *site.Site, page string) (string, error) {
	var failures error
	html := reference.ReplaceAllStringFunc(page, func(attribute string) string {
		parts := reference.FindStringSubmatch(attribute)
		if parts[2] == elementScript {
			return attribute
		}
		content, err := b.bundle(parts[2])
		failures = errors.Join(failures, err)
		return fmt.Sprintf("%s=%q", parts[1], built.AddHashed(builtName(parts[2]), content))
	})
	return html, failures
}

// builtName turns "src/app/main.js" into "app-main.js".
func builtName(source string) string {
	return strings.ReplaceAll(strings.TrimPrefix(strings.TrimPrefix(source, "src/"), "styles/"), "/", "-")
}

// bundle returns a file under web/ with all that it imports. Scripts become classic scripts,
// because a sandboxed frame cannot load modules from a server that sends no CORS headers.
func (b *builder) bundle(source string) ([]byte, error) {
	file := filepath.Join("web", source)
	if extension := path.Ext(source); extension != ".js" && extension != ".css" {
		return os.ReadFile(file)
	}
	options := api.BuildOptions{
		EntryPoints: []string{file}, Bundle: true, Format: api.FormatIIFE,
		Engines: []api.Engine{
			{Name: api.EngineChrome, Version: "105"}, {Name: api.EngineFirefox, Version: "115"},
			{Name: api.EngineSafari, Version: "16.4"},
		},
		MinifyWhitespace: !b.isDev, MinifyIdentifiers: !b.isDev, MinifySyntax: !b.isDev,
		Loader:   map[string]api.Loader{".svg": api.LoaderDataURL},
		Plugins:  []api.Plugin{goRuntimePlugin()},
		LogLevel: api.LogLevelWarning,
	}
	result := api.Build(options)
	if len(result.Errors) > 0 {
		return nil, fmt.Errorf("cannot bundle %s", file)
	}
	return result.OutputFiles[0].Contents, nil
}

// goRuntimePlugin provides the module "go:wasm_exec": the toolchain's own glue, wrapped in a
// function so that the caller chooses the global object that Go sees, and its timers.
func goRuntimePlugin() api.Plugin {
	return api.Plugin{Name: "go", Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: "^go:wasm_exec$"}, func(api.OnResolveArgs) (api.OnResolveResult, error) {
			return api.OnResolveResult{Path: "wasm_exec", Namespace: "go"}, nil
		})
		build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: "go"}, func(api.OnLoadArgs) (api.OnLoadResult, error) {
			root, err := goRoot()
			if err != nil {
				return api.OnLoadResult{}, err
			}
			glue, err := os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
			module := fmt.Sprintf("export function newGo(globalThis, setTimeout) {\n%s\nconst fs = globalThis.fs;\nreturn "+
				"new globalThis.Go();\n}", glue)
			return api.OnLoadResult{Contents: &module}, err
		})
	}}
}
