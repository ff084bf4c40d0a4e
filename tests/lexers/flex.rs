//! Traces that flex 2.6.4 printed.

use std::fs;

use dfamin::{Format, ReadOptions};

use crate::common::{assert_contains, dfamin, fixture, info, json, pipe};

fn trace(name: &str) -> String {
    fixture(&format!("lexers/{name}.trace"))
}

#[test]
fn rule_numbers_are_tokens_and_flexs_own_states_are_left_out() {
    let keywords = trace("keywords");
    let report = dfamin(&["run", "--strict", &keywords, "if", "iffy", "cb0", "?"]).yes();
    assert_eq!(
        report.lines().map(|line| line.rsplit(' ').next().unwrap()).collect::<String>(),
        "1234"
    );
    assert_eq!(json(&dfamin(&["info", "--json", &keywords]).yes())["states"], 11);
    assert_eq!(info(&dfamin(&["minimize", &keywords]).yes())["states"], 8);
    dfamin(&["check", &keywords]).no();
}

#[test]
fn start_conditions_and_line_starts_are_entries() {
    let loaded = dfamin::read_file(trace("conditions"), &ReadOptions::default()).unwrap();
    let names: Vec<_> = loaded.automaton.entries().iter().map(|entry| &entry.name[..]).collect();
    assert_eq!(names.join(" "), "INITIAL INITIAL^ STRING STRING^ COMMENT COMMENT^ CODE CODE^");
    assert_contains(&loaded.notes.concat(), "trailing context");
    let run = |entry, word| dfamin(&["run", &trace("conditions"), "--start", entry, word]);
    assert_contains(&run("INITIAL^", "#if").yes(), "-> 1");
    run("INITIAL", "#if").no();
    assert_contains(&run("COMMENT", "*/").yes(), "-> 7");
    assert_contains(&run("CODE", "12..").yes(), "-> 3");
}

#[test]
fn the_table_option_changes_nothing_but_the_number_of_bits() {
    dfamin(&["equiv", &trace("conditions"), &trace("conditions-fast")]).yes();
    let report = dfamin(&["equiv", "--json", &trace("keywords"), &trace("keywords-full")]).no();
    assert!(!json(&report)["word"][0].as_str().unwrap().is_ascii());
    let ascii = dfamin(&["intersect", &trace("keywords"), r"regex:[\x00-\x7F]*"]).yes();
    pipe(ascii, &["equiv", "-", &trace("keywords-full")]).yes();
}

#[test]
fn what_needs_more_than_one_rule_a_state_is_refused_by_name() {
    for (name, fault, word) in
        [("reject", "REJECT", "ab"), ("trailing", "rule 1 has variable trailing context", "aab")]
    {
        assert_contains(&dfamin(&["info", &trace(name)]).error(), fault);
        dfamin(&["run", "--language-only", &trace(name), word]).yes();
    }
    dfamin(&["run", "--language-only", &trace("trailing"), "aa"]).no();
}

#[test]
fn line_ends_and_blanks_before_them_do_not_matter() {
    let padded = fs::read_to_string(trace("conditions-fast")).unwrap().replace('\n', " \r\n");
    pipe(padded, &["equiv", "-", &trace("conditions")]).yes();
}

#[test]
fn a_trace_that_is_cut_short_is_refused_or_means_the_same() {
    let mut options = ReadOptions::default();
    options.format = Some(Format::Flex);
    for name in ["keywords", "keywords-full"] {
        let text = fs::read_to_string(trace(name)).unwrap();
        let whole = dfamin::read(text.as_bytes(), &options).unwrap().automaton;
        for (end, _) in text.match_indices('\n') {
            if let Ok(part) = dfamin::read(&text.as_bytes()[..end], &options) {
                let found = dfamin::difference(&whole, &part.automaton, &options.limits).unwrap();
                assert_eq!(found, None, "{name} up to byte {end}");
            }
        }
    }
}

#[test]
fn foreign_lines_are_refused_with_the_command_that_avoids_them() {
    let text = fs::read_to_string(trace("keywords")).unwrap();
    let mixed = text.replace("state # 5:", "#line 2 \"scanner.c\"\nstate # 5:");
    let translated = text
        .replace("beginning dump of nfa", "Beginn der Ausgabe")
        .replace("DFA Dump", "DFA-Ausgabe");
    for faulty in [mixed, translated, text.repeat(2)] {
        assert_contains(&pipe(faulty, &["info"]).error(), "LC_ALL=C flex -T -o");
    }
}
