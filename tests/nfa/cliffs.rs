//! Long runs of optional steps, on which a careless method takes cubic time.

use std::time::{Duration, Instant};

use dfamin::{Automaton, Limits, MinimizeOptions, ReadOptions, Stop};

/// Many times what any of these takes in a debug build, and less than cubic time.
fn limits() -> Limits {
    let mut limits = Limits::default();
    limits.deadline = Some(Instant::now() + Duration::from_secs(60));
    limits
}

fn pattern(text: &str) -> Automaton {
    dfamin::read_regex(text, &ReadOptions::default()).unwrap().automaton
}

fn optional_steps(count: usize) -> Automaton {
    let step = |at: usize| format!("{at} {0} <eps>\n{at} {0} a\n", at + 1);
    let text = (0..count).map(step).collect::<String>() + &count.to_string();
    dfamin::read(text.as_bytes(), &ReadOptions::default()).unwrap().automaton
}

#[test]
fn optional_steps_are_minimized_and_reduced() {
    for (nfa, states) in
        [(optional_steps(800), 801), (pattern("(a?){400}"), 401), (pattern("[a-z]{0,1000}"), 1001)]
    {
        let mut options = MinimizeOptions::default();
        options.limits = limits();
        assert_eq!(dfamin::minimize(&nfa, &options).unwrap().state_count(), states);
        let reduced = dfamin::reduce(&nfa, &limits()).unwrap().automaton;
        assert_eq!((reduced.state_count(), reduced.transition_count()), (states, states - 1));
    }
}

#[test]
fn optional_steps_are_compared() {
    let (chain, dense) = (optional_steps(500), pattern("(a?){500}"));
    assert_eq!(dfamin::difference(&chain, &dense, &limits()).unwrap(), None);
    assert_eq!(dfamin::subset(&dense, &chain, &limits()).unwrap(), None);
    let excess = dfamin::subset(&dense, &optional_steps(499), &limits()).unwrap();
    assert_eq!(excess.unwrap().word.len(), 500);
}

#[test]
fn the_exact_search_stops_in_the_midst_of_reducing() {
    let nfa = pattern("(a?){300}b");
    let found = dfamin::reduce_exactly(&nfa, Duration::ZERO, &Limits::default()).unwrap();
    assert!(matches!(found.stop, Some(Stop::Timeout)));
    // Had reducing gone on, it would have left two transitions for each state.
    assert!(found.automaton.transition_count() > 10_000);
    assert_eq!(dfamin::difference(&nfa, &found.automaton, &limits()).unwrap(), None);
}
