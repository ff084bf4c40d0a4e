//! Brzozowski's four automata, each as a table and a picture.

use super::phrases::{marks, name_list};
use super::{Story, say};
use crate::automaton::{Names, StateId, SymbolId};
use crate::render::document::{Block, Line, Table, line};
use crate::render::picture::{Sketch, SketchedState};
use crate::render::spelling::{self, MISSING};
use crate::text::counted;
use crate::trace::{Operation, Reversals, Stage, final_color};

impl Story<'_> {
    pub(super) fn brzozowski(&mut self, reversals: &Reversals) {
        let Reversals { stages, groups } = reversals;
        let has_outputs = self.phrases.automaton.has_state_outputs();
        for (index, stage) in stages.iter().enumerate() {
            let size = counted(stage.graph.state_count(), "state");
            let (heading, mut blocks) = match stage.operation {
                Operation::Reverse => (
                    "Reverse",
                    vec![say!["Turn each transition round, and swap start and accepting states."]],
                ),
                Operation::Determinize => {
                    ("Determinize", vec![say![format!("The subset construction reaches {size}.")]])
                }
            };
            if index == 0 && has_outputs {
                blocks.push(say![
                    "An output cannot be reversed, so it is read as the word's last symbol."
                ]);
            }
            blocks.push(self.stage_table(stage, &stages[index.saturating_sub(1)].names));
            if index == 1 {
                blocks.push(say!["States are equivalent exactly if they lie in the same subsets."]);
                blocks.push(self.phrases.partition(groups));
            } else if index + 1 == stages.len() {
                blocks.push(say!["This is minimal, since every state of step 2 is reachable."]);
                if self.trace.minimal.state_count() > stage.graph.state_count() && !has_outputs {
                    blocks.push(say![
                        "The complete DFA also has the empty subset, as its dead state."
                    ]);
                }
            }
            let figure = self.draw(self.stage_sketch(stage));
            self.section(format!("Step {}: {heading}", index + 1), blocks, figure);
        }
    }

    fn stage_symbol(&self, symbol: SymbolId) -> String {
        let automaton = self.phrases.automaton;
        match final_color(automaton, symbol).map(|color| automaton.output_of(color)) {
            None => spelling::symbol(automaton.alphabet(), symbol),
            Some(Some(output)) => format!("/{}", spelling::token(output)),
            Some(None) => "/".to_owned(),
        }
    }

    /// `earlier` names the members of the subsets.
    fn stage_table(&self, stage: &Stage, earlier: &Names) -> Block {
        let Stage { graph, names, subsets, .. } = stage;
        let mut symbols: Vec<_> = self.phrases.automaton.alphabet().symbols().collect();
        symbols.extend(graph.edges().map(|(_, edge)| edge.symbol));
        symbols.sort_unstable();
        symbols.dedup();
        let mut header = vec![Line::default(), line!["state"]];
        header.extend(symbols.iter().map(|&symbol| Line::code(self.stage_symbol(symbol))));
        header.extend((!subsets.is_empty()).then(|| line!["subset"]));
        let row = |state: StateId| {
            let cell = |&symbol: &SymbolId| {
                let edges = graph.row_on(state, symbol);
                let targets = name_list(edges.iter().map(|edge| names.get(edge.target)));
                Line::code(match edges.len() {
                    0 => MISSING.to_owned(),
                    1 => targets,
                    _ => format!("{{{targets}}}"),
                })
            };
            let subset = subsets.get(state.index()).map(|members| {
                let members = name_list(members.iter().map(|&member| earlier.get(member)));
                Line::code(format!("{{{members}}}"))
            });
            let marks = marks(graph.is_start(state), graph.is_accepting(state));
            let name = Line::code(spelling::state(&names.get(state)));
            [marks, name].into_iter().chain(symbols.iter().map(cell)).chain(subset).collect()
        };
        Block::Table(Table { header, rows: graph.states().map(row).collect() })
    }

    fn stage_sketch(&self, Stage { graph, names, .. }: &Stage) -> Sketch {
        let state = |state| {
            let row = graph.row(state).iter();
            SketchedState {
                name: names.get(state).into_owned(),
                output: None,
                is_start: graph.is_start(state),
                is_ringed: graph.is_accepting(state),
                arrows: row.map(|edge| (self.stage_symbol(edge.symbol), edge.target)).collect(),
            }
        };
        Sketch { states: graph.states().map(state).collect() }
    }
}
