//! `dfamin explain`

use anyhow::{Result, bail};

use super::flags::ReadFlags;
use super::input::SOURCE_HELP;
use super::source::Source;
use super::{Answer, Console};

const EXAMPLES: &str = "\
Examples:
  dfamin explain in.json s1 s6";

/// Show why two states merge, or a shortest word that separates them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[arg(value_name = "IN", help = SOURCE_HELP, value_hint = clap::ValueHint::FilePath)]
    source: Source,
    /// A state
    p: String,
    /// Another state
    q: String,
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadFlags,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.source.check_order([&args.p, &args.q], "dfamin explain IN P Q")?;
    args.read.load(&args.source, console)?;
    bail!("explain is not built yet")
}
