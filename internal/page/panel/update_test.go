package panel

import "testing"

// counted is a panel with every kind of input, which counts its renders.
type counted struct {
	renders *int
	list    []int
	table   map[string]int
	inner   panel
	pointer *int
}

func (p counted) render() html {
	*p.renders++
	return ""
}

func TestAPanelIsRenderedOnlyWhenItsInputsDiffer(t *testing.T) {
	renders, pointer := 0, new(1)
	usual := func() counted { return counted{&renders, []int{1, 2}, map[string]int{"a": 1}, literal("x"), pointer} }
	for name, c := range map[string]struct {
		change func(*counted)
		want   int
	}{
		"equal copies":      {func(*counted) {}, 1},
		"an item":           {func(p *counted) { p.list[1] = 3 }, 2},
		"a shorter list":    {func(p *counted) { p.list = p.list[:1] }, 2},
		"a map's value":     {func(p *counted) { p.table["a"] = 2 }, 2},
		"a new key":         {func(p *counted) { p.table["b"] = 1 }, 2},
		"another inner":     {func(p *counted) { p.inner = tabButtons("x") }, 2},
		"no inner":          {func(p *counted) { p.inner = nil }, 2},
		"an equal referent": {func(p *counted) { p.pointer = new(1) }, 2},
	} {
		page, next := Page{parts: map[string]*part{}}, usual()
		c.change(&next)
		renders = 0
		page.show("it", usual())
		page.show("it", next)
		if renders != c.want {
			t.Errorf("%s: rendered %d times, want %d", name, renders, c.want)
		}
	}
}
