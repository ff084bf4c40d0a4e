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
        ("} digraph {", ["3:3", "file of its own"]),
    ] {
        assert_refused(&graph(statements), &parts);
    }
    assert_refused("graph { a -- b }", &["1:1", "directed"]);
}

#[test]
fn parallel_edges_of_a_strict_graph_are_refused() {
    let dot = format!("strict {}", graph("p -> f [label=a]; p -> f [label=b]"));
    assert_refused(&dot, &["strict", "\"p\" to \"f\""]);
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
