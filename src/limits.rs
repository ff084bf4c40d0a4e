//! Bounds on everything that can blow up.

use crate::error::{Error, Result};

const MEBIBYTE: usize = 1 << 20;

/// States and transitions are counted in 32 bits, and a state's name code takes one of them.
const MOST_STATES: usize = (1 << 31) - 2;
const MOST_TRANSITIONS: usize = u32::MAX as usize - 1;

/// How large the work may grow before it stops with [`Error::Limit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// States of any automaton that is read or built.
    pub states: usize,
    /// Transitions of any automaton that is read or built.
    pub transitions: usize,
    /// Mebibytes for any one construction that can outgrow its input, such as determinizing.
    pub memory: usize,
    /// Nesting of brackets in a file or a pattern.
    pub depth: usize,
    /// States that the quadratic table algorithm takes on.
    pub table_states: usize,
    /// States of an automaton that is drawn.
    pub picture_states: usize,
    /// Table cells in a trace.
    pub trace_cells: usize,
}

/// One of the [`Limits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`Limits::states`]
    States,
    /// [`Limits::transitions`]
    Transitions,
    /// [`Limits::memory`]
    Memory,
    /// [`Limits::depth`]
    Depth,
    /// [`Limits::table_states`]
    TableStates,
    /// [`Limits::picture_states`]
    PictureStates,
    /// [`Limits::trace_cells`]
    TraceCells,
}

impl Limits {
    pub(crate) const DEFAULT: Self = Self {
        states: 500_000_000,
        transitions: 2_000_000_000,
        memory: 2048,
        depth: 1000,
        table_states: 10_000,
        picture_states: 200,
        trace_cells: 100_000,
    };

    /// Fails if `work` needs more than `limit` allows. Memory is given in bytes.
    #[inline]
    pub(crate) fn check(&self, limit: Limit, needed: usize, work: &'static str) -> Result<()> {
        let (needed, allowed) = match limit {
            Limit::States => (needed, self.states.min(MOST_STATES)),
            Limit::Transitions => (needed, self.transitions.min(MOST_TRANSITIONS)),
            Limit::Memory => (needed.div_ceil(MEBIBYTE), self.memory),
            Limit::Depth => (needed, self.depth),
            Limit::TableStates => (needed, self.table_states),
            Limit::PictureStates => (needed, self.picture_states),
            Limit::TraceCells => (needed, self.trace_cells),
        };
        if needed > allowed { Err(Error::Limit { work, limit, allowed }) } else { Ok(()) }
    }

    /// Checks a construction that makes more transitions than its input spells out.
    pub(crate) fn check_growth(&self, transitions: usize, work: &'static str) -> Result<()> {
        // An edge and its source while it is collected, and the edge again once it is sorted.
        const BYTES_PER_TRANSITION: usize = 24;
        self.check(Limit::Transitions, transitions, work)?;
        self.check(Limit::Memory, transitions.saturating_mul(BYTES_PER_TRANSITION), work)
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl Limit {
    pub(crate) fn flag(self) -> &'static str {
        match self {
            Self::States => "--max-states",
            Self::Transitions => "--max-transitions",
            Self::Memory => "--max-memory",
            Self::Depth => "--max-depth",
            Self::TableStates => "--max-table-states",
            Self::PictureStates => "--max-picture-states",
            Self::TraceCells => "--max-trace-cells",
        }
    }

    pub(crate) fn describe(self, allowed: usize) -> String {
        match self {
            Self::States | Self::TableStates | Self::PictureStates => format!("{allowed} states"),
            Self::TraceCells => format!("{allowed} table cells"),
            Self::Transitions => format!("{allowed} transitions"),
            Self::Memory => format!("{allowed} MiB of memory"),
            Self::Depth => format!("{allowed} levels of nesting"),
        }
    }
}
