//! Whatever the names and symbols are, what is written comes back as the same automaton.

use crate::common::distinct;
use dfamin::{Automaton, Format, ReadOptions};
use fastrand::Rng;
use serde_json::{Map, Value, json};

const CASES: u64 = 1500;

/// Pieces that mean something to one of the readers.
const PIECES: &str = "a b q0 0 1 007 1e3 - -> → * > ∅ {} { } {a,b} [ ] [ab] [a-z] ( ) , ; : = + @ ' \" \\ / | │ \
    # // -- ``` ` ** $ _ < & ~ ε λ eps state Q δ mealy transducer start final accept output token out input to \
    (output) (final) <other> none F sep= 状 é \u{301} \u{1b} \u{a0} \u{feff} \u{2028} \t \n \r \0 \\u{41} a-z";

fn text(rng: &mut Rng) -> String {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" "]).collect();
    let count = [1, 1, 1, 2, 2, 4][rng.usize(..6)];
    (0..count).map(|_| pieces[rng.usize(..pieces.len())]).collect()
}

fn text_or_empty(rng: &mut Rng) -> String {
    if rng.usize(..20) == 0 { String::new() } else { text(rng) }
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Dfa,
    Nfa,
    Lexer,
    Moore,
    Mealy,
    Classes,
    Transducer,
}

fn symbol(rng: &mut Rng, sort: Sort, is_character: bool) -> String {
    const CLASSES: [&str; 8] =
        ["[a-z]", "[0-9_]", "[^\"]", "[,;|]", "[{-~]", "[!-/]", "x", "<other>"];
    const PAIRS: [&str; 7] = ["a", "a:b", "ε:a", "a:ε", "\\::\\\\", "+Pl:s", "\\ε:a"];
    match sort {
        Sort::Classes => CLASSES[rng.usize(..CLASSES.len())].to_owned(),
        Sort::Transducer => PAIRS[rng.usize(..PAIRS.len())].to_owned(),
        _ if is_character => text(rng).chars().take(1).collect(),
        _ => text(rng),
    }
}

fn random_automaton(rng: &mut Rng) -> Value {
    use Sort::*;
    let sort = [Dfa, Nfa, Lexer, Moore, Mealy, Classes, Transducer][rng.usize(..7)];
    let states = distinct(rng.usize(1..5), || text_or_empty(rng));
    let is_character = rng.bool();
    let alphabet = distinct(rng.usize(..4), || symbol(rng, sort, is_character));
    let pick = |rng: &mut Rng| states[rng.usize(..states.len())].clone();
    let some =
        |rng: &mut Rng| -> Vec<_> { states.iter().filter(|_| rng.bool()).cloned().collect() };
    let mut transitions = Map::new();
    for state in &states {
        let mut row = Map::new();
        for symbol in alphabet.iter().cloned().chain((sort == Nfa).then(String::new)) {
            let target = match sort {
                Nfa => json!(some(rng)),
                Mealy => json!({"to": pick(rng), "output": text_or_empty(rng)}),
                _ => json!(pick(rng)),
            };
            row.extend((rng.usize(..3) > 0).then_some((symbol, target)));
        }
        transitions.insert(state.clone(), row.into());
    }
    let mut automaton = json!({
        "states": states, "alphabet": alphabet, "start": pick(rng), "transitions": transitions,
    });
    let accepting = some(rng);
    let mut outputs = |states: &[String]| -> Value {
        states.iter().map(|state| (state.clone(), text_or_empty(rng))).collect()
    };
    match sort {
        Dfa | Mealy => {}
        Nfa => automaton["start"] = json!(distinct(states.len().min(2), || pick(rng))),
        Lexer => automaton["tokens"] = outputs(&accepting[..accepting.len().min(2)]),
        Moore => automaton["outputs"] = outputs(&states),
        Classes => automaton["classes"] = json!(true),
        Transducer => automaton["transducer"] = json!(true),
    }
    match sort {
        Moore => automaton["type"] = json!("moore"),
        Mealy => automaton["type"] = json!("mealy"),
        _ => automaton["accepting"] = json!(accepting),
    }
    automaton
}

fn written(automaton: &Automaton, format: Format) -> Result<String, dfamin::Error> {
    let mut bytes = Vec::new();
    let outcome = dfamin::write(automaton, format, &mut bytes);
    assert!(outcome.is_ok() || bytes.is_empty(), "a refusal comes before the first byte");
    outcome.map(|_| String::from_utf8(bytes).unwrap())
}

/// Returns how many of the cases the format could hold.
fn round_trips(format: Format) -> u64 {
    let read = |text: &str| {
        dfamin::read(text.as_bytes(), &ReadOptions::default())
            .unwrap_or_else(|error| panic!("{error} in:\n{text}"))
    };
    let mut held = 0;
    for seed in 0..CASES {
        let original = read(&random_automaton(&mut Rng::with_seed(seed)).to_string()).automaton;
        let Ok(text) = written(&original, format) else { continue };
        let again = read(&text);
        assert_eq!(again.format, format, "seed {seed}:\n{text}");
        let [found, expected] =
            [&again.automaton, &original].map(|one| written(one, Format::Json).unwrap());
        assert_eq!(found, expected, "seed {seed}:\n{text}");
        held += 1;
    }
    held
}

#[test]
fn text_holds_everything() {
    assert_eq!(round_trips(Format::Text), CASES);
}

#[test]
fn csv_holds_everything() {
    assert_eq!(round_trips(Format::Csv), CASES);
}

#[test]
fn markdown_holds_everything() {
    assert_eq!(round_trips(Format::Markdown), CASES);
}

#[test]
fn jflap_holds_it_or_refuses() {
    assert!(round_trips(Format::Jflap) > CASES / 3);
}
