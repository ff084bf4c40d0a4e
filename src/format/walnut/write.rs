//! Writes an acceptor as a Walnut automaton, a Moore machine as a word automaton, and a Mealy machine
//! as a transducer.

use std::io::Write;

use super::tracks::{self, Digit, Track};
use crate::automaton::{Automaton, Label, Machine, StateId};
use crate::error::{Error, Result};
use crate::format::WriteOptions;
use crate::format::rows::{push_number, write_states};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

fn refusal(what: impl std::fmt::Display, fix: &str) -> Error {
    Error::unsupported(format!("walnut cannot hold {what}"), fix)
}

pub(super) fn write(
    automaton: &Automaton,
    _: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    let (graph, alphabet) = (automaton.graph(), automaton.alphabet());
    let start = check_fit(automaton)?;
    let mut notes = Vec::new();
    let inputs: Vec<_> = alphabet.inputs().iter().map(symbols_of).collect::<Result<_>>()?;
    let header = header(&inputs.concat(), automaton.number_systems(), &mut notes)?;
    let numbers = numbers(automaton, start, &mut notes);
    let is_bit = |state| matches!(automaton.output(state), Some("0" | "1"));
    if automaton.machine() == Machine::Moore && graph.states().all(is_bit) {
        notes.push("a word automaton with the outputs 0 and 1 looks like an acceptor; read it with `dialect = word`");
    }
    let spelled = |symbols: &Vec<Vec<Digit>>| {
        symbols.iter().map(|digits| tracks::joined(digits, " ") + " ->").collect()
    };
    let inputs: Vec<Vec<String>> = inputs.iter().map(spelled).collect();
    let push_state = |state: StateId, text: &mut Vec<u8>| {
        text.push(b'\n');
        push_number(text, numbers[state.index()]);
        if automaton.machine() != Machine::Mealy {
            let output = automaton.output(state).unwrap_or(if graph.is_accepting(state) {
                "1"
            } else {
                "0"
            });
            text.push(b' ');
            text.extend_from_slice(output.as_bytes());
        }
        text.push(b'\n');
        for edges in graph.row(state).chunk_by(|a, b| a.symbol == b.symbol) {
            for input in &inputs[alphabet.input(edges[0].symbol).index()] {
                text.extend_from_slice(input.as_bytes());
                for edge in edges {
                    text.push(b' ');
                    push_number(text, numbers[edge.target.index()]);
                }
                if let Some(output) = alphabet.output(edges[0].symbol) {
                    text.extend_from_slice(b" / ");
                    text.extend_from_slice(output.as_bytes());
                }
                text.push(b'\n');
            }
        }
    };
    let mut head = format!("{header}\n").into_bytes();
    push_state(start, &mut head);
    out.write_all(&head)?;
    write_states(graph, out, |state, text| {
        if state != start {
            push_state(state, text);
        }
    })?;
    Ok(notes.into_iter().map(|text| Note::new(NoteKind::Adapted, text)).collect())
}

/// The start state, or the error for what the format has no way to say.
fn check_fit(automaton: &Automaton) -> Result<StateId> {
    const DISCARD: &str = "write json or dot, or discard them with `language_only`";
    let (graph, alphabet) = (automaton.graph(), automaton.alphabet());
    if automaton.machine() == Machine::Acceptor && automaton.has_outputs() {
        return Err(refusal("tokens", DISCARD));
    } else if alphabet.is_transducer() {
        return Err(refusal("pairs of symbols", "write att, json or dot"));
    }
    let of_states = graph.states().filter_map(|state| automaton.output(state));
    let mut outputs =
        of_states.chain(alphabet.symbols().filter_map(|symbol| alphabet.output(symbol)));
    let is_whole = |text: &str| text.parse::<i64>().is_ok_and(|number| number.to_string() == text);
    if let Some(output) = outputs.find(|output| !is_whole(output)) {
        return Err(refusal(
            format!("outputs such as {}, which is no whole number", quoted(output)),
            DISCARD,
        ));
    }
    match *graph.starts() {
        _ if graph.has_epsilon() => {
            Err(refusal("epsilon transitions", "remove them with `dfamin determinize`"))
        }
        [start] => Ok(start),
        _ => Err(refusal("several start states", "make them one with `dfamin determinize`")),
    }
}

/// The digits of each symbol that a label stands for.
fn symbols_of(label: &Label) -> Result<Vec<Vec<Digit>>> {
    let symbols = match (label.as_token(), label.char_ranges()) {
        (Some(token), _) => tracks::digits_of(token).map(|digits| vec![digits]),
        (None, ranges) if ranges.is_empty() => None,
        (None, ranges) => {
            let characters = ranges.iter().flat_map(|&(first, last)| first..=last);
            characters.map(|character| Some(vec![character.to_digit(10)? as Digit])).collect()
        }
    };
    let fix = "its symbols are whole numbers, or tuples such as [0,1]; write json or dot";
    symbols.ok_or_else(|| refusal(format!("the symbol {}", quoted(&label.to_string())), fix))
}

/// The first line: the number `systems` that the automaton was read with, if its symbols still fit
/// them, or else the sets of its digits.
fn header(symbols: &[Vec<Digit>], systems: Option<&str>, notes: &mut Vec<&str>) -> Result<String> {
    let Some(first) = symbols.first() else {
        return Err(refusal("an empty alphabet", "write json or dot"));
    };
    if let Some(other) = symbols.iter().find(|digits| digits.len() != first.len()) {
        let [first, other] = [first, other].map(|digits| tracks::symbol(digits));
        return Err(refusal(
            format!("both {first} and {other}, which differ in their tracks"),
            "write json or dot",
        ));
    }
    let track =
        |index: usize| Track::of_digits(symbols.iter().map(|digits| digits[index]).collect());
    let mut tracks: Vec<_> = (0..first.len()).map(track).collect();
    let mut named: Vec<_> =
        systems.into_iter().flat_map(tracks::words).filter_map(Track::read).collect();
    let fits = |(named, own): (&mut Track<'_>, &Track<'_>)| {
        own.digits.iter().all(|&digit| named.admit(digit))
    };
    if named.len() == tracks.len() && named.iter_mut().zip(&tracks).all(fits) {
        tracks = named;
    }
    if tracks::symbol_count(tracks.iter().map(|track| &track.digits[..])) > symbols.len() {
        notes.push(
            "in walnut every combination of the tracks' digits is a symbol, so the alphabet grows",
        );
    }
    Ok(tracks::header(&tracks))
}

/// Walnut wants the numbers from 0 up without a gap. Names that are just those are kept.
fn numbers(automaton: &Automaton, start: StateId, notes: &mut Vec<&str>) -> Vec<u32> {
    let states = automaton.graph().states();
    let own = |state| {
        automaton.name(state).parse().ok().filter(|&number: &u32| {
            (number as usize) < automaton.state_count()
                && automaton.name(state) == number.to_string()
        })
    };
    states.clone().map(own).collect::<Option<_>>().unwrap_or_else(|| {
        notes.push("walnut has no names, so the states are numbered");
        let place = |state: StateId| {
            if state == start { 0 } else { state.index() + usize::from(state < start) }
        };
        states.map(|state| place(state) as u32).collect()
    })
}
