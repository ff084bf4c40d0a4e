//! What every fuzz target holds a reader to: no panic, no hang, and a faithful round trip.

use dfamin::{Automaton, Format, Limits, Loaded, MinimizeOptions, ReadOptions};

/// Small enough that every input is quick.
fn limits() -> Limits {
    let mut limits = Limits::default();
    (limits.states, limits.transitions, limits.memory) = (2_000, 20_000, 4);
    limits
}

pub fn options(format: Option<Format>) -> ReadOptions {
    let mut options = ReadOptions::default();
    (options.format, options.limits) = (format, limits());
    options
}

/// Reads the bytes as a format, or as whatever they are taken for.
pub fn read(bytes: &[u8], format: Option<Format>) {
    for language_only in [false, true] {
        let mut options = options(format);
        options.language_only = language_only;
        if let Ok(loaded) = dfamin::read(bytes, &options) {
            return check(&loaded);
        }
    }
}

pub fn check(Loaded { automaton, .. }: &Loaded) {
    use Format::{Att, Csv, Dot, Jflap, Json, Markdown, Text};
    for format in [Json, Dot, Text, Csv, Markdown, Att, Jflap] {
        let mut text = Vec::new();
        if let Err(error) = dfamin::write(automaton, format, &mut text) {
            assert!(!matches!(format, Json | Dot), "{format} holds everything: {error}");
            continue;
        }
        let shown = String::from_utf8_lossy(&text);
        // Detection has to recognise what was written, too.
        let again = dfamin::read(&text[..], &ReadOptions::default())
            .unwrap_or_else(|error| panic!("{format} is not read back: {error}\n{shown}"));
        assert_alike(automaton, &again.automaton, &shown);
        // The other two may add a start state.
        if !matches!(format, Att | Jflap) {
            let sizes = |it: &Automaton| (it.kind(), it.state_count());
            assert_eq!(sizes(automaton), sizes(&again.automaton), "{shown}");
        }
    }
    let mut options = MinimizeOptions::default();
    options.limits = limits();
    if let Ok(minimal) = dfamin::minimize(automaton, &options) {
        assert_alike(automaton, &minimal, "the minimal DFA");
    }
}

fn assert_alike(first: &Automaton, second: &Automaton, shown: &str) {
    match dfamin::difference(first, second, &limits()) {
        Ok(None) | Err(dfamin::Error::Limit { .. }) => {}
        other => panic!("{other:?} in\n{shown}"),
    }
}
