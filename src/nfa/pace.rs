//! Lets a long search pause, so that several can take turns in a [race](super::race).
//!
//! Such a search is an `async fn` that tells its [`Pace`] of its work as it goes. Nothing waits for
//! input or output, and there is no runtime: `async` only has the compiler keep the search's place.

use std::pin::pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::task::{Context, Poll, Waker};

use crate::error::Result;
use crate::limits::{Limit, Limits};

/// A step is a few nanoseconds, so a search pauses some thousand times a second.
const STEPS_PER_PAUSE: usize = 1 << 16;

/// What a search last said of itself.
#[derive(Default)]
pub(crate) struct Gauge {
    steps: AtomicUsize,
    bytes: AtomicUsize,
    found: AtomicUsize,
    waiting: AtomicUsize,
    most_waiting: AtomicUsize,
}

impl Gauge {
    pub(crate) fn steps(&self) -> usize {
        self.steps.load(Relaxed)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.bytes.load(Relaxed)
    }

    /// The states that it has come upon.
    pub(crate) fn found(&self) -> usize {
        self.found.load(Relaxed)
    }

    /// Whether clearly fewer of them wait to be worked on than once did.
    pub(crate) fn is_past_its_peak(&self) -> bool {
        self.waiting.load(Relaxed) * 8 < self.most_waiting.load(Relaxed) * 7
    }

    pub(super) fn reset(&self) {
        for count in [&self.steps, &self.bytes, &self.found, &self.waiting, &self.most_waiting] {
            count.store(0, Relaxed);
        }
    }
}

/// A search's share of the budget.
pub(crate) struct Pace {
    pub limits: Limits,
    gauge: Arc<Gauge>,
    /// In a race, it is the race that reports progress.
    is_alone: bool,
    steps: usize,
    next_pause: usize,
}

impl Pace {
    pub(super) fn in_race(limits: &Limits, gauge: Arc<Gauge>) -> Self {
        Self { limits: *limits, gauge, is_alone: false, steps: 0, next_pause: STEPS_PER_PAUSE }
    }

    /// Runs one search to its end.
    pub(crate) fn alone<T>(limits: &Limits, search: impl AsyncFnOnce(&mut Self) -> T) -> T {
        let mut pace = Self { is_alone: true, ..Self::in_race(limits, Arc::default()) };
        let mut search = pin!(search(&mut pace));
        loop {
            if let Poll::Ready(end) = search.as_mut().poll(&mut Context::from_waker(Waker::noop()))
            {
                return end;
            }
        }
    }

    /// Lets another see how far this search is.
    pub(crate) fn gauge(&self) -> Arc<Gauge> {
        Arc::clone(&self.gauge)
    }

    /// The work so far. It does not depend on the machine.
    pub(crate) fn steps(&self) -> usize {
        self.steps
    }

    /// Counts some work. Now and then it pauses, and fails if `work` is to stop.
    #[inline]
    pub(crate) async fn spend(&mut self, steps: usize, work: &'static str) -> Result<()> {
        self.steps += steps;
        if self.steps < self.next_pause {
            return Ok(());
        }
        self.next_pause = self.steps + STEPS_PER_PAUSE;
        self.gauge.steps.store(self.steps, Relaxed);
        if self.is_alone && self.gauge.found() > 0 {
            self.limits.report(|| format!("{work}: {} states", self.gauge.found()));
        }
        let mut has_paused = false;
        let pause = |_: &mut Context<'_>| {
            if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }
        };
        std::future::poll_fn(pause).await;
        self.limits.check_time(work)
    }

    /// Says how much memory the search holds, or is about to, and fails if that is too much.
    pub(crate) fn hold(&self, bytes: usize, work: &'static str) -> Result<()> {
        self.limits.check(Limit::Memory, bytes, work)?;
        self.gauge.bytes.store(bytes, Relaxed);
        Ok(())
    }

    /// Says how many states the search has found, and how many of them it has yet to work on.
    pub(crate) fn reach(&self, found: usize, waiting: usize) {
        self.gauge.found.store(found, Relaxed);
        self.gauge.waiting.store(waiting, Relaxed);
        self.gauge.most_waiting.store(waiting.max(self.gauge.most_waiting.load(Relaxed)), Relaxed);
    }
}
