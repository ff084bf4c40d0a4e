//! `dfamin minimize`

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::ValueHint;

use super::destination::{Contents, Destination};
use super::flags::DeltaFlag;
use super::flags::SinkFlags;
use super::input::{Input, only_machine};
use super::transform::TransformArgs;
use super::{Answer, Console};
use crate::automaton::{Automaton, StateId};
use crate::error::Error;
use crate::minimize::{Algorithm, MinimizeOptions, Naming, minimize, minimize_with_map};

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
    let (inputs, output) = args.transform.open(console)?;
    let options = MinimizeOptions {
        algorithm: args.algorithm,
        sink: args.sink.sink(),
        delta: args.delta.delta,
        naming: args.names.unwrap_or(output.default_naming),
        limits: inputs[0].limits,
    };
    console.phase("minimizing");
    let Some(destination) = map_destination else {
        inputs.iter().for_each(|input| input.note_if_nfa(console));
        return output.emit_each(&inputs, console, |input| minimize(&input.automaton, &options));
    };
    let input = only_machine(inputs)?;
    output.check_apart("--map", &destination, &input)?;
    check_mappable(&input)?;
    let minimized = input.blame(minimize_with_map(&input.automaton, &options))?;
    let map = minimized.map.as_deref().expect("a deterministic input has a map");
    let contents: Contents<'_> =
        Box::new(|out| write_map(&input.automaton, &minimized.automaton, map, out));
    output.emit_all(
        std::slice::from_ref(&minimized.automaton),
        Some((&destination, contents)),
        console,
    )
}

fn check_mappable(input: &Input) -> Result<()> {
    let Some(place) = input.automaton.describe_nondeterminism() else { return Ok(()) };
    input.blame(Err(Error::unsupported(
        format!("--map needs a DFA, but {place}"),
        "determinize first: dfamin determinize IN | dfamin minimize --map FILE",
    )))
}

fn write_map(old: &Automaton, new: &Automaton, map: &[StateId], out: &mut dyn Write) -> Result<()> {
    for (state, image) in old.graph().states().zip(map) {
        out.write_all(if state.index() == 0 { b"{\n  " } else { b",\n  " })?;
        let image = image.to_option().map(|image| new.name(image));
        serde_json::to_writer(&mut *out, &old.name(state)).map_err(std::io::Error::from)?;
        out.write_all(b": ")?;
        serde_json::to_writer(&mut *out, &image).map_err(std::io::Error::from)?;
    }
    Ok(out.write_all(b"\n}\n")?)
}
