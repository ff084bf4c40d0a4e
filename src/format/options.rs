//! What the user can say about how to read and write.

use super::{AttStyle, Format};
use crate::automaton::{Builder, Keep};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::text::{counted, quoted};

/// What the label `0` means in AT&T text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Zero {
    /// The empty word, as in OpenFst's numeric files
    Epsilon,
    /// The digit, as in foma and HFST
    Symbol,
}

/// How to read an automaton. The default recognises everything by content.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format, in place of detection.
    pub format: Option<Format>,
    /// The start states, or the name of one entry, in place of what the input marks.
    pub starts: Vec<String>,
    /// The accepting states, in place of those that the input marks.
    pub accepting: Vec<String>,
    /// Discards outputs, weights and actions, and keeps only which words are accepted.
    pub language_only: bool,
    /// How large the automaton may be.
    pub limits: Limits,
    /// Makes every guess about the input an error.
    pub strict: bool,
    /// The symbols that are epsilon, in place of a guess. An empty list says that none is.
    pub epsilon: Option<Vec<String>>,
    /// The machine to take, counted from 1, of a file that holds several.
    pub machine: Option<usize>,
    /// Where a word has several tokens, the one that stands first here wins.
    pub priority: Vec<String>,
    /// What the file's extension suggests. It only breaks ties.
    pub likely_format: Option<Format>,
    /// The producer's conventions, in place of detection.
    pub dialect: Option<String>,
    /// The character encoding, such as `latin2`, in place of detection.
    pub encoding: Option<String>,
    /// The text of an OpenFst symbol table that names numeric labels.
    pub symbol_table: Option<String>,
    /// What the label `0` means in AT&T text, in place of a guess.
    pub zero: Option<Zero>,
    /// The input's length if it is known, so that buffers need not grow.
    pub byte_count: usize,
    /// The size of the chunks that large inputs are cut into, so that a fuzzer can make them tiny.
    #[doc(hidden)]
    pub chunk_bytes: Option<usize>,
}

impl ReadOptions {
    pub(super) fn builder(&self) -> Builder {
        Builder::new(
            if self.language_only { Keep::LanguageOnly } else { Keep::Everything },
            self.limits,
        )
    }

    pub(super) fn chunk_bytes_or(&self, usual: usize) -> usize {
        self.chunk_bytes.unwrap_or(usual).max(1)
    }

    /// All the machines of a file, or the one that was asked for.
    pub(super) fn pick<T>(&self, mut machines: Vec<T>) -> Result<Vec<T>> {
        match self.machine {
            None => Ok(machines),
            Some(number) if (1..=machines.len()).contains(&number) => {
                Ok(vec![machines.swap_remove(number - 1)])
            }
            Some(number) => Err(Error::unsupported(
                format!(
                    "there is no machine {number}: the input holds {}",
                    counted(machines.len(), "machine")
                ),
                "give `machine` a number from 1 up to that",
            )),
        }
    }

    pub(super) fn named_encoding(&self) -> Result<Option<&'static encoding_rs::Encoding>> {
        let find = |name: &str| {
            encoding_rs::Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| {
                Error::unsupported(
                    format!("there is no encoding {}", quoted(name)),
                    "use a name such as utf-8, utf-16le, windows-1252, latin2 or shift_jis",
                )
            })
        };
        self.encoding.as_deref().map(find).transpose()
    }

    /// The entry of `known` that the dialect option names. One option serves all the files of a
    /// command, so the name of another format's dialect counts as none.
    pub(super) fn dialect_among<'a, T>(
        &self,
        known: &'a [T],
        name: impl Fn(&T) -> &str,
    ) -> Option<&'a T> {
        let wanted = self.dialect.as_deref()?;
        known.iter().find(|entry| name(entry).eq_ignore_ascii_case(wanted))
    }

    /// Fails if no format has the dialect that is asked for.
    pub(super) fn check_dialect(&self, format: Format) -> Result<()> {
        let Some(wanted) = &self.dialect else { return Ok(()) };
        let mut all = Format::ALL.iter().flat_map(|format| (format.spec().dialects)());
        if all.any(|name| name.eq_ignore_ascii_case(wanted)) {
            return Ok(());
        }
        let fix = match &(format.spec().dialects)()[..] {
            [] => format!("{format} has no dialects; leave out `dialect`"),
            names => format!("the dialects of {format} are {}", names.join(", ")),
        };
        Err(Error::unsupported(format!("there is no dialect {}", quoted(wanted)), fix))
    }
}

/// How to write an automaton.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WriteOptions {
    /// The tool that is to read AT&T text. The default is OpenFst.
    pub att_style: Option<AttStyle>,
    /// Separates the cells of CSV with tabs.
    pub tabs: bool,
    /// Compresses the output with gzip.
    pub gzip: bool,
    /// How large a table, a picture or a pattern may be.
    pub limits: Limits,
}
