//! The line on a terminal that shows what takes so long.

use std::io::{self, Read, Write};
use std::sync::{Arc, Mutex, Once, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::{Control, ControlHandle};

const FIRST_SHOWN: Duration = Duration::from_secs(1);
const REDRAWN: Duration = Duration::from_millis(200);
const WIDEST: usize = 79;
pub(super) const READING: &str = "reading";

pub(super) struct Progress {
    /// `None` where progress is not shown.
    line: Option<Arc<Mutex<Line>>>,
    ticker: Once,
}

#[derive(Default)]
struct Line {
    phase: Option<&'static str>,
    /// Hears from long searches.
    control: Control,
    /// What a search last said.
    detail: Option<String>,
    bytes_read: u64,
    /// Of the inputs whose length is known.
    bytes_expected: u64,
    /// How many columns are on the screen.
    width: usize,
}

impl Progress {
    pub(super) fn new(is_shown: bool) -> Self {
        Self { line: is_shown.then(Arc::default), ticker: Once::new() }
    }

    pub(super) fn begin(&self, phase: &'static str) {
        let Some(line) = &self.line else { return };
        update(line, |line| {
            (line.phase, line.bytes_read, line.bytes_expected) = (Some(phase), 0, 0);
            line.control.take_progress();
            line.detail = None;
        });
        self.ticker.call_once(|| {
            let (line, started) = (Arc::clone(line), Instant::now());
            // The work can go on without a thread to show it.
            let _ = thread::Builder::new().spawn(move || {
                thread::sleep(FIRST_SHOWN);
                loop {
                    update(&line, |line| {
                        line.detail = line.control.take_progress().or(line.detail.take());
                        line.show(&line.text(started.elapsed()));
                    });
                    thread::sleep(REDRAWN);
                }
            });
        });
    }

    /// Through this, long searches put their progress on the line.
    pub(super) fn control(&self) -> Option<ControlHandle> {
        let mut handle = None;
        self.update(|line| handle = Some(line.control.handle()));
        handle
    }

    pub(super) fn end(&self) {
        self.update(|line| {
            line.phase = None;
            line.show("");
        });
    }

    /// Clears the line, and keeps it clear while `print` runs.
    pub(super) fn interrupt(&self, print: impl FnOnce()) {
        match &self.line {
            None => print(),
            Some(line) => update(line, |line| {
                line.show("");
                print();
            }),
        }
    }

    /// A reader whose bytes count as progress.
    pub(super) fn watch<R: Read + Send>(&self, input: R, length: Option<u64>) -> impl Read + Send {
        self.update(|line| line.bytes_expected += length.unwrap_or(0));
        Watched { input, progress: self }
    }

    fn update(&self, change: impl FnOnce(&mut Line)) {
        if let Some(line) = &self.line {
            update(line, change);
        }
    }
}

fn update(line: &Mutex<Line>, change: impl FnOnce(&mut Line)) {
    change(&mut line.lock().unwrap_or_else(PoisonError::into_inner));
}

impl Line {
    fn text(&self, elapsed: Duration) -> String {
        let share = match (self.phase, self.bytes_read) {
            // While we wait for a pipe, the line belongs to the command before us.
            (None, _) | (Some(READING), 0) => return String::new(),
            (_, 0) => String::new(),
            (_, read) if read > self.bytes_expected => format!(" {} MB", read / 1_000_000),
            (_, read) => format!(" {}%", read * 100 / self.bytes_expected),
        };
        let detail = self.detail.as_ref().map(|detail| format!(": {detail}")).unwrap_or_default();
        let text =
            format!("{}{share}, {} s{detail}", self.phase.unwrap_or_default(), elapsed.as_secs());
        // A line that wraps cannot be redrawn.
        text.chars().take(WIDEST).collect()
    }

    /// Blanks rather than escape sequences clear the old text, so any terminal will do.
    fn show(&mut self, text: &str) {
        if self.width + text.len() > 0 {
            let padded = format!("\r{text:width$}\r", width = self.width);
            let _ = io::stderr().write_all(padded.as_bytes());
            self.width = text.len();
        }
    }
}

struct Watched<'a, R> {
    input: R,
    progress: &'a Progress,
}

impl<R: Read> Read for Watched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.progress.update(|line| line.bytes_read += count as u64);
        Ok(count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_line_shows_the_phase_the_share_read_and_the_time() {
        let text = |phase, bytes_read, bytes_expected| {
            Line { phase, bytes_read, bytes_expected, ..Line::default() }
                .text(Duration::from_secs(3))
        };
        assert_eq!(text(Some(READING), 50, 200), "reading 25%, 3 s");
        assert_eq!(text(Some(READING), 7_000_000, 0), "reading 7 MB, 3 s");
        assert_eq!(text(Some(READING), 0, 0), "");
        assert_eq!(text(Some("minimizing"), 0, 0), "minimizing, 3 s");
        assert_eq!(text(None, 50, 200), "");
    }
}
