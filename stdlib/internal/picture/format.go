package picture

import (
	"bytes"
	"context"
	"fmt"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Format is a kind of file, named by its extension.
type Format string

// The formats. HTML is the animation; the others are still pictures.
const (
	SVG  Format = "svg"
	PNG  Format = "png"
	PDF  Format = "pdf"
	HTML Format = "html"
)

const pngDotsPerInch = 300

// Render returns the figure as a file of the given format.
func (f Figure) Render(ctx context.Context, format Format) ([]byte, error) {
	if format == HTML {
		return f.page(ctx)
	}
	st, err := f.still(ctx)
	if err != nil {
		return nil, err
	}
	canvas, err := newCanvas(format, pageWidth, vg.Length(st.height))
	if err != nil {
		return nil, err
	}
	st.draw(canvas)
	var file bytes.Buffer
	if _, err := canvas.WriteTo(&file); err != nil {
		return nil, fmt.Errorf("encoding the picture as %s: %w", format, err)
	}
	return file.Bytes(), nil
}

func newCanvas(format Format, width, height vg.Length) (vg.CanvasWriterTo, error) {
	switch format {
	case SVG:
		return &svgCanvas{Canvas: vgsvg.New(width, height)}, nil
	case PNG:
		return vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(pngDotsPerInch))}, nil
	case PDF:
		return newPDFCanvas(width, height), nil
	default:
		return nil, fmt.Errorf("there is no picture format %q", format)
	}
}
