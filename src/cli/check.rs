//! `dfamin check`

mod fix;
mod show;

use anyhow::Result;
use clap::ValueHint;

use super::flags::{DeltaFlag, ReadFlags, SinkFlags};
use super::input::Input;
use super::load::{Machines, SOURCE_HELP, implicit_stdin};
use super::source::{Source, check_stdin_once};
use super::{Answer, Console};
use crate::{Findings, Format, MinimizeOptions, Sink};
use show::Layout;

const EXAMPLES: &str = "\
Exit status: 0 if all are minimal or were fixed, 1 if one is not minimal, 2 if one could not be \
read or fixed. Token rules fail only for a rule that can never win.

Examples:
  dfamin check --strict grammar/*.json
  dfamin check lexer.rules
  dfamin check --partial --format github lexer.dot
  dfamin check --fix grammar/*.json";

/// Tell whether each file is a minimal DFA, and if not, what to remove or merge
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[arg(value_name = "FILE", help = SOURCE_HELP, value_hint = ValueHint::FilePath)]
    sources: Vec<Source>,
    #[command(flatten)]
    sink: SinkFlags,
    #[command(flatten)]
    delta: DeltaFlag,
    /// Replace each DFA that is not minimal, if the file holds nothing that would be lost
    #[arg(long)]
    fix: bool,
    /// How to report
    #[arg(long, default_value = "text")]
    format: Layout,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    #[command(flatten)]
    read: ReadFlags,
}

/// What was found in one input, and whether it has been mended since.
struct Checked {
    input: Input,
    findings: Findings,
    is_fixed: bool,
}

impl Checked {
    /// Whether it passed as it was read.
    fn is_good(&self) -> bool {
        if is_rules(&self.input) {
            self.input.shadowed.is_empty()
        } else {
            self.findings.is_minimal
        }
    }
}

/// Token rules have no states that their author could merge, so only a hidden rule is a fault.
/// Under `--language-only` they have no tokens, and nothing is known of which rule wins.
fn is_rules(input: &Input) -> bool {
    input.format == Format::Rules && (input.automaton.has_outputs() || !input.shadowed.is_empty())
}

pub(super) fn run(mut args: Args, console: &Console) -> Result<Answer> {
    if args.sources.is_empty() {
        args.sources.push(implicit_stdin()?);
    }
    check_stdin_once(&args.sources)?;
    let layout = if args.json { Layout::Json } else { args.format };
    let mut worst = Answer::Yes;
    for source in &args.sources {
        let machines = match args.read.load(source, Machines::Any, console) {
            Ok(machines) => {
                machines.into_iter().map(|input| check(input, &args, console)).collect()
            }
            Err(error) => vec![Err(error)],
        };
        for checked in machines {
            let (checked, error) = match checked {
                Ok(mut checked) if args.fix && !checked.is_good() => {
                    let options = args.options(&checked.input);
                    let refusal = fix::fix(&checked.input, &options, console).err();
                    checked.is_fixed = refusal.is_none();
                    (Some(checked), refusal)
                }
                Ok(checked) => (Some(checked), None),
                Err(error) => (None, Some(error)),
            };
            let mut report = console.report();
            layout.show(source, checked.as_ref(), error.as_ref(), &mut report)?;
            worst = worst.max(report.finish(match (&checked, &error) {
                (Some(checked), None) => Answer::from(checked.is_good() || checked.is_fixed),
                _ => Answer::Unknown,
            })?);
            if let Some(error) = error {
                console.error(&error);
            }
        }
    }
    Ok(worst)
}

impl Args {
    fn options(&self, input: &Input) -> MinimizeOptions {
        // Rules are read as their minimal DFA, and no edit of them could add a sink.
        let sink =
            if input.format == Format::Rules { Sink::AsInput } else { input.sink(&self.sink) };
        let delta = self.delta.delta;
        MinimizeOptions { sink, delta, limits: input.limits, ..MinimizeOptions::default() }
    }
}

fn check(input: Input, args: &Args, console: &Console) -> Result<Checked> {
    console.phase("checking");
    let options = args.options(&input);
    let findings = input.blame(crate::check(&input.automaton, &options))?;
    Ok(Checked { input, findings, is_fixed: false })
}
