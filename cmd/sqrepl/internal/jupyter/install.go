package jupyter

import (
	"encoding/json"
	"os"
	"path/filepath"
	"runtime"
	"slices"
)

// name is the name of the kernel and of its language.
const name = "sqrepl"

// Install registers command, to which a client adds the connection file, as
// the kernel "sqrepl", and returns the folder that it wrote. The kernel is the
// user's own unless prefix names an environment, such as /usr/local.
func Install(command []string, prefix string) (string, error) {
	data, err := dataDir(prefix)
	if err != nil {
		return "", err
	}
	spec, err := json.MarshalIndent(object{
		"argv":           slices.Concat(command, []string{"{connection_file}"}),
		"display_name":   name,
		"language":       name,
		"interrupt_mode": "message",
	}, "", "  ")
	if err != nil {
		return "", err
	}
	dir := filepath.Join(data, "kernels", name)
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", err
	}
	return dir, os.WriteFile(filepath.Join(dir, "kernel.json"), append(spec, '\n'), 0o644)
}

// dataDir returns the folder in which Jupyter looks for kernels.
func dataDir(prefix string) (string, error) {
	if prefix != "" {
		return filepath.Join(prefix, "share", "jupyter"), nil
	}
	if dir := os.Getenv("JUPYTER_DATA_DIR"); dir != "" {
		return dir, nil
	}
	home, err := os.UserHomeDir()
	switch xdg := os.Getenv("XDG_DATA_HOME"); {
	case runtime.GOOS == "windows":
		dir, err := os.UserConfigDir() // %AppData%
		return filepath.Join(dir, "jupyter"), err
	case runtime.GOOS == "darwin":
		return filepath.Join(home, "Library", "Jupyter"), err
	case xdg != "":
		return filepath.Join(xdg, "jupyter"), nil
	default:
		return filepath.Join(home, ".local", "share", "jupyter"), err
	}
}
