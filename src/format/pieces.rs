//! Goes through a stream of lines in pieces, on several cores, without keeping it.
//!
//! Each thread reads a piece, scans it while it is in its cache, and then waits its turn to add what
//! it found to the whole. So reading, scanning and joining all overlap.

use std::io::{ErrorKind, Read};
use std::sync::Mutex;
use std::sync::mpsc::{Receiver, Sender, channel};

use crate::error::Result;
use crate::limits::{Limit, Limits};

/// A piece and what is found in it fit the cache, and outweigh the cost of taking turns.
pub(super) const PIECE_BYTES: usize = 1 << 18;

/// How many line feeds follow a piece, so that words can be loaded anywhere in it.
pub(super) const PADDING: usize = 40;

/// Reading and joining take turns, so more threads would only wait.
const MOST_THREADS: usize = 6;

/// Whole lines, of which only the input's last may lack its line feed.
#[derive(Default)]
pub(super) struct Piece {
    buffer: Vec<u8>,
    length: usize,
}

impl Piece {
    pub(super) fn text(&self) -> &[u8] {
        &self.buffer[..self.length]
    }

    /// The text and its [`PADDING`].
    pub(super) fn padded(&self) -> &[u8] {
        &self.buffer[..self.length + PADDING]
    }
}

/// Calls `scan` and then `join` on each piece, with a scanner that belongs to the thread. Pieces are
/// joined one at a time and in order, up to the first error. Neither may start parallel work.
pub(super) fn scan_and_join<Scanner: Default>(
    input: &mut (dyn Read + Send),
    piece_bytes: usize,
    limits: &Limits,
    scan: impl Fn(&mut Scanner, &Piece) + Sync,
    join: impl FnMut(&mut Scanner, &Piece) -> Result<()> + Send,
) -> Result<()> {
    const POISONED: &str = "no other thread has panicked";
    let mut feed =
        Feed { input, piece_bytes, limits, carried: Vec::new(), is_done: false, last: None };
    let first = feed.next(Piece::default());
    let is_large = !feed.is_done;
    let (feed, joiner) = (Mutex::new(feed), Mutex::new((join, Ok(()))));
    let next = |piece| feed.lock().expect(POISONED).next(piece);
    let work = |mut job: Option<Job>| {
        let mut scanner = Scanner::default();
        while let Some(Job { piece, read, earlier, turn }) = job {
            if read.is_ok() {
                scan(&mut scanner, &piece);
            }
            earlier.iter().for_each(|earlier| _ = earlier.recv());
            {
                let (join, outcome) = &mut *joiner.lock().expect(POISONED);
                if outcome.is_ok() {
                    *outcome = read.and_then(|()| join(&mut scanner, &piece));
                }
                if outcome.is_err() {
                    return;
                }
            }
            drop(turn);
            job = next(piece);
        }
    };
    if is_large {
        rayon::in_place_scope(|scope| {
            for _ in 1..rayon::current_num_threads().min(MOST_THREADS) {
                scope.spawn(|_| work(next(Piece::default())));
            }
            work(first);
        });
    } else {
        work(first);
    }
    joiner.into_inner().expect(POISONED).1
}

struct Job {
    piece: Piece,
    read: Result<()>,
    /// Nothing is ever sent: it closes once the piece before this one has had its turn.
    earlier: Option<Receiver<()>>,
    turn: Sender<()>,
}

struct Feed<'a> {
    input: &'a mut (dyn Read + Send),
    piece_bytes: usize,
    limits: &'a Limits,
    /// The start of a line that the last piece cut off.
    carried: Vec<u8>,
    is_done: bool,
    /// What the next job is to wait for.
    last: Option<Receiver<()>>,
}

impl Feed<'_> {
    /// The next job, in the memory of an old piece.
    fn next(&mut self, mut piece: Piece) -> Option<Job> {
        if self.is_done {
            return None;
        }
        let read = self.fill(&mut piece);
        self.is_done |= read.is_err();
        let (turn, later) = channel();
        Some(Job { piece, read, earlier: self.last.replace(later), turn })
    }

    fn fill(&mut self, Piece { buffer, length }: &mut Piece) -> Result<()> {
        *length = self.carried.len();
        grow(buffer, *length + self.piece_bytes + PADDING);
        buffer[..*length].copy_from_slice(&self.carried);
        self.carried.clear();
        loop {
            self.limits.check(Limit::Memory, *length, "one line of the input")?;
            let (start, full) = (*length, *length + self.piece_bytes);
            grow(buffer, full + PADDING);
            while *length < full && !self.is_done {
                match self.input.read(&mut buffer[*length..full]) {
                    Ok(0) => self.is_done = true,
                    Ok(count) => *length += count,
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    Err(error) => return Err(error.into()),
                }
            }
            if self.is_done {
                break;
            }
            if let Some(at) = memchr::memrchr(b'\n', &buffer[start..full]) {
                *length = start + at + 1;
                self.carried.extend_from_slice(&buffer[*length..full]);
                break;
            }
        }
        buffer[*length..][..PADDING].fill(b'\n');
        Ok(())
    }
}

fn grow(buffer: &mut Vec<u8>, length: usize) {
    if buffer.is_empty() {
        // Fresh zeros cost nothing until they are touched, which a small input leaves most of them.
        *buffer = vec![0; length + length / 16];
    } else if buffer.len() < length {
        buffer.resize(length, 0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Error;

    #[test]
    fn pieces_are_whole_lines_in_order() {
        let lines = (0..2000).map(|line| "x".repeat(line * 7 % 40) + "\n");
        let text = lines.collect::<String>() + "no line feed";
        for piece_bytes in [1, 7, 100, 1 << 20] {
            let mut joined = Vec::new();
            let copy = |copy: &mut Vec<u8>, piece: &Piece| *copy = piece.text().to_vec();
            let join = |copy: &mut Vec<u8>, _: &Piece| {
                assert!(joined.last().is_none_or(|&last| last == b'\n'));
                joined.append(copy);
                Ok(())
            };
            scan_and_join(&mut text.as_bytes(), piece_bytes, &Limits::default(), copy, join)
                .unwrap();
            assert_eq!(joined, text.as_bytes());
        }
    }

    #[test]
    fn nothing_is_joined_after_an_error() {
        let (text, mut count) = ("a\n".repeat(1000), 0);
        let join = |(): &mut (), _: &Piece| {
            count += 1;
            if count == 100 { Err(Error::input("bad", "mend it")) } else { Ok(()) }
        };
        let outcome = scan_and_join(&mut text.as_bytes(), 2, &Limits::default(), |_, _| {}, join);
        assert!(outcome.is_err() && count == 100);
    }
}
