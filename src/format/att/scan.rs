//! Scans lines into arcs and accepting states, eight bytes at a time where a line is plain.

use super::columns::weight;
use super::tails::Tails;
use crate::automaton::{Edge, EdgeList, StateId, SymbolId};
use crate::bytewise;
use crate::error::{Error, Place, Result};
use crate::text::quoted;

/// How many bytes must follow a piece, so that words can be loaded anywhere in it.
pub(super) const PADDING: usize = 32;

/// What some lines say. States still have the file's numbers, and symbols are indices of tails.
#[derive(Debug, Default)]
pub(super) struct Lines {
    pub count: usize,
    pub arcs: EdgeList,
    pub accepting: Vec<StateId>,
    /// States that are declared with the weight `Infinity`.
    pub rejecting: Vec<StateId>,
    /// In a piece, only the tails that were not known before it; they are numbered after those.
    pub tails: Tails,
    pub first_state: Option<StateId>,
    /// How many arcs stand before the first accepting state.
    pub arcs_before_accepting: Option<usize>,
    /// The first weight of an accepting state that is not zero.
    pub state_weight: Option<(String, Place)>,
}

impl Lines {
    /// Scans the whole lines in `text[..end]`, which [`PADDING`] bytes follow.
    pub(super) fn scan(&mut self, text: &[u8], end: usize, known: &Tails) -> Result<()> {
        let mut at = 0;
        while at < end {
            // The first line of each kind is scanned with care, to record where it is.
            if self.first_state.is_some() {
                at = self.scan_plain(text, at, end, known);
            }
            if at < end {
                let length = memchr::memchr(b'\n', &text[at..end]).unwrap_or(end - at);
                self.count += 1;
                self.scan_line(&text[at..at + length], known)?;
                at += length + 1;
            }
        }
        Ok(())
    }

    /// Scans for as long as lines are `STATE` or `STATE STATE KNOWN-TAIL` with single separators.
    fn scan_plain(&mut self, text: &[u8], mut at: usize, end: usize, known: &Tails) -> usize {
        let is_separator = |byte: u8| byte == b'\t' || byte == b' ';
        while at < end {
            let Some(window) = text[at..].first_chunk::<PADDING>() else { break };
            let (source, length) = number(window, 0);
            if length == 0 {
                break;
            }
            if !is_separator(window[length]) {
                if window[length] != b'\n' || self.arcs_before_accepting.is_none() {
                    break;
                }
                self.accepting.push(source);
                self.count += 1;
                at += length + 1;
                continue;
            }
            let (target, target_length) = number(window, length + 1);
            let tail_start = length + target_length + 2;
            if target_length == 0 || !is_separator(window[tail_start - 1]) {
                break;
            }
            let (label, label_length) = number(window, tail_start);
            let is_numeral = (label_length > 0)
                & (window[tail_start] != b'0')
                & (window[tail_start + label_length] == b'\n');
            let found = match known.find_numeral(label.index()).filter(|_| is_numeral) {
                Some(tail) => Some((tail, label_length)),
                None => find_tail(&text[at + tail_start..], word_at(window, tail_start), known),
            };
            let Some((tail, tail_length)) = found else { break };
            self.arcs.push(source, Edge { symbol: SymbolId::new(tail as usize), target });
            self.count += 1;
            at += tail_start + tail_length + 1;
        }
        at
    }

    fn scan_line(&mut self, line: &[u8], known: &Tails) -> Result<()> {
        let count = self.count;
        let place = |part: &[u8]| Place { line: count, ..Place::of_part(line, part) };
        let (first, rest) = split_field(line);
        if first.is_empty() || first.starts_with(b"#") {
            return Ok(());
        }
        if first == b"--" {
            return Err(Error::at(
                place(first),
                "a second machine starts here",
                "put each machine in a file of its own",
            ));
        }
        let source = state(first).map_err(|error| error(place(first)))?;
        self.first_state.get_or_insert(source);
        let (second, rest) = split_field(rest);
        // foma writes the space symbol as it is, between tabs.
        let is_space =
            rest.starts_with(b"\t \t") && rest[3..].first().is_some_and(|&byte| byte != b'\r');
        let tail = if is_space { &rest[1..] } else { rest.trim_ascii_start() };
        if !tail.is_empty() {
            let target = state(second).map_err(|error| error(place(second)))?;
            // The fields before the tail are ASCII, so its column needs no scan.
            let place = Place { line: count, column: line.len() - tail.len() + 1 };
            let tail = known
                .find(tail)
                .unwrap_or_else(|| known.len() as u32 + self.tails.intern(tail, place));
            self.arcs.push(source, Edge { symbol: SymbolId::new(tail as usize), target });
            return Ok(());
        }
        let text = String::from_utf8_lossy(second);
        match if second.is_empty() { Some(0.0) } else { weight(&text) } {
            Some(f64::INFINITY) => self.rejecting.push(source),
            Some(weight) => {
                if weight != 0.0 && self.state_weight.is_none() {
                    self.state_weight = Some((text.into_owned(), place(second)));
                }
                self.arcs_before_accepting.get_or_insert(self.arcs.edges.len());
                self.accepting.push(source);
            }
            None => {
                return Err(Error::at(
                    place(second),
                    format!("expected a state number or a weight, found {}", quoted(&text)),
                    SHAPE,
                ));
            }
        }
        Ok(())
    }
}

const SHAPE: &str = "write an arc as `SOURCE TARGET LABEL` and an accepting state as `STATE`, with states as numbers";

fn state(field: &[u8]) -> Result<StateId, impl FnOnce(Place) -> Error> {
    let is_number = field.iter().all(u8::is_ascii_digit);
    let digit =
        |value: u32, digit: &u8| value.checked_mul(10)?.checked_add(u32::from(digit - b'0'));
    let value = is_number.then(|| field.iter().try_fold(0, digit)).flatten();
    value.and_then(|value| StateId::new(value as usize).to_option()).ok_or(move |place| {
        let found = quoted(&String::from_utf8_lossy(field));
        if is_number {
            Error::at(
                place,
                format!("the state number {found} is too large"),
                format!("keep state numbers below {}", u32::MAX),
            )
        } else {
            Error::at(place, format!("expected a state number, found {found}"), SHAPE)
        }
    })
}

/// The first field, and what follows it.
fn split_field(text: &[u8]) -> (&[u8], &[u8]) {
    let text = text.trim_ascii_start();
    text.split_at(text.iter().position(u8::is_ascii_whitespace).unwrap_or(text.len()))
}

/// The known tail at the start of `text`, which `word` is the start of, and its length.
#[inline(always)]
fn find_tail(text: &[u8], word: u64, known: &Tails) -> Option<(u32, usize)> {
    match bytewise::through(word, b'\n') {
        Some((word, length)) => Some((known.find_word(word)?, length)),
        None => find_long(text, known),
    }
}

#[inline(never)]
fn find_long(text: &[u8], known: &Tails) -> Option<(u32, usize)> {
    let length = memchr::memchr(b'\n', text)?;
    Some((known.find(&text[..length])?, length))
}

#[inline(always)]
fn word_at(window: &[u8; PADDING], at: usize) -> u64 {
    u64::from_le_bytes(*window[at..].first_chunk().expect("two numbers and a word fit the window"))
}

/// The number of up to nine digits at `at`, and its length. It means nothing if the length is zero.
#[inline(always)]
fn number(window: &[u8; PADDING], at: usize) -> (StateId, usize) {
    let (value, length) = bytewise::number(*window[at..].first_chunk().expect("three numbers fit"));
    (StateId::new(value), length)
}
