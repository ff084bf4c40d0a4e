//! The quick way through a large file with a transition a line, which ba, Mata, Timbuk and lists share.
//!
//! A *stretch* is a series of lines that differ only in a symbol and in the numbers of two states.
//! Stretches become numbers as the input streams in, on all cores. The format's own reader gets the
//! text that is left, in which each stretch still has its first line. Where it reads that line as a
//! transition, it takes the whole stretch. If it does not, or finds any fault, the stretches are
//! written out again and it reads the whole text. So they change neither a result nor an error.

mod shape;
mod skim;
#[cfg(test)]
mod tests;

pub(super) use shape::Syntax;

use super::decode::{self, Source};
use super::pieces::PIECE_BYTES;
use super::{Draft, ReadOptions};
use crate::automaton::{Builder, LabelId, NameTable, StateId, Strings};
use crate::error::{Error, Result};
use crate::parallel;
use shape::Split;
use skim::{Skimmed, Stretch};

/// A format's reader. It asks [`Stretches::starts_with`] at each transition, and [`Stretches::finish`] last.
pub(super) type Read = for<'a> fn(&'a str, &mut Stretches<'a>, &'a ReadOptions) -> Result<Draft>;

/// This many names are interned together.
const BATCH: usize = 1 << 10;

/// An input of fewer bytes is read as a whole.
const SHORT: usize = 1 << 14;

pub(super) fn read(
    source: Source<'_>,
    options: &ReadOptions,
    syntax: Syntax,
    read: Read,
) -> Result<Vec<Draft>> {
    let (text, note) = if source.head().len() < SHORT && options.chunk_bytes.is_none() {
        source.into_text()?
    } else {
        let piece_bytes = options.chunk_bytes_or(PIECE_BYTES);
        let mut skimmed =
            Skimmed::read(&mut source.into_stream(), syntax, piece_bytes, &options.limits)?;
        match read_skimmed(&mut skimmed, options, syntax, read) {
            Some(draft) => return options.pick(vec![draft]),
            None => decode::to_text(skimmed.into_whole())?,
        }
    };
    let mut draft = read_whole(&text, options, read)?;
    draft.notes.extend(note);
    options.pick(vec![draft])
}

/// For a format that has another reader to fall back on.
pub(super) fn try_text(
    text: &str,
    options: &ReadOptions,
    syntax: Syntax,
    read: Read,
) -> Option<Draft> {
    (text.len() >= SHORT || options.chunk_bytes.is_some()).then_some(())?;
    // A last line without a line feed would not join its stretch.
    let mut input = std::io::Read::chain(text.as_bytes(), &b"\n"[..]);
    let piece_bytes = options.chunk_bytes_or(PIECE_BYTES);
    let mut skimmed = Skimmed::read(&mut input, syntax, piece_bytes, &options.limits).ok()?;
    read_skimmed(&mut skimmed, options, syntax, read)
}

fn read_skimmed(
    skimmed: &mut Skimmed,
    options: &ReadOptions,
    syntax: Syntax,
    read: Read,
) -> Option<Draft> {
    let Skimmed { text, stretches: all, symbols, byte_count } = skimmed;
    let text = str::from_utf8(text).ok().filter(|_| !all.is_empty())?;
    let symbols = symbols.strings();
    let labels = vec![None; symbols.len()];
    let mut stretches = Stretches {
        text,
        signs: syntax.signs,
        all,
        symbols,
        byte_count: *byte_count,
        taken: 0,
        labels,
        labelled: 0,
    };
    read(text, &mut stretches, options).ok()
}

fn read_whole(text: &str, options: &ReadOptions, read: Read) -> Result<Draft> {
    let (symbols, labels) = (&Strings::default(), Vec::new());
    let mut none = Stretches {
        text,
        signs: &[],
        all: &mut [],
        symbols,
        byte_count: text.len(),
        taken: 0,
        labels,
        labelled: 0,
    };
    read(text, &mut none, options)
}

/// The stretches that were taken out of a text.
pub(super) struct Stretches<'a> {
    text: &'a str,
    signs: &'static [u8],
    all: &'a mut [Stretch],
    symbols: &'a Strings,
    byte_count: usize,
    taken: usize,
    /// The label of each symbol, once the reader has given it.
    labels: Vec<Option<LabelId>>,
    labelled: usize,
}

impl<'a> Stretches<'a> {
    /// A table for the names of the whole input. Reading starts anew with it.
    pub(super) fn begin(&mut self) -> NameTable {
        (self.taken, self.labelled) = (0, 0);
        self.labels.fill(None);
        NameTable::new(self.byte_count)
    }

    /// Whether these parts of the text are the three words of the next stretch's first line.
    #[inline]
    pub(super) fn starts_with(&self, source: &str, symbol: &str, target: &str) -> bool {
        let Some(Stretch { shape, start, .. }) = self.all.get(self.taken) else { return false };
        let line = &self.text.as_bytes()[*start..];
        if symbol.as_ptr() < line.as_ptr() {
            return false;
        }
        let [from, to] = shape::state_columns(shape.symbol_column);
        shape::split(line, self.signs).is_some_and(|Split { words, .. }| {
            let parts = [(from, source), (shape.symbol_column, symbol), (to, target)];
            parts.into_iter().all(|(column, part)| std::ptr::eq(words[column], part.as_bytes()))
        })
    }

    /// Names only the sources of the next stretch, for a format in which those come first.
    pub(super) fn name_sources(&self, names: &mut NameTable) -> Result<()> {
        let Stretch { shape, edges, greatest_number, .. } = &self.all[self.taken];
        if !names.expect_numbers(&shape.prefix, *greatest_number) {
            return Err(misfit());
        }
        for sources in edges.sources.chunks(BATCH) {
            names.intern_numbers(&mut sources.iter().map(|it| it.index() as u32).collect());
        }
        Ok(())
    }

    /// The symbols of all stretches, and perhaps of some other lines.
    pub(super) fn symbols(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.symbols.iter()
    }

    /// Gives the symbols of the next stretch their labels.
    pub(super) fn label_symbols(
        &mut self,
        mut label: impl FnMut(&'a str) -> Result<LabelId>,
    ) -> Result<()> {
        for edge in &self.all[self.taken].edges.edges {
            if self.labelled == self.labels.len() {
                break;
            }
            if let slot @ None = &mut self.labels[edge.label.index()] {
                *slot = Some(label(&self.symbols[edge.label.index()])?);
                self.labelled += 1;
            }
        }
        Ok(())
    }

    /// Names the states of the next stretch, whose symbols have their labels, and passes on.
    pub(super) fn take(&mut self, names: &mut NameTable, may_add_states: bool) -> Result<()> {
        let Stretch { shape, edges, greatest_number, .. } = &self.all[self.taken];
        let state_count = names.len();
        if !names.expect_numbers(&shape.prefix, *greatest_number) {
            return Err(misfit());
        }
        let (mut runs, mut numbers) = (edges.runs(), Vec::new());
        while !names.has_all_numbers() {
            while numbers.len() < BATCH
                && let Some((source, edges)) = runs.next()
            {
                numbers.push(source.index() as u32);
                numbers.extend(edges.iter().map(|edge| edge.target.index() as u32));
            }
            if numbers.is_empty() {
                break;
            }
            names.intern_numbers(&mut numbers);
        }
        self.taken += 1;
        if may_add_states || names.len() == state_count { Ok(()) } else { Err(misfit()) }
    }

    /// Hands the transitions of all stretches over. Nothing may fail after this.
    pub(super) fn finish(&mut self, names: &NameTable, builder: &mut Builder) -> Result<()> {
        if self.taken < self.all.len() {
            return Err(misfit());
        }
        let state = |number: &mut StateId| *number = names.state_of(number.index());
        for stretch in self.all.iter_mut() {
            let mut edges =
                std::mem::take(&mut stretch.edges).map_labels(|it| LabelId::new(it.index()));
            parallel::change_each(&mut edges.sources, state);
            parallel::change_each(&mut edges.edges, |edge| {
                edge.label = self.labels[edge.label.index()].expect("the stretch was labelled");
                state(&mut edge.target);
            });
            builder.add_edges(edges);
        }
        Ok(())
    }
}

/// Nobody sees it, since any error makes the whole text be read.
pub(super) fn misfit() -> Error {
    Error::input("a stretch of lines needs more care", "read the whole text")
}
