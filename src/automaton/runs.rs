//! Groups runs of edges by their source, on all cores.
//!
//! Each thread looks through all the runs for those of its own states, so no two write to one row.

use std::ops::Range;

use super::{Lists, StateId};
use crate::parallel;

/// More threads would spend their time looking.
const MOST_THREADS: usize = 8;

/// Runs of edges in any order.
#[derive(Clone, Copy)]
pub(super) struct Runs<'a> {
    pub sources: &'a [StateId],
    /// Where each run starts, and where the last ends.
    pub starts: &'a [u32],
}

#[derive(Clone, Copy, Default)]
struct Run {
    /// Counted from the thread's first state.
    row: u32,
    start: u32,
    length: u32,
    /// Where it goes among the thread's edges, once that is known.
    place: u32,
}

impl Runs<'_> {
    /// A row for each state. Edges keep their order.
    pub(super) fn grouped<E: Copy + Default + Send + Sync>(
        self,
        edges: &[E],
        state_count: usize,
    ) -> Lists<E> {
        let shares =
            parallel::shares(state_count, edges.len().min(MOST_THREADS * parallel::WORTH_THREADS));
        let share_lengths = || shares.iter().map(Range::len);
        // Each entry is first a row's length, then where the row starts, and once it is filled, where it ends.
        let mut offsets = parallel::generate(state_count + 1, |_| 0_u32);
        let jobs = shares.iter().zip(parallel::cut(&mut offsets[1..], share_lengths()));
        let totals = parallel::map(jobs.collect(), |(states, lengths)| {
            self.for_batches(states, |runs| {
                runs.iter().for_each(|run| lengths[run.row as usize] += run.length)
            });
            lengths.iter_mut().fold(0, |start, length| start + std::mem::replace(length, start))
                as usize
        });

        let mut items = parallel::generate(edges.len(), |_| E::default());
        let bases = totals.iter().scan(0, |end, total| Some(std::mem::replace(end, *end + total)));
        let parts = parallel::cut(&mut items, totals.iter().copied()).into_iter().zip(bases);
        let jobs = shares.iter().zip(parallel::cut(&mut offsets[1..], share_lengths())).zip(parts);
        parallel::map(jobs.collect(), |((states, ends), (part, base))| {
            self.for_batches(states, |runs| {
                for run in runs.iter_mut() {
                    let end = &mut ends[run.row as usize];
                    (run.place, *end) = (*end, *end + run.length);
                }
                for &Run { place, start, length, .. } in &*runs {
                    let (to, from, length) =
                        (&mut part[place as usize..], &edges[start as usize..], length as usize);
                    // A call to copy would take longer than a short run does.
                    match length {
                        ..=2 => (to[0], to[length - 1]) = (from[0], from[length - 1]),
                        _ => to[..length].copy_from_slice(&from[..length]),
                    }
                }
            });
            ends.iter_mut().for_each(|end| *end += base as u32);
        });
        Lists::from_parts(offsets, items)
    }

    /// Visits the runs of these states in batches, within which cache misses can overlap.
    #[inline]
    fn for_batches(self, states: &Range<usize>, mut visit: impl FnMut(&mut [Run])) {
        let (mut found, mut count) = ([Run::default(); 256], 0);
        for (source, ends) in self.sources.iter().zip(self.starts.windows(2)) {
            let row = source.index().wrapping_sub(states.start);
            found[count] =
                Run { row: row as u32, start: ends[0], length: ends[1] - ends[0], place: 0 };
            count += usize::from(row < states.len());
            if count == found.len() {
                visit(&mut found[..std::mem::take(&mut count)]);
            }
        }
        visit(&mut found[..count]);
    }
}
