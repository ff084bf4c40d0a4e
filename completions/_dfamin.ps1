
using namespace System.Management.Automation
using namespace System.Management.Automation.Language

Register-ArgumentCompleter -Native -CommandName 'dfamin' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    $commandElements = $commandAst.CommandElements
    $command = @(
        'dfamin'
        for ($i = 1; $i -lt $commandElements.Count; $i++) {
            $element = $commandElements[$i]
            if ($element -isnot [StringConstantExpressionAst] -or
                $element.StringConstantType -ne [StringConstantType]::BareWord -or
                $element.Value.StartsWith('-') -or
                $element.Value -eq $wordToComplete) {
                break
        }
        $element.Value
    }) -join ';'

    $completions = @(switch ($command) {
        'dfamin' {
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('minimize', 'minimize', [CompletionResultType]::ParameterValue, 'Write the minimal DFA that behaves like the input')
            [CompletionResult]::new('trim', 'trim', [CompletionResultType]::ParameterValue, 'Remove unreachable and dead states, and merge nothing')
            [CompletionResult]::new('equiv', 'equiv', [CompletionResultType]::ParameterValue, 'Tell whether two automata behave alike, or give a shortest word they differ on')
            [CompletionResult]::new('subset', 'subset', [CompletionResultType]::ParameterValue, 'Tell whether B accepts all that A accepts, and if not, give a shortest word that shows it')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Tell whether each file is a minimal DFA, and if not, what to remove or merge')
            [CompletionResult]::new('trace', 'trace', [CompletionResultType]::ParameterValue, 'Show every step of minimizing')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Show why two states merge, or a shortest word that separates them')
            [CompletionResult]::new('determinize', 'determinize', [CompletionResultType]::ParameterValue, 'Make a DFA by the subset construction, without minimizing it')
            [CompletionResult]::new('reduce', 'reduce', [CompletionResultType]::ParameterValue, 'Write a smaller NFA for the same language, or with --exact a smallest')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Write an automaton in another format, and change nothing else')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show an automaton''s format, sizes and properties')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run words through an automaton')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print a completion script for a shell')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'dfamin;minimize' {
            [CompletionResult]::new('--algorithm', '--algorithm', [CompletionResultType]::ParameterName, 'How equivalent states are found; all give the same result')
            [CompletionResult]::new('--names', '--names', [CompletionResultType]::ParameterName, 'What the result''s states are called [default: original, or numbers for a pattern]')
            [CompletionResult]::new('--map', '--map', [CompletionResultType]::ParameterName, 'Also write JSON that takes each input state to its output state, or to null')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The output''s format [default: by the extension of -o, or else as the input]')
            [CompletionResult]::new('--att-style', '--att-style', [CompletionResultType]::ParameterName, 'The tool that is to read the AT&T text [default: as the input, or else openfst]')
            [CompletionResult]::new('--write-symbols', '--write-symbols', [CompletionResultType]::ParameterName, 'Also write the OpenFst symbol table that goes with the AT&T text')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--complete', '--complete', [CompletionResultType]::ParameterName, 'The minimal DFA has every transition [default for a complete DFA]')
            [CompletionResult]::new('--partial', '--partial', [CompletionResultType]::ParameterName, 'The minimal DFA has no dead state [default for anything else]')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;trim' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The output''s format [default: by the extension of -o, or else as the input]')
            [CompletionResult]::new('--att-style', '--att-style', [CompletionResultType]::ParameterName, 'The tool that is to read the AT&T text [default: as the input, or else openfst]')
            [CompletionResult]::new('--write-symbols', '--write-symbols', [CompletionResultType]::ParameterName, 'Also write the OpenFst symbol table that goes with the AT&T text')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;equiv' {
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one line of JSON')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;subset' {
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one line of JSON')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;check' {
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'How to report')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--complete', '--complete', [CompletionResultType]::ParameterName, 'The minimal DFA has every transition [default for a complete DFA]')
            [CompletionResult]::new('--partial', '--partial', [CompletionResultType]::ParameterName, 'The minimal DFA has no dead state [default for anything else]')
            [CompletionResult]::new('--fix', '--fix', [CompletionResultType]::ParameterName, 'Replace each DFA that is not minimal, if the file holds nothing that would be lost')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'The same as --format json')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;trace' {
            [CompletionResult]::new('--algorithm', '--algorithm', [CompletionResultType]::ParameterName, 'The algorithm whose steps are shown')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'The form of the trace [default: by the extension of -o, or else text]')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to this file [default: standard output]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to this file [default: standard output]')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one line of JSON, as --format json does')
            [CompletionResult]::new('--complete', '--complete', [CompletionResultType]::ParameterName, 'The minimal DFA has every transition [default for a complete DFA]')
            [CompletionResult]::new('--partial', '--partial', [CompletionResultType]::ParameterName, 'The minimal DFA has no dead state [default for anything else]')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;explain' {
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one line of JSON')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;determinize' {
            [CompletionResult]::new('--names', '--names', [CompletionResultType]::ParameterName, 'What the result''s states are called [default: original, or numbers for a pattern]')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The output''s format [default: by the extension of -o, or else as the input]')
            [CompletionResult]::new('--att-style', '--att-style', [CompletionResultType]::ParameterName, 'The tool that is to read the AT&T text [default: as the input, or else openfst]')
            [CompletionResult]::new('--write-symbols', '--write-symbols', [CompletionResultType]::ParameterName, 'Also write the OpenFst symbol table that goes with the AT&T text')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;reduce' {
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'Stop the search after this long, and write the best NFA found')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The output''s format [default: by the extension of -o, or else as the input]')
            [CompletionResult]::new('--att-style', '--att-style', [CompletionResultType]::ParameterName, 'The tool that is to read the AT&T text [default: as the input, or else openfst]')
            [CompletionResult]::new('--write-symbols', '--write-symbols', [CompletionResultType]::ParameterName, 'Also write the OpenFst symbol table that goes with the AT&T text')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--exact', '--exact', [CompletionResultType]::ParameterName, 'Search for an NFA with the fewest states; can take exponential time')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print the sizes and bounds as one line of JSON; the NFA goes to -o')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;convert' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write to this file, which may be the input [default: standard output]')
            [CompletionResult]::new('--to', '--to', [CompletionResultType]::ParameterName, 'The output''s format [default: by the extension of -o, or else as the input]')
            [CompletionResult]::new('--att-style', '--att-style', [CompletionResultType]::ParameterName, 'The tool that is to read the AT&T text [default: as the input, or else openfst]')
            [CompletionResult]::new('--write-symbols', '--write-symbols', [CompletionResultType]::ParameterName, 'Also write the OpenFst symbol table that goes with the AT&T text')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;info' {
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one line of JSON')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;run' {
            [CompletionResult]::new('--separator', '--separator', [CompletionResultType]::ParameterName, 'Cut each word into symbols at this text, and nowhere else')
            [CompletionResult]::new('--from', '--from', [CompletionResultType]::ParameterName, 'The input''s format [default: recognised by content]')
            [CompletionResult]::new('--start', '--start', [CompletionResultType]::ParameterName, 'Start in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--accept', '--accept', [CompletionResultType]::ParameterName, 'Accept in this state, whatever the input marks (repeatable)')
            [CompletionResult]::new('--dialect', '--dialect', [CompletionResultType]::ParameterName, 'Apply this producer''s conventions [default: detected; `dfamin info` shows which]')
            [CompletionResult]::new('--encoding', '--encoding', [CompletionResultType]::ParameterName, 'The input''s character encoding, such as utf-8, latin2 or shift_jis [default: detected]')
            [CompletionResult]::new('--symbols', '--symbols', [CompletionResultType]::ParameterName, 'An OpenFst symbol table that names the numeric labels of AT&T text')
            [CompletionResult]::new('--zero', '--zero', [CompletionResultType]::ParameterName, 'What the label 0 means in AT&T text [default: as the dialect has it]')
            [CompletionResult]::new('--max-states', '--max-states', [CompletionResultType]::ParameterName, 'The most states of any automaton that is read or built')
            [CompletionResult]::new('--max-transitions', '--max-transitions', [CompletionResultType]::ParameterName, 'The most transitions of any automaton that is read or built')
            [CompletionResult]::new('--max-memory', '--max-memory', [CompletionResultType]::ParameterName, 'The most mebibytes for a construction that can outgrow its input, such as determinizing')
            [CompletionResult]::new('--max-depth', '--max-depth', [CompletionResultType]::ParameterName, 'The deepest nesting of brackets in a file or a pattern')
            [CompletionResult]::new('--max-table-states', '--max-table-states', [CompletionResultType]::ParameterName, 'The most states for the quadratic table algorithm')
            [CompletionResult]::new('--max-picture-states', '--max-picture-states', [CompletionResultType]::ParameterName, 'The most states of an automaton that is drawn')
            [CompletionResult]::new('--max-trace-cells', '--max-trace-cells', [CompletionResultType]::ParameterName, 'The most table cells in a trace')
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('--json-words', '--json-words', [CompletionResultType]::ParameterName, 'Each word is a JSON array of symbols')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one line of JSON for each word')
            [CompletionResult]::new('--language-only', '--language-only', [CompletionResultType]::ParameterName, 'Discard outputs, weights and actions; keep only which words are accepted')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help (see more with ''--help'')')
            break
        }
        'dfamin;completions' {
            [CompletionResult]::new('--threads', '--threads', [CompletionResultType]::ParameterName, 'Work on this many threads [default: one for each core]')
            [CompletionResult]::new('--color', '--color', [CompletionResultType]::ParameterName, 'When to colour reports and messages')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print no notes and no progress')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'dfamin;help' {
            [CompletionResult]::new('minimize', 'minimize', [CompletionResultType]::ParameterValue, 'Write the minimal DFA that behaves like the input')
            [CompletionResult]::new('trim', 'trim', [CompletionResultType]::ParameterValue, 'Remove unreachable and dead states, and merge nothing')
            [CompletionResult]::new('equiv', 'equiv', [CompletionResultType]::ParameterValue, 'Tell whether two automata behave alike, or give a shortest word they differ on')
            [CompletionResult]::new('subset', 'subset', [CompletionResultType]::ParameterValue, 'Tell whether B accepts all that A accepts, and if not, give a shortest word that shows it')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Tell whether each file is a minimal DFA, and if not, what to remove or merge')
            [CompletionResult]::new('trace', 'trace', [CompletionResultType]::ParameterValue, 'Show every step of minimizing')
            [CompletionResult]::new('explain', 'explain', [CompletionResultType]::ParameterValue, 'Show why two states merge, or a shortest word that separates them')
            [CompletionResult]::new('determinize', 'determinize', [CompletionResultType]::ParameterValue, 'Make a DFA by the subset construction, without minimizing it')
            [CompletionResult]::new('reduce', 'reduce', [CompletionResultType]::ParameterValue, 'Write a smaller NFA for the same language, or with --exact a smallest')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Write an automaton in another format, and change nothing else')
            [CompletionResult]::new('info', 'info', [CompletionResultType]::ParameterValue, 'Show an automaton''s format, sizes and properties')
            [CompletionResult]::new('run', 'run', [CompletionResultType]::ParameterValue, 'Run words through an automaton')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print a completion script for a shell')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'dfamin;help;minimize' {
            break
        }
        'dfamin;help;trim' {
            break
        }
        'dfamin;help;equiv' {
            break
        }
        'dfamin;help;subset' {
            break
        }
        'dfamin;help;check' {
            break
        }
        'dfamin;help;trace' {
            break
        }
        'dfamin;help;explain' {
            break
        }
        'dfamin;help;determinize' {
            break
        }
        'dfamin;help;reduce' {
            break
        }
        'dfamin;help;convert' {
            break
        }
        'dfamin;help;info' {
            break
        }
        'dfamin;help;run' {
            break
        }
        'dfamin;help;completions' {
            break
        }
        'dfamin;help;help' {
            break
        }
    })

    $completions.Where{ $_.CompletionText -like "$wordToComplete*" } |
        Sort-Object -Property ListItemText
}
