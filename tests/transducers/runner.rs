//! The library's runner and splitter, and the classes that they work on.

use dfamin::{Format, MinimizeOptions, Naming, Runner, Splitter};

use crate::{REPLACE, pattern, read};

#[test]
fn stepping_agrees_with_running_on_nfas_and_dfas() {
    let nfa = pattern("[a-zé]*é[0-9]?");
    let dfa = dfamin::minimize(&nfa, &Default::default()).unwrap();
    for automaton in [&nfa, &dfa] {
        let mut runner = Runner::new(automaton);
        for (word, is_accepted) in
            [("café", true), ("cafe", false), ("é12", false), ("é1", true), ("", false)]
        {
            runner.reset();
            word.chars().for_each(|character| _ = runner.step_char(character));
            assert_eq!(runner.is_accepting(), is_accepted, "{word}");
            assert_eq!(runner.run(&Splitter::new(automaton).split(word)).accepted, is_accepted);
        }
        runner.reset();
        assert!(!runner.step("?") && !runner.step("é") && runner.states().is_empty());
    }
}

#[test]
fn a_runner_can_start_anywhere_and_take_symbol_numbers() {
    let automaton = read("0 1 a, 1 2 b, 2");
    let mut runner = Runner::new(&automaton);
    runner.start_at(automaton.find_state("1").unwrap());
    assert!(runner.run(&["b"]).accepted);
    runner.reset();
    assert!(runner.step_symbol(dfamin::SymbolId::new(1)) && runner.is_accepting());
    assert!(!runner.step_symbol(dfamin::SymbolId::new(7)));
}

#[test]
fn a_joined_word_is_split_into_the_same_symbols() {
    let words = read("0 0 a, 0 0 b, 0 0 ab, 0");
    assert_eq!(Splitter::new(&words).join(&["a", "b"]).as_deref(), Some("a b"));
    assert_eq!(Splitter::new(&read(REPLACE)).join(&["a:b", "z"]).as_deref(), Some("a:b z"));
    assert_eq!(Splitter::new(&pattern("\n")).join(&["\n"]), None);
}

#[test]
fn numbered_results_do_not_show_how_ranges_were_split() {
    let mut options = MinimizeOptions::default();
    options.naming = Naming::Numbers;
    for format in [Format::Text, Format::Json, Format::Dot, Format::Csv] {
        let written = |text| {
            let mut bytes = Vec::new();
            let minimal = dfamin::minimize(&pattern(text), &options).unwrap();
            dfamin::write(&minimal, format, &mut bytes).unwrap();
            String::from_utf8(bytes).unwrap()
        };
        assert_eq!(written("[a-z]+[0-9]"), written("([a-m]|[h-z]|if)+[0-4]|[a-z]+[3-9]"));
    }
}
