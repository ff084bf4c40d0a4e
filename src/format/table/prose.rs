//! The marks that a table lacks, from the sentences around it: "q0 is the start state".
//!
//! A sentence counts only where names and a word for a mark stand together, with nothing but small
//! words such as `is the` between them.

use super::grid::Grid;
use super::header::Header;
use super::markup::from_markdown;
use super::name_cell;
use super::notation::{self, Marks};
use super::states::States;
use crate::automaton::StateId;
use crate::error::{Error, ErrorKind, Result};
use crate::format::{ReadOptions, vocabulary};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

const SMALL_WORDS: [&str; 21] = [
    "a", "and", "both", "only", "also", "y", "e", "et", "und", "o", "os", "é", "são", "son", "le",
    "l", "est", "sont", "ist", "sind", "è",
];
/// Signs and phrases, with the plainer spellings that mean the same.
const RESPELLINGS: [(&str, &str); 7] = [
    ("_{", "_"),
    ("->", "→"),
    ("'état", " état"),
    ("starts in ", "start "),
    ("starts at ", "start "),
    ("begins in ", "start "),
    ("accepts in ", "accepting "),
];
/// Words for marks that more often speak of a word's symbols, or of a run.
const WEAK_WORDS: [&str; 8] =
    ["first", "last", "starts", "starting", "end", "ends", "ending", "accepts"];

pub(super) struct Surroundings<'r, 'a> {
    pub grid: &'r Grid<'a>,
    pub header: &'r Header<'r, 'a>,
    pub states: &'r States,
}

/// A stretch of a sentence.
enum Term {
    States(Vec<StateId>),
    Marks(Marks),
}

impl<'a> Surroundings<'_, 'a> {
    /// Adds a start if there is none, and accepting states if `needs_accepting` and there are none.
    pub(super) fn complete(
        &self,
        marks: &mut [Marks],
        needs_accepting: bool,
        options: &ReadOptions,
        notes: &mut Vec<Note>,
    ) -> Result<()> {
        let lacks_start = options.starts.is_empty() && marks.iter().all(|it| !it.start);
        let lacks_accepting =
            needs_accepting && options.accepting.is_empty() && marks.iter().all(|it| !it.accepting);
        if !lacks_start && !lacks_accepting {
            return Ok(());
        }
        let mut said = vec![Marks::default(); marks.len()];
        let mut first_mention = None;
        let mut heading = String::new();
        for line in self.lines().filter(|line| !line.trim().is_empty()) {
            let own = from_markdown(line.trim()).into_owned();
            // What a line such as `Final states:` announces is in the next.
            let text = format!("{heading} {own}");
            heading = if own.ends_with(':') { own } else { String::new() };
            self.read_tuple(&text, &mut said);
            if self.read_sentences(&text, &mut said) {
                first_mention.get_or_insert(line);
            }
        }
        let with = |has: fn(&Marks) -> bool| {
            (0..said.len()).filter(|&it| has(&said[it])).collect::<Vec<_>>()
        };
        let name = |state| quoted(&self.states.names.get(StateId::new(state)));
        if let ([start], true) = (&with(|it| it.start)[..], lacks_start) {
            marks[*start].start = true;
            let text = format!(
                "taking {} for the start, as the text around the table says (override with `starts = STATE`)",
                name(*start)
            );
            notes.push(Note::new(NoteKind::GuessedStart, text));
        }
        if !lacks_accepting {
            return Ok(());
        }
        let (accepting, reason) = match with(|it| it.accepting) {
            none if none.is_empty() => (self.bold_rows(marks), "its name is in bold"),
            some => (some, "the text around the table says so"),
        };
        accepting.iter().for_each(|&state| marks[state].accepting = true);
        match (accepting.first(), first_mention) {
            (Some(&state), _) => {
                let text = format!("state {} is taken to accept, since {reason} (override with `accepting = STATE`)", name(state));
                notes.push(Note::new(NoteKind::GuessedAccepting, text));
                Ok(())
            }
            (None, Some(line)) => Err(Error::at(
                self.grid.place(line),
                "no row of the table is marked as accepting, and this line, which speaks of its states, is not understood",
                "put * before the name of each accepting state, or name each with `accepting = STATE`; if none accepts, remove the line",
            )
            .of_kind(ErrorKind::Ambiguous)),
            (None, None) => Ok(()),
        }
    }

    fn lines(&self) -> impl Iterator<Item = &'a str> {
        let rows = self.header.titles.iter().chain(self.header.footer);
        self.grid.prose.iter().copied().chain(rows.map(|row| row.line))
    }

    /// The rows whose names are bold, unless that may be for looks or for the start.
    fn bold_rows(&self, marks: &[Marks]) -> Vec<usize> {
        let is_bold = |&state: &usize| {
            let cell = self.grid.cell(&self.header.body[state], self.header.name_column);
            cell.is_some_and(|cell| name_cell::is_bold(cell.raw))
        };
        let start = marks.iter().position(|it| it.start).unwrap_or(0);
        (0..marks.len()).filter(|_| !is_bold(&start)).filter(is_bold).collect()
    }

    fn state(&self, word: &str) -> Option<StateId> {
        self.states.names.find(word).or_else(|| self.states.spelled_otherwise(word))
    }

    /// Reads `(Q, Σ, δ, q0, {q1, q2})`, in which the start may also stand before the `δ`.
    fn read_tuple(&self, text: &str, said: &mut [Marks]) -> Option<()> {
        let mut rest = text.split_once("= (").or_else(|| text.split_once("=("))?.1;
        let mut parts = [""; 4];
        for part in &mut parts {
            (*part, rest) = notation::split_outside(rest, |character| character == ',')?;
        }
        let start = self.state(parts[3].trim()).or_else(|| self.state(parts[2].trim()))?;
        let set = Some(rest.split_once(')')?.0.trim()).filter(|set| set.starts_with('{'))?;
        let accepting: Vec<_> =
            notation::members(set).map(|name| self.state(name)).collect::<Option<_>>()?;
        said[start.index()].start = true;
        accepting.iter().for_each(|state| said[state.index()].accepting = true);
        Some(())
    }

    /// Says whether the text names any state.
    fn read_sentences(&self, text: &str, said: &mut [Marks]) -> bool {
        let text =
            RESPELLINGS.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to));
        let (mut terms, mut is_negated, mut names_state) = (Vec::new(), false, false);
        let parts = |word| if self.state(word).is_some() { vec![word] } else { by_script(word) };
        for word in words(&text).flat_map(parts) {
            let marks = Marks::of_word(word).filter(|_| !notation::is_among(word, &WEAK_WORDS));
            match (
                self.state(word),
                marks.or((word == "F").then_some(Marks::ACCEPTING)),
                terms.last_mut(),
            ) {
                (Some(state), _, last) => {
                    names_state = true;
                    match last {
                        Some(Term::States(states)) => states.push(state),
                        _ => terms.push(Term::States(vec![state])),
                    }
                }
                (_, Some(marks), Some(Term::Marks(known))) => *known |= marks,
                (_, Some(marks), _) => terms.push(Term::Marks(marks)),
                _ if notation::is_among(word, &SMALL_WORDS)
                    || vocabulary::is_about_states(word) => {}
                _ => {
                    let negates =
                        notation::is_among(word, &["no", "not", "non", "não", "nicht", "не", "if"]);
                    if !is_negated {
                        pair_up(&terms, said);
                    }
                    terms.clear();
                    // What follows an arrow is part of a run, and no statement about a state.
                    is_negated = negates || word == "→";
                }
            }
        }
        if !is_negated {
            pair_up(&terms, said);
        }
        names_state
    }
}

/// The words of a text, and the signs that end a phrase.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_sign = |character: char| !character.is_alphanumeric() && !"_'".contains(character);
    let pieces = text.split_inclusive(is_sign).flat_map(move |piece| {
        let (word, sign) = piece.split_at(piece.trim_end_matches(is_sign).len());
        [word, if [".", ";", "→", "?"].contains(&sign) { sign } else { "" }]
    });
    pieces.filter(|piece| !piece.is_empty())
}

/// Chinese has no spaces, so a name such as `q0` ends where its script does.
fn by_script(mut text: &str) -> Vec<&str> {
    let is_chinese = |character| ('一'..='鿿').contains(&character);
    let mut parts = Vec::new();
    while let Some(first) = text.chars().next() {
        let end = text.find(|c| is_chinese(c) != is_chinese(first)).unwrap_or(text.len());
        parts.push(&text[..end]);
        text = &text[end..];
    }
    parts
}

/// Terms alternate between states and marks. An odd number of them could be paired in two ways.
fn pair_up(terms: &[Term], said: &mut [Marks]) {
    let (pairs, []) = terms.as_chunks() else { return };
    for pair in pairs {
        if let [Term::States(states), Term::Marks(marks)]
        | [Term::Marks(marks), Term::States(states)] = pair
        {
            states.iter().for_each(|state| said[state.index()] |= *marks);
        }
    }
}
