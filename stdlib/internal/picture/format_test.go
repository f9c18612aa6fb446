package picture

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"math"
	"slices"
	"testing"
)

const hostileTitle = `</title></script><script>alert(1)</script> & "ε" $x^2$ \LaTeX`

// crank is a fixed joint, a joint that circles it, and a traced point.
func crank(model Model, title string) Figure {
	w := []float64{2, 0, 2}
	x, y := []float64{-1, 0, 1}, []float64{0, 2}
	return Figure{
		Title: title, Model: model, Unit: 1, At: math.Inf(1),
		Traces: []Trace{{"<b>", pathOf(w, y, x)}},
		Chains: []Chain{{
			{Letter: "h", Index: 1, At: pathOf([]float64{1}), Toward: pathOf([]float64{1}, nil, nil, []float64{1})},
			{Letter: "h", Index: 2, At: pathOf(w, x, y), Toward: pathOf(w, x, y, w)},
		}},
	}
}

func render(t *testing.T, f Figure, format Format) []byte {
	t.Helper()
	content, err := f.Render(t.Context(), format)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func TestEqualFiguresGiveEqualBytes(t *testing.T) {
	for _, format := range []Format{SVG, PNG, PDF, HTML} {
		if !bytes.Equal(render(t, crank(Euclidean, hostileTitle), format), render(t, crank(Euclidean, hostileTitle), format)) {
			t.Errorf("two %s files differ", format)
		}
	}
	if pdf := render(t, crank(Klein, ""), PDF); bytes.Count(pdf, []byte("(D:19700101")) != 2 {
		t.Error("the PDF's two dates are not fixed")
	}
}

func TestTitlesAndLabelsStayTextInSVG(t *testing.T) {
	decoder := xml.NewDecoder(bytes.NewReader(render(t, crank(Klein, hostileTitle+"\x00"), SVG)))
	var texts []string
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			t.Fatal(err)
		}
		if data, ok := token.(xml.CharData); ok {
			texts = append(texts, string(data))
		}
	}
	for _, want := range []string{hostileTitle, "path of <b>", "shown at t = ∞"} {
		if !slices.Contains(texts, want) {
			t.Errorf("no text %q", want)
		}
	}
}

func TestAxesAreEqual(t *testing.T) {
	f := crank(Klein, "")
	f.Traces = append(f.Traces, Trace{"far", pathOf([]float64{1}, []float64{3}, nil)})
	st, err := f.still(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	nullCircle := st.shapes[slices.IndexFunc(st.shapes, func(s shape) bool { return s.Style == circleLine })]
	if size := boxAround(nullCircle.Points).size(); math.Abs(size.X/size.Y-1) > 1e-9 {
		t.Errorf("the null circle is %v by %v", size.X, size.Y)
	}
}

func TestPNGHasPrintResolution(t *testing.T) {
	image, err := png.DecodeConfig(bytes.NewReader(render(t, crank(Poincare, "A"), PNG)))
	if err != nil || image.Width < 1500 {
		t.Errorf("got the width %d and the error %v", image.Width, err)
	}
}

func TestCoordinatesBeyondFloat64AreRefused(t *testing.T) {
	f := Figure{Unit: 1, Traces: []Trace{{"", pathOf([]float64{1e-300}, []float64{1e300}, nil)}}}
	if _, err := f.Render(t.Context(), SVG); !errors.Is(err, ErrRange) {
		t.Errorf("got %v", err)
	}
}
