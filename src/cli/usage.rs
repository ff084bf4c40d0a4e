//! Says what to do next after the usual slips in the arguments.

use std::path::Path;

use clap::CommandFactory;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::Cli;
use crate::text::printable;

/// The parser's error with the user's text made printable, and a tip where we have a better one.
pub(super) fn improve(mut error: clap::Error) -> clap::Error {
    let unsafe_texts: Vec<_> = error
        .context()
        .filter_map(|(kind, value)| match value {
            ContextValue::String(text) if printable(text) != *text => {
                Some((kind, printable(text).into_owned()))
            }
            _ => None,
        })
        .collect();
    for (kind, text) in unsafe_texts {
        error.insert(kind, ContextValue::String(text));
        // The parser's own tips repeat the text as it was.
        error.remove(ContextKind::Suggested);
    }
    if let Some(tip) = tip(&error) {
        error.remove(ContextKind::SuggestedArg);
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
    }
    error
}

fn tip(error: &clap::Error) -> Option<String> {
    let text = |kind| match error.get(kind) {
        Some(ContextValue::String(text)) => Some(text.as_str()),
        _ => None,
    };
    match error.kind() {
        ErrorKind::InvalidSubcommand => tip_for_command(text(ContextKind::InvalidSubcommand)?),
        ErrorKind::UnknownArgument => tip_for_argument(text(ContextKind::InvalidArg)?),
        _ => None,
    }
}

/// For a word that stands where a command should: an input, or another tool's name for the job.
fn tip_for_command(word: &str) -> Option<String> {
    if names_input(word) {
        return Some(format!("name a command first, as in: dfamin minimize {word}"));
    }
    let usage = match word {
        "draw" | "plot" | "render" | "show" | "view" => "convert IN -o picture.svg",
        "print" | "compile" | "export" => "convert IN --to FORMAT",
        "steps" | "solve" => "trace IN",
        "compare" | "diff" | "equal" | "same" => "equiv A B",
        "include" | "includes" | "inclusion" | "contains" => "subset A B",
        "difference" | "minus" => "subtract A B",
        "test" | "accept" | "accepts" | "match" | "lookup" | "simulate" => "run FILE WORD...",
        "connect" | "prune" => "trim IN",
        _ => return None,
    };
    Some(format!("for that, use: dfamin {usage}"))
}

fn tip_for_argument(extra: &str) -> Option<String> {
    let cli = Cli::command();
    let command = std::env::args_os().skip(1).find_map(|word| cli.find_subcommand(word))?;
    let has = |name| command.get_arguments().any(|flag| flag.get_long() == Some(name));
    let name = command.get_name();
    let reads =
        if command.get_positionals().count() == 1 { "one automaton" } else { "no more automata" };
    Some(match extra {
        "--format" if has("to") => "to choose the output's format, use --to".into(),
        "--json" if has("to") => "to write JSON, use: --to json".into(),
        "--to" if has("format") => "to choose the format, use --format".into(),
        "--timeout" => format!("to bound the time, use the shell: timeout 60 dfamin {name} ..."),
        "-v" | "--verbose" => "`dfamin trace` shows the steps, and `dfamin info` the sizes".into(),
        _ if extra.starts_with('-') || !has("output") => return None,
        // It may be a second input, which -o would overwrite.
        _ if names_input(extra) => {
            format!(
                "{name} reads {reads}; run it again for {extra}, or name the result's file with -o"
            )
        }
        _ => format!("{name} reads {reads}; to write a file, use: -o {extra}"),
    })
}

fn names_input(argument: &str) -> bool {
    Path::new(argument).is_file() || argument.starts_with("regex:")
}
