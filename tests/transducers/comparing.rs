//! Wildcards when two alphabets are joined, and what a difference says about relations.

use dfamin::{Automaton, Difference, Format};

use crate::common::{Folder, assert_contains, json};
use crate::{REPLACE, att, pattern, read};

fn difference(first: &Automaton, second: &Automaton) -> Option<Difference> {
    dfamin::difference(first, second, &Default::default()).unwrap()
}

#[test]
fn the_identity_symbol_copies_only_what_is_on_neither_side() {
    let optional = read("0 0 a b, 0 0 a a, 0 0 b b, 0 0 @ @, 0");
    assert_eq!(difference(&read(REPLACE), &optional).unwrap().word, ["a"]);
    assert_eq!(difference(&read(REPLACE), &read("0 0 a b, 0 0 b b, 0 0 c c, 0 0 @ @, 0")), None);
}

#[test]
fn unknown_symbols_gain_what_only_the_other_names() {
    assert_eq!(difference(&read("0 1 ? a, 1"), &read("0 1 ? a, 0 1 b a, 1")), None);
    assert_eq!(difference(&read("0 1 a ?, 1"), &read("0 1 a ?, 0 1 a b, 1")), None);
    let all = "0 1 ? ?, 0 1 a ?, 0 1 ? a, 0 1 b ?, 0 1 ? b, 0 1 a b";
    assert_eq!(difference(&read("0 1 ? ?, 1"), &read(&format!("{all}, 0 1 b a, 1"))), None);
    assert_eq!(difference(&read("0 1 ? ?, 1"), &read(&format!("{all}, 1"))).unwrap().word, ["b:a"]);

    let found = difference(&read("0 1 ? ?, 1"), &read("0 1 a a, 1")).unwrap();
    assert_eq!(found.stand_ins.len(), found.word[0].matches(['b', 'c']).count());
    assert_ne!(found.first.accepted, found.second.accepted);
}

#[test]
fn an_acceptor_is_its_identity_relation() {
    let copies_colons = read("0 0 : :, 0 0 \\ \\, 0 1 a b, 0");
    assert_eq!(difference(&copies_colons, &pattern(r"[:\\]*")), None);
    assert_eq!(difference(&read("0 1 a:b a:b, 1"), &read("0 1 a b, 1")).unwrap().word.len(), 1);
    let subset =
        |text| dfamin::subset(&pattern(text), &read(REPLACE), &Default::default()).unwrap();
    assert_eq!(subset("[^a]*"), None);
    assert_eq!(subset("[a-z]").unwrap().word, ["a"]);
    assert!(difference(&read("0 1 ? ?, 0 1 @ @, 1"), &pattern("(?s).")).unwrap().first.accepted);
}

#[test]
fn wildcards_survive_every_format_that_holds_pairs() {
    let original = read("0 1 ? ?, 0 1 @ @, 0 1 : ?, 1 1 ? 0, 1 0 0 ε, 0 0 : :, 1");
    for format in [Format::Json, Format::Dot, Format::Text, Format::Csv, Format::Att] {
        let mut text = Vec::new();
        dfamin::write(&original, format, &mut text).unwrap();
        let back = dfamin::read(&text[..], &Default::default()).unwrap().automaton;
        assert_eq!(difference(&original, &back), None, "{}", String::from_utf8_lossy(&text));
    }
}

#[test]
fn the_report_says_where_only_the_pairs_differ() {
    let folder = Folder::new();
    folder.write("one.att", att("0 1 a b, 1"));
    folder.write("two.att", att("0 1 a 0, 1 2 0 b, 2"));
    folder.write("other.att", att("0 1 a 0, 1 2 0 c, 2"));
    let report = folder.dfamin(&["equiv", "one.att", "two.att"]).no();
    assert_contains(&report, "not equivalent as acceptors of pairs");
    assert_contains(&report, "may still be the same relation");
    assert_contains(
        &folder.dfamin(&["equiv", "one.att", "other.att"]).no(),
        "differ as relations too",
    );
    for (file, only_as_pairs) in [("two.att", true), ("other.att", false)] {
        let line = folder.dfamin(&["subset", "one.att", file, "--json"]).no();
        assert_eq!(json(&line)["only_as_pairs"], only_as_pairs);
    }
}
