//! YAML, which has JSON's shapes.

use dfamin::{Error, Format, Limit, ReadOptions};

use crate::*;

const NESTED: &str =
    "start: p\naccepting: [q]\ntransitions:\n  p:\n    a: q\n    b: p\n  q:\n    a: q\n";

fn read_as_yaml(text: &str) -> Result<Loaded, Error> {
    let mut options = ReadOptions::default();
    options.format = Some(Format::Yaml);
    read_with(text, &options)
}

#[test]
fn blocks_and_flows_are_recognised_and_read_alike() {
    for text in [
        NESTED,
        "# mine\n---\nstart: p\naccepting:\n- q\ntransitions:\n- [p, a, q]\n- [p, b, p]\n- [q, a, q]\n...\n",
        "start: p\naccepting: q\ntransitions:\n  - {from: p, on: a, to: q}\n  - from: p\n    on: b\n    to: p\n  - q, a, q\n",
        "dfa:\n  initial: p\n  states:\n    p: {on: {a: q, b: p}}\n    q:\n      final: yes\n      on: {a: q}\n",
        "start: p\naccepting: [q]\ndelta:\n  [p, a]: q\n  [p, b]: p\n  [q, a]: q\n",
        "start: p\naccepting: [q]\ndelta:\n  p:\n    <<: &loop {a: q, b: q}\n    b: p\n  q:\n    <<: *loop\n    b:\n",
    ] {
        assert_small(text);
        assert_eq!(read(text).format, Format::Yaml);
    }
}

#[test]
fn words_and_numbers_stay_text() {
    let text = "start: no\naccepting: [010, 1.0]\ndelta:\n  no: {on: 010, off: 10, true: 1.0}\n  10: {True: no, ~: 0x1F}\n";
    assert_eq!(part(text, "states"), r#"["no","10","010","1.0","0x1F"]"#);
    assert_eq!(part(text, "alphabet"), r#"["True","off","on","true"]"#);
}

#[test]
fn faults_have_their_place_in_the_yaml() {
    assert_refused(
        &format!("states: [p, q] # é\n{}", NESTED.replace("b: p", "b: r")),
        "7:8: state \"r\" is not declared",
    );
    assert_refused(&NESTED.replace("b: p", "a: p"), "6:5: the key \"a\" is repeated");
    let error = read_as_yaml("start: p\ndelta:\n  p: {*: q}\n").unwrap_err();
    assert!(error.to_string().starts_with("3:7: this is not valid YAML"), "{error}");
    assert!(read_as_yaml("a: &self [*self]").unwrap_err().to_string().contains("inside the node"));
}

#[test]
fn documents_are_machines() {
    assert_refused(&format!("{NESTED}---\n{NESTED}"), "2 machines");
    assert_small(&format!("{NESTED}---\n"));
}

#[test]
fn aliases_count_against_the_memory_limit() {
    let mut text = "a0: &a0 [x, x, x, x, x, x, x, x]\n".to_owned();
    for level in 1..30 {
        text +=
            &format!("a{level}: &a{level} [{}]\n", vec![format!("*a{}", level - 1); 8].join(", "));
    }
    let error = read_as_yaml(&(text + NESTED)).unwrap_err();
    assert!(matches!(error, Error::Limit { limit: Limit::Memory, .. }), "{error}");
}

#[test]
fn the_example_in_the_manual_is_read_without_a_note() {
    let example = include_str!("../../docs/json.md").split("```yaml").nth(1).unwrap();
    let loaded = read(example.split("```").next().unwrap());
    assert_eq!((loaded.automaton.transition_count(), loaded.notes), (4, Vec::new()));
}
