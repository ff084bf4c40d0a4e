//! Transducers: wildcards, comparing, and looking words up.

#[path = "../common/mod.rs"]
mod common;
mod comparing;
mod lookup;
mod runner;

/// AT&T text for arcs written as `0 1 a b`, where `0` is epsilon, `?` unknown and `@` identity.
fn att(lines: &str) -> String {
    let label = |(column, text)| match (column, text) {
        (2 | 3, "0") => "@0@",
        (2 | 3, "?") => "@_UNKNOWN_SYMBOL_@",
        (2 | 3, "@") => "@_IDENTITY_SYMBOL_@",
        _ => text,
    };
    let line =
        |line| str::split(line, ' ').enumerate().map(label).collect::<Vec<_>>().join("\t") + "\n";
    lines.split(", ").map(line).collect()
}

fn read(lines: &str) -> dfamin::Automaton {
    dfamin::read(att(lines).as_bytes(), &Default::default()).unwrap().automaton
}

fn pattern(pattern: &str) -> dfamin::Automaton {
    dfamin::read_regex(pattern, &Default::default()).unwrap().automaton
}

/// foma's `a -> b`.
const REPLACE: &str = "0 0 a b, 0 0 b b, 0 0 @ @, 0";
