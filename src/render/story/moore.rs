//! Moore's rounds: the table of target groups, and the splits that it shows.

use super::{Story, say};
use crate::render::document::{Block, Line, Table, line};
use crate::render::spelling;
use crate::trace::{GroupId, Groups, Round, Split, inputs};

impl Story<'_> {
    pub(super) fn moore(&mut self, rounds: &[Round]) {
        self.initial_partition(vec![
            say!["Each round lists the group that each symbol leads to."],
            say!["States stay together only if their rows agree."],
        ]);
        let mut before = &self.trace.initial;
        for (index, Round { splits, groups }) in rounds.iter().enumerate() {
            let mut blocks = vec![self.targets(before)];
            let mut figure = self.colored(groups);
            for split in splits {
                let causes = split.inputs.iter().map(|&input| self.phrases.input(input));
                let group = self.phrases.group(split.parts[0]);
                blocks.push(say![group, " splits on ", Line::joined(causes, " and "), ":"]);
                let part = |&part: &GroupId| self.part(split, part, before, groups);
                blocks.push(Block::List(split.parts.iter().map(part).collect()));
                for &state in split.parts[1..].iter().flat_map(|&part| groups.members(part)) {
                    let edge = |&input: &_| self.phrases.automaton.edge_on(state, input);
                    let edges = split.inputs.iter().filter_map(edge);
                    figure.links.extend(edges.map(|edge| [state, edge.target]));
                    figure.states.push(state);
                }
            }
            blocks.push(self.phrases.partition(groups));
            self.section(format!("Round {}", index + 1), blocks, figure);
            before = groups;
        }
        let blocks = vec![
            self.targets(before),
            say!["Nothing splits: the rows of each group agree, so no word separates its states."],
        ];
        self.section(format!("Round {}", rounds.len() + 1), blocks, self.colored(before));
    }

    fn targets(&self, groups: &Groups) -> Block {
        let (phrases, automaton) = (self.phrases, self.phrases.automaton);
        let mut header = vec![line!["group"], line!["state"]];
        header.extend(inputs(automaton).map(|input| phrases.input(input)));
        let mut rows = Vec::new();
        for (group, members) in groups.iter() {
            for &state in members {
                let lead = if state == members[0] { phrases.group(group) } else { Line::default() };
                let cells = inputs(automaton).map(|input| {
                    phrases.cell(automaton.edge_on(state, input), |to| phrases.group(groups.of(to)))
                });
                rows.push([lead, phrases.state(state)].into_iter().chain(cells).collect());
            }
        }
        Block::Table(Table { header, rows })
    }

    /// What one part of a split does that the others do not.
    fn part(&self, split: &Split, part: GroupId, before: &Groups, after: &Groups) -> Line {
        let (phrases, automaton) = (self.phrases, self.phrases.automaton);
        let reason = |&input: &_| {
            let Some(edge) = automaton.edge_on(after.members(part)[0], input) else {
                return line![phrases.input(input), " has no transition"];
            };
            let output = automaton.alphabet().output(edge.symbol).map(spelling::token);
            let writes = output.map(|output| line![" writes ", Line::code(output), " and"]);
            let target = phrases.group(before.of(edge.target));
            line![phrases.input(input), writes.unwrap_or_default(), " leads to ", target]
        };
        line![
            phrases.members(after, part),
            if part == split.parts[0] { " stays " } else { " becomes " },
            phrases.group(part),
            ": ",
            Line::joined(split.inputs.iter().map(reason), ", "),
        ]
    }
}
