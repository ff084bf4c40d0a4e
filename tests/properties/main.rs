//! Properties of the library on automata of every kind, held against a plain oracle. The seed is
//! fixed, and a failure is shrunk and shown as JSON. `PROPTEST_CASES=N` tries more cases.

mod commands;
#[path = "../common/mod.rs"]
mod common;
mod compare;
mod formats;
mod generate;
mod large;
mod minimize;
mod model;
mod oracle;

use dfamin::{Automaton, Format, ReadOptions};
use generate::Extra;
use model::Model;
use proptest::test_runner::{Config, RngSeed};

const EVERY_EXTRA: &[Extra] = &[Extra::None, Extra::None, Extra::Weights, Extra::Entries];

fn cases(cases: u32) -> Config {
    let (rng_seed, max_global_rejects) = (RngSeed::Fixed(10), u32::MAX);
    Config { cases, rng_seed, max_global_rejects, failure_persistence: None, ..Config::default() }
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Automaton {
    let bytes = bytes.as_ref();
    dfamin::read(bytes, &ReadOptions::default())
        .unwrap_or_else(|error| panic!("{error} in:\n{}", String::from_utf8_lossy(bytes)))
        .automaton
}

#[track_caller]
fn to_json(automaton: &Automaton) -> String {
    let mut bytes = Vec::new();
    dfamin::write(automaton, Format::Json, &mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[track_caller]
fn to_model(automaton: &Automaton) -> Model {
    Model::from_json(&to_json(automaton))
}
