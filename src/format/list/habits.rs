//! How people arrange a header: in which order its parts come, and which of them have counts.

use super::body::Body;
use super::cost::{Cost, when};
use super::piece::{Piece, Role};
use crate::format::vocabulary::Part;

/// The pieces of a header so far, in their order.
#[derive(Clone, Copy)]
pub(super) struct Arrangement<'p> {
    pub pieces: &'p [&'p Piece],
    pub body: &'p Body,
}

impl<'p> Arrangement<'p> {
    fn find(self, role: Role) -> Option<&'p Piece> {
        self.pieces.iter().copied().find(|piece| piece.role == role)
    }

    fn has(self, role: Role) -> bool {
        self.find(role).is_some()
    }

    fn list(self, part: Part) -> Option<&'p Piece> {
        self.pieces.iter().copied().find(|piece| piece.role.part() == Some(part))
    }

    /// Whether the start or the accepting states have come, which usually end a header.
    fn is_late(self) -> bool {
        self.has(Role::Start) || self.has(Role::Accepting)
    }

    fn is_after_body(self, piece: &Piece) -> bool {
        piece.lines.start >= self.body.lines.end
    }

    /// The cost of this piece coming next, or `None` if it cannot.
    pub(super) fn cost_of_next(self, piece: &Piece) -> Option<Cost> {
        match piece.role {
            Role::Repetition
                if self.pieces.iter().filter(|it| it.role == piece.role).count() > 1 =>
            {
                None
            }
            // Lines that mark states by themselves may interrupt the flags.
            Role::Flags
                if self.has(Role::Flags) && piece.marked.iter().all(|it| !it.marks.any()) =>
            {
                Some(0.0)
            }
            Role::Skipped | Role::Repetition | Role::Trials => (piece.at.name == 0).then_some(0.0),
            role if self.has(role) => None,
            Role::Count(part) => self.cost_of_count(piece, part),
            role => match role.part() {
                Some(part) => self.cost_of_list(piece, part),
                None => (piece.at.name == 0).then_some(0.0),
            },
        }
    }

    fn cost_of_count(self, count: &Piece, part: Part) -> Option<Cost> {
        // A count comes before what it counts. Only flags may follow a list of the same states.
        if self.list(part).is_some_and(|list| list.role != Role::Flags) {
            return None;
        }
        let after_body = when(self.is_after_body(count), 5.0);
        let has_lists = self.pieces.iter().any(|piece| piece.role.part().is_some());
        let is_above_body = count.lines.end == self.body.lines.start && count.next.name == 0;
        Some(match part {
            Part::States => when(self.is_late(), 4.0) + after_body,
            Part::Alphabet => 0.5 + when(self.is_late(), 4.0) + after_body,
            Part::Transitions => 0.5 + when(has_lists && !is_above_body, 4.0) + after_body,
            Part::Start => {
                let counts = self.pieces.iter().filter(|it| matches!(it.role, Role::Count(_)));
                2.0 + when(counts.count() < 2, 4.0) + when(self.is_late(), 3.0)
            }
            _ => self.cost_of_counting_accepting(count),
        })
    }

    /// Who counts the accepting states counts the other lists too.
    fn cost_of_counting_accepting(self, count: &Piece) -> Cost {
        let parts = [Part::States, Part::Alphabet, Part::Start, Part::Transitions];
        let counts = parts.iter().filter(|&&part| self.has(Role::Count(part))).count();
        let listed = || {
            let is_long = |&part: &Part| self.list(part).is_some_and(|list| list.words.len() > 1);
            parts[..2].iter().copied().filter(is_long)
        };
        let has_only_uncounted =
            listed().count() > 0 && !listed().any(|part| self.has(Role::Count(part)));
        let cost = match counts {
            0 => 6.0,
            1 if has_only_uncounted => 4.5,
            1 => 3.0,
            _ => when(has_only_uncounted, 2.0),
        };
        // A count in a line of its own is commoner, though not as the first line.
        if count.next.name > 0 || self.pieces.is_empty() { cost } else { cost / 2.0 }
    }

    fn cost_of_list(self, list: &Piece, part: Part) -> Option<Cost> {
        let previous = self.pieces.last().map(|piece| piece.role);
        let follows_count = previous == Some(Role::Count(part));
        let of_sharing = match (list.at.name > 0 || list.next.name > 0, list.role) {
            (false, _) => 0.0,
            (true, _) if follows_count && list.at.name > 0 => 0.0,
            // It would stand between a count and what that counts.
            (true, Role::Start)
                if list.at.name == 0 && previous == Some(Role::Count(Part::Accepting)) =>
            {
                6.0
            }
            (true, Role::Start) if list.size == 1 => 2.0,
            (true, Role::Accepting) if previous == Some(Role::Start) && list.size == 1 => 4.0,
            (true, _) => return None,
        };
        let is_marked = matches!(part, Part::Start | Part::Accepting);
        let count = self.find(Role::Count(part));
        let of_size = match count {
            None if part == Part::Accepting => list.cost_of_size + self.cost_of_not_counting(),
            None => list.cost_of_size,
            // A parser that reads lines until the transitions end needs no count after them.
            Some(count) if count.size == list.size && follows_count => {
                let is_first = !self.pieces.iter().any(
                    |it| matches!(it.role, Role::Count(of) if ![part, Part::States].contains(&of)),
                );
                when(is_first && list.at.name > 0 && self.is_after_body(list), 3.0)
            }
            // A count that is apart from its list stands among the other counts, at the top.
            Some(count) if count.size == list.size => {
                let mut before = self.pieces.iter().take_while(|it| it.at < count.at);
                let is_at_top = before.all(|it| it.role.part().is_none());
                let is_alone = is_marked && !self.has(Role::Count(Part::States));
                1.5 + when(!is_at_top || is_alone, 3.5)
                    + when(list.lines.len() > 1 && list.role != Role::Flags, 3.0)
            }
            Some(_) if is_marked => return None,
            // Flags may be given only to the states that need them.
            Some(_) if list.role == Role::Flags => 1.0,
            Some(_) => list.cost_of_size + 4.0,
        };
        let of_place = match part {
            _ if list.is_headed => 0.0,
            Part::Start => match self.find(Role::Accepting).filter(|it| !it.is_headed) {
                // Of two lines with one state each, the order decides where no other clue does.
                Some(accepting)
                    if accepting.size == 1 && !self.has(Role::Count(Part::Accepting)) =>
                {
                    7.5
                }
                Some(_) => 3.0,
                None => 0.0,
            },
            Part::Accepting => {
                let is_apart = |start| self.is_after_body(start) != self.is_after_body(list);
                when(self.find(Role::Start).is_some_and(is_apart), 2.0)
            }
            _ => {
                0.5 + when(self.is_late() && count.is_none(), 2.0)
                    + when(self.is_after_body(list), 4.0)
            }
        };
        Some(of_sharing + of_size + of_place)
    }

    /// Who counts the other lists counts the accepting states too.
    fn cost_of_not_counting(self) -> Cost {
        let is_counted = |part| self.has(Role::Count(part));
        let has_counted_list = [Part::States, Part::Alphabet, Part::Start]
            .into_iter()
            .any(|part| is_counted(part) && self.list(part).is_some());
        let has_count_in_front =
            self.pieces.iter().any(|it| it.role.part().is_some() && it.at.name > 0);
        if has_counted_list {
            4.0 + when(has_count_in_front, 3.0)
        } else if is_counted(Part::States) && is_counted(Part::Alphabet) {
            5.0
        } else {
            when(is_counted(Part::Transitions), 2.5)
        }
    }

    /// Whether each count that no transition bears out has its list. Start states may go without,
    /// if there is one: it is the first state.
    pub(super) fn is_complete(self, has_accepting: bool) -> bool {
        let has_accepting = has_accepting || self.has(Role::Accepting) || self.has(Role::Flags);
        let lacks = |part, count: usize| {
            self.find(Role::Count(part)).is_some_and(|piece| piece.size > count)
        };
        (has_accepting || !lacks(Part::Accepting, 0))
            && (self.has(Role::Start) || !lacks(Part::Start, 1))
    }
}
