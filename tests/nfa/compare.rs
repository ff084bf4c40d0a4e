use dfamin::{Automaton, Limits, ReadOptions, difference, read, read_regex, run};
use fastrand::Rng;

use crate::common::{Folder, assert_contains, dfamin, json};
use crate::lexer;
use crate::oracle::Nfa;

fn load(text: &str) -> Automaton {
    read(text.as_bytes(), &ReadOptions::default()).unwrap().automaton
}

fn random_pair(rng: &mut Rng) -> [Nfa; 2] {
    let mut random = || {
        let (size, epsilons) = (rng.usize(1..9), rng.usize(..3));
        if rng.bool() {
            Nfa::random(rng, size, 1.4, epsilons)
        } else {
            Nfa::random_deterministic(rng, size)
        }
    };
    let [first, unrelated] = [random(), random()];
    let second = if rng.u8(..4) == 0 { unrelated } else { first.mutated(rng) };
    [first, second]
}

#[test]
fn differences_are_real_and_shortest() {
    let mut rng = Rng::with_seed(2);
    let mut lengths = Vec::new();
    for _ in 0..2000 {
        let [first, second] = random_pair(&mut rng);
        let both = [&first, &second].map(|nfa| load(&nfa.to_json()));
        let found = difference(&both[0], &both[1], &Limits::default()).unwrap();
        let length = first.shortest(&second, |a, b| a != b);
        assert_eq!(found.as_ref().map(|found| found.word.len()), length, "{first:?} {second:?}");
        if let Some(found) = found {
            assert_eq!(found.first.accepted, first.accepts(&found.word));
            assert_eq!(found.second.accepted, second.accepts(&found.word));
            assert_ne!(found.first.accepted, found.second.accepted);
        }
        lengths.push(length);
    }
    assert!(lengths.contains(&None) && lengths.contains(&Some(6)));
}

#[test]
fn subset_agrees_with_the_oracle() {
    let (mut rng, folder) = (Rng::with_seed(3), Folder::new());
    for _ in 0..200 {
        let [first, second] = random_pair(&mut rng);
        let paths =
            [folder.write("a.json", first.to_json()), folder.write("b.json", second.to_json())];
        let answer = dfamin(&["subset", "--json", &paths[0], &paths[1]]);
        match first.shortest(&second, |a, b| a && !b) {
            None => assert_eq!(json(&answer.yes())["subset"], true),
            Some(length) => {
                let word: Vec<String> =
                    serde_json::from_value(json(&answer.no())["word"].take()).unwrap();
                assert_eq!(word.len(), length, "{first:?} {second:?}");
                assert!(first.accepts(&word) && !second.accepts(&word));
            }
        }
    }
}

#[test]
fn inclusion_needs_no_whole_dfa() {
    let [narrow, wide] = ["regex:[ab]*a[ab]{60}", "regex:[ab]*a[ab]{59,60}"];
    assert_eq!(dfamin(&["subset", narrow, wide, "--max-memory", "4"]).yes(), "subset\n");
    let report = dfamin(&["subset", wide, narrow, "--json", "--max-memory", "4"]).no();
    assert_eq!(json(&report)["word"].as_array().unwrap().len(), 60);
}

/// No subset of these is within another, so antichains alone would need 2⁴⁰ of them.
#[test]
fn simulation_tames_incomparable_subsets() {
    let mut limits = Limits::default();
    limits.memory = 16;
    let load = |pattern| read_regex(pattern, &ReadOptions::default()).unwrap().automaton;
    let first = load("[ab]*(a[ab]{40}|b[ab]{40})");
    assert_eq!(difference(&first, &load("[ab]*[ab]{41}"), &limits).unwrap(), None);
    let found = difference(&first, &load("[ab]*[ab]{42}"), &limits).unwrap().unwrap();
    assert_eq!((found.word.len(), found.first.accepted), (41, true));
}

#[test]
fn a_hard_comparison_stops_at_the_memory_limit() {
    let [first, second] =
        ["regex:[ab]*(a[ab]{40}c|b[ab]{40}d)", "regex:[ab]*(a[ab]{40}[ce]|b[ab]{41}d)"];
    assert_contains(
        &dfamin(&["subset", first, second, "--max-memory", "1"]).error(),
        "--max-memory",
    );
}

#[test]
fn an_nfa_is_compared_with_its_large_dfa() {
    let folder = Folder::new();
    folder.dfamin(&["minimize", "regex:[ab]*a[ab]{7}", "-o", "dfa.json"]).yes();
    folder.dfamin(&["equiv", "regex:[ab]*a[ab]{7}", "dfa.json"]).yes();
    for other in ["regex:[ab]*a[ab]{8}", "regex:[ab]*a[ab]{30}"] {
        let report = json(&folder.dfamin(&["equiv", "dfa.json", other, "--json"]).no());
        assert_eq!(report["word"].as_array().unwrap().len(), 8);
        assert_eq!(report["accepted_by"], "first");
    }
}

#[test]
fn tokens_count_in_nfas() {
    let [first, second] = [lexer("if", "if"), lexer("if", "name")].map(|text| load(&text));
    let found = difference(&first, &second, &Limits::default()).unwrap().unwrap();
    assert_eq!(found.word, ["a", "b"]);
    assert_eq!(found.first.outputs, ["if"]);
    assert_eq!(found.second.outputs, ["if", "name"]);
    assert_eq!(difference(&second, &load(&lexer("name", "if")), &Limits::default()).unwrap(), None);
}

#[test]
fn a_machine_outputs_as_far_as_it_is_defined() {
    let mealy = load(
        r#"digraph { __start0 -> s; s -> t [label="a/x"]; t -> s [label="a/y"]; t -> t [label="b/z"] }"#,
    );
    let outcome = run(&mealy, &["a", "b", "a", "b", "a"]);
    assert!(!outcome.accepted);
    assert_eq!(outcome.outputs, ["x", "z", "y"]);
    assert!(run(&mealy, &["a", "a"]).accepted);
}

#[test]
fn subset_names_the_word_and_who_accepts_it() {
    assert_eq!(
        dfamin(&["subset", "regex:ab*", "regex:ab?"]).no(),
        "not a subset: they differ on the word abb\n  regex:ab* accepts it\n  regex:ab? rejects it\n"
    );
}
