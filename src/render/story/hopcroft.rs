//! Hopcroft's steps: splitter, symbol, preimage, splits and work list.

use super::{Story, say};
use crate::render::document::{Block, Figure, Line, line};
use crate::trace::{GroupId, SplitterStep, Splitters};

impl Story<'_> {
    pub(super) fn hopcroft(&mut self, splitters: &Splitters) {
        let Splitters { first_work_list, steps } = splitters;
        let mut opening = vec![self.work_list(first_work_list)];
        if first_work_list.len() < self.trace.initial.len() {
            opening.push(say!["A largest group is left off: the others split all that it would."]);
        }
        opening.push(say![
            "Each group in turn leaves the list, and is the splitter for every symbol."
        ]);
        opening.push(say!["Symbols that do not lead into the splitter are skipped."]);
        if steps.is_empty() {
            opening.truncate(2);
        }
        self.initial_partition(opening);
        for (index, step) in steps.iter().enumerate() {
            let is_last = index + 1 == steps.len();
            let mut blocks = self.splitting(step);
            blocks.push(self.work_list(&step.work_list));
            blocks.extend(is_last.then(|| say!["No splitter is left, so the groups are final."]));
            let on = step.symbol.map(|symbol| line![" on ", self.phrases.symbol(symbol)]);
            let splitter = self.phrases.group(step.splitter);
            let heading = line![format!("Step {}: ", index + 1), splitter, on.unwrap_or_default()];
            let dfa = self.phrases.automaton.graph().expect_dfa();
            let link = |&state: &_| Some([state, dfa.next(state, step.symbol?)?]);
            let links = step.preimage.iter().filter_map(link).collect();
            let states = step.preimage.clone();
            self.section(heading, blocks, Figure { states, links, ..self.colored(&step.groups) });
        }
    }

    fn splitting(&self, step: &SplitterStep) -> Vec<Block> {
        let (phrases, groups) = (self.phrases, &step.groups);
        let mut blocks = vec![say!["Splitter: ", phrases.set(&step.members)]];
        let Some(symbol) = step.symbol else {
            blocks.push(say!["No transition leads into it, so nothing splits."]);
            return blocks;
        };
        let (preimage, symbol) = (phrases.set(&step.preimage), phrases.symbol(symbol));
        blocks.push(say![
            "Preimage: ",
            preimage,
            ", from which ",
            symbol,
            " leads into the splitter"
        ]);
        if step.splits.is_empty() {
            blocks
                .push(say!["Nothing splits: each group lies wholly inside it or wholly outside."]);
            return blocks;
        }
        for &[old, new] in &step.splits {
            let half = |group, fate: &str| {
                let is_inside = step.preimage.contains(&groups.members(group)[0]);
                let side = if is_inside { " is inside, " } else { " is outside, " };
                line![phrases.members(groups, group), side, fate, phrases.group(group)]
            };
            blocks.push(say!["The preimage splits ", phrases.group(old), ":"]);
            blocks.push(Block::List(vec![
                half(old, "and stays "),
                half(new, "and as the smaller half joins the work list as "),
            ]));
        }
        blocks.push(phrases.partition(groups));
        blocks
    }

    fn work_list(&self, groups: &[GroupId]) -> Block {
        let names = Line::joined(groups.iter().map(|&group| self.phrases.group(group)), " ");
        say!["Work list: ", if groups.is_empty() { line!["empty"] } else { names }]
    }
}
