use fastrand::Rng;

use crate::common::{Folder, assert_contains, dfamin, fixture, info, json, pipe};
use crate::lexer;
use crate::oracle::Nfa;

#[test]
fn the_language_is_kept_and_no_state_is_added() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..300 {
        let (size, degree, epsilons) = (rng.usize(1..12), 0.8 + rng.f64(), rng.usize(..3));
        let nfa = Nfa::random(&mut rng, size, degree, epsilons);
        let reduced = Nfa::from_json(&pipe(nfa.to_json(), &["reduce"]).yes());
        assert!(reduced.is_equivalent(&nfa), "{nfa:?}");
        assert!(reduced.size <= nfa.size && !reduced.has_epsilon(), "{nfa:?}");
        assert!(nfa.has_epsilon() || reduced.edges.len() <= nfa.edges.len(), "{nfa:?}");
    }
}

#[test]
fn each_kind_of_redundancy_is_found() {
    let cases = [
        ("the same future", "regex:(ax+)|(bx+)", 3),
        ("the same past", "regex:(ab)|(ac+)", 4),
        ("a simulated branch", "regex:(abc)|(a[bx][cy])", 4),
        ("a branch simulated backwards", "regex:(abc)|([ax][by]c)", 4),
    ];
    for (kind, pattern, states) in cases {
        assert_eq!(info(&dfamin(&["reduce", pattern]).yes())["states"], states, "{kind}");
    }
}

#[test]
fn a_merged_state_has_the_name_of_its_first_member() {
    let reduced = json(&pipe(lexer("if", "if"), &["reduce"]).yes());
    assert_eq!(reduced["states"], json(r#"["s", "p", "x", "z"]"#));
}

#[test]
fn tokens_are_kept() {
    let folder = Folder::new();
    folder.write("in.json", lexer("if", "if"));
    folder.write("clash.json", lexer("if", "name"));
    for mode in [&["reduce"][..], &["reduce", "--exact"]] {
        let report =
            folder.dfamin(&[mode, &["in.json", "-o", "out.json", "--json"]].concat()).yes();
        assert_eq!(json(&report)["states"], 4);
        folder.dfamin(&["equiv", "in.json", "out.json"]).yes();
        assert_contains(
            &folder.dfamin(&[mode, &["clash.json"]].concat()).error(),
            "token \"name\"",
        );
    }
}

#[test]
fn a_mealy_machine_is_sent_to_minimize() {
    let machine = fixture("corpus/aalpy/vending_mealy.dot");
    assert_contains(&dfamin(&["reduce", &machine]).error(), "dfamin minimize");
}

#[test]
fn a_large_nfa_is_simulated_unless_memory_is_short() {
    let pattern = "regex:(xa{11000})|([xy][ab]{11000})";
    let run = dfamin(&["reduce", pattern]);
    assert_eq!(run.stderr, "");
    assert_eq!(info(&run.yes())["states"], 11_002);
    let run = dfamin(&["reduce", "regex:xa{0,11000}|ya{0,11000}", "--max-memory", "4"]);
    assert_contains(&run.stderr, "bisimulation alone");
    assert_eq!(info(&run.yes())["states"], 11_002);
}

#[test]
fn the_report_and_the_nfa_do_not_share_standard_output() {
    assert_contains(&dfamin(&["reduce", "regex:a", "--json"]).error(), "--output");
    assert_contains(&dfamin(&["reduce", "regex:a", "--json", "-o", "-"]).error(), "--json");
}

#[test]
fn the_only_entry_keeps_its_name() {
    let mut builder = dfamin::Builder::new();
    let state = builder.add_state();
    builder.add_entry("MAIN", state);
    builder.accept(state);
    let reduced = dfamin::reduce(&builder.build().unwrap(), &Default::default()).unwrap();
    assert_eq!(reduced.automaton.entries()[0].name, "MAIN");
}
