//! The steps of Hopcroft's algorithm: one for each splitter and symbol.

use super::budget::Budget;
use super::{GroupId, Groups};
use crate::automaton::{Dfa, StateId, SymbolId};
use crate::error::Result;
use crate::minimize::hopcroft::{self, Observer, Step};
use crate::partition::{BlockId, Partition};

pub(crate) struct Splitters {
    /// Work lists are given with the next splitter first.
    pub first_work_list: Vec<GroupId>,
    pub steps: Vec<SplitterStep>,
}

pub(crate) struct SplitterStep {
    pub splitter: GroupId,
    /// The splitter's states when it left the work list.
    pub members: Vec<StateId>,
    /// `None` if no transition enters the splitter.
    pub symbol: Option<SymbolId>,
    pub preimage: Vec<StateId>,
    /// Each group that was split, and the new group of its smaller half.
    pub splits: Vec<[GroupId; 2]>,
    /// The groups and the work list afterwards.
    pub groups: Groups,
    pub work_list: Vec<GroupId>,
}

pub(super) fn record(dfa: Dfa<'_>, initial: &Groups, budget: &mut Budget<'_>) -> Result<Splitters> {
    let splitters = Splitters { first_work_list: Vec::new(), steps: Vec::new() };
    let mut recorder =
        Recorder { initial, budget, outcome: Ok(()), first_groups: Vec::new(), splitters };
    hopcroft::refine(dfa, &mut recorder);
    recorder.outcome.map(|()| recorder.splitters)
}

struct Recorder<'a, 'b> {
    initial: &'a Groups,
    budget: &'a mut Budget<'b>,
    /// Once it is an error, nothing more is recorded.
    outcome: Result<()>,
    /// The group of each initial block. Later blocks and groups have the same numbers.
    first_groups: Vec<GroupId>,
    splitters: Splitters,
}

impl Recorder<'_, '_> {
    fn group(&self, block: BlockId) -> GroupId {
        self.first_groups.get(block.index()).copied().unwrap_or(GroupId::new(block.index()))
    }

    fn work_list(&self, stack: &[BlockId]) -> Vec<GroupId> {
        stack.iter().rev().map(|&block| self.group(block)).collect()
    }

    fn groups(&self, partition: &Partition) -> Groups {
        let mut of_state = self.initial.by_state().to_vec();
        for block in partition.blocks() {
            let group = self.group(block);
            partition.members(block).iter().for_each(|state| of_state[state.index()] = group);
        }
        Groups::new(of_state)
    }

    fn can_pay(&mut self) -> bool {
        if self.outcome.is_ok() {
            self.outcome = self.budget.spend(self.initial.by_state().len());
        }
        self.outcome.is_ok()
    }
}

impl Observer for Recorder<'_, '_> {
    fn start(&mut self, partition: &Partition, work_list: &[BlockId]) {
        let group = |block| self.initial.of(partition.members(block)[0]);
        self.first_groups = partition.blocks().map(group).collect();
        self.splitters.first_work_list = self.work_list(work_list);
    }

    /// Records a step without a symbol, which the splitter's first symbol replaces.
    fn splitter(&mut self, partition: &Partition, block: BlockId) {
        if !self.can_pay() {
            return;
        }
        let (splitter, groups) = (self.group(block), self.groups(partition));
        let Splitters { first_work_list, steps } = &mut self.splitters;
        let mut work_list = steps.last().map_or(&*first_work_list, |step| &step.work_list).clone();
        work_list.retain(|&group| group != splitter);
        steps.push(SplitterStep {
            splitter,
            members: groups.members(splitter).to_vec(),
            symbol: None,
            preimage: Vec::new(),
            splits: Vec::new(),
            groups,
            work_list,
        });
    }

    fn step(&mut self, step: Step<'_>) {
        if !self.can_pay() {
            return;
        }
        let last = self.splitters.steps.last().expect("a splitter comes before its steps");
        let mut preimage = step.preimage.to_vec();
        preimage.sort_unstable();
        let halves = step.splits.iter().map(|split| [self.group(split.old), self.group(split.new)]);
        let recorded = SplitterStep {
            splitter: last.splitter,
            members: last.members.clone(),
            symbol: Some(step.symbol),
            preimage,
            splits: halves.collect(),
            groups: self.groups(step.partition),
            work_list: self.work_list(step.work_list),
        };
        self.splitters.steps.pop_if(|last| last.symbol.is_none());
        self.splitters.steps.push(recorded);
    }
}
