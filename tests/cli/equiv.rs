//! `equiv`

use serde_json::json as value;

use crate::common::*;
use crate::vending;

#[test]
fn equivalent_automata_exit_zero() {
    let args = ["equiv", TEXTBOOK, "regex:(aa|b)*ab(bb)*"];
    assert_eq!(dfamin(&args).yes(), "equivalent\n");
    let line = dfamin(&[&args[..], &["--json"]].concat()).yes();
    assert_eq!(
        json(&line),
        value!({"equivalent": true, "word": null, "accepted_by": null, "notes": []})
    );
}

#[test]
fn a_difference_comes_with_a_shortest_word_and_the_side_that_accepts_it() {
    assert_eq!(
        dfamin(&["equiv", TEXTBOOK, "regex:(aa|b)*abb*", "--json"]).no(),
        "{\"equivalent\": false, \"word\": [\"a\", \"b\", \"b\"], \"accepted_by\": \"second\", \"notes\": []}\n"
    );
    assert_eq!(
        dfamin(&["equiv", "regex:a*", "regex:a+"]).no(),
        "not equivalent: they differ on the empty word\n  regex:a* accepts it\n  regex:a+ rejects it\n"
    );
}

#[test]
fn machines_that_differ_show_both_outputs() {
    let folder = Folder::new();
    folder.write("tea.dot", vending("tea"));
    folder.write("soup.dot", vending("soup"));
    assert_eq!(
        folder.dfamin(&["equiv", "tea.dot", "soup.dot"]).no(),
        "not equivalent: they differ on the word coin push\n  tea.dot outputs beep tea\n  soup.dot outputs beep soup\n"
    );
    let expected = value!({"equivalent": false, "word": ["coin", "push"], "accepted_by": "both",
        "first_outputs": ["beep", "tea"], "second_outputs": ["beep", "soup"]});
    let mut line =
        json(&folder.dfamin(&["equiv", "tea.dot", "soup.dot", "--json", "--quiet"]).no());
    let notes = line.as_object_mut().unwrap().remove("notes").unwrap();
    assert_contains(notes[1].as_str().unwrap(), "soup.dot: ");
    assert_eq!(line, expected);
    folder.dfamin(&["equiv", "tea.dot", "soup.dot", "--language-only"]).yes();
}

#[test]
fn two_large_inputs_keep_their_order() {
    let folder = Folder::new();
    folder.write("long.att", chain(90_001));
    folder.write("short.att", chain(90_000));
    let line = json(&folder.dfamin(&["equiv", "long.att", "short.att", "--json"]).no());
    assert_eq!(line["accepted_by"], "second");
    assert_eq!(line["word"].as_array().unwrap().len(), 90_000);
}

#[test]
fn colour_is_used_only_where_it_is_wanted() {
    let args = ["equiv", "regex:a", "regex:a"];
    assert_contains(&dfamin(&[&args[..], &["--color", "always"]].concat()).yes(), "\x1b[");
    let never = Run::of(command().env("CLICOLOR_FORCE", "1").args(args).arg("--color=never"));
    assert_eq!(never.yes(), "equivalent\n");
}

#[test]
fn look_alike_characters_are_shown_by_number() {
    assert_contains(&dfamin(&["equiv", "regex:(?i)k", "regex:[kK]"]).no(), "\u{212A} (U+212A)\n");
    assert_contains(&dfamin(&["equiv", "regex:c[aа]t", "regex:cat"]).no(), "cаt (with U+0430)\n");
    assert_contains(&dfamin(&["equiv", "regex:да|нет", "regex:нет"]).no(), "the word да\n");
}

/// Accepts one symbol: one of those named, or any other.
fn with_any_other(named: &[&str]) -> String {
    let labels: Vec<_> = named.iter().copied().chain(["<other>"]).collect();
    let row: serde_json::Map<_, _> = labels.iter().map(|&it| (it.into(), "q".into())).collect();
    value!({"classes": true, "alphabet": labels, "start": "p", "accepting": ["q"], "transitions": {"p": row}})
        .to_string()
}

#[test]
fn among_characters_any_other_symbol_is_a_character() {
    pipe(with_any_other(&["a"]), &["equiv", "-", "regex:(?s)."]).yes();
    let line = pipe(with_any_other(&["a"]), &["equiv", "-", "regex:[\\x00-\\x7F]", "--json"]).no();
    assert_eq!(json(&line)["word"], value!(["ª"]));
}

#[test]
fn an_invented_symbol_is_explained() {
    let folder = Folder::new();
    folder.write("any.json", with_any_other(&["coin"]));
    folder.write("coin.att", "0 1 coin\n1\n");
    let report = folder.dfamin(&["equiv", "any.json", "coin.att"]).no();
    assert_contains(&report, "<any-other-symbol> stands for any symbol that neither names");
    folder.dfamin(&["run", "any.json", "<any-other-symbol>"]).yes();
}

#[test]
fn subset_compares_outputs_too() {
    let folder = Folder::new();
    let lexer = |token: &str, more: &[&str]| {
        let row: serde_json::Map<_, _> =
            more.iter().chain(&["a"]).map(|&it| (it.into(), "q".into())).collect();
        value!({"start": "p", "accepting": ["q"], "tokens": {"q": token}, "transitions": {"p": row}}).to_string()
    };
    folder.write("small.json", lexer("NAME", &[]));
    folder.write("large.json", lexer("NAME", &["b"]));
    folder.write("renamed.json", lexer("WORD", &["b"]));
    folder.dfamin(&["subset", "small.json", "large.json"]).yes();
    assert_contains(
        &folder.dfamin(&["subset", "small.json", "renamed.json"]).no(),
        "accepts it as WORD",
    );
    folder.dfamin(&["subset", "small.json", "renamed.json", "--language-only"]).yes();
    folder.write("tea.dot", vending("tea"));
    folder.write("soup.dot", vending("soup"));
    assert_contains(&folder.dfamin(&["subset", "tea.dot", "soup.dot"]).no(), "outputs beep soup");
}

/// From each entry, it accepts the one symbol that is given with it.
fn with_entries(entries: &[(&str, &str)]) -> String {
    let states = entries.iter().map(|&(name, _)| (name.to_owned(), value!(format!("in {name}"))));
    let rows =
        entries.iter().map(|&(name, symbol)| (format!("in {name}"), value!({symbol: "end"})));
    value!({"start": format!("in {}", entries[0].0), "entries": states.collect::<serde_json::Map<_, _>>(),
        "accepting": ["end"], "transitions": rows.collect::<serde_json::Map<_, _>>()})
    .to_string()
}

#[test]
fn entries_are_matched_by_name() {
    let folder = Folder::new();
    folder.write("old.json", with_entries(&[("CODE", "a"), ("STRING", "b")]));
    folder.write("changed.json", with_entries(&[("CODE", "a"), ("STRING", "c")]));
    folder.write("more.json", with_entries(&[("CODE", "a"), ("COMMENT", "c"), ("STRING", "b")]));
    let report = folder.dfamin(&["equiv", "old.json", "changed.json"]).no();
    assert_contains(&report, "they differ on the word b, from the entry STRING\n");
    let line = folder.dfamin(&["subset", "more.json", "old.json", "--json"]).no();
    assert_eq!(json(&line)["entry"], "COMMENT");
    folder.dfamin(&["subset", "old.json", "more.json"]).yes();
    assert_contains(
        &folder.dfamin(&["equiv", "old.json", "more.json"]).no(),
        "old.json has no such entry",
    );

    folder.dfamin(&["equiv", "old.json", "changed.json", "--start", "CODE"]).yes();
    let beside_a_pattern = folder.dfamin(&["equiv", "old.json", "regex:a"]).exits(0);
    assert_contains(&beside_a_pattern.stderr, "only its first entry, CODE, is compared");
    assert_eq!(
        folder.dfamin(&["run", "old.json", "--start", "STRING", "b", "a"]).no(),
        "accepted b\nrejected a\n"
    );
}

#[test]
fn an_input_that_a_mealy_machine_only_declares_is_not_any_other() {
    let machine = |alphabet: &str| {
        format!(
            r#"{{"type": "mealy", "classes": true, "states": ["q"], "alphabet": [{alphabet}], "start": "q",
            "transitions": {{"q": {{"<other>": {{"to": "q", "output": "p"}}}}}}}}"#
        )
    };
    let folder = Folder::new();
    folder.write("a.json", machine(r#""a", "<other>""#));
    folder.write("b.json", machine(r#""<other>""#));
    assert_contains(&folder.dfamin(&["equiv", "a.json", "b.json"]).no(), "the word a\n");
}

#[test]
fn a_word_is_spaced_where_it_could_pass_for_a_longer_symbol() {
    let folder = Folder::new();
    let first = folder.write("first.att", "0 1 1\n1 2 2\n0 2 12\n2\n");
    let second = folder.write("second.att", "0 2 12\n2\n");
    assert_contains(&dfamin(&["equiv", &first, &second]).no(), "the word 1 2\n");
    assert_contains(&dfamin(&["disjoint", &first, "regex:12"]).no(), "the word 1 2\n");
}

#[test]
fn numbered_labels_beside_named_ones_call_for_a_symbol_table() {
    let folder = Folder::new();
    let numbered = folder.write("numbered.att", "0 1 1\n1\n");
    let named = folder.write("named.att", "0 1 hello\n1\n");
    assert_contains(&dfamin(&["equiv", &named, &numbered]).exits(1).stderr, "--symbols FILE");
}

#[test]
fn json_reports_hold_the_notes_that_quiet_hides() {
    let report = json(&pipe(crate::NFA, &["equiv", "-", "regex:[ab]*a", "--json", "-q"]).yes());
    assert_contains(report["notes"][0].as_str().unwrap(), "this is an NFA");

    let unmarked = "digraph { q0 -> q1 -> q1 [label=a]; q1 [shape=doublecircle] }";
    let report = json(&pipe(unmarked, &["words", "--json-report", "-qn2"]).yes());
    assert_eq!((&report["words"], &report["more"]), (&value!([["a"], ["a", "a"]]), &value!(true)));
    assert_contains(report["notes"][0].as_str().unwrap(), "no start state is marked");
}
