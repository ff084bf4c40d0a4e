//! One whole reading: its transitions, and a role for every other line.

use std::rc::Rc;

use super::alphabet;
use super::body::Body;
use super::cost::Cost;
use super::document::Document;
use super::facts::Facts;
use super::gap::Gap;
use super::piece::{Piece, Role};
use super::words::WordId;
use crate::format::vocabulary::Part;

/// Why a reading cannot be the file's meaning.
#[derive(Clone, Copy, Debug)]
pub(super) enum Fault {
    /// This statement has no role.
    Unexplained(usize),
    /// The list of states lacks it.
    Undeclared(WordId),
    /// It is listed as a start or accepting state, but is no state.
    NoSuchState(WordId),
    /// It is both a state and a symbol, and nothing in the file says so.
    Clash(WordId),
    /// Its lines have a column that is no part of a finite automaton.
    ExtraColumn,
    /// It is marked, or listed as rejecting, against the list of start or accepting states.
    Contradicted(WordId),
}

pub(super) struct Reading<'a> {
    pub body: Rc<Body>,
    pub facts: Facts<'a>,
    pub pieces: Vec<Piece>,
    pub fault: Option<Fault>,
    pub cost: Cost,
}

impl<'a> Reading<'a> {
    /// What the headings give, with what the pieces add. It has no cost yet.
    pub(super) fn new(
        document: &Document<'a>,
        body: Rc<Body>,
        given: &Facts<'a>,
        pieces: Vec<Piece>,
    ) -> Self {
        let mut facts = given.clone();
        for piece in &pieces {
            let statements = &document.statements[piece.lines.clone()];
            let words = piece.words.iter().copied();
            let states = || Some(words.clone().filter(|&it| !document.is_nothing(it)).collect());
            match piece.role {
                Role::States => {
                    facts.states = states();
                    for mut name in statements.iter().flat_map(|it| &it.names).copied() {
                        name.marks.start |= name.gap.has(Gap::ARROW) && name.gap.has(Gap::COMMA);
                        facts.named.extend(name.marks.any().then_some(name));
                    }
                }
                Role::Flags => {
                    facts.states = facts.states.take().or(states().filter(|_| piece.is_headed));
                    facts.named.extend(&piece.marked);
                }
                Role::Alphabet => {
                    let raw = statements[0].raw;
                    facts.alphabet = Some(alphabet::symbols(document, &body, words, raw));
                }
                Role::Start => facts.starts = states(),
                Role::Accepting => facts.accepting = states(),
                Role::Epsilon => facts.epsilon = Some(piece.words[0]),
                Role::Count(Part::States) => facts.state_count = Some(piece.size),
                Role::Count(_) | Role::Repetition | Role::Trials | Role::Skipped => {}
            }
        }
        Self { body, facts, pieces, fault: None, cost: 0.0 }
    }

    pub(super) fn piece(&self, role: Role) -> Option<&Piece> {
        self.pieces.iter().find(|piece| piece.role == role)
    }

    pub(super) fn unheaded(&self, role: Role) -> Option<&Piece> {
        self.piece(role).filter(|piece| !piece.is_headed)
    }

    pub(super) fn has_outputs(&self) -> bool {
        self.body.has_outputs || !self.facts.outputs.is_empty()
    }
}
