//! `dfamin words`

use anyhow::Result;
use serde::Serialize;

use crate::Splitter;
use crate::cli::load::InputArgs;
use crate::cli::word::show_word;
use crate::cli::{Answer, Console};
use crate::text::is_unprintable;

/// Without `--limit`, a language is listed whole if it is known to have no more words than this.
const MOST_UNASKED: usize = 10_000_000;

/// How many words of any other language are listed.
const SAMPLE: usize = 100;

const EXAMPLES: &str = "\
Words of one length come in the order of their symbols. The empty word is an empty line.

Examples:
  dfamin words --limit 3 'regex:(ab)+'
  dfamin words lexicon.att > words.txt
  dfamin words old.json --limit 1000 --json | dfamin run new.json --json-words";

/// List the accepted words, shortest first, one a line, as `run` reads them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(in crate::cli) struct Args {
    /// Stop after this many [default: all, or 100 if there may be more than ten million]
    #[arg(short = 'n', long, value_name = "N")]
    limit: Option<usize>,
    /// Print each word as a JSON array of symbols, as `run --json-words` reads them
    #[arg(long, alias = "json-words")]
    json: bool,
    /// Print one line of JSON with the words (100 without --limit), whether there are more, and the notes
    #[arg(long, conflicts_with = "json")]
    json_report: bool,
    #[command(flatten)]
    input: InputArgs,
}

#[derive(Serialize)]
struct Listing {
    words: Vec<Vec<String>>,
    more: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let input = args.input.load_one(console)?;
    console.phase("listing");
    let mut words = input.blame(crate::words(&input.automaton, &input.limits))?;
    if let Some(symbol) = words.stand_in() {
        console.note(format_args!(
            "{symbol} stands for every symbol that the automaton does not name"
        ));
    }
    // A report is held in memory, where ten million words would take gigabytes.
    let most_unasked = if args.json_report { SAMPLE } else { MOST_UNASKED };
    let is_small = words.size_hint().1.is_some_and(|most| most <= most_unasked);
    let limit = args.limit.unwrap_or(if is_small { usize::MAX } else { SAMPLE });
    if args.json_report {
        let listed = input.blame(words.by_ref().take(limit).collect::<Result<_, _>>())?;
        let listing = Listing { words: listed, more: words.next().is_some() };
        let mut report = console.report();
        report.json(&input.with_notes(listing))?;
        return report.finish(Answer::Yes);
    }
    let splitter = Splitter::new(&input.automaton);
    let is_safe =
        |line: &String| !line.contains(|character| character != '\t' && is_unprintable(character));
    let (mut report, mut has_quotes) = (console.report(), false);
    for word in words.by_ref().take(limit) {
        let word = input.blame(word)?;
        if args.json {
            report.json(&word)?;
        } else if let Some(line) = splitter.join(&word).filter(is_safe) {
            report.line(line)?;
        } else {
            has_quotes = true;
            report.line(show_word(&word))?;
        }
        if report.is_closed() {
            return report.finish(Answer::Yes);
        }
    }
    report.send()?;
    if has_quotes {
        console.note("`run` would read some of these lines as other words; --json is exact");
    }
    if args.limit.is_none() && words.next().is_some() {
        console.note(format_args!("these are the first {SAMPLE} words; for more, give --limit N"));
    }
    report.finish(Answer::Yes)
}
