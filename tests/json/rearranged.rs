//! Documents that are read only once they are rearranged.

use crate::{assert_noted, assert_refused, assert_small, declared, is_guessed, open, part};

const MAP: &str = r#"{"p": {"a": "q", "b": "p"}, "q": {"a": "q"}}"#;

/// A list of the three transitions of the small automaton, each by the pattern.
fn each(pattern: &str) -> String {
    let fill = |[source, symbol, target]: [&str; 3]| {
        pattern.replace("$1", source).replace("$2", symbol).replace("$3", target)
    };
    [["p", "a", "q"], ["p", "b", "p"], ["q", "a", "q"]].map(fill).join(", ")
}

#[test]
fn strings_divide_at_the_names_of_states() {
    for pattern in [r#""$1_$2": "$3""#, r#""$1$2": "$3""#, r#""$1#$2": ["$3"]"#] {
        let text = declared(&format!("{{{}}}", each(pattern)));
        assert_small(&text);
        assert!(is_guessed(&text));
    }
    assert_small(&open(&format!("{{{}}}", each(r#""$1-$2": "$3""#))));
    assert_small(&declared(&format!("[{}]", each(r#""$1-$2-$3""#))));
    assert_small(&declared(r#"{"p": ["a->q", "b->p"], "q": ["a->q"]}"#));
    assert_small(&declared(r#""p,a,q; p,b,p; q,a,q""#));
    assert_refused(&declared(r#"{"p_a": "q", "r_a": "q"}"#), "a state and a symbol");
}

#[test]
fn rows_and_transitions_come_in_many_wrappers() {
    for pattern in [
        r#"{"$1": {"$2": "$3"}}"#,
        r#"{"data": {"source": "$1", "label": "$2", "target": "$3"}}"#,
        r#"{"key": {"state": "$1", "symbol": "$2"}, "value": "$3"}"#,
        r#"{"from": "$1", "symbol": {"value": "$2"}, "to": "$3", "output": ""}"#,
        r#"{"state": "$1", "input": "$2", "output": "$3"}"#,
        r#"{"from": "$1", "weight": "$2", "to": "$3"}"#,
    ] {
        assert_small(&declared(&format!("[{}]", each(pattern))));
    }
    for transitions in [
        r#"[["p", {"a": "q", "b": "p"}], ["q", {"a": "q"}]]"#,
        r#"[["p", "q", "p"], ["q", "q", null]]"#,
        r#"[{"state": "p", "on_a": "q", "on_b": "p"}, {"state": "q", "on_a": "q"}]"#,
        r#"{"a": [{"from": "p", "to": "q"}, {"from": "q", "to": "q"}], "b": {"from": "p", "to": "p"}}"#,
        r#"[["b", "a"], ["", "a"]]"#,
    ] {
        assert_small(&declared(transitions));
    }
}

#[test]
fn parts_are_found_in_unusual_forms() {
    for text in [
        r#"[["p", "q"], ["a", "b"], MAP, "p", ["q"]]"#,
        r#"[{"start": "p"}, {"final": ["q"]}, {"transitions": MAP}]"#,
        r#"{"states": ["->p", "*q"], "transitions": MAP}"#,
        r#"{"states": "[p, q]", "alphabet": "", "start": "p", "final": "[q]", "delta": MAP}"#,
        r#"{"alphabet": ["a", "b"], "sigma": MAP, "start": "p", "final": ["q"]}"#,
        r#"{"start": "p", "accept": ["q"], "accepted": ["ba"], "transitions": MAP}"#,
        r#"{"alphabet": [{"letter": "a"}, {"letter": "b"}], "start": {"ref": "p"}, "final": "q", "delta": MAP}"#,
        r#"{"dfa": {"start": "p", "final": ["q"], "delta": MAP}, "transitions": [{"x": 1}]}"#,
        r#"{"states": ["p", "q"], "start": "p", "accepting": [false, true], "transitions": MAP}"#,
        r#"{"start": "p", "p": {"states": ["n1"], "final": false, "a": "q", "b": "p"}, "q": {"final": true, "a": "q"}}"#,
    ] {
        assert_small(&text.replace("MAP", MAP));
    }
    assert_small(r#"{"->p": {"a": "q", "b": "p"}, "*q": {"a": "q"}}"#);
}

#[test]
fn a_saved_drawing_has_arrows_with_one_node() {
    let text = r#"{"nodes": [{"x": 1, "isAcceptState": true}, {"x": 2, "isAcceptState": false}], "links": [
        {"type": "StartLink", "node": 1, "text": ""}, {"type": "SelfLink", "node": 0, "text": "a", "angle": 0},
        {"type": "Link", "nodeA": 1, "nodeB": 0, "text": "b", "angle": 0}]}"#;
    assert_eq!(part(text, "start"), r#""1""#);
    assert_eq!(part(text, "transitions"), r#"{"0":{"a":"0"},"1":{"b":"0"}}"#);
}

#[test]
fn xml_may_count_and_group_its_states() {
    let arcs = each(r#"<arc from="$1" to="$3" label="$2"/>"#).replace(", ", "");
    assert_small(&format!(
        r#"<fa><states count="2"><state name="p"/><state name="q"/><initialState name="p"/>
        <finalStates count="1"><state name="q"/></finalStates></states><transitions count="3">{arcs}</transitions></fa>"#
    ));
}

#[test]
fn outputs_are_found_where_nothing_accepts() {
    let mealy = r#"{"start": "p", "transitions": {"p": {"a": ["q", 0]}, "q": {"a": ["p", 1]}}}"#;
    assert_noted(mealy, "Mealy");
    assert!(part(mealy, "transitions").contains(r#""output":"1""#));
    let moore = format!(
        r#"{{"states": ["p", "q", "r"], "start": "p", "outputs": [0, 1, 1], "delta": {MAP}}}"#
    );
    assert_eq!(part(&moore, "outputs"), r#"{"p":"0","q":"1","r":"1"}"#);
}

#[test]
fn a_flag_for_each_state_is_no_list_of_indices() {
    let text = format!(
        r#"{{"states": ["r", "p", "q"], "start": "p", "accepting": [0, 0, 1], "delta": {MAP}}}"#
    );
    assert_eq!(part(&text, "accepting"), r#"["q"]"#);
}

#[test]
fn a_target_with_commas_is_several_unless_it_accepts_by_that_name() {
    let text = open(r#"{"p": {"a": "p,q"}, "q": {}}"#);
    assert_eq!(part(&text, "transitions"), r#"{"p":{"a":["p","q"]},"q":{}}"#);
    assert_eq!(part(&text.replace(r#"["q"]"#, r#"["p,q"]"#), "accepting"), r#"["p,q"]"#);
}

#[test]
fn an_arrow_in_a_yaml_key_leads_to_the_target() {
    assert_small(
        "start: p\nfinal:\n  - q\ntransitions:\n  - p -> q: a\n  - p -> p: b\n  - q -> q: a\n",
    );
}

#[test]
fn null_is_no_weight_and_is_refused_among_weights() {
    let edges = each(r#"{"from": "$1", "symbol": "$2", "to": "$3", "weight": null}"#);
    assert_small(&declared(&format!("[{edges}]")));
    assert_refused(&declared(&format!("[{}]", edges.replacen("null", "2", 1))), "null could mean");
}

#[test]
fn rearranging_hides_no_stack() {
    let edges = each(r#"{"data": {"from": "$1", "symbol": "$2", "to": "$3", "push": "A"}}"#);
    assert!(crate::read_with(&declared(&format!("[{edges}]")), &Default::default()).is_err());
}

#[test]
fn a_matrix_of_symbols_numbers_its_states() {
    let text = r#"{"alphabet": ["a", "b"], "start": 0, "final": [2],
        "transitions": [[null, "a", null], [null, null, ["a", "b"]], [null, null, null]]}"#;
    assert_eq!(part(text, "transitions"), r#"{"0":{"a":"1"},"1":{"a":"2","b":"2"},"2":{}}"#);
}

#[test]
fn a_transition_without_a_source_is_not_dropped() {
    assert_refused(&declared(r#"[["p", "a", "q"], [null, "b", "q"]]"#), "no source");
    assert_refused(&declared(r#"[{"from": [], "on": "b", "to": "q"}]"#), "no source");
}

#[test]
fn lists_are_no_rows_of_targets_if_none_holds_an_accepting_state() {
    let with = |rows: &str| {
        format!(
            r#"{{"alphabet": ["a", "b"], "start": "p", "accepting": ["q"], "transitions": {rows}}}"#
        )
    };
    assert_small(&with(r#"{"p": ["(a, q)", "(b, p)"], "q": ["(a, q)"]}"#));
    assert!(is_guessed(&with(r#"{"p": ["(a, q)", "(b, p)"], "q": ["(a, q)", "(b, q)"]}"#)));
    assert_refused(&with(r#"{"p": ["x", "y"], "q": ["x", "x"]}"#), "no list holds it as a target");
}
