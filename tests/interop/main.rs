//! dfamin beside the real tools. The other tool is the judge.

#[path = "../common/mod.rs"]
mod common;
mod drawings;
mod foma;
mod lexicons;
mod openfst;
mod round_trips;
