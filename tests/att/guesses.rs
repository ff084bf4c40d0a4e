//! What a file leaves open is guessed aloud, and each guess can be settled.

use serde_json::json;

use crate::as_json;
use crate::common::{Folder, assert_contains, pipe};

#[track_caller]
fn assert_sure(text: &str, flags: &[&str], alphabet: &[&str]) {
    let flags = [&["--strict"], flags].concat();
    assert_eq!(as_json(text, &flags)["alphabet"], json!(alphabet), "{text:?}");
}

/// `settling` gives the same alphabet with no guess, and the guess names its first word.
#[track_caller]
fn assert_guessed(text: &str, settling: &[&str], alphabet: &[&str]) {
    assert_eq!(as_json(text, &[])["alphabet"], json!(alphabet), "{text:?}");
    assert_contains(&pipe(text, &["info", "--strict"]).error(), settling[0]);
    assert_sure(text, settling, alphabet);
}

#[test]
fn the_letter_epsilon_is_judged_by_the_whole_file() {
    assert_guessed("0 1 ε\n1 2 a\n2\n", &["--epsilon", "ε"], &["a"]);
    assert_sure("0\t1\tε\t<n>\t0.000000\t\n1\t0.000000\n", &[], &["ε:<n>"]);
    assert_sure("0\t1\tε\tε\n1\t2\ta\t@0@\n2\n", &[], &["\\ε", "a:ε"]);
    assert_sure("0\t1\tμ\tμ\t0.000000\n1\t2\tε\tε\t0.000000\n2\t0.000000\n", &[], &["ε", "μ"]);
    assert_guessed("0\t1\tμ\tμ\n1\t2\tε\tε\n2\n", &["--no-epsilon"], &["ε", "μ"]);
    assert_guessed("0 1 μ\n1 2 ε\n2\n", &["--no-epsilon"], &["ε", "μ"]);
    assert_guessed("0\t1\ta\tε\n1\n", &["--epsilon", "ε"], &["a:ε"]);
    assert_guessed("0\t1\tμ\tε\t0.000000\t\n1\t0.000000\n", &["--epsilon", "ε"], &["μ:ε"]);
    assert_guessed("0\t1\t<eps>\tb\n1\t2\ta\t@0@\n2\n", &["--epsilon", "<eps>"], &["a:ε", "ε:b"]);
    assert_sure("0 1 -\n1 2 a\n2\n", &["--epsilon", "-"], &["a"]);
}

#[test]
fn greek_words_survive_being_written() {
    let written = pipe("με\nσε\n", &["minimize", "--from", "words", "--to", "att"]).yes();
    assert_sure(&written, &[], &["ε", "μ", "σ"]);
    let run = pipe(&written, &["convert", "--att-style", "foma"]);
    assert_contains(&run.stderr, "--no-epsilon");
}

#[test]
fn zero_means_one_thing_in_a_file() {
    let flags = ["--zero", "symbol"];
    assert_guessed(
        "0\t1\t1\tten\n0\t2\t1\tone\n1\t2\t0\t<eps>\n2\n",
        &flags,
        &["0:ε", "1:one", "1:ten"],
    );
    assert_guessed("0\t1\t0\tzero\n1\t2\t1\t0\n2\n", &flags, &["0:zero", "1:0"]);
    assert_guessed("0 0 0\n0 1 1\n1\n", &flags, &["0", "1"]);
    assert_guessed("0 1 0\n0 0 1\n1 0 0\n1 1 1\n1\n", &flags, &["0", "1"]);
    assert_guessed("0 1 0\n1 2 1\n2\n", &["--zero", "epsilon"], &["1"]);
    assert_sure("0 1 0\n1 2 1\n2\n", &["--epsilon", "0"], &["1"]);
    // fstprint was given only the table of the inputs.
    assert_eq!(as_json("0\t1\t<eps>\t0\n1\t2\ta\t1\n2\n", &[])["alphabet"], json!(["a:1"]));
}

#[test]
fn a_table_of_digits_may_name_the_labels_or_be_named_by_them() {
    let table = Folder::new();
    let path = table.write("digits.syms", "<eps> 0\n0 1\n1 2\n2 3\n");
    let read = |text, flags: &[&str]| {
        as_json(text, &[&["--symbols", &path], flags].concat())["alphabet"].clone()
    };
    assert_eq!(read("0 1 1\n1 2 2\n2\n", &[]), json!(["0", "1"]));
    assert_eq!(read("0 1 1\n1 2 2\n2\n", &["--zero", "symbol", "--strict"]), json!(["1", "2"]));
    assert_eq!(read("0 1 0\n1 2 1\n2 3 2\n3\n", &[]), json!(["0", "1", "2"]));
    assert_contains(
        &pipe("0 1 1\n1\n", &["info", "--symbols", &path, "--strict"]).error(),
        "--zero",
    );
}

#[test]
fn a_number_that_no_program_prints_is_an_output() {
    assert_guessed("0\t1\ta\t00\n1\n", &["--dialect", "foma"], &["a:00"]);
    assert_guessed("0\t1\ta\t+3\n1\n", &["--dialect", "foma"], &["a:+3"]);
    assert_guessed("0\t1\ta\t1.5\n1\n", &["--dialect", "weighted"], &["a"]);
    assert_sure("0\t1\ta\t1.50\n1\n", &["--dialect", "foma"], &["a:1.50"]);
    assert_sure(
        "0 1 half 0.50\n0 1 one uno\n0 1 pi 3.14\n1\n",
        &[],
        &["half:0.50", "one:uno", "pi:3.14"],
    );
    assert_sure("0\t1\t1.5\t1.5\n1\n", &[], &["1.5"]);
}

#[test]
fn blanks_in_symbols_are_kept_or_dropped_aloud() {
    assert_sure("0\t1\t \n1\n", &[], &[" "]);
    assert_sure(
        "0\t1\t@_COLON_@\t@_COLON_@\t0.0\n1\t2\ta@_SPACE_@b\ta@_SPACE_@b\n2\n",
        &[],
        &[":", "a b"],
    );
    assert_guessed("0\t1\t a\t a\n1\n", &["--dialect", "openfst"], &["a"]);
    assert_sure("0\t1\t a\t a\n1\t2\tb \tb \n2\n", &["--dialect", "foma"], &[" a", "b "]);
}

#[test]
fn a_file_that_does_not_begin_with_state_zero_starts_as_its_tool_would() {
    for (text, start, is_guess) in [
        ("1\t0\t4\t4\t0.015625\n0\n", "1", false),
        ("1\t0\t4\t4\t0.015625\n0\t0.046875\n", "1", true),
        ("1\t0\ta\ta\t0.000000\n0\t0.000000\n", "0", true),
        ("1\t2\ta\t@0@\n0\t1\tb\tb\n2\n", "0", true),
    ] {
        assert_eq!(as_json(text, &[])["start"], start, "{text:?}");
        assert_eq!(pipe(text, &["info", "--strict"]).code == Some(2), is_guess, "{text:?}");
        pipe(text, &["info", "--strict", "--start", start]).yes();
    }
}

#[test]
fn a_line_of_counts_is_no_arc_and_no_accepting_state() {
    let arcs = "0 1 1\n0 2 2\n1 2 1\n1 1 2\n2 0 1\n2 2 2\n2\n";
    for counts in ["3 6 2", "3 6 1", "3 6", "3 2", "3", "6"] {
        let text = format!("{counts}\n{arcs}");
        assert_contains(
            &pipe(&text, &["info", "--from", "att"]).error(),
            ":1:1: this line seems to hold counts",
        );
        pipe(&text, &["info", "--from", "att", "--dialect", "openfst", "--strict"]).yes();
    }
    let may_be_an_arc = pipe(format!("3 2 6\n{arcs}"), &["info", "--from", "att"]).exits(0);
    assert_contains(&may_be_an_arc.stderr, "may hold counts");
    pipe(format!("3 0 1\n{arcs}"), &["info", "--from", "att", "--strict"]).yes();
}

#[test]
fn a_program_may_write_a_start_without_arcs_that_equals_a_count() {
    let read = pipe("2\n0\t0\tcoin\n1\t0\tpush\n", &["info", "--from", "att"]).exits(0);
    assert_contains(&read.stderr, "may hold counts");
}

#[test]
fn two_accepting_states_on_a_line_are_not_silently_a_weight() {
    assert_guessed("0 1 a\n1 2 b\n1 2\n", &["--dialect", "weighted"], &["a", "b"]);
    assert_sure("0 1 a\n1 2 b\n1 2.0\n", &[], &["a", "b"]);
}
