//! `dfamin subtract`

use anyhow::Result;
use clap::ValueHint;

use super::result::ResultFlags;
use crate::cli::flags::ReadFlags;
use crate::cli::load::SOURCE_HELP;
use crate::cli::source::Source;
use crate::cli::{Answer, Console};

const EXAMPLES: &str = "\
The words keep the tokens that A gives them. The tokens and weights of B play no part.

Examples:
  dfamin subtract new.json old.json | dfamin words --limit 10
  dfamin subtract 'regex:[a-z]+' 'regex:do|if' --to regex";

/// Write the minimal DFA of the words that A accepts and B does not
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(in crate::cli) struct Args {
    #[arg(value_name = "A", help = SOURCE_HELP, value_hint = ValueHint::FilePath)]
    first: Source,
    /// The automaton whose words are taken away, given in the same way
    #[arg(value_name = "B", value_hint = ValueHint::FilePath)]
    second: Source,
    #[command(flatten)]
    result: ResultFlags,
    #[command(flatten)]
    read: ReadFlags,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.result.combine(&[&args.first, &args.second], &args.read, console, |inputs, options| {
        super::note_pairs(inputs, console);
        let [first, second] = [0, 1].map(|index| &inputs[index].automaton);
        if second.has_outputs() || second.is_weighted() {
            let name = inputs[1].name();
            console.note(format_args!(
                "{name}: its words are taken away whatever their tokens or weights"
            ));
        }
        crate::subtract(first, second, options)
    })
}
