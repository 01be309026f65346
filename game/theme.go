package game

import (
	"github.com/cascadelab/cascadelab/internal/draw/palette"
	"github.com/cascadelab/cascadelab/internal/page/session"
	"github.com/cascadelab/cascadelab/internal/settings"
)

type themeInputs struct {
	isDark          bool
	background, ink settings.Color
	run             *session.Run
}

// figure returns the writer's choices, which apply only in an embed.
func (g *game) figure() settings.Figure {
	if g.Site.Embedded {
		return g.Settings.View.Figure
	}
	return settings.Figure{}
}

// themeName returns light, dark or auto. A figure's own background overrules the setting.
func (g *game) themeName() string {
	switch background := g.figure().Background; {
	case !background.IsSurface():
		return g.Settings.View.Theme
	case palette.Color(background.RGB()).IsDark():
		return "dark"
	}
	return "light"
}

func (g *game) isDark() bool {
	theme := g.themeName()
	return theme == "dark" || (theme == "auto" && g.display.PrefersDark)
}

func (g *game) deriveTheme() {
	background, ink := g.figure().Background, g.figure().Color
	if !g.derived.theme.hasChanged(themeInputs{g.isDark(), background, ink, g.Run}) {
		return
	}
	var names []string
	if g.Run != nil {
		for _, player := range g.Run.Players {
			names = append(names, player.Name())
		}
	}
	colors := *palette.For(g.isDark())
	if background.IsSurface() {
		colors.Surface = palette.Color(background.RGB())
	}
	if ink.IsVisible() {
		colors.Ink = palette.Color(ink.RGB())
	}
	g.Theme = palette.Custom(colors.Surface, colors.Ink).Among(names)
	g.Theme.IsTransparent = background.String() != "" && background.A < 0xff
}
