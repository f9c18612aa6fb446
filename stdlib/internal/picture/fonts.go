package picture

import (
	"fmt"
	"strings"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
)

// fonts holds the two faces of a picture. Taking only these, and not gonum/plot's
// whole collection, keeps ten fonts out of the binary and all out of its start-up.
type fonts struct{ upright, italic *opentype.Font }

func loadFonts() (fonts, error) {
	upright, err := opentype.Parse(liberationserifregular.TTF)
	if err != nil {
		return fonts{}, fmt.Errorf("reading the built-in font: %w", err)
	}
	italic, err := opentype.Parse(liberationserifitalic.TTF)
	if err != nil {
		return fonts{}, fmt.Errorf("reading the built-in italic font: %w", err)
	}
	return fonts{upright, italic}, nil
}

func (f fonts) face(look style) font.Face {
	face := font.Face{Face: f.upright, Font: font.Font{Typeface: "Liberation", Variant: "Serif", Size: font.Length(look.Width)}}
	if look.Italic {
		face.Face, face.Font.Style = f.italic, xfont.StyleItalic
	}
	return face
}

func (f fonts) width(s string, look style) float64 {
	face := f.face(look)
	return float64(face.Width(s))
}

// wrap breaks text at spaces into lines of at most the given width, where its words allow.
func (f fonts) wrap(s string, look style, width float64) []string {
	var lines []string
	for _, word := range strings.Fields(printable(s)) {
		if n := len(lines) - 1; n >= 0 && f.width(lines[n]+" "+word, look) <= width {
			lines[n] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// printable replaces by spaces the characters that XML cannot hold.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, s)
}
