//! The transition table, as people type it and as dfamin writes it.

#[path = "../common/mod.rs"]
mod common;
mod layouts;
mod pages;
mod reading;
mod round_trip;
mod writing;

/// The automaton of a table, in the plain form that dfamin writes.
#[track_caller]
fn plain(table: &str) -> String {
    common::pipe(table, &["convert", "--to", "text"]).yes()
}
