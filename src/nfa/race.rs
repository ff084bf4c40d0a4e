//! Runs several searches side by side, under one memory budget, until one of them has the answer.
//!
//! They take turns of a few milliseconds on as many threads as there are, and the next turn goes to
//! the one that is furthest behind its share. A search that waits loses nothing. Only when together
//! they hold too much memory is one dropped; if all the others then fail, it may run again
//! alone. Who wins depends on timing, so all entrants must give the same answer.

use std::pin::Pin;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker};
use std::time::{Duration, Instant};

use super::{Gauge, Pace};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

/// Long enough to pay for refilling the cache.
const TURN: Duration = Duration::from_millis(2);

/// A search with this many times the share of another may use that one's thread too.
const FAR_AHEAD: u32 = 8;

/// A search. It ends with the answer, or with none if it only prepared the way for others.
pub(crate) type Task<'a, T> = Pin<Box<dyn Future<Output = Result<Option<T>>> + Send + 'a>>;

/// How much time an entrant is to get just now.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Share {
    /// It needs what another has yet to prepare.
    Waiting,
    Parts(u32),
    /// It can no longer win.
    Out,
}

pub(crate) trait Entrant<T>: Sync {
    /// What it is doing, in a word or two, for the progress line.
    fn name(&self) -> &'static str;
    fn start(&self, pace: Pace) -> Task<'_, T>;
    fn share(&self, gauge: &Gauge) -> Share;
    /// Whether it is worth running again with all the memory, if it was dropped for lack of that.
    fn is_worth_retrying(&self) -> bool;
}

/// The first answer. The first entrant runs alone for `head_start` steps, so that easy inputs start
/// no threads. If all fail, the error names the limit that stopped the earliest in the list.
pub(crate) fn race<T: Send>(
    entrants: &[&dyn Entrant<T>],
    head_start: usize,
    work: &'static str,
    limits: &Limits,
) -> Result<T> {
    let lane = |&entrant| Lane {
        entrant,
        gauge: Arc::default(),
        status: Status::New,
        time: Duration::ZERO,
    };
    let field = Field { lanes: entrants.iter().map(lane).collect(), end: None, running: 0 };
    let race = Race { field: Mutex::new(field), work, limits };
    let first = race.field().take(0, limits);
    race.run(first, |gauge| gauge.steps() < head_start);
    if race.field().end.is_none() {
        rayon::scope(|scope| race.start_turns(scope));
    }
    let Field { mut lanes, end, .. } =
        race.field.into_inner().unwrap_or_else(PoisonError::into_inner);
    if let Some(end) = end {
        return end;
    }
    // Backwards, since the failure of a later entrant can show that an earlier one is hopeless.
    for lane in lanes.iter_mut().rev() {
        if matches!(lane.status, Status::Dropped) && lane.entrant.is_worth_retrying() {
            match self::race(&[lane.entrant], 0, work, limits) {
                Err(error @ Error::Limit { .. }) => lane.status = Status::Failed(error),
                end => return end,
            }
        }
    }
    let mut statuses = lanes.into_iter().map(|lane| lane.status);
    let (limit, allowed) =
        match statuses.find(|status| matches!(status, Status::Failed(_) | Status::Dropped)) {
            Some(Status::Failed(Error::Limit { limit, allowed, .. })) if limit != Limit::Memory => {
                (limit, allowed)
            }
            _ => (Limit::Memory, limits.memory),
        };
    Err(Error::Limit { work, limit, allowed })
}

enum Status<'a, T> {
    New,
    Paused(Task<'a, T>),
    Running,
    /// It gave up its memory to the others.
    Dropped,
    Failed(Error),
    Over,
}

struct Lane<'a, T> {
    entrant: &'a dyn Entrant<T>,
    gauge: Arc<Gauge>,
    status: Status<'a, T>,
    /// The time that it has run, each turn divided by its share at the time.
    time: Duration,
}

impl<T> Lane<'_, T> {
    /// Its share, if it is in the race and able to run.
    fn parts(&self) -> Option<u32> {
        match (&self.status, self.entrant.share(&self.gauge)) {
            (Status::New | Status::Paused(_) | Status::Running, Share::Parts(parts)) => Some(parts),
            _ => None,
        }
    }

    fn is_started(&self) -> bool {
        matches!(self.status, Status::Paused(_) | Status::Running)
    }
}

struct Field<'a, T> {
    lanes: Vec<Lane<'a, T>>,
    end: Option<Result<T>>,
    running: usize,
}

struct Turn<'a, T> {
    lane: usize,
    task: Task<'a, T>,
    gauge: Arc<Gauge>,
}

impl<'a, T> Field<'a, T> {
    fn take(&mut self, index: usize, limits: &Limits) -> Turn<'a, T> {
        let lane = &mut self.lanes[index];
        let gauge = Arc::clone(&lane.gauge);
        let task = match std::mem::replace(&mut lane.status, Status::Running) {
            Status::Paused(task) => task,
            _ => lane.entrant.start(Pace::in_race(limits, Arc::clone(&gauge))),
        };
        self.running += 1;
        Turn { lane: index, task, gauge }
    }

    /// The lane whose turn it is, unless its thread is better left to a running one.
    fn next(&mut self) -> Option<usize> {
        // One that joins late has no claim on the time that has passed.
        let started = self.lanes.iter().filter(|lane| lane.is_started() && lane.parts().is_some());
        let now = started.map(|lane| lane.time).min().unwrap_or_default();
        for lane in &mut self.lanes {
            if !lane.is_started() {
                lane.time = now;
            }
        }
        let able =
            self.lanes.iter().enumerate().filter_map(|(at, lane)| Some((at, lane, lane.parts()?)));
        let (running, idle): (Vec<_>, Vec<_>) =
            able.partition(|(_, lane, _)| matches!(lane.status, Status::Running));
        let (at, next, parts) =
            idle.into_iter().min_by_key(|(_, lane, _)| (lane.time, lane.is_started()))?;
        let is_owed = |&(_, lane, more): &(usize, &Lane<'_, T>, u32)| {
            more >= parts * FAR_AHEAD && lane.time < next.time
        };
        (!running.iter().any(is_owed)).then_some(at)
    }

    /// Takes out the entrants that cannot win, and while memory is short, those that hold the most for their share.
    fn thin_out(&mut self, limits: &Limits) {
        for lane in &mut self.lanes {
            if matches!(lane.status, Status::Paused(_))
                && lane.entrant.share(&lane.gauge) == Share::Out
            {
                lane.status = Status::Over;
                lane.gauge.reset();
            }
        }
        let held =
            |lanes: &[Lane<'_, T>]| lanes.iter().map(|lane| lane.gauge.bytes()).sum::<usize>();
        while held(&self.lanes).div_ceil(1 << 20) > limits.memory {
            let started = self.lanes.iter_mut().filter(|lane| lane.is_started());
            let bytes_per_part =
                |lane: &&mut Lane<'_, T>| lane.gauge.bytes() / lane.parts().unwrap_or(1) as usize;
            // If that one is running, it is dropped at the end of its turn.
            match started.max_by_key(bytes_per_part) {
                Some(largest) if matches!(largest.status, Status::Paused(_)) => {
                    largest.status = Status::Dropped;
                    largest.gauge.reset();
                }
                _ => break,
            }
        }
    }

    fn progress(&self) -> String {
        let mut lanes: Vec<_> = self.lanes.iter().filter(|lane| lane.is_started()).collect();
        lanes.sort_by_key(|lane| std::cmp::Reverse(lane.parts()));
        let describe = |lane: &&Lane<'_, T>| match lane.gauge.found() {
            0 => lane.entrant.name().to_owned(),
            found => format!("{} {found}", lane.entrant.name()),
        };
        lanes.iter().map(describe).collect::<Vec<_>>().join(", ")
    }
}

struct Race<'a, T> {
    field: Mutex<Field<'a, T>>,
    work: &'static str,
    limits: &'a Limits,
}

impl<'a, T: Send> Race<'a, T> {
    fn field(&self) -> MutexGuard<'_, Field<'a, T>> {
        self.field.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Starts a turn on each free thread. Each turn is a job of its own, so that a thread that has
    /// none can help with the parallel work within another.
    fn start_turns<'s>(&'s self, scope: &rayon::Scope<'s>) {
        let mut field = self.field();
        if let Err(error) = self.limits.check_time(self.work) {
            field.end.get_or_insert(Err(error));
        }
        self.limits.report(|| field.progress());
        while field.end.is_none()
            && field.running < rayon::current_num_threads()
            && let Some(next) = field.next()
        {
            let turn = field.take(next, self.limits);
            scope.spawn(move |scope| {
                let began = Instant::now();
                self.run(turn, |_| began.elapsed() < TURN);
                self.start_turns(scope);
            });
        }
    }

    fn run(&self, Turn { lane, mut task, gauge }: Turn<'a, T>, has_time: impl Fn(&Gauge) -> bool) {
        let began = Instant::now();
        let mut context = Context::from_waker(Waker::noop());
        let mut outcome = task.as_mut().poll(&mut context);
        while outcome.is_pending() && has_time(&gauge) {
            outcome = task.as_mut().poll(&mut context);
        }
        let field = &mut *self.field();
        field.running -= 1;
        let lane = &mut field.lanes[lane];
        lane.time += began.elapsed() / lane.parts().unwrap_or(1);
        lane.status = match outcome {
            Poll::Pending => Status::Paused(task),
            Poll::Ready(Err(error @ Error::Limit { .. })) => {
                gauge.reset();
                Status::Failed(error)
            }
            Poll::Ready(end) => {
                field.end = field.end.take().or(end.transpose());
                Status::Over
            }
        };
        field.thin_out(self.limits);
    }
}
