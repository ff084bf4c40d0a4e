//! Stopping and watching a job from another thread.

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Cancels the jobs that hold its [`handle`](Control::handle), and shows how far they are.
/// Dropping it cancels them too.
///
/// ```
/// use dfamin::{Control, ErrorKind, MinimizeOptions, ReadOptions};
///
/// let huge = dfamin::read_regex("[ab]*a[ab]{40}", &ReadOptions::default())?.automaton;
/// let control = Control::new();
/// let mut options = MinimizeOptions::default();
/// options.limits.control = Some(control.handle());
/// let job = std::thread::spawn(move || dfamin::minimize(&huge, &options));
/// control.cancel();
/// assert_eq!(job.join().unwrap().unwrap_err().kind(), ErrorKind::Cancelled);
/// # Ok::<(), dfamin::Error>(())
/// ```
#[derive(Debug)]
pub struct Control(ControlHandle);

/// A job's link to its [`Control`]. It goes into [`Limits::control`](crate::Limits::control).
#[derive(Clone, Copy)]
pub struct ControlHandle {
    slot: &'static Slot,
    /// The slot's generation for as long as the job is not cancelled.
    generation: u64,
}

/// `Limits` is `Copy`, so a handle cannot count references. Slots therefore live forever and are
/// used again, and a new generation cuts off the old handles.
#[derive(Default)]
struct Slot {
    generation: AtomicU64,
    progress: Mutex<String>,
}

static FREE_SLOTS: Mutex<Vec<&'static Slot>> = Mutex::new(Vec::new());

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Control {
    /// A control with no job yet.
    pub fn new() -> Self {
        let slot = lock(&FREE_SLOTS).pop().unwrap_or_else(|| Box::leak(Box::default()));
        Self(ControlHandle { slot, generation: slot.generation.load(Relaxed) })
    }

    /// What to give a job, so that it obeys this control.
    pub fn handle(&self) -> ControlHandle {
        self.0
    }

    /// Makes the jobs stop soon, with [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled).
    pub fn cancel(&self) {
        self.0.slot.generation.store(self.0.generation + 1, Relaxed);
    }

    /// Takes what a long search last said of its progress, as a phrase for people.
    pub fn take_progress(&self) -> Option<String> {
        Some(std::mem::take(&mut *lock(&self.0.slot.progress))).filter(|text| !text.is_empty())
    }
}

impl Default for Control {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Control {
    fn drop(&mut self) {
        self.cancel();
        self.take_progress();
        lock(&FREE_SLOTS).push(self.0.slot);
    }
}

impl ControlHandle {
    pub(crate) fn is_cancelled(self) -> bool {
        self.slot.generation.load(Relaxed) != self.generation
    }

    pub(crate) fn report(self, text: String) {
        let mut progress = lock(&self.slot.progress);
        if !self.is_cancelled() {
            *progress = text;
        }
    }
}

impl PartialEq for ControlHandle {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.slot, other.slot) && self.generation == other.generation
    }
}

impl Eq for ControlHandle {}

impl fmt::Debug for ControlHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ControlHandle").field("is_cancelled", &self.is_cancelled()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_handle_stays_cancelled_when_its_slot_is_used_again() {
        let old = Control::new().handle();
        let new = Control::new();
        old.report("late".into());
        assert!(old.is_cancelled() && !new.handle().is_cancelled());
        assert_eq!(new.take_progress(), None);
    }
}
