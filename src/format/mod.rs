//! Reading and writing automata. Each format is one module; none of them knows an algorithm.

mod att;
mod decode;
mod detect;
mod dot;
mod draft;
mod fado;
mod jflap;
mod json;
mod mata;
mod options;
mod regex;
mod rows;
mod table;
mod timbuk;
mod words;

use std::fmt;
use std::io::{Read, Write};
use std::path::Path;

pub(crate) use att::{AttStyle, write_symbol_table};
pub use draft::Loaded;
use draft::{Draft, NoAccepting};
pub use options::ReadOptions;
pub(crate) use options::{WriteOptions, Zero};

use crate::automaton::Automaton;
use crate::error::{Error, Result};

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// JSON, in dfamin's own shape or one of many others
    Json,
    /// Graphviz DOT
    #[value(alias = "gv")]
    Dot,
    /// The textbook transition table
    #[value(alias = "txt", alias = "table")]
    Text,
    /// AT&T text, as OpenFst, foma and HFST write it
    Att,
    /// The transition table for spreadsheets
    Csv,
    /// The transition table in Markdown
    #[value(alias = "md")]
    Markdown,
    /// JFLAP's XML
    #[value(alias = "jff")]
    Jflap,
    /// FAdo's text (read only)
    Fado,
    /// Timbuk word automata (read only)
    Timbuk,
    /// Mata's explicit NFAs (read only)
    Mata,
    /// A word list, one word a line (read only)
    Words,
    /// A picture (written only)
    Svg,
    /// A Mermaid diagram (written only)
    Mermaid,
    /// A TikZ picture for LaTeX (written only)
    Tikz,
}

impl Format {
    /// The format that a file's extension stands for, in any letter case.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        Some(match path.as_ref().extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "json" => Self::Json,
            "dot" | "gv" => Self::Dot,
            "txt" => Self::Text,
            "att" => Self::Att,
            "csv" | "tsv" => Self::Csv,
            "md" => Self::Markdown,
            "jff" => Self::Jflap,
            "fa" => Self::Fado,
            "timbuk" | "tmb" => Self::Timbuk,
            "mata" => Self::Mata,
            "svg" => Self::Svg,
            "mmd" => Self::Mermaid,
            "tex" => Self::Tikz,
            _ => return None,
        })
    }

    pub(crate) fn is_picture(self) -> bool {
        matches!(self, Self::Svg | Self::Mermaid | Self::Tikz)
    }

    pub(crate) fn is_writable(self) -> bool {
        !matches!(self, Self::Fado | Self::Timbuk | Self::Mata | Self::Words)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            clap::ValueEnum::to_possible_value(self).expect("no format is hidden").get_name(),
        )
    }
}

/// Reads an automaton, recognising its format and encoding by content.
///
/// # Errors
/// If the input cannot be read, is not an automaton, is ambiguous, or passes a limit.
pub fn read(input: impl Read + Send, options: &ReadOptions) -> Result<Loaded> {
    let mut input = input;
    read_stream(&mut input, options)
}

fn read_stream(input: &mut (dyn Read + Send), options: &ReadOptions) -> Result<Loaded> {
    let source = decode::Source::open(input, options)?;
    let format = match options.format {
        Some(format) => format,
        None => detect::detect(&source.head(), options.likely_format)?,
    };
    options.check_fit(format)?;
    if format == Format::Att {
        return att::read(source, options)?.finish(format, options);
    }
    let (text, note) = source.into_text()?;
    let mut draft = match format {
        Format::Json => json::read(&text, options),
        Format::Dot => dot::read(&text, options),
        Format::Text | Format::Csv | Format::Markdown => table::read(&text, format, options),
        Format::Jflap => jflap::read(&text, options),
        Format::Fado => fado::read(&text, options),
        Format::Timbuk => timbuk::read(&text, options),
        Format::Mata => mata::read(&text, options),
        Format::Words => words::read(&text, options),
        Format::Att | Format::Svg | Format::Mermaid | Format::Tikz => Err(Error::unsupported(
            format!("{format} is written but not read"),
            "give the file that the picture was made from",
        )),
    }?;
    drop(text);
    draft.notes.extend(note);
    draft.finish(format, options)
}

/// The automaton of the whole words that a regular expression matches.
///
/// # Errors
/// If the pattern is malformed, uses what no automaton can express, or passes a limit.
pub fn read_regex(pattern: &str, options: &ReadOptions) -> Result<Loaded> {
    regex::read(pattern, options)?.finish(Format::Json, options)
}

/// Writes any format but a picture, and returns notes for the user. What the format cannot hold
/// is refused before the first byte.
pub(crate) fn write(
    automaton: &Automaton,
    format: Format,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<String>> {
    match format {
        Format::Json => json::write(automaton, out),
        Format::Dot => dot::write(automaton, out),
        Format::Text | Format::Csv | Format::Markdown => {
            table::write(automaton, format, &options.limits, out)
        }
        Format::Att => att::write(automaton, options, out),
        Format::Jflap => jflap::write(automaton, &options.limits, out),
        _ => Err(Error::unsupported(
            format!("{format} is read but not written"),
            "choose another format with --to",
        )),
    }
}
