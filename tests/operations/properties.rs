//! Each operation against the oracle, on every short word.

use dfamin::{Automaton, Disjointness, ErrorKind, Kind, Limits, MinimizeOptions, Naming, Runner};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::oracle::{Nfa, PROBES, all_words, automata, dfas};

const LENGTH: usize = 3;

/// The result is a minimal DFA, and gives each short word the expected token.
#[track_caller]
fn assert_gives(result: &Automaton, expected: impl Fn(&str) -> Option<&'static str>) {
    assert_eq!(result.kind(), Kind::Dfa);
    let minimal = dfamin::minimize(result, &MinimizeOptions::default()).unwrap();
    assert_eq!(minimal.state_count(), result.state_count());
    let mut runner = Runner::new(result);
    for word in all_words(LENGTH) {
        let outcome = runner.run(&word.split_inclusive(|_| true).collect::<Vec<_>>());
        let found = outcome.accepted.then(|| outcome.outputs.concat());
        assert_eq!(found.as_deref(), expected(&word), "on {word:?}");
    }
}

fn options(numbered: bool) -> MinimizeOptions {
    let mut options = MinimizeOptions::default();
    options.naming = if numbered { Naming::Numbers } else { Naming::Original };
    options
}

fn with_or_without_tokens() -> impl Strategy<Value = Nfa> {
    prop_oneof![automata(), dfas(true)]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn an_intersection_has_the_words_of_all(a in automata(), b in with_or_without_tokens(), c in automata(), numbered: bool) {
        let [first, second, third] = [&a, &b, &c].map(Nfa::load);
        let two = dfamin::intersect(&[&first, &second], &options(numbered)).unwrap();
        assert_gives(&two, |word| a.verdict(word).and(b.verdict(word)));
        let three = dfamin::intersect(&[&first, &second, &third], &options(numbered)).unwrap();
        assert_gives(&three, |word| a.verdict(word).and(c.verdict(word)).and(b.verdict(word)));
    }

    #[test]
    fn a_union_has_the_words_of_any(a in automata(), b in with_or_without_tokens(), c in automata(), numbered: bool) {
        let [first, second, third] = [&a, &b, &c].map(Nfa::load);
        let result = dfamin::union(&[&first, &second, &third], &options(numbered)).unwrap();
        assert_gives(&result, |word| b.verdict(word).or(a.verdict(word)).or(c.verdict(word)));
    }

    #[test]
    fn two_lexers_combine_unless_a_word_has_two_tokens(a in dfas(true), b in dfas(true)) {
        let clashes = |word: &str| a.verdict(word).zip(b.verdict(word)).is_some_and(|(x, y)| x != y);
        match dfamin::union(&[&a.load(), &b.load()], &options(true)) {
            Ok(result) => {
                assert!(!all_words(LENGTH).iter().any(|word| clashes(word)));
                assert_gives(&result, |word| a.verdict(word).or(b.verdict(word)));
            }
            Err(error) => {
                let message = error.to_string();
                let word = message.strip_prefix("the word \"").map_or("", |rest| rest.split('"').next().unwrap());
                assert!(error.kind() == ErrorKind::TokenClash && clashes(word), "{message}");
            }
        }
    }

    #[test]
    fn a_difference_has_the_words_of_only_the_first(a in with_or_without_tokens(), b in with_or_without_tokens(), numbered: bool) {
        let result = dfamin::subtract(&a.load(), &b.load(), &options(numbered)).unwrap();
        assert_gives(&result, |word| a.verdict(word).filter(|_| !b.accepts(word)));
    }

    #[test]
    fn a_complement_has_the_other_words_of_its_alphabet(a in automata(), numbered: bool) {
        let own = dfamin::complement(&a.load(), &options(numbered)).unwrap();
        assert_gives(&own, |word| (a.knows(word) && !a.accepts(word)).then_some(""));
        for (alphabet, probes) in [("[c-z]", "cdz"), ("a,z", "az"), ("(?s).", PROBES)] {
            let given = dfamin::complement_over(&a.load(), alphabet, &options(numbered)).unwrap();
            let is_over = |word: &str| word.chars().all(|probe| probes.contains(probe));
            assert_gives(&given, |word| (is_over(word) && !a.accepts(word)).then_some(""));
        }
    }

    #[test]
    fn a_reversal_has_the_words_backwards_with_their_tokens(a in with_or_without_tokens(), numbered: bool) {
        let result = dfamin::reverse(&a.load(), &options(numbered)).unwrap();
        assert_gives(&result, |word| a.verdict(&word.chars().rev().collect::<String>()));
    }

    #[test]
    fn an_overlap_is_a_shortest_common_word(a in with_or_without_tokens(), b in automata()) {
        let shortest = all_words(LENGTH + 1).into_iter().find(|word| a.accepts(word) && b.accepts(word));
        match dfamin::disjoint(&a.load(), &b.load(), &Limits::default()).unwrap() {
            Disjointness::Disjoint => assert_eq!(shortest, None),
            Disjointness::Overlap(symbols) => {
                let word: String = symbols.iter().map(|symbol| probe_for(symbol)).collect();
                assert!(a.accepts(&word) && b.accepts(&word), "{symbols:?}");
                assert!(shortest.map_or(word.len() > LENGTH + 1, |shortest| shortest.len() == word.len()));
            }
        }
    }

    #[test]
    fn words_are_all_listed_once_and_in_order(a in with_or_without_tokens()) {
        // Among all the characters of "any other", the listing would never get past one letter.
        let probes = dfamin::read_regex(&format!("[{PROBES}]*"), &Default::default()).unwrap().automaton;
        let own = a.load();
        let automaton = if a.knows("z") { dfamin::intersect(&[&own, &probes], &options(true)).unwrap() } else { own };
        let words = dfamin::words(&automaton, &Limits::default()).unwrap();
        let most = words.size_hint().1;
        let mut listed: Vec<_> = words.map(|word| word.unwrap().concat()).take_while(|word| word.len() <= LENGTH).collect();
        assert!(most.is_none_or(|most| listed.len() <= most));
        listed.retain(|word| word.chars().all(|character| PROBES.contains(character)));
        assert_eq!(listed, all_words(LENGTH).into_iter().filter(|word| a.accepts(word)).collect::<Vec<_>>());
    }

    #[test]
    fn a_written_pattern_has_the_words_of_the_automaton(a in automata()) {
        let pattern = dfamin::to_regex(&a.load(), &Limits::default()).unwrap();
        let regex = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
        for word in all_words(LENGTH) {
            assert_eq!(regex.is_match(&word), a.accepts(&word), "{pattern} on {word:?}");
        }
    }
}

/// The probe that every label treats like this character.
fn probe_for(symbol: &str) -> char {
    match symbol.parse().unwrap() {
        own @ 'a'..='c' => own,
        'd'..='m' => 'd',
        _ => 'z',
    }
}
