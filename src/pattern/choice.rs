//! Choices, with what their branches have in common factored out.

use std::collections::BTreeMap;

use super::count::Count;
use super::expression::{Expression, Expressions, Node};

/// The branches of a choice in the making.
struct Branches {
    list: Vec<Expression>,
    /// Whether the empty word is one more.
    is_optional: bool,
}

#[derive(Clone, Copy)]
enum End {
    Front,
    Back,
}

impl End {
    /// The item that has `skipped` others between it and this end.
    fn item(self, items: &[Expression], skipped: usize) -> Option<Expression> {
        let at = match self {
            Self::Front => skipped,
            Self::Back => items.len().checked_sub(skipped + 1)?,
        };
        items.get(at).copied()
    }

    /// The `count` items at this end, and the rest.
    fn split(self, items: &[Expression], count: usize) -> (&[Expression], &[Expression]) {
        match self {
            Self::Front => items.split_at(count),
            Self::Back => (&items[items.len() - count..], &items[..items.len() - count]),
        }
    }

    /// The parts in the order of writing, given from this end inwards.
    fn arrange(self, mut parts: [&[Expression]; 3]) -> Vec<Expression> {
        if matches!(self, Self::Back) {
            parts.reverse();
        }
        parts.concat()
    }
}

impl Expressions<'_> {
    /// Any one of the parts, of which there is at least one.
    pub(super) fn choice(&mut self, parts: &[Expression]) -> Expression {
        let mut branches = self.flatten(parts);
        self.nested(|this| {
            this.regroup(&mut branches);
            while this.factor(&mut branches.list) {}
        });
        self.assemble(branches)
    }

    /// Like [`Expressions::choice`], with nothing factored out.
    pub(super) fn plain_choice(&mut self, parts: &[Expression]) -> Expression {
        let branches = self.flatten(parts);
        self.assemble(branches)
    }

    /// Opens the choices among the parts, and sets the empty word apart.
    fn flatten(&mut self, parts: &[Expression]) -> Branches {
        let mut branches = Branches { list: Vec::new(), is_optional: false };
        let mut pending = parts.to_vec();
        while let Some(part) = pending.pop() {
            match *self.node(part) {
                _ if part == Expression::EMPTY_WORD => branches.is_optional = true,
                Node::Choice(ref inner) => pending.extend(inner.iter()),
                Node::Repeat(body, count) if count.least == 0 && !self.is_nullable(body) => {
                    branches.is_optional = true;
                    pending.push(self.repeat(body, Count { least: 1, ..count }));
                }
                _ => branches.list.push(part),
            }
        }
        branches.list.sort_unstable();
        branches.list.dedup();
        branches
    }

    /// Puts `b|c` together again beside `a(b|c)`, so that it can be factored out.
    fn regroup(&mut self, branches: &mut Branches) {
        let ends = |&branch: &Expression| match self.node(branch) {
            Node::Sequence(items) => vec![items[0], items[items.len() - 1]],
            _ => Vec::new(),
        };
        let ends: Vec<_> = branches.list.iter().flat_map(ends).collect();
        for end in ends {
            if self.is_choice(end) || self.is_nullable(end) {
                let group = self.flatten(&[end]);
                if (branches.is_optional || !group.is_optional)
                    && group.list.iter().all(|branch| branches.list.contains(branch))
                {
                    branches.list.retain(|branch| !group.list.contains(branch));
                    branches.list.push(end);
                }
            }
        }
    }

    /// Factors at the end where that saves more. Says whether the branches became fewer.
    fn factor(&mut self, branches: &mut Vec<Expression>) -> bool {
        let before = branches.len();
        if before < 2 {
            return false;
        }
        let mut ends = [End::Back, End::Front].map(|end| (end, self.groups(branches, end)));
        ends.sort_by_key(|(_, groups)| {
            let savings = groups
                .iter()
                .map(|(&body, group)| (group.len() - 1).saturating_mul(self.length(body)));
            std::cmp::Reverse(savings.fold(0, usize::saturating_add))
        });
        for (end, groups) in ends {
            branches.clear();
            for group in groups.into_values() {
                match self.factor_group(&group, end) {
                    Some(factored) => branches.push(factored),
                    None => branches.extend(group),
                }
            }
            if branches.len() < before {
                return true;
            }
        }
        false
    }

    /// The branches, by what they have or repeat at one end.
    fn groups(&self, branches: &[Expression], end: End) -> BTreeMap<Expression, Vec<Expression>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for &branch in branches {
            let item = end.item(&self.items(branch), 0).unwrap_or(branch);
            groups.entry(self.as_repeat(item).0).or_default().push(branch);
        }
        groups
    }

    /// `abc|abd` is `ab(c|d)`, and `aab|ac` is `a(ab|c)`.
    fn factor_group(&mut self, group: &[Expression], end: End) -> Option<Expression> {
        if group.len() < 2 {
            return None;
        }
        let lists: Vec<_> = group.iter().map(|&branch| self.items(branch)).collect();
        let is_shared = |skipped: &usize| {
            let item = end.item(&lists[0], *skipped);
            item.is_some() && lists.iter().all(|items| end.item(items, *skipped) == item)
        };
        let whole = (0..).take_while(is_shared).count();
        let next = |items: &[Expression]| Some(self.as_repeat(end.item(items, whole)?));
        let partial = next(&lists[0]).and_then(|(body, count)| {
            let shared = lists.iter().try_fold(count, |shared, items| {
                next(items).filter(|next| next.0 == body).map(|next| shared.shared_with(next.1))
            })?;
            (shared.most != Some(0)).then_some((body, shared))
        });
        if whole == 0 && partial.is_none() {
            return None;
        }
        let mut rests = Vec::new();
        for items in &lists {
            let (_, rest) = end.split(items, whole);
            let rest = match partial {
                None => rest.to_vec(),
                Some((body, shared)) => {
                    let (item, rest) = end.split(rest, 1);
                    let left = self.as_repeat(item[0]).1.minus(shared);
                    end.arrange([&[self.repeat(body, left)], rest, &[]])
                }
            };
            rests.push(self.sequence(&rest));
        }
        let partial = partial.map(|(body, shared)| self.repeat(body, shared));
        let rest = self.choice(&rests);
        Some(self.sequence(&end.arrange([
            end.split(&lists[0], whole).0,
            partial.as_slice(),
            &[rest],
        ])))
    }

    /// Joins the classes and the counts of one body, and writes the empty word as `?` or `*`.
    fn assemble(&mut self, branches: Branches) -> Expression {
        let Branches { mut list, is_optional } = self.flatten_again(branches);
        self.join_counts(&mut list);
        let mut symbols = Vec::new();
        list.retain(|&branch| match self.node(branch) {
            Node::Class(class) => {
                symbols.extend(class.iter());
                false
            }
            _ => true,
        });
        if !symbols.is_empty() {
            list.push(self.class(symbols));
        }
        list.sort_by_cached_key(|&branch| {
            let items = self.items(branch);
            let opening: [_; 4] =
                std::array::from_fn(|at| items.get(at).map(|&item| self.first_symbol(item)));
            (opening, self.length(branch), branch)
        });
        let whole = match list[..] {
            [] => Expression::EMPTY_WORD,
            [only] => only,
            _ => self.intern(Node::Choice(list.into())),
        };
        if is_optional { self.repeat(whole, Count::OPTIONAL) } else { whole }
    }

    /// Regrouping and factoring may have made branches that are choices or optional themselves.
    fn flatten_again(&mut self, branches: Branches) -> Branches {
        let flat = self.flatten(&branches.list);
        Branches { is_optional: flat.is_optional || branches.is_optional, ..flat }
    }

    /// `a|a{2,3}` is `a{1,3}`.
    fn join_counts(&mut self, branches: &mut Vec<Expression>) {
        let mut repeats: Vec<_> = branches.iter().map(|&branch| self.as_repeat(branch)).collect();
        repeats.sort_by_key(|(body, count)| (*body, count.least));
        repeats.dedup_by(|(body, count), (kept_body, kept)| {
            let joined = kept.or(*count).filter(|_| body == kept_body);
            *kept = joined.unwrap_or(*kept);
            joined.is_some()
        });
        if repeats.len() < branches.len() {
            *branches = repeats.into_iter().map(|(body, count)| self.repeat(body, count)).collect();
        }
    }
}
