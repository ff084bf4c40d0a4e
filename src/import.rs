//! Reading: a format's parser, and then the steps that take algorithms or concern the whole input.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::automaton::Automaton;
use crate::error::{Error, ErrorKind, Result};
use crate::format::{self, AttStyle, Format, Parsed, ReadOptions, WriteOptions};
use crate::lexer::{self, Shadowed};
use crate::note::Note;

/// An automaton, and what was learnt while reading it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// What the input describes.
    pub automaton: Automaton,
    /// The format that it was in.
    pub format: Format,
    /// The producer or shape whose conventions were applied.
    pub dialect: &'static str,
    /// Guesses and warnings that the user should see.
    pub notes: Vec<String>,
    /// The same notes, with their kinds.
    pub typed_notes: Vec<Note>,
    /// Where tokens have priorities, those that no word gets.
    pub shadowed: Vec<Shadowed>,
}

impl Loaded {
    /// The options that write an automaton the way this one was written.
    pub fn write_options(&self) -> WriteOptions {
        WriteOptions {
            att_style: AttStyle::from_dialect(self.dialect).filter(|_| self.format == Format::Att),
            tabs: self.format == Format::Csv && self.dialect == "tabs",
            ..WriteOptions::default()
        }
    }
}

/// Reads an automaton, recognising its format, encoding and compression by content.
///
/// ```
/// use dfamin::{Format, NoteKind, ReadOptions};
///
/// let drawing = "digraph { q0 -> q1 [label=a]; q1 [shape=doublecircle] }";
/// let loaded = dfamin::read(drawing.as_bytes(), &ReadOptions::default())?;
/// assert_eq!((loaded.format, loaded.automaton.state_count()), (Format::Dot, 2));
/// assert_eq!(loaded.typed_notes[0].kind, NoteKind::GuessedStart);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If the input cannot be read, is not an automaton, is ambiguous, or passes a limit; or if it
/// holds several machines and [`ReadOptions::machine`] picks none.
pub fn read(input: impl Read + Send, options: &ReadOptions) -> Result<Loaded> {
    only_machine(read_all(input, options)?)
}

/// Like [`read`], for a file. Its extension breaks ties between formats.
///
/// # Errors
/// As [`read`].
pub fn read_file(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Loaded> {
    let file = File::open(&path)?;
    let options = ReadOptions {
        likely_format: options.likely_format.or(Format::from_path(path)),
        byte_count: file.metadata()?.len().try_into().unwrap_or(0),
        ..options.clone()
    };
    read(file, &options)
}

/// Reads all the machines of an input, as `lt-print` and HFST write them. There is at least one.
///
/// ```
/// use dfamin::ReadOptions;
///
/// let two = "0\t1\ta\ta\n1\n--\n0\t1\tb\tb\n1\n";
/// assert_eq!(dfamin::read_all(two.as_bytes(), &ReadOptions::default())?.len(), 2);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If the input cannot be read, is not an automaton, is ambiguous, or passes a limit.
pub fn read_all(mut input: impl Read + Send, options: &ReadOptions) -> Result<Vec<Loaded>> {
    format::parse(&mut input, options)?.into_iter().map(|parsed| finish(parsed, options)).collect()
}

/// The automaton of the whole words that a regular expression matches.
///
/// # Errors
/// If the pattern is malformed, uses what no automaton can express, or passes a limit.
pub fn read_regex(pattern: &str, options: &ReadOptions) -> Result<Loaded> {
    finish(format::parse_regex(pattern, options)?, options)
}

fn only_machine(machines: Vec<Loaded>) -> Result<Loaded> {
    <[Loaded; 1]>::try_from(machines).map(|[only]| only).map_err(|machines| {
        let problem = format!("the input holds {} machines", machines.len());
        Error::input(problem, "take one with `machine = N`").of_kind(ErrorKind::Ambiguous)
    })
}

fn finish(parsed: Parsed, options: &ReadOptions) -> Result<Loaded> {
    let Parsed { mut automaton, format, dialect, notes, priority, .. } = parsed;
    if options.strict {
        refuse_guesses(&notes)?;
    }
    let mut shadowed = Vec::new();
    if !priority.is_empty() || !options.priority.is_empty() {
        (automaton, shadowed) =
            lexer::resolve(automaton, &options.priority, &priority, &options.limits)?;
    }
    let texts = notes.iter().map(|note| note.text.clone()).collect();
    Ok(Loaded { automaton, format, dialect, notes: texts, typed_notes: notes, shadowed })
}

fn refuse_guesses(notes: &[Note]) -> Result<()> {
    let mut guesses = notes.iter().filter(|note| note.kind.is_guess());
    let Some(first) = guesses.next() else { return Ok(()) };
    let mut fix =
        "settle it in the file or with an option, or allow guesses without `strict`".to_owned();
    guesses.for_each(|guess| fix += &format!("\nalso guessed: {guess}"));
    Err(Error::input(format!("this would be a guess: {first}"), fix).of_kind(ErrorKind::Guess))
}
