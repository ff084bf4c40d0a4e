//! `dfamin minimize`

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::ValueHint;

use super::destination::{Contents, Destination};
use super::diagnostic::Refusal;
use super::flags::{DeltaFlag, SinkFlags};
use super::input::Input;
use super::load::Machines;
use super::transform::TransformArgs;
use super::{Answer, Console};
use crate::{
    Algorithm, Automaton, Format, MinimizeOptions, Minimized, Naming, minimize, minimize_with_map,
};

const EXAMPLES: &str = "\
Examples:
  dfamin minimize in.json -o out.dot
  dfamin minimize homework.jff --names members --to text
  dfamin minimize 'regex:(a|b)*abb' -o picture.svg
  fstprint big.fst | dfamin minimize --partial > small.att";

/// Write the minimal DFA that behaves like the input
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// How equivalent states are found; all give the same result
    #[arg(long, default_value = "auto")]
    algorithm: Algorithm,
    #[command(flatten)]
    sink: SinkFlags,
    #[command(flatten)]
    delta: DeltaFlag,
    /// What the result's states are called [default: original, or numbers for a pattern]
    #[arg(long, value_name = "NAMING")]
    names: Option<Naming>,
    /// Also write JSON that takes each input state to its output state, or to null
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    map: Option<PathBuf>,
    #[command(flatten)]
    transform: TransformArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let map_destination = args.map.map(|path| Destination::new(Some(&path))).transpose()?;
    let machines = if map_destination.is_some() { Machines::One } else { Machines::Any };
    let (mut inputs, output) = args.transform.open(machines, console)?;
    // A binary file has no names, so a map into it has to give its own numbers.
    let naming = if map_destination.is_some() && output.format == Format::Fst {
        Naming::Numbers
    } else {
        args.names.unwrap_or(output.default_naming)
    };
    let options = MinimizeOptions {
        algorithm: args.algorithm,
        sink: inputs[0].sink(&args.sink),
        delta: args.delta.delta,
        naming,
        limits: inputs[0].limits,
    };
    console.phase("minimizing");
    let Some(destination) = map_destination else {
        inputs.iter_mut().for_each(|input| input.note_if_nfa(console));
        // The process is about to end, and freeing a large alphabet symbol by symbol takes a while.
        let inputs = std::mem::ManuallyDrop::new(inputs);
        return output.emit_each(&inputs, console, |input| minimize(&input.automaton, &options));
    };
    let input = inputs.remove(0);
    output.check_apart("--map", &destination, &input)?;
    check_mappable(&input)?;
    let minimized = input.blame(minimize_with_map(&input.automaton, &options))?;
    let contents: Contents<'_> = Box::new(|out| write_map(&input.automaton, &minimized, out));
    output.emit_all(
        std::slice::from_ref(&minimized.automaton),
        Some((&destination, contents)),
        console,
    )
}

fn check_mappable(input: &Input) -> Result<()> {
    let Some(place) = input.automaton.describe_nondeterminism() else { return Ok(()) };
    input.blame(Err(Refusal::new(
        format!("--map needs a DFA, but {place}"),
        "determinize first: dfamin determinize IN | dfamin minimize --map FILE",
    )))
}

fn write_map(old: &Automaton, new: &Minimized, out: &mut dyn Write) -> Result<()> {
    for state in old.states() {
        out.write_all(if state.index() == 0 { b"{\n  " } else { b",\n  " })?;
        let image = new.image(state).map(|image| new.automaton.name(image));
        serde_json::to_writer(&mut *out, &old.name(state)).map_err(std::io::Error::from)?;
        out.write_all(b": ")?;
        serde_json::to_writer(&mut *out, &image).map_err(std::io::Error::from)?;
    }
    Ok(out.write_all(b"\n}\n")?)
}
