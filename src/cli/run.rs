//! `dfamin run`

mod split;

use std::io::{self, BufRead, BufReader, IsTerminal};

use anyhow::{Context, Result};
use clap::ValueHint;
use clap::builder::NonEmptyStringValueParser;
use serde::Serialize;

use super::flags::ReadFlags;
use super::input::SOURCE_HELP;
use super::report::{Report, show_list};
use super::source::Source;
use super::word::show_word;
use super::{Answer, Console};
use crate::error::{Error, Place};
use crate::run::Runner;
use crate::text::quoted;
use split::{Splitter, split_json};

const EXAMPLES: &str = "\
If all symbols are characters, a WORD is its characters. Otherwise spaces or commas separate its \
symbols, and text without them is cut into the longest symbols that fit. '' is the empty word.

Exit status: 0 if every word is accepted, 1 if one is rejected.

Examples:
  dfamin run in.json abb aab ''
  dfamin run vending.dot 'coin coin push'
  dfamin run 'regex:[a-z]+' < words.txt
  dfamin run in.json --json-words --json '[\"a\", \"b\"]'";

/// Run words through an automaton
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[arg(value_name = "FILE", help = SOURCE_HELP, value_hint = ValueHint::FilePath)]
    source: Source,
    /// The words [default: one a line from standard input]
    #[arg(value_name = "WORD", allow_negative_numbers = true)]
    words: Vec<String>,
    /// Cut each word into symbols at this text, and nowhere else
    #[arg(long, value_name = "TEXT", value_parser = NonEmptyStringValueParser::new())]
    separator: Option<String>,
    /// Each word is a JSON array of symbols
    #[arg(long, conflicts_with = "separator")]
    json_words: bool,
    /// Print one line of JSON for each word
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadFlags,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.source.check_order(&args.words, "dfamin run FILE WORD...")?;
    if args.source == Source::Stdin && args.words.is_empty() {
        let problem = "standard input cannot hold both the automaton and the words";
        return Err(Error::unsupported(problem, "give the words as arguments").into());
    }
    let input = args.read.load(&args.source, console)?;
    let mut session = Session {
        args: &args,
        splitter: Splitter::new(input.automaton.alphabet(), args.separator.as_deref()),
        runner: Runner::new(&input.automaton),
        has_outputs: input.automaton.has_outputs(),
        report: console.report(),
        answer: Answer::Yes,
    };
    if args.words.is_empty() {
        if io::stdin().is_terminal() {
            console.note("type one word a line, and end with Ctrl-D");
        }
        session.run_lines()?;
    }
    for word in &args.words {
        session.run_word(word, 1).with_context(|| format!("the word {}", quoted(word)))?;
    }
    session.report.finish(session.answer)
}

struct Session<'a> {
    args: &'a Args,
    splitter: Splitter<'a>,
    runner: Runner<'a>,
    has_outputs: bool,
    report: Report,
    answer: Answer,
}

#[derive(Serialize)]
struct Line<'a> {
    word: &'a [&'a str],
    accepted: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    outputs: Option<&'a [String]>,
}

impl Session<'_> {
    fn run_lines(&mut self) -> Result<()> {
        let name = || Source::Stdin.to_string();
        let may_be_endless = Source::Stdin.length().is_none();
        let (mut lines, mut bytes) = (BufReader::new(io::stdin()), Vec::new());
        for number in 1.. {
            // Whoever sends the words may be waiting for the answers so far.
            if !lines.buffer().contains(&b'\n') {
                self.report.send()?;
            }
            bytes.clear();
            if lines.read_until(b'\n', &mut bytes).with_context(name)? == 0 {
                break;
            }
            if self.report.is_closed() && (may_be_endless || self.answer == Answer::No) {
                if self.answer == Answer::Yes {
                    self.answer = Answer::Unknown;
                }
                break;
            }
            let word = line_to_word(&bytes, number).with_context(name)?;
            if !(self.args.json_words && word.trim().is_empty()) {
                self.run_word(word, number).map_err(|error| match error.is::<Error>() {
                    true => error.context(name()),
                    false => error,
                })?;
            }
        }
        Ok(())
    }

    fn run_word(&mut self, text: &str, line: usize) -> Result<()> {
        let listed = self.args.json_words.then(|| split_json(text, line)).transpose()?;
        let word = match &listed {
            Some(symbols) => symbols.iter().map(String::as_str).collect(),
            None => self.splitter.split(text),
        };
        let outcome = self.runner.run(&word);
        self.answer = self.answer.max(outcome.accepted.into());
        if self.args.json {
            let outputs = self.has_outputs.then_some(&outcome.outputs[..]);
            return self.report.json(&Line { word: &word, accepted: outcome.accepted, outputs });
        }
        let verdict = if outcome.accepted { "accepted" } else { "rejected" };
        let mut shown = self.report.verdict(outcome.accepted, verdict) + " " + &show_word(&word);
        if !outcome.outputs.is_empty() {
            shown += &format!(" -> {}", show_list(&outcome.outputs));
        }
        if let Some(stranger) = word.iter().find(|symbol| !self.splitter.is_known(symbol)) {
            shown += &format!(" ({} is not in the alphabet)", quoted(stranger));
        }
        self.report.line(shown)
    }
}

/// A line without its end, and without the byte-order mark that the first may have.
fn line_to_word(bytes: &[u8], line: usize) -> Result<&str, Error> {
    let text = str::from_utf8(bytes).map_err(|error| {
        let place = Place { line, ..Place::of(bytes, error.valid_up_to()) };
        Error::at(place, "this word is not UTF-8", "save the words as UTF-8")
    })?;
    let text = text.strip_prefix('\u{FEFF}').filter(|_| line == 1).unwrap_or(text);
    Ok(text.lines().next().unwrap_or_default())
}
