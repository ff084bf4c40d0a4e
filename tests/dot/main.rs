//! Reading and writing DOT, through the real binary.

#[path = "../common/mod.rs"]
mod common;
mod conventions;
mod grammar;
mod producers;
mod scanners;
mod writing;

use common::{Run, assert_contains, json, pipe};
use serde_json::Value;

/// A graph that starts at `p` and accepts at `f`, with these statements.
fn graph(statements: &str) -> String {
    format!("digraph {{\ns [shape=point]; s -> p; f [shape=doublecircle];\n{statements}\n}}")
}

fn with_label(label: &str) -> String {
    graph(&format!("p -> f [label={label}]"))
}

fn convert(dot: &str, flags: &[&str]) -> Run {
    pipe(dot, &[&["convert", "--to", "json"], flags].concat())
}

#[track_caller]
fn as_json(dot: &str) -> Value {
    json(&convert(dot, &[]).yes())
}

/// Checks the language, and returns the notes.
#[track_caller]
fn assert_language_with(dot: &str, pattern: &str, flags: &[&str]) -> String {
    let read = convert(dot, flags).exits(0);
    pipe(read.stdout, &["equiv", "-", &format!("regex:{pattern}")]).yes();
    read.stderr
}

/// Checks the language, and that nothing had to be guessed.
#[track_caller]
fn assert_language(dot: &str, pattern: &str) {
    assert_eq!(assert_language_with(dot, pattern, &[]), "");
}

#[track_caller]
fn assert_guessed(dot: &str, pattern: &str, note: &str) {
    assert_contains(&assert_language_with(dot, pattern, &[]), note);
}

#[track_caller]
fn assert_refused(dot: &str, parts: &[&str]) {
    let message = convert(dot, &[]).error();
    parts.iter().for_each(|part| assert_contains(&message, part));
}

/// What `run --json` says of a word that is accepted.
#[track_caller]
fn run(dot: &str, word: &[&str]) -> Value {
    let word = serde_json::to_string(word).unwrap();
    json(&pipe(dot, &["run", "-", "--json-words", "--json", &word]).yes())
}

#[track_caller]
fn outputs(dot: &str, word: &[&str]) -> Value {
    run(dot, word)["outputs"].take()
}
