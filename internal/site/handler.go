package site

import (
	"bytes"
	"maps"
	"net/http"
	"path"
	"slices"
	"strings"
	"time"
)

// Handler serves the site as it is now.
func (s *Site) Handler() (http.Handler, error) {
	files, err := s.Files()
	if err != nil {
		return nil, err
	}
	// Share's zip goes by the ledger, as it does on any other host.
	files[ledgerName], err = ledger{}.after(slices.DeleteFunc(slices.Sorted(maps.Keys(files)), s.isOriginal)).encode()
	if err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /", func(w http.ResponseWriter, r *http.Request) {
		name := strings.TrimPrefix(r.URL.Path, "/")
		if name == "" {
			name = PlaygroundPage
		}
		content, ok := files[name]
		if !ok {
			http.NotFound(w, r)
			return
		}
		setHeaders(w.Header(), name)
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
	})
	return mux, nil
}

func setHeaders(header http.Header, name string) {
	header.Set("X-Content-Type-Options", "nosniff")
	if isAsset(name) {
		header.Set("Cache-Control", "public, max-age=31536000, immutable")
	} else {
		header.Set("Cache-Control", "no-cache")
	}
	// Some systems register .js as plain text, which nosniff would then refuse to run.
	if path.Ext(name) == ".js" {
		header.Set("Content-Type", "text/javascript; charset=utf-8")
	}
}
