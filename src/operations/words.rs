//! The accepted words in order.
//!
//! For each length in turn, a depth-first walk takes only those edges after which the rest of that
//! length can lead to acceptance (Ackerman and Shallit, 2009). So it meets no dead end, and the time
//! to the next word is polynomial even for an NFA.

use super::finishing::{Finishing, WORK};
use super::operand::Operand;
use super::spans::{Span, Spans};
use crate::automaton::{Automaton, StateId};
use crate::error::Result;
use crate::limits::{Limit, Limits};

/// The accepted words, shortest first. Those of one length come in the order of their symbols, with
/// control characters last. A class stands for each of its characters; outputs and weights play no part.
///
/// ```
/// use dfamin::{Limits, ReadOptions};
///
/// let automaton = dfamin::read_regex("[ab]c*", &ReadOptions::default())?.automaton;
/// let words: Vec<_> = dfamin::words(&automaton, &Limits::default())?.take(3).collect::<Result<_, _>>()?;
/// assert_eq!(words, [vec!["a"], vec!["b"], vec!["a", "c"]]);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If the automaton has several entries. The iterator ends with an error if it passes a limit.
pub fn words<'a>(automaton: &'a Automaton, limits: &Limits) -> Result<Words<'a>> {
    super::check_one_entry(automaton)?;
    let spans = Spans::new(automaton.alphabet());
    let graph = automaton.graph();
    let finishing = Finishing::new(graph, |symbol| spans.of(symbol).next().is_some());
    Ok(Words {
        most: finishing.path_count(graph, |symbol| spans.symbol_count(symbol)),
        operand: Operand::deterministic(graph),
        finishing,
        spans,
        has_failed: false,
        length: 0,
        choices: Vec::new(),
        choice_bytes: 0,
        word: Vec::new(),
        limits: *limits,
    })
}

/// Symbols, and the state that they lead to.
type Choice = (Span, StateId);

/// The iterator of [`words`]. If the language is infinite, so is it.
pub struct Words<'a> {
    operand: Operand<'a>,
    finishing: Finishing,
    spans: Spans,
    /// No more words than this are listed.
    most: Option<usize>,
    has_failed: bool,
    length: usize,
    /// For each place of the word so far, what it has yet to try, last first.
    choices: Vec<Vec<Choice>>,
    choice_bytes: usize,
    word: Vec<String>,
    limits: Limits,
}

impl Words<'_> {
    /// The symbol that is listed for "any other symbol", where that is more than characters.
    pub fn stand_in(&self) -> Option<&str> {
        self.spans.stand_in()
    }

    fn advance(&mut self) -> Result<Option<Vec<String>>> {
        loop {
            let state = match self.choices.last_mut() {
                Some(choices) => {
                    let Some((span, target)) = choices.pop() else {
                        self.choice_bytes -= choices.capacity() * size_of::<Choice>();
                        self.choices.pop();
                        continue;
                    };
                    let (symbol, rest) = self.spans.split_first(span);
                    choices.extend(rest.map(|rest| (rest, target)));
                    self.word.truncate(self.choices.len() - 1);
                    self.word.push(symbol);
                    target
                }
                None => match self.begin_length()? {
                    Some(start) => start,
                    None => return Ok(None),
                },
            };
            if self.word.len() == self.length {
                return Ok(Some(self.word.clone()));
            }
            self.open(state)?;
        }
    }

    /// Moves on to the next length that has a word, and returns the start state.
    fn begin_length(&mut self) -> Result<Option<StateId>> {
        self.word.clear();
        let Some(length) = self.finishing.next_length(&self.limits)? else { return Ok(None) };
        self.length = length;
        Ok(self.operand.starts().pop())
    }

    /// Lists the choices for the next place of the word.
    fn open(&mut self, state: StateId) -> Result<()> {
        let (mut row, left) = (Vec::new(), self.length - self.word.len() - 1);
        self.operand.fetch(state, &mut row, &self.limits)?;
        row.retain(|edge| self.finishing.can_finish(self.operand.members(&edge.target), left));
        let spans =
            row.iter().flat_map(|edge| self.spans.of(edge.symbol).map(|span| (span, edge.target)));
        let mut choices: Vec<_> = spans.collect();
        choices.sort_unstable_by(|a, b| b.cmp(a));
        self.choice_bytes += choices.capacity() * size_of::<Choice>();
        self.choices.push(choices);
        self.limits.check(Limit::Memory, self.choice_bytes, WORK)
    }
}

impl Iterator for Words<'_> {
    type Item = Result<Vec<String>>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        let next = self.advance();
        self.has_failed = next.is_err();
        next.transpose()
    }

    /// There is an upper bound if no cycle lies on the way to acceptance.
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.most)
    }
}
