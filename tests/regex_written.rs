//! `--to regex`.

mod common;

use std::fs;

use common::{assert_contains, dfamin, fixture, pipe};
use dfamin::{Automaton, Error, Limit, Limits, MinimizeOptions, ReadOptions};

fn minimal(pattern: &str) -> Automaton {
    let automaton = dfamin::read_regex(pattern, &ReadOptions::default()).unwrap().automaton;
    dfamin::minimize(&automaton, &MinimizeOptions::default()).unwrap()
}

fn rewritten(pattern: &str) -> String {
    dfamin::to_regex(&minimal(pattern), &Limits::default()).unwrap()
}

#[test]
fn patterns_that_are_already_plain_come_back_as_they_are() {
    let patterns = [
        r"-?[0-9]+(\.[0-9]+)?",
        r#""([^"\\]|\\.)*""#,
        "[ab]*abb",
        "[ab]*a[ab]{9}",
        "a?b?c?d?",
        "(ab)+",
        "GET|POST|PUT",
        r"([0-9]{1,3}\.){3}[0-9]{1,3}",
        r"\p{XID_Start}\p{XID_Continue}*",
        r"[\w.-]+",
        r"[^\s@]",
        "[A-Za-z0-9+/]",
        "(?i)select",
        "(?s:.)*",
        r"[ ]\t\x00\x{200B}é€[ ]",
        r"\(\[\^\$\]\)[\[-^]",
        "a{5000}",
        "()",
        "[a&&b]",
    ];
    assert_eq!(patterns.map(rewritten), patterns);
}

#[test]
fn everyday_patterns_are_about_as_long_as_people_write_them() {
    for name in ["everyday-patterns", "more-patterns"] {
        let text = fs::read_to_string(fixture(&format!("lexers/{name}.txt"))).unwrap();
        let percent =
            |pattern: &str| 100 * rewritten(pattern).chars().count() / pattern.chars().count();
        let mut percents: Vec<_> = text.lines().map(percent).collect();
        percents.sort_unstable();
        assert!(
            percents.len() == 30 && percents[15] <= 110 && percents[27] <= 150,
            "{name}: {percents:?}"
        );
    }
}

#[test]
fn a_blow_up_stops_at_the_limit() {
    // The multiples of 61 in binary.
    let edges =
        (0..122).map(|value| format!("{}\t{}\t{}\n", value / 2, value % 61, ["a", "b"][value % 2]));
    let multiples: String = edges.chain(["0\n".to_owned()]).collect();
    let run =
        pipe(&multiples, &["minimize", "--to", "regex", "--max-pattern-length", "2000"]).exits(2);
    assert_contains(&run.stderr, "--max-pattern-length");
    assert_eq!(run.stdout, "");
    let mut limits = Limits::default();
    limits.pattern_length = 5;
    let error = dfamin::to_regex(&minimal("abcdef"), &limits).unwrap_err();
    assert!(matches!(error, Error::Limit { limit: Limit::PatternLength, .. }));
}

#[test]
fn what_no_pattern_can_hold_is_refused() {
    let rules = fixture("lexers/shadowed.rules");
    assert_contains(&dfamin(&["convert", &rules, "--to", "regex"]).error(), "--language-only");
    assert_eq!(dfamin(&["convert", &rules, "--to", "regex", "--language-only"]).yes(), "[a-z]+\n");
    assert_contains(
        &pipe("0\t1\tcoin\n1\n", &["convert", "--to", "regex"]).error(),
        "\"coin\" is not",
    );
    assert_contains(&pipe("0\t1\ta\tb\n1\n", &["convert", "--to", "regex"]).error(), "pairs");
}
