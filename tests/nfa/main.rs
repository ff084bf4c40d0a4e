//! Determinizing, minimizing, comparing and reducing NFAs, held against a plain oracle.

mod cliffs;
#[path = "../common/mod.rs"]
mod common;
mod compare;
mod determinize;
mod exact;
mod formats;
mod hard;
mod oracle;
mod reduce;

/// A lexer in which two paths read `ab`, to the tokens given.
fn lexer(first: &str, second: &str) -> String {
    format!(
        r#"{{"states": ["s", "p", "q", "x", "y", "z"], "start": "s", "accepting": ["x", "y", "z"],
            "outputs": {{"x": "{first}", "y": "{second}", "z": "short"}},
            "transitions": {{"s": {{"a": ["p", "q"], "b": "z"}}, "p": {{"b": "x"}}, "q": {{"b": "y"}}}}}}"#
    )
}
