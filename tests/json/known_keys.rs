//! The layouts of documents whose keys dfamin knows, and the slips in them.

use dfamin::Kind;

use crate::own_shape::{LEXER, MOORE};
use crate::*;

#[test]
fn every_layout_of_transitions_gives_the_same_automaton() {
    for (shape, transitions) in [
        ("dfamin", r#"{"p": {"a": ["q"], "b": "p"}, "q": {"a": "q", "b": null}}"#),
        ("dfamin", r#"{"p": {"a": "q", "b": "p"}, "q": {"a": "q", "b": "-"}}"#),
        ("nested-map", r#"{"p": [["a", "q"], ["b", "p"]], "q": [{"on": "a", "state": "q"}]}"#),
        ("triples", r#"[["p", "a", "q"], ["p", ["b"], ["p"]], ["q", "a", "q"]]"#),
        ("pair-keys", r#"{"p,a": "q", "p, b": ["p"], "('q', 'a')": "q", "q,b": []}"#),
        ("pair-keys", r#"{"p a": "q", "p:b": "p", "δ(q,a)": "q"}"#),
        ("packed-strings", r#"["p,a,q", "p b p", "(q, a, q)"]"#),
        ("packed-strings", r#"["p,a -> q", "p->b->p", "q --a--> q"]"#),
        ("packed-strings", r#"["δ(p, a) = q", "p,b:p", "q -a-> q"]"#),
        ("packed-strings", r#"["((\"p\", 'a'), \"q\")", "p:b>p", "q;a;q"]"#),
        (
            "edge-objects",
            r#"[{"from": "p", "to": "q", "symbol": "a"}, {"SRC": "p", "Dst": "p", "label": "b"},
                {"current_state": "q", "nextState": "q", "input": ["a"], "color": "red"}]"#,
        ),
    ] {
        for text in [open(transitions), declared(transitions)] {
            let loaded = read(&text);
            assert_eq!((written(&loaded).as_str(), loaded.dialect), (SMALL, shape), "{text}");
            assert_eq!(loaded.notes, [""; 0], "{text}");
        }
    }
}

#[test]
fn every_layout_of_states_gives_the_same_automaton() {
    let rows = r#""p": {"a": "q", "b": "p"}, "q": {"a": "q", "isFinal": 1}"#;
    for (shape, text) in [
        ("top-level-states", format!(r#"{{"startingState": "p", {rows}}}"#)),
        ("top-level-states", format!(r#"{{"dfa": {{{rows}, "start": "p"}}}}"#)),
        ("state-objects", format!(r#"{{"states": {{{rows}}}, "initial": "p"}}"#)),
        ("nested-map", format!(r#"{{"Q": "p, q", "Σ": "ab", "q0": "p", "δ": {{{rows}}}}}"#)),
        ("nested-map", format!("[{SMALL}]")),
        ("nested-map", format!(r#"{{"name": "x", "data": {{"machine": [{SMALL}]}}}}"#)),
        ("nested-map", SMALL.replace("\"start\"", "\"Initial State\"")),
        ("nested-map", SMALL.replace("\"accepting\": [\"q\"]", r#""FINAL-STATES": {"p": 0, "q": 1}"#)),
        ("nested-map", SMALL.replace("\"start\"", r#""comment": "mine", "start""#)),
        (
            "top-level-states",
            r#"{"p": {"start": true, "a": "q", "b": "p"}, "q": {"a": "q", "accept": true}}"#.into(),
        ),
        (
            "state-objects",
            r#"{"id": "x", "initial": "p", "states": {"p": {"on": {"a": "q", "b": {"target": "p"}}},
                "q": {"type": "final", "on": {"a": "q"}}}}"#
                .into(),
        ),
        (
            "state-objects",
            r#"[{"name": "p", "is_start": true, "transitions": {"a": "q", "b": "p"}},
                {"name": "q", "final": "yes", "transitions": [{"symbol": "a", "to": "q"}]}]"#
                .into(),
        ),
        (
            "triples",
            r#"{"nodes": [{"id": "p", "label": "P", "x": 1, "initial": true}, {"id": "q", "final": true}],
                "edges": [["P", "a", "q"], ["p", "b", "P"], ["q", "a", "q"]]}"#
                .into(),
        ),
    ] {
        let loaded = read(&text);
        assert_eq!((written(&loaded).as_str(), loaded.dialect), (SMALL, shape), "{text}");
        assert_eq!(loaded.notes, [""; 0], "{text}");
    }
}

#[test]
fn rows_of_targets_follow_the_alphabet_with_a_note() {
    for transitions in [r#"[["q", "p"], ["q", null]]"#, r#"{"p": ["q", "p"], "q": ["q", ""]}"#] {
        assert_eq!(written(&read(&declared(transitions))), SMALL);
        assert_noted(&declared(transitions), "in the order of the alphabet");
    }
    let square = r#"{"start": 0, "final": [2], "delta": [[0, 1, 1], [1, 1, 2], [2, 0, 2]]}"#;
    assert_noted(square, "reading each list as [source, symbol, target]");
}

#[test]
fn a_number_and_its_string_are_one_name() {
    let text = r#"{"states": 2, "start": 0, "F": ["1"], "delta": {"0": {"7": 1}}}"#;
    assert_eq!(part(text, "transitions"), r#"{"0":{"7":"1"},"1":{}}"#);
}

#[test]
fn states_may_be_named_like_keys() {
    let text =
        r#"{"initial": "start", "start": {"end": "q0"}, "q0": {"a": "F"}, "F": {"end": true}}"#;
    assert_eq!(part(text, "states"), r#"["start","q0","F"]"#);
    assert_eq!(part(text, "alphabet"), r#"["a","end"]"#);
    assert_eq!(part(text, "accepting"), r#"["F"]"#);
}

#[test]
fn separators_may_be_symbols_and_parts_of_names() {
    assert_eq!(part(&open(r#"{"p,,": "q", "p, ": "q"}"#), "alphabet"), r#"[" ",","]"#);
    assert_eq!(
        part(&open(r#"["p,,,q", "p,>,q", "p = q", "p,:,q"]"#), "alphabet"),
        r#"[",",":","=",">"]"#
    );
    let sets = r#"{"states": ["{p, q}", "{q}"], "start": "{q}", "accepting": [],
                   "transitions": ["{q}->a->{p, q}", "{p, q},b,{p, q}"]}"#;
    assert_eq!(part(sets, "transitions"), r#"{"{p, q}":{"b":"{p, q}"},"{q}":{"a":"{p, q}"}}"#);
    let twofold = r#"{"states": ["p", "p,a"], "alphabet": ["a,a", "a"], "delta": {"p,a,a": "p"}}"#;
    assert_refused(twofold, "in two ways");
    assert_small(&open(r#"["p->q:a", "p -> p : b", "q → q: a"]"#));
    assert_refused(&open(r#"["p"]"#), "expected a transition such as");
}

#[test]
fn outputs_decide_the_kind_of_machine() {
    let states = r#"{"start": "p", "transitions": [["p", "a", "q"]],
                     "states": [{"name": "p", "output": 0}, {"name": "q", "output": true}]}"#;
    assert_eq!(part(states, "outputs"), r#"{"p":"0","q":"true"}"#);
    let lexer = r#"{"start": "p", "accepting": {"q": "ID"}, "transitions": [["p", "a", "q"]]}"#;
    assert_eq!(part(lexer, "tokens"), r#"{"q":"ID"}"#);

    let edges = open(r#"[{"from": "p", "input": "a", "output": "x", "to": "q"}]"#);
    assert_refused(&edges, "has no accepting states, but here some are marked");
    assert_eq!(language_only(&edges)["accepting"].to_string(), r#"["q"]"#);
    let pairs = edges.replacen('{', r#"{"type": "transducer", "#, 1);
    assert_eq!(part(&pairs, "transitions"), r#"{"p":{"a:x":"q"},"q":{}}"#);
    let mealy = edges.replace(r#""accepting": ["q"],"#, "");
    assert_eq!(read(&mealy).automaton.kind(), Kind::Mealy);
    assert_eq!(language_only(&mealy)["accepting"].to_string(), r#"["p","q"]"#);

    assert_refused(&MOORE.replace("\"1\": \"\",", ""), "state \"1\" has no output");
    assert_refused(&LEXER.replace("\"word\": \"IDENT\"", "\"s\": \"X\""), "does not accept");
    assert_eq!(language_only(LEXER).get("tokens"), None);
}

#[test]
fn undeclared_names_are_refused_at_their_place() {
    assert_refused(
        &declared(r#"{"p": {"a": "Q"}}"#),
        r#"2:13: state "Q" is not declared; did you mean "q"?"#,
    );
    assert_refused(&declared(r#"{"r": {}}"#), r#"2:2: state "r" is not declared"#);
    assert_refused(
        &declared(r#"{"p": {"A": "q"}}"#),
        r#"2:8: symbol "A" is not in the alphabet; did you mean "a"?"#,
    );
    assert_refused(&declared(r#"{"p,c": "q"}"#), r#"symbol "c" is not"#);
    assert_refused(&declared(r#"["p,a,r"]"#), r#"state "r" is not"#);
    assert_refused(&SMALL.replace("[\"q\"]", "[\"r\"]"), r#"5:17: state "r""#);
    assert_refused(&LEXER.replace("\"[a-z]\"", "\"[A-z]\""), "is not in the alphabet");
    assert_refused(&LEXER.replace("\"[a-z]\"", "\"[z-a]\""), "is not a class of characters");
}

#[test]
fn facts_that_disagree_are_refused() {
    assert_refused(
        &declared(r#"{"p": {"a": "p", "\u0061": "q"}}"#),
        r#"2:18: the key "a" is repeated"#,
    );
    assert_refused(&declared(r#"{"p": {}, "p": {}}"#), r#"2:11: the key "p" is repeated"#);
    assert_refused(&open(r#"{"p,a": "p", "p,a": "q"}"#), "is repeated");
    assert_refused(&open(r#"[{"from": "p", "on": "a", "to": "p", "to": "q"}]"#), "is repeated");
    assert_refused(&open(r#"{}, "start": "q""#), r#"the key "start" is repeated"#);
    assert_refused(
        &open(r#"{}, "final": []"#),
        r#"the keys "accepting" and "final" mean the same"#,
    );
    assert_refused(
        &open(r#"{}, "states": [{"id": "p"}, {"id": "p", "final": true}]"#),
        "declared twice",
    );
    assert_refused(&open(r#"{"q": {"final": false}}"#), "its own flag says it is not");
    assert_refused(&MOORE.replace("\"on\": \"light\"", "\"1\": \"x\""), "a second output");
}

#[test]
fn keys_that_could_carry_meaning_are_never_passed_in_silence() {
    let edge = |extra: &str| open(&format!(r#"[{{"from": "p", "on": "a", "to": "q", {extra}}}]"#));
    assert_refused(&edge(r#""probability": 0.5"#), "`language_only`");
    assert_refused(&edge(r#""action": "beep""#), "`language_only`");
    assert_eq!(language_only(&edge(r#""weight": 0.5"#))["alphabet"].to_string(), r#"["a"]"#);
    assert_refused(&edge(r#""push": "Z""#), "pushdown");
    assert_refused(&edge(r#""write": "b", "move": "R""#), "Turing");
    assert_refused(&edge(r#""guard": "isReady""#), "not part of a finite automaton");
    assert_refused(&open(r#"{}, "type": "Büchi""#), "Büchi automaton");
    assert_refused(&open(r#"[["p", "a", "Z", "q", "AZ"]]"#), "pushdown");
    assert_refused(&open(r#"[["p", "a", "q", "b", "R"]]"#), "Turing");
    assert_refused(&open(r#"{"p": {"a": ["q", "b", "R"]}}"#), "Turing");
    assert_refused(&open(r#"{"p,a,Z": "q"}"#), "pushdown");
    assert_refused(&open(r#"{}, "stack_symbols": ["Z"]"#), "pushdown");
    assert_refused(&open(r#"{}, "type": "PDA""#), "\"PDA\"");
    assert_refused(&open(r#"[["p", "a", "x", "q"]]"#), "this list has 4 items");
    assert_refused(&open(r#"{"p": {"good": true}}"#), "does not know the flag \"good\"");
    assert_noted(&edge(r#""priority": 2"#), "does not read the key \"priority\"");
    assert_refused(
        &SMALL.replace("\"accepting\": [\"q\"]", "\"acepting\": []"),
        r#""acepting" (did you mean "accepting"?)"#,
    );
}

#[test]
fn likely_slips_in_a_file_that_declares_nothing_are_noted() {
    assert_noted(
        &open(r#"[["p", "a", "Q"]]"#),
        r#"state "q" is in no transition; did you mean "Q"?"#,
    );
    assert_noted(
        &open(r#"[["p", "q", "a"], ["q", "p", "a"]]"#),
        "the order source, target, symbol",
    );
    assert_noted(&open(r#"{"r": {"a": "q"}}"#), "no transition leaves it");
    assert_noted(&open(r#"{"p": {"a": "p,q"}}"#), r#"taking "p,q" for a list"#);
}

#[test]
fn unknown_shapes_show_the_expected_one() {
    for text in ["{}", "[]", r#"{"a": 1}"#, r#"[{"a": 1}, {"b": 2}]"#, &open("7"), &open("[7]")] {
        assert_refused(text, r#""transitions": {"p": {"a": "q"}}"#);
    }
    assert_refused(&format!("[{SMALL}, {SMALL}]"), "2 machines");
}

#[test]
fn short_texts_cannot_ask_for_huge_automata() {
    assert_refused(&open(r#"{}, "states": 4000000000"#), "`limits.states`");
    let many = format!("{:?}", (0..20_000).collect::<Vec<_>>());
    assert_refused(&open(&format!("[[0, {many}, {many}]]")), "`limits.memory`");
}
