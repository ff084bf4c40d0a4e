//! Under a cap on the address space, a blow-up that no limit catches ends in a failed allocation.

use crate::common::{Folder, Run, assert_contains};
use crate::{assert_stops, lines, product};

const BLOW_UPS: [&str; 2] =
    ["minimize 'regex:[ab]*a[ab]{40}'", "minimize random.att --algorithm brzozowski"];

/// It has a vast number of subsets in both directions.
const HOPELESS: &str = "'regex:[ab]*a[ab]{30}c[ab]{30}a[ab]*'";

/// A complete DFA over two symbols, whose reverse has a vast number of subsets.
fn random_dfa(states: usize, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut text = String::new();
    for state in 0..states {
        text += &format!("{state} {} a\n", random.usize(..states));
        text += &format!("{state} {} b\n", random.usize(..states));
    }
    text.extend((0..states).filter(|_| random.bool()).map(|state| format!("{state}\n")));
    text
}

/// Rings whose lengths have no common factor meet in every pair of states.
fn weighted_ring(length: usize) -> String {
    lines(length, |state| format!("{state}\t{}\ta\ta\t1\n{state}", (state + 1) % length))
}

/// The text of the file with this name, if it is one of the inputs.
fn input(name: &str) -> Option<String> {
    Some(match name {
        "random.att" => random_dfa(3000, 1),
        "other.att" => random_dfa(3000, 2),
        "product.dot" => product(50_000),
        "far.att" => "0 4000000000 a\n4000000000\n".to_owned(),
        "ring.att" => weighted_ring(5000),
        "longer-ring.att" => weighted_ring(5001),
        "optional.att" => {
            lines(5000, |at| format!("{at} {0} <eps>\n{at} {0} s{at}", at + 1)) + "5000"
        }
        "dense.att" => lines(900, |at| format!("{}\t{}\ta\ta\t1", at / 30, at % 30)) + "0",
        "long.txt" => "a".repeat(500),
        "flags.att" => {
            // Many features are set in one way, and then many in either of two.
            let flag =
                |at: usize, value| format!("@P.F{at}.{}@", if at < 500 { "A" } else { value });
            let arc = |at, value| format!("{at}\t{}\t{1}\t{1}", at + 1, flag(at, value));
            lines(540, |at| [arc(at, "A"), arc(at, "B")].join("\n")) + "540\t541\ta\tb\n541"
        }
        "endless.att" => "0\t0\t@0@\tb\n0\t1\ta\ta\n1\n".to_owned(),
        "blow-up.rules" => "LATE [ab]*a[ab]{40}\nANY [ab]+\n".to_owned(),
        "classes.rules" => format!("WORD {}\n", r"\w".repeat(100_000)),
        "tracks.txt" => "msd_65535 ".repeat(6000) + "\n0 1\n",
        "aliases.yaml" => {
            let level = |at| format!("l{0}: &l{0} [*l{at}, *l{at}]", at + 1);
            format!("l0: &l0 [a, b]\n{}start: p\ntransitions: {{p: {{a: p}}}}\n", lines(60, level))
        }
        _ => return None,
    })
}

fn run(megabytes: usize, arguments: &str) -> Run {
    let folder = Folder::new();
    for (name, text) in arguments.split(' ').filter_map(|name| Some((name, input(name)?))) {
        folder.write(name, text);
    }
    // Each thread reserves address space for its stack and its heap.
    folder.shell(&format!("ulimit -v {}; dfamin {arguments} --threads 2", megabytes * 1024))
}

#[track_caller]
fn assert_all_count_memory(mebibytes: usize, commands: &[&str]) {
    for arguments in commands {
        assert_stops(run(400, &format!("{arguments} --max-memory {mebibytes}")), "--max-memory");
    }
}

#[test]
fn every_subset_construction_counts_its_memory() {
    assert_all_count_memory(8, &BLOW_UPS);
    assert_all_count_memory(
        8,
        &["determinize 'regex:[ab]*a[ab]{40}'", "check 'regex:[ab]*a[ab]{40}'"],
    );
}

#[test]
#[ignore = "needs 3 GB of memory, and minutes in an unoptimized build"]
fn the_default_limits_stop_a_blow_up_within_eight_gigabytes() {
    for arguments in BLOW_UPS {
        assert_stops(run(8000, arguments), "--max-memory");
    }
}

#[test]
fn every_operation_counts_its_memory() {
    assert_all_count_memory(
        2,
        &[
            "intersect random.att other.att",
            "union random.att other.att",
            "subtract random.att other.att",
            &format!("subtract 'regex:[a-c]+' {HOPELESS}"),
            &format!("complement {HOPELESS}"),
            "reverse random.att",
            "disjoint ring.att 'regex:(a{5001})*b'",
            "words 'regex:[ab]*a[ab]{40}' --limit 99999999 > words.txt",
        ],
    );
}

#[test]
fn the_race_learning_reducing_and_priorities_count_their_memory() {
    assert_all_count_memory(
        2,
        &[
            &format!("minimize {HOPELESS}"),
            &format!("minimize {HOPELESS} --algorithm learn"),
            "reduce optional.att",
            "check blow-up.rules",
        ],
    );
}

#[test]
fn weights_and_lookups_count_their_memory() {
    assert_all_count_memory(
        2,
        &[
            "equiv ring.att longer-ring.att",
            "run dense.att < long.txt",
            "run endless.att a --max-outputs 99999999",
        ],
    );
    assert_all_count_memory(64, &["run flags.att a"]);
}

#[test]
fn a_short_text_that_stands_for_much_is_refused() {
    assert_all_count_memory(
        8,
        &["info classes.rules", "info tracks.txt --from walnut", "info aliases.yaml"],
    );
}

#[test]
fn a_pattern_that_is_too_long_is_not_written() {
    let run = run(400, "convert random.att --to regex --max-pattern-length 1000");
    assert_stops(run, "--max-pattern-length");
}

#[test]
fn a_product_or_a_repetition_is_refused_before_it_is_built() {
    assert_stops(run(400, "info product.dot"), "--max-");
    assert_stops(run(400, "info 'regex:((a{1000}){1000}){1000}'"), "--max-");
}

#[test]
fn a_huge_state_number_takes_no_memory() {
    assert_contains(&run(400, "info far.att").yes(), "accepting    1 (4000000000)\n");
    run(400, "minimize far.att").yes();
}
