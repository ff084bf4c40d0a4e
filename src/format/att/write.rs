//! Writes AT&T text, and the symbol table that OpenFst needs for labels that are not numbers.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::io::Write;
use std::ops::Range;

use super::labels::{LARGEST_NUMBER, Labels};
use super::plain_rows::PlainRows;
use super::style::AttStyle;
use super::weight_columns::WeightColumns;
use crate::automaton::{Automaton, Edge, Graph, Lists, StateId, SymbolId, Weight};
use crate::error::{Error, Result};
use crate::format::WriteOptions;
use crate::format::rows::{Decimal, Short, push_number, write_pieces, write_rows};
use crate::note::{Note, NoteKind};
use crate::parallel;
use crate::text::{numeral, quoted};

pub(super) fn write(
    automaton: &Automaton,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    let mut notes = Vec::new();
    let graph = automaton.graph();
    let bare = bare_states(graph);
    let labels = Labels::new(automaton, options, !bare.is_empty(), &mut notes)?;
    let numbers = Numbers::new(automaton, labels.style, &mut notes);
    let weights = WeightColumns::new(automaton, &labels, &mut notes);
    let tails = labels.tails(if weights.is_some() { "" } else { WeightColumns::ending(&labels) });
    let only_short = |tails: &[Box<[u8]>]| Short::new(&tails[0]).filter(|_| tails.len() == 1);
    let short_tails: Option<Vec<_>> = tails.iter().map(only_short).collect();
    let lines = Writer { graph, tails, style: labels.style, numbers, bare, weights };
    if !lines.style.is_openfst() && !lines.bare.is_empty() {
        notes.push(Note::new(NoteKind::Adapted, "this style cannot list a rejecting state without arcs, so such a state gets an epsilon loop"));
    }

    // The first line names the start state.
    let mut head = Vec::new();
    let first = match *graph.starts() {
        [start] => Some(start),
        ref starts => {
            notes.push(Note::new(
                NoteKind::Adapted,
                "AT&T text has one start state, so a new one leads to the others on epsilon",
            ));
            let edges = starts.iter().map(|&target| Edge { symbol: SymbolId::EPSILON, target });
            lines.arcs(lines.numbers.spare, &edges.collect::<Vec<_>>(), &[], &mut head);
            None
        }
    };
    first.into_iter().for_each(|start| lines.state(start, &mut head));
    out.write_all(&head)?;
    if let Some(plain) = short_tails.as_deref().and_then(|tails| lines.plain_rows(tails)) {
        let written = first.map_or(usize::MAX, StateId::index);
        write_pieces(graph, out, |states, text| {
            plain.write(states.start..states.end.min(written), text);
            plain.write(states.start.max(written.saturating_add(1))..states.end, text);
        })?;
    } else {
        write_rows(automaton, out, |state, text| {
            if Some(state) != first {
                lines.state(state, text);
            }
        })?;
    }
    if lines.style == AttStyle::Foma {
        let mut text = Vec::new();
        let late = graph.accepting_states().filter(|&state| !lines.is_listed_in_place(state));
        late.for_each(|state| lines.accepting(state, &mut text));
        out.write_all(&text)?;
    }
    Ok(notes)
}

/// Writes the table that goes with an automaton's AT&T text.
///
/// # Errors
/// If writing fails, or if the text or the table cannot hold a symbol.
pub fn write_symbol_table(
    automaton: &Automaton,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<()> {
    let has_bare_states = !bare_states(automaton.graph()).is_empty();
    let labels = Labels::new(automaton, options, has_bare_states, &mut Vec::new())?;
    let epsilon = labels.epsilon();
    let distinct: BTreeSet<&str> = labels.sides().filter(|&label| label != epsilon).collect();
    if let Some(label) = distinct.iter().find(|label| label.contains(' ')) {
        return Err(Error::unsupported(
            format!("a symbol table cannot hold the symbol {}", quoted(label)),
            "escape its space with `att_style = hfst`",
        ));
    }
    writeln!(out, "{epsilon}\t0")?;
    for (position, label) in (1..).zip(distinct) {
        writeln!(
            out,
            "{label}\t{}",
            numeral(label).filter(|_| labels.is_numeric).unwrap_or(position)
        )?;
    }
    Ok(())
}

/// The rejecting states without arcs that need a line of their own: the start, and any that no
/// arc leads to. They are sorted.
fn bare_states(graph: &Graph) -> Vec<StateId> {
    let is_bare = |state: &StateId| graph.row(*state).is_empty() && !graph.is_accepting(*state);
    let pieces = parallel::pieces(graph.state_count(), graph.state_count());
    let find = |piece: Range<usize>| piece.map(StateId::new).filter(is_bare).collect::<Vec<_>>();
    let mut bare = parallel::map(pieces, find).concat();
    if !bare.is_empty() {
        let mut is_target = vec![false; graph.state_count()];
        graph.edges().for_each(|(_, edge)| is_target[edge.target.index()] = true);
        bare.retain(|&state| !is_target[state.index()] || graph.starts() == [state]);
    }
    bare
}

/// The number that each state is written as.
struct Numbers<'a> {
    /// A state past the end keeps its id.
    of_states: Cow<'a, [u32]>,
    /// The number of a new start state.
    spare: u32,
}

impl<'a> Numbers<'a> {
    fn new(automaton: &'a Automaton, style: AttStyle, notes: &mut Vec<Note>) -> Self {
        let graph = automaton.graph();
        let start = graph.starts().first().copied().filter(|_| graph.starts().len() == 1);
        if let Some(of_states) = automaton.names().to_numbers() {
            let last = (of_states.len()..graph.state_count()).last().unwrap_or(0) as u32;
            let greatest = of_states.iter().copied().fold(last, u32::max);
            let named = Self { of_states, spare: greatest.saturating_add(1) };
            // foma and HFST start at 0, and make a state of every number up to the greatest.
            let is_dense = named.spare as usize == graph.state_count();
            let starts_at_zero = start.is_some_and(|start| named.get(start) == 0);
            if u64::from(greatest) < LARGEST_NUMBER
                && (style.is_openfst() || (starts_at_zero && is_dense))
            {
                return named;
            }
        }
        notes.push(Note::new(NoteKind::Adapted, "AT&T text cannot keep these state names, so the states are numbered in order, with the start as 0"));
        // The states before the start make room for it, or all of them for a new one.
        let moved = start.map_or(graph.state_count(), StateId::index) as u32;
        Self { of_states: (1..=moved).chain(start.map(|_| 0)).collect(), spare: 0 }
    }

    #[inline(always)]
    fn get(&self, state: StateId) -> u32 {
        self.of_states.get(state.index()).copied().unwrap_or(state.index() as u32)
    }
}

struct Writer<'a> {
    graph: &'a Graph,
    tails: Lists<Box<[u8]>>,
    style: AttStyle,
    numbers: Numbers<'a>,
    bare: Vec<StateId>,
    /// If there are any, the tails end before the weight.
    weights: Option<WeightColumns<'a>>,
}

impl Writer<'_> {
    /// The quicker writer, if no line needs more than it can do.
    fn plain_rows<'a>(&'a self, tails: &'a [Short]) -> Option<PlainRows<'a>> {
        let is_plain = self.weights.is_none()
            && self.bare.is_empty()
            && self.numbers.spare.max(self.graph.state_count() as u32) < PlainRows::NUMBERS_BELOW;
        let accepting_tail =
            Short::new(self.accepting_tail()).filter(|_| self.style != AttStyle::Foma);
        is_plain.then(|| PlainRows {
            graph: self.graph,
            numbers: &self.numbers.of_states,
            tails,
            accepting_tail,
        })
    }

    fn accepting_tail(&self) -> &'static [u8] {
        if self.style == AttStyle::Hfst { b"\t0.000000\n" } else { b"\n" }
    }

    #[inline]
    fn state(&self, state: StateId, text: &mut Vec<u8>) {
        let (number, row) = (self.numbers.get(state), self.graph.row(state));
        let weights = self.weights.as_ref().map_or(&[][..], |it| it.weights.row(self.graph, state));
        self.arcs(number, row, weights, text);
        if self.graph.is_accepting(state) {
            if self.is_listed_in_place(state) {
                self.accepting(state, text);
            }
        } else if row.is_empty() && self.bare.binary_search(&state).is_ok() {
            if self.style.is_openfst() {
                push_number(text, number);
                text.extend_from_slice(b"\tInfinity\n");
            } else {
                self.arcs(number, &[Edge { symbol: SymbolId::EPSILON, target: state }], &[], text);
            }
        }
    }

    /// foma lists accepting states last, but the start must have the first line.
    fn is_listed_in_place(&self, state: StateId) -> bool {
        self.style != AttStyle::Foma
            || (self.graph.row(state).is_empty() && self.graph.starts() == [state])
    }

    /// Edges past the end of `weights` weigh nothing.
    #[inline]
    fn arcs(&self, source: u32, edges: &[Edge], weights: &[Weight], text: &mut Vec<u8>) {
        let source = Decimal::new(source);
        let epsilon = self.tails.len() - 1;
        let states = |edge: &Edge, text: &mut Vec<u8>| {
            source.push_to(text);
            text.push(b'\t');
            push_number(text, self.numbers.get(edge.target));
        };
        if let Some(columns) = &self.weights {
            for (index, edge) in edges.iter().enumerate() {
                for tail in &self.tails[edge.symbol.index().min(epsilon)] {
                    states(edge, text);
                    text.extend_from_slice(tail);
                    columns.end_arc(weights.get(index).copied().unwrap_or_default(), text);
                }
            }
            return;
        }
        for edge in edges {
            let symbol = edge.symbol.index().min(epsilon);
            for tail in &self.tails[symbol] {
                states(edge, text);
                text.extend_from_slice(tail);
            }
        }
    }

    #[inline]
    fn accepting(&self, state: StateId, text: &mut Vec<u8>) {
        push_number(text, self.numbers.get(state));
        if let Some(columns) = &self.weights {
            return columns.end_accepting(state, text);
        }
        text.extend_from_slice(self.accepting_tail());
    }
}
