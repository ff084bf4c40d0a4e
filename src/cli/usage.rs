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
        ErrorKind::InvalidSubcommand => {
            let word = text(ContextKind::InvalidSubcommand)?;
            let is_input = Path::new(word).is_file() || word.starts_with("regex:");
            is_input.then(|| format!("name a command first, as in: dfamin minimize {word}"))
        }
        ErrorKind::UnknownArgument => {
            let extra = text(ContextKind::InvalidArg)?;
            let cli = Cli::command();
            let command = std::env::args_os().skip(1).find_map(|word| cli.find_subcommand(word))?;
            let has = |name| command.get_arguments().any(|flag| flag.get_long() == Some(name));
            match extra {
                "--format" if has("to") => Some("to choose the output's format, use --to".into()),
                "--json" if has("to") => Some("to write JSON, use: --to json".into()),
                "--to" if has("format") => Some("to choose the format, use --format".into()),
                _ if !extra.starts_with('-') && has("output") => Some(format!(
                    "{} reads one automaton; to write a file, use: -o {extra}",
                    command.get_name()
                )),
                _ => None,
            }
        }
        _ => None,
    }
}
