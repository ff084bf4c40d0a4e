use fastrand::Rng;

use crate::common::{Folder, assert_contains, dfamin, json, pipe};
use crate::oracle::Nfa;

/// The proved smallest NFA, found from the minimal DFA so that the input gives nothing away.
fn smallest(nfa: &Nfa) -> Nfa {
    let dfa = pipe(nfa.to_json(), &["minimize"]).yes();
    let smallest = Nfa::from_json(&pipe(dfa, &["reduce", "--exact"]).yes());
    assert!(smallest.is_equivalent(nfa) && !smallest.has_epsilon(), "{nfa:?}");
    smallest
}

#[test]
fn exhaustive_search_finds_nothing_smaller() {
    let mut rng = Rng::with_seed(5);
    let mut sizes = Vec::new();
    for round in 0..150 {
        let nfa = match round % 3 {
            0 => Nfa::random_deterministic(&mut rng, 4),
            _ => Nfa::random(&mut rng, 4, 1.5, 0),
        };
        let size = smallest(&nfa).size;
        assert!(size <= 4 && !nfa.fits_in(size - 1), "{nfa:?}");
        assert!(size == 4 || nfa.fits_in(size), "the oracle misses the NFA for {nfa:?}");
        sizes.push(size);
    }
    assert!((1..=4).all(|size| sizes.contains(&size)));
}

#[test]
fn dfas_of_six_state_nfas_come_back_with_at_most_six_states() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..60 {
        let nfa = Nfa::random(&mut rng, 6, 1.7, 0);
        assert!(smallest(&nfa).size <= 6, "{nfa:?}");
    }
}

/// All words of `a` but the one of length five.
fn all_but_one_length() -> Nfa {
    let edges = (0..7).map(|state| (state, "a".into(), 6.min(state + 1))).collect();
    Nfa { size: 7, starts: [0].into(), accepting: [0, 1, 2, 3, 4, 6].into(), edges }
}

#[test]
fn a_least_cover_that_is_not_legitimate_is_passed_over() {
    // Four grids cover the matrix: each length up to five is given two of them, and a grid has the
    // prefixes that were given it and the suffixes whose missing prefix was not.
    let given = [0b0011, 0b0101, 0b0110, 0b1001, 0b1010, 0b1100];
    let nfa = all_but_one_length();
    for (prefix, suffix) in (0..7).flat_map(|prefix| (0..7).map(move |suffix| (prefix, suffix))) {
        let of_prefix = given.get(prefix).unwrap_or(&0b1111);
        let of_suffix = 5_usize.checked_sub(suffix).map_or(0b1111, |missing| !given[missing]);
        assert_eq!(of_prefix & of_suffix != 0, nfa.accepts(&vec!["a"; prefix + suffix]));
    }
    assert!(!nfa.fits_in(4));
    assert_eq!(smallest(&nfa).size, 5);
}

#[test]
fn a_64_state_dfa_comes_down_to_seven_states() {
    let folder = Folder::new();
    folder.dfamin(&["minimize", "regex:[ab]*a[ab]{5}", "-o", "dfa.json"]).yes();
    assert_eq!(
        json(&folder.dfamin(&["reduce", "--exact", "--json", "dfa.json", "-o", "nfa.json"]).yes()),
        json(
            r#"{"input_states": 64, "states": 7, "transitions": 13, "minimal": true, "lower_bound": 7, "upper_bound": 7, "notes": []}"#
        )
    );
    folder.dfamin(&["equiv", "dfa.json", "nfa.json"]).yes();
}

#[test]
fn without_time_the_best_nfa_is_written_and_not_called_minimal() {
    let (folder, nfa) = (Folder::new(), all_but_one_length());
    folder.write("in.json", nfa.to_json());
    let run = folder.dfamin(&[
        "reduce",
        "--exact",
        "--timeout",
        "0",
        "--json",
        "in.json",
        "-o",
        "out.json",
    ]);
    assert_contains(&run.stderr, "--timeout");
    assert!(!run.stderr.contains("minimal"));
    let (report, best) = (json(&run.no()), Nfa::from_json(&folder.read("out.json")));
    assert!(best.is_equivalent(&nfa));
    assert_eq!((&report["minimal"], &report["lower_bound"]), (&false.into(), &1.into()));
    assert_eq!(report["upper_bound"], best.size);
}

#[test]
fn a_search_that_passes_a_limit_still_gives_bounds() {
    let run = dfamin(&["reduce", "--exact", "regex:([ab]*a[ab]{30})?", "--max-states", "1000"]);
    assert_contains(&run.stderr, "--max-states");
    assert!(Nfa::from_json(&run.no()).size <= 33);
}
