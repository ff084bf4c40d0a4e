//! Fooling sets (Birget, 1992): ones of which no two lie in a common grid. Each needs a state of its
//! own, so any such set is a lower bound. A largest is hard to find; a local search finds a large one.

use super::WORK;
use super::matrix::{Cell, Matrix, Side};
use crate::limits::Limits;

const PASSES: usize = 64;
const MOST_CANDIDATES: usize = 1 << 20;

/// It stops early at `enough` cells, and when the time is up.
pub(super) fn large_set(matrix: &Matrix, enough: usize, limits: &Limits) -> Vec<Cell> {
    let [rows, columns] = [Side::Rows, Side::Columns]
        .map(|side| matrix.lines(side).iter().map(|line| line.count_ones(..)).collect::<Vec<_>>());
    let mut cells: Vec<_> = matrix.essential_cells().take(MOST_CANDIDATES).collect();
    // Cells in sparse lines rule out the fewest others.
    cells.sort_by_key(|&[row, column]| rows[row] * columns[column]);
    let mut set: Vec<Cell> = Vec::new();
    for pass in 0..PASSES {
        for &cell in &cells {
            if set.len() == enough || limits.check_time(WORK).is_err() {
                return set;
            }
            let mut rivals = (0..set.len()).filter(|&at| matrix.can_share(set[at], cell));
            match (rivals.next(), rivals.next()) {
                (None, _) => set.push(cell),
                // An even trade may make room for another cell.
                (Some(rival), None) if pass > 0 => set[rival] = cell,
                _ => {}
            }
        }
        // Another order each time, or the trades would run in a circle.
        cells =
            cells.iter().skip(1).step_by(2).chain(cells.iter().step_by(2).rev()).copied().collect();
    }
    set
}
