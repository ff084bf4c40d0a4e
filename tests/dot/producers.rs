//! Conventions of the producers that the corpus does not show.

use serde_json::json;

use super::common::{Folder, dfamin, fixture, info};
use super::*;

#[test]
fn each_corpus_file_is_known_by_its_producer() {
    for (folder, dialect) in [
        ("aalpy", "aalpy"),
        ("automata-lib", "automata-lib"),
        ("brics", "brics"),
        ("fado", "fado"),
        ("foma", "foma"),
        ("jflex", "jflex"),
        ("openfst", "openfst"),
        ("pyformlang", "pyformlang"),
        ("pysimpleautomata", "pysimpleautomata"),
        ("pythomata", "pysimpleautomata"),
        ("written-dot", "generic"),
        ("written-learnlib", "learnlib"),
    ] {
        let entries = std::fs::read_dir(fixture(&format!("corpus/{folder}"))).unwrap();
        let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| path.extension().unwrap() == "dot");
        assert!(!paths.is_empty(), "{folder}");
        for path in paths {
            let read = json(&dfamin(&["info", "--json", path.to_str().unwrap()]).yes());
            assert_eq!(read["dialect"], dialect, "{path:?}");
        }
    }
}

fn openfst(last_state: &str, labels: [&str; 2]) -> String {
    format!(
        "digraph FST {{\norientation = Portrait;\n0 [style = bold]\n0 -> 1 [label = \"{}\"];\n\
         1 -> 2 [label = \"{}\"];\n2 [label = \"{last_state}\", shape = doublecircle]\n}}",
        labels[0], labels[1]
    )
}

#[test]
fn openfst_weights_are_read() {
    let dot = openfst("2/3", ["a/1.5", "//-2.5e-01"]);
    assert_eq!(run(&dot, &["a", "/"])["weight"], 4.25);
    assert_language_with(&dot, "a/", &["--language-only"]);
    assert_language(&openfst("2/0", ["a/0", "//0"]), "a/");
    assert_language(&openfst("2", ["a/Infinity", "b"]), "[a&&b]");
    assert_refused(&openfst("2/1,2", ["a", "b"]), &["not one number", "--language-only"]);
    assert_contains(&convert(&openfst("2", ["a/0.33333", "b"]), &[]).stderr, "rounds");
}

fn hfst(last_state: &str, labels: [&str; 2]) -> String {
    format!(
        "digraph \"x\" {{\ncharset = UTF8;\nnode [style=filled]\nq0\nq0 -> q1 [label=\"{} \"];\n\
         q1 -> q2 [label=\"{} \"];\nq2 [shape=doublecircle,label=\"{last_state}\"]\n}}",
        labels[0], labels[1]
    )
}

#[test]
fn hfst_epsilon_lists_and_weights() {
    assert_language(&hfst("q2", ["00, 0, ,", ":, ?"]), "[0,]?[:?]");
    assert_eq!(run(&hfst("q2/\\n2.50", ["a/1.00, b", "c"]), &["a", "c"])["weight"], 3.5);
    assert_refused(&hfst("q2", [&"a, ".repeat(21), "b"]), &["cuts off"]);
}

#[test]
fn foma_and_hfst_drawings_mean_what_their_text_means() {
    let folder = Folder::new();
    let (unknown, identity) = ("@_UNKNOWN_SYMBOL_@", "@_IDENTITY_SYMBOL_@");
    let text = format!(
        "0\t1\t{unknown}\ta\n0\t1\t{identity}\t{identity}\n1\t2\ta\t@0@\n1\t2\t{unknown}\t{unknown}\n2\n"
    );
    let text = folder.write("text.att", text);
    let foma = r#"digraph A { node [style=filled] 0 1 node [shape=doublecircle] 2
        0 -> 1 [label="<?:a> @ "] 1 -> 2 [label="<a:0> <?:?> "] }"#;
    for drawing in [foma, &hfst("q2", ["?1:a, ??", "a:00, ?1:?2"])] {
        pipe(drawing, &["equiv", "-", &text]).yes();
    }
    pipe(foma.replace("<?:?>", "@"), &["equiv", "-", &text]).no();
}

#[test]
fn fado_draws_transducers_with_slashes() {
    let dot = r#"digraph finite_state_machine { size="20,20"; dummy0 [shape=point]; dummy0 -> 0
        1 [shape=doublecircle]; 0 -> 1 [label="a/b, b/&epsilon;, c/c"] }"#;
    assert_eq!(as_json(dot)["alphabet"], json!(["a:b", "b:ε", "c"]));
}

#[test]
fn lucene_reads_code_points() {
    let dot = r#"digraph Automaton { initial [shape=plaintext,label=""]; initial -> 0
        1 [shape=doublecircle]; 0 -> 1 [label="\\U00000020-\\U0010ffff"]; 1 -> 1 [label="*"] }"#;
    assert_language(dot, r"[ -\u{10ffff}]\**");
}

#[test]
fn pytransitions_outlines_the_current_state() {
    let dot = r#"digraph { graph [directed=true "strict"=false]
        a [fillcolor=darksalmon peripheries=2]; a -> b [label="go | run"]; b -> a [label=x] }"#;
    assert_refused(dot, &["current state", "--accept"]);
    let flags = ["--accept", "b", "--start", "a", "--strict"];
    assert_eq!(json(&convert(dot, &flags).yes())["alphabet"], json!(["go", "run", "x"]));
}

#[test]
fn learned_symbols_with_brackets_are_no_stack_operations() {
    let dot = r#"digraph g { __start0 [shape=none]; __start0 -> p;
        p -> p [label="SYN(V,V) / ACK(V,V)"]; p -> p [label="a / push(1)"] }"#;
    assert_eq!(outputs(dot, &["SYN(V,V)", "a"]), json!(["ACK(V,V)", "push(1)"]));
}

#[test]
fn openfst_zero_and_pairs() {
    assert_guessed(&openfst("2", ["0", "1"]), "1", "--zero symbol");
    assert_language_with(&openfst("2", ["0", "1"]), "01", &["--zero", "symbol"]);
    assert_eq!(as_json(&openfst("2", ["0:<eps>", "1:x"]))["alphabet"], json!(["0:ε", "1:x"]));
    assert_language(&openfst("2", ["0:0", ":::"]), "0:");
    assert_eq!(as_json(&openfst("2", ["a:<eps>", "b:b"]))["alphabet"], json!(["a:ε", "b"]));
    assert_refused(&openfst("2", ["a:b:c", "b:b"]), &["unclear"]);
}

#[test]
fn foma_pairs_and_wrapped_lines() {
    let dot = r#"digraph A { node [style=filled] 0 node [shape=doublecircle] 1
        0 -> 1 [label="<a:0> < :b>\n<c: > \\n<\"0\":\"?\"> < 0 "] }"#;
    assert_eq!(as_json(dot)["alphabet"], json!([" :b", "0:?", "<", "\\\\", "a:ε", "c: "]));
}

#[test]
fn brics_surrogates_are_refused() {
    let dot = r#"digraph Automaton { node [label=""]; initial [shape=plaintext]; initial -> 0
        1 [shape=doublecircle]; 0 -> 1 [label="\ud83d"] }"#;
    assert_refused(dot, &["surrogate"]);
    assert_guessed(&dot.replace("\\ud83d", "a-\\uffff"), r"[a-\uffff]", "UTF-16");
}

#[test]
fn a_comma_in_a_learnlib_symbol_is_announced() {
    let dot = "digraph g { __start0 [shape=none]; __start0 -> p; p -> f [label=\"0,1\"]; f [shape=doublecircle] }";
    assert_eq!(as_json(dot)["alphabet"], json!(["0,1"]));
    assert_contains(&convert(dot, &[]).stderr, "--dialect generic");
    assert_language_with(dot, "0|1", &["--dialect", "generic"]);
    assert_eq!(info(&dot.replace("digraph g", "digraph mine"))["symbols"], 2);
}

#[test]
fn only_producers_known_for_it_are_read_by_line() {
    assert_refused(&graph("p -> f [label=\"\\\"]"), &["3:15", "backslash"]);
    assert_contains(&convert(&with_label("a"), &["--dialect", "nonesuch"]).error(), "pyformlang");
}
