//! Small random automata, and what they accept by the plainest method. It shares no code with dfamin.

use std::collections::{BTreeMap, BTreeSet};

use dfamin::{Automaton, ReadOptions};
use proptest::prelude::*;
use serde_json::json;

const EPSILON: &str = "";
const OTHER: &str = "<other>";

/// Each label and the probes that it reads.
const LABELS: [(&str, &str); 6] =
    [("a", "a"), ("b", "b"), ("[a-c]", "abc"), ("[b-m]", "bcd"), (EPSILON, ""), (OTHER, "")];

/// One character of each class that the labels tell apart.
pub const PROBES: &str = "abcdz";

#[derive(Clone, Debug)]
pub struct Nfa {
    starts: BTreeSet<usize>,
    accepting: BTreeSet<usize>,
    edges: Vec<(usize, usize, usize)>,
    /// Whether accepting states have tokens. Those are then the parities of their numbers.
    has_tokens: bool,
}

const STATES: usize = 4;

pub fn nfas() -> impl Strategy<Value = Nfa> {
    let states = |sizes| prop::collection::btree_set(0..STATES, sizes);
    let edges = prop::collection::vec((0..STATES, 0..LABELS.len(), 0..STATES), 0..9);
    (states(1..3), states(0..4), edges).prop_map(|(starts, accepting, edges)| Nfa {
        starts,
        accepting,
        edges,
        has_tokens: false,
    })
}

/// DFAs over `a` and `b`, with or without tokens.
pub fn dfas(has_tokens: bool) -> impl Strategy<Value = Nfa> {
    let moves = prop::collection::btree_map((0..STATES, 0..2_usize), 0..STATES, 0..=2 * STATES);
    (prop::collection::btree_set(0..STATES, 1..4), moves).prop_map(move |(accepting, moves)| Nfa {
        starts: BTreeSet::from([0]),
        accepting,
        edges: moves.into_iter().map(|((from, label), to)| (from, label, to)).collect(),
        has_tokens,
    })
}

pub fn automata() -> impl Strategy<Value = Nfa> {
    prop_oneof![3 => nfas(), 1 => dfas(false)]
}

/// Every word of the probes up to a length, shortest first and then in order.
pub fn all_words(length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut done = 0;
    while words[done].len() < length {
        let longer: Vec<_> =
            PROBES.chars().map(|probe| format!("{}{probe}", words[done])).collect();
        words.extend(longer);
        done += 1;
    }
    words
}

fn token(state: usize) -> &'static str {
    ["EVEN", "ODD"][state % 2]
}

impl Nfa {
    pub fn load(&self) -> Automaton {
        let name = |state: &usize| format!("q{state}");
        let mut rows: BTreeMap<_, BTreeMap<_, Vec<_>>> =
            (0..STATES).map(|state| (name(&state), BTreeMap::new())).collect();
        for (from, label, to) in &self.edges {
            rows.get_mut(&name(from)).unwrap().entry(LABELS[*label].0).or_default().push(name(to));
        }
        let names = |states: &BTreeSet<usize>| states.iter().map(name).collect::<Vec<_>>();
        let mut file = json!({
            "classes": true, "start": names(&self.starts), "accepting": names(&self.accepting), "transitions": rows,
        });
        if self.has_tokens {
            let tokens: BTreeMap<_, _> =
                self.accepting.iter().map(|state| (name(state), token(*state))).collect();
            file["tokens"] = json!(tokens);
        }
        dfamin::read(file.to_string().as_bytes(), &ReadOptions::default()).unwrap().automaton
    }

    fn reads(&self, label: usize, probe: char) -> bool {
        let is_named = self.edges.iter().any(|edge| LABELS[edge.1].1.contains(probe));
        LABELS[label].1.contains(probe) || (LABELS[label].0 == OTHER && !is_named)
    }

    /// Whether each character of the word is in its alphabet.
    pub fn knows(&self, word: &str) -> bool {
        word.chars().all(|probe| self.edges.iter().any(|edge| self.reads(edge.1, probe)))
    }

    fn follow(&self, states: &BTreeSet<usize>, takes: impl Fn(usize) -> bool) -> BTreeSet<usize> {
        let edges = self.edges.iter().filter(|edge| states.contains(&edge.0) && takes(edge.1));
        edges.map(|edge| edge.2).collect()
    }

    /// The token of an accepted word, which is empty if there are none.
    pub fn verdict(&self, word: &str) -> Option<&'static str> {
        let close = |mut states: BTreeSet<usize>| {
            for _ in 0..STATES {
                states.extend(self.follow(&states, |label| LABELS[label].0 == EPSILON));
            }
            states
        };
        let step = |states, probe| close(self.follow(&states, |label| self.reads(label, probe)));
        let ends = word.chars().fold(close(self.starts.clone()), step);
        let end = *ends.intersection(&self.accepting).next()?;
        Some(if self.has_tokens { token(end) } else { "" })
    }

    pub fn accepts(&self, word: &str) -> bool {
        self.verdict(word).is_some()
    }
}
