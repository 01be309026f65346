package pagetest

import (
	"maps"
	"slices"
	"sync"

	"github.com/cascadelab/cascadelab/internal/page/job"
	"github.com/cascadelab/cascadelab/internal/page/store"
)

// Device is a browser's storage, in memory. Its files are []byte.
type Device struct {
	// Refusal, if set, is the answer to everything.
	Refusal  error
	Capacity int64

	mutex   sync.Mutex
	records map[string]string
	files   map[string][]byte
}

// NewDevice returns an empty device with plenty of room.
func NewDevice() *Device {
	return &Device{Capacity: 1 << 40, records: map[string]string{}, files: map[string][]byte{}}
}

// Records implements store.Device.
func (d *Device) Records() ([]string, error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	return slices.Sorted(maps.Values(d.records)), d.Refusal
}

// File implements store.Device.
func (d *Device) File(address string) (job.File, error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if file, isKept := d.files[address]; isKept && d.Refusal == nil {
		return file, nil
	}
	return nil, d.Refusal
}

// Put implements store.Device.
func (d *Device) Put(address, record string, file job.File) (job.File, error) {
	content := file.([]byte)
	if int64(len(content)) > d.Room() {
		return nil, store.ErrFull
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.records[address], d.files[address] = record, content
	return content, nil
}

// Update implements store.Device.
func (d *Device) Update(address, record string) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.records[address] != "" {
		d.records[address] = record
	}
	return nil
}

// Delete implements store.Device.
func (d *Device) Delete(address string) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	delete(d.records, address)
	delete(d.files, address)
	return nil
}

// Room implements store.Device.
func (d *Device) Room() int64 {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	room := d.Capacity
	for _, file := range d.files {
		room -= int64(len(file))
	}
	return room
}
