package expect

import "strings"

// onlyScript blanks all of a Markdown page but the insides of its ```sq blocks.
// Every byte keeps its offset, so places in the script are places in the page.
func onlyScript(page string) string {
	var b strings.Builder
	fence, inScript := "", false // fence is the run of backquotes that opened the current block
	for line := range strings.Lines(page) {
		trimmed := strings.TrimSpace(line)
		info := strings.TrimLeft(trimmed, "`")
		ticks := trimmed[:len(trimmed)-len(info)]
		switch {
		case fence == "" && len(ticks) >= 3 && !strings.Contains(info, "`"):
			fence, inScript = ticks, strings.TrimSpace(info) == "sq"
		case fence != "" && info == "" && len(ticks) >= len(fence):
			fence, inScript = "", false
		case inScript:
			b.WriteString(line)
			continue
		}
		text := strings.TrimSuffix(line, "\n")
		b.WriteString(strings.Repeat(" ", len(text)) + line[len(text):])
	}
	return b.String()
}
