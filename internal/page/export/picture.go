package export

import (
	"errors"
	"fmt"
	"strings"

	"github.com/cascadelab/cascadelab/internal/draw/sheet"
	"github.com/cascadelab/cascadelab/internal/files/saved"
	"github.com/cascadelab/cascadelab/internal/page/action"
	"github.com/cascadelab/cascadelab/internal/page/job"
)

// exportPicture takes "png" or "gif", perhaps with a size as a multiple of the screen's: "png@3".
func (e *Export) exportPicture(what string) {
	const defaultScale, maxScale = 2, 4
	extension, size, _ := strings.Cut(what, "@")
	scale, run := max(1, min(action.NumberOr(size, defaultScale), maxScale)), e.state.Run
	e.waiters.When(func() bool { return e.state.Run != run || e.page.IsDrawn() }, func() {
		if e.state.Run == run {
			e.tasks.Report(e.writePicture(extension, float64(scale)))
			e.tasks.Changed()
		}
	})
}

func (e *Export) writePicture(extension string, scale float64) error {
	e.picture.Finish()
	e.page.Render()
	typesetter, hasText := e.host.(sheet.Typesetter)
	isAnimated := extension == "gif"
	switch {
	case !e.picture.CanDraw() || !hasText:
		return errors.New("there is no picture of the network to export")
	case isAnimated && (e.state.Replay() == nil || e.state.Disguise != nil):
		return errors.New("there is no cascade on screen to animate")
	}
	composed, err := sheet.Compose(e.picture.Sheet(isAnimated), scale, typesetter)
	if err != nil {
		return err
	}
	name := fmt.Sprintf("cascadelab-stage-%d.%s", e.state.Stage(), extension)
	write(e, job.Paint, *composed, saved.Setup{}, name, "image/"+extension)
	return nil
}
