//! The commands that operate on languages.

mod complement;
mod disjoint;
mod intersect;
mod result;
mod reverse;
mod subtract;
mod union;
mod words;

use anyhow::Result;

use super::input::Input;
use super::{Answer, Console};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Intersect(intersect::Args),
    Union(union::Args),
    Subtract(subtract::Args),
    Complement(complement::Args),
    Reverse(reverse::Args),
    Disjoint(disjoint::Args),
    Words(words::Args),
}

pub(super) fn run(command: Command, console: &Console) -> Result<Answer> {
    match command {
        Command::Intersect(args) => intersect::run(args, console),
        Command::Union(args) => union::run(args, console),
        Command::Subtract(args) => subtract::run(args, console),
        Command::Complement(args) => complement::run(args, console),
        Command::Reverse(args) => reverse::run(args, console),
        Command::Disjoint(args) => disjoint::run(args, console),
        Command::Words(args) => words::run(args, console),
    }
}

/// Says what an intersection or a difference of transducers is not, and returns that note.
fn note_pairs(inputs: &[Input], console: &Console) -> Option<String> {
    const NOTE: &str = "transducers are taken as sets of words of pairs, so two that align the same \
                        input and output differently do not share them";
    inputs.iter().any(|input| input.automaton.is_transducer()).then(|| {
        console.note(NOTE);
        NOTE.to_owned()
    })
}
