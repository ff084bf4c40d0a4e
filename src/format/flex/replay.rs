//! Which rule each state accepts, for fast tables (`-CF`), where flex does not print that.
//!
//! Each state of the DFA is a set of states of the NFA, and the NFA's dump does name the rules. So
//! we walk both side by side. The dump gives classes only by number, and the echo does not show
//! whether a class ignores case. A reading of the classes counts only if it makes exactly the DFA
//! that flex printed, and no other reading that we try does so with other rules.

use fixedbitset::FixedBitSet;
use foldhash::HashSet;

use super::echo::Class;
use super::trace::{NfaState, Trace};
use crate::error::Result;
use crate::limits::{Limit, Limits};

const WORK: &str = "finding the rules of a fast table";

/// The first rule that each state of the DFA accepts.
type Rules = Vec<Option<usize>>;

/// `None` if the trace does not settle them.
pub(super) fn accepted_rules(
    trace: &Trace<'_>,
    classes: &[Class],
    columns: &[usize],
    condition_count: usize,
    limits: &Limits,
) -> Result<Option<Rules>> {
    let Some(starts) = start_sets(&trace.nfa, condition_count) else { return Ok(None) };
    let replay = Replay { trace, columns, starts, limits };
    let mut found = None;
    for usually in [false, true] {
        let usual = members(classes, |_| usually);
        let Some(rules) = replay.walk(&usual)? else { continue };
        for exception in 0..classes.len() {
            let varied = members(classes, |class| usually != (class == exception));
            if varied != usual && replay.walk(&varied)?.is_some_and(|other| other != rules) {
                return Ok(None);
            }
        }
        if *found.get_or_insert_with(|| rules.clone()) != rules {
            return Ok(None);
        }
    }
    Ok(found)
}

/// The bytes of each class.
fn members(classes: &[Class], ignores_case: impl Fn(usize) -> bool) -> Vec<FixedBitSet> {
    let mut sets: Vec<FixedBitSet> = Vec::new();
    for (index, class) in classes.iter().enumerate() {
        sets.push(match class {
            Class::Listed { members, is_negated } => {
                let mut set = members.clone();
                let letters = (b'A'..=b'Z').map(|upper| [upper, upper + 32].map(usize::from));
                for cases in letters.filter(|_| ignores_case(index)) {
                    if cases.iter().any(|&case| members.contains(case)) {
                        set.extend(cases);
                    }
                }
                if *is_negated {
                    set.toggle_range(..);
                }
                set
            }
            Class::Difference(left, right) => sets[*left].difference(&sets[*right]).collect(),
            Class::Union(left, right) => &sets[*left] | &sets[*right],
        });
        sets[index].grow(256);
    }
    sets
}

/// The NFA states that each start state of the DFA begins with.
///
/// The NFA opens with two states for each condition: one for anywhere, one for the start of a line.
/// Each rule puts a fork before them, whose first target is what was there before.
fn start_sets(nfa: &[NfaState], condition_count: usize) -> Option<Vec<Vec<usize>>> {
    let mut heads: Vec<usize> = (1..=2 * condition_count).collect();
    for (number, state) in (1..).zip(nfa) {
        if let Some(head) = heads.iter_mut().find(|head| **head == state.targets[0]) {
            *head = number;
        }
    }
    let is_whole = nfa.len() >= heads.len()
        && nfa.iter().flat_map(|state| state.targets).all(|target| target <= nfa.len());
    is_whole.then(|| heads.chunks(2).flat_map(|pair| [vec![pair[0]], pair.to_vec()]).collect())
}

struct Replay<'a> {
    trace: &'a Trace<'a>,
    columns: &'a [usize],
    starts: Vec<Vec<usize>>,
    limits: &'a Limits,
}

impl Replay<'_> {
    /// The rules, if the subset construction with these classes gives the DFA of the trace.
    fn walk(&self, classes: &[FixedBitSet]) -> Result<Option<Rules>> {
        let Trace { nfa, dfa, .. } = self.trace;
        let class_of = |state: &NfaState| {
            let number = usize::try_from(state.symbol.checked_neg()?).ok()?;
            classes.get(number.checked_sub(1)?)
        };
        // flex puts two bytes in one column only if no class of the NFA tells them apart.
        let mut used: Vec<_> = nfa.iter().filter_map(class_of).collect();
        used.dedup();
        let mut examples = vec![None; dfa[0].edges.len()];
        for (byte, &column) in self.columns.iter().enumerate() {
            let example = *examples[column - 1].get_or_insert(byte);
            if used.iter().any(|class| class.contains(byte) != class.contains(example)) {
                return Ok(None);
            }
        }
        let reads = |state: &NfaState, byte: usize| match usize::try_from(state.symbol) {
            Ok(symbol) => symbol == byte,
            Err(_) => class_of(state).is_some_and(|class| class.contains(byte)),
        };
        // flex numbers states as it finds them, so each set is known before its turn.
        let mut sets: Vec<_> =
            self.starts.iter().map(|start| self.closure(start.clone())).collect();
        let mut member_count = 0;
        for (index, state) in dfa.iter().enumerate() {
            let Some(set) = sets.get(index).cloned() else { return Ok(None) };
            let mut edges = state.edges.iter().peekable();
            let mut last: Option<(Vec<usize>, usize)> = None;
            for (column, &byte) in (1..).zip(examples.iter().flatten()) {
                let movers = set.iter().map(|&member| &nfa[member - 1]).filter(|s| reads(s, byte));
                let moved: Vec<usize> = movers.map(|mover| mover.targets[0]).collect();
                let target = match edges.next_if(|edge| edge.0 == column) {
                    None if moved.is_empty() => continue,
                    Some(&(_, target)) if !moved.is_empty() => target,
                    _ => return Ok(None),
                };
                // Neighbouring columns mostly do the same.
                if last.as_ref().is_some_and(|last| (&last.0, last.1) == (&moved, target)) {
                    continue;
                }
                let next = self.closure(moved.clone());
                if target == sets.len() + 1 {
                    member_count += next.len();
                    sets.push(next);
                } else if sets.get(target - 1) != Some(&next) {
                    return Ok(None);
                }
                last = Some((moved, target));
            }
            self.limits.check(Limit::Memory, member_count * size_of::<usize>(), WORK)?;
        }
        let first_rule =
            |set: &Vec<usize>| set.iter().filter_map(|&member| nfa[member - 1].rule).min();
        Ok(Some(sets.iter().map(first_rule).collect()))
    }

    /// The states that read or accept, among these and all that epsilon leads to.
    fn closure(&self, mut pending: Vec<usize>) -> Vec<usize> {
        let (mut seen, mut kept) = (HashSet::default(), Vec::new());
        while let Some(number) = pending.pop() {
            if number > 0 && seen.insert(number) {
                let state = &self.trace.nfa[number - 1];
                let is_epsilon = state.symbol == NfaState::EPSILON;
                pending.extend(state.targets.iter().filter(|_| is_epsilon));
                kept.extend((!is_epsilon || state.rule.is_some()).then_some(number));
            }
        }
        kept.sort_unstable();
        kept
    }
}
