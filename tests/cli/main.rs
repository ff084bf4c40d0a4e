//! The commands as a user meets them.

mod check;
#[path = "../common/mod.rs"]
mod common;
mod equiv;
mod run;
mod slips;
#[cfg(target_os = "linux")]
mod terminal;
mod transform;

/// Accepts the words that end in `a`.
const NFA: &str = r#"{"start": "p", "accepting": ["q"],
    "transitions": {"p": {"a": ["p", "q"], "b": "p"}, "q": {}}}"#;

/// A Mealy machine that answers `push` after `coin` with this drink.
fn vending(drink: &str) -> String {
    format!(
        r#"digraph {{ __start0 [shape=none, label=""]; __start0 -> idle
            idle -> paid [label="coin/beep"]; paid -> idle [label="push/{drink}"] }}"#
    )
}
