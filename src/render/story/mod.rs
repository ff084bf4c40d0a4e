//! Puts traces and explanations into words. This file has what all algorithms begin and end with.

mod brzozowski;
mod explanation;
mod hopcroft;
mod moore;
mod phrases;
mod table;

pub(super) use explanation::narrate_explanation;

use super::document::{Block, Document, Figure, Line, Section, Table, line};
use super::picture::Sketch;
use crate::automaton::{Automaton, Kind, Machine};
use crate::text::counted;
use crate::trace::{Groups, Steps, Trace, TraceAlgorithm};
use phrases::Phrases;

pub(crate) fn narrate(trace: &Trace<'_>) -> Document {
    let group_prefix = phrases::group_prefix(&trace.subject);
    let phrases = Phrases { automaton: &trace.subject, group_prefix: &group_prefix };
    let mut story = Story { trace, phrases, sections: Vec::new(), sketches: Vec::new() };
    story.preparation();
    match &trace.steps {
        Steps::Moore(rounds) => story.moore(rounds),
        Steps::Hopcroft(splitters) => story.hopcroft(splitters),
        Steps::Table(rounds) => story.table(rounds),
        Steps::Brzozowski(reversals) => story.brzozowski(reversals),
    }
    story.result();
    let algorithm = match trace.algorithm {
        TraceAlgorithm::Moore => "Moore's algorithm",
        TraceAlgorithm::Hopcroft => "Hopcroft's algorithm",
        TraceAlgorithm::Table => "The table algorithm",
        TraceAlgorithm::Brzozowski => "Brzozowski's algorithm",
    };
    let kind = match trace.input.kind() {
        Kind::Dfa => "a DFA",
        Kind::Nfa => "an NFA",
        Kind::Moore => "a Moore machine",
        Kind::Mealy => "a Mealy machine",
    };
    let title = format!("{algorithm} on {kind} with {}", size(trace.input));
    let Story { sections, sketches, .. } = story;
    Document { title, sections, sketches, group_prefix }
}

fn size(automaton: &Automaton) -> String {
    counted(automaton.state_count(), "state")
}

/// A paragraph of lines and prose.
macro_rules! say {
    ($($part:expr),* $(,)?) => {
        $crate::render::document::Block::Paragraph($crate::render::document::line![$($part),*])
    };
}
use say;

struct Story<'a> {
    trace: &'a Trace<'a>,
    /// About the subject of the trace.
    phrases: Phrases<'a>,
    sections: Vec<Section>,
    sketches: Vec<Sketch>,
}

impl<'a> Story<'a> {
    fn about(&self, automaton: &'a Automaton) -> Phrases<'a> {
        Phrases { automaton, ..self.phrases }
    }

    /// Makes this the automaton that the next sections show.
    fn draw(&mut self, sketch: Sketch) -> Figure {
        self.sketches.push(sketch);
        Figure { sketch: self.sketches.len() - 1, ..Figure::default() }
    }

    /// The automaton that was drawn last, in the colours of these groups.
    fn colored(&self, groups: &Groups) -> Figure {
        let groups = groups.by_state().iter().copied().map(Some).collect();
        Figure { sketch: self.sketches.len() - 1, groups, ..Figure::default() }
    }

    fn section(&mut self, heading: impl Into<Line>, blocks: Vec<Block>, figure: Figure) {
        self.sections.push(Section { heading: heading.into(), blocks, figure });
    }

    fn preparation(&mut self) {
        let Trace { input, unreachable, determinized, subject, sink, .. } = self.trace;
        let phrases = self.about(input);
        let finding = match unreachable.len() {
            0 => say!["Unreachable states: none."],
            _ => say!["Unreachable states, which are removed: ", phrases.states(unreachable)],
        };
        let figure = Figure { states: unreachable.clone(), ..self.draw(Sketch::of(input)) };
        self.section("Input", vec![finding, phrases.transitions()], figure);

        if let Some(dfa) = determinized {
            let blocks = vec![
                say!["The algorithm needs a DFA. Each of its states is a set of the NFA's states."],
                self.about(dfa).transitions(),
            ];
            let figure = self.draw(Sketch::of(dfa));
            self.section("Subset construction", blocks, figure);
        }
        if let Some(sink) = *sink {
            let blocks = vec![
                say!["A missing transition rejects, as a transition to a dead state does."],
                say!["So they all lead to a new dead state, ", self.phrases.state(sink), "."],
                self.phrases.transitions(),
            ];
            let figure = Figure { states: vec![sink], ..self.draw(Sketch::of(subject)) };
            self.section("Implicit sink", blocks, figure);
        } else if determinized.is_none() && !unreachable.is_empty() && self.refines_groups() {
            self.draw(Sketch::of(subject));
        }
    }

    fn refines_groups(&self) -> bool {
        self.trace.algorithm != TraceAlgorithm::Brzozowski
    }

    /// Begins a refinement. `more` says how it will go on.
    fn initial_partition(&mut self, more: Vec<Block>) {
        let (phrases, groups) = (self.phrases, &self.trace.initial);
        let graph = phrases.automaton.graph();
        let mut blocks = Vec::new();
        if phrases.automaton.machine() == Machine::Mealy {
            blocks.push(say!["Outputs are on transitions, so all states begin in one group."]);
        } else {
            let item = |(group, members): (_, &[_])| {
                let verdict = phrases.verdict(graph.color(members[0]));
                line![phrases.group(group), " ", phrases.members(groups, group), " ", verdict]
            };
            blocks.push(say!["States begin apart if the empty word separates them:"]);
            blocks.push(Block::List(groups.iter().map(item).collect()));
        }
        blocks.push(phrases.partition(groups));
        blocks.extend(more);
        self.section("Initial partition", blocks, self.colored(groups));
    }

    fn result(&mut self) {
        let Trace { input, minimal, representatives, .. } = self.trace;
        let (phrases, groups) = (self.phrases, self.trace.last_groups());
        let mut figure = self.draw(Sketch::of(minimal));
        let mut blocks = Vec::new();
        if !representatives.is_empty() {
            figure.groups = vec![None; minimal.state_count()];
            let mut rows = Vec::new();
            for ((group, _), representative) in groups.iter().zip(representatives) {
                let fate = representative.map_or(line!["none: dead, and left out"], |state| {
                    figure.groups[state.index()] = Some(group);
                    self.about(minimal).state(state)
                });
                rows.push(vec![phrases.group(group), phrases.members(groups, group), fate]);
            }
            let header = vec![line!["group"], line!["states"], line!["representative"]];
            blocks.push(say!["Each group becomes one state, named after its first member."]);
            blocks.push(Block::Table(Table { header, rows }));
        }
        blocks.push(say![format!(
            "It has {}; the input has {}.",
            size(minimal),
            input.state_count()
        )]);
        blocks.push(self.about(minimal).transitions());
        self.section("Minimal automaton", blocks, figure);
    }
}
