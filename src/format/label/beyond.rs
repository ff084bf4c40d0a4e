//! Machines that are drawn like finite automata, and would be silently misread as such.

use super::{Fault, Phrase, is_among, is_epsilon_spelling, is_literal, is_word};
use crate::automaton::only_char;
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::ReadOptions;
use crate::text::quoted;

/// A sort of machine that is no automaton on finite words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Beyond {
    Pushdown,
    Turing,
    /// Any automaton on infinite words.
    Buchi,
}

/// Names that stand for the machine wherever they are a word of a title.
const NAMES: [(Beyond, &[&str]); 3] = [
    (Beyond::Pushdown, &["pushdown", "pda", "dpda", "npda", "vpa", "sevpa"]),
    (Beyond::Turing, &["turing", "turingmachine", "dtm", "ntm", "mntm"]),
    (Beyond::Buchi, &["büchi", "buchi", "buechi", "tgba", "streett"]),
];
/// Names that mean something else in a longer title.
const SHORT_NAMES: [(Beyond, &[&str]); 2] =
    [(Beyond::Turing, &["tm"]), (Beyond::Buchi, &["nba", "dba", "gba", "rabin", "muller"])];
/// What only such a machine has, in lower case and without separators.
const PARTS: [(Beyond, &[&str]); 2] = [
    (Beyond::Pushdown, &["stack", "push", "pop", "topush", "topop", "z0"]),
    (Beyond::Turing, &["tape", "tapes", "blank", "blanksymbol", "emptycell"]),
];

impl Beyond {
    /// The machine that a type or a title names.
    pub(crate) fn named(text: &str) -> Option<Self> {
        let text = text.trim().to_lowercase().replace("push-down", "pushdown");
        let words: Vec<&str> = text.split(|c: char| !c.is_alphabetic()).collect();
        // "The DFA of a Büchi automaton's prefixes" is a DFA.
        if words.iter().any(|word| ["dfa", "nfa"].contains(word)) {
            return None;
        }
        let long = NAMES.iter().find(|(_, names)| words.iter().any(|word| names.contains(word)));
        long.or_else(|| SHORT_NAMES.iter().find(|(_, names)| names.contains(&&*text)))
            .map(|(beyond, _)| *beyond)
    }

    /// The machine that has a part of this name, such as `stack_symbols`.
    pub(crate) fn with_part(name: &str) -> Option<Self> {
        let name: String = name.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect();
        let mut core = name.as_str();
        for prefix in ["initial", "start", "n", "num"] {
            let is_part = |rest: &&str| rest.starts_with("stack") || rest.starts_with("tape");
            core = core.strip_prefix(prefix).filter(is_part).unwrap_or(core);
        }
        for suffix in ["alphabet", "symbols", "symbol", "top", "start", "bottom"] {
            let is_part = |rest: &&str| ["stack", "tape"].contains(rest);
            core = core.strip_suffix(suffix).filter(is_part).unwrap_or(core);
        }
        PARTS.iter().find(|(_, parts)| parts.contains(&core)).map(|(beyond, _)| *beyond)
    }

    /// Fails unless the user has asked for a literal reading. `evidence` is a clause.
    pub(crate) fn refuse(
        self,
        evidence: &str,
        place: Option<Place>,
        options: &ReadOptions,
    ) -> Result<()> {
        let fault = Fault { index: 0, error: self.error(evidence) };
        match place {
            _ if is_literal(options) => Ok(()),
            Some(place) => Err(fault.at(place)),
            None => Err(fault.error),
        }
    }

    fn error(self, evidence: &str) -> Error {
        let (machine, reading) = match self {
            Self::Pushdown => ("a pushdown automaton, not a finite one", "with no stack"),
            Self::Turing => ("a Turing machine, not a finite automaton", "with no tape"),
            Self::Buchi => {
                ("a Büchi automaton, or another on infinite words", "as one on finite words")
            }
        };
        Error::input(
            format!("this is {machine}: {evidence}"),
            format!(
                "dfamin cannot minimize or compare it; `dialect = literal` reads it {reading}, \
                 and each label as one symbol"
            ),
        )
        .of_kind(ErrorKind::NotFinite)
    }
}

/// Refuses a file whose labels are stack operations or tape moves.
pub(super) fn check_labels(phrases: &[Phrase<'_>], has_accepting: bool) -> Result<(), Fault> {
    let is_labelled =
        |it: &&Phrase<'_>| !it.input.trim().is_empty() && !is_epsilon_spelling(it.input);
    let count = phrases.iter().filter(is_labelled).count();
    let rules: Vec<_> = phrases.iter().filter(|it| !is_word(it.input)).map(Rule::new).collect();
    let (beyond, rule, what) = if let Some(rule) = tape_move(&rules, count) {
        (Beyond::Turing, rule, "writes on a tape and moves its head")
    } else if let Some(rule) =
        stack_rule(&rules, count, has_accepting).or_else(|| push_or_pop(&rules, has_accepting))
    {
        (Beyond::Pushdown, rule, "works on a stack")
    } else {
        return Ok(());
    };
    let error = beyond.error(&format!("the label {} {what}", quoted(rule.phrase.input)));
    Err(Fault { index: rule.phrase.index, error })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    Comma,
    Slash,
    Arrow,
    /// `|` or `;`
    Bar,
}

/// A label cut at everything that could separate the parts of a rule.
struct Rule<'t> {
    phrase: Phrase<'t>,
    /// Without blanks, quotes or brackets around them. There is one more than there are separators.
    parts: Vec<&'t str>,
    separators: Vec<Separator>,
}

impl<'t> Rule<'t> {
    fn new(phrase: &Phrase<'t>) -> Self {
        use Separator::{Arrow, Bar, Comma, Slash};
        const SPELLINGS: [(&str, Separator); 9] = [
            (",", Comma),
            ("/", Slash),
            ("->", Arrow),
            ("=>", Arrow),
            ("→", Arrow),
            ("⟶", Arrow),
            ("↦", Arrow),
            ("|", Bar),
            (";", Bar),
        ];
        let text = phrase.input;
        let bare = |part: &'t str| part.trim_matches(|c| " ()[]\"'".contains(c));
        let (mut parts, mut separators, mut start) = (Vec::new(), Vec::new(), 0);
        // The commas of a call such as `ACK(1,2)` separate nothing.
        let mut is_in_call = false;
        for (at, character) in text.char_indices() {
            match character {
                '(' if text[..at].ends_with(char::is_alphanumeric) => is_in_call = true,
                ')' => is_in_call = false,
                _ => {}
            }
            let found = SPELLINGS.iter().find(|(spelling, _)| text[at..].starts_with(spelling));
            if let Some((spelling, separator)) = found.filter(|it| !is_in_call || it.1 != Comma) {
                parts.push(bare(&text[start..at]));
                separators.push(*separator);
                start = at + spelling.len();
            }
        }
        parts.push(bare(&text[start..]));
        Self { phrase: *phrase, parts, separators }
    }

    /// Whether it is `a,b,c` or `a;b;c`, which may also be a list.
    fn is_triple(&self) -> bool {
        matches!(self.separators[..], [first @ (Separator::Comma | Separator::Bar), second] if first == second)
    }

    /// The move at its end, and whether a symbol to write comes before that.
    fn head_move(&self) -> Option<(&'t str, bool)> {
        let is_move = |text: &str| {
            ["L", "R", "S", "N", "<", ">", "←"].contains(&text)
                || is_among(&["left", "right", "stay"], text)
        };
        let last = *self.parts.last()?;
        let is_list = self.separators.iter().all(|it| *it == self.separators[0])
            && matches!(self.separators.first(), None | Some(Separator::Comma | Separator::Bar));
        if is_list {
            let is_rule = self.is_triple() && !self.parts[..2].iter().any(|part| is_move(part));
            return (is_rule && is_move(last)).then_some((last, true));
        }
        match last.rsplit_once(' ') {
            Some((written, word)) => {
                (only_char(written).is_some() && is_move(word)).then_some((word, true))
            }
            None => is_move(last).then_some((last, self.parts.len() > 2)),
        }
    }

    /// Whether it has the form `input, pop -> push`, with any separators that cannot be a list's.
    fn has_stack_form(&self) -> bool {
        use Separator::{Arrow, Comma, Slash};
        match self.separators[..] {
            [_, Comma, ..] | [] | [_] => false,
            [Slash, second, ..] => second == Arrow,
            // In `*,/` the slash is an item of a list.
            [first, second, ..] => {
                first != second && (second == Arrow || !self.parts[1].is_empty())
            }
        }
    }

    /// Whether the third part is the second with something on top, as in `a, Z / AZ`.
    fn pushes_onto_top(&self) -> bool {
        let [_, pop, push, ..] = self.parts[..] else { return false };
        !pop.is_empty() && push.len() > pop.len() && (push.ends_with(pop) || push.starts_with(pop))
    }

    fn reads_or_pops_epsilon(&self) -> bool {
        self.parts.iter().take(2).any(|part| is_epsilon_spelling(part))
    }
}

/// `0→1,R` and the like, on most of the `count` labels.
fn tape_move<'r, 't>(rules: &'r [Rule<'t>], count: usize) -> Option<&'r Rule<'t>> {
    let moves: Vec<_> = rules.iter().filter_map(|rule| Some((rule, rule.head_move()?))).collect();
    let may_be_lists = moves.iter().all(|(rule, _)| rule.is_triple());
    let is_enough =
        if may_be_lists { moves.len() == count && count > 1 } else { moves.len() * 2 > count };
    let goes_sideways = moves.iter().any(|(_, (way, _))| !["S", "N"].contains(way));
    let writing = moves.iter().find(|(_, (_, writes))| *writes);
    writing.filter(|_| is_enough && goes_sideways).map(|(rule, _)| *rule)
}

/// `a, Z -> AZ` and the like, on most of the `count` labels.
fn stack_rule<'r, 't>(
    rules: &'r [Rule<'t>],
    count: usize,
    has_accepting: bool,
) -> Option<&'r Rule<'t>> {
    let formed: Vec<_> = rules.iter().filter(|rule| rule.has_stack_form()).collect();
    if formed.len() * 2 > count {
        // `a,b/x` is also a Mealy machine's label, and `a, b | c` a list.
        let has_arrow = formed.iter().any(|it| it.separators[..2].contains(&Separator::Arrow));
        let shows_stack =
            formed.iter().any(|it| it.reads_or_pops_epsilon() || it.pushes_onto_top());
        let is_sure = has_arrow || (formed.len() == count && (shows_stack || has_accepting));
        return is_sure.then_some(formed[0]);
    }
    if rules.len() < count.max(2) {
        return None;
    }
    // A Mealy machine may have a slash in its outputs, but it has no accepting states.
    let is_slashed = |rule: &Rule<'_>| {
        rule.separators == [Separator::Slash; 2] && only_char(rule.parts[1]).is_some()
    };
    if has_accepting && rules.iter().all(is_slashed) {
        return rules.first();
    }
    rules.iter().all(Rule::is_triple).then_some(())?;
    // No list names a symbol twice, and lists keep epsilon in one place.
    let repeats = |rule: &Rule<'_>| (0..3).any(|at| rule.parts[at] == rule.parts[(at + 1) % 3]);
    let has_epsilon_at = |at: &usize| rules.iter().any(|rule| is_epsilon_spelling(rule.parts[*at]));
    let pushes =
        |rule: &Rule<'_>| rule.pushes_onto_top() && rule.parts[2].contains(char::is_uppercase);
    match (0..3).filter(has_epsilon_at).count() {
        0 => rules.iter().find(|rule| pushes(rule)),
        1 => rules.iter().find(|rule| pushes(rule) || repeats(rule)),
        _ => rules.first(),
    }
}

/// `a / push(X)` and the like. Where no state accepts, that is the output of a Mealy machine.
fn push_or_pop<'r, 't>(rules: &'r [Rule<'t>], has_accepting: bool) -> Option<&'r Rule<'t>> {
    let is_operation = |part: &str, name: &str| {
        let operand = part.get(..name.len()).filter(|it| it.eq_ignore_ascii_case(name));
        operand.map(|_| &part[name.len()..]).is_some_and(|operand| {
            operand.starts_with('(') || (operand.starts_with([' ', ':']) && operand.len() <= 4)
        })
    };
    let find = |name| {
        rules.iter().find(|rule| {
            !is_operation(rule.parts[0], "push")
                && !is_operation(rule.parts[0], "pop")
                && rule.parts[1..].iter().any(|part| is_operation(part, name))
        })
    };
    let pops = || find("pop").is_some() || rules.iter().any(|it| it.parts[1..].contains(&"pop"));
    find("push").filter(|rule| has_accepting && (rule.separators[0] != Separator::Comma || pops()))
}
