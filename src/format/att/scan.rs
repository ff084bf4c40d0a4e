//! Scans lines into arcs and accepting states, eight bytes at a time where a line is plain.

use super::lines::{FirstAccepting, FirstLine, Lines};
use super::tails::{TailId, Tails, cut_weight};
use super::weight;
use crate::automaton::{ListedEdge, StateId, Weight};
use crate::bytewise;
use crate::error::{Error, Place, Result};
use crate::format::pieces::PADDING;
use crate::text::{numeral, quoted};

/// In bytes.
const LEAST_PAUSE: usize = 1 << 10;

impl Lines {
    /// Scans the whole lines in `text[..end]`, which [`PADDING`] bytes follow.
    pub(super) fn scan(&mut self, text: &[u8], end: usize) -> Result<()> {
        let (mut at, mut key) = (0, Vec::new());
        // Where chunks of bare numbers are tried next. Each failure puts the next try off further.
        let (mut next_try, mut pause) = (0, LEAST_PAUSE);
        while at < end {
            // The first line of each kind is scanned with care, to record where it is.
            if self.last.is_tabbed.is_some() {
                if at >= next_try {
                    let stop = self.scan_numeric(text, at, end);
                    pause = if stop > at { LEAST_PAUSE } else { 2 * pause };
                    (at, next_try) = (stop, stop + pause);
                }
                let plain_end = self.scan_plain(text, at, end.min(next_try));
                at = self.scan_weighted(text, plain_end, end, &mut key);
                if at > plain_end {
                    continue;
                }
            }
            if at < end {
                let length = memchr::memchr(b'\n', &text[at..end]).unwrap_or(end - at);
                self.count += 1;
                self.scan_line(&text[at..at + length], &mut key)?;
                at += length + 1;
            }
        }
        Ok(())
    }

    /// Scans for as long as lines are `STATE` or `STATE STATE KNOWN-TAIL` with single separators.
    fn scan_plain(&mut self, text: &[u8], mut at: usize, end: usize) -> usize {
        let (section, known) = (&mut self.last, &self.tails);
        while at < end {
            let Some(window) = text[at..].first_chunk::<PADDING>() else { break };
            let (source, length) = number(window, 0);
            if length == 0 {
                break;
            }
            if !is_separator(window[length]) {
                if window[length] != b'\n' || section.first_accepting.is_none() {
                    break;
                }
                section.accepting.push(source);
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
                & ((window[tail_start] != b'0') | (label_length == 1))
                & (window[tail_start + label_length] == b'\n');
            let found = match known.find_numeral(label.index()).filter(|_| is_numeral) {
                Some(tail) => Some((tail, label_length)),
                None => find_tail(&text[at + tail_start..], word_at(window, tail_start), known),
            };
            let Some((tail, tail_length)) = found else { break };
            section.arcs.push(source, ListedEdge { label: tail, target });
            self.count += 1;
            at += tail_start + tail_length + 1;
        }
        at
    }

    /// Like [`Lines::scan_plain`], for lines that end in a decimal weight.
    #[inline(never)]
    fn scan_weighted(
        &mut self,
        text: &[u8],
        mut at: usize,
        end: usize,
        key: &mut Vec<u8>,
    ) -> usize {
        while at < end {
            let Some(window) = text[at..].first_chunk::<PADDING>() else { break };
            let (source, length) = number(window, 0);
            if length == 0 || !is_separator(window[length]) {
                break;
            }
            let line_length = memchr::memchr(b'\n', &text[at..end]).unwrap_or(end - at);
            let line = &text[at..at + line_length];
            let (target, target_length) = number(window, length + 1);
            let tail_start = length + target_length + 2;
            if target_length > 0 && is_separator(window[tail_start - 1]) {
                let Some((value, written)) = cut_weight(&line[tail_start..], key) else { break };
                let Some(tail) = self.tails.find(key) else { break };
                self.add_cut_weight(value, written);
                self.last.arcs.push(source, ListedEdge { label: tail, target });
            } else {
                let value = weight::parse_decimal(line[length + 1..].trim_ascii_end());
                let Some(value) = value.filter(|_| self.last.first_accepting.is_some()) else {
                    break;
                };
                self.last.has_decimal_final = true;
                self.last.accept(source, value);
            }
            self.count += 1;
            at += line_length + 1;
        }
        at
    }

    /// For the arc that is added next.
    #[inline]
    fn add_cut_weight(&mut self, value: Weight, written: &[u8]) {
        let section = &mut self.last;
        section.cut_weights.resize(section.arcs.edges.len(), Weight::ZERO);
        section.cut_weights.push(value);
        section.cut_texts.extend_from_slice(written);
        section.cut_texts.push(b'\n');
    }

    fn scan_line(&mut self, line: &[u8], key: &mut Vec<u8>) -> Result<()> {
        let count = self.count;
        let place = |part: &[u8]| Place { line: count, ..Place::of_part(line, part) };
        let (first, rest) = split_field(line);
        if first.is_empty() || first.starts_with(b"#") {
            return Ok(());
        }
        if line.trim_ascii() == b"--" {
            self.ended.push(std::mem::take(&mut self.last));
            return Ok(());
        }
        let source = state(first).map_err(|error| error(place(first)))?;
        self.last.first_line.get_or_insert_with(|| {
            let fields = line.split(u8::is_ascii_whitespace).filter(|field| !field.is_empty());
            let numerals = fields.map(numeral).collect::<Option<_>>().unwrap_or_default();
            FirstLine { number: count, state: source, numerals }
        });
        let (second, rest) = split_field(rest);
        // foma and OpenFst write a space in a symbol as it is, even right after a tab.
        let starts_with_space = match rest.strip_suffix(b"\r").unwrap_or(rest) {
            b"\t " => numeral(second).is_some(),
            [b'\t', b' ', b'\t', _, ..] => true,
            [b'\t', b' ', after @ ..] => after.trim_ascii().contains(&b'\t'),
            _ => false,
        };
        let mut tail = if starts_with_space { &rest[1..] } else { rest.trim_ascii_start() };
        if tail.is_empty() {
            return self.scan_state_line(source, second).map_err(|error| error(place(second)));
        }
        let target = state(second).map_err(|error| error(place(second)))?;
        self.last.is_tabbed.get_or_insert_with(|| line[first.len()] == b'\t');
        // The fields before the tail are ASCII, so its column needs no scan.
        let place = Place { line: count, column: line.len() - tail.len() + 1 };
        if let Some((value, written)) = cut_weight(tail, key) {
            self.add_cut_weight(value, written);
            tail = key;
        }
        let tail = self.tails.intern(tail, place);
        self.last.arcs.push(source, ListedEdge { label: tail, target });
        Ok(())
    }

    /// A line for one state, with a weight that may be empty.
    fn scan_state_line(
        &mut self,
        state: StateId,
        written: &[u8],
    ) -> Result<(), impl FnOnce(Place) -> Error + use<>> {
        let (section, text) = (&mut self.last, String::from_utf8_lossy(written));
        let value = if text.is_empty() { Some(0.0) } else { weight::parse(&text) };
        let (problem, fix) = match (value, value.and_then(|value| Weight::new(value as f32))) {
            (Some(f64::INFINITY), _) => {
                section.rejecting.push(state);
                return Ok(());
            }
            (_, Some(value)) => {
                section.first_accepting.get_or_insert(FirstAccepting {
                    arcs_before: section.arcs.edges.len(),
                    has_six_decimals: weight::has_six_decimals(written),
                    ends_in_zero: written.ends_with(b"0"),
                });
                section.has_decimal_final |= written.contains(&b'.');
                section.accept(state, value);
                return Ok(());
            }
            (Some(_), None) => weight::out_of_range(&text),
            (None, None) => {
                (format!("expected a state number or a weight, found {}", quoted(&text)), SHAPE)
            }
        };
        Err(move |place| Error::at(place, problem, fix))
    }
}

#[inline(always)]
fn is_separator(byte: u8) -> bool {
    byte == b'\t' || byte == b' '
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
fn find_tail(text: &[u8], word: u64, known: &Tails) -> Option<(TailId, usize)> {
    match bytewise::through(word, b'\n') {
        Some((word, length)) => Some((known.find_word(word)?, length)),
        None => find_long(text, known),
    }
}

#[inline(never)]
fn find_long(text: &[u8], known: &Tails) -> Option<(TailId, usize)> {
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
