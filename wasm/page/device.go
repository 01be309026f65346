//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"

	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/store"
)

// device implements store.Device with web/src/app/device.js.
type device struct{ js js.Value }

func (h *host) Device() store.Device { return device{h.js.Get("device")} }

func (d device) call(method string, args ...any) (js.Value, error) {
	value, err := await(d.js.Call(method, args...))
	if err != nil && strings.HasPrefix(err.Error(), "QuotaExceededError") {
		return value, store.ErrFull
	}
	return value, err
}

func (d device) Records() (records []string, err error) {
	list, err := d.call("records")
	for i := 0; err == nil && i < list.Length(); i++ {
		records = append(records, list.Index(i).String())
	}
	return records, err
}

func (d device) File(address string) (job.File, error) {
	file, err := d.call("file", address)
	if err != nil || !file.Truthy() {
		return nil, err
	}
	return file, nil
}

func (d device) Put(address, record string, file job.File) (job.File, error) {
	return d.call("put", address, record, file)
}

func (d device) Update(address, record string) error {
	_, err := d.call("update", address, record)
	return err
}

func (d device) Delete(address string) error {
	_, err := d.call("delete", address)
	return err
}

func (d device) Room() int64 {
	room, err := d.call("room")
	if err != nil { // the browser does not say
		return store.MostBytes
	}
	return int64(room.Float())
}
