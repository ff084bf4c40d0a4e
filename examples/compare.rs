//! Compares two files in any formats: `cargo run --example compare -- A B`.

use std::process::ExitCode;

use dfamin::{Automaton, Error, Limits, ReadOptions};

fn load(path: &str) -> Result<Automaton, Error> {
    let loaded = dfamin::read_file(path, &ReadOptions::default())?;
    for guess in loaded.typed_notes.iter().filter(|note| note.kind.is_guess()) {
        eprintln!("{path}: {guess}");
    }
    Ok(loaded.automaton)
}

fn are_equivalent(first: &str, second: &str) -> Result<bool, Error> {
    let found = dfamin::difference(&load(first)?, &load(second)?, &Limits::default())?;
    match &found {
        Some(difference) => println!("they differ on {:?}", difference.word),
        None => println!("equivalent"),
    }
    Ok(found.is_none())
}

fn main() -> ExitCode {
    let paths: Vec<String> = std::env::args().skip(1).collect();
    let [first, second] = &paths[..] else {
        eprintln!("usage: compare A B");
        return ExitCode::from(2);
    };
    match are_equivalent(first, second) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("{error}\n{}", error.fix().unwrap_or_default());
            ExitCode::from(2)
        }
    }
}
