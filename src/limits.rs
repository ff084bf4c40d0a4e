//! The one budget: bounds on everything that can blow up, a deadline, and cancellation.

use std::time::Instant;

use crate::control::ControlHandle;
use crate::error::{Error, Result};

const MEBIBYTE: usize = 1 << 20;

/// States and transitions are counted in 32 bits, and a state's name code takes one of them.
const MOST_STATES: usize = (1 << 31) - 2;
const MOST_TRANSITIONS: usize = u32::MAX as usize - 1;

/// How large the work may grow, and how long it may take, before it stops with an [`Error`].
///
/// ```
/// use dfamin::{ErrorKind, MinimizeOptions, ReadOptions};
///
/// let huge = dfamin::read_regex("[ab]*a[ab]{40}", &ReadOptions::default())?.automaton;
/// let mut options = MinimizeOptions::default();
/// options.limits.deadline = Some(std::time::Instant::now());
/// assert_eq!(dfamin::minimize(&huge, &options).unwrap_err().kind(), ErrorKind::Timeout);
/// # Ok::<(), dfamin::Error>(())
/// ```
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
    /// Characters of a regular expression that is written.
    pub pattern_length: usize,
    /// When a search gives up with [`Error::Timeout`].
    pub deadline: Option<Instant>,
    /// Lets another thread cancel the work, or watch it.
    pub control: Option<ControlHandle>,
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
    /// [`Limits::pattern_length`]
    PatternLength,
}

impl Limits {
    /// The same as [`Limits::default`], for constants.
    pub const DEFAULT: Self = Self {
        states: 500_000_000,
        transitions: 2_000_000_000,
        memory: 2048,
        depth: 1000,
        table_states: 10_000,
        picture_states: 200,
        trace_cells: 100_000,
        pattern_length: 100_000,
        deadline: None,
        control: None,
    };

    /// Fails if `work` needs more than `limit` allows, or is to stop. Memory is given in bytes.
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
            Limit::PatternLength => (needed, self.pattern_length),
        };
        if needed > allowed {
            Err(Error::Limit { work, limit, allowed })
        } else {
            self.check_time(work)
        }
    }

    /// Fails if the deadline has passed or the job is cancelled. It is cheap enough for most loops.
    #[inline]
    pub(crate) fn check_time(&self, work: &'static str) -> Result<()> {
        if self.control.is_some_and(ControlHandle::is_cancelled) {
            Err(Error::Cancelled { work })
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Error::Timeout { work })
        } else {
            Ok(())
        }
    }

    /// Tells whoever is watching how far the work is.
    pub(crate) fn report(&self, progress: impl FnOnce() -> String) {
        if let Some(control) = self.control {
            control.report(progress());
        }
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
    /// Its name in messages.
    pub(crate) fn option(self) -> &'static str {
        match self {
            Self::States => "limits.states",
            Self::Transitions => "limits.transitions",
            Self::Memory => "limits.memory",
            Self::Depth => "limits.depth",
            Self::TableStates => "limits.table_states",
            Self::PictureStates => "limits.picture_states",
            Self::TraceCells => "limits.trace_cells",
            Self::PatternLength => "limits.pattern_length",
        }
    }

    pub(crate) fn describe(self, allowed: usize) -> String {
        match self {
            Self::States | Self::TableStates | Self::PictureStates => format!("{allowed} states"),
            Self::TraceCells => format!("{allowed} table cells"),
            Self::PatternLength => format!("{allowed} characters"),
            Self::Transitions => format!("{allowed} transitions"),
            Self::Memory => format!("{allowed} MiB of memory"),
            Self::Depth => format!("{allowed} levels of nesting"),
        }
    }
}
