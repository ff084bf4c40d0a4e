//! Random models of every kind. They are made from lists of small numbers, so that a failure shrinks
//! to few states and edges, and to the plainest kind that still fails.

use std::collections::BTreeSet;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::model::{Edge, End, Label, Machine, Model, Set, UNKNOWN};
use crate::oracle::letters;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outputs {
    None,
    Tokens,
    Moore,
    Mealy,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Labels {
    Symbols,
    /// Ranges that may overlap, and "any other".
    Classes,
    /// Pairs, with epsilon and unknown symbols on either side.
    Pairs,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extra {
    None,
    Weights,
    Entries,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Partial,
    Complete,
    Acyclic,
    Nfa,
}

#[derive(Clone, Copy, Debug)]
pub struct Kind {
    pub outputs: Outputs,
    pub labels: Labels,
    pub extra: Extra,
}

impl Kind {
    pub const PLAIN: Self =
        Self { outputs: Outputs::None, labels: Labels::Symbols, extra: Extra::None };
}

/// Every kind of automaton that dfamin minimizes, with one of `extras`.
pub fn kinds(extras: &'static [Extra]) -> impl Strategy<Value = Kind> + Clone {
    let outputs =
        select(&[Outputs::None, Outputs::None, Outputs::Tokens, Outputs::Moore, Outputs::Mealy]);
    let labels = select(&[Labels::Symbols, Labels::Classes, Labels::Pairs]);
    (outputs, labels, select(extras)).prop_map(|(outputs, labels, extra)| {
        let is_acceptor = labels == Labels::Pairs || extra != Extra::None;
        let outputs = match outputs {
            Outputs::Moore | Outputs::Mealy if is_acceptor => Outputs::None,
            outputs => outputs,
        };
        Kind { outputs, labels, extra }
    })
}

/// Each number is taken modulo the number of choices.
#[derive(Clone, Debug)]
struct EdgeDraft {
    label: usize,
    target: usize,
    output: usize,
    weight: i32,
}

#[derive(Clone, Debug)]
struct StateDraft {
    accepts: bool,
    output: usize,
    weight: i32,
    /// What all its ways to acceptance cost more, which can make edges negative but no cycle.
    shifts: [i32; 2],
    edges: Vec<EdgeDraft>,
}

/// All that a model is made from, but for its kind.
#[derive(Clone, Debug)]
pub struct Draft {
    shape: Shape,
    labels: Vec<usize>,
    states: Vec<StateDraft>,
    /// Whether each state stands twice, so that there is something to merge.
    is_doubled: bool,
    other_starts: Vec<usize>,
}

pub fn drafts() -> impl Strategy<Value = Draft> {
    let edge = (0..12_usize, 0..60_usize, 0..2_usize, 0..3)
        .prop_map(|(label, target, output, weight)| EdgeDraft { label, target, output, weight });
    let state = (prop::bool::weighted(0.4), 0..2_usize, 0..3, [0..4, 0..4], vec(edge, 0..6))
        .prop_map(|(accepts, output, weight, shifts, edges)| StateDraft {
            accepts,
            output,
            weight,
            shifts,
            edges,
        });
    let shape = select(&[Shape::Partial, Shape::Complete, Shape::Acyclic, Shape::Nfa]);
    let labels = subsequence(Vec::from_iter(0..9), 0..=5);
    (shape, labels, vec(state, 1..7), any::<bool>(), vec(0..12_usize, 0..3)).prop_map(
        |(shape, labels, states, is_doubled, other_starts)| Draft {
            shape,
            labels,
            states,
            is_doubled,
            other_starts,
        },
    )
}

pub fn models(kinds: impl Strategy<Value = Kind>) -> impl Strategy<Value = Model> {
    (kinds, drafts()).prop_map(|(kind, draft)| draft.build(kind))
}

/// Two models that can be compared. Mostly the second is the first with one small change, which
/// gives a long word or none.
pub fn pairs() -> impl Strategy<Value = [Model; 2]> {
    let kinds = kinds(&[Extra::None, Extra::None, Extra::Weights]);
    (kinds.clone(), drafts(), 0..7, 0..60_usize, (kinds, drafts())).prop_map(
        |(kind, first, change, place, (other_kind, stranger))| {
            let mut second = first.clone();
            let state = &mut second.states[place % first.states.len()];
            match change {
                0 => second.is_doubled ^= true,
                1 => drop(state.edges.pop()),
                2 => state
                    .edges
                    .iter_mut()
                    .take(1)
                    .for_each(|it| (it.weight, it.output) = (it.weight + 1, it.output + 1)),
                3 => (state.weight, state.output) = (state.weight + 1, state.output + 1),
                4 => second.labels.push(place),
                _ => second = stranger,
            }
            let is_acceptor = |kind: Kind| matches!(kind.outputs, Outputs::None | Outputs::Tokens);
            let changes_kind = change == 6 && is_acceptor(kind) && is_acceptor(other_kind);
            let other_kind =
                if changes_kind { Kind { outputs: kind.outputs, ..other_kind } } else { kind };
            [first.build(kind), second.build(other_kind).shuffled(place as u64)]
        },
    )
}

impl Draft {
    fn alphabet(&self, kind: Kind) -> Vec<Label> {
        let pool: &[&str] = match kind.labels {
            Labels::Symbols => &["a", "b", "if"],
            Labels::Classes => {
                &["[a-f]", "<other>", "[g-l]", "[d-i]", "a", "[a-c]", "h", "if", "<other>"]
            }
            Labels::Pairs => &["a:b", "a", "<other>", "?:a", "b:ε", "ε:a", "b:?", "?:?", "ε:?"],
        };
        let label = |at: &usize| Label::parse(&pool[at % pool.len()].replace('?', UNKNOWN));
        BTreeSet::from_iter(self.labels.iter().map(label)).into_iter().collect()
    }

    fn build(&self, kind: Kind) -> Model {
        let machine = match kind.outputs {
            Outputs::None | Outputs::Tokens => Machine::Acceptor,
            Outputs::Moore => Machine::Moore,
            Outputs::Mealy => Machine::Mealy,
        };
        let is_weighted = kind.extra == Extra::Weights;
        let is_nfa = self.shape == Shape::Nfa && machine == Machine::Acceptor && !is_weighted;
        let (classes, copies) = (self.states.len(), if self.is_doubled && !is_nfa { 2 } else { 1 });
        let count = classes * copies;
        let output = |number: usize| ["p", "q"][number % 2].to_owned();
        let weight = |weight: i32| if is_weighted { weight } else { 0 };
        let shift = |state: usize| self.states[state % classes].shifts[state / classes];
        let end = |state: usize| {
            let draft = &self.states[state % classes];
            (draft.accepts || machine != Machine::Acceptor).then(|| End {
                output: matches!(kind.outputs, Outputs::Tokens | Outputs::Moore)
                    .then(|| output(draft.output)),
                weight: weight(draft.weight + shift(state)),
            })
        };
        let mut model = Model {
            machine,
            names: (0..count).map(|state| format!("q{state}")).collect(),
            alphabet: self.alphabet(kind),
            starts: Set::from([0]),
            entries: Vec::new(),
            ends: (0..count).map(end).collect(),
            edges: BTreeSet::new(),
        };
        let others = self.other_starts.iter().map(|state| state % count);
        if kind.extra == Extra::Entries {
            let names = ["INITIAL", "STRING", "TAG"].map(String::from);
            model.entries = names.into_iter().zip([0].into_iter().chain(others)).collect();
        } else if is_nfa {
            model.starts.extend(others);
        }

        let (letters, named) = (letters(&[&model]), model.named());
        let overlap = |a: &Label, b: &Label| {
            letters.iter().any(|it| a.covers(it, &named) && b.covers(it, &named))
        };
        let labels: Vec<_> =
            model.alphabet.iter().cloned().chain(is_nfa.then_some(Label::Epsilon)).collect();
        for source in (0..count).filter(|_| !labels.is_empty()) {
            let class = source % classes;
            let fillers = (0..labels.len()).filter(|_| self.shape == Shape::Complete);
            let fillers = fillers.map(|label| EdgeDraft {
                label,
                target: class + label,
                output: 0,
                weight: 0,
            });
            let least = if self.shape == Shape::Acyclic { class + 1 } else { 0 };
            let mut taken: Vec<&Label> = Vec::new();
            for edge in
                self.states[class].edges.iter().cloned().chain(fillers).filter(|_| least < classes)
            {
                let label = &labels[edge.label % labels.len()];
                if !is_nfa && taken.iter().any(|other| overlap(label, other)) {
                    continue;
                }
                taken.push(label);
                let copy = (edge.target / 7 + source / classes) % copies;
                let target = least + edge.target % (classes - least) + classes * copy;
                model.edges.insert(Edge {
                    source,
                    label: label.clone(),
                    target,
                    output: (machine == Machine::Mealy).then(|| output(edge.output)),
                    weight: weight(edge.weight + shift(source) - shift(target)),
                });
            }
        }
        model
    }
}
