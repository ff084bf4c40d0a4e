//! The formats that are only read: FAdo, Timbuk, Mata and word lists.

mod common;

use common::{Folder, assert_contains, dfamin, fixture, info, json, pipe};

const NFA: &str = "state,a,b,eps\n>p,\"{p, q}\",,{q}\n*q,,,\n";
const TIMBUK: &str =
    "Ops a:1 b:1 x:0\n\nAutomaton A\nStates p q\nFinal States q\nTransitions\nx -> p\n";
const MATA: &str = "@NFA-explicit\n%Initial p\n%Final q\n";

#[track_caller]
fn as_csv(text: &str) -> String {
    pipe(text, &["convert", "--to", "csv"]).yes()
}

#[track_caller]
fn refused(text: &str, expected: &str) {
    assert_contains(&pipe(text, &["info"]).error(), expected);
}

#[test]
fn fado_lists_finals_then_initials_then_the_alphabet() {
    assert_eq!(
        as_csv("# made by hand\n@NFA q * p $ a b\np a p\n\"p\" a q # why\np @epsilon q\nq\n"),
        NFA
    );
    assert_eq!(as_csv("@DFA 2\n1 # stands alone\n2 a 1\n"), "state,a\n1,\n>*2,1\n");
    assert_eq!(as_csv("@DFA \"q\"\n\"p\" # \"q\"\n"), "state,#\n>p,q\n*q,\n");
    dfamin(&["run", &fixture("corpus/fado/awkward.fa"), "\"\\\"\"", "a,a"]).yes();
}

#[test]
fn fado_refuses_what_it_cannot_be_sure_of() {
    refused("@DFA q\np   q\n", "2:1: this line is not a transition");
    refused("@DFA q\np # q\n", "2:3: this # could be a symbol");
    refused("@Transducer q * p\np a b q\n", "found \"@Transducer\"");
}

#[test]
fn timbuk_rules_are_starts_and_transitions() {
    assert_eq!(as_csv(&format!("{TIMBUK}a(p) -> p\na ( p )->q\np -> q\n")), NFA);
    let terse =
        "(* words *) Ops Automaton A States Final States q:0 Transitions x() -> p a(p) -> q";
    assert_eq!(as_csv(terse), "state,a\n*q,\n>p,q\n");
}

#[test]
fn timbuk_refuses_trees_and_slips() {
    refused(&format!("{TIMBUK}f(p, q) -> q"), "8:1: \"f\" has 2 arguments");
    refused(&format!("{TIMBUK}c(p) -> q"), "8:1: Ops has no symbol \"c\"");
    refused(&format!("{TIMBUK}a(p) -> r"), "8:9: state \"r\" is not among the States");
    refused(&format!("{TIMBUK}a(p) q"), "8:6: expected \"->\", found \"q\"");
    refused(&format!("{TIMBUK}a(p) ->"), "found the end of the file");
    refused(&TIMBUK.repeat(2), "8:1: a second automaton");
    refused(&format!("{}y -> q", TIMBUK.replace("x:0", "x:0 y:0")), "both \"x\" and \"y\"");
    refused(&TIMBUK.replace("x -> p", ""), "no rule makes a start state");
}

#[test]
fn mata_keys_and_formulas_are_read() {
    let rules = "p a p\np a \\\n \"q\"\np e q # skip\n%Epsilon e\n%Alphabet-enum a b\n";
    assert_eq!(as_csv(&format!("{MATA}{rules}")), NFA);
    assert_eq!(as_csv(&format!("@NFA-explicit\n%Initial (p)\n%Final !p\n{rules}")), NFA);
    assert_eq!(as_csv("@NFA\n%Alphabet a b\n%Initial p\n%Final q\np a p\np a q\np () q"), NFA);
    let all = info("@NFA-explicit\n%Alphabet-auto\n%Initial p|q\n%Final \\true\np a r\n");
    assert_eq!([&all["start_states"], &all["accepting_states"]], [2, 3]);
}

#[test]
fn the_user_says_what_is_epsilon_in_mata_and_timbuk() {
    let symbols = |text: &str, flags: &[&str]| {
        let read = pipe(text, &[&["convert", "--to", "json", "--strict"], flags].concat()).yes();
        json(&read)["alphabet"].take()
    };
    let mata = format!("{MATA}p a q\np 4294967295 q\n");
    assert_contains(&pipe(&mata, &["info", "--strict"]).error(), "--epsilon 4294967295");
    assert_eq!(symbols(&mata, &["--epsilon", "4294967295"]), json(r#"["a"]"#));
    assert_eq!(symbols(&mata, &["--no-epsilon"]), json(r#"["4294967295", "a"]"#));
    assert_eq!(
        symbols(&format!("{TIMBUK}a(p) -> q\nb(p) -> q\n"), &["--epsilon", "b"]),
        json(r#"["a"]"#)
    );
}

#[test]
fn mata_refuses_its_other_kinds_by_name() {
    refused("@NFA-bits\n%Initial p\np (a1 & !a2) p\n", "\"@NFA-bits\" has formulas over bits");
    refused("@AFA-explicit\n%Initial p\n", "alternating");
    refused(&format!("{MATA}p a (p | q)\n"), "4:1: this line is not an explicit transition");
    refused(&format!("{MATA}%Final !(p & q)\n"), "4:1: this formula is not read");
    refused(
        &format!("{MATA}%Alphabet-enum a\np b q\n"),
        "5:3: the symbol \"b\" is not in the alphabet",
    );
    refused(&MATA.repeat(2), "4:1: a second section");
}

/// Lines with numbered states take a quicker path once many states are known. Tabs keep them off it.
#[test]
fn large_files_are_read_the_same_however_they_are_spaced() {
    let mut rng = fastrand::Rng::with_seed(2);
    let edges: Vec<_> = (0..900).map(|at| [at / 3, rng.usize(..4), rng.usize(..300)]).collect();
    let formats = [
        ("@NFA-explicit\n%Initial q0\n%Final q7\n", "qP_sA_qQ\n", " ", ""),
        ("Ops Automaton A States Final States q7 Transitions x -> q0\n", "sA(qP)_->_qQ\n", " ", ""),
        ("[0]\n", "sA,[P]_->[Q]\r\n", "", "[7]\n"),
        ("0\n", "A,P_->Q\n", "", "7\n"),
    ];
    for (head, shape, usual_gap, tail) in formats {
        let [usual, unusual] = [usual_gap, "\t"].map(|gap| {
            let line = |edge: &[usize; 3]| {
                let [p, a, q] = edge.map(|number| number.to_string());
                shape.replace('P', &p).replace('A', &a).replace('Q', &q).replace('_', gap)
            };
            as_csv(&format!("{head}{}{tail}", edges.iter().map(line).collect::<String>()))
        });
        assert_eq!(usual, unusual);
        assert_eq!(usual.lines().count(), 301);
    }
    let states: String = (0..100).map(|state| format!(" q{state}")).collect();
    refused(
        &format!(
            "@NFA-explicit\n%States-enum{states}\n%Initial q0\nq0 a q1\nq1 a q100\n%Final q1 q2\n"
        ),
        "5:6: state \"q100\"",
    );
}

#[test]
fn a_word_list_is_a_trie_in_any_order() {
    let trie = |list: &str| pipe(list, &["convert", "--from", "words", "--to", "csv"]).yes();
    // The two accented letters share their first byte.
    let expected = "state,a,è,é\n>0,1,,\n*1,,2,3\n*2,,,\n*3,,,\n";
    assert_eq!(trie("a\naè\naé\n"), expected);
    assert_eq!(trie("aé \r\n\r\na\r\naè\r\na"), expected);
    assert_contains(
        &pipe("a\n\nb", &["info", "--from", "words"]).stderr,
        "empty lines are skipped",
    );
    refused("apple\npear\nplum\n", "--from words");
}

#[test]
fn a_trie_accepts_just_its_words() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut word = || -> String {
        (0..rng.usize(1..6)).map(|_| ['a', 'é', 'è', '状'][rng.usize(..4)]).collect()
    };
    let [listed, tried]: [Vec<String>; 2] =
        std::array::from_fn(|_| (0..300).map(|_| word()).collect());
    let folder = Folder::new();
    let list = folder.write("list", listed.join("\n"));
    let verdicts = pipe(tried.join("\n"), &["run", &list, "--from", "words", "--json"]).no();
    let found: Vec<_> = verdicts.lines().map(|line| json(line)["accepted"] == true).collect();
    assert_eq!(found, tried.iter().map(|word| listed.contains(word)).collect::<Vec<_>>());
}

#[test]
fn the_sample_files_accept_what_ends_in_ab() {
    for name in ["lines/suffix.timbuk", "lines/suffix.mata"] {
        dfamin(&["equiv", &fixture(name), "regex:[ab]*ab"]).yes();
    }
}

#[test]
fn a_long_list_of_accepting_states_in_ba_is_read_whole() {
    for (open, close) in [("[", "]"), ("", "")] {
        let name = |state: usize| format!("{open}q{state}{close}");
        let chain = (0..900).map(|state| format!("a,{}->{}\n", name(state), name(state + 1)));
        let accepting = (0..1000).step_by(3).map(|state| name(state) + "\n");
        let text: String = chain.chain(accepting).collect();
        let automaton = dfamin::read(text.as_bytes(), &Default::default()).unwrap().automaton;
        let summary = dfamin::summarize(&automaton);
        assert_eq!((summary.states, summary.accepting_states), (934, 334));
    }
}
