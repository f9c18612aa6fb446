//go:build !unix

package main

import "os"

// peakMemory returns 0: only Unix reports the peak of a finished process.
func peakMemory(*os.ProcessState) int64 { return 0 }
