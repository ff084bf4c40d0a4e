//! Automata as people type them: lists, state diagrams, and telling formats apart.

#[path = "../common/mod.rs"]
mod common;
mod detection;
mod diagrams;
mod habits;
mod layouts;
mod lists;
mod machine;
mod punctuation;
mod wording;
mod written;

use dfamin::{Automaton, Error, Loaded, ReadOptions};

fn read(text: &str) -> Result<Loaded, Error> {
    dfamin::read(text.as_bytes(), &ReadOptions::default())
}

/// The starts, the accepting states and the transitions, each sorted: `p | q | p a q, q b p`.
fn described(automaton: &Automaton) -> String {
    let sorted = |mut items: Vec<String>, separator| {
        items.sort();
        items.join(separator)
    };
    let name = |state| automaton.name(state).into_owned();
    let transitions = automaton.states().flat_map(|source| {
        automaton.transitions(source).map(move |transition| {
            let symbol = transition.symbol.map_or("ε".to_owned(), |it| automaton.symbol_name(it));
            format!("{} {symbol} {}", name(source), name(transition.target))
        })
    });
    let accepting = automaton.states().filter(|&state| automaton.is_accepting(state));
    format!(
        "{} | {} | {}",
        sorted(automaton.starts().iter().copied().map(name).collect(), " "),
        sorted(accepting.map(name).collect(), " "),
        sorted(transitions.collect(), ", ")
    )
}

#[track_caller]
fn assert_reads(text: &str, expected: &str) -> Loaded {
    let loaded = read(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(described(&loaded.automaton), expected, "\n{text}");
    loaded
}

/// The message and its help, as the command line shows them.
#[track_caller]
fn refusal(text: &str) -> String {
    common::pipe(text, &["info"]).error()
}
