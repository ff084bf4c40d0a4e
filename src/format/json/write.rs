//! Writes dfamin's own shape: one line for each key, and one for each state's transitions.

use std::io::{self, Write};

use crate::automaton::{Automaton, Label, Machine, StateId, SymbolId, Weight};
use crate::error::Result;
use crate::format::rows::{push_number, write_rows};
use crate::note::Note;

pub(super) fn write(automaton: &Automaton, out: &mut dyn Write) -> Result<Vec<Note>> {
    Writer::new(automaton).write(out)?;
    Ok(Vec::new())
}

struct Writer<'a> {
    automaton: &'a Automaton,
    /// Each symbol as a JSON string, and its Mealy output likewise.
    symbols: Vec<(Vec<u8>, Option<Vec<u8>>)>,
    /// In an NFA every target is in a list, so that a program need not look at each.
    has_target_lists: bool,
}

const EPSILON: &[u8] = b"\"\"";

fn push_string(text: &mut Vec<u8>, string: &str) {
    serde_json::to_writer(text, string).expect("writing to memory does not fail");
}

fn to_string(string: &str) -> Vec<u8> {
    let mut text = Vec::new();
    push_string(&mut text, string);
    text
}

fn push_weight(text: &mut Vec<u8>, weight: Weight) {
    write!(text, "{weight}").expect("writing to memory does not fail");
}

fn spell(automaton: &Automaton, label: &Label) -> Vec<u8> {
    to_string(&automaton.alphabet().spell(label))
}

impl<'a> Writer<'a> {
    fn new(automaton: &'a Automaton) -> Self {
        let alphabet = automaton.alphabet();
        let spell_symbol = |symbol| {
            (spell(automaton, alphabet.label(symbol)), alphabet.output(symbol).map(to_string))
        };
        Self {
            automaton,
            symbols: alphabet.symbols().map(spell_symbol).collect(),
            has_target_lists: automaton.graph().as_dfa().is_err(),
        }
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let automaton = self.automaton;
        let (graph, alphabet, machine) =
            (automaton.graph(), automaton.alphabet(), automaton.machine());
        out.write_all(b"{\n")?;
        for (is_needed, line) in [
            (machine == Machine::Moore, "\"type\": \"moore\""),
            (machine == Machine::Mealy, "\"type\": \"mealy\""),
            (alphabet.is_transducer(), "\"transducer\": true"),
            (alphabet.has_classes(), "\"classes\": true"),
            (automaton.is_weighted(), "\"semiring\": \"tropical\""),
        ] {
            if is_needed {
                writeln!(out, "  {line},")?;
            }
        }
        out.write_all(b"  \"states\": ")?;
        self.write_names(out, |_| true)?;
        let declared: Vec<_> = alphabet.declared().iter().map(|l| spell(automaton, l)).collect();
        out.write_all(b",\n  \"alphabet\": [")?;
        out.write_all(&declared.join(&b", "[..]))?;
        out.write_all(b"],\n  \"start\": ")?;
        if let &[start] = graph.starts() {
            out.write_all(&to_string(&automaton.name(start)))?;
        } else {
            self.write_names(out, |state| graph.is_start(state))?;
        }
        self.write_named_starts(out)?;
        if machine == Machine::Acceptor {
            out.write_all(b",\n  \"accepting\": ")?;
            self.write_names(out, |state| graph.is_accepting(state))?;
        }
        if let Some(weights) = automaton.weights()
            && weights.finals.iter().any(|&weight| weight != Weight::ZERO)
        {
            let has_weight = |state: StateId| weights.finals[state.index()] != Weight::ZERO;
            self.write_map(out, "final_weights", has_weight, |state, text| {
                push_weight(text, weights.finals[state.index()]);
            })?;
        }
        if automaton.has_state_outputs() {
            let key = if machine == Machine::Acceptor { "tokens" } else { "outputs" };
            let has_output = |state| automaton.output(state).is_some();
            self.write_map(out, key, has_output, |state, text| {
                push_string(text, automaton.output(state).unwrap_or_default());
            })?;
        }
        self.write_map(out, "transitions", |_| true, |state, text| self.push_row(state, text))?;
        out.write_all(b"\n}\n")
    }

    fn write_named_starts(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut text = Vec::new();
        for entry in self.automaton.entries() {
            let before = if text.is_empty() { ",\n  \"entries\": {\n    " } else { ",\n    " };
            text.extend_from_slice(before.as_bytes());
            push_string(&mut text, &entry.name);
            text.extend_from_slice(b": ");
            self.push_name(entry.state, &mut text);
        }
        if !text.is_empty() {
            text.extend_from_slice(b"\n  }");
        }
        out.write_all(&text)
    }

    /// Writes an item for each chosen state, with `separator` between them.
    fn write_items(
        &self,
        out: &mut dyn Write,
        separator: &[u8],
        is_chosen: impl Fn(StateId) -> bool + Sync,
        push_rest: impl Fn(StateId, &mut Vec<u8>) + Sync,
    ) -> io::Result<()> {
        let first = self.automaton.graph().states().find(|&state| is_chosen(state));
        write_rows(self.automaton, out, |state, text| {
            if is_chosen(state) {
                if Some(state) != first {
                    text.extend_from_slice(separator);
                }
                self.push_name(state, text);
                push_rest(state, text);
            }
        })
    }

    fn write_names(
        &self,
        out: &mut dyn Write,
        is_chosen: impl Fn(StateId) -> bool + Sync,
    ) -> io::Result<()> {
        out.write_all(b"[")?;
        self.write_items(out, b", ", is_chosen, |_, _| {})?;
        out.write_all(b"]")
    }

    fn write_map(
        &self,
        out: &mut dyn Write,
        key: &str,
        is_chosen: impl Fn(StateId) -> bool + Sync,
        push_value: impl Fn(StateId, &mut Vec<u8>) + Sync,
    ) -> io::Result<()> {
        write!(out, ",\n  \"{key}\": {{\n    ")?;
        self.write_items(out, b",\n    ", is_chosen, |state, text| {
            text.extend_from_slice(b": ");
            push_value(state, text);
        })?;
        out.write_all(b"\n  }")
    }

    #[inline]
    fn push_name(&self, state: StateId, text: &mut Vec<u8>) {
        let (prefix, number) = self.automaton.names().parts(state);
        push_string(text, prefix);
        if let Some(number) = number {
            text.pop();
            push_number(text, number);
            text.push(b'"');
        }
    }

    fn push_row(&self, state: StateId, text: &mut Vec<u8>) {
        let graph = self.automaton.graph();
        text.push(b'{');
        match self.automaton.weights() {
            // Characters with one target may differ in weight, so they are not joined into ranges.
            Some(weights) => self.push_edges(state, |at| weights.row(graph, state)[at], text),
            None if self.automaton.alphabet().is_ranged() => self.push_ranged_row(state, text),
            None => self.push_edges(state, |_| Weight::ZERO, text),
        }
        text.push(b'}');
    }

    /// `weight` gives that of the edge at an index of the state's row.
    #[inline]
    fn push_edges(&self, state: StateId, weight: impl Fn(usize) -> Weight, text: &mut Vec<u8>) {
        let mut first = 0;
        for edges in self.automaton.graph().row(state).chunk_by(|a, b| a.symbol == b.symbol) {
            let (symbol, output) = match edges[0].symbol {
                SymbolId::EPSILON => (EPSILON, None),
                symbol => {
                    let (symbol, output) = &self.symbols[symbol.index()];
                    (&symbol[..], output.as_deref())
                }
            };
            let targets = edges.iter().zip(first..).map(|(edge, at)| (edge.target, weight(at)));
            self.push_member(symbol, output, targets, text);
            first += edges.len();
        }
    }

    fn push_ranged_row(&self, state: StateId, text: &mut Vec<u8>) {
        // Arrows with one label need not be neighbours, but a key must not be repeated.
        let arrows = self.automaton.arrows(state);
        let mut first_with_label = foldhash::HashMap::default();
        let mut ranked: Vec<_> = (arrows.iter().enumerate())
            .map(|(index, arrow)| (*first_with_label.entry(&arrow.label).or_insert(index), arrow))
            .collect();
        ranked.sort_by_key(|&(rank, _)| rank);
        for group in ranked.chunk_by(|a, b| a.0 == b.0) {
            let first = group[0].1;
            let symbol = first.label.as_ref().map(|label| spell(self.automaton, label));
            let output = first.output.map(to_string);
            let targets = group.iter().map(|(_, arrow)| (arrow.target, Weight::ZERO));
            self.push_member(
                symbol.as_deref().unwrap_or(EPSILON),
                output.as_deref(),
                targets,
                text,
            );
        }
    }

    #[inline]
    fn push_member(
        &self,
        symbol: &[u8],
        output: Option<&[u8]>,
        targets: impl Iterator<Item = (StateId, Weight)>,
        text: &mut Vec<u8>,
    ) {
        if text.last() != Some(&b'{') {
            text.extend_from_slice(b", ");
        }
        text.extend_from_slice(symbol);
        text.extend_from_slice(b": ");
        if self.has_target_lists {
            text.push(b'[');
        }
        for (index, (target, weight)) in targets.enumerate() {
            if index > 0 {
                text.extend_from_slice(b", ");
            }
            if output.is_none() && weight == Weight::ZERO {
                self.push_name(target, text);
            } else {
                self.push_target_object(target, output, weight, text);
            }
        }
        if self.has_target_lists {
            text.push(b']');
        }
    }

    fn push_target_object(
        &self,
        target: StateId,
        output: Option<&[u8]>,
        weight: Weight,
        text: &mut Vec<u8>,
    ) {
        text.extend_from_slice(b"{\"to\": ");
        self.push_name(target, text);
        if let Some(output) = output {
            text.extend_from_slice(b", \"output\": ");
            text.extend_from_slice(output);
        }
        if weight != Weight::ZERO {
            text.extend_from_slice(b", \"weight\": ");
            push_weight(text, weight);
        }
        text.push(b'}');
    }
}
