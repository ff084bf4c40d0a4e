//! Minimizing and trimming.

use std::fs;

use dfamin::{Algorithm, Automaton, ErrorKind, Kind, Limits, MinimizeOptions, Naming, Sink};
use proptest::prelude::*;
use proptest::sample::select;

use crate::common::{ALGORITHMS, dfamin, fixture, info, pipe};
use crate::generate::{Extra, kinds, models};
use crate::model::{Machine, Model, Set};
use crate::oracle::{Oracle, behave_alike};
use crate::{EVERY_EXTRA, cases, read, to_json, to_model};

const EVERY_ALGORITHM: [Algorithm; 6] = [
    Algorithm::Auto,
    Algorithm::Hopcroft,
    Algorithm::Moore,
    Algorithm::Brzozowski,
    Algorithm::Table,
    Algorithm::Learn,
];

fn minimized(automaton: &Automaton, algorithm: Algorithm, sink: Sink, naming: Naming) -> Automaton {
    let mut options = MinimizeOptions::default();
    (options.algorithm, options.sink, options.naming) = (algorithm, sink, naming);
    dfamin::minimize(automaton, &options).unwrap()
}

/// The models in which no word has two tokens.
fn without_clash(extras: &'static [Extra]) -> impl Strategy<Value = Model> {
    models(kinds(extras))
        .prop_filter("a word has two tokens", |model| !Oracle::of(model).has_clash())
}

proptest! {
    #![proptest_config(cases(300))]

    #[test]
    fn every_algorithm_gives_the_same_behaviour_at_the_least_size(
        model in without_clash(EVERY_EXTRA),
        sink in select(&[Sink::Partial, Sink::Complete, Sink::AsInput]),
        naming in select(&[Naming::Original, Naming::Members, Naming::Numbers]),
    ) {
        let (oracle, automaton) = (Oracle::of(&model), read(model.to_json()));
        let sink = if model.machine == Machine::Acceptor { sink } else { Sink::Partial };
        let was_complete = oracle.is_deterministic() && !oracle.reachable_sets().contains(&Set::new());
        let is_complete = sink == Sink::Complete || (sink == Sink::AsInput && was_complete && !model.is_weighted());
        let texts = EVERY_ALGORITHM.map(|algorithm| to_json(&minimized(&automaton, algorithm, sink, naming)));
        prop_assert!(texts.iter().all(|text| *text == texts[0]), "{texts:#?}");

        let result = Model::from_json(&texts[0]);
        let (partial, complete) = oracle.minimal_sizes();
        prop_assert!(Oracle::of(&result).is_deterministic() && behave_alike(&model, &result), "{result:?}");
        prop_assert_eq!(result.names.len(), if is_complete { complete } else { partial }, "{:?}", result);
        prop_assert!(!is_complete || !Oracle::of(&result).reachable_sets().contains(&Set::new()));
    }

    #[test]
    fn numbered_results_do_not_depend_on_the_order_or_on_minimizing_twice(
        model in without_clash(EVERY_EXTRA),
        sink in select(&[Sink::Partial, Sink::Complete]),
        seed in 0..1000_u64,
    ) {
        let sink = if model.machine == Machine::Acceptor { sink } else { Sink::Partial };
        let canonical = |text: &str| to_json(&minimized(&read(text), Algorithm::Auto, sink, Naming::Numbers));
        let text = canonical(&model.to_json());
        prop_assert_eq!(&canonical(&model.shuffled(seed).to_json()), &text);
        prop_assert_eq!(&canonical(&text), &text);
    }

    #[test]
    fn a_merged_state_takes_the_name_of_its_first_member(model in without_clash(&[Extra::None])) {
        let oracle = Oracle::of(&model);
        prop_assume!(oracle.is_deterministic());
        let useful = &oracle.reachable() & &oracle.live;
        let is_first = |&&state: &&usize| {
            !useful.range(..state).any(|&other| oracle.is_alike(&Set::from([state]), &Set::from([other])))
        };
        let firsts = useful.iter().filter(is_first).chain(model.starts.difference(&useful));
        let result = minimized(&read(model.to_json()), Algorithm::Auto, Sink::Partial, Naming::Original);
        prop_assert_eq!(to_model(&result).names, Vec::from_iter(firsts.map(|&state| model.names[state].clone())));
    }

    #[test]
    fn just_a_word_with_two_tokens_is_an_error(model in models(kinds(EVERY_EXTRA))) {
        let error = dfamin::minimize(&read(model.to_json()), &MinimizeOptions::default()).err();
        let expected = Oracle::of(&model).has_clash().then_some(ErrorKind::TokenClash);
        prop_assert_eq!(error.map(|error| error.kind()), expected);
    }

    #[test]
    fn trimming_keeps_just_the_useful_states(model in models(kinds(EVERY_EXTRA))) {
        let oracle = Oracle::of(&model);
        let result = to_model(&dfamin::trim(&read(model.to_json())));
        prop_assert!(behave_alike(&model, &result), "{result:?}");
        let useful = &oracle.reachable() & &oracle.live;
        let (kept, state_count) = (Oracle::of(&result).live, result.names.len());
        let names = |model: &Model, states: &Set| Vec::from_iter(states.iter().map(|&state| model.names[state].clone()));
        prop_assert_eq!(names(&result, &kept), names(&model, &useful));
        // A dead state stays only so that the automaton, or an entry, has somewhere to start.
        let dead_roots = oracle.roots().into_iter().filter(|root| root.is_disjoint(&useful));
        prop_assert!(state_count - kept.len() <= dead_roots.count(), "{result:?}");
    }
}

#[test]
fn outputs_keep_states_apart_under_every_algorithm() {
    for (file, kind) in
        [("aalpy/vending_mealy.dot", Kind::Mealy), ("aalpy/lights_moore.dot", Kind::Moore)]
    {
        let machine = read(fs::read_to_string(fixture(&format!("corpus/{file}"))).unwrap());
        let results = EVERY_ALGORITHM
            .map(|algorithm| minimized(&machine, algorithm, Sink::AsInput, Naming::Original));
        for result in &results {
            assert_eq!(result.kind(), kind);
            assert_eq!(to_json(result), to_json(&results[0]));
            assert!(dfamin::difference(&machine, result, &Limits::default()).unwrap().is_none());
        }
    }
}

#[test]
fn the_textbook_and_the_pitfalls_have_the_expected_sizes() {
    let table = fs::read_to_string(fixture("pitfalls/expected.tsv")).unwrap();
    let rows: Vec<_> = table.lines().skip(1).chain(["../textbook.json\t4\t5"]).collect();
    assert_eq!(rows.len(), 13);
    for row in rows {
        let cells: Vec<_> = row.split('\t').collect();
        let file = fixture(&format!("pitfalls/{}", cells[0]));
        for algorithm in ALGORITHMS {
            for (flag, size) in [("--partial", cells[1]), ("--complete", cells[2])] {
                let result = dfamin(&["minimize", &file, flag, "--algorithm", algorithm]).yes();
                assert_eq!(info(&result)["states"].to_string(), size, "{file} {flag} {algorithm}");
                pipe(result, &["equiv", "-", &file]).yes();
            }
        }
    }
}
