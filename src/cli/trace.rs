//! `dfamin trace`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::ValueHint;

use super::destination::Destination;
use super::flags::SinkFlags;
use super::input::InputArgs;
use super::report::write_json_line;
use super::{Answer, Console};
use crate::error::Error;
use crate::render::{self, TraceJson, html, latex, markdown, text};
use crate::trace::{Method, Trace};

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
    algorithm: Method,
    /// The form of the trace [default: by the extension of -o, or else text]
    #[arg(long, ignore_case = true)]
    format: Option<TraceFormat>,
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
enum TraceFormat {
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
    let chosen = args.format.or(args.json.then_some(TraceFormat::Json));
    let format = chosen.map_or_else(|| format_by_extension(name), Ok)?;
    let destination = Destination::new(name)?;
    if let Some(source) = &args.input.source {
        source.check_order(name, "IN -o OUT")?;
        check_not_input(&destination, source.path())?;
    }
    let input = args.input.load(console)?;
    if args.algorithm != Method::Brzozowski {
        input.note_if_nfa(console);
    }
    console.phase("tracing");
    let limits = &input.limits;
    let trace = Trace::record(&input.automaton, args.algorithm, args.sink.sink(), limits);
    let trace = input.blame(trace)?;
    let has_color = matches!(destination, Destination::Stdout) && console.has_color();
    let document = || render::narrate(&trace);
    destination.write(console, |out| {
        match format {
            TraceFormat::Text => text::write(&document(), has_color, out)?,
            TraceFormat::Markdown => markdown::write(&document(), limits, out)?,
            TraceFormat::Latex => latex::write(&document(), limits, out)?,
            TraceFormat::Html => html::write(&document(), limits, out)?,
            TraceFormat::Json => write_json_line(out, &TraceJson::new(&trace)?)?,
        }
        Ok(())
    })?;
    Ok(Answer::Yes)
}

/// Fails for an extension that promises something other than a trace.
fn format_by_extension(name: Option<&Path>) -> Result<TraceFormat> {
    let Some((name, extension)) = name.zip(name.and_then(Path::extension)) else {
        return Ok(TraceFormat::Text);
    };
    let extension = extension.to_string_lossy();
    clap::ValueEnum::from_str(&extension, true)
        .map_err(|_| {
            Error::unsupported(
                format!("a trace is not written as .{extension}"),
                "use .txt, .md, .tex, .html or .json; --format overrides the extension",
            )
        })
        .with_context(|| name.display().to_string())
}

/// Unlike an automaton, a trace cannot stand in for the file that it was made from.
fn check_not_input(destination: &Destination, input: Option<&Path>) -> Result<()> {
    if input.is_some_and(|path| destination.replaces(path)) {
        let error = Error::unsupported("the trace would replace its input", "give -o another file");
        return Err(error).context(destination.to_string());
    }
    Ok(())
}
