//! Regular expressions as shared trees. Each distinct expression is stored once, so two are the
//! same exactly if their ids are, and a part always has a smaller id than the whole.

use std::rc::Rc;

use foldhash::HashMap;

use super::class::Speller;
use super::count::Count;
use crate::automaton::{SymbolId, id};

id! {
    /// An expression among [`Expressions`].
    Expression
}

impl Expression {
    pub(super) const EMPTY_WORD: Self = Self::new(0);
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    /// Any one of these symbols, which are sorted.
    Class(Rc<[SymbolId]>),
    /// None of the items is a sequence. Without items, it is the empty word.
    Sequence(Rc<[Expression]>),
    /// Two branches or more, none of them a choice.
    Choice(Rc<[Expression]>),
    Repeat(Expression, Count),
}

impl Node {
    pub(super) fn parts(&self) -> &[Expression] {
        match self {
            Self::Class(_) => &[],
            Self::Sequence(parts) | Self::Choice(parts) => parts,
            Self::Repeat(body, _) => std::slice::from_ref(body),
        }
    }
}

/// What is worked out once for each expression.
#[derive(Clone, Copy)]
struct Facts {
    /// The characters that it takes to write, without brackets around the whole.
    length: usize,
    /// How hard it is to read. That is about its length, but a class is taken in at a glance and a
    /// loop within a loop is not: `[a-z][a-z0-9]*` is easier than the shorter `([a-z][0-9]*)+`.
    effort: usize,
    has_loop: bool,
    /// Whether it matches the empty word.
    is_nullable: bool,
    /// The first symbol as it is written, by which branches are sorted.
    first: SymbolId,
}

pub(super) struct Expressions<'a> {
    speller: Speller<'a>,
    nodes: Vec<(Node, Facts)>,
    ids: HashMap<Node, Expression>,
    /// The parts of all the nodes that were asked for, which measures the time spent.
    steps: usize,
    bytes: usize,
    /// How many simplifications are under way, one within the other.
    nesting: usize,
}

impl<'a> Expressions<'a> {
    pub(super) fn new(speller: Speller<'a>) -> Self {
        let (nodes, ids) = Default::default();
        let mut expressions = Self { speller, nodes, ids, steps: 0, bytes: 0, nesting: 0 };
        expressions.intern(Node::Sequence(Rc::new([])));
        expressions
    }

    pub(super) fn node(&self, expression: Expression) -> &Node {
        &self.nodes[expression.index()].0
    }

    pub(super) fn length(&self, expression: Expression) -> usize {
        self.nodes[expression.index()].1.length
    }

    pub(super) fn effort(&self, expression: Expression) -> usize {
        self.nodes[expression.index()].1.effort
    }

    pub(super) fn is_nullable(&self, expression: Expression) -> bool {
        self.nodes[expression.index()].1.is_nullable
    }

    pub(super) fn first_symbol(&self, expression: Expression) -> SymbolId {
        self.nodes[expression.index()].1.first
    }

    pub(super) fn steps(&self) -> usize {
        self.steps
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    /// The expression as the items of a sequence.
    pub(super) fn items(&self, expression: Expression) -> Rc<[Expression]> {
        match self.node(expression) {
            Node::Sequence(items) => Rc::clone(items),
            _ => Rc::new([expression]),
        }
    }

    /// The expression as a repeat, if only once.
    pub(super) fn as_repeat(&self, expression: Expression) -> (Expression, Count) {
        match self.node(expression) {
            Node::Repeat(body, count) => (*body, *count),
            _ => (expression, Count::ONCE),
        }
    }

    pub(super) fn class(&mut self, mut symbols: Vec<SymbolId>) -> Expression {
        symbols.sort_unstable();
        symbols.dedup();
        self.intern(Node::Class(symbols.into()))
    }

    /// Runs a simplification that may lead to others, unless too many are under way already.
    pub(super) fn nested<T>(&mut self, simplify: impl FnOnce(&mut Self) -> T) -> Option<T> {
        const DEEPEST: usize = 24;
        if self.nesting == DEEPEST {
            return None;
        }
        self.nesting += 1;
        let result = simplify(self);
        self.nesting -= 1;
        Some(result)
    }

    /// The id of exactly this node, with no simplifying.
    pub(super) fn intern(&mut self, node: Node) -> Expression {
        // The node and its facts, its entry in the table, and room for both to grow.
        const BYTES_PER_NODE: usize = 256;
        let size =
            if let Node::Class(symbols) = &node { symbols.len() } else { node.parts().len() };
        self.steps += 1 + size;
        if let Some(&known) = self.ids.get(&node) {
            return known;
        }
        self.bytes += BYTES_PER_NODE + size * size_of::<Expression>();
        let expression = Expression::new(self.nodes.len());
        self.nodes.push((node.clone(), self.facts(&node)));
        self.ids.insert(node, expression);
        expression
    }

    fn facts(&self, node: &Node) -> Facts {
        const NESTED_LOOP: usize = 1;
        let parts = || node.parts().iter().copied();
        let first = parts().next().map_or(SymbolId::EPSILON, |part| self.first_symbol(part));
        let (length, is_nullable) = match node {
            Node::Class(symbols) => {
                let length = self.speller.length(symbols);
                let effort = length.min(2) + length / 4;
                return Facts {
                    length,
                    effort,
                    has_loop: false,
                    is_nullable: false,
                    first: symbols[0],
                };
            }
            Node::Sequence(_) => (
                parts().map(|item| self.length_as_item(item)).fold(0, usize::saturating_add),
                parts().all(|item| self.is_nullable(item)),
            ),
            Node::Choice(branches) => (
                parts()
                    .map(|part| self.length(part))
                    .fold(branches.len() - 1, usize::saturating_add),
                parts().any(|branch| self.is_nullable(branch)),
            ),
            Node::Repeat(body, count) => (
                self.repeat_length(*body, self.split_count(*body, *count)),
                count.least == 0 || self.is_nullable(*body),
            ),
        };
        let is_loop = matches!(node, Node::Repeat(_, Count { most: None, .. }));
        let holds_loop = parts().any(|part| self.nodes[part.index()].1.has_loop);
        let own_effort = match node {
            Node::Repeat(body, count) => {
                let penalty = if is_loop && holds_loop { NESTED_LOOP } else { 0 };
                2 * usize::from(!self.is_class(*body)) + count.written_length().min(2) + penalty
            }
            Node::Choice(branches) => branches.len() - 1,
            _ => 2 * parts().filter(|&item| self.is_choice(item)).count(),
        };
        let effort = parts().map(|part| self.effort(part)).fold(own_effort, usize::saturating_add);
        Facts { length, effort, has_loop: is_loop || holds_loop, is_nullable, first }
    }

    /// Whether it needs brackets in a sequence.
    pub(super) fn is_choice(&self, expression: Expression) -> bool {
        matches!(self.node(expression), Node::Choice(_))
    }

    /// Whether it needs no brackets before a count.
    pub(super) fn is_class(&self, expression: Expression) -> bool {
        matches!(self.node(expression), Node::Class(_))
    }

    fn length_as_item(&self, item: Expression) -> usize {
        self.length(item).saturating_add(2 * usize::from(self.is_choice(item)))
    }

    /// How a repeat is written: some plain copies of the body, then one with a count if need be.
    /// So `ll` and `\d\d?` stand for `l{2}` and `\d{1,2}`.
    pub(super) fn split_count(&self, body: Expression, count: Count) -> (usize, Option<Count>) {
        let written_out = match count.most {
            None if count.least > 1 => (count.least - 1, Some(Count::ONCE_OR_MORE)),
            Some(most) if most == count.least => (most, None),
            Some(most) if most == count.least + 1 => (count.least, Some(Count::OPTIONAL)),
            _ => return (0, Some(count)),
        };
        // One character more is a fair price for showing a count, but not within a plain word.
        let bonus = usize::from(self.length(body) > 1);
        let counted = (0, Some(count));
        let is_shorter = self.repeat_length(body, written_out).saturating_add(bonus)
            < self.repeat_length(body, counted);
        if is_shorter { written_out } else { counted }
    }

    fn repeat_length(&self, body: Expression, (copies, count): (usize, Option<Count>)) -> usize {
        let brackets = 2 * usize::from(!self.is_class(body));
        let counted = count
            .map_or(0, |count| self.length(body).saturating_add(brackets + count.written_length()));
        copies.saturating_mul(self.length_as_item(body)).saturating_add(counted)
    }
}
