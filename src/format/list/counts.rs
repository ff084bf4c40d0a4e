//! Numbers that count the states, the symbols or the transitions.

use super::alphabet;
use super::cost::{self, Cost};
use super::gap::Gap;
use super::header::{Header, List};
use super::piece::{Piece, Role};
use crate::format::vocabulary::{Mark, Part};

impl Header<'_, '_> {
    /// The list as the size of each part, if it is one number.
    pub(super) fn as_counts(&self, list: &List) -> Vec<Piece> {
        const PARTS: [Part; 5] =
            [Part::States, Part::Alphabet, Part::Transitions, Part::Accepting, Part::Start];
        let is_set = self.statement(list.piece.at).names[list.first].gap.has(Gap::OPEN_SET);
        let number = match list.piece.words[..] {
            [only] if !is_set => self.document.words.number(only),
            _ => None,
        };
        let count = |part| {
            let (size, cost) = (number?, cost::COUNT + self.cost_of_count(part, number?)?);
            Some(Piece { size, ..list.taken_for(Role::Count(part), cost, 0.0) })
        };
        PARTS.into_iter().filter_map(count).collect()
    }

    /// The cost of a part having this many members, given the transitions.
    fn cost_of_count(&self, part: Part, count: usize) -> Option<Cost> {
        let (document, body) = (self.document, self.body);
        // Some states and symbols may be on no transition.
        let beside = |used: usize| match count.checked_sub(used) {
            Some(0) => 0.0,
            Some(unused) => cost::NEAR_COUNT + (unused as f64).log2().min(5.0),
            None => cost::MISCOUNT,
        };
        let of_given = |mark| (self.given.all(mark).len() == count).then_some(0.0);
        match part {
            Part::States => {
                let highest = self.last_state().and_then(|last| document.words.number(last));
                Some(beside(body.state_count).min(match highest {
                    Some(highest) if highest.checked_add(1) == Some(count) => 1.0,
                    Some(highest) if highest == count => cost::NEAR_COUNT,
                    _ => Cost::INFINITY,
                }))
            }
            Part::Alphabet if body.symbols.len().checked_sub(1) == Some(count) => {
                let has_epsilon =
                    body.symbols.iter().any(|&it| alphabet::may_be_epsilon(document, it));
                Some(if has_epsilon { 0.5 } else { cost::MISCOUNT })
            }
            Part::Alphabet => Some(beside(body.symbols.len())),
            Part::Transitions if count == body.transition_count => Some(0.0),
            Part::Transitions if count == body.lines.len() => Some(1.0),
            Part::Transitions if count.abs_diff(body.transition_count) <= count / 4 => {
                Some(cost::MISCOUNT)
            }
            Part::Transitions => Some(cost::MISCOUNT + 2.0),
            Part::Start if self.given.has_start() => of_given(Mark::Start),
            Part::Start if count == 1 => Some(0.0),
            Part::Start => (2..=body.state_count).contains(&count).then(|| cost::of_number(count)),
            _ if self.given.has_accepting() => of_given(Mark::Accepting),
            _ => Some(cost::of_number(count)),
        }
    }
}
