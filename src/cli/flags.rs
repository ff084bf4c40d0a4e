//! The groups of flags that several commands share.

use std::path::PathBuf;

use clap::builder::PossibleValue;
use clap::{ColorChoice, ValueEnum, ValueHint};

use crate::{AttStyle, Format, Limits, Sink, Zero};

const GENERAL: &str = "General";
const READING: &str = "Reading";
const WRITING: &str = "Writing";
const LIMITS: &str = "Limits";

#[derive(clap::Args)]
pub(super) struct GlobalFlags {
    /// Print no notes and no progress
    #[arg(short, long, global = true, help_heading = GENERAL, display_order = 900)]
    pub quiet: bool,
    /// Work on this many threads [default: one for each core]
    #[arg(long, global = true, value_name = "N", help_heading = GENERAL, display_order = 901)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// When to colour reports and messages
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    #[arg(help_heading = GENERAL, display_order = 902)]
    pub color: ColorChoice,
}

#[derive(clap::Args)]
pub(super) struct ReadFlags {
    /// The input's format [default: recognised by content]
    #[arg(long, value_name = "FORMAT", help_heading = READING, ignore_case = true)]
    #[arg(value_parser = formats(Format::is_readable))]
    pub from: Option<Format>,
    /// Start in this state or entry, whatever the input marks (repeatable)
    #[arg(long, value_name = "STATE", help_heading = READING, allow_negative_numbers = true)]
    pub start: Vec<String>,
    /// Accept in this state, whatever the input marks (repeatable)
    #[arg(long, value_name = "STATE", help_heading = READING, allow_negative_numbers = true)]
    pub accept: Vec<String>,
    /// Discard outputs, weights and actions; keep only which words are accepted
    #[arg(long, help_heading = READING)]
    pub language_only: bool,
    /// Make every guess about the input an error
    #[arg(long, help_heading = READING)]
    pub strict: bool,
    /// This symbol is epsilon (repeatable) [default: decided from the whole file]
    #[arg(long, value_name = "SYMBOL", help_heading = READING, allow_hyphen_values = true)]
    pub epsilon: Vec<String>,
    /// No symbol is epsilon, even one that looks like it
    #[arg(long, help_heading = READING, conflicts_with = "epsilon", hide_short_help = true)]
    pub no_epsilon: bool,
    /// Take the Nth machine, from 1, of a file that holds several
    #[arg(long, value_name = "N", help_heading = READING, hide_short_help = true)]
    pub machine: Option<usize>,
    /// Where a word has several tokens, the one named first wins (repeatable)
    #[arg(long, value_name = "TOKEN", help_heading = READING, hide_short_help = true)]
    pub priority: Vec<String>,
    /// Apply this producer's conventions [default: detected; `dfamin info` shows which]
    #[arg(long, value_name = "NAME", help_heading = READING, hide_short_help = true)]
    pub dialect: Option<String>,
    /// The input's character encoding, such as utf-8, latin2 or shift_jis [default: detected]
    #[arg(long, value_name = "NAME", help_heading = READING, hide_short_help = true)]
    pub encoding: Option<String>,
    /// An OpenFst symbol table that names the numeric labels of AT&T text or a binary
    #[arg(long, value_name = "FILE", help_heading = READING, hide_short_help = true)]
    #[arg(value_hint = ValueHint::FilePath)]
    pub symbols: Option<PathBuf>,
    /// What the label 0 means in AT&T text or a binary [default: as the dialect has it]
    #[arg(long, value_name = "MEANING", help_heading = READING, hide_short_help = true)]
    pub zero: Option<Zero>,
    #[command(flatten)]
    limits: LimitFlags,
}

impl ReadFlags {
    pub(super) fn limits(&self) -> Limits {
        let flags = &self.limits;
        Limits {
            states: flags.max_states,
            transitions: flags.max_transitions,
            memory: flags.max_memory,
            depth: flags.max_depth,
            table_states: flags.max_table_states,
            picture_states: flags.max_picture_states,
            trace_cells: flags.max_trace_cells,
            pattern_length: flags.max_pattern_length,
            ..Limits::default()
        }
    }
}

#[derive(clap::Args)]
struct LimitFlags {
    /// The most states of any automaton that is read or built
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.states)]
    #[arg(help_heading = LIMITS, hide_short_help = true)]
    max_states: usize,
    /// The most transitions of any automaton that is read or built
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.transitions)]
    #[arg(help_heading = LIMITS, hide_short_help = true)]
    max_transitions: usize,
    /// The most mebibytes for a construction that can outgrow its input, such as determinizing; 4G is 4096
    #[arg(long, value_name = "MIB", default_value_t = Limits::DEFAULT.memory, value_parser = mebibytes)]
    #[arg(help_heading = LIMITS, hide_short_help = true)]
    max_memory: usize,
    /// The deepest nesting of brackets in a file or a pattern
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.depth)]
    #[arg(help_heading = LIMITS, hide_short_help = true)]
    max_depth: usize,
    /// The most states for the quadratic table algorithm
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.table_states)]
    #[arg(help_heading = LIMITS, hide_short_help = true)]
    max_table_states: usize,
    /// The most states of an automaton that is drawn
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.picture_states)]
    #[arg(help_heading = LIMITS, hide_short_help = true)]
    max_picture_states: usize,
    /// The most table cells in a trace
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.trace_cells)]
    #[arg(help_heading = LIMITS, hide_short_help = true)]
    max_trace_cells: usize,
    /// The most characters of a regular expression that is written
    #[arg(long, value_name = "N", default_value_t = Limits::DEFAULT.pattern_length)]
    #[arg(help_heading = LIMITS, hide_short_help = true)]
    max_pattern_length: usize,
}

/// A number of mebibytes, which may have a unit: `512`, `512M`, `4G`, `4GiB`.
fn mebibytes(text: &str) -> Result<usize, &'static str> {
    const EXPECTED: &str = "give whole mebibytes, such as 512, or gibibytes, such as 4G";
    let number = text.trim_end_matches(char::is_alphabetic);
    let unit = match text[number.len()..].to_ascii_lowercase().as_str() {
        "" | "m" | "mb" | "mib" => 1,
        "g" | "gb" | "gib" => 1024,
        _ => return Err(EXPECTED),
    };
    number.parse::<usize>().map(|count| count.saturating_mul(unit)).map_err(|_| EXPECTED)
}

#[derive(clap::Args)]
pub(super) struct WriteFlags {
    /// Write to this file, which may be the input [default: standard output]
    #[arg(short, long, value_name = "FILE", help_heading = WRITING)]
    #[arg(value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// The output's format [default: by the extension of -o, or else as the input]
    #[arg(long, value_name = "FORMAT", help_heading = WRITING, ignore_case = true)]
    #[arg(value_parser = formats(Format::is_writable))]
    pub to: Option<Format>,
    /// The tool that is to read the AT&T text [default: as the input, or by its labels and weights]
    #[arg(long, value_name = "STYLE", help_heading = WRITING, hide_short_help = true)]
    pub att_style: Option<AttStyle>,
    /// Also write the OpenFst symbol table that goes with the AT&T text
    #[arg(long, value_name = "FILE", help_heading = WRITING, hide_short_help = true)]
    #[arg(value_hint = ValueHint::FilePath)]
    pub write_symbols: Option<PathBuf>,
}

#[derive(clap::Args)]
pub(super) struct SinkFlags {
    /// The minimal DFA has every transition [default for a complete DFA]
    #[arg(long, conflicts_with = "partial")]
    complete: bool,
    /// The minimal DFA has no dead state [default for anything else]
    #[arg(long)]
    partial: bool,
}

impl SinkFlags {
    pub(super) fn sink(&self) -> Sink {
        match (self.complete, self.partial) {
            (true, _) => Sink::Complete,
            (_, true) => Sink::Partial,
            _ => Sink::AsInput,
        }
    }
}

/// Offers only the formats that a flag can use.
fn formats(is_offered: fn(Format) -> bool) -> impl clap::builder::TypedValueParser<Value = Format> {
    use clap::builder::{PossibleValuesParser, TypedValueParser};

    let offered = Format::ALL.iter().filter(|&&format| is_offered(format));
    PossibleValuesParser::new(offered.filter_map(Format::to_possible_value))
        .try_map(|name| Format::from_str(&name, true))
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()).aliases(self.aliases()))
    }
}

#[derive(clap::Args)]
pub(super) struct DeltaFlag {
    /// Weights that round to the same multiple of this are equal [default: as in OpenFst]
    #[arg(long, value_name = "STEP", value_parser = step, hide_short_help = true)]
    pub delta: Option<f32>,
}

fn step(text: &str) -> Result<f32, &'static str> {
    let step = text.parse::<f32>().ok().filter(|step| *step >= 0.0 && step.is_finite());
    step.ok_or("give a number such as 0.001, or 0 to compare exactly")
}
