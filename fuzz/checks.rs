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
    use Format::{Att, Csv, Dot, Fst, Jflap, Json, List, Markdown, Text};
    for format in [Json, Dot, Text, Csv, Markdown, List, Att, Jflap, Fst] {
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
        // The others may add a start state.
        if !matches!(format, Att | Jflap | Fst) {
            let sizes = |it: &Automaton| (it.kind(), it.state_count());
            assert_eq!(sizes(automaton), sizes(&again.automaton), "{shown}");
        }
    }
    let mut options = MinimizeOptions::default();
    options.limits = limits();
    if let Ok(minimal) = dfamin::minimize(automaton, &options)
        && has_exact_sums(automaton)
    {
        assert_alike(automaton, &minimal, "the minimal DFA");
    }
}

/// Pushing stores sums of weights, which 32 bits hold to within `equiv`'s delta only while small.
fn has_exact_sums(automaton: &Automaton) -> bool {
    let weights = |state| {
        automaton.transitions(state).map(|it| it.weight).chain(automaton.final_weight(state))
    };
    automaton.states().flat_map(weights).map(|weight| weight.value().abs()).sum::<f32>() < 1000.0
}

fn assert_alike(first: &Automaton, second: &Automaton, shown: &str) {
    match dfamin::difference(first, second, &limits()) {
        Ok(None) | Err(dfamin::Error::Limit { .. }) => {}
        // Weighted NFAs are not compared.
        Err(_) if first.is_weighted() => {}
        other => panic!("{other:?} in\n{shown}"),
    }
}

/// A reader must give the same result or fail alike, however small the chunks that it cuts.
pub fn read_in_chunks(bytes: &[u8], format: Format, chunk_bytes: usize) {
    let outcome = |chunk_bytes| {
        let mut options = options(Some(format));
        options.chunk_bytes = chunk_bytes;
        let loaded = dfamin::read(bytes, &options).ok()?;
        let mut json = Vec::new();
        dfamin::write(&loaded.automaton, Format::Json, &mut json).expect("JSON holds everything");
        Some((String::from_utf8(json), loaded.notes))
    };
    assert_eq!(outcome(Some(chunk_bytes)), outcome(None), "{format} in chunks of {chunk_bytes}");
}
