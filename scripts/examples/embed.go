// Package examples holds the example scripts, so that the binary carries them.
package examples

import "embed"

// Files holds the scripts. The first comment of each says what it shows.
//
//go:embed *.sq
var Files embed.FS
