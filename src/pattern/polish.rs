//! The last pass over an expression. While it was built, factoring was always done, since that
//! opens the way to more. Now it is undone where it saved nothing: `GET|POST|PUT` reads better
//! than `(GE|P(OS|U))T`. And equal neighbours get a count.

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::count::Count;
use super::expression::{Expression, Expressions, Node};
use super::sequence::LONGEST_BODY;

impl Expressions<'_> {
    pub(super) fn polished(&mut self, root: Expression) -> Expression {
        let (mut used, mut pending) = (BTreeSet::from([root]), vec![root]);
        while let Some(expression) = pending.pop() {
            pending.extend(self.node(expression).parts().iter().filter(|&&part| used.insert(part)));
        }
        // In order of id, each part comes before the whole.
        let mut polished = HashMap::default();
        for expression in used {
            let node = self.node(expression).clone();
            let parts: Vec<_> = node.parts().iter().map(|part| polished[part]).collect();
            let result = match node {
                Node::Class(_) => expression,
                Node::Choice(_) => self.plain_choice(&parts),
                Node::Repeat(_, count) => self.repeat(parts[0], count),
                Node::Sequence(_) => {
                    let sequence = self.sequence(&parts);
                    let counted = self.with_counts(sequence);
                    let turned = self.with_late_loops(counted);
                    self.multiplied_out(turned)
                }
            };
            polished.insert(expression, result);
        }
        polished[&root]
    }

    /// `ab.ab.ab.c` is `(ab.){3}c`, if that is shorter.
    fn with_counts(&mut self, sequence: Expression) -> Expression {
        let items = self.items(sequence);
        let (mut parts, mut rest) = (Vec::new(), &items[..]);
        while !rest.is_empty() {
            let mut best = (0, 1, rest[0]);
            for period in 2..=LONGEST_BODY.min(rest.len() / 2) {
                let times = rest.chunks(period).take_while(|&copy| copy == &rest[..period]).count();
                if times > 1 {
                    let body = self.sequence(&rest[..period]);
                    let repeat = self.repeat(body, Count::exactly(times));
                    let saving =
                        self.length(body).saturating_mul(times).saturating_sub(self.length(repeat));
                    if saving > best.0 {
                        best = (saving, period * times, repeat);
                    }
                }
            }
            let (_, taken, part) = best;
            parts.push(part);
            rest = &rest[taken..];
        }
        self.sequence(&parts)
    }

    /// `(a,)*a` is `a(,a)*`, as lists are usually written.
    fn with_late_loops(&mut self, sequence: Expression) -> Expression {
        let mut items = self.items(sequence).to_vec();
        let mut at = 0;
        while at < items.len() {
            let (body, count) = self.as_repeat(items[at]);
            let body = self.items(body);
            let shared = body.iter().zip(&items[at + 1..]).take_while(|(a, b)| a == b).count();
            if count.most.is_none() && (1..body.len()).contains(&shared) {
                let turned = self.sequence(&[&body[shared..], &body[..shared]].concat());
                items[at] = self.repeat(turned, count);
                items[at..=at + shared].rotate_left(1);
                at += shared;
            }
            at += 1;
        }
        self.sequence(&items)
    }

    /// `a(b|cd)` is `ab|acd`, if that is no longer.
    fn multiplied_out(&mut self, sequence: Expression) -> Expression {
        // With more than this around a choice, or within it, multiplying out cannot pay.
        const MOST_PARTS: usize = 6;
        let Node::Sequence(items) = self.node(sequence).clone() else { return sequence };
        let mut best = sequence;
        for at in (0..items.len()).filter(|_| items.len() <= MOST_PARTS) {
            let Node::Choice(branches) = self.node(items[at]).clone() else { continue };
            if branches.len() <= MOST_PARTS {
                let whole =
                    |branch| self.sequence(&[&items[..at], &[branch], &items[at + 1..]].concat());
                let wholes: Vec<_> = branches.iter().copied().map(whole).collect();
                let choice = self.plain_choice(&wholes);
                if self.length(choice) <= self.length(best) {
                    best = choice;
                }
            }
        }
        best
    }
}
