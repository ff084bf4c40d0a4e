//! What the user can say about how to read and write.

use super::{AttStyle, Format};
use crate::automaton::{Builder, Keep};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// What the label `0` means in AT&T text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Zero {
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
    /// The start states, in place of those that the input marks.
    pub starts: Vec<String>,
    /// The accepting states, in place of those that the input marks.
    pub accepting: Vec<String>,
    /// Discards outputs, weights and actions, and keeps only which words are accepted.
    pub language_only: bool,
    /// How large the automaton may be.
    pub limits: Limits,
    /// What the file's extension suggests. It only breaks ties.
    pub(crate) likely_format: Option<Format>,
    /// The producer's conventions, in place of detection.
    pub(crate) dialect: Option<String>,
    pub(crate) encoding: Option<&'static encoding_rs::Encoding>,
    /// The text of an OpenFst symbol table.
    pub(crate) symbol_table: Option<String>,
    pub(crate) zero: Option<Zero>,
    /// The input's length if it is known, so that buffers need not grow.
    pub(crate) byte_count: usize,
}

impl ReadOptions {
    pub(super) fn builder(&self) -> Builder {
        Builder::new(
            if self.language_only { Keep::LanguageOnly } else { Keep::Everything },
            self.limits,
        )
    }

    /// The entry of `known` that `--dialect` names. One option serves all the files of a command,
    /// so the name of another format's dialect counts as none.
    pub(super) fn dialect_among<'a, T>(
        &self,
        known: &'a [T],
        name: impl Fn(&T) -> &str,
    ) -> Option<&'a T> {
        let wanted = self.dialect.as_deref()?;
        known.iter().find(|entry| name(entry).eq_ignore_ascii_case(wanted))
    }

    pub(super) fn check_fit(&self, format: Format) -> Result<()> {
        let Some(wanted) = &self.dialect else { return Ok(()) };
        let all = [
            (Format::Dot, super::dot::dialect_names()),
            (Format::Att, super::att::dialect_names()),
            (Format::Jflap, super::jflap::dialect_names()),
        ];
        if all.iter().flat_map(|(_, names)| names).any(|name| name.eq_ignore_ascii_case(wanted)) {
            return Ok(());
        }
        let fix = match all.iter().find(|(owner, _)| *owner == format) {
            Some((_, names)) => format!("the dialects of {format} are {}", names.join(", ")),
            None => format!("{format} has no dialects; leave out --dialect"),
        };
        Err(Error::unsupported(format!("there is no dialect {}", crate::text::quoted(wanted)), fix))
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct WriteOptions {
    pub att_style: Option<AttStyle>,
    pub limits: Limits,
}
