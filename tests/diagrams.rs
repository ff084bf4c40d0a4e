//! The marks of diagrams and drawings that people make without the usual conventions.

mod common;

use common::{assert_contains, json, pipe};

const TRANSITIONS: [[&str; 3]; 3] = [["q0", "a", "q1"], ["q1", "b", "q2"], ["q2", "a", "q0"]];
const EXPECTED: &str = "start: q0\naccept: q2\nq0 a q1\nq1 b q2\nq2 a q0\n";

fn arrows(line: impl Fn(&str, &str, &str) -> String) -> String {
    TRANSITIONS.iter().map(|[source, symbol, target]| line(source, symbol, target) + "\n").collect()
}

fn states(more: &str) -> String {
    format!("stateDiagram-v2\n{}{more}\n", arrows(|p, a, q| format!("{p} --> {q} : {a}")))
}

fn flowchart(more: &str) -> String {
    format!("graph LR\n{}{more}\n", arrows(|p, a, q| format!("{p} -->|{a}| {q}")))
}

fn dot(more: &str) -> String {
    format!("digraph {{\n{}{more}\n}}\n", arrows(|p, a, q| format!("{p} -> {q} [label={a}]")))
}

#[track_caller]
fn assert_expected(text: &str) {
    assert_eq!(pipe(text, &["convert", "--to", "list"]).yes(), EXPECTED, "{text}");
}

#[track_caller]
fn part(text: &str, key: &str) -> String {
    json(&pipe(text, &["convert", "--to", "json"]).yes())[key].to_string()
}

#[test]
fn plain_nodes_point_at_the_start_and_the_end() {
    for more in [
        "dot@{ shape: sm-circ } --> q0\nq2(((q2)))",
        "blank(( )) -->|start| q0\nq2(((q2)))",
        "Inicio --> q0\nq2 --> End",
        "subgraph Machine\ngo[Start] --> q0\nq2(((q2)))\nend",
    ] {
        assert_expected(&flowchart(more));
    }
    for more in [
        "inicio -> q0; q2 [shape=doublecircle]",
        "ghost [color=white]; ghost -> q0; q2 [shape=doublecircle]",
        "start -> q0 [label=start]; q2 -> end",
        "dot [shape=point]; dot -> q0 [label=reset]; q2 [peripheries=2]",
    ] {
        assert_expected(&dot(more));
    }
    assert_expected(&states("Start --> q0\nq2 --> [*]"));
}

#[test]
fn a_state_that_is_named_like_the_others_is_no_pointer() {
    assert_eq!(part(&dot("q3 -> q0; q2 [shape=doublecircle]"), "start"), r#""q3""#);
}

#[test]
fn a_word_on_the_first_or_last_arrow_is_a_remark_among_symbols_and_an_event_among_events() {
    for label in ["final", "Accept (ends in b)", "ε", "EOF"] {
        assert_expected(&states(&format!(
            "[*] --> q0 : reset\nq2 --> [*] : {label}\nq1 --> [*] : reject"
        )));
    }
    let events = "stateDiagram\n[*] --> a : reset\na --> b : send\nb --> [*] : finish\n";
    assert_eq!(part(events, "alphabet"), r#"["finish","reset","send"]"#);
}

#[test]
fn words_in_and_beside_states_give_the_marks_that_are_not_drawn() {
    for more in [
        "q2 : Accepting state: ends in b\nq1 : not accepting",
        "note right of q2 : final\nnote left of q1 : final: no",
        "note right of q2\nSeen ab.\nAccept state\nend note",
        "state \"q2 (aceptación)\" as q2\nq1 : last: a",
        "q2 : q2*",
        "q2((q2))",
    ] {
        let text = states(&format!("[*] --> q0\n{more}"));
        assert_expected(&text);
        assert_contains(
            &pipe(text, &["convert", "--to", "list", "--strict"]).error(),
            "taken to accept",
        );
    }
    assert_expected(&states("[*] --> q0\nq2 --> [*]\nq1 : final"));
    assert_expected(&flowchart("go[Start] --> q0\nq2((q2))"));
    assert_expected(&dot(r#"q0 [label="->q0"]; q2 [label="q2\n(accept)"]"#));
}

#[test]
fn an_output_in_every_state_makes_a_moore_machine() {
    for text in [
        states("[*] --> q0\nstate \"q0 / 0\" as q0\nq1 : z = 0\nnote right of q2 : Output: 1"),
        dot(r#"q0 [label="q0\nout=0"]; q1 [label="q1/0"]; q2 [label="q2\nout=1"]"#),
    ] {
        assert_eq!(part(&text, "outputs"), r#"{"q0":"0","q1":"0","q2":"1"}"#, "{text}");
    }
    let some = states("[*] --> q0\nq2 : output: 1");
    assert_contains(&pipe(some, &["info"]).error(), "marked as accepting");
}

#[test]
fn two_subgraphs_may_be_two_automata_and_are_refused() {
    let text = flowchart("subgraph One\nq0\nend\nsubgraph Two\nq2(((q2)))\nend");
    assert_contains(&pipe(text, &["info"]).error(), "nested parts");
}

#[test]
fn plantuml_needs_no_first_line_and_empty_braces_nest_nothing() {
    let text = states("[*] -> q0\nstate q2 {\n}\nq2 -> [*]");
    assert_expected(&text.replace("stateDiagram-v2", "hide empty description"));
}

#[test]
fn labels_may_be_tex_or_lists_of_words_and_signs() {
    let alphabet = |label: &str| {
        part(&format!("stateDiagram\n[*] --> p\np --> p : {label}\np --> [*]\n"), "alphabet")
    };
    assert_eq!(alphabet("$$a, \\text{b}$$"), r#"["a","b"]"#);
    assert_eq!(alphabet("plus or minus"), r#"["minus","plus"]"#);
    assert_eq!(alphabet("+ * /"), r#"["*","+","/"]"#);
}

#[test]
fn the_first_of_a_series_of_names_starts_if_nothing_else_tells() {
    let cycle = |[one, other]: [&str; 2]| {
        format!(
            "digraph {{ {other} [shape=doublecircle]; {other} -> {one} [label=a]; {one} -> {other} [label=a] }}"
        )
    };
    for names in [["A", "B"], ["q1", "q2"], ["z0", "z1"]] {
        assert_eq!(part(&cycle(names), "start"), format!("{:?}", names[0]));
    }
    for names in [["B", "C"], ["q2", "q3"], ["p1", "q2"]] {
        assert_contains(&pipe(cycle(names), &["info"]).error(), "no start state");
    }
}

#[test]
fn a_class_that_the_first_release_broke_at_its_comma_is_joined() {
    let chart = "flowchart LR\n    n0(((\"p\")))\n    start0[\" \"]:::hidden --> n0\n    \
        n0 -->|\"#91;+,<br>/0-9#93;,<br>x\"| n0\n";
    pipe(chart, &["run", "-", "+,/7x"]).yes();
}
