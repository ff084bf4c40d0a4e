//! The commands that operate on languages.

use anyhow::Result;

use super::{Answer, Console};

#[derive(clap::Subcommand)]
pub(super) enum Command {}

pub(super) fn run(command: Command, _: &Console) -> Result<Answer> {
    match command {}
}
