use fastrand::Rng;

use crate::common::{assert_contains, dfamin, info, pipe};
use crate::lexer;
use crate::oracle::Nfa;

#[test]
fn every_representation_finds_the_subsets_of_the_oracle() {
    let mut rng = Rng::with_seed(1);
    // The states are scattered over one, two, four and more words, and beyond.
    for size in [8, 64, 65, 128, 129, 256, 257, 1024, 3000].repeat(8) {
        let small = Nfa::random(&mut rng, 8, 1.5, 2);
        let spread = |state: usize| state * (size - 1) / 7;
        let nfa = Nfa {
            size,
            starts: small.starts.iter().copied().map(spread).collect(),
            accepting: small.accepting.iter().copied().map(spread).collect(),
            edges: small
                .edges
                .iter()
                .map(|(p, on, q)| (spread(*p), on.clone(), spread(*q)))
                .collect(),
        };
        let dfa = Nfa::from_json(&pipe(nfa.to_json(), &["determinize"]).yes());
        assert!(dfa.is_equivalent(&small), "{small:?} in {size}");
        assert_eq!(dfa.size, small.subsets().iter().filter(|(set, ..)| !set.is_empty()).count());
    }
}

#[test]
fn the_table_of_subsets_grows() {
    let dfa = dfamin(&["determinize", "--names", "numbers", "regex:[ab]*a[ab]{11}"]).yes();
    assert_eq!(info(&dfa)["states"], 4096);
}

#[test]
fn subsets_have_the_same_numbers_on_any_number_of_threads() {
    let on = |threads| {
        dfamin(&[
            "determinize",
            "regex:[ab]*a[ab]{16}",
            "--names",
            "numbers",
            "--to",
            "att",
            "--threads",
            threads,
        ])
        .yes()
    };
    let alone = on("1");
    assert_eq!(alone.lines().count(), (2 << 17) + (1 << 16));
    assert!(alone == on("3"));
}

#[test]
fn a_blow_up_stops_at_either_limit() {
    for pattern in ["regex:[ab]*a[ab]{40}", "regex:[ab]*a[ab]{400}"] {
        for (flag, value) in [("--max-memory", "2"), ("--max-states", "5000")] {
            assert_contains(&dfamin(&["minimize", pattern, flag, value]).error(), flag);
        }
    }
}

#[test]
fn a_word_with_two_tokens_is_refused_by_name() {
    for command in ["determinize", "minimize"] {
        let message = pipe(lexer("if", "name"), &[command]).error();
        assert_contains(&message, r#"state "x" with token "if" and state "y" with token "name""#);
        assert_contains(&message, "--language-only");
        assert_contains(&message, "--priority");
        assert_contains(&pipe(lexer("if", "if"), &[command]).yes(), "\"if\"");
    }
}

#[test]
fn minimize_reduces_an_nfa_whose_subsets_would_pass_any_limit() {
    let minimal = dfamin(&["minimize", "regex:[ab]*a[ab]{40}|[ab]*"]).yes();
    assert_eq!(info(&minimal)["states"], 1);
}
