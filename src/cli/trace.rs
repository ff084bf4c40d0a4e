//! `dfamin trace`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::ValueHint;

use super::destination::Destination;
use super::diagnostic::Refusal;
use super::flags::SinkFlags;
use super::load::InputArgs;
use super::report::write_json_line;
use super::source::Source;
use super::{Answer, Console};
use crate::{TextStyle, TraceAlgorithm, TraceFormat, trace};

const EXAMPLES: &str = "\
Examples:
  dfamin trace in.json
  dfamin trace in.json --algorithm hopcroft -o steps.html
  dfamin trace homework.jff --algorithm table --format latex > solution.tex";

/// Show every step of minimizing
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The algorithm whose steps are shown
    #[arg(long, default_value = "moore")]
    algorithm: TraceAlgorithm,
    /// The form of the trace [default: by the extension of -o, or else text]
    #[arg(long, ignore_case = true)]
    format: Option<Form>,
    /// Print one line of JSON, as --format json does
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Write to this file [default: standard output]
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    #[command(flatten)]
    sink: SinkFlags,
    #[command(flatten)]
    input: InputArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Form {
    /// Aligned text, in colour on a terminal
    #[value(alias = "txt")]
    Text,
    /// Markdown, with pictures in Mermaid
    #[value(alias = "md")]
    Markdown,
    /// A LaTeX article, with pictures in TikZ
    #[value(alias = "tex")]
    Latex,
    /// One page to step through, which works offline
    #[value(alias = "htm")]
    Html,
    /// One line of JSON
    Json,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let name = args.output.as_deref();
    let chosen = args.format.or(args.json.then_some(Form::Json));
    let format = chosen.map_or_else(|| format_by_extension(name), Ok)?;
    let destination = Destination::new(name)?;
    args.input.check_order(name)?;
    check_not_input(&destination, args.input.source.as_ref().and_then(Source::path))?;
    let mut input = args.input.load_one(console)?;
    if args.algorithm != TraceAlgorithm::Brzozowski {
        input.note_if_nfa(console);
    }
    console.phase("tracing");
    let limits = &input.limits;
    let trace =
        input.blame(trace(&input.automaton, args.algorithm, input.sink(&args.sink), limits))?;
    let for_people = match format {
        Form::Text if matches!(destination, Destination::Stdout) => {
            Some(TraceFormat::Text(console.text_style()))
        }
        Form::Text => Some(TraceFormat::Text(TextStyle::Plain)),
        Form::Markdown => Some(TraceFormat::Markdown),
        Form::Latex => Some(TraceFormat::Latex),
        Form::Html => Some(TraceFormat::Html),
        Form::Json => None,
    };
    let mut notes = Vec::new();
    destination.write(console, |out| {
        match for_people {
            Some(format) => notes = trace.write(format, limits, out)?,
            None => write_json_line(out, &input.with_notes(trace.to_json()?))?,
        }
        Ok(())
    })?;
    notes.iter().for_each(|note| console.note(note));
    Ok(Answer::Yes)
}

/// Fails for an extension that promises something other than a trace.
fn format_by_extension(name: Option<&Path>) -> Result<Form> {
    let Some((name, extension)) = name.zip(name.and_then(Path::extension)) else {
        return Ok(Form::Text);
    };
    let extension = extension.to_string_lossy();
    clap::ValueEnum::from_str(&extension, true)
        .map_err(|_| {
            Refusal::new(
                format!("a trace is not written as .{extension}"),
                "use .txt, .md, .tex, .html or .json; --format overrides the extension",
            )
        })
        .with_context(|| name.display().to_string())
}

/// Unlike an automaton, a trace cannot stand in for the file that it was made from.
fn check_not_input(destination: &Destination, input: Option<&Path>) -> Result<()> {
    if input.is_some_and(|path| destination.replaces(path)) {
        let error = Refusal::new("the trace would replace its input", "give -o another file");
        return Err(error).context(destination.to_string());
    }
    Ok(())
}
