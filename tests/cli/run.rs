//! `run`

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::json as value;

use crate::common::*;
use crate::vending;

/// How `run` splits a word over this alphabet.
fn split(alphabet: &[&str], word: &str, flags: &[&str]) -> serde_json::Value {
    let automaton = value!({"alphabet": alphabet, "start": "p", "accepting": ["p"],
        "transitions": {"p": {alphabet[0]: "p"}}});
    let args = [&["run", "-", "--json", word], flags].concat();
    json(&pipe(automaton.to_string(), &args).stdout)["word"].clone()
}

#[test]
fn one_rejected_word_makes_the_answer_no() {
    assert_eq!(dfamin(&["run", TEXTBOOK, "ab", "abbb"]).yes(), "accepted ab\naccepted abbb\n");
    assert_eq!(
        dfamin(&["run", TEXTBOOK, "", "ax", "ab"]).no(),
        "rejected ε\nrejected ax (\"x\" is not in the alphabet)\naccepted ab\n"
    );
}

#[test]
fn over_characters_every_character_counts() {
    assert_eq!(split(&["a", "é"], "aé a,", &[]), value!(["a", "é", " ", "a", ","]));
    assert_eq!(split(&["a", "b"], "a;b", &["--separator", ";"]), value!(["a", "b"]));
    assert_eq!(split(&["a"], "ε", &[]), value!([]));
}

#[test]
fn over_tokens_gaps_separate_and_the_longest_symbols_that_fit_are_taken() {
    let tokens = ["coin", "push", "new york"];
    assert_eq!(split(&tokens, " coin,  push", &[]), value!(["coin", "push"]));
    assert_eq!(split(&tokens, "new york coin", &[]), value!(["new york", "coin"]));
    assert_eq!(split(&tokens, "coin kick", &[]), value!(["coin", "kick"]));
    assert_eq!(split(&["c", "+", "P", "l", "+Pl"], "c+Pl", &[]), value!(["c", "+Pl"]));
    assert_eq!(split(&["a", "ab", "bc"], "abc", &[]), value!(["a", "bc"]));
    assert_eq!(split(&["a", " ", "+N"], "a a+N", &[]), value!(["a", " ", "a", "+N"]));
    assert_eq!(split(&["é", "ab", "abc"], "éabé", &[]), value!(["é", "ab", "é"]));
}

#[test]
fn words_come_one_a_line_as_any_editor_saves_them() {
    let run = pipe("\u{FEFF}ab\r\n\r\nabbb", &["run", TEXTBOOK]);
    assert_eq!(run.no(), "accepted ab\nrejected ε\naccepted abbb\n");
    let error = pipe(b"ab\na\xFF\n", &["run", TEXTBOOK]).error();
    assert_contains(&error, "<stdin>:2:2: this word is not UTF-8");
}

#[test]
fn json_words_are_arrays_of_symbols() {
    let args = ["run", "regex:a1|", "--json-words", "--json"];
    assert_eq!(
        pipe("[\"a\", 1]\n\n[]\n", &args).yes(),
        "{\"word\": [\"a\", \"1\"], \"accepted\": true, \"notes\": []}\n{\"word\": [], \"accepted\": true, \"notes\": []}\n"
    );
    assert_contains(
        &pipe("[]\n[\"a\" 1]\n", &args).error(),
        "<stdin>:2:6: this is not a JSON array",
    );
}

#[test]
fn a_machine_shows_its_outputs() {
    let machine = vending("tea");
    assert_eq!(
        pipe(&machine, &["run", "-", "coin push"]).yes(),
        "accepted coin push -> beep tea\n"
    );
    let mut line = json(&pipe(&machine, &["run", "-", "coin coin", "--json"]).no());
    let notes = line.as_object_mut().unwrap().remove("notes").unwrap();
    assert_contains(notes[0].as_str().unwrap(), "Mealy");
    assert_eq!(line, value!({"word": ["coin", "coin"], "accepted": false, "outputs": ["beep"]}));
}

#[test]
fn each_word_is_answered_before_the_next_arrives() {
    let mut command = Command::new(BINARY);
    command.args(["run", TEXTBOOK, "--color=never"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (word, answer) in [("ab", "accepted ab"), ("b", "rejected b")] {
        writeln!(child.stdin.as_ref().unwrap(), "{word}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    assert_eq!(child.wait().unwrap().code(), Some(1));
}
