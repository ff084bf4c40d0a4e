//! `dfamin subset`

use anyhow::{Result, bail};

use super::flags::ReadFlags;
use super::input::SOURCE_HELP;
use super::source::Source;
use super::{Answer, Console};

const EXAMPLES: &str = "\
Examples:
  dfamin subset old.json new.json";

/// Tell whether B accepts all that A accepts
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[arg(value_name = "A", help = SOURCE_HELP, value_hint = clap::ValueHint::FilePath)]
    first: Source,
    #[arg(value_name = "B", help = SOURCE_HELP, value_hint = clap::ValueHint::FilePath)]
    second: Source,
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadFlags,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.read.load_pair([&args.first, &args.second], console)?;
    bail!("subset is not built yet")
}
