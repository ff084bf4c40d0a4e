//! `dfamin subtract`

use anyhow::Result;

use super::result::ResultFlags;
use crate::cli::flags::ReadFlags;
use crate::cli::load::PairArgs;
use crate::cli::{Answer, Console};

const SECOND: &str = "The automaton whose words are taken away, given in the same way";

const EXAMPLES: &str = "\
The words keep the tokens that A gives them. The tokens and weights of B play no part.

Examples:
  dfamin subtract new.json old.json | dfamin words --limit 10
  dfamin subtract 'regex:[a-z]+' 'regex:do|if' --to regex";

/// Write the minimal DFA of the words that A accepts and B does not
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("second", |second| second.help(SECOND)))]
pub(in crate::cli) struct Args {
    #[command(flatten)]
    pair: PairArgs,
    #[command(flatten)]
    result: ResultFlags,
    #[command(flatten)]
    read: ReadFlags,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.result.combine(&args.pair.sources(), &args.read, console, |inputs, options| {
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
