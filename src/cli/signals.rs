//! Holds Ctrl-C and its kin back while a temporary file exists, so that the file can be removed.
//!
//! A signal only sets a flag, which the writer polls. That takes no thread.

use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};

struct Flags {
    /// While it is set, signals end the process at once.
    is_released: Arc<AtomicBool>,
    /// The signal that came during a hold, or zero.
    pending: Arc<AtomicUsize>,
    holds: AtomicUsize,
}

static FLAGS: LazyLock<Flags> = LazyLock::new(|| {
    let is_released = Arc::new(AtomicBool::new(true));
    let flags = Flags { is_released, pending: Arc::default(), holds: AtomicUsize::new(0) };
    // Without handlers the old output still stays whole.
    #[cfg(unix)]
    let _ = unix::install(&flags);
    flags
});

/// Signals wait until the last `Hold` is dropped.
pub(super) struct Hold(());

impl Hold {
    pub(super) fn new() -> Self {
        FLAGS.holds.fetch_add(1, SeqCst);
        FLAGS.is_released.store(false, SeqCst);
        Self(())
    }

    /// Fails if a signal is waiting.
    pub(super) fn check(&self) -> io::Result<()> {
        // Not `ErrorKind::Interrupted`, which writers answer by trying again.
        if FLAGS.pending.load(SeqCst) == 0 { Ok(()) } else { Err(io::Error::other("interrupted")) }
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        if FLAGS.holds.fetch_sub(1, SeqCst) == 1 {
            FLAGS.is_released.store(true, SeqCst);
            #[cfg(unix)]
            if let signal @ 1.. = FLAGS.pending.load(SeqCst) {
                let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
            }
        }
    }
}

#[cfg(unix)]
mod unix {
    use std::sync::Arc;
    use std::{fs, io};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    use signal_hook::flag;

    pub(super) fn install(flags: &super::Flags) -> io::Result<()> {
        // Where the system does not tell, assume `nohup`: a handler would undo it.
        let ignored = ignored_signals().unwrap_or(bit(SIGHUP));
        for signal in [SIGINT, SIGTERM, SIGHUP, SIGQUIT] {
            if ignored & bit(signal) == 0 {
                flag::register_conditional_default(signal, Arc::clone(&flags.is_released))?;
                flag::register_usize(signal, Arc::clone(&flags.pending), signal as usize)?;
            }
        }
        // With a handler, passing `ulimit -f` fails the write rather than ending the process.
        flag::register(SIGXFSZ, Arc::default()).map(drop)
    }

    fn bit(signal: i32) -> u128 {
        1 << (signal - 1)
    }

    fn ignored_signals() -> Option<u128> {
        let status = fs::read_to_string("/proc/self/status").ok()?;
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
        u128::from_str_radix(mask.trim(), 16).ok()
    }
}
