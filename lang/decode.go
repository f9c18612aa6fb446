package lang

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ReadFile reads and decodes the script at path.
func ReadFile(path string) (*Source, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	source, err := Read(path, f)
	if err = errors.Join(err, f.Close()); err != nil {
		return nil, err
	}
	source.Dir = filepath.Dir(path)
	return source, nil
}

// Read reads a script in UTF-8, UTF-16, UTF-32 with a mark, or Windows-1252, with any line ends.
// It refuses binary data, a mixture of encodings and, without reading all of it, a script that is too long.
func Read(name string, r io.Reader) (*Source, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxSourceBytes+1))
	if err != nil {
		return nil, err
	}
	text, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &Source{Name: name, Text: text}, nil
}

var errSourceSize = fmt.Errorf("the script is too long: the limit is %d MB", maxSourceBytes>>20)

// decode returns the text of a file as UTF-8 with "\n" line ends and no byte-order mark.
func decode(data []byte) (string, error) {
	if len(data) > maxSourceBytes {
		return "", errSourceSize
	}
	from, err := detectEncoding(data)
	if err == nil && from != nil {
		data, err = from.NewDecoder().Bytes(data)
	}
	if err != nil {
		return "", err
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is not a text file: it holds NUL bytes")
	}
	const dosEndOfFile = "\x1a"
	text := strings.TrimSuffix(strings.TrimPrefix(string(data), "\ufeff"), dosEndOfFile)
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), nil
}

// detectEncoding returns the encoding of data, or nil for UTF-8.
func detectEncoding(data []byte) (encoding.Encoding, error) {
	var zeros [2]int // at even and at odd offsets: UTF-16 of mostly ASCII text has them on one side
	for n, b := range data {
		if b == 0 {
			zeros[n%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM), nil
	case starts("\xff\xfe"), zeros[1] > len(data)/4 && !starts("\xfe\xff"):
		return utf16(unicode.LittleEndian, data)
	case starts("\xfe\xff"), zeros[0] > len(data)/4:
		return utf16(unicode.BigEndian, data)
	case zeros != [2]int{} || utf8.Valid(data):
		return nil, nil
	}
	return charmap.Windows1252, checkUnmixed(data)
}

func utf16(order unicode.Endianness, data []byte) (encoding.Encoding, error) {
	if len(data)%2 != 0 {
		return nil, errors.New("the file looks like UTF-16 but ends in half a character; save it as UTF-8")
	}
	return unicode.UTF16(order, unicode.IgnoreBOM), nil
}

// checkUnmixed refuses text that is not valid UTF-8 and yet holds UTF-8 characters,
// which Windows-1252 would garble. Pairs such as "×²" are valid in both, so only
// the first bytes of Latin, Greek and mathematical characters count.
func checkUnmixed(data []byte) error {
	badLine, line, mixed := 0, 1, false
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		switch {
		case r == '\n':
			line++
		case r == utf8.RuneError && size == 1 && badLine == 0:
			badLine = line
		case size > 2 || size == 2 && data[0] <= 0xcf:
			mixed = true
		}
		data = data[size:]
	}
	if mixed {
		return fmt.Errorf("line %d is not valid UTF-8, though other text is: the file mixes encodings; save it as UTF-8", badLine)
	}
	return nil
}
