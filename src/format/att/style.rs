//! The styles of AT&T text, and their names as dialects.

use crate::format::ReadOptions;

/// Whose conventions AT&T text follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum AttStyle {
    /// Three columns, for `fstcompile --acceptor` (four for a transducer)
    Openfst,
    /// Four columns, for foma's `read att`
    Foma,
    /// Five columns, for `hfst-txt2fst` and `lt-comp`
    Hfst,
    /// Four columns even for an acceptor, for plain `fstcompile`
    OpenfstPairs,
}

/// The dialect in which a fourth column is a weight, not an output.
const WEIGHTED: &str = "weighted";

impl AttStyle {
    const ALL: [Self; 4] = [Self::Openfst, Self::Foma, Self::Hfst, Self::OpenfstPairs];

    pub(super) fn dialect(self) -> &'static str {
        match self {
            Self::Openfst => "openfst",
            Self::Foma => "foma",
            Self::Hfst => "hfst",
            Self::OpenfstPairs => "openfst-pairs",
        }
    }

    pub(crate) fn from_dialect(dialect: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|style| style.dialect() == dialect)
    }

    /// The style that the user names as the dialect.
    pub(super) fn chosen(options: &ReadOptions) -> Option<Self> {
        options.dialect_among(&Self::ALL, |style| style.dialect()).copied()
    }

    /// OpenFst starts at the first line's state; the others start at state 0.
    pub(super) fn is_openfst(self) -> bool {
        matches!(self, Self::Openfst | Self::OpenfstPairs)
    }
}

pub(super) fn dialect_names() -> Vec<&'static str> {
    AttStyle::ALL.into_iter().map(AttStyle::dialect).chain([WEIGHTED]).collect()
}

/// Whether the user says that a fourth column holds weights.
pub(super) fn is_told_weighted(options: &ReadOptions) -> bool {
    options.dialect_among(&[WEIGHTED], |name| name).is_some()
}

/// Whether the user names any dialect of AT&T text, which confirms that each line is what it seems.
pub(super) fn is_told(options: &ReadOptions) -> bool {
    AttStyle::chosen(options).is_some() || is_told_weighted(options)
}
