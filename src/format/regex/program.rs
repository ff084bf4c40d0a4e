//! A pattern as a graph of characters, anchors and empty moves, after Thompson (1968).
//!
//! Each part of the pattern is laid between two given nodes, and adds no move into the first or out
//! of the second. So parts can share their ends, and a list of pending parts replaces recursion.

use foldhash::HashMap;
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Look, Repetition};

use super::WORK;
use super::context::{Side, holds, single};
use crate::automaton::{Lists, id};
use crate::error::Result;
use crate::limits::{Limit, Limits};

id! {
    /// A place in the pattern.
    Node
}

id! {
    /// A set of characters that the pattern reads.
    ClassId
}

impl Node {
    pub(super) const START: Self = Self::new(0);
    pub(super) const END: Self = Self::new(1);
}

#[derive(Clone, Copy, Default)]
pub(super) enum Move {
    #[default]
    Empty,
    Anchor(Look),
    Read(ClassId),
}

pub(super) struct Program {
    moves: Lists<(Move, Node)>,
    classes: Vec<ClassUnicode>,
}

impl Program {
    pub(super) fn new(hir: &Hir, limits: &Limits) -> Result<Self> {
        // Its moves, and the state and edge that it becomes.
        const BYTES_PER_PART: usize = 128;
        // A part has at most four nodes or moves, and those are counted in 32 bits.
        const MOST_PARTS: usize = u32::MAX as usize / 4;
        let parts = written_out(hir);
        limits.check(Limit::Memory, parts.saturating_mul(BYTES_PER_PART), WORK)?;
        Limits { states: MOST_PARTS, ..*limits }.check(Limit::States, parts, WORK)?;
        let mut layout = Layout { node_count: 2, ..Layout::default() };
        layout.pending.push((hir, Node::START, Node::END));
        while let Some((part, from, to)) = layout.pending.pop() {
            layout.lay(part, from, to);
        }
        let pairs = layout.moves.iter().map(|&(from, step, to)| (from.index(), (step, to)));
        Ok(Self { moves: Lists::from_pairs(layout.node_count, pairs), classes: layout.classes })
    }

    pub(super) fn moves(&self, node: Node) -> &[(Move, Node)] {
        &self.moves[node.index()]
    }

    pub(super) fn class(&self, class: ClassId) -> &ClassUnicode {
        &self.classes[class.index()]
    }

    /// The node, or the next if all that it does is lead there. That saves a state before each loop.
    pub(super) fn settled(&self, node: Node) -> Node {
        match self.moves(node) {
            [(Move::Empty, next)] => *next,
            _ => node,
        }
    }

    pub(super) fn walk(&self) -> Walk<'_> {
        Walk { program: self, nodes: Vec::new(), is_met: vec![false; self.moves.len()], steps: 0 }
    }
}

/// Follows the moves that read nothing.
pub(super) struct Walk<'a> {
    program: &'a Program,
    nodes: Vec<Node>,
    is_met: Vec<bool>,
    steps: usize,
}

impl Walk<'_> {
    /// The nodes that `from` leads to at a place between these two sides.
    pub(super) fn nodes(&mut self, from: Node, sides: [Side; 2]) -> &[Node] {
        self.nodes.drain(..).for_each(|node| self.is_met[node.index()] = false);
        self.nodes.push(from);
        self.is_met[from.index()] = true;
        let mut done = 0;
        while let Some(&node) = self.nodes.get(done) {
            for &(step, target) in self.program.moves(node) {
                let is_open = match step {
                    Move::Empty => true,
                    Move::Anchor(look) => holds(look, sides),
                    Move::Read(_) => false,
                };
                if is_open && !std::mem::replace(&mut self.is_met[target.index()], true) {
                    self.nodes.push(target);
                }
                self.steps += 1;
            }
            done += 1;
        }
        &self.nodes
    }

    /// The moves looked at in all walks so far.
    pub(super) fn steps(&self) -> usize {
        self.steps
    }
}

/// The number of characters, classes, anchors and repeats once all counts are written out.
fn written_out(hir: &Hir) -> usize {
    let mut total = 0_usize;
    let mut pending = vec![(hir, 1_usize)];
    while let Some((part, times)) = pending.pop() {
        let (own, inner) = match part.kind() {
            HirKind::Literal(literal) => (literal.0.len(), 0),
            HirKind::Repetition(repetition) => (1, copies(repetition)),
            HirKind::Capture(_) | HirKind::Concat(_) | HirKind::Alternation(_) => (0, 1),
            HirKind::Empty | HirKind::Class(_) | HirKind::Look(_) => (1, 0),
        };
        total = total.saturating_add(times.saturating_mul(own));
        pending.extend(part.kind().subs().iter().map(|sub| (sub, times.saturating_mul(inner))));
    }
    total
}

fn copies(repetition: &Repetition) -> usize {
    repetition.max.unwrap_or(repetition.min.max(1)) as usize
}

/// Identifies a class without comparing its ranges, however often it is repeated.
#[derive(PartialEq, Eq, Hash)]
enum ClassKey {
    Character(char),
    Written(*const Class),
}

#[derive(Default)]
struct Layout<'a> {
    node_count: usize,
    moves: Vec<(Node, Move, Node)>,
    pending: Vec<(&'a Hir, Node, Node)>,
    classes: Vec<ClassUnicode>,
    class_ids: HashMap<ClassKey, ClassId>,
}

impl<'a> Layout<'a> {
    fn lay(&mut self, part: &'a Hir, from: Node, to: Node) {
        match part.kind() {
            HirKind::Empty => self.moves.push((from, Move::Empty, to)),
            HirKind::Look(look) => self.moves.push((from, Move::Anchor(*look), to)),
            HirKind::Literal(literal) => {
                let text = str::from_utf8(&literal.0).expect("the parser allows only UTF-8");
                self.chain(text.chars(), from, to, |layout, character, from, to| {
                    layout.read(ClassKey::Character(character), || single(character), from, to);
                });
            }
            HirKind::Class(class) => {
                let characters = || match class {
                    Class::Unicode(class) => class.clone(),
                    Class::Bytes(class) => {
                        class.to_unicode_class().expect("the parser allows only UTF-8")
                    }
                };
                self.read(ClassKey::Written(class), characters, from, to);
            }
            HirKind::Capture(capture) => self.pending.push((&capture.sub, from, to)),
            HirKind::Concat(parts) => {
                self.chain(parts.iter(), from, to, |layout, part, from, to| {
                    layout.pending.push((part, from, to));
                })
            }
            HirKind::Alternation(parts) => {
                self.pending.extend(parts.iter().rev().map(|part| (part, from, to)));
            }
            HirKind::Repetition(repetition) => self.repeat(repetition, from, to),
        }
    }

    fn repeat(&mut self, repetition: &'a Repetition, from: Node, to: Node) {
        let (part, least, count) = (&*repetition.sub, repetition.min as usize, copies(repetition));
        if count == 0 {
            self.moves.push((from, Move::Empty, to));
        }
        self.chain(0..count, from, to, |layout, copy, before, after| {
            if repetition.max.is_none() && copy + 1 == count {
                // The last copy loops, between nodes of its own. If it may be skipped, they are one.
                let entry = layout.node();
                let exit = if least == 0 { entry } else { layout.node() };
                let empty = [(before, entry), (exit, entry), (exit, after)];
                layout.moves.extend(empty.map(|(from, to)| (from, Move::Empty, to)));
                layout.pending.push((part, entry, exit));
            } else {
                layout.pending.push((part, before, after));
                if copy >= least {
                    layout.moves.push((before, Move::Empty, to));
                }
            }
        });
    }

    /// Lays the items one after the other.
    fn chain<T>(
        &mut self,
        items: impl Iterator<Item = T>,
        mut from: Node,
        to: Node,
        mut lay: impl FnMut(&mut Self, T, Node, Node),
    ) {
        let mut items = items.peekable();
        while let Some(item) = items.next() {
            let next = if items.peek().is_some() { self.node() } else { to };
            lay(self, item, from, next);
            from = next;
        }
    }

    fn node(&mut self) -> Node {
        self.node_count += 1;
        Node::new(self.node_count - 1)
    }

    fn read(&mut self, key: ClassKey, class: impl FnOnce() -> ClassUnicode, from: Node, to: Node) {
        let class = *self.class_ids.entry(key).or_insert_with(|| {
            self.classes.push(class());
            ClassId::new(self.classes.len() - 1)
        });
        self.moves.push((from, Move::Read(class), to));
    }
}
