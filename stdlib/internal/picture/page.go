package picture

import (
	"bytes"
	"context"
	_ "embed" // for page.html and page.js
	"fmt"
	"html/template"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.js
	pageScript string
)

// frameSteps is the number of steps in which an animation covers the parameter line.
const frameSteps = 240

// film is what page.js plays. Its points are measured from the window's centre, in half diameters.
type film struct {
	Spatial   bool          `json:"spatial"`
	Size      [2]float64    `json:"size"` // of a plane figure's window
	Azimuth   float64       `json:"azimuth"`
	Elevation float64       `json:"elevation"`
	Styles    []style       `json:"styles"`
	Backdrop  []filmShape   `json:"backdrop"`
	Frames    []frame       `json:"frames"`
	First     int           `json:"first"`
	Legend    []legendEntry `json:"legend"`
}

type frame struct {
	Caption string      `json:"caption"`
	Shapes  []filmShape `json:"shapes"`
}

type filmShape struct {
	Kind   kind         `json:"kind"`
	Style  int          `json:"style"` // an index into Styles
	Points [][3]float64 `json:"points"`
	Text   string       `json:"text,omitempty"`
	Index  string       `json:"index,omitempty"`
	Solid  bool         `json:"solid,omitempty"`
}

// page returns the animation as one HTML file that needs nothing else.
func (f Figure) page(ctx context.Context) ([]byte, error) {
	played, err := f.film(ctx)
	if err != nil {
		return nil, err
	}
	layout, err := template.New("page").Parse(pageTemplate)
	if err != nil {
		return nil, fmt.Errorf("reading the built-in page: %w", err)
	}
	var file bytes.Buffer
	err = layout.Execute(&file, struct {
		Title  string
		Film   *film
		Script template.JS
	}{printable(f.Title), played, template.JS(pageScript)})
	if err != nil {
		return nil, fmt.Errorf("writing the animation: %w", err)
	}
	return file.Bytes(), nil
}

func (f Figure) film(ctx context.Context) (*film, error) {
	shown := instants(frameSteps)
	first := int(math.Round(float64(instantOf(f.At)+1) / 2 * frameSteps))
	shown[first] = instantOf(f.At)
	sc, err := f.scene(ctx, shown)
	if err != nil {
		return nil, err
	}
	size := r3.Scale(2/sc.window.diameter(), sc.window.size())
	played := &film{
		Spatial: f.Model == Euclidean, Size: [2]float64{rounded(size.X), rounded(size.Y)},
		Azimuth: sc.view.Azimuth, Elevation: sc.view.Elevation, First: first, Legend: sc.legend,
	}
	played.Backdrop = played.record(sc.backdrop, sc.window)
	for _, s := range shown {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		played.Frames = append(played.Frames, frame{f.caption(s), played.record(sc.pose(s), sc.window)})
	}
	return played, nil
}

// record converts shapes for the film, and adds their styles to it.
func (fl *film) record(all []shape, window box) []filmShape {
	recorded := make([]filmShape, len(all))
	for n, s := range all {
		if !slices.Contains(fl.Styles, s.Style) {
			fl.Styles = append(fl.Styles, s.Style)
		}
		recorded[n] = filmShape{Kind: s.Kind, Style: slices.Index(fl.Styles, s.Style), Text: s.Text, Index: s.Index, Solid: s.Solid}
		for _, p := range s.Points {
			p = r3.Scale(2/window.diameter(), r3.Sub(p, window.centre()))
			recorded[n].Points = append(recorded[n].Points, [3]float64{rounded(p.X), rounded(p.Y), rounded(p.Z)})
		}
	}
	return recorded
}

// rounded keeps four decimals, which is finer than any screen.
func rounded(x float64) float64 { return math.Round(x*1e4) / 1e4 }
