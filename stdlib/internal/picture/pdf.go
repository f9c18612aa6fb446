package picture

import (
	"sync"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgpdf"
)

// pdfCanvas is gonum's PDF canvas with text drawn as outlines. That canvas's own
// text is limited to Windows-1252, which lacks the minus sign, ∞ and Greek.
type pdfCanvas struct{ *vgpdf.Canvas }

// fixPDFMetadata makes PDF files repeatable. vgpdf hides its document, so only the defaults can be set.
var fixPDFMetadata = sync.OnceFunc(func() {
	epoch := time.Unix(0, 0).UTC()
	fpdf.SetDefaultCreationDate(epoch)
	fpdf.SetDefaultModificationDate(epoch)
	fpdf.SetDefaultCatalogSort(true)
})

func newPDFCanvas(width, height vg.Length) pdfCanvas {
	fixPDFMetadata()
	return pdfCanvas{vgpdf.New(width, height)}
}

// FillString draws text from the given point on its baseline. A character that the font lacks shows as a box.
func (c pdfCanvas) FillString(face font.Face, at vg.Point, s string) {
	var buffer sfnt.Buffer
	em := fixed.Int26_6(face.Face.UnitsPerEm())
	for _, r := range s {
		glyph, err := face.Face.GlyphIndex(&buffer, r)
		if err != nil {
			glyph = 0
		}
		if segments, err := face.Face.LoadGlyph(&buffer, glyph, em, nil); err == nil && len(segments) > 0 {
			c.Fill(glyphPath(segments, at, face.Font.Size/vg.Length(em)))
		}
		at.X += face.Width(string(r))
	}
}

// glyphPath places a TrueType outline, which has only lines and quadratic curves.
func glyphPath(segments sfnt.Segments, origin vg.Point, scale vg.Length) vg.Path {
	place := func(p fixed.Point26_6) vg.Point {
		return origin.Add(vg.Point{X: vg.Length(p.X), Y: -vg.Length(p.Y)}.Scale(scale))
	}
	var path vg.Path
	var last vg.Point
	for _, segment := range segments {
		next := place(segment.Args[0])
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			path.Move(next)
		case sfnt.SegmentOpQuadTo: // PDF has only cubic curves
			control := next.Scale(2.0 / 3)
			next = place(segment.Args[1])
			path.CubeTo(control.Add(last.Scale(1.0/3)), control.Add(next.Scale(1.0/3)), next)
		default:
			path.Line(next)
		}
		last = next
	}
	return path
}
