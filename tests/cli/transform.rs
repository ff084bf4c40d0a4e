//! `minimize`, `trim`, `determinize`, `convert` and `info`.

use serde_json::json as value;

use crate::NFA;
use crate::common::*;

#[test]
fn the_textbook_automaton_has_five_states_or_four_without_its_sink() {
    for algorithm in ALGORITHMS {
        let minimize = |more: &[&str]| {
            let args = [&["minimize", TEXTBOOK, "--algorithm", algorithm], more].concat();
            info(&dfamin(&args).yes())["states"].clone()
        };
        assert_eq!([minimize(&[]), minimize(&["--complete"]), minimize(&["--partial"])], [5, 5, 4]);
    }
}

#[test]
fn the_format_comes_from_the_flag_then_the_extension_then_the_input() {
    let folder = Folder::new();
    let format = |name: &str| info(&folder.read(name))["format"].clone();
    folder.dfamin(&["convert", TEXTBOOK, "-o", "a.DOT"]).yes();
    folder.dfamin(&["convert", TEXTBOOK, "-o", "b.dot", "--to", "csv"]).yes();
    assert_eq!(folder.dfamin(&["convert", "a.DOT", "-o", "c"]).exits(0).stderr, "");
    folder.write("words", "one\ntwo\n");
    folder.dfamin(&["convert", "words", "--from", "words", "-o", "d"]).yes();
    assert_eq!(["a.DOT", "b.dot", "c", "d"].map(format), ["dot", "csv", "dot", "json"]);
}

#[test]
fn a_dash_or_no_name_is_a_standard_stream() {
    let text = std::fs::read(TEXTBOOK).unwrap();
    let expected = dfamin(&["minimize", TEXTBOOK]).yes();
    assert_eq!(pipe(&text, &["minimize"]).yes(), expected);
    assert_eq!(pipe(&text, &["minimize", "-", "-o", "-"]).yes(), expected);
}

#[test]
fn the_map_takes_each_state_to_its_representative_or_to_null() {
    let folder = Folder::new();
    folder.dfamin(&["minimize", TEXTBOOK, "--partial", "--map", "map.json"]).yes();
    let expected = value!({"s0": "s0", "s1": "s1", "s2": "s2", "s3": null,
        "s4": "s0", "s5": "s0", "s6": "s6", "s7": "s2"});
    assert_eq!(json(&folder.read("map.json")), expected);
}

#[test]
fn the_map_of_an_nfa_is_refused_with_the_way_out() {
    let folder = Folder::new();
    folder.write("nfa.json", NFA);
    let error = folder.dfamin(&["minimize", "nfa.json", "--map", "map.json"]).error();
    assert_contains(&error, "dfamin determinize IN | dfamin minimize --map FILE");
    assert_eq!(folder.names(), ["nfa.json"]);
}

#[test]
fn an_nfa_is_announced_unless_it_is_a_pattern_or_quiet_is_given() {
    let run = pipe(NFA, &["minimize"]).exits(0);
    assert_eq!(
        run.stderr,
        "note: <stdin>: this is an NFA: on \"a\", state \"p\" goes to both \"p\" and \"q\"; determinizing it\n"
    );
    assert_eq!(pipe(NFA, &["minimize", "--quiet"]).exits(0).stderr, "");
    assert_eq!(dfamin(&["minimize", "regex:[ab]*a"]).exits(0).stderr, "");
}

#[test]
fn the_states_of_a_pattern_are_numbered() {
    let numbered = dfamin(&["minimize", "regex:[ab]*a", "--names", "numbers"]).yes();
    assert_eq!(dfamin(&["minimize", "regex:[ab]*a"]).yes(), numbered);
}

#[test]
fn trim_merges_nothing_and_determinize_leaves_a_dfa() {
    assert_eq!(info(&dfamin(&["trim", TEXTBOOK]).yes())["states"], 7);
    let facts = info(&pipe(NFA, &["determinize"]).yes());
    assert_eq!((&facts["kind"], &facts["states"]), (&value!("dfa"), &value!(2)));
}

#[test]
fn the_number_of_threads_does_not_change_the_output() {
    let text = chain(70_000);
    let minimize = |threads| pipe(&text, &["minimize", "--threads", threads]).yes();
    assert!(minimize("1") == text && minimize("3") == text);
}

#[test]
fn a_written_symbol_table_names_every_symbol() {
    let folder = Folder::new();
    folder.dfamin(&["convert", TEXTBOOK, "-o", "out.att", "--write-symbols", "out.syms"]).yes();
    let table = folder.read("out.syms");
    let names: Vec<_> = table.lines().filter_map(|line| line.split_whitespace().next()).collect();
    assert_eq!(names[1..], ["a", "b"], "after epsilon");
    folder.dfamin(&["equiv", "out.att", TEXTBOOK]).yes();
}

#[test]
fn start_and_accept_override_the_file_but_not_a_pattern_beside_it() {
    dfamin(&["equiv", TEXTBOOK, "regex:(bb)*", "--start", "s6", "--accept", "s6"]).yes();
}

#[test]
fn info_shows_sizes_and_properties() {
    let expected = "\
format       json
dialect      dfamin
kind         DFA
states       8
transitions  16
symbols      2 (a b)
start        1 (s0)
accepting    2 (s2 s7)
unreachable  0
dead         1
complete     yes
";
    assert_eq!(dfamin(&["info", TEXTBOOK]).yes(), expected);
    let line = dfamin(&["info", TEXTBOOK, "--json"]).yes();
    assert!(line.starts_with(r#"{"kind": "dfa", "states": 8, "transitions": 16, "#), "{line}");
    assert_eq!(line.lines().count(), 1);
    assert_eq!(info(NFA)["kind"], "nfa");
    assert_eq!(info(&crate::vending("tea"))["kind"], "mealy");
}
