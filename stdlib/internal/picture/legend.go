package picture

// The layout of a legend, in points.
const (
	legendSize   = 10.0
	legendSample = 20.0
	legendIndent = legendSample + 5
	legendGap    = 9.0
)

var legendText = style{Colour: black, Width: legendSize}

// legend is a table of entries at the foot of a still picture, filled row by row.
type legend struct {
	entries []legendEntry
	columns []float64 // their widths
}

// newLegend takes as few rows as fit the page, and for those as few columns as it can.
func newLegend(faces fonts, entries []legendEntry) legend {
	for rows := 1; ; rows++ {
		l := legend{entries, make([]float64, (len(entries)+rows-1)/rows)}
		for n, e := range entries {
			column := &l.columns[n%len(l.columns)]
			*column = max(*column, legendIndent+fontSlack*faces.width(e.Text, legendText)+legendGap)
		}
		if l.width() <= pageWidth-pageMargin || len(l.columns) == 1 {
			return l
		}
	}
}

func (l legend) width() float64 {
	width := 0.0
	for _, column := range l.columns {
		width += column
	}
	return width
}

func (l legend) height() float64 {
	rows := (len(l.entries) + len(l.columns) - 1) / len(l.columns)
	return float64(rows) * legendSize * lineSpacing
}

func (l legend) draw(p pen) {
	left := max(pageMargin, (pageWidth-l.width())/2+legendGap)
	at := vec{X: left, Y: pageMargin + l.height() - 0.7*legendSize*lineSpacing}
	for n, e := range l.entries {
		switch e.Kind {
		case text:
		case dot:
			p.draw(shape{Kind: dot, Style: e.Style, Points: []vec{{X: at.X + legendSample/2, Y: at.Y}}})
		default:
			p.draw(shape{Kind: e.Kind, Style: e.Style, Points: []vec{at, {X: at.X + legendSample, Y: at.Y}}})
		}
		p.write(e.Text, legendText, vec{X: at.X + legendIndent, Y: at.Y}, atStart)
		if at.X += l.columns[n%len(l.columns)]; (n+1)%len(l.columns) == 0 {
			at = vec{X: left, Y: at.Y - legendSize*lineSpacing}
		}
	}
}
