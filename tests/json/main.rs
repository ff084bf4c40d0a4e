//! JSON and YAML: the shapes that are read, what is written, and what is refused.

mod by_shape;
mod known_keys;
mod labels;
mod own_shape;
mod random_layouts;
mod rearranged;
mod spelled;
mod syntax;
mod yaml;

use dfamin::{Error, Format, Loaded, ReadOptions};

fn read_with(text: &str, options: &ReadOptions) -> Result<Loaded, Error> {
    dfamin::read(text.as_bytes(), options)
}

#[track_caller]
fn read(text: &str) -> Loaded {
    read_with(text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error} in {text}"))
}

fn written(loaded: &Loaded) -> String {
    let mut text = Vec::new();
    dfamin::write(&loaded.automaton, Format::Json, &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

fn language_only(text: &str) -> serde_json::Value {
    let mut options = ReadOptions::default();
    options.language_only = true;
    serde_json::from_str(&written(&read_with(text, &options).unwrap())).unwrap()
}

/// One key of the text as dfamin writes it, without spaces.
#[track_caller]
fn part(text: &str, key: &str) -> String {
    serde_json::from_str::<serde_json::Value>(&written(&read(text))).unwrap()[key].to_string()
}

#[track_caller]
fn assert_refused(text: &str, expected: &str) {
    let error = read_with(text, &ReadOptions::default()).expect_err(text);
    let message = format!("{error}; {}", error.fix().unwrap());
    assert!(message.contains(expected), "{expected:?} is not in {message:?}, for {text}");
}

#[track_caller]
fn assert_noted(text: &str, expected: &str) {
    let notes = read(text).notes.join("\n");
    assert!(notes.contains(expected), "{expected:?} is not in {notes:?}, for {text}");
}

/// An automaton from `p` to `q` that declares nothing.
fn open(transitions: &str) -> String {
    format!(r#"{{"start": "p", "accepting": ["q"], "transitions": {transitions}}}"#)
}

/// The same with the states `p` and `q` and the symbols `a` and `b` declared, on line 2.
fn declared(transitions: &str) -> String {
    open(transitions).replacen(
        r#""transitions": "#,
        r#""states": ["p", "q"], "alphabet": ["a", "b"], "transitions":
"#,
        1,
    )
}

const SMALL: &str = r#"{
  "states": ["p", "q"],
  "alphabet": ["a", "b"],
  "start": "p",
  "accepting": ["q"],
  "transitions": {
    "p": {"a": "q", "b": "p"},
    "q": {"a": "q"}
  }
}
"#;

/// Asserts that the text is the automaton [`SMALL`].
#[track_caller]
fn assert_small(text: &str) {
    assert_eq!(written(&read(text)), SMALL, "{text}");
}

#[track_caller]
fn is_guessed(text: &str) -> bool {
    read(text).typed_notes.iter().any(|note| note.kind.is_guess())
}
