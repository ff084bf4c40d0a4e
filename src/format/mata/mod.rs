//! Mata's explicit NFAs: a line `@NFA-explicit`, keys such as `%Initial` and `%Final`, and lines
//! `source symbol target`. The older `.vtf` files with `@NFA` are the same in all that matters here.

mod lines;

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use lines::{Kind, Lines};

use super::stretches::{self, Stretches, Syntax};
use super::table::{quoted_length, unquote};
use super::{Draft, NoAccepting, ReadOptions, Spec};
use crate::automaton::{Builder, LabelId, NameTable, StateId};
use crate::error::{Error, Place, Result};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) const SPEC: Spec = Spec {
    extensions: &["mata"],
    recognise: is_likely,
    reader: Some(super::Reader::Stream(|source, options| {
        stretches::read(source, options, SYNTAX, read)
    })),
    ..Spec::named("mata")
};

pub(super) const SYNTAX: Syntax = Syntax { signs: b" \t\r", symbol_columns: &[1] };

/// The `.vtf` epsilon, and the number that Mata's library prints for its own.
const EPSILONS: [&str; 2] = ["()", "4294967295"];

pub(super) fn is_likely(head: &str) -> bool {
    let mut lines =
        head.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let Some(kind) =
        lines.next().and_then(|line| line.strip_prefix('@')?.split_whitespace().next())
    else {
        return false;
    };
    kind.contains('-') || lines.any(|line| line.starts_with('%'))
}

pub(super) fn read<'a>(
    text: &'a str,
    stretches: &mut Stretches<'a>,
    options: &'a ReadOptions,
) -> Result<Draft> {
    let mut reader = Reader {
        text,
        builder: options.builder(),
        names: stretches.begin(),
        epsilons: options.epsilon.iter().flatten().map(|symbol| Cow::Borrowed(&**symbol)).collect(),
        may_guess_epsilon: options.epsilon.is_none(),
        labels: HashMap::default(),
        alphabet: None,
        listed_states: None,
        notes: Vec::new(),
    };
    // Keys may follow the transitions that they speak of, so the text is gone through twice.
    let mut formulas = Vec::new();
    let first_line =
        text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#'));
    first_line
        .and_then(|line| line.split_whitespace().next())
        .map_or(Ok(()), |kind| check_kind(text, kind))?;
    let mut keys = Lines::new(text, Kind::Key);
    keys.next_words();
    while let Some(words) = keys.next_words() {
        match words[0].to_ascii_lowercase().as_str() {
            "%initial" | "%final" => formulas.push(keys.take_words()),
            key => reader.read_key(key, words)?,
        }
    }
    let mut transitions = Lines::new(text, Kind::Transition);
    while let Some(words) = transitions.next_words() {
        reader.read_transition(words, stretches)?;
    }
    reader.read_formulas(&formulas)?;
    if !reader.builder.has_start() && options.starts.is_empty() {
        return Err(Error::input(
            "there is no initial state",
            "add a line `%Initial q0`, or name it with `starts = STATE`",
        ));
    }
    let Reader { mut builder, names, notes, .. } = reader;
    stretches.finish(&names, &mut builder)?;
    Ok(Draft { notes, ..Draft::new(builder, names, "mata", NoAccepting::Noted) })
}

fn check_kind(text: &str, word: &str) -> Result<()> {
    let kind = word.to_ascii_lowercase();
    let what = match kind.split_once('-').unwrap_or((&kind, "explicit")) {
        ("@nfa" | "@dfa", "explicit") => return Ok(()),
        ("@nfa" | "@dfa", "bits") => "has formulas over bits for symbols",
        ("@nfa" | "@dfa", "intervals") => "has intervals for symbols",
        ("@afa", _) => "is an alternating automaton",
        ("@nft", _) => "is a transducer",
        _ => "is not a kind of automaton that dfamin knows",
    };
    let fix = "of Mata's kinds only @NFA-explicit is read; Mata can convert an NFA to it";
    Err(Error::at(Place::of_part(text, word), format!("{} {what}", quoted(word)), fix))
}

struct Reader<'a> {
    text: &'a str,
    builder: Builder,
    names: NameTable,
    epsilons: HashSet<Cow<'a, str>>,
    may_guess_epsilon: bool,
    /// What each spelling on a transition has turned out to be.
    labels: HashMap<&'a str, LabelId>,
    /// The symbols, if the file lists them.
    alphabet: Option<HashSet<Cow<'a, str>>>,
    /// How many states the file lists, if it does.
    listed_states: Option<usize>,
    notes: Vec<Note>,
}

impl<'a> Reader<'a> {
    fn fault(&self, word: &str, problem: impl Into<String>, fix: &str) -> Error {
        Error::at(Place::of_part(self.text, word), problem, fix)
    }

    fn read_key(&mut self, key: &str, words: &[&'a str]) -> Result<()> {
        let values = words[1..].iter().filter(|word| **word != "|").map(|word| unquote(word));
        match key {
            "%alphabet-enum" | "%alphabet" => self.alphabet.get_or_insert_default().extend(values),
            "%epsilon" => self.epsilons.extend(values),
            "%states-enum" | "%states" => {
                values.for_each(|name| _ = self.names.intern(&name));
                self.listed_states = Some(self.names.len());
            }
            _ if key == "%name"
                || key[1..].starts_with("alphabet-")
                || key.starts_with("%states-") => {}
            _ if key.starts_with('@') => {
                return Err(self.fault(
                    words[0],
                    "a second section starts here",
                    "keep one automaton in a file",
                ));
            }
            _ => {
                let fix = "remove the line if it does not change the language; the keys are %Initial, %Final, %Epsilon, %Alphabet-... and %States-...";
                return Err(self.fault(
                    words[0],
                    format!("the key {} is not read", quoted(words[0])),
                    fix,
                ));
            }
        }
        Ok(())
    }

    fn state(&mut self, word: &str) -> Result<StateId> {
        let state = self.names.intern(&unquote(word));
        if self.listed_states.is_some_and(|count| state.index() >= count) {
            let problem = format!("state {} is not in the list of states", quoted(&unquote(word)));
            return Err(self.fault(word, problem, "add it to %States-enum, or correct the name"));
        }
        Ok(state)
    }

    fn read_transition(&mut self, words: &[&'a str], stretches: &mut Stretches<'a>) -> Result<()> {
        let (source, word, target) = match *words {
            [source, word, target] | [source, word, "&", target] if !word.starts_with('\\') => {
                (source, word, target)
            }
            _ => {
                let fix =
                    "write `source symbol target`, one transition a line; formulas are not read";
                return Err(self.fault(words[0], "this line is not an explicit transition", fix));
            }
        };
        if stretches.starts_with(source, word, target) {
            stretches.label_symbols(|word| self.label(word))?;
            return stretches.take(&mut self.names, self.listed_states.is_none());
        }
        let label = self.label(word)?;
        let (source, target) = (self.state(source)?, self.state(target)?);
        self.builder.add_edge(source, label, target);
        Ok(())
    }

    fn label(&mut self, word: &'a str) -> Result<LabelId> {
        if let Some(&label) = self.labels.get(word) {
            return Ok(label);
        }
        let symbol = unquote(word);
        let is_listed = self.alphabet.as_ref().map(|alphabet| alphabet.contains(&symbol));
        let label = if self.epsilons.contains(&symbol) {
            LabelId::EPSILON
        } else if self.may_guess_epsilon && EPSILONS.contains(&word) && is_listed != Some(true) {
            self.notes.push(Note::new(
                NoteKind::GuessedEpsilon,
                format!(
                    "taking the symbol {word} for the empty word (confirm with `epsilon = {word}`, or override with `epsilon = []`)"
                ),
            ));
            self.epsilons.insert(symbol);
            LabelId::EPSILON
        } else if is_listed == Some(false) {
            let problem = format!("the symbol {} is not in the alphabet", quoted(&symbol));
            return Err(self.fault(word, problem, "add it to %Alphabet-enum, or correct it"));
        } else {
            self.builder.token(&symbol)
        };
        self.labels.insert(word, label);
        Ok(label)
    }

    /// Reads `%Initial` and `%Final`, and makes the listed symbols part of the alphabet.
    fn read_formulas(&mut self, lines: &[Vec<&'a str>]) -> Result<()> {
        let sets: Vec<_> = lines.iter().map(|words| self.read_set(words)).collect::<Result<_>>()?;
        for (words, set) in lines.iter().zip(sets) {
            let states = match set {
                StateSet::These(states) => states,
                StateSet::AllBut(mut others) => {
                    self.builder.check_room(
                        lines.len().saturating_mul(self.names.len()),
                        "the sets of states",
                    )?;
                    others.sort_unstable();
                    let all = (0..self.names.len()).map(StateId::new);
                    all.filter(|state| others.binary_search(state).is_err()).collect()
                }
            };
            let is_final = words[0].eq_ignore_ascii_case("%Final");
            for state in states {
                if is_final { self.builder.accept(state) } else { self.builder.add_start(state) }
            }
        }
        // The builder sorts the symbols, so the order of the set does not show.
        for symbol in
            self.alphabet.iter().flatten().filter(|symbol| !self.epsilons.contains(*symbol))
        {
            self.builder.token(symbol);
        }
        Ok(())
    }

    /// A list `p q`, a disjunction `p | q`, a conjunction `!p & !q`, `\true` or `\false`.
    fn read_set(&mut self, words: &[&'a str]) -> Result<StateSet> {
        let is_bare = |word: &&str| word.bytes().all(|byte| byte.is_ascii_alphanumeric());
        if words[1..].iter().all(is_bare) {
            let states = words[1..].iter().map(|name| self.state(name));
            return states.collect::<Result<_>>().map(StateSet::These);
        }
        let mut tokens: Vec<&str> =
            words[1..].iter().flat_map(|word| split_operators(word)).collect();
        let has_negated_group = tokens.windows(2).any(|pair| matches!(pair, ["!", "(" | "!"]));
        tokens.retain(|token| !matches!(*token, "(" | ")"));
        match tokens[..] {
            ["\\true"] => return Ok(StateSet::AllBut(Vec::new())),
            ["\\false"] => return Ok(StateSet::These(Vec::new())),
            _ => {}
        }
        let is_name = |token: &&str| !matches!(*token, "!" | "&" | "|" | "\\true" | "\\false");
        let is_list = tokens.iter().all(|token| is_name(token) || *token == "|");
        let is_negated = |part: &[&str]| matches!(part, ["!", name] if is_name(name));
        if !is_list && (has_negated_group || !tokens.split(|token| *token == "&").all(is_negated)) {
            let fix = "list the states, or those to leave out as `!p & !q`";
            return Err(self.fault(words[0], "this formula is not read", fix));
        }
        let states = tokens
            .into_iter()
            .filter(is_name)
            .map(|name| self.state(name))
            .collect::<Result<_>>()?;
        Ok(if is_list { StateSet::These(states) } else { StateSet::AllBut(states) })
    }
}

enum StateSet {
    These(Vec<StateId>),
    AllBut(Vec<StateId>),
}

/// In a formula, operators need no spaces around them.
fn split_operators(mut word: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let length = quoted_length(word)
            .or_else(|| word.find(['!', '&', '|', '(', ')']).map(|at| at.max(1)))
            .unwrap_or(word.len());
        word.split_at_checked(length).filter(|_| length > 0).map(|(token, rest)| {
            word = rest;
            token
        })
    })
}
