//! Reports on standard output: lines of text, lines of JSON, and colour.

use std::fmt::Display;
use std::hash::Hash;
use std::io::{self, BufWriter, ErrorKind, Stdout, Write};

use anstyle::{AnsiColor, Style};
use anyhow::{Context, Result};
use foldhash::HashSet;
use serde::Serialize;

use super::Answer;
use crate::text::{is_unprintable, listed};

/// Buffered standard output. Once the reader has gone it swallows the rest, so that the command
/// still ends with its true answer.
pub(super) struct Report {
    out: BufWriter<Stdout>,
    has_color: bool,
    is_closed: bool,
}

impl Report {
    pub(super) fn new(has_color: bool) -> Self {
        Self { out: BufWriter::new(io::stdout()), has_color, is_closed: false }
    }

    pub(super) fn is_closed(&self) -> bool {
        self.is_closed
    }

    /// The text in green for a yes and in red for a no, if the report is coloured.
    pub(super) fn verdict(&self, is_yes: bool, text: impl Display) -> String {
        let color = if is_yes { AnsiColor::Green } else { AnsiColor::Red };
        let style = if self.has_color { color.on_default().bold() } else { Style::new() };
        format!("{style}{text}{style:#}")
    }

    /// Writes a line as it is: the caller makes users' text printable.
    pub(super) fn line(&mut self, text: impl Display) -> Result<()> {
        writeln!(self, "{text}").context(STANDARD_OUTPUT)
    }

    pub(super) fn json(&mut self, value: &impl Serialize) -> Result<()> {
        write_json_line(self, value).context(STANDARD_OUTPUT)
    }

    pub(super) fn send(&mut self) -> Result<()> {
        self.flush().context(STANDARD_OUTPUT)
    }

    /// Sends what is buffered, and hands the answer on.
    pub(super) fn finish(mut self, answer: impl Into<Answer>) -> Result<Answer> {
        self.send()?;
        Ok(answer.into())
    }

    fn unless_closed(
        &mut self,
        act: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>,
    ) -> io::Result<()> {
        if !self.is_closed {
            match act(&mut self.out) {
                Err(error) if error.kind() == ErrorKind::BrokenPipe => self.is_closed = true,
                result => result?,
            }
        }
        Ok(())
    }
}

pub(super) const STANDARD_OUTPUT: &str = "standard output";

impl Write for Report {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unless_closed(|out| out.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.unless_closed(Write::flush)
    }
}

/// Writes one line of JSON that is safe to show on a terminal.
pub(super) fn write_json_line(
    out: &mut (impl Write + ?Sized),
    value: &impl Serialize,
) -> io::Result<()> {
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, OneLine))?;
    out.write_all(b"\n")
}

/// A space after each comma and colon, and escapes for all that is unprintable.
struct OneLine;

impl serde_json::ser::Formatter for OneLine {
    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        if first { Ok(()) } else { out.write_all(b", ") }
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.begin_array_value(out, first)
    }

    fn begin_object_value<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        let mut written = 0;
        for (at, character) in text.char_indices().filter(|&(_, c)| is_unprintable(c)) {
            write!(out, "{}\\u{:04x}", &text[written..at], u32::from(character))?;
            written = at + character.len_utf8();
        }
        out.write_all(&text.as_bytes()[written..])
    }
}

/// Names, symbols or outputs with spaces between them, in quotes where they need it.
pub(super) fn show_list(items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let shown: Vec<_> = items.into_iter().map(|item| listed(item.as_ref()).into_owned()).collect();
    shown.join(" ")
}

/// The items in their order, each only once.
pub(super) fn distinct<T: Clone + Eq + Hash>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = HashSet::default();
    items.into_iter().filter(|item| seen.insert(item.clone())).collect()
}
