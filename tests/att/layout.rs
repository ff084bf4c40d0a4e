//! Columns, states, symbol tables and the styles.

use crate::as_json;
use crate::common::{Folder, TEXTBOOK, assert_contains, dfamin, fixture, info, pipe};
use serde_json::json;

fn refusal(text: &str) -> String {
    pipe(text, &["info", "--from", "att"]).error()
}

#[test]
fn blanks_line_ends_and_columns_make_no_difference() {
    let clean = as_json("0\t1\ta\n1\t1\tb\n1\n", &[]);
    for text in [
        "0 1 a\n1 1 b\n1",
        "  0   1  a \r\n\r\n1\t1\tb\t\r\n1 \r\n",
        "\u{FEFF}# a comment\n0 1 a\n1 1 b\n1 0\n",
        "0\t1\ta\ta\n1\t1\tb\tb\n1\n",
        "0\t1\ta\ta\t0.000000\n1\t1\tb\tb\t0.000000\n1\t0.000000\n",
        "0 1 a 0\n1 1 b\n1\n",
    ] {
        assert_eq!(as_json(text, &[]), clean, "{text:?}");
    }
}

#[test]
fn a_legacy_code_page_is_read() {
    assert_eq!(as_json(b"0 1 caf\xE9\n1\n", &[])["alphabet"], json!(["café"]));
}

#[test]
fn the_first_line_names_the_start_and_unmentioned_numbers_are_no_states() {
    let read = as_json("7 4000000000 1\n3 7 2\n4000000000\n", &[]);
    assert_eq!(read["start"], "7");
    assert_eq!(read["states"], json!(["7", "3", "4000000000"]));
    assert_eq!(as_json("0 2 1\n2 5 1\n5\n", &[])["states"], json!(["0", "2", "5"]));
}

#[test]
fn zero_is_guessed_aloud_and_can_be_told() {
    let numeric = "0 1 0\n1 2 1\n2\n";
    assert_contains(&pipe(numeric, &["info"]).stderr, "--zero symbol");
    assert_eq!(as_json(numeric, &[])["alphabet"], json!(["1"]));
    assert_eq!(as_json(numeric, &["--zero", "symbol"])["alphabet"], json!(["0", "1"]));
    assert_eq!(as_json("0 1 0\n1 2 a\n2\n", &[])["alphabet"], json!(["0", "a"]));

    let from_foma = "0\t1\t0\t0\n1\t0\t1\t1\n0\n";
    assert_contains(&pipe(from_foma, &["info"]).stderr, "--zero epsilon");
    assert_eq!(as_json(from_foma, &[])["alphabet"], json!(["0", "1"]));
}

#[test]
fn binary_digits_survive_being_written() {
    let written = dfamin(&["minimize", "regex:(0|1)*0", "--to", "att"]);
    assert_contains(&written.stderr, "--write-symbols");
    pipe(written.yes(), &["equiv", "-", "regex:(0|1)*0"]).yes();
}

#[test]
fn a_fourth_column_of_whole_numbers_is_outputs_unless_told() {
    let text = "0 1 1 2\n1\n";
    assert_contains(&pipe(text, &["info"]).stderr, "--dialect weighted");
    assert_eq!(pipe(text, &["convert"]).yes(), "0\t1\t1\t2\n1\n");
    assert_eq!(
        as_json(text, &["--dialect", "weighted", "--language-only"])["alphabet"],
        json!(["1"])
    );
}

#[test]
fn transducer_pairs_are_minimized_as_symbols() {
    let run = pipe("0\t1\ta\t@0@\n0\t2\t:\tb\n1\n2\n", &["minimize"]);
    assert_contains(&run.stderr, "transducer");
    assert_eq!(run.yes(), "0\t1\t:\tb\n0\t1\ta\t@0@\n1\n");
}

#[test]
fn a_symbol_table_turns_numbers_into_symbols() {
    let [numeric, symbolic, table] = [
        "openfst/commands_acceptor_numeric_eps.txt",
        "openfst/commands_4col_symbols_eps.txt",
        "sources/commands.syms",
    ]
    .map(|name| fixture(&format!("corpus/{name}")));
    dfamin(&["equiv", &numeric, &symbolic]).no();
    dfamin(&["equiv", &numeric, &symbolic, "--symbols", &table]).yes();
    assert_eq!(as_json("0 1 turn 1\n1\n", &["--symbols", &table])["alphabet"], json!(["turn"]));
    assert_contains(
        &pipe("0 1 99\n1\n", &["info", "--symbols", &table]).error(),
        "\"99\" is not in the symbol table",
    );
}

#[test]
fn each_style_is_written_and_read_back() {
    let folder = Folder::new();
    for (style, first_line, epsilon) in [
        ("openfst", "0\t1\ta", "<eps>"),
        ("foma", "0\t1\ta\ta", "@0@"),
        ("hfst", "0\t1\ta\ta\t0.000000", "@0@"),
    ] {
        let flags =
            ["convert", TEXTBOOK, "--to", "att", "--att-style", style, "--write-symbols", "t.syms"];
        let text = folder.dfamin(&flags).yes();
        assert_eq!(text.lines().next(), Some(first_line));
        assert_eq!(folder.read("t.syms"), format!("{epsilon}\t0\na\t1\nb\t2\n"));
        assert_eq!(pipe(&text, &["convert"]).yes(), text);
        pipe(text, &["equiv", "-", TEXTBOOK]).yes();
    }
}

#[test]
fn the_empty_language_and_the_empty_word_are_written() {
    assert_eq!(pipe("0 1 1\n", &["minimize"]).yes(), "0\tInfinity\n");
    assert_eq!(pipe("0\n1 0 1\n", &["minimize"]).yes(), "0\n");
    assert_eq!(info("0\tInfinity\n")["states"], 1);
}

#[test]
fn slips_are_pointed_at() {
    for (text, message) in [
        ("0 1 a\n1 b 2\n2\n", ":2:3: expected a state number, found \"b\""),
        ("0 1 a\n1 b\n", ":2:3: expected a state number or a weight"),
        ("0 1 a 1e60\n1\n", ":1:5: the weight \"1e60\" is out of range"),
        ("0 1 a\n1 -Infinity\n", ":2:3: the weight \"-Infinity\" is out of range"),
        ("0 1 1 1 0.5,2.5\n1\n", "several parts"),
        ("0 1 a\n1 0.5\n1 2.5\n", "with the weight 0.5 and with 2.5"),
        ("0 1 a,Z/AZ\n1 1 b,A/ε\n1\n", "pushdown"),
        ("0 1 a\n1 99999999999 a\n", ":2:3: the state number \"99999999999\" is too large"),
        ("0 1 a\n1 2 b c\n", ":2:5: this arc has an output, but the one on line 1 has none"),
        ("0 1 a b c d\n", ":1:5: this line has 6 columns"),
        ("0 1 a\n1\n1 Infinity\n", "both as accepting and with the weight Infinity"),
    ] {
        assert_contains(&refusal(text), message);
    }
}

#[test]
fn places_and_labels_are_right_far_into_a_large_file() {
    let mut text: String = (0..100_000)
        .map(|state| format!("{state}\t{}\tw{}\n", state + 1, state / 9 * 1001))
        .collect();
    text.push_str("100000\n");
    assert!(pipe(&text, &["convert", "--att-style", "openfst"]).yes() == text);
    assert_contains(&refusal(&format!("{text}5\tx\t1\n")), ":100002:3:");
    assert_contains(&refusal(&format!("{text}5\t6\tx\t2e99\n")), ":100002:5:");
}

#[test]
fn what_the_format_cannot_hold_is_refused() {
    assert_contains(&dfamin(&["convert", "regex:.", "--to", "att"]).error(), "no ranges");
    assert_contains(
        &dfamin(&["convert", "regex:\\n", "--to", "att"]).error(),
        "cannot hold the symbol \"\\n\"",
    );
    let spelled_out = dfamin(&["minimize", "regex:[a-z ]+", "--to", "att"]).yes();
    pipe(spelled_out, &["equiv", "-", "regex:[ a-z]+"]).yes();
}

#[test]
fn a_start_without_arcs_does_not_pass_for_a_table_of_numbers() {
    let facts = info("3\tInfinity\n7\t2\t1\n");
    assert_eq!((&facts["format"], &facts["states"]), (&"att".into(), &3.into()));
}
