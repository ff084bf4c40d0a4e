//! Token rules, priorities, and flex's traces.

#[path = "../common/mod.rs"]
mod common;
mod flex;
mod rules;
#[cfg(unix)]
mod scanners;
