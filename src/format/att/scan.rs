//! Scans lines into arcs and accepting states, eight bytes at a time where a line is plain.

use super::columns::weight;
use super::tails::Tails;
use crate::automaton::{Edge, EdgeList, StateId, SymbolId};
use crate::error::{Error, Place, Result};
use crate::text::quoted;

/// How many bytes must follow a piece, so that words can be loaded anywhere in it.
pub(super) const PADDING: usize = 32;

const ONES: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * ONES;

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
            let word = word_at(window, tail_start);
            let line_feeds = zero_bytes(word ^ (u64::from(b'\n') * ONES));
            let found = if line_feeds != 0 {
                let through_line_feed = line_feeds ^ (line_feeds - 1);
                known
                    .find_word(word & through_line_feed)
                    .map(|tail| (tail, line_feeds.trailing_zeros() as usize / 8))
            } else {
                find_long(&text[at + tail_start..], known)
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

#[inline(never)]
fn find_long(text: &[u8], known: &Tails) -> Option<(u32, usize)> {
    let length = memchr::memchr(b'\n', text)?;
    Some((known.find(&text[..length])?, length))
}

#[inline(always)]
fn word_at(window: &[u8; PADDING], at: usize) -> u64 {
    u64::from_le_bytes(*window[at..].first_chunk().expect("two numbers and a word fit the window"))
}

/// The high bit of the first zero byte is the lowest bit set.
#[inline(always)]
fn zero_bytes(word: u64) -> u64 {
    word.wrapping_sub(ONES) & !word & HIGH_BITS
}

/// The number of up to nine digits at `at`, and its length. It means nothing if the length is zero.
#[inline(always)]
fn number(window: &[u8; PADDING], at: usize) -> (StateId, usize) {
    let digits = word_at(window, at) ^ (u64::from(b'0') * ONES);
    let others = (digits.wrapping_add(0x76 * ONES) | digits) & HIGH_BITS;
    let length = others.trailing_zeros() as usize / 8;
    // Shifting in zeros makes it eight digits, which are then joined by twos, fours and eights.
    let mut value = digits.wrapping_shl(64 - 8 * length as u32);
    value = (value.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00FF_00FF_00FF_00FF;
    value = (value.wrapping_mul(1 + (100 << 16)) >> 16) & 0x0000_FFFF_0000_FFFF;
    value = value.wrapping_mul(1 + (10_000 << 32)) >> 32;
    if length == 8 && window[at + 8].is_ascii_digit() {
        return (StateId::new(value as usize * 10 + usize::from(window[at + 8] - b'0')), 9);
    }
    (StateId::new(value as usize), length)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_of_every_length_are_read_from_words() {
        for text in
            ["0", "7", "10", "999", "1234", "00012", "654321", "1000000", "98765432", "123456789"]
        {
            for follower in [b'\t', b'/', b':', 0xFF] {
                let mut window = [follower; PADDING];
                window[3..3 + text.len()].copy_from_slice(text.as_bytes());
                assert_eq!(number(&window, 3), (StateId::new(text.parse().unwrap()), text.len()));
            }
        }
    }
}
