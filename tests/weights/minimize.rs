//! Pushing, rounding, the start state, and what is refused.

use dfamin::{Algorithm, Automaton, Format, Limits, MinimizeOptions, Naming, Sink};

use crate::common::{Folder, assert_contains, json, pipe};
use crate::file::{File, REJECTS};
use crate::random::{self, Weights};
use crate::{acceptor, lines, minimized, read, written};

#[track_caller]
fn minimal(text: &str) -> String {
    lines(&minimized(&acceptor(text)))
}

fn with_delta(automaton: &Automaton, delta: f32) -> Automaton {
    let mut options = MinimizeOptions::default();
    options.delta = Some(delta);
    dfamin::minimize(automaton, &options).unwrap()
}

#[track_caller]
fn refusal(text: &str) -> String {
    let error = dfamin::minimize(&acceptor(text), &MinimizeOptions::default()).unwrap_err();
    format!("{error}\n{}", error.fix().unwrap())
}

#[test]
fn states_merge_once_their_weights_are_pushed() {
    assert_eq!(
        minimal("0 1 a 1.5; 0 2 b 2.5; 1 3 c 5.25; 2 3 c 4; 3 1"),
        "0 1 a 7.75; 0 1 b 7.5; 1 3 c; 3"
    );
    assert_eq!(minimal("0 1 a -1; 0 2 b 2; 1 3 c -4; 2 3 c 1; 3"), "0 1 a -5; 0 1 b 3; 1 3 c; 3");
}

#[test]
fn a_start_on_a_cycle_leaves_the_total_to_the_final_weights() {
    assert_eq!(minimal("0 1 a 1; 1 0 b 1; 1 2"), "0 1 a; 1 0 b 2; 1 3");
    assert_eq!(minimal("0 1 a 2; 1 0 a 0; 0 4; 1 3"), "0 0 a 1; 0 4");
}

#[test]
fn a_start_that_nothing_returns_to_merges_only_if_the_total_is_zero() {
    assert_eq!(minimal("0 1 a 1; 1 1 a 1; 0; 1"), "0 0 a 1; 0");
    assert_eq!(minimal("0 1 a 1; 1 1 a 1; 0 2; 1 2"), "0 1 a 3; 0 2; 1 1 a 1; 1");
}

#[test]
fn the_epsilon_start_that_openfst_writes_is_an_initial_weight() {
    let theirs = "2 0 <eps> 3; 0 1 a; 1 0 b 2; 1";
    assert_eq!(minimal(theirs), "0 1 a; 1 0 b 2; 1 3");
    let report = json(&pipe(written(&acceptor(theirs), Format::Fst), &["check", "--json"]).no());
    assert_eq!(report["minimal_states"], 2);
    assert_eq!(report["unreachable"], json("[]"));
}

#[test]
fn decimal_weights_add_up_as_they_are_written() {
    assert_eq!(
        minimal("0 1 a; 0 2 b; 1 3 a 12.1; 1 3 b 12.3; 2 3 a 70.2; 2 3 b 70.4; 3"),
        "0 1 a 12.1; 0 1 b 70.2; 1 3 a; 1 3 b 0.2; 3"
    );
}

#[test]
fn only_delta_joins_weights_that_truly_differ() {
    let near = acceptor("0 1 a; 0 2 b; 1 1 a 1; 2 2 a 1.0001; 1; 2");
    assert_eq!(minimized(&near).state_count(), 3);
    assert_eq!(lines(&with_delta(&near, 0.125)), "0 1 a; 0 1 b; 1 1 a 1; 1");
    let large = acceptor("0 1 a; 0 2 b; 1 3 a 16000001; 2 3 a 16000002; 1 9; 2 9; 3");
    assert_eq!(minimized(&large).state_count(), 4);
    let nearest = acceptor("0 1 a; 0 2 b; 1 1 a 1; 2 2 a 1.0000001; 1; 2");
    assert_eq!([1e-6, 0.0].map(|delta| with_delta(&nearest, delta).state_count()), [2, 3]);
}

#[test]
fn a_negative_cycle_is_named_unless_no_accepted_word_takes_it() {
    assert_contains(
        &refusal("0 1 x; 1 2 a 1; 2 1 b -1.5; 1"),
        "state \"1\" returns to itself on a b at a cost of -0.5",
    );
    assert_contains(&refusal("0 0 a -0.001; 0"), "negative cycle");
    assert_eq!(minimal("0 1 a 1; 0 2 b; 2 2 a -1; 3 3 a -1; 3 1 b; 1"), "0 1 a 1; 1");
}

#[test]
fn a_cycle_that_is_negative_only_in_32_bits_costs_nothing() {
    assert_eq!(minimal("0 1 a 0.1; 1 2 a 0.2; 2 0 a -0.3; 0"), "0 1 a; 0; 1 2 a; 2 0 a");
}

#[test]
fn long_cycles_whose_weights_cancel_are_not_negative() {
    const COUNT: i32 = 900;
    let shift = |state: i32| fastrand::Rng::with_seed(state as u64).f64() * 50.0;
    let state = |state: i32| {
        let arcs = (1..).zip([1, -1, 30, -30]).map(|(label, step)| {
            let target = (state + step).rem_euclid(COUNT);
            (label, label, (shift(state) - shift(target)) as f32, target)
        });
        (if state == 7 { 1.0 } else { REJECTS }, arcs.collect())
    };
    let input = read(&File::new((0..COUNT).map(state).collect()).to_bytes());
    assert_eq!(dfamin::difference(&input, &minimized(&input), &Limits::default()).unwrap(), None);
}

#[test]
fn a_weighted_nfa_is_refused_with_the_commands_that_determinize_it() {
    let advice = refusal("0 1 a 1; 0 2 a 2; 1; 2");
    assert_contains(&advice, "on \"a\", state \"0\" goes to both");
    assert_contains(&advice, "fstrmepsilon in.fst | fstdeterminize");
    let pairs = File::new(vec![(0.0, vec![(1, 2, 1.0, 0), (1, 2, 0.0, 1)]), (0.0, vec![])]);
    assert_contains(&pipe(pairs.to_bytes(), &["minimize"]).error(), "fstencode --encode_labels");
}

#[test]
fn weights_beyond_32_bits_are_an_error() {
    assert_contains(&refusal("0 1 a 3e38; 1 2 a 3e38; 2"), "more than a 32-bit number");
}

#[test]
fn a_dead_state_stays_only_in_a_complete_result() {
    let input = acceptor("0 1 a 1; 0 2 b 5; 1 2 a 7; 1 2 b; 2 2 a -1; 2 2 b; 1 2");
    assert_eq!(lines(&minimized(&input)), "0 1 a 3; 1");
    let mut options = MinimizeOptions::default();
    (options.sink, options.naming) = (Sink::Complete, Naming::Numbers);
    let complete = |input| lines(&dfamin::minimize(&input, &options).unwrap());
    assert_eq!(complete(input), "0 1 a 3; 0 2 b; 1 2 a; 1 2 b; 1; 2 2 a; 2 2 b");
    assert_eq!(
        complete(acceptor("0 1 b 1; 1 1 a 2; 1")),
        "0 1 a; 0 2 b 1; 1 1 a; 1 1 b; 2 2 a 2; 2 1 b; 2"
    );
}

#[test]
fn trimming_keeps_the_weights_where_they_are() {
    let input = acceptor("0 1 a 1; 0 2 b 5; 0 3 b 6; 2 2 a 1; 1 2; 3 4");
    assert_eq!(lines(&dfamin::trim(&input)), "0 1 a 1; 0 3 b 6; 1 2; 3 4");
}

#[test]
fn a_result_is_equivalent_and_stays_as_it_is_when_minimized_again() {
    let all = [Weights::Eighths, Weights::Hundredths, Weights::Real(3.0), Weights::Real(200.0)];
    for (seed, weights) in (0..120).flat_map(|seed| all.map(|weights| (seed, weights))) {
        let input = read(&random::machine(seed, weights, seed % 3 == 0).to_bytes());
        for delta in [1e-6, 0.3] {
            let once = with_delta(&input, delta);
            let bytes = written(&once, Format::Fst);
            assert!(
                written(&with_delta(&once, delta), Format::Fst) == bytes,
                "{seed} {weights:?} {delta}"
            );
        }
        let found = dfamin::difference(&input, &minimized(&input), &Limits::default()).unwrap();
        assert_eq!(found, None, "{seed} {weights:?}");
    }
}

#[test]
fn check_and_equiv_accept_what_minimize_wrote_with_the_same_delta() {
    let folder = Folder::new();
    for seed in 0..12 {
        folder.write("in.fst", random::machine(seed, Weights::Real(3.0), false).to_bytes());
        let delta = ["0.000001", "0.01", "0.5"][seed as usize % 3];
        folder.dfamin(&["minimize", "in.fst", "-o", "out.att", "--delta", delta]).yes();
        folder.dfamin(&["check", "out.att", "--delta", delta]).yes();
        folder.dfamin(&["equiv", "in.fst", "out.att", "--delta", delta]).yes();
    }
}

#[test]
fn every_algorithm_gives_the_same_bytes() {
    use Algorithm::{Brzozowski, Hopcroft, Learn, Moore, Table};
    for seed in 0..40 {
        let input = read(&random::machine(seed, Weights::Eighths, false).to_bytes());
        for algorithm in [Hopcroft, Moore, Brzozowski, Table, Learn] {
            let mut options = MinimizeOptions::default();
            options.algorithm = algorithm;
            let result = dfamin::minimize(&input, &options).unwrap();
            assert_eq!(lines(&result), lines(&minimized(&input)), "{algorithm:?}");
        }
    }
}

/// A ring whose states stand in a random order, so that no sweep gets far. Every state accepts, but
/// only each `period`th does so cheaply.
fn scattered_ring(count: usize, period: usize, weights: [f32; 2]) -> File {
    let mut numbers: Vec<usize> = (0..count).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut numbers[1..]);
    let mut states = vec![(REJECTS, Vec::new()); count];
    for place in 0..count {
        let arc = (1, 1, weights[place % 2], numbers[(place + 1) % count] as i32);
        states[numbers[place]] = (if place % period == 0 { 0.0 } else { 1e5 }, vec![arc]);
    }
    File::new(states)
}

#[test]
fn long_cycles_are_settled_with_and_without_negative_weights() {
    for weights in [[0.5, 1.0], [-0.5, 1.0], [-1.0, 1.0]] {
        let input = read(&scattered_ring(20_000, 10_000, weights).to_bytes());
        let result = minimized(&input);
        assert_eq!(result.state_count(), 10_000, "{weights:?}");
        assert_eq!(dfamin::difference(&input, &result, &Limits::default()).unwrap(), None);
    }
    let negative = read(&scattered_ring(20_000, 10_000, [-1.0, 0.5]).to_bytes());
    let error = dfamin::minimize(&negative, &MinimizeOptions::default()).unwrap_err();
    assert_contains(&error.to_string(), "1 1 ... at a cost of -5000");
}

#[test]
fn the_number_of_threads_does_not_change_the_result() {
    const CLASSES: usize = 25_000;
    let draw = |seed: usize| fastrand::Rng::with_seed(seed as u64);
    let state = |state: usize| {
        let (mut of_class, mut own) = (draw(state % CLASSES), draw(CLASSES + state));
        let shift = |state: usize| draw(3 * CLASSES + state).f64();
        let arcs = [1, 2].map(|label| {
            let target = of_class.usize(..CLASSES) + CLASSES * own.usize(..2);
            let weight = 1.0 + f64::from(of_class.u32(..99)) / 10.0 + shift(state) - shift(target);
            (label, label, weight as f32, target as i32)
        });
        (if of_class.usize(..5) == 0 { shift(state) as f32 } else { REJECTS }, arcs.to_vec())
    };
    let folder = Folder::new();
    folder.write("in.fst", File::new((0..2 * CLASSES).map(state).collect()).to_bytes());
    let [one, three] = ["1", "3"].map(|threads| {
        folder.dfamin(&["minimize", "in.fst", "-o", "out.fst", "--threads", threads]).yes();
        std::fs::read(folder.path("out.fst")).unwrap()
    });
    assert!(one == three && read(&one).state_count() <= CLASSES);
}
