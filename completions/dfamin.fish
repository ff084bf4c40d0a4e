# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_dfamin_global_optspecs
    string join \n q/quiet threads= color= h/help V/version
end

function __fish_dfamin_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_dfamin_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_dfamin_using_subcommand
    set -l cmd (__fish_dfamin_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c dfamin -n "__fish_dfamin_needs_command" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_needs_command" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_needs_command" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_needs_command" -s h -l help -d 'Print help'
complete -c dfamin -n "__fish_dfamin_needs_command" -s V -l version -d 'Print version'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "minimize" -d 'Write the minimal DFA that behaves like the input'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "trim" -d 'Remove unreachable and dead states, and merge nothing'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "equiv" -d 'Tell whether two automata behave alike, or give a shortest word they differ on'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "subset" -d 'Tell whether B accepts all that A accepts, and if not, give a shortest word that shows it'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "check" -d 'Tell whether each file is a minimal DFA, and if not, what to remove or merge'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "trace" -d 'Show every step of minimizing'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "explain" -d 'Show why two states merge, or a shortest word that separates them'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "determinize" -d 'Make a DFA by the subset construction, without minimizing it'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "reduce" -d 'Write a smaller NFA for the same language, or with --exact a smallest'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "convert" -d 'Write an automaton in another format, and change nothing else'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "info" -d 'Show an automaton\'s format, sizes and properties'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "run" -d 'Run words through an automaton'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "intersect" -d 'Write the minimal DFA of the words that all the inputs accept'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "union" -d 'Write the minimal DFA of the words that any of the inputs accepts'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "subtract" -d 'Write the minimal DFA of the words that A accepts and B does not'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "complement" -d 'Write the minimal DFA of the words that the input does not accept'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "reverse" -d 'Write the minimal DFA of the input\'s words read backwards'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "disjoint" -d 'Tell whether no word is accepted by both, and if one is, give a shortest'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "words" -d 'List the accepted words, shortest first, one a line, as `run` reads them'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "completions" -d 'Print a completion script for a shell'
complete -c dfamin -n "__fish_dfamin_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l algorithm -d 'How equivalent states are found; all give the same result' -r -f -a "auto\t'The fastest plan for the input, on all cores'
hopcroft\t'Hopcroft\'s refinement by the smaller half, O(m log n)'
moore\t'Moore\'s rounds of refinement'
brzozowski\t'Reverse and determinize, twice; can take exponential time'
table\t'Mark the pairs of states that differ; quadratic'
learn\t'Learn the minimal DFA and prove it, without building the subsets; for hard NFAs'"
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l delta -d 'Weights that round to the same multiple of this are equal [default: as in OpenFst]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l names -d 'What the result\'s states are called [default: original, or numbers for a pattern]' -r -f -a "original\t'The name of the member that comes first in the input'
members\t'The set of its members'
numbers\t'0, 1, 2 in breadth-first order: one language, one sequence of bytes'"
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l map -d 'Also write JSON that takes each input state to its output state, or to null' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l complete -d 'The minimal DFA has every transition [default for a complete DFA]'
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l partial -d 'The minimal DFA has no dead state [default for anything else]'
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand minimize" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand trim" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l delta -d 'Weights that round to the same multiple of this are equal [default: as in OpenFst]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l json -d 'Print one line of JSON'
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand equiv" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l delta -d 'Weights that round to the same multiple of this are equal [default: as in OpenFst]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l json -d 'Print one line of JSON'
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand subset" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l delta -d 'Weights that round to the same multiple of this are equal [default: as in OpenFst]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l format -d 'How to report' -r -f -a "text\t'For people; long lists are cut'
json\t'One line of JSON for each file; lists are whole'
github\t'Annotations for GitHub Actions'"
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l complete -d 'The minimal DFA has every transition [default for a complete DFA]'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l partial -d 'The minimal DFA has no dead state [default for anything else]'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l fix -d 'Replace each DFA that is not minimal, if the file holds nothing that would be lost'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l json -d 'The same as --format json'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand check" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l algorithm -d 'The algorithm whose steps are shown' -r -f -a "moore\t'Rounds of refinement, each with its table of target groups'
hopcroft\t'Splitters, preimages and the work list'
table\t'The triangular table of marked pairs'
brzozowski\t'The automata after reversing and determinizing, twice'"
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l format -d 'The form of the trace [default: by the extension of -o, or else text]' -r -f -a "text\t'Aligned text, in colour on a terminal'
markdown\t'Markdown, with pictures in Mermaid'
latex\t'A LaTeX article, with pictures in TikZ'
html\t'One page to step through, which works offline'
json\t'One line of JSON'"
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -s o -l output -d 'Write to this file [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l json -d 'Print one line of JSON, as --format json does'
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l complete -d 'The minimal DFA has every transition [default for a complete DFA]'
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l partial -d 'The minimal DFA has no dead state [default for anything else]'
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand trace" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l json -d 'Print one line of JSON'
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand explain" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l names -d 'What the result\'s states are called [default: original, or numbers for a pattern]' -r -f -a "original\t'The name of the member that comes first in the input'
members\t'The set of its members'
numbers\t'0, 1, 2 in breadth-first order: one language, one sequence of bytes'"
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand determinize" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l timeout -d 'Stop the search after this long, and write the best NFA found' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l exact -d 'Search for an NFA with the fewest states; can take exponential time'
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l json -d 'Print the sizes and bounds as one line of JSON; the NFA goes to -o'
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand reduce" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand convert" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l json -d 'Print one line of JSON'
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand info" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l separator -d 'Cut each word into symbols at this text, and nowhere else' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-outputs -d 'The most outputs of a transducer to show for one word' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l json-words -d 'Each word is a JSON array of symbols'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l lookup -d 'Each word is a transducer\'s input, even if it holds a colon'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l pairs -d 'Each word is a sequence of a transducer\'s pairs'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l json -d 'Print one line of JSON for each word'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand run" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l algorithm -d 'How equivalent states are found; all give the same result' -r -f -a "auto\t'The fastest plan for the input, on all cores'
hopcroft\t'Hopcroft\'s refinement by the smaller half, O(m log n)'
moore\t'Moore\'s rounds of refinement'
brzozowski\t'Reverse and determinize, twice; can take exponential time'
table\t'Mark the pairs of states that differ; quadratic'
learn\t'Learn the minimal DFA and prove it, without building the subsets; for hard NFAs'"
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l names -d 'What the result\'s states are called; `original` names them after the inputs\' states' -r -f -a "original\t'The name of the member that comes first in the input'
members\t'The set of its members'
numbers\t'0, 1, 2 in breadth-first order: one language, one sequence of bytes'"
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l complete -d 'The minimal DFA has every transition [default for a complete DFA]'
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l partial -d 'The minimal DFA has no dead state [default for anything else]'
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand intersect" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l algorithm -d 'How equivalent states are found; all give the same result' -r -f -a "auto\t'The fastest plan for the input, on all cores'
hopcroft\t'Hopcroft\'s refinement by the smaller half, O(m log n)'
moore\t'Moore\'s rounds of refinement'
brzozowski\t'Reverse and determinize, twice; can take exponential time'
table\t'Mark the pairs of states that differ; quadratic'
learn\t'Learn the minimal DFA and prove it, without building the subsets; for hard NFAs'"
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l names -d 'What the result\'s states are called; `original` names them after the inputs\' states' -r -f -a "original\t'The name of the member that comes first in the input'
members\t'The set of its members'
numbers\t'0, 1, 2 in breadth-first order: one language, one sequence of bytes'"
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l complete -d 'The minimal DFA has every transition [default for a complete DFA]'
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l partial -d 'The minimal DFA has no dead state [default for anything else]'
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand union" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l algorithm -d 'How equivalent states are found; all give the same result' -r -f -a "auto\t'The fastest plan for the input, on all cores'
hopcroft\t'Hopcroft\'s refinement by the smaller half, O(m log n)'
moore\t'Moore\'s rounds of refinement'
brzozowski\t'Reverse and determinize, twice; can take exponential time'
table\t'Mark the pairs of states that differ; quadratic'
learn\t'Learn the minimal DFA and prove it, without building the subsets; for hard NFAs'"
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l names -d 'What the result\'s states are called; `original` names them after the inputs\' states' -r -f -a "original\t'The name of the member that comes first in the input'
members\t'The set of its members'
numbers\t'0, 1, 2 in breadth-first order: one language, one sequence of bytes'"
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l complete -d 'The minimal DFA has every transition [default for a complete DFA]'
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l partial -d 'The minimal DFA has no dead state [default for anything else]'
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand subtract" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l alphabet -d 'The symbols of those words: a class such as [a-c], or a list such as a,b,c [default: the input\'s]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l algorithm -d 'How equivalent states are found; all give the same result' -r -f -a "auto\t'The fastest plan for the input, on all cores'
hopcroft\t'Hopcroft\'s refinement by the smaller half, O(m log n)'
moore\t'Moore\'s rounds of refinement'
brzozowski\t'Reverse and determinize, twice; can take exponential time'
table\t'Mark the pairs of states that differ; quadratic'
learn\t'Learn the minimal DFA and prove it, without building the subsets; for hard NFAs'"
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l names -d 'What the result\'s states are called; `original` names them after the inputs\' states' -r -f -a "original\t'The name of the member that comes first in the input'
members\t'The set of its members'
numbers\t'0, 1, 2 in breadth-first order: one language, one sequence of bytes'"
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l complete -d 'The minimal DFA has every transition [default for a complete DFA]'
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l partial -d 'The minimal DFA has no dead state [default for anything else]'
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand complement" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l algorithm -d 'How equivalent states are found; all give the same result' -r -f -a "auto\t'The fastest plan for the input, on all cores'
hopcroft\t'Hopcroft\'s refinement by the smaller half, O(m log n)'
moore\t'Moore\'s rounds of refinement'
brzozowski\t'Reverse and determinize, twice; can take exponential time'
table\t'Mark the pairs of states that differ; quadratic'
learn\t'Learn the minimal DFA and prove it, without building the subsets; for hard NFAs'"
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l names -d 'What the result\'s states are called; `original` names them after the inputs\' states' -r -f -a "original\t'The name of the member that comes first in the input'
members\t'The set of its members'
numbers\t'0, 1, 2 in breadth-first order: one language, one sequence of bytes'"
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -s o -l output -d 'Write to this file, which may be the input [default: standard output]' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l to -d 'The output\'s format [default: by the extension of -o, or else as the input]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
svg\t''
mermaid\t''
tikz\t''
list\t''
ba\t''
walnut\t''
fst\t''
regex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l att-style -d 'The tool that is to read the AT&T text [default: as the input, or by its labels and weights]' -r -f -a "openfst\t'Three columns, for `fstcompile --acceptor` (four for a transducer)'
foma\t'Four columns, for foma\'s `read att`'
hfst\t'Five columns, for `hfst-txt2fst` and `lt-comp`'
openfst-pairs\t'Four columns even for an acceptor, for plain `fstcompile`'"
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l write-symbols -d 'Also write the OpenFst symbol table that goes with the AT&T text' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l complete -d 'The minimal DFA has every transition [default for a complete DFA]'
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l partial -d 'The minimal DFA has no dead state [default for anything else]'
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand reverse" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l json -d 'Print one line of JSON'
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand disjoint" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -s n -l limit -d 'Stop after this many [default: all, or 100 if there may be more than ten million]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l from -d 'The input\'s format [default: recognised by content]' -r -f -a "json\t''
dot\t''
text\t''
att\t''
csv\t''
markdown\t''
jflap\t''
fado\t''
timbuk\t''
mata\t''
words\t''
mermaid\t''
list\t''
yaml\t''
plantuml\t''
ba\t''
walnut\t''
fst\t''
rules\t''
flex\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l start -d 'Start in this state or entry, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l accept -d 'Accept in this state, whatever the input marks (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l epsilon -d 'This symbol is epsilon (repeatable) [default: decided from the whole file]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l machine -d 'Take the Nth machine, from 1, of a file that holds several' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l priority -d 'Where a word has several tokens, the one named first wins (repeatable)' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l dialect -d 'Apply this producer\'s conventions [default: detected; `dfamin info` shows which]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l encoding -d 'The input\'s character encoding, such as utf-8, latin2 or shift_jis [default: detected]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l symbols -d 'An OpenFst symbol table that names the numeric labels of AT&T text or a binary' -r -F
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l zero -d 'What the label 0 means in AT&T text or a binary [default: as the dialect has it]' -r -f -a "epsilon\t'The empty word, as in OpenFst\'s numeric files'
symbol\t'The digit, as in foma and HFST'"
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l max-states -d 'The most states of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l max-transitions -d 'The most transitions of any automaton that is read or built' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l max-memory -d 'The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l max-depth -d 'The deepest nesting of brackets in a file or a pattern' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l max-table-states -d 'The most states for the quadratic table algorithm' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l max-picture-states -d 'The most states of an automaton that is drawn' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l max-trace-cells -d 'The most table cells in a trace' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l max-pattern-length -d 'The most characters of a regular expression that is written' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l json -d 'Print each word as a JSON array of symbols, as `run --json-words` reads them'
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l json-report -d 'Print one line of JSON with the words (100 without --limit), whether there are more, and the notes'
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l language-only -d 'Discard outputs, weights and actions; keep only which words are accepted'
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l strict -d 'Make every guess about the input an error'
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -l no-epsilon -d 'No symbol is epsilon, even one that looks like it'
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand words" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c dfamin -n "__fish_dfamin_using_subcommand completions" -l threads -d 'Work on this many threads [default: one for each core]' -r
complete -c dfamin -n "__fish_dfamin_using_subcommand completions" -l color -d 'When to colour reports and messages' -r -f -a "auto\t''
always\t''
never\t''"
complete -c dfamin -n "__fish_dfamin_using_subcommand completions" -s q -l quiet -d 'Print no notes and no progress'
complete -c dfamin -n "__fish_dfamin_using_subcommand completions" -s h -l help -d 'Print help'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "minimize" -d 'Write the minimal DFA that behaves like the input'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "trim" -d 'Remove unreachable and dead states, and merge nothing'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "equiv" -d 'Tell whether two automata behave alike, or give a shortest word they differ on'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "subset" -d 'Tell whether B accepts all that A accepts, and if not, give a shortest word that shows it'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "check" -d 'Tell whether each file is a minimal DFA, and if not, what to remove or merge'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "trace" -d 'Show every step of minimizing'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "explain" -d 'Show why two states merge, or a shortest word that separates them'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "determinize" -d 'Make a DFA by the subset construction, without minimizing it'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "reduce" -d 'Write a smaller NFA for the same language, or with --exact a smallest'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "convert" -d 'Write an automaton in another format, and change nothing else'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "info" -d 'Show an automaton\'s format, sizes and properties'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "run" -d 'Run words through an automaton'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "intersect" -d 'Write the minimal DFA of the words that all the inputs accept'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "union" -d 'Write the minimal DFA of the words that any of the inputs accepts'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "subtract" -d 'Write the minimal DFA of the words that A accepts and B does not'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "complement" -d 'Write the minimal DFA of the words that the input does not accept'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "reverse" -d 'Write the minimal DFA of the input\'s words read backwards'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "disjoint" -d 'Tell whether no word is accepted by both, and if one is, give a shortest'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "words" -d 'List the accepted words, shortest first, one a line, as `run` reads them'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "completions" -d 'Print a completion script for a shell'
complete -c dfamin -n "__fish_dfamin_using_subcommand help; and not __fish_seen_subcommand_from minimize trim equiv subset check trace explain determinize reduce convert info run intersect union subtract complement reverse disjoint words completions help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
