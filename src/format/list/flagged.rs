//! Lines of the header that give states with their flags: `q1 true`, `q0, S`, or `0 0 1`.

use foldhash::HashSet;

use super::cost::{self, Cost, each, when};
use super::document::{Name, Statement};
use super::flags::{is_flag, marks, truths};
use super::gap::Gap;
use super::header::{Header, List, hint};
use super::line::Marks;
use super::piece::{Piece, Position, Role};
use super::words::{Family, WordId};
use crate::format::vocabulary::{self, Mark, Part};

/// The ways to read the flags of some states, each with its cost.
fn readings(rows: &[Vec<&str>]) -> Vec<(Vec<Marks>, Cost)> {
    let has_width = |width| rows.iter().all(|row| row.len() == width);
    let column = |at: usize| {
        let cells: Vec<&str> = rows.iter().map(|row| row[at]).collect();
        // All states may accept.
        let has_only_yes = cells.len() > 1 && cells.iter().all(|&it| it == "1");
        if has_only_yes {
            return Some(vec![true; cells.len()]);
        }
        truths(&cells)
    };
    let of_bits = each(1.0, rows.len());
    if let Some(accepting) = has_width(1).then(|| column(0)).flatten() {
        let marks = accepting.into_iter().map(|accepting| Marks { start: false, accepting });
        return vec![(marks.collect(), of_bits)];
    }
    if let Some((left, right)) = has_width(2).then(|| column(0).zip(column(1))).flatten() {
        let orders = [(&left, &right, 0.0), (&right, &left, 1.0)];
        let reading = |(starts, accepting, cost): (&Vec<bool>, &Vec<bool>, Cost)| {
            let marks = starts.iter().zip(accepting);
            let marks = marks.map(|(&start, &accepting)| Marks { start, accepting }).collect();
            let is_usual = starts[0] && !starts[1..].contains(&true);
            (marks, of_bits + cost + when(!is_usual, cost::SEVERAL_STARTS))
        };
        return orders.map(reading).into();
    }
    let of_row = |row: &Vec<&str>| {
        row.iter().try_fold(Marks::default(), |all, flag| Some(all.union(marks(flag)?)))
    };
    let all: Option<Vec<Marks>> = rows.iter().map(of_row).collect();
    all.map(|marks| (marks, 0.0)).into_iter().collect()
}

impl<'a> Header<'_, 'a> {
    /// The ways to read the lines from here on as states with flags, one to a line.
    pub(super) fn flags(&self, at: Position) -> Vec<Piece> {
        let first = self.statement(at);
        let mut seen = HashSet::default();
        let (states, rows): (Vec<Name>, Vec<Vec<&str>>) = self
            .adjacent(at)
            .take_while(|line| line.section == first.section)
            .map_while(|line| self.flagged(line).filter(|(state, _)| seen.insert(state.word)))
            .unzip();
        let alike = rows.iter().take_while(|row| row.len() == rows[0].len()).count();
        let mut lengths = vec![rows.len(), alike];
        lengths.dedup();
        let mut pieces = Vec::new();
        for length in lengths.into_iter().filter(|&length| length > 0) {
            let has_numbers = rows[..length].iter().flatten().any(|it| matches!(*it, "0" | "1"));
            let used = states[..length].iter().filter(|it| self.body.is_state(it.word)).count();
            // Numbers are flags only if every state has them.
            if has_numbers && used < self.body.state_count {
                continue;
            }
            for (marks, cost) in readings(&rows[..length]) {
                // States without any mark belong with those that other lines mark.
                let is_bare = !marks.iter().any(|marks| marks.any());
                if is_bare && !self.document.states.iter().any(|state| state.marks.any()) {
                    continue;
                }
                let marked = |(state, marks): (&Name, Marks)| Name {
                    marks: state.marks.union(marks),
                    ..*state
                };
                let (start, unused) = (self.lines[at.line], (length - used).min(4));
                let cost = if is_bare { cost::COUNT } else { cost::FLAGS }
                    + cost
                    + each(cost::UNUSED, unused);
                pieces.push(Piece {
                    words: states[..length].iter().map(|state| state.word).collect(),
                    marked: states.iter().zip(marks).map(marked).collect(),
                    size: length,
                    ..Piece::of_lines(Role::Flags, at, start..start + length, cost)
                });
            }
        }
        pieces
    }

    /// The state of a line such as `q1 true` or `state q0 S F`, and its flags.
    fn flagged(&self, line: &Statement<'a>) -> Option<(Name, Vec<&'a str>)> {
        let words = &self.document.words;
        let [first, rest @ ..] = &line.names[..] else { return None };
        let has_keyword =
            !self.is_used(first.word) && vocabulary::is_about_states(words.text(first.word));
        let (state, flags) = if has_keyword { rest.split_first()? } else { (first, rest) };
        let is_headed = hint(line).contains(&Part::States);
        let is_flag = |name: &Name| {
            let may_be_state = self.body.is_state(name.word)
                && words.family(name.word) != Family::Numeral
                && !is_headed;
            !may_be_state && is_flag(words.text(name.word))
        };
        let is_state = self.body.is_state(state.word)
            || is_headed
            || (!flags.is_empty() && self.could_be_state(state.word));
        (is_state && flags.len() <= 2 && flags.iter().all(is_flag) && !line.is_drawn())
            .then(|| (*state, flags.iter().map(|name| words.text(name.word)).collect()))
    }

    /// The accepting states of a line with a flag for each state in turn, as `0 0 1` or `001`.
    pub(super) fn as_bits(&self, list: &List) -> Option<Piece> {
        let (body, words) = (self.body, &self.document.words);
        let cells: Vec<&str> = match list.piece.words[..] {
            [only] if words.family(only) == Family::Numeral => {
                words.text(only).split_inclusive(|_| true).collect()
            }
            ref all if all.len() == body.state_count => {
                all.iter().map(|&word| words.text(word)).collect()
            }
            _ => return None,
        };
        // Two flags look like two states, and words have no order.
        if cells.len() != body.state_count
            || cells.len() < 3
            || body.has_states_like(Family::Word)
            || !self.given.all(Mark::Accepting).is_empty()
        {
            return None;
        }
        let truths = truths(&cells)?;
        let accepting =
            self.states_in_order().into_iter().zip(truths).filter(|&(_, accepts)| accepts);
        let words: Vec<WordId> = accepting.map(|(state, _)| state).collect();
        let piece = list.taken_for(Role::Accepting, cost::FLAGS + each(1.0, cells.len()), 0.0);
        Some(Piece { size: words.len(), words, ..piece })
    }

    /// The marks of a line with a letter for each state in turn, as `i n f f`.
    pub(super) fn as_letters(&self, list: &List) -> Option<Piece> {
        let (body, words) = (self.body, &self.document.words);
        let letters = &list.piece.words;
        if letters.len() != body.state_count.max(3) || body.has_states_like(Family::Word) {
            return None;
        }
        let of_letter = |&word: &WordId| marks(words.text(word)).filter(|_| !self.is_used(word));
        let all: Vec<Marks> = letters.iter().map(of_letter).collect::<Option<_>>()?;
        let name = |(word, &marks)| Name { word, gap: Gap::NONE, marks };
        let states = self.states_in_order();
        let marked = states.iter().copied().zip(&all).map(name).collect();
        let piece = list.taken_for(Role::Flags, cost::FLAGS, 0.0);
        all[0].start.then_some(Piece { marked, words: states, ..piece })
    }

    fn states_in_order(&self) -> Vec<WordId> {
        let words = &self.document.words;
        let mut states: Vec<WordId> =
            words.ids().filter(|&word| self.body.is_state(word)).collect();
        states.sort_by_key(|&word| words.rank(word));
        states
    }
}
