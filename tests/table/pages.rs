//! Tables as they stand in lecture notes: with TeX, annotations, and marks in the text around them.

use crate::common::{assert_contains, pipe};

const EXPECTED: &str = "start: q1\naccept: q2\nq1 a q2\nq2 b q1\n";

fn table([a, b]: [&str; 2], [first, second]: [&str; 2]) -> String {
    format!("| State | {a} | {b} |\n|---|---|---|\n| {first} | q2 | - |\n| {second} | - | q1 |\n")
}

fn marked() -> String {
    table(["a", "b"], ["-> q1", "*q2"])
}

fn unmarked() -> String {
    table(["a", "b"], ["q1", "q2"])
}

#[track_caller]
fn assert_expected(text: &str) {
    assert_eq!(pipe(text, &["convert", "--to", "list"]).yes(), EXPECTED, "{text}");
}

#[test]
fn names_carry_marks_in_many_ways() {
    for names in [
        ["q1 (estado inicial)", "q2 (final state)"],
        ["$\\to$ q1", "$\\text{q2}^*$"],
        ["&rarr; q1", "((q2))"],
        ["➜ q1", "**q2**"],
        ["→ q1 (nothing yet)", "q2 ✓"],
        ["q1-", "q2+"],
    ] {
        assert_expected(&table(["a", "b"], names));
    }
}

#[test]
fn headings_that_share_a_phrase_differ_in_their_symbols() {
    for headings in [
        ["δ(a)", "δ(b)"],
        ["x=a", "x=b"],
        ["a →", "b →"],
        ["Next state (a)", "Next state (b)"],
        ["输入a", "输入b"],
        ["Input 'a'", "Input 'b'"],
        ["Letto: a", "Letto: b"],
    ] {
        assert_expected(&table(headings, ["-> q1", "*q2"]));
    }
}

#[test]
fn targets_may_be_spelled_otherwise_or_be_dead_ends() {
    for (old, new) in [
        ("| q2 |", "| $q_{2}$ |"),
        ("| q1 |", "| q<sub>1</sub> |"),
        ("| - |", "| trap |"),
        ("| - |", "| Error (qE) |"),
    ] {
        assert_expected(&marked().replace(old, new));
    }
    assert_contains(&pipe(marked().replace("| - |", "| q3 |"), &["info"]).error(), "has no row");
}

#[test]
fn sentences_give_the_marks_that_the_table_lacks() {
    for prose in [
        "The start state is q1 and the accepting state is q2.",
        "q1 is the initial state. $q_2$ is final; q1 is not a final state.",
        "$M = (\\{q_1, q_2\\}, \\{a, b\\}, \\delta, q_1, \\{q_2\\})$",
        "Start state:\n\n```\nq1\n```\n\nFinal states:\n\n```\nq2\n```",
    ] {
        assert_expected(&format!("{prose}\n\n{}", unmarked()));
        assert_expected(&format!("{}\n{prose}\n", unmarked()));
    }
}

#[test]
fn text_about_states_that_is_not_understood_never_gives_the_empty_language() {
    for prose in [
        "We stop happily in q2.",
        "From q1 we reach the final state.",
        "The non-final state is q1.",
    ] {
        pipe(format!("{prose}\n\n{}", unmarked()), &["info"]).error();
    }
}

#[test]
fn bars_in_prose_and_code_make_no_rows() {
    assert_expected(&format!("Here |w| is odd.\n\n{}\n```\n q1 │ a │ q2\n │ b │\n```\n", marked()));
    assert_expected(&marked().lines().map(|line| format!("> {line}\n")).collect::<String>());
}

#[test]
fn sheets_have_marks_in_rows_letters_and_digits() {
    assert_expected(",a,b\nq1,q2,\nq2,,q1\nstart,q1,\nfinal,q2,\n");
    assert_expected("state\ta\tb\nq1\tq2\t\nq2\t\tq1\nfinal\tq2\t\n");
    assert_expected(
        &"'',a,b\n'q1',q2,\n'q2',,q1\n'start','q1',\n'final','q2',\n".replace('\'', "\""),
    );
    let signed = pipe("state,a\n>p,q\nq,p\naccept,q\n", &["convert", "--to", "json"]).yes();
    assert_contains(&signed, r#""states": ["p", "q", "accept"]"#);
    assert_expected("state;a;b;type\nq1;q2;;I\nq2;;q1;F\n");
    let numbers = pipe("state,a,accept\n0,1,0\n1,-1,1\n", &["convert", "--to", "json"]).yes();
    assert_contains(&numbers, r#""accepting": ["1"]"#);
}
