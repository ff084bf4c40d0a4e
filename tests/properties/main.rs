//! Seeded properties of all five algorithms, held against a plain oracle.

#[path = "../common/mod.rs"]
mod common;
mod explain;
mod large;
mod oracle;

use std::fs;

use common::{ALGORITHMS, Folder, dfamin, fixture, info, json};
use dfamin::{
    Algorithm, Automaton, Format, Kind, Limits, MinimizeOptions, Naming, ReadOptions, Sink,
};
use oracle::{Plain, Set};

const EVERY_ALGORITHM: [Algorithm; 5] = [
    Algorithm::Auto,
    Algorithm::Hopcroft,
    Algorithm::Moore,
    Algorithm::Brzozowski,
    Algorithm::Table,
];
const CASES: u64 = 400;

fn read(text: &str) -> Automaton {
    dfamin::read(text.as_bytes(), &ReadOptions::default())
        .unwrap_or_else(|error| panic!("{error} in:\n{text}"))
        .automaton
}

fn written(automaton: &Automaton, format: Format) -> String {
    let mut bytes = Vec::new();
    dfamin::write(automaton, format, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn minimized(automaton: &Automaton, algorithm: Algorithm, sink: Sink, naming: Naming) -> Automaton {
    let mut options = MinimizeOptions::default();
    (options.algorithm, options.sink, options.naming) = (algorithm, sink, naming);
    dfamin::minimize(automaton, &options).unwrap()
}

fn cases() -> impl Iterator<Item = (Plain, Automaton)> {
    (0..CASES).map(Plain::random).map(|plain| {
        let automaton = read(&plain.to_json());
        (plain, automaton)
    })
}

#[test]
fn every_algorithm_gives_the_same_language_at_the_least_size() {
    for (plain, automaton) in cases() {
        let (partial, complete) = plain.minimal_sizes();
        let is_complete = plain.is_deterministic() && !plain.reachable_sets().contains(&Set::new());
        let default = if is_complete { complete } else { partial };
        for (sink, size) in
            [(Sink::Partial, partial), (Sink::Complete, complete), (Sink::AsInput, default)]
        {
            for naming in [Naming::Original, Naming::Members, Naming::Numbers] {
                let texts = EVERY_ALGORITHM.map(|algorithm| {
                    written(&minimized(&automaton, algorithm, sink, naming), Format::Json)
                });
                assert!(
                    texts.iter().all(|text| *text == texts[0]),
                    "{plain:?} {sink:?} {texts:#?}"
                );
                let result = Plain::from_json(&texts[0]);
                assert!(result.is_deterministic() && result.has_language_of(&plain), "{plain:?}");
                assert_eq!(result.names.len(), size, "{plain:?} {sink:?}");
                assert!(sink != Sink::Complete || result.edges.len() == size * plain.symbols.len());
            }
        }
    }
}

#[test]
fn numbered_results_do_not_depend_on_the_order_or_on_minimizing_twice() {
    for (seed, (plain, automaton)) in (0..).zip(cases()) {
        for sink in [Sink::Partial, Sink::Complete] {
            let canonical = |automaton: &Automaton| {
                written(&minimized(automaton, Algorithm::Auto, sink, Naming::Numbers), Format::Json)
            };
            let text = canonical(&automaton);
            assert_eq!(canonical(&read(&plain.shuffled(seed).to_json())), text);
            assert_eq!(canonical(&read(&text)), text);
        }
    }
}

#[test]
fn a_merged_state_takes_the_name_of_its_first_member() {
    for (plain, automaton) in cases().filter(|(plain, _)| plain.is_deterministic()) {
        let reachable: Set = plain.reachable_sets().into_iter().flatten().collect();
        let is_first = |&&state: &&usize| {
            let is_alike =
                |other: &usize| plain.is_alike(&Set::from([state]), &Set::from([*other]));
            !plain.is_alike(&Set::from([state]), &Set::new())
                && !reachable.range(..state).any(is_alike)
        };
        let mut expected: Vec<_> =
            reachable.iter().filter(is_first).map(|&state| plain.names[state].clone()).collect();
        if expected.is_empty() {
            expected.extend(plain.starts.iter().map(|&state| plain.names[state].clone()));
        }
        let result = minimized(&automaton, Algorithm::Auto, Sink::Partial, Naming::Original);
        assert_eq!(Plain::from_json(&written(&result, Format::Json)).names, expected);
    }
}

#[test]
fn trimming_keeps_just_the_useful_states() {
    for (plain, automaton) in cases() {
        let reachable: Set = plain.reachable_sets().into_iter().flatten().collect();
        let useful = reachable
            .iter()
            .filter(|&&state| !plain.is_alike(&plain.closed(Set::from([state])), &Set::new()));
        let result = Plain::from_json(&written(&dfamin::trim(&automaton), Format::Json));
        assert_eq!(result.names.len(), useful.count().max(1), "{plain:?}");
        assert!(result.has_language_of(&plain));
    }
}

#[test]
fn writing_then_reading_is_lossless() {
    for (plain, automaton) in cases() {
        let text = written(&automaton, Format::Json);
        assert_eq!(Plain::from_json(&text).edges, plain.edges);
        for format in [Format::Json, Format::Dot, Format::Text] {
            assert_eq!(
                written(&read(&written(&automaton, format)), Format::Json),
                text,
                "{format}"
            );
        }
        let back = read(&written(&automaton, Format::Att));
        assert!(
            Plain::from_json(&written(&back, Format::Json)).has_language_of(&plain),
            "{plain:?}"
        );
    }
}

#[test]
fn counterexamples_are_real_and_shortest() {
    for (seed, (plain, automaton)) in (0..).zip(cases()) {
        // One edge less gives long counterexamples, or none; a stranger gives other symbols.
        let mut near = plain.shuffled(seed);
        near.edges.pop_last();
        for other in [near, Plain::random(seed + CASES + 1)] {
            let found = dfamin::difference(&automaton, &read(&other.to_json()), &Limits::default())
                .unwrap();
            assert_eq!(
                found.as_ref().map(|found| found.word.len()),
                plain.distance(plain.start(), &other, other.start())
            );
            if let Some(found) = found {
                assert_eq!(found.first.accepted, plain.accepts(&found.word));
                assert_eq!(found.second.accepted, other.accepts(&found.word));
                assert_ne!(found.first.accepted, found.second.accepted);
            }
        }
    }
}

#[test]
fn check_and_map_agree_with_the_oracle() {
    let folder = Folder::new();
    for (plain, _) in cases().filter(|(plain, _)| plain.is_deterministic()).take(60) {
        let input = folder.write("in.json", plain.to_json());
        let (partial, complete) = plain.minimal_sizes();
        let report = json(&dfamin(&["check", &input, "--partial", "--json"]).stdout);
        assert_eq!(report["minimal_states"], partial);
        assert_eq!(report["minimal"], partial == plain.names.len());
        assert_eq!(
            json(&dfamin(&["check", &input, "--complete", "--json"]).stdout)["minimal_states"],
            complete
        );

        let result =
            dfamin(&["minimize", &input, "--complete", "--map", &folder.path("map.json")]).yes();
        let (result, map) = (Plain::from_json(&result), json(&folder.read("map.json")));
        let reachable: Set = plain.reachable_sets().into_iter().flatten().collect();
        for (state, name) in plain.names.iter().enumerate() {
            let image = result.names.iter().position(|image| map[name] == **image);
            assert_eq!(image.is_some(), reachable.contains(&state));
            assert!(image.is_none_or(|image| {
                plain.distance(Set::from([state]), &result, Set::from([image])).is_none()
            }));
        }
    }
}

#[test]
fn outputs_keep_states_apart_under_every_algorithm() {
    for (file, kind) in
        [("aalpy/vending_mealy.dot", Kind::Mealy), ("aalpy/lights_moore.dot", Kind::Moore)]
    {
        let machine = read(&fs::read_to_string(fixture(&format!("corpus/{file}"))).unwrap());
        let results = EVERY_ALGORITHM
            .map(|algorithm| minimized(&machine, algorithm, Sink::AsInput, Naming::Original));
        for result in &results {
            assert_eq!(result.kind(), kind);
            assert_eq!(written(result, Format::Json), written(&results[0], Format::Json));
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
                common::pipe(result, &["equiv", "-", &file]).yes();
            }
        }
    }
}
