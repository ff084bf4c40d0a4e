//! The first pass over plain rows: their names and marks.

use super::notation::Marks;
use super::plain::BATCH;
use super::plain_cells::Cutter;
use crate::automaton::NameTable;
use crate::parallel;

/// Each row is a state, in their order.
pub(super) struct RowNames {
    pub names: NameTable,
    pub marks: Vec<Marks>,
    /// The number of each chunk's first state.
    pub firsts: Vec<usize>,
    /// Whether a name is a set, such as `{p,q}`.
    pub has_sets: bool,
}

/// The names of one chunk.
enum Found<'a> {
    /// The numbers of names like `q17`, which are interned far more quickly.
    Numbers(Vec<u32>),
    Texts(Vec<&'a str>),
}

impl RowNames {
    /// `None` if a row is not plain, or has the name of another.
    pub(super) fn of(chunks: &[&str], cutter: Cutter, byte_count: usize) -> Option<Self> {
        let mut all = Self {
            names: NameTable::new(byte_count),
            marks: Vec::new(),
            firsts: Vec::new(),
            has_sets: false,
        };
        // The first chunk shows what stands before the numbers.
        let (first, others) = chunks.split_at(1);
        for batch in [first].into_iter().chain(others.chunks(BATCH)) {
            let find = |chunk| {
                let number = |name| Some(all.names.number_of(name)? as u32);
                let numbers =
                    cutter.names(chunk, number).map(|(it, marks)| (Found::Numbers(it), marks));
                numbers.or_else(|| {
                    cutter.names(chunk, Some).map(|(it, marks)| (Found::Texts(it), marks))
                })
            };
            for found in parallel::map(batch.to_vec(), find) {
                let (found, marks) = found?;
                all.firsts.push(all.names.len());
                all.add(found);
                all.marks.extend(marks);
                (all.names.len() == all.marks.len()).then_some(())?;
            }
        }
        Some(all)
    }

    fn add(&mut self, found: Found<'_>) {
        match found {
            Found::Numbers(mut numbers) => self.names.intern_numbers(&mut numbers),
            Found::Texts(texts) => {
                for name in texts {
                    self.names.intern(name);
                    self.has_sets |= name.starts_with('{');
                }
            }
        }
    }
}
