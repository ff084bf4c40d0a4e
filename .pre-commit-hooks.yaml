# Most JSON and DOT files are not automata, so the hooks take only *.dfa.EXT, *.att and *.jff
# unless a repository sets `files` itself.
- id: dfamin-check
  name: dfamin check --strict
  description: Fail if an automaton is not a minimal DFA.
  entry: dfamin check --strict
  language: rust
  files: (?i)\.(dfa\.(json|dot|gv|txt|csv|md)|att|jff)$
- id: dfamin-fix
  name: dfamin check --strict --fix
  description: Replace each DFA that is in dfamin's own form with its minimal DFA.
  entry: dfamin check --strict --fix
  language: rust
  files: (?i)\.(dfa\.(json|dot|gv|txt|csv|md)|att|jff)$
