package panel

import (
	"slices"

	"github.com/cascadelab/cascadelab/internal/base/format"
	"github.com/cascadelab/cascadelab/internal/base/markup"
	"github.com/cascadelab/cascadelab/internal/engine/explain"
	"github.com/cascadelab/cascadelab/internal/page/session"
)

// The tree's margins hold the hop numbers on the left and the count of each hop on the right.
const (
	treeLeft, treeRight = 34, 92
	treeTop, treeBottom = 32, 12
	pixelsALeaf         = 4
	smallestTree        = 150
)

type treePanel struct {
	names
	paint
	replay                            *session.Replay
	size                              session.Size
	node                              int32
	hop                               int
	classes                           string
	isPlaying, showsTable, isEmbedded bool
}

func newTree(s *session.State, classes string) treePanel {
	return treePanel{
		names: newNames(s), paint: newPaint(s), replay: s.Replay(), size: s.Sizes["plot-tree"], node: s.Node(), hop: s.Hop(),
		classes: classes, isPlaying: s.IsPlaying(), showsTable: slices.Contains(s.Settings.View.Tables, "tree"),
		isEmbedded: s.Site.Embedded,
	}
}

func (p treePanel) render() html {
	replay, size := p.replay, p.size
	var picture, footnote html
	label := "Table"
	switch {
	case replay == nil || size.W < smallestTree || size.H < smallestTree/2:
	case p.showsTable:
		label, picture = "Tree", scroller("People per hop", hopTable(replay.Shown))
	default:
		drawing := newTreeDrawing(replay.Shown, p.node, size)
		picture = p.treeSVG(drawing)
		if total := len(replay.Shown.Tree.Nodes); len(drawing.kept) < total {
			footnote = note("The %s main branch points of %s are drawn; the counts include everyone.",
				format.Count(len(drawing.kept)), people(total))
		}
	}
	return section("tree", p.classes+string(markup.If(!p.isEmbedded, " wide")), "The cascade as a tree",
		markup.F(`<div class="tools">%s</div>`, button("small quiet", "table", "tree", label)),
		markup.F(`<div id="plot-tree" class="plot tall" data-size>%s</div>%s`, picture, footnote))
}

func hopTable(outline *explain.Outline) html {
	var rows markup.Builder
	for hop, count := range outline.PerHop() {
		rows.F(`<tr><th scope="row">%d</th><td>%s</td></tr>`, hop, format.Count(count))
	}
	return table(`<th scope="col">Hop</th><th scope="col">People reached</th>`, rows.HTML())
}

// treeDrawing places a cascade with a row for each hop and each parent over its children.
type treeDrawing struct {
	*explain.Outline
	size    session.Size
	kept    []int           // tree indices, parents first
	x       map[int]float64 // of each kept index
	rowStep float64
	radius  float64
}

func newTreeDrawing(outline *explain.Outline, selected int32, size session.Size) *treeDrawing {
	const tallestRow, rootWidth = 56, 20
	width := size.W - treeLeft - treeRight
	d := &treeDrawing{Outline: outline, size: size, x: map[int]float64{}}
	d.kept = largestBranches(outline, selected, int(width/pixelsALeaf*2))
	d.rowStep = min(tallestRow, (size.H-treeTop-treeBottom)/float64(max(outline.Tree.Hops(), 1)))

	leaves, total := map[int]float64{}, 0.0
	for _, i := range slices.Backward(d.kept) {
		leaves[i] = max(leaves[i], 1)
		leaves[outline.ParentIndex(i)] += leaves[i]
	}
	roots := 0.0
	for _, i := range d.kept {
		if outline.ParentIndex(i) < 0 {
			roots, total = roots+1, total+leaves[i]
		}
	}
	gap := min(rootWidth, width/2/max(roots, 1)) // between trees, so that lone seeds' badges do not touch
	unit := (width - gap*roots) / max(total, 1)
	d.radius = max(1.5, min(5, unit*0.42, d.rowStep*0.3))
	next := map[int]float64{-1: treeLeft} // where each parent's next child starts
	for _, i := range d.kept {
		parent, margin := outline.ParentIndex(i), 0.0
		if parent < 0 {
			margin = gap
		}
		next[i] = next[parent] + margin/2
		d.x[i] = next[i] + leaves[i]*unit/2
		next[parent] += leaves[i]*unit + margin
	}
	return d
}

// largestBranches picks about `most` nodes: those that led to the most others, and the path to the selected one.
func largestBranches(outline *explain.Outline, selected int32, most int) []int {
	var smallest int32
	if len(outline.Sizes) > most {
		sizes := slices.Sorted(slices.Values(outline.Sizes))
		smallest = sizes[len(sizes)-1-most]
	}
	var path []int32
	if selected != session.NoNode {
		path = outline.Path(selected)
	}
	var kept []int
	for i, size := range outline.Sizes {
		if size > smallest || (outline.Tree.Parent[i] < 0 && len(kept) < 2*most) ||
			slices.Contains(path, outline.Tree.Nodes[i]) {
			kept = append(kept, i)
		}
	}
	return kept
}

func (d *treeDrawing) y(i int) float64 { return treeTop + float64(d.Tree.Hop[i])*d.rowStep }

func (p treePanel) treeSVG(d *treeDrawing) html {
	var path []int32
	if p.node != session.NoNode {
		path = d.Path(p.node)
	}
	var branches, nodes markup.Builder
	for _, i := range d.kept {
		node, x, y, color := d.Tree.Nodes[i], d.x[i], d.y(i), p.theme.Shade(p.watched, int(d.Tree.Credit[i]))
		dimmed := markup.If(!p.isPlaying && int(d.Tree.Hop[i]) > p.hop, ` opacity=".2"`)
		shape := markup.F(`<circle r="%.1f" fill="%s" stroke="transparent" stroke-width="6"/>`, d.radius, color)
		if parent := d.ParentIndex(i); parent >= 0 {
			stroke := markup.F(`stroke="%s" stroke-opacity=".55"`, color)
			if slices.Contains(path, node) {
				stroke = markup.F(`stroke="%s" stroke-width="2"`, p.theme.Ink)
			}
			branches.F(`<path d="M%.1f %.1fC%.1[1]f %.1[3]f %.1f %.1[3]f %.1[4]f %.1f" %s%s/>`,
				d.x[parent], d.y(parent), (d.y(parent)+y)/2, x, y, stroke, dimmed)
		} else {
			shape = markup.F(`<g transform="translate(-8.5 -8.5)">%s</g>`, p.badge(int(d.Tree.Credit[i])))
		}
		if node == p.node {
			shape += markup.F(`<circle r="%.1f" fill="none" stroke="%s" stroke-width="2"/>`, d.radius+5, p.theme.Ink)
		}
		nodes.F(`<g transform="translate(%.1f %.1f)" data-do="select" data-value="%d" data-node="%[3]d"%s>`+
			`<title>%s</title>%s</g>`,
			x, y, node, dimmed, p.Label(node), shape)
	}
	return markup.F(`<svg width="%.0f" height="%.0f" role="img" aria-label="The cascade as a tree: %s in %s" `+
		`font-size="11">%s<g fill="none">%s</g>%s</svg>`,
		d.size.W, d.size.H, people(len(d.Tree.Nodes)), format.Plural(d.Tree.Hops(), "hop"),
		p.hopRows(d), branches.HTML(), nodes.HTML())
}

// hopRows rules the hops and counts the people reached in each.
func (p treePanel) hopRows(d *treeDrawing) html {
	const barWidth, textHeight = 44, 12
	counts, right := d.PerHop(), d.size.W-treeRight+8
	most, every := float64(max(slices.Max(counts), 1)), 1+int(textHeight/d.rowStep)
	var out markup.Builder
	out.F(`<text y="11">Hop</text><text x="%.0f" y="11">People</text>`, right)
	for hop := 0; hop < len(counts); hop += 1 + len(counts)/500 {
		y := treeTop + float64(hop)*d.rowStep
		length, thickness := barWidth*float64(counts[hop])/most, min(8, d.rowStep*0.7)
		out.F(`<rect x="%.0f" y="%.1f" width="%.1f" height="%.1f" rx="1" fill="%s"/>`,
			right, y-thickness/2, length, thickness, p.theme.Node)
		if hop%every == 0 {
			out.F(`<path d="M%d %.1fH%.0f" stroke="%s"/><text x="16" y="%.1f" text-anchor="end">%d</text>`+
				`<text x="%.0f" y="%.1[5]f">%[8]s</text>`,
				treeLeft-10, y, right-8, p.theme.Rule, y+4, hop, right+length+4, format.Count(counts[hop]))
		}
	}
	return markup.F(`<g fill="%s">%s</g>`, p.theme.Muted, out.HTML())
}
