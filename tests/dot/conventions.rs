//! Drawings made by hand.

use serde_json::json;

use super::*;

fn marked(start: &str) -> String {
    format!("digraph {{ f [peripheries=2]; {start}; p -> f [label=a]; f -> p [label=b] }}")
}

#[test]
fn every_usual_start_marker_is_no_state() {
    for start in [
        "x [shape=point]; x -> p",
        "x [style=invis]; x -> p",
        "x [shape=plaintext]; x -> p [label=Start]",
        "x [label=\"\"]; x -> p",
        "\"\" [shape=none]; \"\" -> p",
        "start -> p",
        "p [root=true]",
    ] {
        assert_language(&marked(start), "a(ba)*");
        assert_eq!(as_json(&marked(start))["states"], json!(["f", "p"]), "{start}");
    }
    assert_guessed(&marked("p [style=bold]"), "a(ba)*", "--start");
    assert_refused(&marked("p [color=green]"), &["--start"]);
}

#[test]
fn a_name_like_q0_is_overruled_only_where_the_shape_is_clear() {
    assert_guessed("digraph { 0 [peripheries=2]; 2 -> 1 -> 0 [label=a] }", "aa", "--start");
    let cycle = "q0 [peripheries=2]; q0 -> q0 [label=a]";
    assert_guessed(&format!("digraph {{ {cycle}; q9 -> q0 [label=ε] }}"), "a*", "\"q9\"");
    assert_refused(&format!("digraph {{ {cycle}; q9 -> q0 [label=b] }}"), &["--start"]);
}

#[test]
fn states_are_not_taken_for_markers() {
    let dot = "digraph { node [shape=plaintext]; a -> b [label=start]; b [peripheries=2] }";
    assert_eq!(as_json(dot)["alphabet"], json!(["start"]));
    assert_eq!(as_json(&graph("p -> f [label=a]; start -> f"))["start"], "p");
}

#[test]
fn what_is_drawn_differently_is_read_as_drawn_and_announced() {
    assert_guessed(&graph("f -> p [label=a, dir=back]"), "a", "dir=back");
    assert_guessed(&graph("p -> f [label=a]; f -> p [style=invis]"), "a", "invisible");
    assert_guessed(&graph("p -> q [label=a]; x [shape=point]; q -> x"), "a", "--accept");
    assert_guessed(&graph("p -> f [label=a]; f [label=\"f\\nID\"]"), "a", "may merge");
    let tokens = "p -> {f g} [label=a]; f [label=ID]; g [label=INT, peripheries=2]";
    assert_guessed(&graph(tokens), "a", "may merge");
    assert_refused(&graph("p -> f [label=a, dir=both]"), &["3:15", "direction"]);
}

#[test]
fn attributes_may_mark_states() {
    assert_language("digraph { p [initial=true]; f [accepting=true]; p -> f [label=a] }", "a");
}

#[test]
fn marks_that_contradict_each_other_are_guesses_that_options_settle() {
    for (statements, pattern, option) in [
        ("f [accepting=false]", "a", ["--accept", "f"]),
        ("p [shape=doublecircle]; p [shape=circle]", "a", ["--accept", "f"]),
        ("node [shape=doublecircle]; p", "a", ["--accept", "f"]),
        ("f [root=true]", "a", ["--start", "p"]),
        ("p [initial=false]", "a", ["--start", "p"]),
        ("f [initial=true]", "a?", ["--start", "p"]),
    ] {
        let dot = graph(&format!("p -> f [label=a]; {statements}"));
        assert_guessed(&dot, pattern, option[0]);
        assert_contains(&convert(&dot, &["--strict"]).error(), option[0]);
        assert_eq!(assert_language_with(&dot, "a", &option), "", "{statements}");
    }
    let outlined_start = "digraph { p [peripheries=2]; p -> q [label=a] }";
    assert_guessed(outlined_start, "", "may mark the start");
}

#[test]
fn a_star_is_every_state_without_an_edge_of_its_own() {
    let dot = graph(r#"p -> f [label=a]; f -> f [label=r]; "*" -> p [label="r, x"]"#);
    assert_guessed(&dot, "([rx]|ar*x)*ar*", "every state");
}

#[test]
fn a_title_may_name_another_sort_of_machine() {
    for title in ["\"[Büchi]\"", "<Inf(<font>0</font>)>", "\"a generalized Buchi automaton\""] {
        let dot = graph(&format!("label={title}; p -> f [label=a]"));
        assert_refused(&dot, &["Büchi", "--dialect literal"]);
        assert_language_with(&dot, "a", &["--dialect", "literal"]);
    }
    for title in ["parity", "PDA", "Rabin-Scott", "DFA for Turing's example"] {
        assert_language(&graph(&format!("label=\"{title}\"; p -> f [label=a]")), "a");
    }
}

#[test]
fn html_labels_may_stack_inputs_above_an_output() {
    let dot = "digraph g { __start0 [shape=none]; __start0 -> p; p -> p [label=<a | b<br/>x>] }";
    assert_eq!(outputs(dot, &["a", "b"]), json!(["x", "x"]));
    let table = "<<table><tr><td>a</td><td>/</td><td>y</td></tr></table>>";
    assert_eq!(outputs(&dot.replace("<a | b<br/>x>", table), &["a"]), json!(["y"]));
}

#[test]
fn a_line_break_in_a_class_is_the_character() {
    assert_guessed(&with_label(r#""[^\n]""#), ".", "range");
    assert_guessed(&with_label(r#""\n""#), r"\n", "escapes");
}

#[test]
fn no_accepting_state_is_refused() {
    let dot = "digraph { start -> a; a -> b [label=x]; b [color=red] }";
    assert_refused(dot, &["--accept"]);
    assert_language_with(dot, "x", &["--accept", "b"]);
}

#[test]
fn lists_of_symbols() {
    for (label, pattern) in [
        (r#""a,b""#, "a|b"),
        (r#"" a , b ""#, "a|b"),
        (r#""a,\nb\lc""#, "a|b|c"),
        (r#"",""#, ","),
        (r#"" ""#, " "),
        (r#""(,),,""#, "[(),]"),
        (r#""\\""#, r"\\"),
        (r#""&epsilon;, &lt;""#, "<?"),
        ("<a<br/>b>", "a|b"),
    ] {
        assert_language(&with_label(label), pattern);
    }
    assert_eq!(
        as_json(&with_label(r#""f(1,2), (, go""#))["alphabet"],
        json!(["(", "f(1,2)", "go"])
    );
    assert_refused(&with_label(r#""a,,b""#), &["empty place", "--dialect literal"]);
}

#[test]
fn guesses_about_symbols_are_announced_and_can_be_turned_off() {
    assert_guessed(&with_label("\"a-c, 0..2\""), "[a-c0-2]", "range");
    assert_guessed(&with_label("\"[^a]\""), "[^a]", "range");
    assert_guessed(&with_label("λ"), "", "epsilon");
    assert_guessed(&graph("p -> f"), "", "without a label");
    assert_guessed(&with_label("\"a|b\""), "a|b", "a list");

    let dot = graph("p -> p [label=a]; p -> f [label=else]");
    pipe(&dot, &["run", "-", "az"]).yes();
    pipe(&dot, &["run", "-", "a"]).no();

    let literal = convert(&with_label("\"a-c, λ\""), &["--dialect", "literal"]).yes();
    assert_eq!(json(&literal)["alphabet"], json!(["a-c, λ"]));
}

#[test]
fn slashes_without_accepting_states_make_a_mealy_machine() {
    let dot =
        r#"digraph { start -> p; p -> p [label="a/x, b / y"]; p -> p [label="c,d/x,y\ne/n/a"] }"#;
    assert_contains(&convert(dot, &[]).stderr, "Mealy");
    assert_eq!(outputs(dot, &["a", "b", "c", "d", "e"]), json!(["x", "y", "x,y", "x,y", "n/a"]));
    assert_eq!(outputs(&dot.replace("b / y", "any/y"), &["a", "z"]), json!(["x", "y"]));
    assert_refused(&dot.replace("a/x, b / y", "a"), &["Mealy", "not input/output"]);
    assert_refused(&dot.replace("a/x, b / y", "a/x, z, b/y"), &["unclear", "\"z\""]);
}

#[test]
fn slashes_beside_accepting_states_are_refused_until_the_user_decides() {
    let dot = with_label("\"a/0.5\"");
    assert_refused(&dot, &["--language-only", "--dialect literal"]);
    assert_language_with(&dot, "a", &["--language-only"]);
    assert_language(&with_label("\"*,/\""), "[*/]");
}

#[test]
fn outputs_in_states_make_a_moore_machine() {
    for states in [
        r#"node [shape=record]; p [label="{ p | off }"]; q [label="q|on"]"#,
        r#"p [label="p/off"]; q [label="q / on"]"#,
    ] {
        let dot = format!("digraph {{ start; {states}; start -> p; p -> q [label=a] }}");
        assert_eq!(outputs(&dot, &["a"]), json!(["off", "on"]));
    }
}
