package store

import (
	"cmp"
	"net/url"
	"strconv"
	"time"
)

// recordVersion is the format of a record. One of a later version is left alone.
const recordVersion = "1"

// Entry describes a file on the device.
type Entry struct {
	Address string
	Size    int64
	Used    time.Time
	// Link is the document in which it was last seen.
	Link string
}

// NewestFirst orders entries by when they were last used.
func NewestFirst(a, b Entry) int {
	return cmp.Or(b.Used.Compare(a.Used), cmp.Compare(a.Address, b.Address))
}

func (e Entry) record() string {
	return url.Values{
		"v": {recordVersion}, "address": {e.Address}, "link": {e.Link},
		"size": {strconv.FormatInt(e.Size, 10)}, "used": {strconv.FormatInt(e.Used.UnixMilli(), 10)},
	}.Encode()
}

func parseRecord(record string) (Entry, bool) {
	values, _ := url.ParseQuery(record) // a damaged one lacks its version or its address
	size, _ := strconv.ParseInt(values.Get("size"), 10, 64)
	used, _ := strconv.ParseInt(values.Get("used"), 10, 64)
	entry := Entry{values.Get("address"), size, time.UnixMilli(used), values.Get("link")}
	return entry, values.Get("v") == recordVersion && entry.Address != ""
}
