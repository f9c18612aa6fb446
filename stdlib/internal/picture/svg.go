package picture

import (
	"bytes"
	"fmt"
	"io"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// svgCanvas is gonum's SVG canvas, with text that stays in place when a viewer lacks its font.
type svgCanvas struct {
	*vgsvg.Canvas
	aligns []alignment // of each text so far
}

// fillAligned draws text whose start, middle or end is at the given point of its baseline.
func (c *svgCanvas) fillAligned(face font.Face, at vg.Point, s string, align alignment) {
	c.aligns = append(c.aligns, align)
	c.FillString(face, at, s)
}

// WriteTo adds the alignments, and names fonts of the same widths. No text can pass
// for the markup that it looks for, since its brackets and quotes are escaped.
func (c *svgCanvas) WriteTo(w io.Writer) (int64, error) {
	const family = `style="font-family:Liberation Serif`
	var plain, file bytes.Buffer
	if _, err := c.Canvas.WriteTo(&plain); err != nil {
		return 0, err
	}
	rest := bytes.ReplaceAll(plain.Bytes(), []byte(family), []byte(family+",Times New Roman,Times,serif"))
	for _, align := range c.aligns {
		var before []byte
		before, rest, _ = bytes.Cut(rest, []byte("<text "))
		fmt.Fprintf(&file, "%s<text text-anchor=%q ", before, [...]string{atStart: "start", atMiddle: "middle", atEnd: "end"}[align])
	}
	file.Write(rest)
	return file.WriteTo(w)
}
