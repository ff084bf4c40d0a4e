//! Every file of `fixtures/corpus` against its recorded answers, through the real binary.

mod common;

use std::collections::BTreeMap;

use common::{Folder, assert_contains, dfamin, fixture, json, pipe};
use serde_json::Value;

/// Files that are not plain automata, by the start of their path, and what the refusal must name.
const REFUSED: [(&str, &str); 3] =
    [("re2c/any_byte.dot", "re2c"), ("mona/", "MONA"), ("ltlf2dfa/", "formula")];

/// The answers for these hold once their actions or weights are discarded.
const LANGUAGE_ONLY: [&str; 2] =
    ["ragel/pair_actions.dot", "openfst/weighted_acceptor_numeric.txt"];

type Row = BTreeMap<String, String>;

fn table(name: &str) -> Vec<Row> {
    let text = std::fs::read_to_string(source(name)).unwrap();
    let mut lines = text.lines().map(|line| line.split('\t').map(String::from));
    let header = lines.next().unwrap();
    let rows: Vec<Row> = lines.map(|cells| header.clone().zip(cells).collect()).collect();
    assert!(!rows.is_empty(), "{name} has no rows");
    rows
}

fn source(file: &str) -> String {
    fixture(&format!("corpus/{file}"))
}

fn refusal(row: &Row) -> Option<&'static str> {
    REFUSED.iter().find(|(start, _)| row["file"].starts_with(start)).map(|(_, word)| *word)
}

fn readable(name: &str) -> impl Iterator<Item = Row> {
    table(name).into_iter().filter(|row| refusal(row).is_none())
}

/// Runs a command on a corpus file, with the flag that the file needs.
fn on(row: &Row, command: &str, args: &[&str]) -> String {
    let path = source(&row["file"]);
    let flag = LANGUAGE_ONLY.contains(&&*row["file"]).then_some("--language-only");
    let run = dfamin(&[&[command, &path], args, flag.as_slice()].concat());
    assert_eq!(run.code, Some(0), "{command} {path}: {}{}", run.stdout, run.stderr);
    run.stdout
}

/// Minimizes the file into the folder, and returns the result's path.
fn minimize(row: &Row, folder: &Folder) -> String {
    let minimal = folder.path(&format!("{}.json", row["file"].replace('/', "-")));
    on(row, "minimize", &["--partial", "-o", &minimal]);
    minimal
}

fn run(automaton: &str, words: &[Value]) -> Vec<Value> {
    let lines: String = words.iter().map(|word| format!("{word}\n")).collect();
    let run = pipe(lines, &["run", automaton, "--json-words", "--json"]);
    let results: Vec<_> = run.stdout.lines().map(json).collect();
    assert_eq!(results.len(), words.len(), "{automaton}: {}", run.stderr);
    results
}

#[test]
fn each_file_has_its_recorded_states() {
    // A JFLAP transition on a string needs states between its characters.
    for row in readable("expected.tsv").filter(|row| !row["file"].ends_with(".jff")) {
        let states = json(&on(&row, "info", &["--json"]))["states"].to_string();
        assert_eq!(states, row["states_in_file"], "{}", row["file"]);
    }
}

#[test]
fn each_file_minimizes_to_its_recorded_size_and_words() {
    let folder = Folder::new();
    for row in readable("expected.tsv") {
        let (file, minimal) = (&row["file"], minimize(&row, &folder));
        let states = json(&dfamin(&["info", "--json", &minimal]).yes())["states"].to_string();
        assert_eq!(states, row["minimal_states"], "{file}");
        for (column, accepted) in [("accepts", true), ("rejects", false)] {
            // No words are recorded for a scanner, whose actions move the input back.
            if row[column] == "?" {
                continue;
            }
            for result in run(&minimal, json(&row[column]).as_array().unwrap()) {
                assert_eq!(result["accepted"], accepted, "{file}: {result}");
            }
        }
    }
}

#[test]
fn minimal_machines_give_the_recorded_outputs() {
    let folder = Folder::new();
    for row in readable("outputs.tsv") {
        let results = run(&minimize(&row, &folder), &[json(&row["word"])]);
        assert_eq!(results[0]["outputs"], json(&row["outputs"]), "{row:?}");
    }
}

#[test]
fn each_file_equals_the_drawing_of_its_minimal_form() {
    let folder = Folder::new();
    let drawing = folder.path("minimal.dot");
    for row in readable("expected.tsv") {
        dfamin(&["convert", &minimize(&row, &folder), "-o", &drawing]).yes();
        on(&row, "equiv", &[&drawing]);
    }
}

#[test]
fn files_of_one_language_are_equivalent() {
    let folder = Folder::new();
    let mut firsts = BTreeMap::new();
    for row in readable("same_language.tsv") {
        let minimal = minimize(&row, &folder);
        let first = firsts.entry(row["group"].clone()).or_insert(minimal.clone());
        dfamin(&["equiv", first, &minimal]).yes();
    }
}

#[test]
fn what_is_no_plain_automaton_is_refused_by_name() {
    for row in table("expected.tsv") {
        if let Some(word) = refusal(&row) {
            // On standard input, so that the file's path cannot supply the word.
            assert_contains(
                &pipe(std::fs::read(source(&row["file"])).unwrap(), &["minimize"]).error(),
                word,
            );
        }
    }
}
