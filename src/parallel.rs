//! Work on all cores. Small jobs stay on the calling thread, so that small inputs start no threads.

use std::ops::Range;

use rayon::prelude::*;

/// Below this many simple steps, waking threads costs more than it saves.
pub(crate) const WORTH_THREADS: usize = 1 << 16;

/// Consecutive ranges that cover `0..count`, sized for a job of `steps` simple steps in all.
pub(crate) fn pieces(count: usize, steps: usize) -> Vec<Range<usize>> {
    let length = piece_length(count, steps);
    (0..count).step_by(length).map(|start| start..count.min(start + length)).collect()
}

fn piece_length(count: usize, steps: usize) -> usize {
    count.div_ceil((steps / WORTH_THREADS).max(1)).max(1)
}

/// The result of `work` on each item, in order.
pub(crate) fn map<T: Send, R: Send>(items: Vec<T>, work: impl Fn(T) -> R + Sync + Send) -> Vec<R> {
    if items.len() <= 1 {
        items.into_iter().map(work).collect()
    } else {
        items.into_par_iter().map(work).collect()
    }
}

/// Calls `work` on each piece of `items` with the index at which the piece starts.
pub(crate) fn update<T: Send>(
    items: &mut [T],
    steps: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    let length = piece_length(items.len(), steps);
    map(items.chunks_mut(length).enumerate().collect(), |(index, piece)| {
        work(index * length, piece)
    });
}

/// The value of each index below `count`. Filling fresh memory is slow, so all cores share it.
pub(crate) fn generate<T: Send>(count: usize, value: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
    if count < 2 * WORTH_THREADS {
        (0..count).map(value).collect()
    } else {
        (0..count).into_par_iter().with_min_len(WORTH_THREADS).map(value).collect()
    }
}

/// Whether every piece passes `test`. It stops soon after one fails.
pub(crate) fn all(pieces: &[Range<usize>], test: impl Fn(Range<usize>) -> bool + Sync) -> bool {
    if pieces.len() <= 1 {
        pieces.iter().cloned().all(test)
    } else {
        pieces.par_iter().cloned().all(&test)
    }
}

/// Like [`pieces`], but with one for each thread, for jobs in which every piece costs extra.
pub(crate) fn shares(count: usize, steps: usize) -> Vec<Range<usize>> {
    let is_large = steps >= 2 * WORTH_THREADS;
    pieces(
        count,
        if is_large { steps.min(rayon::current_num_threads() * WORTH_THREADS) } else { 0 },
    )
}

/// Cuts `items` into consecutive parts of the given lengths.
pub(crate) fn cut<T>(mut items: &mut [T], lengths: impl Iterator<Item = usize>) -> Vec<&mut [T]> {
    lengths
        .map(|length| items.split_off_mut(..length).expect("the lengths fit the items"))
        .collect()
}

/// Runs `here` on this thread, and if the job is large, `elsewhere` on a worker meanwhile.
pub(crate) fn beside<R>(
    is_large: bool,
    elsewhere: impl FnOnce() + Send,
    here: impl FnOnce() -> R,
) -> R {
    if !is_large {
        elsewhere();
        return here();
    }
    rayon::in_place_scope(|scope| {
        scope.spawn(|_| elsewhere());
        here()
    })
}

/// Calls `change` on each item.
pub(crate) fn change_each<T: Send>(items: &mut [T], change: impl Fn(&mut T) + Sync) {
    update(items, items.len(), |_, items| items.iter_mut().for_each(&change));
}
