//! Jobs on which a careless method takes quadratic time or memory, at sizes where that would show.

use crate::common::{Folder, assert_contains, dfamin, json, pipe};
use crate::lines;

#[test]
fn the_first_words_take_little_memory_however_long_they_are() {
    let listed = dfamin(&["words", "regex:(b*a){5000}", "--limit", "2", "--max-memory", "4"]).yes();
    assert_eq!(listed, format!("{}\n{}ba\n", "a".repeat(5000), "a".repeat(4999)));
}

#[test]
fn a_loop_on_no_character_makes_no_endless_listing() {
    // All characters are named, so there is no other.
    let text = r#"{"classes": true, "alphabet": ["[^]", "<other>"], "start": "p", "accepting": ["q"],
        "transitions": {"p": {"a": "q", "<other>": "p"}, "q": {}, "r": {"[^]": "r"}}}"#;
    assert_eq!(pipe(text, &["words", "--max-memory", "1"]).yes(), "a\n");
}

#[test]
fn a_long_word_is_looked_up_in_one_pass() {
    let (folder, word) = (Folder::new(), "a".repeat(20_000));
    // The paths with the most steps are the lightest.
    folder.write("in.att", "0\t0\ta\ta\t1\n0\t1\ta\tb\n1\t0\t@0@\tc\n0\n");
    let found =
        json(&folder.dfamin(&["run", "in.att", &word, "--max-outputs", "1", "--json"]).yes());
    assert_eq!(found["outputs"][0], "bc".repeat(20_000));
    folder.write("in.att", "0\t0\ta\ta\n0\t1\tb\tb\n1\t1\t@0@\tc\t-1\n1\n");
    assert_contains(&folder.dfamin(&["run", "in.att", &(word + "b")]).error(), "negative weight");
}

#[test]
fn a_state_with_many_transitions_offers_all_that_fit() {
    let folder = Folder::new();
    let others = "0\t1\t@0@\tnothing\n1\t2\tin7\tlate\n0\t2\tin7\tin7\n\
                  0\t2\t@_UNKNOWN_SYMBOL_@\tunknown\n0\t3\t@0@\t@0@\n3\t2\tin7\tsilent\n2\n";
    folder.write("in.att", lines(100, |at| format!("0\t2\tin{at}\tout{at}")) + others);
    let outputs = |word| {
        let found = json(&folder.dfamin(&["run", "in.att", word, "--json"]).yes());
        let mut outputs: Vec<String> = serde_json::from_value(found["outputs"].clone()).unwrap();
        outputs.sort();
        outputs
    };
    assert_eq!(outputs("in7"), ["in7", "nothing late", "out7", "silent"]);
    assert_eq!(outputs("in70"), ["out70"]);
    assert_eq!(outputs("stranger"), ["unknown"]);
}

#[test]
fn a_text_with_many_section_marks_is_no_trace_of_flex() {
    let text = "%% x\n".repeat(50_000) + "DFA Dump:\nstate # 1:\n";
    assert_contains(&pipe(text, &["info", "--from", "flex"]).error(), "is missing");
}
