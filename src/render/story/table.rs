//! The triangular table after each round, and the reason for each new mark.

use super::{Story, say};
use crate::automaton::{Machine, StateId};
use crate::render::document::{Block, Figure, Line, Style, Table, line};
use crate::render::spelling;
use crate::trace::{Marking, MarkingRound};

impl Story<'_> {
    pub(super) fn table(&mut self, rounds: &[MarkingRound]) {
        let (phrases, automaton) = (self.phrases, self.phrases.automaton);
        if automaton.state_count() == 1 {
            return self.initial_partition(vec![say!["With one state, there is no pair to mark."]]);
        }
        for (number, round) in rounds.iter().enumerate() {
            let mut figure = self.colored(&round.groups);
            let mut blocks = Vec::new();
            if number == 0 {
                blocks.push(say![match automaton.machine() {
                    Machine::Mealy => "Outputs are on transitions, so no pair is marked yet.",
                    _ if automaton.has_state_outputs() => "Mark each pair whose outputs differ.",
                    _ => "Mark each pair of which one state accepts and the other does not.",
                }]);
                blocks.push(say![
                    "A mark gives its round and, after round 0, the symbol that caused it."
                ]);
            } else {
                let rule = format!(
                    "Mark each pair that a symbol leads to a pair of round {}.",
                    number - 1
                );
                blocks.extend([say![rule], self.reasons(round)]);
                figure = self.focused(figure, round, &rounds[number - 1]);
            }
            blocks.push(self.triangle(&rounds[..=number], "."));
            blocks.push(phrases.partition(&round.groups));
            self.section(format!("Round {number}"), blocks, figure);
        }
        let blocks = vec![
            say![
                "No new pair is marked. The unmarked pairs, shown as ",
                Line::code("="),
                ", merge."
            ],
            self.triangle(rounds, "="),
        ];
        let figure = self.colored(self.trace.last_groups());
        self.section(format!("Round {}", rounds.len()), blocks, figure);
    }

    /// Points at the states that the round took out of their groups.
    fn focused(&self, mut figure: Figure, round: &MarkingRound, before: &MarkingRound) -> Figure {
        let has_moved = |state: &StateId| round.groups.of(*state) != before.groups.of(*state);
        figure.states = self.phrases.automaton.graph().states().filter(has_moved).collect();
        for (pair, marking) in &round.marks {
            let links = pair.iter().zip(marking.targets.iter().flatten());
            figure.links.extend(links.filter(|(from, _)| has_moved(from)).map(|(&p, &q)| [p, q]));
        }
        figure.links.sort_unstable();
        figure.links.dedup();
        figure
    }

    fn reasons(&self, round: &MarkingRound) -> Block {
        let phrases = self.phrases;
        let row = |(pair, Marking { word, targets }): (&[StateId; 2], &Marking)| {
            let cause = targets.map(|targets| phrases.pair(targets.map(Some)));
            let cause = cause.unwrap_or_else(|| line!["only one of them has this transition"]);
            vec![phrases.pair(pair.map(Some)), phrases.symbol(word[0]), cause, phrases.word(word)]
        };
        let header = ["pair", "symbol", "leads to", "separating word"].map(Line::from).to_vec();
        Block::Table(Table { header, rows: round.marks.iter().map(row).collect() })
    }

    /// The marks of `rounds`. While the table is being filled the newest stand out, and then the gaps.
    fn triangle(&self, rounds: &[MarkingRound], unmarked: &str) -> Block {
        let (phrases, graph) = (self.phrases, self.phrases.automaton.graph());
        let is_final = unmarked == "=";
        let strong_if = |is_strong| if is_strong { Style::Strong } else { Style::Code };
        let cell = |pair: [StateId; 2]| {
            let Some(Marking { word, .. }) = rounds.iter().find_map(|round| round.marks.get(&pair))
            else {
                return Line::styled(unmarked, strong_if(is_final));
            };
            let symbol = word.first().map(|&first| phrases.automaton.alphabet().label(first));
            let cause = symbol.map(|label| format!(":{}", spelling::label(label)));
            let is_new = !is_final && word.len() + 1 == rounds.len();
            Line::styled(format!("{}{}", word.len(), cause.unwrap_or_default()), strong_if(is_new))
        };
        let row = |q: StateId| {
            let cells = graph.states().take(q.index()).map(|p| cell([p, q]));
            std::iter::once(phrases.state(q)).chain(cells).collect()
        };
        let columns =
            graph.states().take(graph.state_count() - 1).map(|state| phrases.state(state));
        let header = std::iter::once(Line::default()).chain(columns).collect();
        Block::Table(Table { header, rows: graph.states().skip(1).map(row).collect() })
    }
}
