package campaign

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/cascadelab/cascadelab/internal/engine/agent"
)

const (
	formatName = "cascadelab-campaign"
	version    = 1
)

// envelope is the part of the format that every version keeps.
type envelope struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

func decode(content []byte) (*Campaign, error) {
	content = bytes.TrimPrefix(content, []byte("\uFEFF"))
	lineAt := func(offset int64) int { return 1 + bytes.Count(content[:offset], []byte("\n")) }
	var file struct {
		envelope
		Campaign
	}
	file.Parameters = agent.DefaultParameters() // a file may be older than a parameter
	decoder := json.NewDecoder(bytes.NewReader(content))
	decoder.DisallowUnknownFields() // they would be lost on the next write
	err := decoder.Decode(&file)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fmt.Errorf("line %d: this is not a campaign, or a damaged one: %w", lineAt(syntax.Offset), err)
	}
	mistyped, isMistyped := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errors.New("this campaign is cut short")
	case file.Format != formatName || file.Version < 1:
		return nil, errors.New("this is not a campaign: it lacks the format's name or version")
	case file.Version > version:
		return nil, fmt.Errorf("this campaign is in format version %d, and this copy of cascadelab reads up to %d",
			file.Version, version)
	case isMistyped:
		key := mistyped.Field[strings.LastIndex(mistyped.Field, ".")+1:]
		return nil, fmt.Errorf("line %d: %q cannot hold this %s", lineAt(mistyped.Offset), key, mistyped.Value)
	case err != nil:
		return nil, fmt.Errorf("this campaign is damaged: %s", strings.TrimPrefix(err.Error(), "json: "))
	case decoder.More():
		return nil, errors.New("this campaign is damaged: something follows its end")
	}
	return &file.Campaign, file.check()
}

// encode gives each stage and each person a line, which suits reading and version control alike.
func (c *Campaign) encode() []byte {
	var out bytes.Buffer
	head := struct {
		envelope
		Learner
	}{envelope{formatName, version}, c.Learner}
	indented, _ := json.MarshalIndent(head, "", "  ") // check has refused the numbers that JSON lacks
	out.Write(bytes.TrimSuffix(indented, []byte("\n}")))
	writeList(&out, "next", c.Next)
	writeList(&out, "stages", c.Stages)
	writeList(&out, "withdrawn", c.Withdrawn)
	writeList(&out, "people", c.People)
	out.WriteString("\n}\n")
	return out.Bytes()
}

func writeList[T any](out *bytes.Buffer, key string, items []T) {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	fmt.Fprintf(out, ",\n  %q: [", key)
	for i, item := range items {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString("\n    ")
		_ = encoder.Encode(item) // as above
		out.Truncate(out.Len() - len("\n"))
	}
	if len(items) > 0 {
		out.WriteString("\n  ")
	}
	out.WriteByte(']')
}
