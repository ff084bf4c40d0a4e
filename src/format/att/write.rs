//! Writes AT&T text, and the symbol table that OpenFst needs for labels that are not numbers.

use std::collections::BTreeSet;
use std::io::Write;

use super::AttStyle;
use super::labels::{LARGEST_NUMBER, Labels};
use crate::automaton::{Automaton, Edge, Graph, Lists, Names, StateId, SymbolId};
use crate::error::{Error, Result};
use crate::format::WriteOptions;
use crate::format::rows::{push_number, write_states};
use crate::text::{numeral, quoted};

pub(in crate::format) fn write(
    automaton: &Automaton,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<String>> {
    let mut notes = Vec::new();
    let graph = automaton.graph();
    let bare = bare_states(graph);
    let labels = Labels::new(automaton, options, !bare.is_empty(), &mut notes)?;
    let numbers = Numbers::new(automaton, labels.style, &mut notes);
    let lines = Writer { graph, tails: labels.tails(), style: labels.style, numbers, bare };
    if lines.style != AttStyle::Openfst && !lines.bare.is_empty() {
        notes.push("this style cannot list a rejecting state without arcs, so such a state gets an epsilon loop".into());
    }

    // The first line names the start state.
    let mut head = Vec::new();
    let first = match *graph.starts() {
        [start] => Some(start),
        ref starts => {
            notes.push(
                "AT&T text has one start state, so a new one leads to the others on epsilon".into(),
            );
            let edges = starts.iter().map(|&target| Edge { symbol: SymbolId::EPSILON, target });
            lines.arcs(lines.numbers.spare(), edges, &mut head);
            None
        }
    };
    first.into_iter().for_each(|start| lines.state(start, &mut head));
    out.write_all(&head)?;
    write_states(graph, out, |state, text| {
        if Some(state) != first {
            lines.state(state, text);
        }
    })?;
    if lines.style == AttStyle::Foma {
        let mut text = Vec::new();
        let late = graph.accepting_states().filter(|&state| !lines.is_listed_in_place(state));
        late.for_each(|state| lines.accepting(state, &mut text));
        out.write_all(&text)?;
    }
    Ok(notes)
}

/// Writes the table that goes with what [`write`] writes.
pub(crate) fn write_symbol_table(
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
            "escape its space with --att-style hfst",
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
    let mut bare: Vec<_> = graph.states().filter(is_bare).collect();
    if !bare.is_empty() {
        let mut is_target = vec![false; graph.state_count()];
        graph.edges().for_each(|(_, edge)| is_target[edge.target.index()] = true);
        bare.retain(|&state| !is_target[state.index()] || graph.starts() == [state]);
    }
    bare
}

/// The number that each state is written as.
enum Numbers<'a> {
    /// The names are numbers, and none is larger than this.
    Names(&'a Names, u32),
    /// From 0 for this start state, and otherwise in order. `None` leaves 0 for a new start.
    Positions(Option<StateId>),
}

impl<'a> Numbers<'a> {
    fn new(automaton: &'a Automaton, style: AttStyle, notes: &mut Vec<String>) -> Self {
        let (graph, names) = (automaton.graph(), automaton.names());
        let start = graph.starts().first().copied().filter(|_| graph.starts().len() == 1);
        let greatest =
            graph.states().try_fold(0, |most, state| Some(names.number(state)?.max(most)));
        // foma and HFST start at 0, and make a state of every number up to the greatest.
        let is_dense = |greatest: u64| greatest + 1 == graph.state_count() as u64;
        let starts_at_zero = start.is_some_and(|start| names.number(start) == Some(0));
        match greatest.filter(|&greatest| greatest < LARGEST_NUMBER) {
            Some(greatest)
                if style == AttStyle::Openfst || (starts_at_zero && is_dense(greatest)) =>
            {
                Self::Names(names, greatest as u32)
            }
            _ => {
                notes.push("AT&T text cannot keep these state names, so the states are numbered in order, with the start as 0".into());
                Self::Positions(start)
            }
        }
    }

    #[inline]
    fn get(&self, state: StateId) -> u32 {
        match *self {
            Self::Names(names, _) => names.number(state).unwrap_or_default() as u32,
            Self::Positions(Some(start)) if state == start => 0,
            Self::Positions(start) => {
                state.index() as u32 + u32::from(start.is_none_or(|start| state < start))
            }
        }
    }

    /// The number of a new start state.
    fn spare(&self) -> u32 {
        if let Self::Names(_, greatest) = self { greatest + 1 } else { 0 }
    }
}

struct Writer<'a> {
    graph: &'a Graph,
    tails: Lists<Box<[u8]>>,
    style: AttStyle,
    numbers: Numbers<'a>,
    bare: Vec<StateId>,
}

impl Writer<'_> {
    #[inline]
    fn state(&self, state: StateId, text: &mut Vec<u8>) {
        let (number, row) = (self.numbers.get(state), self.graph.row(state));
        self.arcs(number, row.iter().copied(), text);
        if self.graph.is_accepting(state) {
            if self.is_listed_in_place(state) {
                self.accepting(state, text);
            }
        } else if row.is_empty() && self.bare.binary_search(&state).is_ok() {
            if self.style == AttStyle::Openfst {
                push_number(text, number);
                text.extend_from_slice(b"\tInfinity\n");
            } else {
                self.arcs(
                    number,
                    [Edge { symbol: SymbolId::EPSILON, target: state }].into_iter(),
                    text,
                );
            }
        }
    }

    /// foma lists accepting states last, but the start must have the first line.
    fn is_listed_in_place(&self, state: StateId) -> bool {
        self.style != AttStyle::Foma
            || (self.graph.row(state).is_empty() && self.graph.starts() == [state])
    }

    #[inline]
    fn arcs(&self, source: u32, edges: impl Iterator<Item = Edge>, text: &mut Vec<u8>) {
        for edge in edges {
            let target = self.numbers.get(edge.target);
            for tail in &self.tails[edge.symbol.index().min(self.tails.len() - 1)] {
                push_number(text, source);
                text.push(b'\t');
                push_number(text, target);
                text.extend_from_slice(tail);
            }
        }
    }

    #[inline]
    fn accepting(&self, state: StateId, text: &mut Vec<u8>) {
        push_number(text, self.numbers.get(state));
        if self.style == AttStyle::Hfst {
            text.extend_from_slice(b"\t0.000000");
        }
        text.push(b'\n');
    }
}
