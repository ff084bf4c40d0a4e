//! Documents whose keys or order of fields dfamin does not know, read by what they hold.

use crate::*;

const ROWS: &str = r#"{"p": {"a": "q", "b": "p"}, "q": {"a": "q"}}"#;

#[test]
fn transitions_are_found_under_any_key() {
    for transitions in [
        ROWS,
        r#"[["p", "a", "q"], ["p", "b", "p"], ["q", "a", "q"]]"#,
        r#"{"p,a": "q", "p,b": "p", "q,a": "q"}"#,
        r#"["p,a,q", "p,b,p", "q,a,q"]"#,
        r#"[{"z": "p", "jel": "a", "hova": "q"}, {"z": "p", "jel": "b", "hova": "p"}, {"z": "q", "jel": "a", "hova": "q"}]"#,
    ] {
        for text in [open(transitions), declared(transitions)] {
            let text =
                text.replace("\"transitions\"", r#""tests": [["a", "a", "b"]], "siirtymat""#);
            assert_small(&text);
            assert_noted(&text, "\"siirtymat\" for the transitions");
        }
    }
}

#[test]
fn a_list_of_three_states_is_no_transition() {
    let text = r#"{"S": "p", "K": ["p", "r", "q"], "T": ["p, a, q"], "F": ["q"]}"#;
    assert_eq!(part(text, "transitions"), r#"{"p":{"a":"q"},"q":{},"r":{}}"#);
}

#[test]
fn two_keys_that_could_hold_the_transitions_are_refused() {
    let text = open(&format!(r#"{ROWS}, "new": {ROWS}"#)).replace("transitions", "old");
    assert_refused(&text, "under \"old\" or under \"new\"");
}

#[test]
fn every_part_may_have_an_unknown_key() {
    let text = format!(
        r#"{{"tilat": ["p", "q"], "abc": ["a", "b"], "siirtymat": {ROWS}, "alku": "p", "loppu": ["q"]}}"#
    );
    assert_small(&text);
    assert_noted(
        &text,
        "taking \"loppu\" for the accepting states (override with `accepting = STATE`)",
    );
    assert_refused(
        &text.replace("\"loppu\"", r#""rossz": ["p"], "loppu""#),
        "no state is marked as accepting",
    );
    assert_refused(&text.replace("loppu", "deadOnes"), "no state is marked as accepting");
    assert_small(&format!(
        r#"{{"K": ["p", "q"], "E": ["a", "b"], "f": {ROWS}, "S": ["p"], "Z": ["q"]}}"#
    ));
}

#[test]
fn states_show_their_keys_by_their_values() {
    for states in [
        r#"[{"id": "p", "ut": {"a": "q", "b": "p"}}, {"id": "q", "final": true, "ut": {"a": ["q"]}}]"#,
        r#"[{"nev": "p", "ut": [["a", "q"], ["b", "p"]]}, {"nev": "q", "fajta": "accept", "ut": [["a", "q"]]}]"#,
        r#"{"p": {"ut": [{"jel": "a", "hova": "q"}, {"jel": "b", "hova": "p"}]}, "q": {"final": 1, "ut": [{"jel": "a", "hova": "q"}]}}"#,
        r#"[{"name": "p", "a": "q", "b": "p", "x": 10}, {"name": "q", "a": "q", "final": true, "x": 20}]"#,
        r#"[{"p": {"a": "q", "b": "p"}}, {"q": {"a": "q", "final": "yes"}}]"#,
    ] {
        assert_small(&format!(r#"{{"start": "p", "states": {states}}}"#));
    }
    assert_small(&format!(r#"{{"states": {{"p": "initial", "q": ["final"]}}, "delta": {ROWS}}}"#));
    assert_small(&format!(
        r#"{{"states": {{"all": ["p", "q"], "initial": "p", "final": ["q"]}}, "delta": {ROWS}}}"#
    ));
    assert_small(&format!(
        r#"{{"pontok": [{{"id": "p", "start": true}}, {{"id": "q", "final": true}}], "delta": {ROWS}}}"#
    ));
}

#[test]
fn a_states_targets_may_follow_the_alphabet() {
    assert_small(
        r#"{"alphabet": "ab", "p": {"start": true, "ut": ["q", "p"]}, "q": {"end": true, "ut": ["q", ""]}}"#,
    );
}

#[test]
fn an_accepting_target_needs_no_entry() {
    let text = r#"{"start": "p", "final": ["q"], "states": [{"p": [{"on": "a", "to": "q"}]}]}"#;
    assert_eq!(part(text, "transitions"), r#"{"p":{"a":"q"},"q":{}}"#);
    assert_refused(&text.replace("[\"q\"]", "[\"q\", \"r\"]"), "state \"r\" is not declared");
}

#[test]
fn a_slip_under_an_unknown_key_does_not_hide_the_transitions() {
    let states = |rows: [&str; 3]| {
        let states =
            rows.iter().zip(0..).map(|(row, id)| format!(r#"{{"id": {id}, "ut": {row}}}"#));
        format!(
            r#"{{"start": 0, "final": [1], "states": [{}]}}"#,
            states.collect::<Vec<_>>().join(", ")
        )
    };
    assert_refused(&states([r#"{"a": 1}"#, r#"{"a": 2}"#, r#"{"a": 7}"#]), "\"7\" is not declared");
    assert_refused(
        &states([r#"{"a": 7}"#, "{}", "{}"]),
        "no transitions, and dfamin does not read the key \"ut\"",
    );
}

#[test]
fn a_skipped_key_that_names_states_is_a_guess() {
    assert!(is_guessed(&declared(&format!(r#"{ROWS}, "more": {{"q": {{"b": "p"}}}}"#))));
    assert!(!is_guessed(&declared(&format!(r#"{ROWS}, "words": ["aa", "ba"]"#))));
}

#[test]
fn the_symbol_may_stand_first_or_last() {
    for (shape, transitions) in [
        ("symbol-first", r#"{"a": {"p": "q", "q": ["q"]}, "b": {"p": "p"}}"#),
        ("symbol-first", r#"{"a": [["p", "q"], ["q", "q"]], "b": [["p", "p"]]}"#),
        ("symbol-first", r#"[["a", "p", "q"], ["b", "p", "p"], ["a", "q", "q"]]"#),
        ("symbol-last", r#"[["p", "q", "a"], ["p", "p", "b"], ["q", "q", "a"]]"#),
        ("symbol-last", r#"{"p": {"q": "a", "p": ["b"]}, "q": {"q": "a"}}"#),
        ("symbol-last", r#"{"p->q": "a", "p->p": "b", "q->q": "a"}"#),
    ] {
        for text in [open(transitions), declared(transitions)] {
            assert_small(&text);
            assert_eq!(read(&text).dialect, shape);
        }
        assert!(is_guessed(&open(transitions)) && !is_guessed(&declared(transitions)));
    }
}

#[test]
fn a_slip_among_numbers_is_not_taken_for_another_order() {
    let triples = "[[0, 0, 1], [0, 1, 2], [1, 0, 7], [1, 1, 0], [2, 0, 2], [2, 1, 1]]";
    let text = format!(r#"{{"states": [0, 1, 2], "start": 0, "final": [2], "delta": {triples}}}"#);
    assert_refused(&text, "state \"7\" is not declared");
}

#[test]
fn lists_may_be_the_names_of_states() {
    let sets =
        r#"{"start": [0], "final": [[1, 0]], "delta": [[[0], "a", [1, 0]], [[0, 1], "a", [0]]]}"#;
    assert_eq!(part(sets, "transitions"), r#"{"{0,1}":{"a":"{0}"},"{0}":{"a":"{0,1}"}}"#);
    let tuples = r#"{"start": [0, 1], "final": [[1, 0]], "delta": [[[0, 1], "a", [1, 0]], [[1, 0], "a", [0, 1]]]}"#;
    assert_eq!(part(tuples, "states"), r#"["{0,1}","{1,0}"]"#);
    let keys = r#"{"states": [["p"], ["p", "q"]], "start": ["p"], "final": [["p", "q"]], "delta": {"['p']": {"a": ["q", "p"]}}}"#;
    assert_eq!(part(keys, "transitions"), r#"{"{p,q}":{},"{p}":{"a":"{p,q}"}}"#);
    assert_refused(
        &open(r#"[[["p", "q"], "a", ["q"]]]"#),
        "several states, or one state that is a set",
    );
}

#[test]
fn a_count_of_states_is_read_alike_whatever_its_size() {
    for count in [50, 500, 50_000] {
        let text =
            format!(r#"{{"states": {count}, "start": 0, "final": [1], "delta": [[0, "a", 1]]}}"#);
        assert_eq!(read(&text).automaton.state_count(), count);
    }
    let from_one = r#"{"states": 2, "start": 1, "final": [2], "delta": [[1, "a", 2]]}"#;
    assert_eq!(part(from_one, "states"), r#"["1","2"]"#);
    assert_small(&open(&format!(r#"{ROWS}, "states": 2"#)));
    assert_refused(&open(&format!(r#"{ROWS}, "states": 1"#)), "is not declared");
}

#[test]
fn states_may_go_by_their_place() {
    let rows = r#"{"alphabet": "ab", "start": 0, "final": [1], "delta": [[1, 0], [1, null]]}"#;
    let maps = r#"{"start": 0, "final": [1], "delta": [{"a": 1, "b": 0}, {"a": 1}]}"#;
    let objects =
        r#"{"start": 0, "states": [{"on": {"a": 1, "b": 0}}, {"on": {"a": 1}, "final": true}]}"#;
    for text in [rows, maps, objects] {
        assert_eq!(written(&read(text)), SMALL.replace("\"p\"", "\"0\"").replace("\"q\"", "\"1\""));
    }
    let indices = declared(r#"[[0, "a", 1], [0, "b", 0], [1, "a", 1]]"#);
    assert_small(&indices);
    assert!(is_guessed(&indices));
}

#[test]
fn facts_may_be_repeated_if_they_agree() {
    for extra in [
        r#""initial_states": ["p"]"#,
        r#""start": "p""#,
        r#""final": "q", "rejecting": ["p"]"#,
        r#""number_of_states": 2"#,
    ] {
        let text = declared(&format!("{ROWS}, {extra}"));
        assert_small(&text);
        assert!(!is_guessed(&text), "{text}");
    }
    assert_refused(&declared(&format!(r#"{ROWS}, "rejecting": ["q"]"#)), "make the two agree");
}

#[test]
fn a_list_may_group_its_fields_in_other_ways() {
    for transitions in [
        r#"[{"state": "p", "a": "q", "b": "p"}, {"state": "q", "a": "q", "b": "none"}]"#,
        r#"[{"from": "p", "on": {"a": "q", "b": "p"}}, {"from": "q", "on": {"a": "q"}}]"#,
        r#"[{"p": [{"a": "q"}, {"b": "p"}]}, {"q": {"a": "q"}}]"#,
        r#"["p", "a", "q", "p", "b", "p", "q", "a", "q"]"#,
        r#"[{"be": "p", "state": "a", "ki": "q"}, {"be": "p", "state": "b", "ki": "p"}, {"be": "q", "state": "a", "ki": "q"}]"#,
        r#"[[["p", "a"], "q"], [["p", "b"], "p"], [["q", "a"], "q"]]"#,
    ] {
        assert_small(&declared(transitions));
    }
}
