//! What dfamin writes, and that it comes back.

use dfamin::{Kind, ReadOptions};

use crate::*;

const NFA: &str = r#"{
  "states": ["p", "q"],
  "alphabet": ["[3]", "[a-z]", "unused"],
  "start": ["p", "q"],
  "accepting": [],
  "transitions": {
    "p": {"[3]": ["p", "q"], "[a-z]": ["q"], "": ["q"]},
    "q": {}
  }
}
"#;

pub const MOORE: &str = r#"{
  "type": "moore",
  "states": ["1", "on"],
  "alphabet": ["isFinal"],
  "start": "1",
  "outputs": {
    "1": "",
    "on": "light"
  },
  "transitions": {
    "1": {"isFinal": "on"},
    "on": {"isFinal": "1"}
  }
}
"#;

const MEALY: &str = r#"{
  "type": "mealy",
  "states": ["p"],
  "alphabet": ["coin", "push"],
  "start": "p",
  "transitions": {
    "p": {"coin": {"to": "p", "output": "beep"}, "push": {"to": "p", "output": "n/a"}}
  }
}
"#;

pub const LEXER: &str = r#"{
  "classes": true,
  "states": ["s", "word", "rest"],
  "alphabet": ["[0-9a-z]", "\\[3]", "<other>"],
  "start": "s",
  "accepting": ["word", "rest"],
  "tokens": {
    "word": "IDENT"
  },
  "transitions": {
    "s": {"\\[3]": "s", "[a-z]": "word", "<other>": "rest"},
    "word": {"[0-9a-z]": "word"},
    "rest": {}
  }
}
"#;

const TRANSDUCER: &str = r#"{
  "transducer": true,
  "states": ["p"],
  "alphabet": ["a", "a:b", "ε:\\:"],
  "start": "p",
  "accepting": ["p"],
  "transitions": {
    "p": {"a": "p", "a:b": "p", "ε:\\:": "p"}
  }
}
"#;

const WEIGHTED: &str = r#"{
  "semiring": "tropical",
  "states": ["p", "q"],
  "alphabet": ["a", "b"],
  "start": "p",
  "accepting": ["p", "q"],
  "final_weights": {
    "q": -1.5
  },
  "transitions": {
    "p": {"a": {"to": "q", "weight": 0.1}, "b": "p"},
    "q": {}
  }
}
"#;

const ENTRIES: &str = r#"{
  "states": ["code", "text"],
  "alphabet": ["a"],
  "start": "text",
  "entries": {
    "STRING": "text",
    "INITIAL": "code"
  },
  "accepting": ["code"],
  "transitions": {
    "code": {"a": "code"},
    "text": {}
  }
}
"#;

#[test]
fn our_own_files_come_back_byte_for_byte() {
    let textbook = include_str!("../../fixtures/textbook.json");
    for (text, kind) in [
        (textbook, Kind::Dfa),
        (NFA, Kind::Nfa),
        (MOORE, Kind::Moore),
        (MEALY, Kind::Mealy),
        (LEXER, Kind::Dfa),
        (TRANSDUCER, Kind::Dfa),
        (WEIGHTED, Kind::Dfa),
        (ENTRIES, Kind::Dfa),
    ] {
        let loaded = read(text);
        assert_eq!((loaded.automaton.kind(), loaded.dialect), (kind, "dfamin"), "{text}");
        assert_eq!(written(&loaded), text);
    }
}

#[test]
fn a_large_file_comes_back_and_its_errors_keep_their_place() {
    const COUNT: usize = 40_000;
    let names: Vec<_> = (0..COUNT).map(|state| format!("\"q{state}\"")).collect();
    let row =
        |state: usize| format!("    {}: {{\"a\": {}}}", names[state], names[state * 7 % COUNT]);
    let rows: Vec<_> = (0..COUNT).map(row).collect();
    let text = format!(
        "{{\n  \"states\": [{}],\n  \"alphabet\": [\"a\"],\n  \"start\": \"q1\",\n  \
         \"accepting\": [\"q7\"],\n  \"transitions\": {{\n{}\n  }}\n}}\n",
        names.join(", "),
        rows.join(",\n")
    );
    assert!(written(&read(&text)) == text);
    let damaged = text.replace("\"q39999\": {", "\"q3\": {");
    let error = read_with(&damaged, &ReadOptions::default()).unwrap_err();
    assert_eq!(error.to_string(), "40006:5: the key \"q3\" is repeated");
}

#[test]
fn every_example_in_the_manual_is_read() {
    let blocks = include_str!("../../docs/json.md").split("```json").skip(1);
    let examples: Vec<_> = blocks.map(|block| block.split("```").next().unwrap()).collect();
    assert!(examples.len() >= 5);
    for example in examples {
        assert_eq!(written(&read(example)).trim(), example.replace("\r\n", "\n").trim());
    }
}

#[test]
fn weights_are_kept_discarded_or_refused_by_semiring() {
    assert!(read(WEIGHTED).automaton.is_weighted() && !is_guessed(WEIGHTED));
    assert_eq!(language_only(WEIGHTED)["transitions"]["p"].to_string(), r#"{"a":"q","b":"p"}"#);
    assert_refused(&WEIGHTED.replace("tropical", "log"), "the semiring \"log\"");
    assert_refused(&WEIGHTED.replace("0.1", "1e99"), "expected a weight");
    assert_refused(
        &WEIGHTED.replace("\"accepting\": [\"p\", \"q\"]", "\"accepting\": []"),
        "does not accept",
    );
    assert_noted(&WEIGHTED.replace("\"semiring\": \"tropical\",", ""), "costs that add up");
    let twice = open(r#"{"p": {"a": [{"to": "q", "weight": 3}, {"to": "q", "weight": 2}, "p"]}}"#);
    assert_eq!(part(&twice, "transitions"), r#"{"p":{"a":["p",{"to":"q","weight":2}]},"q":{}}"#);
}

#[test]
fn the_start_must_be_the_first_entry() {
    let names: Vec<_> =
        read(ENTRIES).automaton.entries().iter().map(|entry| entry.name.clone()).collect();
    assert_eq!(names, ["STRING", "INITIAL"]);
    assert_eq!(written(&read(&ENTRIES.replace("\"start\": \"text\",", ""))), ENTRIES);
    assert_refused(&ENTRIES.replace("\"start\": \"text\"", "\"start\": \"code\""), "first entry");
    assert_refused(&ENTRIES.replace("INITIAL", "STRING"), "is repeated");
}
