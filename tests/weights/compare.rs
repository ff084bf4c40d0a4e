//! Equivalence and inclusion with weights.

use dfamin::{Automaton, Limits, ReadOptions};

use crate::acceptor;
use crate::common::assert_contains;

fn word(first: &Automaton, second: &Automaton) -> Option<String> {
    let found = dfamin::difference(first, second, &Limits::default()).unwrap();
    found.map(|found| found.word.concat())
}

#[track_caller]
fn differing(first: &str, second: &str) -> Option<String> {
    word(&acceptor(first), &acceptor(second))
}

#[test]
fn it_does_not_matter_where_on_a_path_a_weight_stands() {
    assert_eq!(differing("0 1 a 0.5; 1 2 b 1.5; 2", "0 1 a 1.5; 1 2 b 0.25; 2 0.25"), None);
    assert_eq!(differing("0 1 a 100000.1; 1 0.2", "0 1 a 0.3; 1 100000"), None);
    assert_eq!(differing("0 0 a 1; 0 4", "2 0 <eps> 4; 0 1 a 2; 1 0 a; 0; 1 -1"), None);
}

#[test]
fn the_word_is_a_shortest_one_though_the_cheapest_is_longer() {
    let with = |last| format!("0 1 a 9; 0 2 b; 2 3 b; 3 1 b; 1 {last}");
    assert_eq!(differing(&with(1), &with(2)).unwrap(), "a");
    // Only the second way into state 1 shows the difference.
    let with = |second| format!("0 1 a 1; 0 1 b {second}; 1 2 c; 2");
    assert_eq!(differing(&with(2), &with(3)).unwrap(), "bc");
    assert_eq!(differing("0 0 a 1; 0", "0 1 a 1; 1 2 a 1; 2 0 a 2; 0; 1; 2").unwrap(), "aaa");
}

#[test]
fn a_word_that_only_one_accepts_competes_with_one_that_weighs_differently() {
    assert_eq!(differing("0 1 a 1; 1 2 a; 2", "0 1 a 2; 0 2 b; 1 2 a; 2").unwrap(), "b");
    assert_eq!(differing("0 1 a 1; 1 2 b; 1; 2", "0 1 a 2; 1").unwrap(), "a");
}

#[test]
fn delta_allows_for_each_edge_but_not_for_a_long_word() {
    assert_eq!(differing("0 0 a 1; 0", "0 0 a 1.0001; 0"), None);
    assert_eq!(differing("0 0 a 1; 0", "0 0 a 1.002; 0").unwrap(), "a");
    let chain =
        |last| (0..3000).map(|at| format!("{at} {} a 1;", at + 1)).collect::<String>() + last;
    assert_eq!(differing(&chain("3000 1"), &chain("3000 1.01")).unwrap().len(), 3000);
}

#[test]
fn an_unweighted_side_costs_nothing_and_may_be_an_nfa() {
    let pattern = |text| dfamin::read_regex(text, &ReadOptions::default()).unwrap().automaton;
    assert_eq!(word(&acceptor("0 1 a 2; 1 1 b; 1 -2"), &pattern("a|abb*")), None);
    assert_eq!(word(&pattern("a[b-z]*"), &acceptor("0 1 a; 1 1 b 1; 1")).unwrap(), "ab");
}

#[test]
fn inclusion_asks_for_equal_weights_on_the_words_of_the_first() {
    let all = acceptor("0 1 a 1; 0 1 b 5; 1 1 c 2; 1");
    let excess = |first: &str| {
        let found = dfamin::subset(&acceptor(first), &all, &Limits::default()).unwrap();
        found.map(|found| found.word.concat())
    };
    assert_eq!(excess("0 1 b 2; 1 1 c 2; 1 3"), None);
    assert_eq!(excess("0 1 b 2; 1 1 c 3; 1 3").unwrap(), "bc");
}

#[test]
fn a_refusal_says_which_side_it_is_about() {
    let [plain, nfa, negative] = ["0 0 a 1; 0", "0 0 a 1; 0 1 a; 1", "0 0 a -1; 0"].map(acceptor);
    let error = |a, b| dfamin::difference(a, b, &Limits::default()).unwrap_err().to_string();
    assert_contains(&error(&plain, &nfa), "in the second automaton: this is an NFA");
    assert_contains(&error(&negative, &plain), "in the first automaton: there is a negative cycle");
}
