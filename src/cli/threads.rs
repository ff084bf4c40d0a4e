//! The pool of threads. The main thread is one of them: were it only to hand jobs over and sleep,
//! the system would often wake all the workers on one core.

use anyhow::{Context, Result};
use rayon::{ThreadPoolBuildError, ThreadPoolBuilder};

/// A shorter input is read before a thread has started.
const WORTH_THREADS: u64 = 1 << 16;

/// Zero is one for each core.
fn start(count: usize) -> Result<(), ThreadPoolBuildError> {
    ThreadPoolBuilder::new().num_threads(count).use_current_thread().build_global()
}

/// Follows `--threads`.
pub(super) fn set(count: Option<u16>) -> Result<()> {
    count.map_or(Ok(()), |count| start(count.into()).with_context(|| format!("--threads {count}")))
}

/// Starts the pool for an input that may be large, unless it is running.
pub(super) fn prepare_for(length: Option<u64>) {
    if length.is_none_or(|length| length > WORTH_THREADS) {
        let _ = start(0);
    }
}
