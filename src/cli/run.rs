//! `dfamin run`

use std::io::{self, BufRead, BufReader, IsTerminal};

use anyhow::{Context, Result};
use clap::ValueHint;
use clap::builder::NonEmptyStringValueParser;
use serde::Serialize;

use super::diagnostic::{Refusal, as_io};
use super::flags::ReadFlags;
use super::load::{Machines, SOURCE_HELP};
use super::report::{Report, distinct, show_list};
use super::source::Source;
use super::word::show_word;
use super::word_input::{line_to_word, split_json};
use super::{Answer, Console};
use crate::text::quoted;
use crate::{Reading, RunOptions, RunResult, Session, Translation};

const EXAMPLES: &str = "\
If all symbols are characters, a WORD is its characters. Otherwise spaces or commas separate its \
symbols, and text without them is cut into the longest symbols that fit. '' is the empty word.

A transducer looks the WORD up and shows its outputs; a WORD such as 'a:b c' is taken as pairs. \
The machines of one file act as their union. --start ENTRY starts at a named entry.

Exit status: 0 if every word is accepted, 1 if one is rejected.

Examples:
  dfamin run in.json abb aab ''
  dfamin run vending.dot 'coin coin push'
  dfamin run analyser.att casas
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
    /// Each word is a transducer's input, even if it holds a colon
    #[arg(long, conflicts_with = "pairs", hide_short_help = true)]
    lookup: bool,
    /// Each word is a sequence of a transducer's pairs
    #[arg(long, hide_short_help = true)]
    pairs: bool,
    /// The most outputs of a transducer to show for one word
    #[arg(long, value_name = "N", hide_short_help = true)]
    #[arg(default_value_t = RunOptions::default().most_outputs)]
    max_outputs: usize,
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
        return Err(Refusal::new(problem, "give the words as arguments").into());
    }
    let inputs = args.read.load(&args.source, Machines::Any, console)?;
    let options = RunOptions {
        separator: args.separator.clone(),
        reading: match (args.lookup, args.pairs) {
            (true, _) => Reading::Input,
            (_, true) => Reading::Pairs,
            _ => Reading::Either,
        },
        most_outputs: args.max_outputs,
        limits: inputs[0].limits,
    };
    let mut printer = Printer {
        args: &args,
        session: Session::new(inputs.iter().map(|input| &input.automaton), options),
        has_outputs: inputs.iter().any(|input| input.automaton.has_outputs()),
        notes: distinct(inputs.iter().flat_map(|input| &input.notes).map(String::as_str)),
        report: console.report(),
        answer: Answer::Yes,
    };
    if args.words.is_empty() {
        if io::stdin().is_terminal() {
            console.note("type one word a line, and end with Ctrl-D");
        }
        printer.run_lines()?;
    }
    for word in &args.words {
        printer.run_word(word, 1).with_context(|| format!("the word {}", quoted(word)))?;
    }
    printer.report.finish(printer.answer)
}

/// Runs each word and prints its line.
struct Printer<'a> {
    args: &'a Args,
    session: Session<'a>,
    has_outputs: bool,
    notes: Vec<&'a str>,
    report: Report,
    answer: Answer,
}

#[derive(Serialize)]
struct Line<'a> {
    word: &'a [&'a str],
    accepted: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    outputs: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<f32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    output_weights: Option<Vec<f32>>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    more_outputs: bool,
    notes: &'a [&'a str],
}

impl Printer<'_> {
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
            // With nobody to read the answers, only the exit status is left to find.
            if self.report.is_closed() && (may_be_endless || self.answer == Answer::No) {
                if self.answer == Answer::Yes {
                    self.answer = Answer::Unknown;
                }
                break;
            }
            let word = line_to_word(&bytes, number).with_context(name)?;
            if !(self.args.json_words && word.trim().is_empty()) {
                self.run_word(word, number).map_err(|error| {
                    // A failed write is not the fault of the word.
                    if as_io(&error).is_some() { error } else { error.context(name()) }
                })?;
            }
        }
        Ok(())
    }

    fn run_word(&mut self, text: &str, line: usize) -> Result<()> {
        let listed = self.args.json_words.then(|| split_json(text, line)).transpose()?;
        let result = match &listed {
            Some(word) => {
                self.session.run_symbols(&word.iter().map(String::as_str).collect::<Vec<_>>())
            }
            None => self.session.run_text(text),
        }?;
        let RunResult { word, outcome, lookup, .. } = &result;
        self.answer = self.answer.max(outcome.accepted.into());
        if !self.args.json {
            let verdict = if outcome.accepted { "accepted" } else { "rejected" };
            let verdict = self.report.verdict(outcome.accepted, verdict);
            return self.report.line(format_args!(
                "{verdict} {}{}",
                show_word(word),
                details(&result)
            ));
        }
        let weighted = lookup.as_ref().filter(|_| outcome.weight.is_some());
        let weight_of = |translation: &Translation| translation.weight.unwrap_or_default().value();
        self.report.json(&Line {
            word,
            accepted: outcome.accepted,
            outputs: (self.has_outputs || lookup.is_some()).then_some(&outcome.outputs[..]),
            weight: outcome.weight.map(|weight| weight.value()),
            output_weights: weighted.map(|it| it.translations.iter().map(weight_of).collect()),
            more_outputs: lookup.as_ref().is_some_and(|lookup| lookup.has_more),
            notes: &self.notes,
        })
    }
}

/// What follows the word on its line: outputs, weights, or the symbol that cannot be read.
fn details(RunResult { outcome, lookup, unknown_symbol, .. }: &RunResult<'_>) -> String {
    let weighing =
        |weight: Option<_>| weight.map(|it| format!(" (weight {it})")).unwrap_or_default();
    let mut shown = if outcome.outputs.is_empty() { String::new() } else { " ->".to_owned() };
    match lookup {
        Some(lookup) => {
            for Translation { text, weight, .. } in &lookup.translations {
                shown += &format!(" {}{}", show_list([text]), weighing(*weight));
            }
            if lookup.has_more {
                shown += " (and more; see --max-outputs)";
            }
        }
        None => {
            outcome.outputs.iter().for_each(|output| shown += &format!(" {}", show_list([output])));
            shown += &weighing(outcome.weight);
        }
    }
    if let Some(symbol) = unknown_symbol {
        let alphabet = if lookup.is_some() { "input alphabet" } else { "alphabet" };
        shown += &format!(" ({} is not in the {alphabet})", quoted(symbol));
    }
    shown
}
