//! Standard error: notes, errors and progress, which must not write over each other.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use anstream::AutoStream;
use anstyle::{AnsiColor, Style};
use clap::ColorChoice;

use super::diagnostic::Diagnostic;
use super::flags::GlobalFlags;
use super::progress::Progress;
use super::report::Report;
use super::wording::with_flags;
use crate::TextStyle;
use crate::text::printable;

const ERROR: Style = AnsiColor::Red.on_default().bold();
const ASIDE: Style = AnsiColor::Cyan.on_default().bold();

pub(super) struct Console {
    is_quiet: bool,
    color: anstream::ColorChoice,
    progress: Progress,
}

impl Console {
    pub(super) fn new(flags: &GlobalFlags) -> Self {
        let color = match flags.color {
            ColorChoice::Auto => anstream::ColorChoice::Auto,
            ColorChoice::Always => anstream::ColorChoice::Always,
            ColorChoice::Never => anstream::ColorChoice::Never,
        };
        let progress = Progress::new(!flags.quiet && io::stderr().is_terminal());
        Self { is_quiet: flags.quiet, color, progress }
    }

    pub(super) fn progress(&self) -> &Progress {
        &self.progress
    }

    /// Names the work that begins now, as in "minimizing", in case it takes long.
    pub(super) fn phase(&self, name: &'static str) {
        self.progress.begin(name);
    }

    pub(super) fn end_phase(&self) {
        self.progress.end();
    }

    /// Standard output, for a report. It ends the phase, so ask for it once the work is done.
    pub(super) fn report(&self) -> Report {
        self.end_phase();
        Report::new(self.has_color())
    }

    /// Whether standard output is to be coloured.
    fn has_color(&self) -> bool {
        AutoStream::new(io::stdout(), self.color).current_choice() != anstream::ColorChoice::Never
    }

    pub(super) fn text_style(&self) -> TextStyle {
        if self.has_color() { TextStyle::Colored } else { TextStyle::Plain }
    }

    /// Tells the user something that is not the result, unless `--quiet` is given.
    pub(super) fn note(&self, text: impl Display) {
        if !self.is_quiet {
            self.print(ASIDE, "note", &with_flags(&text.to_string()));
        }
    }

    pub(super) fn error(&self, error: &anyhow::Error) {
        let diagnostic = Diagnostic::new(error);
        self.print(ERROR, "error", &diagnostic.to_string());
        if let Some(fix) = diagnostic.fix.filter(|fix| !fix.is_empty()) {
            // Only a fix may take several lines: it can show the shape that a file should have.
            for (index, line) in fix.lines().enumerate() {
                self.print(ASIDE, if index == 0 { "help" } else { "" }, line);
            }
        }
    }

    fn print(&self, style: Style, label: &str, text: &str) {
        let text = printable(text);
        let line = match label {
            "" => format!("      {text}\n"),
            _ => format!("{style}{label}:{style:#} {text}\n"),
        };
        self.progress.interrupt(|| {
            // If standard error fails, there is nowhere left to say so.
            let _ = AutoStream::new(io::stderr(), self.color).write_all(line.as_bytes());
        });
    }
}
