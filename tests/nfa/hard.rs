//! NFAs whose subsets are far more than the states of their minimal DFAs.

use dfamin::{Algorithm, Control, ErrorKind, Format, MinimizeOptions, Naming, ReadOptions, Sink};
use fastrand::Rng;

use crate::common::{Folder, assert_contains, dfamin, info, json, pipe};
use crate::lexer;
use crate::oracle::Nfa;

#[test]
fn every_algorithm_gives_the_oracles_dfa_and_the_same_bytes() {
    use Algorithm::{Auto, Brzozowski, Hopcroft, Learn, Moore, Table};
    let mut rng = Rng::with_seed(5);
    for round in 0..240 {
        let size = rng.usize(1..14);
        let nfa = match round % 3 {
            0 => Nfa::random(&mut rng, size, 1.5, size / 4),
            1 => Nfa::random_projection(&mut rng, size),
            _ => Nfa::random_deterministic(&mut rng, size),
        };
        let automaton =
            dfamin::read(nfa.to_json().as_bytes(), &ReadOptions::default()).unwrap().automaton;
        let texts = [Auto, Learn, Brzozowski, Hopcroft, Moore, Table].map(|algorithm| {
            let (mut options, mut text) = (MinimizeOptions::default(), Vec::new());
            (options.algorithm, options.naming, options.sink) =
                (algorithm, Naming::Numbers, Sink::Complete);
            dfamin::write(
                &dfamin::minimize(&automaton, &options).unwrap(),
                Format::Json,
                &mut text,
            )
            .unwrap();
            String::from_utf8(text).unwrap()
        });
        assert!(texts.iter().all(|text| *text == texts[0]), "{nfa:?}");
        let minimal = Nfa::from_json(&texts[0]);
        assert!(minimal.is_equivalent(&nfa), "{nfa:?}");
        assert_eq!(minimal.size, nfa.minimal_size(), "{nfa:?}");
    }
}

/// Just the words of over 40 symbols. It has 2⁴⁰ subsets, of which none lies within another.
const EASY_BACKWARDS: &str = "regex:[ab]*(a[ab]{40}|b(a|b){40})";

/// Both directions have 2⁴⁰ subsets, and the last branch accepts all that the first does.
const HARD_BOTH_WAYS: &str = "regex:[ab]*a[ab]{40}c[ab]{40}a[ab]*|[ab]*c[ab]*";

#[test]
fn a_small_answer_is_found_whatever_the_threads_and_the_method() {
    for (pattern, states) in [(EASY_BACKWARDS, 42), (HARD_BOTH_WAYS, 2)] {
        let minimal = dfamin(&["minimize", pattern]).yes();
        assert_eq!(info(&minimal)["states"], states);
        for flags in [["--threads", "1"], ["--threads", "5"], ["--algorithm", "learn"]] {
            assert_eq!(dfamin(&[&["minimize", pattern][..], &flags].concat()).yes(), minimal);
        }
    }
}

#[test]
fn the_methods_share_one_memory_budget() {
    let minimal = dfamin(&["minimize", HARD_BOTH_WAYS, "--max-memory", "2"]).yes();
    assert_eq!(info(&minimal)["states"], 2);
    let hopeless = "regex:[ab]*a[ab]{40}c[ab]{40}a[ab]*";
    for algorithm in ["auto", "learn"] {
        let message =
            dfamin(&["minimize", hopeless, "--max-memory", "2", "--algorithm", algorithm]).error();
        assert_contains(&message, "needs more than 2 MiB");
    }
}

#[test]
fn every_algorithm_keeps_tokens_and_names_a_clash() {
    let expected = pipe(lexer("if", "if"), &["minimize"]).yes();
    let clash = pipe(lexer("if", "name"), &["minimize"]).error();
    for algorithm in ["learn", "brzozowski", "hopcroft"] {
        assert_eq!(
            pipe(lexer("if", "if"), &["minimize", "--algorithm", algorithm]).yes(),
            expected
        );
        assert_eq!(
            pipe(lexer("if", "name"), &["minimize", "--algorithm", algorithm]).error(),
            clash
        );
    }
    assert_eq!(pipe(&expected, &["minimize", "--algorithm", "learn"]).yes(), expected);
}

#[test]
fn check_equiv_and_subset_take_on_hard_nfas() {
    assert_eq!(json(&dfamin(&["check", HARD_BOTH_WAYS, "--json"]).no())["minimal_states"], 2);
    let folder = Folder::new();
    folder.dfamin(&["minimize", EASY_BACKWARDS, "-o", "dfa.json"]).yes();
    folder.dfamin(&["equiv", EASY_BACKWARDS, "dfa.json"]).yes();
    folder.dfamin(&["subset", "dfa.json", EASY_BACKWARDS]).yes();
    for threads in ["1", "4"] {
        let args =
            ["subset", "regex:[ab]{41,}|[ab]{50}d", EASY_BACKWARDS, "--json", "--threads", threads];
        let word: Vec<String> =
            serde_json::from_value(json(&dfamin(&args).no())["word"].take()).unwrap();
        assert_eq!(word.concat(), "a".repeat(50) + "d");
    }
}

#[test]
fn a_race_tells_of_its_progress_and_can_be_cancelled() {
    let nfa = dfamin::read_regex("[ab]*a[ab]{40}c[ab]{40}a[ab]*", &ReadOptions::default())
        .unwrap()
        .automaton;
    let (control, mut options) = (Control::new(), MinimizeOptions::default());
    options.limits.control = Some(control.handle());
    std::thread::scope(|scope| {
        let job = scope.spawn(|| dfamin::minimize(&nfa, &options));
        while !job.is_finished()
            && !control.take_progress().is_some_and(|text| text.contains("learning"))
        {
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
        control.cancel();
        assert_eq!(job.join().unwrap().unwrap_err().kind(), ErrorKind::Cancelled);
    });
}
