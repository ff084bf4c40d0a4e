//! Writes `ba`, with the names of states in brackets, as most of its readers want them.

use std::io::Write;

use super::{ARROW, Line};
use crate::automaton::{Automaton, Graph, Label, StateId};
use crate::error::{Error, Result};
use crate::format::label::{Context, Epsilon, Style};
use crate::format::rows::{push_number, write_rows, write_states};
use crate::format::{ReadOptions, WriteOptions};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) fn write(
    automaton: &Automaton,
    _: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    let graph = automaton.graph();
    let symbols = symbols(automaton)?;
    let mut notes = losses(graph);
    let is_unfit = |state| {
        let (text, number) = automaton.names().parts(state);
        text.contains(['[', ']', ',', '\n', '\r'])
            || text.contains(ARROW)
            || (text.is_empty() && number.is_none())
    };
    let is_numbered = graph.states().any(is_unfit);
    if is_numbered {
        notes.push("ba cannot hold the names of some states, so all are numbered");
    }
    let push_name = |state: StateId, text: &mut Vec<u8>| {
        let (name, number) = if is_numbered {
            ("", Some(state.index() as u32))
        } else {
            automaton.names().parts(state)
        };
        text.push(b'[');
        text.extend_from_slice(name.as_bytes());
        number.into_iter().for_each(|number| push_number(text, number));
        text.push(b']');
    };
    let push_line = |state, text: &mut Vec<u8>| {
        push_name(state, text);
        text.push(b'\n');
    };

    let mut starts = graph.starts().to_vec();
    if graph.edge_count() == 0 && starts.len() > 1 {
        notes.push("without transitions, ba has one start state, so one that decides the empty word is kept");
        starts.sort_by_key(|&start| !graph.is_accepting(start));
        starts.truncate(1);
    }
    let mut head = Vec::new();
    starts.into_iter().for_each(|start| push_line(start, &mut head));
    out.write_all(&head)?;
    write_rows(automaton, out, |state, text| {
        for edge in graph.row(state) {
            text.extend_from_slice(symbols[edge.symbol.index()].as_bytes());
            text.push(b',');
            push_name(state, text);
            text.extend_from_slice(ARROW.as_bytes());
            push_line(edge.target, text);
        }
    })?;
    write_states(graph, out, |state, text| {
        if graph.is_accepting(state) {
            push_line(state, text);
        }
    })?;
    if graph.accepting_states().next().is_none() {
        notes.push(
            "in ba all states accept if none is listed, so an unreachable accepting state is added",
        );
        let count = graph.state_count();
        let name =
            if is_numbered { count.to_string() } else { automaton.names().unused(count, "none") };
        writeln!(out, "[{name}]")?;
    }
    Ok(notes.into_iter().map(|text| Note::new(NoteKind::Adapted, text)).collect())
}

/// The text of each symbol, or the error for what `ba` has no way to say.
fn symbols(automaton: &Automaton) -> Result<Vec<&str>> {
    const OTHER_FORMAT: &str = "write json or dot";
    let refuse = |what: &str, fix: &str| Error::unsupported(format!("ba cannot hold {what}"), fix);
    let alphabet = automaton.alphabet();
    if automaton.has_outputs() {
        return Err(refuse(
            "outputs or tokens",
            "write json or dot, or discard them with `language_only`",
        ));
    } else if alphabet.is_transducer() {
        return Err(refuse("a transducer", "write att, json or dot"));
    } else if automaton.graph().has_epsilon() {
        return Err(refuse(
            "epsilon transitions",
            "remove them with `dfamin reduce`, or write json or dot",
        ));
    }
    let tokens: Option<Vec<&str>> = alphabet.inputs().iter().map(Label::as_token).collect();
    let tokens = tokens.ok_or_else(|| refuse("ranges, or any other symbol", OTHER_FORMAT))?;
    let epsilon = Epsilon::decide(
        tokens.iter().copied(),
        &Context::new(Style::Single),
        &ReadOptions::default(),
    );
    let reads_back = |symbol: &str| {
        let expected = Line::Transition { symbol, source: "p", target: "q" };
        !symbol.contains(['\n', '\r'])
            && !epsilon.is(symbol)
            && Line::of(&format!("{symbol},p{ARROW}q")) == expected
    };
    match tokens.iter().find(|symbol| !reads_back(symbol)) {
        Some(symbol) => Err(refuse(&format!("the symbol {}", quoted(symbol)), OTHER_FORMAT)),
        None => Ok(tokens),
    }
}

/// The format lists neither its symbols nor its states.
fn losses(graph: &Graph) -> Vec<&'static str> {
    let mut is_used = vec![false; graph.symbol_count()];
    let is_listed =
        |state| graph.is_accepting(state) || graph.is_start(state) || !graph.row(state).is_empty();
    let mut is_named: Vec<_> = graph.states().map(is_listed).collect();
    for edge in graph.rows().items() {
        (is_used[edge.symbol.index()], is_named[edge.target.index()]) = (true, true);
    }
    let symbols = "ba has no list of symbols, so those on no transition are left out";
    let states = "ba has no list of states, so rejecting ones on no transition are left out";
    let losses = [(is_used, symbols), (is_named, states)].into_iter();
    losses.filter(|(is_kept, _)| is_kept.contains(&false)).map(|(_, note)| note).collect()
}
