package sketch

import (
	_ "embed" // for the font
	"image"
	"image/draw"

	"github.com/golang/freetype/truetype"
	"golang.org/x/image/math/fixed"
)

// digitsFont is the ten digits of Go Bold, a hundredth of the whole font's size. It was cut with
//
//	pyftsubset Go-Bold.ttf --text=0123456789 --no-hinting --output-file=digits.ttf
//
//go:embed digits.ttf
var digitsFont []byte

// digitCell returns the side of a digit's square in the atlas: even, so that its centre is a
// corner of the pixels.
func digitCell(size int) int { return size + size%2 + 2 }

// Digits returns the atlas for shapes of kind Digit: 0 to 9 in a row, each centred in its square.
func Digits(size int) *image.Alpha {
	font, err := truetype.Parse(digitsFont)
	if err != nil {
		panic("sketch: the embedded font is damaged: " + err.Error())
	}
	face := truetype.NewFace(font, &truetype.Options{Size: float64(size), GlyphCacheEntries: 1})
	cell := digitCell(size)
	atlas := image.NewAlpha(image.Rect(0, 0, 10*cell, cell))
	one, _, _ := face.GlyphBounds('1')
	baseline := fixed.I((fixed.I(cell/2) - one.Min.Y/2).Round())
	for digit := range 10 {
		glyph := rune('0' + digit)
		bounds, _, _ := face.GlyphBounds(glyph)
		dot := fixed.Point26_6{X: fixed.I(digit*cell+cell/2) - (bounds.Min.X+bounds.Max.X)/2, Y: baseline}
		place, mask, corner, _, _ := face.Glyph(dot, glyph)
		draw.Draw(atlas, place, mask, corner, draw.Over)
	}
	return atlas
}
