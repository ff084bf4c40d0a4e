//! `dfamin check`

mod fix;
mod show;

use anyhow::Result;
use clap::ValueHint;

use super::flags::DeltaFlag;
use super::flags::{ReadFlags, SinkFlags};
use super::input::{Input, SOURCE_HELP, implicit_stdin};
use super::source::{Source, check_stdin_once};
use super::{Answer, Console};
use crate::minimize::{Findings, MinimizeOptions, examine};
use show::Layout;

const EXAMPLES: &str = "\
Exit status: 0 if all are minimal or were fixed, 1 if one is not minimal, 2 if one could not be \
read or fixed.

Examples:
  dfamin check grammar/*.json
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

pub(super) fn run(mut args: Args, console: &Console) -> Result<Answer> {
    if args.sources.is_empty() {
        args.sources.push(implicit_stdin()?);
    }
    check_stdin_once(&args.sources)?;
    let layout = if args.json { Layout::Json } else { args.format };
    let options = MinimizeOptions {
        sink: args.sink.sink(),
        delta: args.delta.delta,
        limits: args.read.limits(),
        ..MinimizeOptions::default()
    };
    let mut worst = Answer::Yes;
    for source in &args.sources {
        let (checked, error) = match check(source, &args.read, &options, console) {
            Ok(mut checked) if args.fix && !checked.findings.is_minimal => {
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
            (Some(checked), None) => Answer::from(checked.findings.is_minimal || checked.is_fixed),
            _ => Answer::Unknown,
        })?);
        if let Some(error) = error {
            console.error(&error);
        }
    }
    Ok(worst)
}

fn check(
    source: &Source,
    read: &ReadFlags,
    options: &MinimizeOptions,
    console: &Console,
) -> Result<Checked> {
    let input = read.load(source, console)?;
    console.phase("checking");
    let findings = input.blame(examine(&input.automaton, options))?;
    Ok(Checked { input, findings, is_fixed: false })
}
