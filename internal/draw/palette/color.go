package palette

import (
	"fmt"
	"image/color"
	"math"
)

// Color is an opaque colour, written 0xRRGGBB.
type Color uint32

// String returns the colour as CSS writes it.
func (c Color) String() string { return fmt.Sprintf("#%06x", uint32(c)) }

// NRGBA returns the colour for drawing.
func (c Color) NRGBA() color.NRGBA {
	return color.NRGBA{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c), A: 0xff}
}

// RGBA makes Color a color.Color.
func (c Color) RGBA() (r, g, b, a uint32) { return c.NRGBA().RGBA() }

// Mix returns the colour that lies the given share of the way from c to other.
func (c Color) Mix(other Color, share float64) Color {
	weight := Color(min(max(int(share*256), 0), 256))
	redBlue := (c&0xff00ff)*(256-weight) + (other&0xff00ff)*weight
	green := (c&0x00ff00)*(256-weight) + (other&0x00ff00)*weight
	return redBlue>>8&0xff00ff | green>>8&0x00ff00
}

// Contrast returns the ratio that WCAG 2 defines, from 1 to 21.
func Contrast(a, b Color) float64 {
	x, y := a.luminance()+0.05, b.luminance()+0.05
	return max(x, y) / min(x, y)
}

// IsDark reports whether light text reads better on the colour than dark text.
func (c Color) IsDark() bool { return Contrast(c, light.Surface) > Contrast(c, dark.Surface) }

// TextOn returns the colour of text that is legible on the given fill.
func TextOn(fill Color) Color { return For(!fill.IsDark()).Surface }

func (c Color) luminance() float64 {
	r, g, b := c.linear()
	return 0.2126*r + 0.7152*g + 0.0722*b
}

// linear undoes sRGB's transfer function.
func (c Color) linear() (r, g, b float64) {
	decode := func(channel Color) float64 {
		level := float64(channel&0xff) / 255
		if level <= 0.04045 {
			return level / 12.92
		}
		return math.Pow((level+0.055)/1.055, 2.4)
	}
	return decode(c >> 16), decode(c >> 8), decode(c)
}

// oklab is a colour in Björn Ottosson's Oklab space, where equal distances look about equal.
type oklab struct{ lightness, a, b float64 }

func (c Color) oklab() oklab {
	r, g, b := c.linear()
	l := math.Cbrt(0.4122214708*r + 0.5363325363*g + 0.0514459929*b)
	m := math.Cbrt(0.2119034982*r + 0.6806995451*g + 0.1073969566*b)
	s := math.Cbrt(0.0883024619*r + 0.2817188376*g + 0.6299787005*b)
	return oklab{
		0.2104542553*l + 0.7936177850*m - 0.0040720468*s,
		1.9779984951*l - 2.4285922050*m + 0.4505937099*s,
		0.0259040371*l + 0.7827717662*m - 0.8086757660*s,
	}
}

func distance(x, y oklab) float64 {
	return math.Hypot(x.lightness-y.lightness, math.Hypot(x.a-y.a, x.b-y.b))
}

// color clips to sRGB's gamut.
func (o oklab) color() Color {
	cube := func(x float64) float64 { return x * x * x }
	l := cube(o.lightness + 0.3963377774*o.a + 0.2158037573*o.b)
	m := cube(o.lightness - 0.1055613458*o.a - 0.0638541728*o.b)
	s := cube(o.lightness - 0.0894841775*o.a - 1.2914855480*o.b)
	encode := func(level float64) Color {
		if level <= 0.0031308 {
			return Color(max(level, 0)*12.92*255 + 0.5)
		}
		return Color((1.055*math.Pow(min(level, 1), 1/2.4)-0.055)*255 + 0.5)
	}
	return encode(4.0767416621*l-3.3077115913*m+0.2309699292*s)<<16 |
		encode(-1.2684380046*l+2.6097574011*m-0.3413193965*s)<<8 |
		encode(-0.0041960863*l-0.7034186147*m+1.7076147010*s)
}
