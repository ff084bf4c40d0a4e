//! Tropical weights, and OpenFst's binary.

mod binary;
#[path = "../common/mod.rs"]
mod common;
mod compare;
mod damage;
mod file;
mod minimize;
mod openfst;
mod random;

use dfamin::{Automaton, Format, MinimizeOptions, ReadOptions};

/// An acceptor in AT&T text, with `;` between the lines.
#[track_caller]
fn acceptor(lines: &str) -> Automaton {
    let mut options = ReadOptions::default();
    (options.format, options.dialect) = (Some(Format::Att), Some("weighted".into()));
    let text: String = lines.split(';').map(|line| format!("{}\n", line.trim())).collect();
    dfamin::read(text.as_bytes(), &options).unwrap().automaton
}

#[track_caller]
fn read(bytes: &[u8]) -> Automaton {
    dfamin::read(bytes, &ReadOptions::default()).unwrap().automaton
}

#[track_caller]
fn written(automaton: &Automaton, format: Format) -> Vec<u8> {
    let mut bytes = Vec::new();
    dfamin::write(automaton, format, &mut bytes).unwrap();
    bytes
}

/// The reverse of [`acceptor`].
#[track_caller]
fn lines(automaton: &Automaton) -> String {
    let mut options = dfamin::WriteOptions::default();
    options.att_style = Some(dfamin::AttStyle::Openfst);
    let mut text = Vec::new();
    dfamin::write_with(automaton, Format::Att, &options, &mut text).unwrap();
    let text = String::from_utf8(text).unwrap().replace(".0\n", "\n");
    text.trim_end().replace('\t', " ").replace('\n', "; ")
}

#[track_caller]
fn minimized(automaton: &Automaton) -> Automaton {
    dfamin::minimize(automaton, &MinimizeOptions::default()).unwrap()
}
