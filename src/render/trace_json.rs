//! A trace as JSON. A group is given by its index in a partition, which it keeps from step to step.

use std::borrow::Cow;

use serde::Serialize;
use serde_json::value::RawValue;

use crate::automaton::{Automaton, Label, Names, StateId, SymbolId};
use crate::error::Result;
use crate::format::write_json;
use crate::trace::{
    GroupId, Groups, MarkingRound, Operation, Reversals, Round, Splitters, Stage, Steps, Trace,
    TraceAlgorithm, final_color, inputs,
};

type Name<'a> = Cow<'a, str>;

#[derive(Serialize)]
pub(crate) struct TraceJson<'a> {
    algorithm: TraceAlgorithm,
    unreachable: Vec<Name<'a>>,
    determinized: bool,
    sink: Option<Name<'a>>,
    symbols: Vec<Name<'a>>,
    steps: Vec<Step<'a>>,
    representatives: Vec<Option<Name<'a>>>,
    minimal: Box<RawValue>,
}

#[derive(Serialize)]
struct Step<'a> {
    partition: Vec<Vec<Name<'a>>>,
    #[serde(flatten)]
    details: Option<Details<'a>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Details<'a> {
    Moore {
        round: usize,
        splits: Vec<Split<'a>>,
        table: Vec<Row<'a>>,
    },
    HopcroftStart {
        work_list: Vec<usize>,
    },
    Hopcroft {
        splitter: Vec<Name<'a>>,
        #[serde(flatten)]
        on: Move<'a>,
        preimage: Vec<Name<'a>>,
        splits: Vec<Split<'a>>,
        work_list: Vec<usize>,
    },
    Table {
        round: usize,
        marks: Vec<Mark<'a>>,
    },
    Brzozowski {
        operation: Operation,
        states: Vec<StageState<'a>>,
    },
}

#[derive(Serialize)]
struct Split<'a> {
    parts: Vec<usize>,
    symbols: Vec<Name<'a>>,
}

#[derive(Serialize)]
struct Row<'a> {
    state: Name<'a>,
    targets: Vec<Option<usize>>,
}

#[derive(Serialize)]
struct Move<'a> {
    symbol: Option<Name<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<&'a str>,
}

#[derive(Serialize)]
struct Mark<'a> {
    pair: Vec<Name<'a>>,
    #[serde(flatten)]
    on: Move<'a>,
    word: Vec<String>,
}

#[derive(Serialize)]
struct StageState<'a> {
    name: Name<'a>,
    start: bool,
    accepting: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    subset: Option<Vec<Name<'a>>>,
    transitions: Vec<Transition<'a>>,
}

#[derive(Serialize)]
struct Transition<'a> {
    #[serde(flatten)]
    on: Move<'a>,
    to: Name<'a>,
}

impl<'a> TraceJson<'a> {
    pub(crate) fn new(trace: &'a Trace<'a>) -> Result<Self> {
        let Trace { input, subject, initial, minimal, .. } = trace;
        let of = Subject(subject);
        let steps = match &trace.steps {
            Steps::Moore(rounds) => of.moore(initial, rounds),
            Steps::Hopcroft(splitters) => of.hopcroft(initial, splitters),
            Steps::Table(rounds) => of.table(rounds),
            Steps::Brzozowski(reversals) => of.brzozowski(initial, reversals),
        };
        let representative = |state: &Option<StateId>| state.map(|state| minimal.name(state));
        Ok(Self {
            algorithm: trace.algorithm,
            unreachable: names(input.names(), &trace.unreachable),
            determinized: trace.determinized.is_some(),
            sink: trace.sink.map(|sink| subject.name(sink)),
            symbols: subject.alphabet().inputs().iter().map(|label| of.label(label)).collect(),
            steps,
            representatives: trace.representatives.iter().map(representative).collect(),
            minimal: on_one_line(minimal)?,
        })
    }
}

/// The automaton as dfamin writes it in JSON.
fn on_one_line(automaton: &Automaton) -> Result<Box<RawValue>> {
    let mut text = Vec::new();
    write_json(automaton, &mut text)?;
    let text = String::from_utf8_lossy(&text);
    let lines: Vec<_> = text.lines().map(str::trim).collect();
    Ok(RawValue::from_string(lines.join(" ")).map_err(std::io::Error::from)?)
}

fn names<'a>(names: &'a Names, states: &[StateId]) -> Vec<Name<'a>> {
    states.iter().map(|&state| names.get(state)).collect()
}

fn indices(groups: &[GroupId]) -> Vec<usize> {
    groups.iter().map(|group| group.index()).collect()
}

#[derive(Clone, Copy)]
struct Subject<'a>(&'a Automaton);

impl<'a> Subject<'a> {
    fn names(self, states: &[StateId]) -> Vec<Name<'a>> {
        names(self.0.names(), states)
    }

    fn label(self, label: &'a Label) -> Name<'a> {
        self.0.alphabet().spell(label)
    }

    fn on(self, symbol: Option<SymbolId>) -> Move<'a> {
        let alphabet = self.0.alphabet();
        match symbol.map(|symbol| (symbol, final_color(self.0, symbol))) {
            None => Move { symbol: None, output: None },
            Some((_, Some(color))) => Move { symbol: None, output: self.0.output_of(color) },
            Some((SymbolId::EPSILON, _)) => Move { symbol: Some("".into()), output: None },
            Some((symbol, None)) => Move {
                symbol: Some(self.label(alphabet.label(symbol))),
                output: alphabet.output(symbol),
            },
        }
    }

    fn step(self, groups: &Groups, details: Option<Details<'a>>) -> Step<'a> {
        Step { partition: groups.iter().map(|(_, members)| self.names(members)).collect(), details }
    }

    fn moore(self, initial: &Groups, rounds: &[Round]) -> Vec<Step<'a>> {
        let labels = self.0.alphabet().inputs();
        let later = rounds.iter().map(|round| (&round.groups, &round.splits[..]));
        let all = std::iter::once((initial, &[][..])).chain(later).enumerate();
        let steps = all.map(|(round, (groups, splits))| {
            let splits = splits.iter().map(|split| Split {
                parts: indices(&split.parts),
                symbols: split.inputs.iter().map(|on| self.label(&labels[on.index()])).collect(),
            });
            let table = self.0.graph().states().map(|state| {
                let target = |input| Some(groups.of(self.0.edge_on(state, input)?.target).index());
                Row { state: self.0.name(state), targets: inputs(self.0).map(target).collect() }
            });
            let details =
                Details::Moore { round, splits: splits.collect(), table: table.collect() };
            self.step(groups, Some(details))
        });
        steps.collect()
    }

    fn hopcroft(self, initial: &Groups, splitters: &Splitters) -> Vec<Step<'a>> {
        let start = Details::HopcroftStart { work_list: indices(&splitters.first_work_list) };
        let later = splitters.steps.iter().map(|step| {
            let split = |halves: &[GroupId; 2]| Split {
                parts: indices(halves),
                symbols: self.on(step.symbol).symbol.into_iter().collect(),
            };
            let details = Details::Hopcroft {
                splitter: self.names(&step.members),
                on: self.on(step.symbol),
                preimage: self.names(&step.preimage),
                splits: step.splits.iter().map(split).collect(),
                work_list: indices(&step.work_list),
            };
            self.step(&step.groups, Some(details))
        });
        std::iter::once(self.step(initial, Some(start))).chain(later).collect()
    }

    fn table(self, rounds: &[MarkingRound]) -> Vec<Step<'a>> {
        let steps = rounds.iter().enumerate().map(|(round, MarkingRound { marks, groups })| {
            let marks = marks.iter().map(|(pair, marking)| Mark {
                pair: self.names(pair),
                on: self.on(marking.word.first().copied()),
                word: marking
                    .word
                    .iter()
                    .map(|&symbol| self.0.alphabet().example(symbol))
                    .collect(),
            });
            self.step(groups, Some(Details::Table { round, marks: marks.collect() }))
        });
        steps.collect()
    }

    fn brzozowski(self, initial: &Groups, reversals: &'a Reversals) -> Vec<Step<'a>> {
        let Reversals { stages, groups } = reversals;
        let later = stages.iter().enumerate().map(|(index, stage)| {
            let Stage { operation, graph, names: own, subsets } = stage;
            let earlier = &stages[index.saturating_sub(1)].names;
            let states = graph.states().map(|state| {
                let transitions = graph.row(state).iter().map(|edge| Transition {
                    on: self.on(Some(edge.symbol)),
                    to: own.get(edge.target),
                });
                StageState {
                    name: own.get(state),
                    start: graph.is_start(state),
                    accepting: graph.is_accepting(state),
                    subset: subsets.get(state.index()).map(|members| names(earlier, members)),
                    transitions: transitions.collect(),
                }
            });
            let details = Details::Brzozowski { operation: *operation, states: states.collect() };
            self.step(if index == 0 { initial } else { groups }, Some(details))
        });
        std::iter::once(self.step(initial, None)).chain(later).collect()
    }
}
