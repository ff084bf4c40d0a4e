//! The DOT language itself.

use serde_json::json;

use super::common::info;
use super::*;

#[test]
fn defaults_reach_only_nodes_first_mentioned_in_their_scope() {
    let dot = graph("a; { node [shape=doublecircle]; a; b } c; p -> {a b c} [label=x]");
    assert_eq!(as_json(&dot)["accepting"], json!(["f", "b"]));
}

#[test]
fn a_named_subgraph_keeps_its_nodes_and_defaults() {
    let dot = graph(
        "subgraph z { node [peripheries=2]; a } b; subgraph z { c } p -> subgraph z {} [label=x]",
    );
    let read = as_json(&dot);
    assert_eq!(read["accepting"], json!(["f", "a", "c"]));
    assert_eq!(read["transitions"]["p"]["x"], json!(["a", "c"]));
}

#[test]
fn chains_lists_ports_and_edge_defaults() {
    assert_language(&graph("edge [label=a]; p:e -> q:x:w -> f; p, q -> f [label=b]"), "aa|b|ab");
    assert_language(&graph("p -> { edge [label=b]; q -> r } -> f [label=a]"), "ab?a");
}

#[test]
fn comments_keywords_and_strings() {
    let dot = "# 1 \"x\"\n/* { */ STRICT DiGraph \"a b\" { // }\n NODE [shape=point]; \"\"; \
        Node [shape=\"double\" + \"circle\"][color=red;] \"\" -> -1.5; -1.5 -> \"no\\\r\nde\" [label=<<b>a</b>>]; \
        \"node\" -> é [xlabel=\"\\\"\"] }";
    assert_language(dot, "(a\"?)?");
    assert_eq!(as_json(dot)["states"], json!(["-1.5", "node", "é"]));
}

#[test]
fn no_break_spaces_are_spaces() {
    assert_language(&graph("\u{a0}p\u{a0}->\u{a0}f [label=a]"), "a");
}

#[test]
fn syntax_errors_have_a_place_and_a_fix() {
    for (statements, parts) in [
        ("p -> [label=a]", ["3:6", "name of a node"]),
        ("p -- f", ["3:3", "->"]),
        ("p -> f [label=a,b]", ["3:18", "quote a value"]),
        ("p -> f [label=5c]", ["3:15", "double quotes"]),
        ("p -> f [label=“a”]", ["3:15", "curly"]),
        ("p -> f [label=\"a]\nf -> p [label=\"b\"]", ["3:15", "closing quote"]),
        ("p -> node", ["3:6", "keyword"]),
        ("/* p", ["3:1", "*/"]),
        ("{ p", ["4:2", "ends inside"]),
        ("} p", ["3:3", "too many"]),
    ] {
        assert_refused(&graph(statements), &parts);
    }
    assert_refused("graph { a -- b }", &["1:1", "undirected"]);
}

#[test]
fn parallel_edges_of_a_strict_graph_are_refused() {
    let dot = format!("strict {}", graph("p -> f [label=a]; p -> f [label=b]"));
    assert_refused(&dot, &["strict", "\"p\" to \"f\""]);
}

#[test]
fn parallel_edges_with_one_key_are_refused() {
    assert_refused(&graph("p -> f [key=k, label=a]; p -> f [key=k, label=b]"), &["one key"]);
    assert_language(&graph("p -> f [key=0, label=a]; p -> f [key=1, label=b]"), "a|b");
    assert_language(&graph("edge [key=0]; p -> f [label=a]; p -> f [label=b]"), "a|b");
}

#[test]
fn other_text_stands_in_only_for_a_missing_label() {
    for edge in ["xlabel=a", "symbol=a", "xlabel=a, label=\"\"", "label=a, xlabel=a"] {
        assert_language(&graph(&format!("p -> f [{edge}]")), "a");
    }
    for statements in [
        "edge [label=a]; p -> f [xlabel=note]",
        "edge [xlabel=note]; p -> f [label=a]",
        "p -> f [headlabel=note, label=a]",
        "p -> f [label=a, output=x]",
    ] {
        assert_guessed(&graph(statements), "a", "\"a\" alone");
    }
}

#[test]
fn a_file_may_hold_several_graphs() {
    let two = format!("{}\n--\n{}", with_label("a"), with_label("b"));
    assert_language_with(&two, "a", &["--machine", "1"]);
    assert_language_with(&two, "b", &["--machine", "2"]);
    assert_contains(&convert(&two, &["--machine", "3"]).error(), "2 machines");
    let minimal = pipe(&two, &["minimize"]).yes();
    assert_language_with(&minimal, "b", &["--machine", "2"]);
    // Only the chosen graph has to be an automaton.
    assert_language_with(&format!("digraph {{ legend }} {two}"), "a", &["--machine", "2"]);
}

#[test]
fn nesting_is_limited_and_never_overflows_the_stack() {
    let depth = 200_000;
    let dot = graph(&format!("p -> {}f{} [label=a]", "{".repeat(depth), "}".repeat(depth)));
    assert_refused(&dot, &["--max-depth"]);
    assert_language_with(&dot, "a", &["--max-depth", "200000"]);
}

#[test]
fn a_huge_product_is_refused_before_it_is_made() {
    let nodes: String = (0..30_000).map(|node| format!("{node} ")).collect();
    assert_refused(&graph(&format!("{{{nodes}}} -> {{{nodes}}} [label=a]")), &["--max-memory"]);
}

#[test]
fn a_large_file_is_read_whole_and_its_errors_keep_their_line() {
    let count = 20_000;
    let mut lines: Vec<_> =
        (0..count).map(|at| format!("q{at} -> q{} [label=\"{}\"];", at + 1, at % 7)).collect();
    lines.insert(count - 100, "/*\nq1 -> q1 [label=\"x\"];\n*/".into());
    let read = info(&graph(&lines.join("\n")));
    assert_eq!((&read["states"], &read["transitions"]), (&json!(count + 3), &json!(count)));
    lines[15_000] = "q1 -> ;".into();
    assert_refused(&graph(&lines.join("\n")), &["15003:7"]);
}
