package scene

// Camera maps layout units to a pane: the point (X, Y) is at the pane's centre.
type Camera struct {
	X, Y float64
	Zoom float64 // CSS pixels to a layout unit
}

// ToScreen returns where a point of the layout appears in a pane.
func (c Camera) ToScreen(pane Rect, x, y float32) (screenX, screenY float64) {
	return pane.X + pane.W/2 + (float64(x)-c.X)*c.Zoom, pane.Y + pane.H/2 + (float64(y)-c.Y)*c.Zoom
}

// ToLayout is the inverse of ToScreen.
func (c Camera) ToLayout(pane Rect, screenX, screenY float64) (x, y float64) {
	return c.X + (screenX-pane.X-pane.W/2)/c.Zoom, c.Y + (screenY-pane.Y-pane.H/2)/c.Zoom
}
