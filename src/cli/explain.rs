//! `dfamin explain`

use anyhow::{Context, Result};

use super::flags::ReadFlags;
use super::load::SOURCE_HELP;
use super::report::STANDARD_OUTPUT;
use super::source::Source;
use super::word::show_word_of;
use super::{Answer, Console};
use crate::explain;
use crate::text::listed;

const EXAMPLES: &str = "\
Exit status: 0 if the states are equivalent, 1 if a word separates them.

Examples:
  dfamin explain in.json s1 s6
  dfamin explain model.dot idle ready --json";

/// Show why two states merge, or a shortest word that separates them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[arg(value_name = "IN", help = SOURCE_HELP, value_hint = clap::ValueHint::FilePath)]
    source: Source,
    /// A state
    #[arg(allow_negative_numbers = true)]
    p: String,
    /// Another state
    #[arg(allow_negative_numbers = true)]
    q: String,
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadFlags,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.source.check_order([&args.p, &args.q], "dfamin explain IN P Q")?;
    let input = args.read.load_one(&args.source, console)?;
    console.phase("comparing");
    let explanation = input.blame(explain(&input.automaton, [&args.p, &args.q], &input.limits))?;
    let word = explanation.word();
    let is_equivalent = word.is_none();
    let mut report = console.report();
    if args.json {
        report.json(&input.with_notes(&explanation))?;
        return report.finish(is_equivalent);
    }
    let (verdict, reason) = match word {
        Some(word) => (
            "differ",
            format!(
                "a shortest word that separates them is {}",
                show_word_of(&word, [&input.automaton])
            ),
        ),
        None if explanation.is_merged() => ("merge", "no word separates them".to_owned()),
        None => ("are equivalent", "no word separates them".to_owned()),
    };
    let verdict = report.verdict(is_equivalent, verdict);
    report.line(format_args!("{} and {} {verdict}: {reason}", listed(&args.p), listed(&args.q)))?;
    explanation.write(console.text_style(), &mut report).context(STANDARD_OUTPUT)?;
    report.finish(is_equivalent)
}
