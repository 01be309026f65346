package site

// manifest tells the scripts what the other files are called. Each page carries a copy, so a page
// only ever asks for files of its own release. web/src/types.d.ts has the same shape.
type manifest struct {
	Assets   map[string]Asset `json:"assets"`
	Networks []listedNetwork  `json:"networks"`
	// Carried lists the files that a one file has inside it.
	Carried    []string     `json:"carried,omitempty"`
	Address    string       `json:"address,omitempty"`
	IsOneFile  bool         `json:"isOneFile,omitempty"`
	Opening    *Opening     `json:"opening,omitempty"`
	Originals  *originals   `json:"originals,omitempty"`
	FirstPaint paintListing `json:"firstPaint"`
}

// Asset locates a file that scripts load by its role, such as "page" for the page's wasm.
type Asset struct {
	URL      string `json:"url"`
	Size     int    `json:"size,omitempty"`
	Inflated int    `json:"inflated,omitempty"` // the size of a gzipped file's content
}

type listedNetwork struct {
	Name     string            `json:"name"`
	Title    string            `json:"title"`
	URL      string            `json:"url"`
	File     string            `json:"file"`
	Settings map[string]string `json:"settings"`
}

// Network is a file of the writer's that the playground offers beside its presets.
type Network struct {
	File     string // its name, without a folder
	Content  []byte
	Settings map[string]string // how to read it
}
