//! `dfamin reduce`

use std::time::Duration;

use anyhow::Result;
use serde::Serialize;

use super::destination::{Contents, Destination};
use super::input::Input;
use super::load::Machines;
use super::report::write_json_line;
use super::transform::TransformArgs;
use super::{Answer, Console};
use crate::text::counted;
use crate::{Automaton, Error, Reduced, Smallest, Stop, reduce, reduce_exactly};

const EXAMPLES: &str = "\
Examples:
  dfamin reduce nfa.json -o small.json
  dfamin reduce --exact 'regex:[ab]*a[ab]{5}' --to dot
  dfamin reduce --exact --timeout 10 --json dfa.json -o smallest.json";

/// Write a smaller NFA for the same language, or with --exact a smallest
///
/// The result has no epsilon transitions and no more states than the input, and may have several
/// start states. With --exact, the exit status is 0 if the result is proved minimal, and 1 if it
/// is only the best that was found.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Search for an NFA with the fewest states; can take exponential time
    #[arg(long)]
    exact: bool,
    /// Stop the search after this long, and write the best NFA found
    #[arg(long, value_name = "SECONDS", default_value = "60", requires = "exact", value_parser = seconds)]
    timeout: Duration,
    /// Print the sizes and bounds as one line of JSON; the NFA goes to -o
    #[arg(long, requires = "output")]
    json: bool,
    #[command(flatten)]
    transform: TransformArgs,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| *seconds >= 0.0);
    let seconds = seconds.ok_or("give a number of seconds, such as 10 or 0.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

#[derive(Serialize)]
struct Sizes {
    input_states: usize,
    states: usize,
    transitions: usize,
    #[serde(flatten)]
    bounds: Option<Bounds>,
}

#[derive(Clone, Copy, Serialize)]
struct Bounds {
    minimal: bool,
    lower_bound: usize,
    upper_bound: usize,
}

struct Reduction {
    automaton: Automaton,
    bounds: Option<Bounds>,
    notes: Vec<String>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let (mut inputs, output) = args.transform.open(Machines::One, console)?;
    let input = inputs.remove(0);
    let report = args.json.then(|| Destination::new(None)).transpose()?;
    if let Some(report) = &report {
        output.check_apart("--json", report, &input)?;
    }
    console.phase(if args.exact { "searching" } else { "reducing" });
    let reduction = if args.exact { exactly(&input, args.timeout) } else { quickly(&input) };
    let Reduction { automaton, bounds, notes } = input.blame(reduction)?;

    let sizes = || Sizes {
        input_states: input.automaton.state_count(),
        states: automaton.state_count(),
        transitions: automaton.transition_count(),
        bounds,
    };
    let line: Contents<'_> = Box::new(|out| Ok(write_json_line(out, &input.with_notes(sizes()))?));
    output.emit_all(
        std::slice::from_ref(&automaton),
        report.as_ref().map(|report| (report, line)),
        console,
    )?;
    notes.iter().for_each(|note| console.note(note));
    Ok(bounds.is_none_or(|bounds| bounds.minimal).into())
}

fn quickly(input: &Input) -> Result<Reduction, Error> {
    let Reduced { automaton, notes, .. } = reduce(&input.automaton, &input.limits)?;
    Ok(Reduction {
        automaton,
        bounds: None,
        notes: notes.into_iter().map(|note| note.text).collect(),
    })
}

fn exactly(input: &Input, timeout: Duration) -> Result<Reduction, Error> {
    let Smallest { automaton, lower_bound, stop, .. } =
        reduce_exactly(&input.automaton, timeout, &input.limits)?;
    let upper_bound = automaton.state_count();
    let size = counted(upper_bound, "state");
    let note = match &stop {
        None => format!("minimal: no NFA for this language has fewer than {size}"),
        Some(stop) => format!(
            "the best NFA found has {size}, and any needs at least {lower_bound}; {}",
            describe(stop, timeout)
        ),
    };
    let bounds = Bounds { minimal: stop.is_none(), lower_bound, upper_bound };
    Ok(Reduction { automaton, bounds: Some(bounds), notes: vec![note] })
}

fn describe(stop: &Stop, timeout: Duration) -> String {
    match stop {
        Stop::Timeout => {
            format!(
                "the search stopped after {} s (allow more with --timeout)",
                timeout.as_secs_f64()
            )
        }
        Stop::TooLarge(what) => format!("{what} is too large to search further"),
        Stop::Limit(error) => format!("{error} ({})", error.fix().unwrap_or_default()),
    }
}
