//! Conventions of the producers that the corpus does not show.

use serde_json::json;

use super::common::{dfamin, fixture, info};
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

#[test]
fn jflex_warns_that_tokens_may_merge() {
    let run = dfamin(&["minimize", &fixture("corpus/jflex/tokens_dfa-min.dot")]).exits(0);
    assert_contains(&run.stderr, "different tokens may merge");
}

fn ragel(edges: &str) -> String {
    format!(
        "digraph m {{\nnode [shape=point]; ENTRY; eof_2; node [shape=circle]; err_1 [label=\"\"];\n\
         2 [shape=doublecircle];\n{edges}\nENTRY -> 1 [label=\"IN\"];\n}}"
    )
}

#[test]
fn ragel_keys() {
    assert_language(
        &ragel(r#"1 -> 2 [label="'\\a'..'\\r', SP, ',', '/', '\\', 945"]"#),
        r"[\a-\r ,/\\α]",
    );
    assert_guessed(&ragel(r#"1 -> 2 [label="-2..1"]"#), r"[\x00\x01þÿ]", "bytes");
    assert_refused(&ragel(r#"1 -> 2 [label="-300..1"]"#), &["4:16", "neither bytes"]);
}

#[test]
fn ragel_actions_and_conditions_need_language_only() {
    for (edges, word) in [
        (r#"1 -> 2 [label="'a'(c, !d), 'b'"]"#, "condition"),
        (r#"1 -> 2 [label="'a'..'b'"]; 2 -> eof_2 [label="EOF / done"]"#, "action"),
    ] {
        assert_refused(&ragel(edges), &[word, "--language-only"]);
        assert_language_with(&ragel(edges), "a|b", &["--language-only"]);
    }
}

#[test]
fn ragel_default_edges_leave_out_what_leads_to_an_error() {
    let dot = ragel(r#"1 -> err_1 [label="'q' / fail"]; 1 -> 2 [label="DEF"]"#);
    pipe(&dot, &["run", "-", "--language-only", "p"]).yes();
    pipe(&dot, &["run", "-", "--language-only", "q"]).no();
}

fn openfst(last_state: &str, labels: [&str; 2]) -> String {
    format!(
        "digraph FST {{\norientation = Portrait;\n0 [style = bold]\n0 -> 1 [label = \"{}\"];\n\
         1 -> 2 [label = \"{}\"];\n2 [label = \"{last_state}\", shape = doublecircle]\n}}",
        labels[0], labels[1]
    )
}

#[test]
fn openfst_weights_need_language_only_unless_they_are_neutral() {
    for dot in [openfst("2", ["a/1.5", "/"]), openfst("2/3", ["a", "/"])] {
        assert_refused(&dot, &["weight", "--language-only"]);
        assert_language_with(&dot, "a/", &["--language-only"]);
    }
    assert_language(&openfst("2/0", ["a/0", "//0"]), "a/");
}

#[test]
fn openfst_zero_and_pairs() {
    assert_guessed(&openfst("2", ["0", "1"]), "1", "--zero symbol");
    assert_language_with(&openfst("2", ["0", "1"]), "01", &["--zero", "symbol"]);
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
