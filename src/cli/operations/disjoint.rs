//! `dfamin disjoint`

use anyhow::Result;
use serde::Serialize;

use crate::Disjointness;
use crate::cli::flags::ReadFlags;
use crate::cli::input::named_notes;
use crate::cli::load::{Machines, PairArgs};
use crate::cli::report::show_list;
use crate::cli::word::name_word;
use crate::cli::{Answer, Console};

const EXAMPLES: &str = "\
Exit status: 0 if no word is accepted by both, 1 if one is. Tokens and weights play no part.

Examples:
  dfamin disjoint 'regex:[0-9]+' 'regex:[a-z]\\w*'
  dfamin disjoint allowed.json forbidden.json --json";

/// Tell whether no word is accepted by both, and if one is, give a shortest
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(in crate::cli) struct Args {
    #[command(flatten)]
    pair: PairArgs,
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadFlags,
}

#[derive(Serialize)]
struct Line<'a> {
    disjoint: bool,
    word: Option<&'a [String]>,
    notes: Vec<String>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let inputs = args.read.load_pair(args.pair.sources(), Machines::One, console)?;
    let inputs = inputs.map(|mut machines| machines.remove(0));
    let [first, second] = &inputs;
    console.phase("comparing");
    let word = match crate::disjoint(&first.automaton, &second.automaton, &first.limits)? {
        Disjointness::Disjoint => None,
        Disjointness::Overlap(word) => Some(word),
    };
    let caveat = if word.is_none() { super::note_pairs(&inputs, console) } else { None };
    let mut report = console.report();
    match word.as_deref() {
        word if args.json => {
            let notes = named_notes(&inputs).into_iter().chain(caveat).collect();
            report.json(&Line { disjoint: word.is_none(), word, notes })?;
        }
        None => report.line(report.verdict(true, "disjoint"))?,
        Some(word) => {
            let shown = name_word(word, [&first.automaton, &second.automaton]);
            report.line(format_args!(
                "{}: both accept {shown}",
                report.verdict(false, "not disjoint")
            ))?;
            let symbols: Vec<&str> = word.iter().map(String::as_str).collect();
            for input in inputs.iter().filter(|input| input.automaton.has_outputs()) {
                let tokens = crate::run(&input.automaton, &symbols).outputs;
                if !tokens.is_empty() {
                    report.line(format_args!(
                        "  {} accepts it as {}",
                        input.name(),
                        show_list(tokens)
                    ))?;
                }
            }
        }
    }
    report.finish(word.is_none())
}
