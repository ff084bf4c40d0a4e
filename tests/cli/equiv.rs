//! `equiv`

use serde_json::json as value;

use crate::common::*;
use crate::vending;

#[test]
fn equivalent_automata_exit_zero() {
    let args = ["equiv", TEXTBOOK, "regex:(aa|b)*ab(bb)*"];
    assert_eq!(dfamin(&args).yes(), "equivalent\n");
    let line = dfamin(&[&args[..], &["--json"]].concat()).yes();
    assert_eq!(json(&line), value!({"equivalent": true, "word": null, "accepted_by": null}));
}

#[test]
fn a_difference_comes_with_a_shortest_word_and_the_side_that_accepts_it() {
    assert_eq!(
        dfamin(&["equiv", TEXTBOOK, "regex:(aa|b)*abb*", "--json"]).no(),
        "{\"equivalent\": false, \"word\": [\"a\", \"b\", \"b\"], \"accepted_by\": \"second\"}\n"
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
    assert_eq!(json(&folder.dfamin(&["equiv", "tea.dot", "soup.dot", "--json"]).no()), expected);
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
