//! Sequences and repeats, simplified as they are made.

use super::count::Count;
use super::expression::{Expression, Expressions, Node};

/// The most items in a repeated sequence that is looked for among its neighbours.
pub(super) const LONGEST_BODY: usize = 16;

impl Expressions<'_> {
    /// The parts one after the other.
    pub(super) fn sequence(&mut self, parts: &[Expression]) -> Expression {
        let mut items = Vec::new();
        for &part in parts {
            for &item in self.items(part).iter() {
                items.push(item);
                while let Some((taken, merged)) = self.merge_end(&items) {
                    items.truncate(items.len() - taken);
                    items.push(merged);
                }
            }
        }
        match items[..] {
            [only] => only,
            _ => self.intern(Node::Sequence(items.into())),
        }
    }

    /// One item that can stand for several at the end, and for how many.
    fn merge_end(&mut self, items: &[Expression]) -> Option<(usize, Expression)> {
        let &[.., first, second] = items else { return None };
        let pair = self
            .add_counts(first, second)
            .or_else(|| self.absorb(first, second))
            .or_else(|| self.absorb(second, first))
            .or_else(|| self.join_loops(first, second));
        pair.map(|merged| (2, merged)).or_else(|| self.roll_up(items))
    }

    /// `aa*` is `a+`.
    fn add_counts(&mut self, first: Expression, second: Expression) -> Option<Expression> {
        let readings = |item| [(item, Count::ONCE), self.as_repeat(item)];
        let (body, count) = readings(first).into_iter().find_map(|(body, count)| {
            let (_, more) = readings(second).into_iter().find(|(other, _)| *other == body)?;
            Some((body, count.plus(more)))
        })?;
        Some(self.repeat(body, count))
    }

    /// `[ab]*a?` is `[ab]*`.
    fn absorb(&self, wide: Expression, narrow: Expression) -> Option<Expression> {
        let [(outer, loops), (inner, count)] = [wide, narrow].map(|item| self.as_repeat(item));
        let (Node::Class(outer), Node::Class(inner)) = (self.node(outer), self.node(inner)) else {
            return None;
        };
        let is_within = || inner.iter().all(|symbol| outer.binary_search(symbol).is_ok());
        (loops == Count::ANY && count.least == 0 && is_within()).then_some(wide)
    }

    /// `a*(ba*)*` and `(a*b)*a*` are `(a|b)*`.
    fn join_loops(&mut self, first: Expression, second: Expression) -> Option<Expression> {
        let ((left, Count::ANY), (right, Count::ANY)) =
            (self.as_repeat(first), self.as_repeat(second))
        else {
            return None;
        };
        let (before, after) = (self.items(left), self.items(right));
        let (inner, rest) = match (before.strip_prefix(&[second]), after.strip_suffix(&[first])) {
            (Some(rest), _) => (right, rest),
            (_, Some(rest)) => (left, rest),
            _ => return None,
        };
        self.nested(|this| {
            let rest = this.sequence(rest);
            let either = this.choice(&[inner, rest]);
            this.repeat(either, Count::ANY)
        })
    }

    /// `ab(ab)*`, `(ab)*ab` and `a(ba)*b` are `(ab)+`.
    fn roll_up(&mut self, items: &[Expression]) -> Option<(usize, Expression)> {
        let (turned, count) = (0..items.len()).rev().take(LONGEST_BODY + 1).find_map(|at| {
            let Node::Repeat(body, count) = self.node(items[at]) else { return None };
            let Node::Sequence(body) = self.node(*body) else { return None };
            let after = &items[at + 1..];
            let before = body.strip_prefix(after)?;
            items[..at].ends_with(before).then(|| ([before, after].concat(), *count))
        })?;
        self.nested(|this| {
            let body = this.sequence(&turned);
            (turned.len() + 1, this.repeat(body, count.plus(Count::ONCE)))
        })
    }

    pub(super) fn repeat(&mut self, mut body: Expression, mut count: Count) -> Expression {
        if count.most == Some(0) || body == Expression::EMPTY_WORD {
            return Expression::EMPTY_WORD;
        }
        if self.is_nullable(body) {
            count.least = 0;
        }
        if count == Count::ONCE || (count == Count::OPTIONAL && self.is_nullable(body)) {
            return body;
        }
        if let Node::Repeat(inner, inner_count) = *self.node(body)
            && let Some(product) = inner_count.within(count)
        {
            (body, count) = (inner, product);
        }
        if count.most.is_none() {
            body = self.nested(|this| this.without_inner_loops(body)).unwrap_or(body);
        }
        self.intern(Node::Repeat(body, count))
    }

    /// The body of a loop need not loop itself: `(a+|b)*` and `(a*b?)*` are `(a|b)*`.
    fn without_inner_loops(&mut self, body: Expression) -> Expression {
        let parts = match self.node(body) {
            Node::Choice(branches) => branches.to_vec(),
            Node::Sequence(items) if self.is_nullable(body) => items.to_vec(),
            _ => return body,
        };
        let bare = |&part: &Expression| match self.as_repeat(part) {
            (inner, count) if count.least <= 1 => inner,
            _ => part,
        };
        let branches: Vec<_> = parts.iter().map(bare).collect();
        if branches == parts && self.is_choice(body) { body } else { self.choice(&branches) }
    }
}
