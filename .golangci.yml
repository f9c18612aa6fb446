version: "2"

linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - revive
    - unparam

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
