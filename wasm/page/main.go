//go:build js && wasm

// Command page is the playground's program in the browser. web/src/app/start.js is its other half.
package main

import (
	"syscall/js"

	"github.com/cascadelab/cascadelab/game"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

func main() {
	page := &host{js: js.Global().Get("cascadelabHost")}
	app := game.New(page, describeSite(page.js))
	page.js.Call("connect", exports(app, page))
	drew := func(isWhole bool) { page.js.Set("isCanvasWhole", isWhole) }
	if page.js.Get("hasWebGL").Bool() && game.Run(app, drew) != nil {
		page.Post(func() { app.Act("context-lost", "") })
	}
	select {}
}

func describeSite(page js.Value) session.Site {
	site := session.Site{Embedded: page.Get("embedded").Bool(), URL: page.Get("siteURL").String(),
		Cores: page.Get("cores").Int()}
	site.IsOneFile = page.Get("isOneFile").Bool()
	networks := page.Get("siteNetworks")
	for i := range networks.Length() {
		network := networks.Index(i)
		values, _ := settings.ParseLink(network.Get("link").String()) // written by `cascadelab site`
		site.Networks = append(site.Networks,
			session.SiteNetwork{Name: network.Get("name").String(), Title: network.Get("title").String(), Values: values})
	}
	return site
}
