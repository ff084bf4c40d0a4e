//! Whatever can blow up stops with exit status 2 and the name of the flag that lifts the limit.

mod common;

use common::*;

const MILLION: usize = 1_000_000;

#[track_caller]
fn assert_stops(run: Run, flag: &str) {
    assert_eq!(run.stdout, "");
    assert_contains(&run.error(), &format!("help: raise the limit with {flag}"));
}

/// A complete DFA over two symbols, whose reverse has a vast number of subsets.
fn random_dfa(states: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let mut text = String::new();
    for state in 0..states {
        text += &format!("{state} {} a\n", random.usize(..states));
        text += &format!("{state} {} b\n", random.usize(..states));
    }
    text.extend((0..states).filter(|_| random.bool()).map(|state| format!("{state}\n")));
    text
}

/// DOT in which each of `count` states leads to each.
fn product(count: usize) -> String {
    let states: String = (0..count).map(|state| format!(" q{state}")).collect();
    format!(
        "digraph {{ start [shape=point]; q0 [shape=doublecircle]; start -> q0\n\
         {{{states} }} -> {{{states} }} [label=a] }}"
    )
}

#[test]
fn each_flag_stops_the_work_below_its_need_and_allows_it_above() {
    let folder = Folder::new();
    folder.write("in.att", chain(20));
    folder.write("product.dot", product(20));
    for (line, flag, too_low, enough) in [
        ("info in.att", "--max-states", "20", "21"),
        ("info in.att", "--max-transitions", "19", "20"),
        ("info product.dot", "--max-transitions", "399", "500"),
        ("info regex:a{100}", "--max-states", "50", "500"),
        ("info regex:((((((a))))))", "--max-depth", "3", "20"),
        ("minimize regex:[ab]*a[ab]{9}", "--max-states", "1000", "2000"),
        ("determinize regex:[ab]*a[ab]{15} --to att", "--max-memory", "1", "100"),
        ("minimize in.att --algorithm table", "--max-table-states", "10", "30"),
        ("convert in.att --to svg", "--max-picture-states", "20", "21"),
    ] {
        let run = |value| folder.dfamin(&line.split(' ').chain([flag, value]).collect::<Vec<_>>());
        assert_stops(run(too_low), flag);
        run(enough).yes();
    }
}

#[test]
fn the_table_algorithm_refuses_a_large_dfa_by_default() {
    assert_stops(pipe(chain(20_000), &["minimize", "--algorithm", "table"]), "--max-table-states");
}

#[test]
fn a_million_nested_brackets_do_not_overflow_the_stack() {
    let nested = |open: &str, close: &str| open.repeat(MILLION) + &close.repeat(MILLION);
    let inputs = [
        ("json", nested("[", "]")),
        ("json", format!("{{\"start\": \"p\", \"transitions\": {}}}", nested("[", "]"))),
        ("json", nested("{\"a\":", "}").replacen(":}", ":0}", 1)),
        ("dot", format!("digraph {}", nested("{", "}"))),
        ("dot", format!("digraph {{ {} }}", nested("subgraph { a -> ", "}"))),
    ];
    for (format, text) in inputs {
        assert_stops(pipe(&text, &["info", "--from", format]), "--max-depth");
        // With the limit lifted they are still no automata, which is an error and not a crash.
        pipe(&text, &["info", "--from", format, "--max-depth", "2000000"]).error();
    }
    pipe(format!("<structure>{}</structure>", nested("<a>", "</a>")), &["info"]).error();
}

#[test]
#[cfg(unix)]
fn a_deeply_nested_pattern_does_not_overflow_the_stack() {
    // As deep as one argument can hold.
    let pattern = format!("regex:{}a{}", "(".repeat(40_000), ")*".repeat(40_000));
    assert_stops(dfamin(&["info", &pattern]), "--max-depth");
    let run = dfamin(&["run", &pattern, "aa", "--max-depth", "1000000"]);
    assert_eq!(run.yes(), "accepted aa\n");
}

/// Under a cap on the address space, a blow-up that no limit catches ends in a failed allocation.
#[cfg(target_os = "linux")]
mod capped {
    use super::*;

    const BLOW_UPS: [&str; 2] =
        ["minimize 'regex:[ab]*a[ab]{40}'", "minimize random.att --algorithm brzozowski"];

    fn run(megabytes: usize, arguments: &str) -> Run {
        let folder = Folder::new();
        folder.write("random.att", random_dfa(3000));
        folder.write("product.dot", product(50_000));
        folder.write("far.att", "0 4000000000 a\n4000000000\n");
        // Each thread reserves address space for its stack and its heap.
        folder.shell(&format!("ulimit -v {}; dfamin {arguments} --threads 2", megabytes * 1024))
    }

    #[test]
    fn every_subset_construction_counts_its_memory() {
        let others = ["determinize 'regex:[ab]*a[ab]{40}'", "check 'regex:[ab]*a[ab]{40}'"];
        for arguments in BLOW_UPS.into_iter().chain(others) {
            assert_stops(run(400, &format!("{arguments} --max-memory 8")), "--max-memory");
        }
    }

    #[test]
    #[ignore = "needs 3 GB of memory, and minutes in an unoptimized build"]
    fn the_default_limits_stop_a_blow_up_within_eight_gigabytes() {
        for arguments in BLOW_UPS {
            assert_stops(run(8000, arguments), "--max-memory");
        }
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
}
