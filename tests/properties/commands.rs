//! The reports of `check`, `minimize --map`, `explain` and `trace`.

use proptest::prelude::*;
use serde_json::Value;

use crate::common::{Folder, json, pipe};
use crate::generate::{Kind, kinds, models};
use crate::model::{Machine, Model, Set, parse_letter};
use crate::oracle::{Oracle, Words, letters, run};
use crate::{EVERY_EXTRA, cases};

fn texts(list: &Value) -> Vec<String> {
    list.as_array().unwrap().iter().map(|item| item.as_str().unwrap().to_owned()).collect()
}

fn dfas(kinds: impl Strategy<Value = Kind>) -> impl Strategy<Value = Model> {
    models(kinds).prop_filter("an NFA", |model| Oracle::of(model).is_deterministic())
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn check_counts_the_states_of_the_minimal_dfa(model in dfas(kinds(EVERY_EXTRA))) {
        let (partial, complete) = Oracle::of(&model).minimal_sizes();
        let check = |flag| json(&pipe(model.to_json(), &["check", flag, "--json"]).stdout);
        let report = check("--partial");
        prop_assert_eq!(&report["minimal_states"], partial);
        prop_assert_eq!(&report["minimal"], partial == model.names.len());
        if model.machine == Machine::Acceptor {
            prop_assert_eq!(&check("--complete")["minimal_states"], complete);
        }
    }

    #[test]
    fn the_map_takes_each_reachable_state_to_one_that_behaves_like_it(model in dfas(Just(Kind::PLAIN))) {
        let folder = Folder::new();
        let result = pipe(model.to_json(), &["minimize", "--complete", "--map", &folder.path("map.json")]).yes();
        let (result, map) = (Model::from_json(&result), json(&folder.read("map.json")));
        let letters = letters(&[&model]);
        let [before, after] = [&model, &result].map(|model| Oracle::new(model, &letters));
        for (state, name) in model.names.iter().enumerate() {
            let image = result.names.iter().position(|image| map[name] == **image);
            prop_assert_eq!(image.is_some(), before.reachable().contains(&state));
            let distance = |image| before.distance(&after, [&Set::from([state]), &Set::from([image])], 0, Words::All);
            prop_assert_eq!(image.and_then(distance), None);
        }
    }

    #[test]
    fn explain_gives_a_shortest_separating_word_or_the_whole_group(
        model in models(Just(Kind::PLAIN)),
        states in [0..60_usize, 0..60_usize],
    ) {
        let (oracle, count) = (Oracle::of(&model), model.names.len());
        let [p, q] = states.map(|state| state % count);
        let from = |state: usize| oracle.closed([state]);
        let answer = pipe(model.to_json(), &["explain", "-", &model.names[p], &model.names[q], "--json"]);
        match oracle.distance(&oracle, [&from(p), &from(q)], 0, Words::All) {
            Some(length) => {
                let word = Vec::from_iter(texts(&json(&answer.no())["word"]).iter().map(|text| parse_letter(text)));
                let verdict = |state| run(&Model { starts: from(state), ..model.clone() }, &word);
                prop_assert!(word.len() == length && verdict(p) != verdict(q), "{word:?}");
            }
            None => {
                let group = (0..count).filter(|&other| oracle.is_alike(&from(p), &from(other)));
                let group: Vec<_> = group.map(|state| model.names[state].clone()).collect();
                prop_assert_eq!(texts(&json(&answer.yes())["group"]), group);
            }
        }
    }

    #[test]
    fn every_trace_ends_with_the_groups_of_equivalent_states(model in dfas(Just(Kind::PLAIN))) {
        let oracle = Oracle::of(&model);
        // The sink is no state of the input, and behaves like the empty set.
        let set = |name: &String| model.names.iter().position(|own| own == name).into_iter().collect();
        for method in ["moore", "hopcroft", "table", "brzozowski"] {
            let trace = json(&pipe(model.to_json(), &["trace", "--json", "--algorithm", method]).yes());
            let last = &trace["steps"].as_array().unwrap().last().unwrap()["partition"];
            let groups = last.as_array().unwrap().iter().map(texts).enumerate();
            let members: Vec<(usize, Set)> = groups
                .flat_map(|(group, names)| names.into_iter().map(move |name| (group, set(&name))))
                .collect();
            for (group, state) in &members {
                for (other_group, other) in &members {
                    prop_assert_eq!(group == other_group, oracle.is_alike(state, other), "{}", method);
                }
            }
        }
    }
}
