use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use crate::common::{Folder, TEXTBOOK, assert_contains, dfamin, fixture, json, pipe};
use crate::with_markup;

const METHODS: [&str; 4] = ["moore", "hopcroft", "table", "brzozowski"];

fn trace(file: &str, method: &str) -> Value {
    json(&dfamin(&["trace", file, "--algorithm", method, "--json"]).yes())
}

#[test]
fn moore_splits_the_textbook_dfa_as_the_textbook_does() {
    let text = dfamin(&["trace", TEXTBOOK]).yes();
    let partitions: Vec<_> = text.lines().filter_map(|l| l.strip_prefix("  Partition: ")).collect();
    assert_eq!(
        partitions,
        [
            "{s2 s7} {s0 s1 s3 s4 s5 s6}",
            "{s2 s7} {s0 s3 s4 s5} {s1 s6}",
            "{s2 s7} {s0 s4 s5} {s1 s6} {s3}",
            "{s2 s7} {s0 s4 s5} {s1} {s3} {s6}",
        ]
    );
    assert_contains(&text, "group  state  a   b\n    G1     s2     G2  G2\n");
    assert_contains(&text, "G2 splits on b:\n    {s0 s3 s4 s5} stays G2: b leads to G2\n");
    let steps = &trace(TEXTBOOK, "moore")["steps"];
    assert_eq!(steps[0]["partition"], json!([["s2", "s7"], ["s0", "s1", "s3", "s4", "s5", "s6"]]));
    assert_eq!([1, 2, 3].map(|round| &steps[round]["splits"][0]["symbols"][0]), ["b", "a", "a"]);
}

#[test]
fn each_algorithm_speaks_in_its_own_terms() {
    let first = &trace(TEXTBOOK, "hopcroft")["steps"][1];
    assert_eq!(first["splitter"], json!(["s2", "s7"]));
    assert_eq!(first["symbol"], "b");
    assert_eq!(first["preimage"], json!(["s1", "s6"]));
    assert_eq!(first["work_list"], json!([2]));

    let marks = &trace(TEXTBOOK, "table")["steps"][3]["marks"];
    assert_eq!(*marks, json!([{"pair": ["s1", "s6"], "symbol": "a", "word": ["a", "a", "b"]}]));

    let steps = &trace(TEXTBOOK, "brzozowski")["steps"];
    let operations = [1, 2, 3, 4].map(|step| &steps[step]["operation"]);
    assert_eq!(operations, ["reverse", "determinize", "reverse", "determinize"]);
}

#[test]
fn the_last_partition_of_every_trace_is_what_minimize_merges() {
    let pitfalls = std::fs::read_dir(fixture("pitfalls")).unwrap().flatten();
    let mut files: Vec<_> = pitfalls.map(|file| file.path().to_str().unwrap().to_owned()).collect();
    files.retain(|file| file.ends_with(".json"));
    files.extend(
        ["lights_moore", "vending_mealy"].map(|it| fixture(&format!("corpus/aalpy/{it}.dot"))),
    );
    let folder = Folder::new();
    let mut merged_count = 0;
    for file in &files {
        // The map needs a DFA, and so that both speak of the same states, the trace gets it too.
        folder.dfamin(&["determinize", file, "-o", "dfa.json"]).yes();
        folder.dfamin(&["minimize", "--complete", "dfa.json", "--map", "map.json"]).yes();
        let map = json(&folder.read("map.json"));
        let mut blocks = BTreeMap::<_, BTreeSet<_>>::new();
        for (state, image) in map.as_object().unwrap() {
            blocks.entry(image.as_str()).or_default().insert(state.as_str());
        }
        let expected: BTreeSet<_> = blocks.into_values().collect();
        merged_count += expected.iter().filter(|block| block.len() > 1).count();
        for method in METHODS {
            let trace = trace(&folder.path("dfa.json"), method);
            let last = &trace["steps"].as_array().unwrap().last().unwrap()["partition"];
            let groups = last.as_array().unwrap().iter().map(|group| {
                let states =
                    group.as_array().unwrap().iter().filter(|&state| *state != trace["sink"]);
                states.map(|state| state.as_str().unwrap()).collect::<BTreeSet<_>>()
            });
            let found: BTreeSet<_> = groups.filter(|group| !group.is_empty()).collect();
            assert_eq!(found, expected, "{method} on {file}");
        }
    }
    assert!(merged_count > 5);
}

#[test]
fn whole_traces_stay_as_they_are() {
    let written = |method, format| {
        dfamin(&["trace", TEXTBOOK, "--algorithm", method, "--format", format]).yes()
    };
    for method in METHODS {
        insta::assert_snapshot!(method, written(method, "text"));
    }
    for format in ["markdown", "latex", "json"] {
        insta::assert_snapshot!(format, written("moore", format));
    }
}

#[test]
fn unreachable_states_come_first_and_a_missing_transition_shows_the_sink() {
    let table = "a b\n-> p q -\n* q q q\nlost p p\n";
    let trace = json(&pipe(table, &["trace", "--json"]).yes());
    assert_eq!((&trace["unreachable"], &trace["sink"]), (&json!(["lost"]), &json!("sink")));
    assert_eq!(trace["steps"][0]["partition"], json!([["q"], ["p", "sink"]]));
    assert_eq!(trace["minimal"]["states"], json!(["p", "q"]));
}

#[test]
fn names_stay_text_in_every_format() {
    for method in METHODS {
        let written = |format| {
            pipe(with_markup(), &["trace", "--algorithm", method, "--format", format]).yes()
        };
        let html = written("html");
        assert!(!html.contains("<img") && html.contains("&lt;img"));
        let (markdown, latex) = (written("markdown"), written("latex"));
        assert!(!markdown.contains("<img") && markdown.contains("onerror"));
        assert!(!latex.contains("$_") && latex.contains("onerror"));
    }
    let escape = "a\n-> *\"\\u{1b}[31m\" -\n";
    assert!(!pipe(escape, &["trace"]).yes().contains('\u{1b}'));
}

#[test]
fn the_extension_chooses_the_format_and_colour_is_only_for_terminals() {
    let folder = Folder::new();
    for (name, start) in
        [("t.html", "<!DOCTYPE"), ("t.tex", "\\documentclass"), ("t.md", "# "), ("t.json", "{")]
    {
        folder.dfamin(&["trace", TEXTBOOK, "-o", name]).yes();
        assert!(folder.read(name).starts_with(start), "{name}");
    }
    assert_contains(&folder.dfamin(&["trace", TEXTBOOK, "-o", "t.pdf"]).error(), "use .txt");
    assert!(dfamin(&["trace", TEXTBOOK, "--color", "always"]).yes().contains('\u{1b}'));
    assert!(!dfamin(&["trace", TEXTBOOK]).yes().contains('\u{1b}'));
}

#[test]
fn a_trace_too_large_to_read_is_refused() {
    for method in METHODS {
        let run = dfamin(&["trace", "regex:[ab]*a[ab]{14}", "--algorithm", method]);
        assert_contains(&run.error(), "--max-trace-cells");
    }
}

#[test]
fn explain_shows_both_paths_or_the_whole_group() {
    assert_eq!(
        dfamin(&["explain", TEXTBOOK, "s1", "s6"]).no(),
        "s1 and s6 differ: a shortest word that separates them is aab
    s1  -a->  s5  -a->  s1  -b->  s2  accepts
    s6  -a->  s3  -a->  s3  -b->  s3  rejects
"
    );
    assert_contains(&dfamin(&["explain", TEXTBOOK, "s0", "s4"]).yes(), "Their group: {s0 s4 s5}");
    assert_contains(&dfamin(&["explain", TEXTBOOK, "s0", "S4"]).error(), "did you mean \"s4\"?");
}
