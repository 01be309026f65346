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

// figureOf returns the writer's choices, which apply only in an embed.
func figureOf(s *session.State) settings.Figure {
	if s.Site.Embedded {
		return s.Settings.View.Figure
	}
	return settings.Figure{}
}

// themeName returns light, dark or auto. A figure's own background overrules the setting.
func themeName(s *session.State) string {
	switch background := figureOf(s).Background; {
	case !background.IsSurface():
		return s.Settings.View.Theme
	case palette.Color(background.RGB()).IsDark():
		return "dark"
	}
	return "light"
}

func (g *game) isDark() bool {
	theme := themeName(&g.State)
	return theme == "dark" || (theme == "auto" && g.display.PrefersDark)
}

func (g *game) deriveTheme() {
	background, ink := figureOf(&g.State).Background, figureOf(&g.State).Color
	if !g.derived.theme.update(themeInputs{g.isDark(), background, ink, g.Run}) {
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
