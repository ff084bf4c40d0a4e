//! What dfamin writes, and that it comes back unchanged.

use serde_json::{Map, json};

use super::common::info;
use super::*;

fn to_dot(automaton: &Value) -> String {
    pipe(automaton.to_string(), &["convert", "--to", "dot"]).yes()
}

fn small_dfa() -> Value {
    json!({"states": ["p", "{q, r}"], "alphabet": ["a", "b", "x,y"], "start": "p",
        "accepting": ["{q, r}"], "transitions": {"p": {"a": "{q, r}", "b": "{q, r}"}}})
}

#[test]
fn a_dfa_has_one_edge_for_each_symbol() {
    let expected = r#"digraph dfamin {
  symbols="x,y";
  rankdir=LR;
  node [shape=circle];
  __start0 [label="", shape=none, width=0, height=0];
  p [label="p"];
  __1 [label="{q, r}", shape=doublecircle];
  __start0 -> p;
  p -> __1 [label="a"];
  p -> __1 [label="b"];
}
"#;
    assert_eq!(to_dot(&small_dfa()), expected);
    assert_eq!(info(expected)["dialect"], "dfamin");
}

#[test]
fn an_nfa_has_its_parallel_edges_joined() {
    let nfa = json!({"start": "p", "accepting": ["p"], "transitions": {"p": {"a": ["p"], "b": ["p"], "": ["p"]}}});
    assert_contains(&to_dot(&nfa), "p -> p [label=\"a, b, ε\"];");
}

#[test]
fn edits_by_hand_are_read_by_the_usual_conventions() {
    let edits =
        "p -> new [label=\"c, d\"]; new -> p [label=\"x,y\"]; new [shape=doublecircle]\n}\n";
    let edited = to_dot(&small_dfa()).replace("\n}\n", edits).replace("dfamin", "mine");
    let read = as_json(&edited);
    assert_eq!(read["accepting"], json!(["{q, r}", "new"]));
    assert_eq!(read["alphabet"], json!(["a", "b", "c", "d", "x,y"]));
    assert_refused(&edited.replace("{q, r}", "p"), &["two states are called \"p\""]);
}

const PIECES: [&str; 40] = [
    "a", "b", "0", "7", " ", ",", ", ", "\"", "\\", "n", "N", "\n", "\0", "/", "|", "{", "}", "[",
    "]", "<", ">", "-", "->", "&", "amp;", "u{41}", "ε", "λ", "é", "else", "node", "label", "__1",
    "__start0", "start", "<other>", "[a-z]", "a-z", ":", "\u{a0}",
];

fn texts(random: &mut fastrand::Rng, count: usize, shortest: usize) -> Vec<String> {
    let mut texts = Vec::new();
    while texts.len() < count {
        let text: String =
            (0..random.usize(shortest..4)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
        if !texts.contains(&text) {
            texts.push(text);
        }
    }
    texts
}

fn random_automaton(random: &mut fastrand::Rng, kind: &str) -> Value {
    let (states, outputs) = (texts(random, 4, 0), texts(random, 4, 0));
    let mut alphabet = texts(random, 4, 1);
    let has_classes = random.usize(..3) == 0;
    if has_classes {
        alphabet.retain(|symbol| symbol.chars().count() > 1);
        for symbol in alphabet.iter_mut().filter(|symbol| symbol.starts_with(['[', '\\', '<'])) {
            symbol.insert(0, '\\');
        }
        alphabet.extend(["[\\u{0}-+]", ",", "[./\\\\u{]", "ε", "<other>"].map(String::from));
    }
    let mut pick = |from: &[String]| from[random.usize(..from.len())].clone();
    let mut transitions = Map::new();
    for state in &states {
        let mut row = Map::new();
        for _ in 0..3 {
            let target = match kind {
                "nfa" => json!([pick(&states), pick(&states)]),
                "mealy" => json!({"to": pick(&states), "output": pick(&outputs)}),
                _ => json!(pick(&states)),
            };
            row.insert(pick(&alphabet), target);
        }
        if kind == "nfa" {
            row.insert(String::new(), json!([pick(&states)]));
        }
        transitions.insert(state.clone(), row.into());
    }
    let mut automaton = json!({"states": states, "alphabet": alphabet, "start": pick(&states),
        "classes": has_classes, "transitions": transitions});
    let by_state =
        |count| states.iter().cloned().zip(outputs.iter().cloned()).take(count).collect::<Value>();
    let fields = match kind {
        "dfa" => json!({"accepting": states[..random.usize(..3)]}),
        "nfa" => json!({"accepting": states[..1], "start": states[1..3]}),
        "lexer" => json!({"accepting": states[..3], "tokens": by_state(2)}),
        "moore" => json!({"type": kind, "outputs": by_state(4)}),
        _ => json!({"type": kind}),
    };
    automaton.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    automaton
}

#[track_caller]
fn assert_round_trip(text: &str) {
    let read = |text: &[u8]| dfamin::read(text, &dfamin::ReadOptions::default());
    let write = |loaded: &dfamin::Loaded, format| {
        let mut bytes = Vec::new();
        dfamin::write(&loaded.automaton, format, &mut bytes).unwrap();
        String::from_utf8(bytes).unwrap()
    };
    let original = read(text.as_bytes()).unwrap_or_else(|error| panic!("{error} in {text}"));
    let dot = write(&original, dfamin::Format::Dot);
    let again = read(dot.as_bytes()).unwrap_or_else(|error| panic!("{error} in {dot}"));
    assert_eq!(
        write(&again, dfamin::Format::Json),
        write(&original, dfamin::Format::Json),
        "{dot}"
    );
    assert!(
        again.notes.iter().all(|note| original.notes.contains(note)),
        "{:?} of {dot}",
        again.notes
    );
}

#[test]
fn any_names_symbols_and_outputs_come_back_with_no_guess() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..400 {
        for kind in ["dfa", "nfa", "lexer", "moore", "mealy"] {
            assert_round_trip(&random_automaton(&mut random, kind).to_string());
        }
    }
}

#[test]
fn a_dialect_that_is_meant_for_another_file_changes_nothing() {
    let dot = to_dot(&small_dfa());
    for dialect in ["generic", "literal"] {
        assert_eq!(json(&convert(&dot, &["--dialect", dialect]).yes()), as_json(&dot));
    }
}

#[test]
fn a_transducer_comes_back() {
    assert_round_trip("0\t1\ta\tb\n0\t1\t:\t@0@\n1\t1\tc\tc\n1\t0\t@0@\t@0@\n1\t0\t\\\t,\n1\n");
}

#[test]
fn weights_come_back_whatever_the_symbols_are() {
    assert_round_trip("0\t1\t1/2\t1/2\t0\n0\t1\ta\tb\t-0.1\n1\t1\t@0@\t@0@\t3\n1\t1e-7\n");
    let dot = pipe("0\t1\ta\ta\t1.5\n1\t2\n", &["convert", "--to", "dot"]).yes();
    assert_contains(&dot, "1 [label=\"1/2\", shape=doublecircle];");
    assert_contains(&dot, "0 -> 1 [label=\"a/1.5\"];");
    let edited = dot.replace("a/1.5", "a, b/4").replace("  1 [label=\"1/2\"", "  1 [label=\"1\"");
    assert_eq!(run(&edited, &["b"])["weight"], 4.0);
}

#[test]
fn entries_come_back_with_their_names() {
    let dot = r#"digraph dfamin { entries=true;
        __start0 [label="", shape=none]; __start1 [label="", shape=none]; f [shape=doublecircle];
        __start0 -> p [label="main"]; __start1 -> q [label="in \"a\", b"];
        p -> f [label=a]; q -> f [label=b] }"#;
    assert_round_trip(dot);
    let written = pipe(dot, &["convert", "--strict"]).yes();
    assert_language_with(&written, "b", &["--start", "in \"a\", b"]);
    assert_refused(&dot.replace(r#"in \"a\", b"#, "main"), &["two entries"]);
}

#[test]
fn symbols_that_look_like_epsilon_come_back_with_no_guess() {
    let nfa = json!({"start": "p", "accepting": ["q"], "transitions": {"p": {"a": ["q"], "e": ["p", "q"]}}});
    let dot = pipe(nfa.to_string(), &["convert", "--no-epsilon", "--to", "dot"]).yes();
    assert_language(&dot, "e*[ae]");
    assert_language_with(&dot, "a?", &["--epsilon", "e"]);
}
