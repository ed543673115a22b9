package prmstest

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/wirejson"
)

const seedFileVersion = 1

// ReadSeed reads a seed file: a [Seed] as JSON, with "version": 1. It may be UTF-8 or UTF-16, with or without a
// byte-order mark. A role, status, type or level may be given by number or by name ("Lead"). The seed is tried on
// the starting data, and an error names the line and the field of the mistake.
func ReadSeed(path string) (Seed, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return Seed{}, fmt.Errorf("prmstest: reading the seed: %w", err)
	}
	seed, err := parseSeed(data)
	if err != nil {
		return Seed{}, fmt.Errorf("prmstest: %s: %w", path, err)
	}
	return seed, nil
}

func parseSeed(data []byte) (Seed, error) {
	data, err := asUTF8(data)
	if err != nil {
		return Seed{}, err
	}
	// The version is read alone first, since a later one may have fields that this one lacks.
	var header struct {
		Version int `json:"version"`
	}
	var file struct {
		Version int `json:"version"`
		Seed
	}
	if err = wirejson.Unmarshal(data, &header); err == nil {
		err = checkVersion(header.Version)
	}
	if err == nil {
		err = wirejson.UnmarshalStrict(data, &file)
	}
	if err == nil {
		trial := store.New()
		trial.Now = time.Now()
		err = file.plant(trial)
	}
	var unreadable *wirejson.Error
	var wrong *seedError
	switch {
	case errors.As(err, &unreadable):
		return Seed{}, fmt.Errorf("line %d: %w", lineAt(data, unreadable.Offset), err)
	case errors.As(err, &wrong):
		return Seed{}, fmt.Errorf("line %d: %w", lineAt(data, locate(data, wrong.path)), err)
	}
	return file.Seed, err
}

func checkVersion(version int) error {
	switch version {
	case seedFileVersion:
		return nil
	case 0:
		return badSeed("version", `is needed: add "version": %d`, seedFileVersion)
	}
	return badSeed("version", "is %d, and this release reads version %d", version, seedFileVersion)
}

// asUTF8 goes by the byte-order mark or, without one, by the zero byte that UTF-16 gives JSON's first character.
func asUTF8(data []byte) ([]byte, error) {
	var order binary.ByteOrder
	switch {
	case len(data) < 2:
	case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0:
		order = binary.LittleEndian
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0:
		order = binary.BigEndian
	}
	if order != nil {
		if len(data)%2 != 0 {
			return nil, errors.New("the file is UTF-16, but ends in half a character")
		}
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		data = []byte(string(utf16.Decode(units)))
	}
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if r == utf8.RuneError && size == 1 {
			return nil, fmt.Errorf("line %d: the text is neither UTF-8 nor UTF-16; save the file as UTF-8", lineAt(data, i))
		}
		i += size
	}
	return bytes.TrimPrefix(data, []byte("\ufeff")), nil
}

func lineAt(data []byte, offset int) int {
	before := data[:min(offset, len(data))]
	return 1 + max(bytes.Count(before, []byte("\n")), bytes.Count(before, []byte("\r")))
}

// locate returns the offset of the value at a path such as users[0].email, or of the nearest one that holds it.
func locate(data []byte, path string) (offset int) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	for _, step := range strings.FieldsFunc(path, func(r rune) bool { return strings.ContainsRune(".[]", r) }) {
		if !seek(decoder, step) {
			break
		}
		rest := data[decoder.InputOffset():]
		offset = len(data) - len(bytes.TrimLeft(rest, ",: \t\r\n"))
	}
	return offset
}

// seek enters the next object or list, and stops before the member with that key or index.
func seek(decoder *json.Decoder, step string) bool {
	opening, _ := decoder.Token()
	if _, ok := opening.(json.Delim); !ok {
		return false
	}
	for i := 0; decoder.More(); i++ {
		var key json.Token = i
		if opening == json.Delim('{') {
			key, _ = decoder.Token()
		}
		if fmt.Sprint(key) == step {
			return true
		}
		if decoder.Decode(new(json.RawMessage)) != nil {
			break
		}
	}
	return false
}
