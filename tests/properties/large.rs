//! Inputs large enough for the parallel paths, in shapes that reach each part of the default plan.

use std::fmt::Write;

use crate::common::{Folder, dfamin, info};

/// AT&T text of a DFA over the labels 1 and 2.
fn att(
    count: usize,
    targets: impl Fn(usize) -> [Option<usize>; 2],
    accepts: impl Fn(usize) -> bool,
) -> String {
    let mut text = String::new();
    for state in 0..count {
        for (label, target) in (1..).zip(targets(state)) {
            target.inspect(|target| writeln!(text, "{state}\t{target}\t{label}").unwrap());
        }
        if accepts(state) {
            writeln!(text, "{state}").unwrap();
        }
    }
    text
}

/// The size of the minimal DFA, on which the default plan and Hopcroft agree with any threads.
fn minimal_size(text: &str) -> u64 {
    let folder = Folder::new();
    let input = folder.write("in.att", text);
    let run =
        |flags: [&str; 2]| dfamin(&[&["minimize", &input, "--partial"], &flags[..]].concat()).yes();
    let result = run(["--threads", "1"]);
    assert!(result == run(["--threads", "3"]) && result == run(["--algorithm", "hopcroft"]));
    dfamin(&["equiv", &input, &folder.write("out.att", &result)]).yes();
    info(&result)["states"].as_u64().unwrap()
}

#[test]
fn copies_of_a_random_dfa_merge() {
    const CLASSES: usize = 20_000;
    let draw = |seed: usize, bound: usize| fastrand::Rng::with_seed(seed as u64).usize(..bound);
    let inflated = |copies: usize| {
        let target = |state: usize, label: usize| {
            Some(
                draw(state % CLASSES * 3 + label, CLASSES)
                    + CLASSES * draw(state * 7 + label, copies),
            )
        };
        att(
            CLASSES * copies,
            |state| [target(state, 0), target(state, 1)],
            |state| draw(state % CLASSES * 3 + 2, 2) == 0,
        )
    };
    assert_eq!(minimal_size(&inflated(4)), minimal_size(&inflated(1)));
}

#[test]
fn a_long_cycle_folds_to_its_period() {
    let text = att(90_000, |state| [Some((state + 1) % 90_000), None], |state| state % 30_000 == 7);
    assert_eq!(minimal_size(&text), 30_000);
}

#[test]
fn a_counter_that_hides_behind_a_loop_folds_to_its_period() {
    let text =
        att(40_000, |state| [Some(state), Some((state + 1) % 40_000)], |state| state % 10_000 == 0);
    assert_eq!(minimal_size(&text), 10_000);
}

#[test]
fn a_full_binary_tree_folds_to_a_path() {
    const COUNT: usize = (1 << 17) - 1;
    let children =
        |state: usize| [1, 2].map(|side| Some(2 * state + side).filter(|&child| child < COUNT));
    assert_eq!(minimal_size(&att(COUNT, children, |state| state >= COUNT / 2)), 17);
}

#[test]
fn a_trie_with_dead_branches_and_strays_is_the_same_on_any_threads() {
    // Each state hangs on one of the last few, so subtrees are small and mostly in one range.
    const COUNT: usize = 150_000;
    let mut random = fastrand::Rng::with_seed(4);
    let (mut targets, mut open) = (vec![[None; 2]; COUNT], vec![(0, 0), (0, 1)]);
    for state in 1..COUNT {
        if state % 1000 == 0 {
            continue;
        }
        let (parent, label) = open.pop().unwrap();
        targets[parent][label] = Some(state);
        let children = if open.len() < 12 { random.usize(1..=2) } else { random.usize(0..=1) };
        open.extend((0..children).map(|label| (state, label)));
    }
    let size = minimal_size(&att(COUNT, |state| targets[state], |state| state % 5 == 0));
    assert!((1000..COUNT as u64 * 9 / 10).contains(&size), "{size}");
}

#[test]
fn a_deep_chain_that_only_looks_acyclic_at_first_keeps_its_states() {
    // The last state is a leaf, and one edge far from it leads back.
    let targets = |state| [(state < 99_999).then_some(state + 1), (state == 70_000).then_some(3)];
    assert_eq!(minimal_size(&att(100_000, targets, |state| state == 99_999)), 100_000);
}
