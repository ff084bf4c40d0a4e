//! The formats in which hard NFAs come: `ba` and Walnut's.

use fastrand::Rng;

use crate::common::{assert_contains, dfamin, fixture, info, json, pipe};
use crate::lexer;
use crate::oracle::Nfa;

#[track_caller]
fn as_csv(text: &str) -> String {
    pipe(text, &["convert", "--to", "csv"]).yes()
}

#[track_caller]
fn refused(format: &str, text: &str, expected: &str) {
    assert_contains(&pipe(text, &["info", "--from", format]).error(), expected);
}

#[test]
fn ba_has_starts_then_transitions_then_accepting_states() {
    let table = "state,a,b\n>p,\"{p, q}\",\n*q,,{p}\n";
    assert_eq!(as_csv("[p]\na,[p]->[p]\na,[p]->[q]\nb,[q]->[p]\n[q]\n"), table);
    assert_eq!(as_csv("p\r\na , p -> p\r\n\r\na,p->q\r\nb,q->p\r\nq"), table);
    assert_eq!(as_csv("a,p->p\na,p->q\nb,q->p\nq\n"), table);
    assert_eq!(info("0\n1\n0,0->2\n1,1->2\n2\n")["start_states"], 2);
    let run = dfamin(&["equiv", &fixture("lines/suffix.ba"), "regex:[ab]*ab", "--strict"]);
    assert_contains(&run.stderr, "finite words");
    run.yes();
}

#[test]
fn in_ba_all_states_accept_if_none_is_listed() {
    let text = "[0]\na,[0]->[1]\n";
    assert_eq!(as_csv(text), "state,a\n>*0,1\n*1,\n");
    assert_contains(&pipe(text, &["info"]).stderr, "all accept");
    let nothing = dfamin(&["subtract", "regex:a", "regex:a", "--complete", "--to", "ba"]).yes();
    assert_eq!(
        json(&pipe(nothing, &["minimize", "--partial", "--to", "json"]).yes())["accepting"],
        json("[]")
    );
}

#[test]
fn ba_keeps_commas_within_brackets() {
    let read =
        json(&pipe("[1,2][0]\n[0, 1],[1,2][0]->[3]\n[3]\n", &["convert", "--to", "json"]).yes());
    assert_eq!(
        [&read["states"], &read["alphabet"]],
        [&json(r#"["[1,2][0]", "3"]"#), &json(r#"["[0, 1]"]"#)]
    );
}

#[test]
fn ba_refuses_what_it_cannot_be_sure_of() {
    refused("ba", "p\na,b,p->q\n", "2:1: this line is neither");
    refused("ba", "p\na,p->q\na,q\n", "3:1: this line is neither");
    refused("ba", "[p]\na,[p]->[q\n", "2:1: this line is neither");
    refused("ba", "p\na,p->q\nq\np\na,p->q\n", "3:1: \"q\" stands between transitions");
    refused("ba", "[p]\na,[p]->q\n", "2:8: the state \"q\" differs");
    refused("ba", "My automaton\np\na,p->q\n", "1:1: the state \"My automaton\" has a blank");
}

#[test]
fn ba_is_written_without_loss_or_refused() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..30 {
        let (size, degree) = (rng.usize(1..6), 2.0 * rng.f64());
        let nfa = Nfa::random(&mut rng, size, degree, 0);
        let text = pipe(nfa.to_json(), &["convert", "--to", "ba"]).yes();
        let back = pipe(&text, &["convert", "--from", "ba", "--to", "json", "--strict"]).yes();
        assert!(Nfa::from_json(&back).is_equivalent(&nfa), "{text}");
    }
    assert_contains(
        &pipe(lexer("if", "if"), &["convert", "--to", "ba"]).error(),
        "--language-only",
    );
    assert_contains(&dfamin(&["convert", "regex:a,", "--to", "ba"]).error(), "the symbol \",\"");
    assert_contains(&dfamin(&["convert", "regex:.", "--to", "ba"]).error(), "ranges");
    assert_contains(&pipe("0 1 <eps>\n1 2 a\n2\n", &["convert", "--to", "ba"]).error(), "epsilon");
}

#[test]
fn walnut_has_a_digit_for_each_track() {
    let less = fixture("lines/less.walnut");
    dfamin(&["run", &less, "--strict", "[1,1] [0,1] [1,0]"]).yes();
    dfamin(&["run", &less, "[1,0] [0,1]"]).no();
    let written = "msd_2 msd_2\n\n0 0\n0 0 -> 0\n0 1 -> 1\n1 1 -> 0\n\n1 1\n0 0 -> 1\n0 1 -> 1\n1 0 -> 1\n1 1 -> 1\n";
    assert_eq!(dfamin(&["minimize", &less, "--to", "walnut"]).yes(), written);
    assert_eq!(as_csv("{2, 10}\n1 0\n2 -> 0 1\n0 1\n"), "state,2,10\n>1,\"{1, 0}\",\n*0,,\n");
}

#[test]
fn walnuts_word_automata_and_transducers_are_moore_and_mealy_machines() {
    let word = "{0, 1}\n\n0 -1\n0 -> 0\n1 -> 1\n\n1 1\n0 -> 1\n1 -> 0\n";
    let sums = "{0, 1}\n\n0\n0 -> 0 / 0\n1 -> 1 / 1\n\n1\n0 -> 1 / 1\n1 -> 0 / 0\n";
    for (text, outputs) in [(word, r#"["-1", "1", "1"]"#), (sums, r#"["1", "1"]"#)] {
        assert_eq!(
            json(&pipe(text, &["run", "-", "10", "--json"]).yes())["outputs"],
            json(outputs)
        );
        assert_eq!(pipe(text, &["minimize", "--to", "walnut"]).yes(), text);
    }
}

#[test]
fn walnuts_outputs_0_and_1_are_a_guess_where_it_matters() {
    let text = "msd_fib\n0 1\n0 -> 0\n1 -> 1\n1 0\n0 -> 1\n";
    assert_contains(&pipe(text, &["info", "--strict"]).error(), "--dialect word");
    for (dialect, states) in [("word", 2), ("predicate", 1)] {
        let minimal =
            pipe(text, &["minimize", "--strict", "--dialect", dialect, "--to", "json"]).yes();
        assert_eq!(info(&minimal)["states"], states);
    }
}

#[test]
fn walnut_refuses_slips_by_their_place() {
    refused("walnut", "msd_2\n0 1\n2 -> 0\n", "3:1: 2 is no digit of msd_2");
    refused("walnut", "msd_2 msd_2\n0 1\n1 -> 0\n", "3:1: expected 2 digits");
    refused("walnut", "msd_2\n0 1\n1 -> 5\n", "3:6: state \"5\" is never declared");
    refused("walnut", "msd_2\n0 1\n0 0\n", "3:1: state 0 is declared twice");
    refused("walnut", "msd_2\n0 -> 0\n0 1\n", "2:1: this transition belongs to no state");
    refused("walnut", "msd_2\n0 1\n0 -> 0 / 1\n", "3:1: the output");
    refused("walnut", "0 1\n0 -> 0\n", "the alphabet is missing");
    refused("walnut", "true\n", "Walnut's answer");
    refused("walnut", &format!("{}\n0 1\n", "msd_10 ".repeat(30)), "needs more than");
    assert_contains(&dfamin(&["convert", "regex:a", "--to", "walnut"]).error(), "whole numbers");
}

#[test]
fn walnut_writes_every_output_that_it_reads() {
    let text = "msd_2\n\n0 5000000000\n0 -> 0\n1 -> 0\n";
    assert_eq!(pipe(text, &["convert", "--to", "walnut"]).yes(), text);
}
