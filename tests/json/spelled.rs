//! Lists, symbols and keys as students' programs spell them.

use dfamin::ReadOptions;

use crate::{assert_noted, assert_refused, assert_small, declared, is_guessed, open, part};
use crate::{read, read_with, written};

/// The transitions of the NFA that these tests spell.
const NFA: &str = r#"{"p":{"a":["p","q"]},"q":{"b":["q"]}}"#;

#[test]
fn a_string_of_known_states_is_a_list() {
    for list in ["p,q", "p q", "p|q", "p; q", "{p, q}", "['p', 'q']", "frozenset({'p', 'q'})"] {
        for shape in [
            r#"[["p", "a", "LIST"], ["q", "b", "q"]]"#,
            r#"{"p": {"a": "LIST"}, "q": {"b": "q"}}"#,
            r#"{"p,a": "LIST", "q,b": "q"}"#,
        ] {
            let transitions = shape.replace("LIST", list);
            assert_eq!(part(&open(&transitions), "transitions"), NFA, "{transitions}");
            assert_eq!(part(&declared(&transitions), "transitions"), NFA, "{transitions}");
        }
    }
    assert!(is_guessed(&open(r#"[["p", "a", "p,q"]]"#)));
    let printed = r#"{"start": "p", "final": "{'q'}",
        "delta": {"('p', 'a')": "{'p', 'q'}", "('p', 'b')": "set()", "('q', 'b')": "{'q'}"}}"#;
    assert_eq!(part(printed, "transitions"), NFA);
    assert_eq!(part(printed, "accepting"), r#"["q"]"#);
}

#[test]
fn a_name_like_a_list_stays_one_state_where_such_names_have_transitions() {
    let subsets = open(r#"[["p", "a", "p,q"], ["p,q", "a", "q"], ["q", "a", "q,p"]]"#);
    assert_eq!(part(&subsets, "states"), r#"["p","p,q","q","q,p"]"#);
    for name in ["(p, q)", "pq"] {
        let text = open(&format!(r#"[["p", "a", "{name}"], ["p", "b", "q"]]"#));
        assert_noted(&text, "as one state");
    }
}

#[test]
fn sets_of_yaml_and_python_are_lists() {
    for text in [
        "start: p\nfinal: {q}\ndelta:\n  p: {a: {p, q}}\n  q: {a: , b: {q}}",
        "start: p\nfinal: !!set\n  q: null\ndelta:\n  [p, a]: !!set {p: , q: }\n  [q, b]: [q]",
        "{'start': 'p', 'final': frozenset({'q'}), 'delta': {'p': {'a': {'p', 'q'}, 'b': set()}, 'q': {'b': 'q'}}}",
    ] {
        assert_eq!(part(text, "transitions"), NFA, "{text}");
        assert_eq!(part(text, "accepting"), r#"["q"]"#, "{text}");
    }
    let numbered = "start: 0\nfinal: [1]\ndelta:\n  ? !!python/tuple\n  - 0\n  - a\n  : 1";
    assert_eq!(part(numbered, "transitions"), r#"{"0":{"a":"1"},"1":{}}"#);
}

#[test]
fn keys_may_name_their_symbol_after_a_word() {
    let rows = open(r#"{"p": {"on_a": "q", "on_b": "p"}, "q": {"on_a": "q"}}"#);
    assert_small(&rows);
    assert!(is_guessed(&rows));
    let objects = open(r#"[{"state": "p", "next0": "q", "next1": "p"}]"#);
    assert_eq!(part(&objects, "alphabet"), r#"["0","1"]"#);

    let mut literal = ReadOptions::default();
    literal.dialect = Some("literal".into());
    assert!(written(&read_with(&rows, &literal).unwrap()).contains("on_a"));
    let events = open(r#"{"p": {"event0": "q", "event1": "p"}}"#);
    assert_eq!(part(&events, "alphabet"), r#"["event0","event1"]"#);
    let values = open(r#"[["p", "on0", "q"], ["p", "on1", "p"]]"#);
    assert_eq!(part(&values, "alphabet"), r#"["on0","on1"]"#);
}

#[test]
fn short_and_misspelt_keys_are_understood() {
    let numbered =
        r#"{"inicial": 0, "finais": [1], "transicoes": [{"le": 0, "de": 0, "para": 1}]}"#;
    assert_eq!(part(numbered, "transitions"), r#"{"0":{"0":"1"},"1":{}}"#);
    let unknown = declared(r#"[{"u": "p", "w": "&", "v": "q"}, {"u": "q", "w": "a", "v": "q"}]"#);
    assert_eq!(part(&unknown, "transitions"), r#"{"p":{"":["q"]},"q":{"a":["q"]}}"#);
    assert_small(
        r#"{"start": "p", "final": ["q"], "transistions": {"pa": "q", "pb": "p", "qa": "q"}}"#,
    );
}

#[test]
fn matrices_and_tables_are_no_triples() {
    assert_small(&open(r#"[["state", "a", "b"], ["p", "q", "p"], ["q", "q", null]]"#));
    let symbols =
        r#"{"start": 0, "final": [2], "matrix": [["x", "y", ""], ["", "", "x"], ["", "", ""]]}"#;
    assert_eq!(part(symbols, "transitions"), r#"{"0":{"x":"0","y":"1"},"1":{"x":"2"},"2":{}}"#);

    let numbers = r#"{"width": 3, "start": 0, "final": [1], "rows": [[1, 0, 0], [0, 1, 1]]}"#;
    assert_refused(numbers, "or each state's targets");
    let advised = numbers.replace(r#""width": 3"#, r#""alphabet": "xyz""#);
    assert!(part(&advised, "transitions").starts_with(r#"{"0":{"x":"1","y":"0","z":"0"}"#));

    let ragged = r#"{"alfabeto": "ab", "inicial": 0, "finais": [1],
        "transicoes": [[[1], []], []], "transicoesVazias": [[], [0]]}"#;
    assert_eq!(part(ragged, "transitions"), r#"{"0":{"a":["1"]},"1":{"":["0"]}}"#);
}

#[test]
fn an_editors_nodes_and_edges_may_share_a_list() {
    assert_small(
        r#"[{"id": "p", "type": "initial"}, {"id": "q", "type": "final"},
            {"id": "e1", "source": "p", "target": "q", "label": "a"},
            {"id": "e2", "source": "p", "target": "p", "label": "b"},
            {"id": "e3", "source": "q", "target": "q", "label": "a"}]"#,
    );
    let wrapped = r#"{"elements": [
        {"group": "nodes", "data": {"id": "p"}, "classes": "start"},
        {"group": "nodes", "data": {"id": "q"}, "classes": "final"},
        {"group": "edges", "data": {"source": "p", "target": "q", "label": "a"}}]}"#;
    assert_eq!(part(wrapped, "transitions"), r#"{"p":{"a":"q"},"q":{}}"#);
}

#[test]
fn the_text_of_an_xml_element_may_be_its_targets() {
    let xml = r#"<nfa><states>
        <state id="p" initial="true"><on symbol="a">p q</on></state>
        <state id="q" final="true"><on symbol="b">q</on></state></states></nfa>"#;
    assert_eq!(part(xml, "transitions"), NFA);
}

#[test]
fn epsilon_may_be_named_or_stand_outside_a_range() {
    let named = r#"{"epsilon": "^e", "start": "p", "final": ["q"], "delta": [["p", "^e", "q"]]}"#;
    assert_eq!(part(named, "transitions"), r#"{"p":{"":["q"]},"q":{}}"#);
    assert_noted("alphabet: a-c\nstart: p\naccept: q\np a p\np $ q", "\"$\" is read as epsilon");
}

#[test]
fn what_stays_in_doubt_comes_with_advice() {
    assert_refused(&declared(r#"[["p", "ab", "q"]]"#), r#"any one of these symbols, write "a,b""#);
    assert_eq!(
        part(&declared(r#"[["p", "a,b", "q"]]"#), "transitions"),
        r#"{"p":{"a":"q","b":"q"},"q":{}}"#
    );
    assert_noted(&open(r#"[["p", 97, "q"], ["q", 98, "q"]]"#), "codes of characters");
    assert!(read(&open(r#"[["p", 7, "q"], ["q", 8, "q"]]"#)).notes.is_empty());
    assert_refused("[dfa]\nstart = 0\n\n[[dfa.move]]\nfrom = 0\nto = 1\non = 'x'\n", "TOML");
}
