//! Whatever can blow up stops with exit status 2 and the name of the flag that lifts the limit.

#[cfg(target_os = "linux")]
mod capped;
#[path = "../common/mod.rs"]
mod common;
mod growth;

use common::*;

const MILLION: usize = 1_000_000;

#[track_caller]
fn assert_stops(run: Run, flag: &str) {
    assert_eq!(run.stdout, "");
    assert_contains(&run.error(), &format!("help: raise the limit with {flag}"));
}

/// A line for each number below `count`.
fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|number| line(number) + "\n").collect()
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
fn every_reader_counts_states_and_transitions() {
    let edges = |arrow: &str| lines(30, |at| format!("q{at} {arrow} q{} : a", at + 1));
    let folder = Folder::new();
    folder.write("in.att", chain(30).replace('a', "1"));
    for (name, format) in [
        ("in.list", "list"),
        ("in.ba", "ba"),
        ("in.txt", "walnut"),
        ("in.fst", "fst"),
        ("in.gz", "att"),
    ] {
        folder.dfamin(&["convert", "in.att", "--to", format, "-o", name]).yes();
    }
    folder.write("in.mmd", format!("stateDiagram-v2\n[*] --> q0\n{}q30 --> [*]\n", edges("-->")));
    folder
        .write("in.puml", format!("@startuml\n[*] --> q0\n{}q30 --> [*]\n@enduml\n", edges("->")));
    let rows = lines(30, |at| format!("  q{at}: {{a: q{}}}", at + 1));
    folder.write("in.yaml", format!("start: q0\naccept: [q30]\ntransitions:\n{rows}"));
    folder.write("in.rules", "LONG a{30}\n");
    for name in folder.names().into_iter().chain([fixture("cases/lexers/keywords.trace")]) {
        for flag in ["--max-states", "--max-transitions"] {
            assert_stops(folder.dfamin(&["info", &name, flag, "5"]), flag);
            folder.dfamin(&["info", &name, flag, "5000"]).yes();
        }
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
