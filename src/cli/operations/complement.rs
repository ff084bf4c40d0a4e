//! `dfamin complement`

use anyhow::Result;

use super::result::ResultFlags;
use crate::cli::load::InputArgs;
use crate::cli::{Answer, Console};

const EXAMPLES: &str = "\
Examples:
  dfamin complement homework.jff --names original -o others.jff
  dfamin complement 'regex:a*' --alphabet '[a-c]' --to regex
  dfamin complement protocol.dot --alphabet open,read,close";

/// Write the minimal DFA of the words that the input does not accept
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(in crate::cli) struct Args {
    /// The symbols of those words: a class such as [a-c], or a list such as a,b,c [default: the input's]
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true)]
    alphabet: Option<String>,
    #[command(flatten)]
    result: ResultFlags,
    #[command(flatten)]
    input: InputArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.result.change_each(&args.input, console, |input, options| {
        super::note_pairs(std::slice::from_ref(input), console);
        if let Some(alphabet) = &args.alphabet {
            return crate::complement_over(&input.automaton, alphabet, options);
        }
        if input.source.is_pattern() {
            console.note(
                "the alphabet is the characters that the pattern mentions; for all, give --alphabet '(?s).'",
            );
        }
        crate::complement(&input.automaton, options)
    })
}
