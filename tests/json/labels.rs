//! Symbols that stand for more than themselves: epsilon, lists, ranges and wildcards.

use dfamin::{Kind, ReadOptions};

use crate::*;

#[test]
fn epsilon_is_a_symbol_only_where_our_own_alphabet_lists_it() {
    for epsilon in ["\"ε\"", "\"λ\"", "\"eps\"", "\"\"", "null"] {
        let text = declared(&format!(r#"[["p", {epsilon}, "q"]]"#));
        assert_eq!(part(&text, "transitions"), r#"{"p":{"":["q"]},"q":{}}"#);
    }
    assert_noted(&open(r#"[["p", "λ", "q"]]"#), "\"λ\" is read as epsilon");
    let listed = SMALL.replace("\"b\"", "\"ε\"");
    assert_eq!(written(&read(&listed)), listed);
    assert_noted(&listed, "\"ε\" is read as a symbol");
}

#[test]
fn other_programs_list_epsilon_in_the_alphabet() {
    let text = r#"{"Σ": ["a", "eps"], "q0": "p", "F": ["q"], "δ": [["p", "eps", "q"]]}"#;
    assert_eq!(part(text, "transitions"), r#"{"p":{"":["q"]},"q":{}}"#);
    assert!(is_guessed(text));
    let mut options = ReadOptions::default();
    (options.epsilon, options.strict) = (Some(Vec::new()), true);
    assert_eq!(read_with(text, &options).unwrap().automaton.kind(), Kind::Dfa);
}

#[test]
fn epsilon_among_greek_letters_is_a_letter() {
    assert_eq!(part(&open(r#"{"p": {"ν": "p", "ε": "q"}}"#), "alphabet"), r#"["ε","ν"]"#);
}

#[test]
fn a_document_may_name_its_epsilon_or_list_those_moves_apart() {
    for transitions in [
        r#"{"p": {"~": "q"}}, "epsilon": "~""#,
        r#"{}, "epsilon_transitions": {"p": ["q"]}"#,
        r#"[], "emptyMoves": [["p", "q"]]"#,
    ] {
        assert_eq!(part(&open(transitions), "transitions"), r#"{"p":{"":["q"]},"q":{}}"#);
    }
}

#[test]
fn lists_and_ranges_are_read_aloud_unless_declared() {
    for (label, alphabet) in [("a,b", r#"["a","b"]"#), ("a-z0-9", r#"["[0-9a-z]"]"#)] {
        let text = open(&format!(r#"{{"p": {{"{label}": "q"}}}}"#));
        assert_eq!(part(&text, "alphabet"), alphabet);
        assert!(is_guessed(&text));
        let listed = text.replacen('{', &format!(r#"{{"alphabet": ["{label}"], "#), 1);
        assert_eq!(part(&listed, "alphabet"), format!("[{label:?}]"));
    }
}

#[test]
fn a_star_is_any_state_or_any_other_event() {
    let any_state = open(r#"[["p", "go", "q"], ["*", "reset", "p"], ["q", "reset", "q"]]"#);
    let expected = r#"{"p":{"go":"q","reset":"p"},"q":{"reset":"q"}}"#;
    assert_eq!(part(&any_state, "transitions"), expected);
    assert!(is_guessed(&any_state));
    let named = open(r#"{"p": {"a": "*"}, "*": {"a": "q"}}"#);
    assert_eq!(part(&named, "transitions"), r#"{"*":{"a":"q"},"p":{"a":"*"},"q":{}}"#);
    let any_event = open(r#"{"p": {"go": "q", "*": "p"}, "q": {"stop": "q"}}"#);
    let expected = r#"{"p":{"<other>":"p","go":"q","stop":"p"},"q":{"stop":"q"}}"#;
    assert_eq!(part(&any_event, "transitions"), expected);
    let stays = open(
        r#"[{"trigger": "a", "source": "p", "dest": "q"}, {"trigger": "b", "source": ["p", "q"], "dest": "="}]"#,
    );
    assert_eq!(part(&stays, "transitions"), r#"{"p":{"a":"q","b":"p"},"q":{"b":"q"}}"#);
}

#[test]
fn a_mealy_machines_outputs_may_stand_in_many_places() {
    for transitions in [
        r#"{"p": {"a": "p/x"}}"#,
        r#"{"p": {"a/x": "p"}}"#,
        r#"{"p": {"a": ["p", "x"]}}, "type": "Mealy""#,
        r#"[["p", "a", "x", "p"]], "type": "Mealy""#,
        r#"[["p", "a", "p", "x"]], "type": "Mealy""#,
        r#"{"p": {"a": "p"}}, "outputs": {"p": {"a": "x"}}"#,
        r#"{"p,a": "p"}, "lambda": {"p,a": "x"}"#,
    ] {
        let text = format!(r#"{{"states": ["p"], "initial": "p", "transitions": {transitions}}}"#);
        assert_eq!(part(&text, "transitions"), r#"{"p":{"a":{"output":"x","to":"p"}}}"#, "{text}");
    }
}
