//! From labels to symbols: what is epsilon, what `0` is, and what a symbol table names. Each is
//! decided once for a file, from all of its labels.

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use super::columns::Columns;
use super::conventions::Conventions;
use super::lines::Lines;
use super::spelling::{self, EPSILONS, FOMA_EPSILON, LTTOOLBOX_EPSILON, OPENFST_EPSILON};
use super::style::AttStyle;
use super::symbol_table::SymbolTable;
use crate::error::{Error, Result};
use crate::format::label::{Context, Epsilon, Style};
use crate::format::{ReadOptions, Zero};
use crate::note::{Note, NoteKind};
use crate::text::{numeral, quoted};

/// The input and output of each tail. Epsilon is the empty text.
pub(super) type Symbols<'a> = Vec<[Cow<'a, str>; 2]>;

pub(super) struct Evidence<'a, 'e> {
    pub arcs: &'e [Columns<'a>],
    pub lines: &'e Lines,
    pub conventions: Conventions,
    pub options: &'a ReadOptions,
}

impl<'a> Evidence<'a, '_> {
    /// The symbols, and the decision on epsilon, which has notes of its own.
    pub(super) fn symbols(&self, notes: &mut Vec<Note>) -> Result<(Symbols<'a>, Epsilon)> {
        if let Some(table) = &self.options.symbol_table {
            let symbols = self.named_by(&SymbolTable::parse(table)?, notes)?;
            return Ok((symbols, Epsilon::default()));
        }
        let is_numeric = [0, 1].map(|side| self.column(side).all(|label| numeral(label).is_some()));
        let epsilon = match is_numeric {
            [true, true] => self.decide(Style::Exact, &[]),
            _ => self.epsilon(notes),
        };
        let is_zero_epsilon = self.zero(is_numeric, &epsilon, notes) == Zero::Epsilon;
        let symbol = |label: &'a str| match epsilon.is(label) || (is_zero_epsilon && label == "0") {
            true => Cow::Borrowed(""),
            false => spelling::unescaped(label),
        };
        Ok((self.arcs.iter().map(|arc| arc.labels().map(symbol)).collect(), epsilon))
    }

    fn column(&self, side: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.arcs.iter().map(move |arc| arc.labels()[side])
    }

    fn labels(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.arcs.iter().flat_map(|arc| [Some(arc.input), arc.output]).flatten()
    }

    fn decide(&self, style: Style, reserved: &[&str]) -> Epsilon {
        let labels = self.labels().filter(|_| style != Style::Exact);
        let mut labels: Vec<_> = labels.collect();
        labels.sort_unstable();
        labels.dedup();
        Epsilon::decide(
            labels.into_iter(),
            &Context { reserved, ..Context::new(style) },
            self.options,
        )
    }

    /// The tools differ on `ε`: to `lt-print` it is epsilon, and to foma and HFST a letter.
    fn epsilon(&self, notes: &mut Vec<Note>) -> Epsilon {
        const LETTER: &str = LTTOOLBOX_EPSILON;
        let has = |wanted: &[&str]| self.labels().any(|label| wanted.contains(&label));
        let is_settled = (self.options.epsilon.as_ref())
            .is_some_and(|named| named.is_empty() || named.iter().any(|name| has(&[name])));
        if has(&[FOMA_EPSILON]) && has(&[OPENFST_EPSILON]) {
            if is_settled {
                return self.decide(Style::Exact, &[FOMA_EPSILON]);
            }
            let text = "\"<eps>\" is read as epsilon, though the file also has \"@0@\" (`epsilon = <eps>` confirms this; `epsilon = []` makes it a symbol)";
            notes.push(Note::new(NoteKind::GuessedEpsilon, text));
        }
        let spells_symbols = self.conventions.spells_symbols();
        let has_outputs = self.arcs.iter().any(|arc| arc.output.is_some());
        if is_settled || !has(&[LETTER]) || (!has_outputs && !has(&EPSILONS)) {
            return self
                .decide(if spells_symbols { Style::Exact } else { Style::Single }, &EPSILONS);
        }
        let is_among_greek = !self.decide(Style::Single, &[]).is(LETTER);
        let is_one_sided =
            self.arcs.iter().map(Columns::labels).any(|[a, b]| (a == LETTER) != (b == LETTER));
        let (is_epsilon, is_sure) = if has(&EPSILONS) {
            (false, is_among_greek || spells_symbols)
        } else if self.conventions.is_lttoolbox {
            (true, !is_among_greek)
        } else if is_among_greek {
            (false, spells_symbols)
        } else {
            (is_one_sided || !spells_symbols, false)
        };
        if !is_sure {
            let text = match (is_epsilon, is_among_greek) {
                (true, true) => {
                    "\"ε\" is read as epsilon, as lt-print means it, though it stands among Greek letters; `lt-print -H` keeps the two apart (`epsilon = ε` confirms this; `epsilon = []` makes it a letter)"
                }
                (true, false) => {
                    "\"ε\" is read as epsilon (`epsilon = ε` confirms this; `epsilon = []` makes it a letter)"
                }
                (false, _) => {
                    "\"ε\" is read as a letter, as foma and HFST mean it (`epsilon = []` confirms this; `epsilon = ε` makes it epsilon)"
                }
            };
            notes.push(Note::new(NoteKind::GuessedEpsilon, text));
        }
        let reserved: Vec<_> = EPSILONS.into_iter().chain(is_epsilon.then_some(LETTER)).collect();
        self.decide(Style::Exact, &reserved)
    }

    /// What the user says of the label 0.
    fn told_zero(&self) -> Option<Zero> {
        self.options.zero.or(match self.options.epsilon.as_deref() {
            Some(named) if named.iter().any(|name| name == "0") => Some(Zero::Epsilon),
            Some([]) => Some(Zero::Symbol),
            _ => None,
        })
    }

    /// In a column of numbers, 0 is epsilon to OpenFst. Anywhere else it is a digit.
    fn zero(&self, is_numeric: [bool; 2], epsilon: &Epsilon, notes: &mut Vec<Note>) -> Zero {
        let has_zero = [0, 1].map(|side| self.column(side).any(|label| label == "0"));
        let is_open = (0..2).any(|side| is_numeric[side] && has_zero[side]);
        if let Some(told) = self.told_zero() {
            return told;
        } else if !is_open || self.conventions.spells_symbols() {
            return Zero::Symbol;
        }
        let named = self.labels().find(|label| epsilon.is(label));
        let (zero, reason) = if let Some(named) = named {
            match self.outputs_number_the_inputs(epsilon) {
                true => (Zero::Epsilon, format!("since it is the number of {}", quoted(named))),
                false => (Zero::Symbol, format!("since epsilon is {} here", quoted(named))),
            }
        } else if (0..2).any(|side| !is_numeric[side] && has_zero[side]) {
            (Zero::Symbol, "since it also stands among symbols".to_owned())
        } else if self.conventions.is_certain {
            return Zero::Epsilon;
        } else if self.conventions.style == AttStyle::Foma {
            (Zero::Symbol, "as foma does".to_owned())
        } else if self.is_over_bits() {
            (Zero::Symbol, "since the labels are bits".to_owned())
        } else {
            (Zero::Epsilon, "as OpenFst does".to_owned())
        };
        let (meaning, other) = match zero {
            Zero::Epsilon => ("epsilon", "symbol"),
            Zero::Symbol => ("a digit", "epsilon"),
        };
        let text =
            format!("reading the label 0 as {meaning}, {reason} (override with `zero = {other}`)");
        notes.push(Note::new(NoteKind::GuessedEpsilon, text));
        zero
    }

    /// Whether it is an acceptor that `fstprint` was given only the input table for.
    fn outputs_number_the_inputs(&self, epsilon: &Epsilon) -> bool {
        let (mut numbers, mut names) = (HashMap::default(), HashMap::default());
        self.arcs.iter().map(Columns::labels).all(|[name, number]| {
            epsilon.is(name) == (number == "0")
                && *numbers.entry(name).or_insert(number) == number
                && *names.entry(number).or_insert(name) == name
        })
    }

    /// Whether the labels are just 0 and 1, and 0 is used as epsilon would hardly be: on a loop, or
    /// beside 1 at every state that has arcs.
    fn is_over_bits(&self) -> bool {
        let is_bit = |label| matches!(label, "0" | "1");
        if !self.labels().all(is_bit) || self.labels().all(|label| label == "0") {
            return false;
        }
        self.lines.sections().any(|section| {
            let is_zero = |tail: usize| self.arcs[tail].labels() == ["0"; 2];
            let runs = || section.arcs.runs();
            let has_loop = runs().any(|(source, edges)| {
                edges.iter().any(|edge| edge.target == source && is_zero(edge.label.index()))
            });
            let is_complete = runs().all(|(_, edges)| {
                matches!(edges, [a, b] if is_zero(a.label.index()) != is_zero(b.label.index()))
            });
            has_loop || (is_complete && runs().count() > 1)
        })
    }

    fn named_by(&self, table: &SymbolTable<'a>, notes: &mut Vec<Note>) -> Result<Symbols<'a>> {
        let are_names = [0, 1].map(|side| self.are_names(side, table, notes));
        let told = self.options.epsilon.as_deref().unwrap_or_default();
        let look_up = |arc: &Columns<'a>, side: usize| {
            let label = arc.labels()[side];
            match if are_names[side] { table.by_name(label) } else { table.by_number(label) } {
                Some(symbol) if told.iter().any(|name| name == symbol) => Ok(Cow::Borrowed("")),
                Some(symbol) => Ok(spelling::unescaped(symbol)),
                None => Err(Error::at(
                    arc.place,
                    format!("the label {} is not in the symbol table", quoted(label)),
                    "give the table that this file was made with",
                )),
            }
        };
        self.arcs.iter().map(|arc| Ok([look_up(arc, 0)?, look_up(arc, 1)?])).collect()
    }

    /// Whether a column holds the table's names or its numbers. In a table of digits, both may fit.
    fn are_names(&self, side: usize, table: &SymbolTable<'a>, notes: &mut Vec<Note>) -> bool {
        let column = self.column(side);
        if column.clone().any(|label| numeral(label).is_none()) {
            return true;
        } else if column.clone().any(|label| table.by_name(label).is_none()) {
            return false;
        }
        let numbers_fit = column.clone().all(|label| table.by_number(label).is_some());
        let both_agree = column.clone().all(|label| table.by_name(label) == table.by_number(label));
        if !numbers_fit || both_agree || self.conventions.spells_symbols() {
            return true;
        } else if let Some(told) = self.told_zero() {
            return told == Zero::Symbol;
        }
        // A table that was written for this file lists just its labels.
        let are_names = self.labels().collect::<HashSet<_>>().len() >= table.symbol_count()
            && self.labels().any(|label| label == "0");
        let text = match are_names {
            true => {
                "reading the labels as names from the symbol table (`zero = symbol` confirms this; `zero = epsilon` makes them its numbers)"
            }
            false => {
                "reading the labels as numbers from the symbol table (`zero = epsilon` confirms this; `zero = symbol` makes them its names)"
            }
        };
        let note = Note::new(NoteKind::GuessedLabel, text);
        if !notes.contains(&note) {
            notes.push(note);
        }
        are_names
    }
}
