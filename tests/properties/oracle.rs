//! Automata the slow, plain way. Nothing here shares code with dfamin.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use serde_json::{Value, json};

pub type Set = BTreeSet<usize>;
pub const EPSILON: &str = "";

#[derive(Clone, Debug)]
pub struct Plain {
    pub names: Vec<String>,
    pub symbols: Vec<String>,
    pub starts: Set,
    pub accepting: Set,
    pub edges: BTreeSet<(usize, String, usize)>,
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Complete,
    Partial,
    Acyclic,
    Nfa,
}

impl Plain {
    /// The shape goes round with the seed. Few states accept in some, so that dead ones arise.
    pub fn random(seed: u64) -> Self {
        let shape =
            [Shape::Complete, Shape::Partial, Shape::Acyclic, Shape::Nfa][seed as usize % 4];
        let mut random = fastrand::Rng::with_seed(seed);
        let count = random.usize(1..=if matches!(shape, Shape::Nfa) { 6 } else { 10 });
        let symbols: Vec<String> = ["a", "b", "if"][..random.usize(0..12).min(random.usize(1..=3))]
            .iter()
            .map(|s| s.to_string())
            .collect();
        let mut rank: Vec<usize> = (0..count).collect();
        if random.bool() {
            random.shuffle(&mut rank);
        }
        let mut edges = BTreeSet::new();
        for source in 0..count {
            for symbol in &symbols {
                let targets = match shape {
                    Shape::Complete => 1,
                    Shape::Partial | Shape::Acyclic => usize::from(random.usize(..4) > 0),
                    Shape::Nfa => random.usize(..3),
                };
                let least = if matches!(shape, Shape::Acyclic) { source + 1 } else { 0 };
                for _ in (0..targets).filter(|_| least < count) {
                    edges.insert((rank[source], symbol.clone(), rank[random.usize(least..count)]));
                }
            }
            if matches!(shape, Shape::Nfa) && random.usize(..4) == 0 {
                edges.insert((source, EPSILON.into(), random.usize(..count)));
            }
        }
        let mut starts = Set::from([rank[0]]);
        if matches!(shape, Shape::Nfa) {
            starts.insert(random.usize(..count));
        }
        let odds = random.usize(2..5);
        let accepting = (0..count).filter(|_| random.usize(..odds) == 0).collect();
        Self {
            names: (0..count).map(|state| format!("q{state}")).collect(),
            symbols,
            starts,
            accepting,
            edges,
        }
    }

    /// The same automaton with its states and symbols in another order.
    pub fn shuffled(&self, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut new, mut symbols): (Vec<usize>, _) =
            ((0..self.names.len()).collect(), self.symbols.clone());
        random.shuffle(&mut new);
        random.shuffle(&mut symbols);
        Self {
            names: self.names.clone(),
            symbols,
            starts: self.starts.iter().map(|&state| new[state]).collect(),
            accepting: self.accepting.iter().map(|&state| new[state]).collect(),
            edges: self
                .edges
                .iter()
                .map(|(from, symbol, to)| (new[*from], symbol.clone(), new[*to]))
                .collect(),
        }
    }

    pub fn to_json(&self) -> String {
        let names =
            |states: &Set| states.iter().map(|&state| &self.names[state]).collect::<Vec<_>>();
        let mut rows = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
        for (source, symbol, target) in &self.edges {
            rows.entry(&self.names[*source])
                .or_default()
                .entry(symbol)
                .or_default()
                .push(&self.names[*target]);
        }
        json!({
            "states": self.names,
            "alphabet": self.symbols,
            "start": names(&self.starts),
            "accepting": names(&self.accepting),
            "transitions": rows,
        })
        .to_string()
    }

    pub fn from_json(text: &str) -> Self {
        let value: Value = serde_json::from_str(text).unwrap();
        let texts = |value: &Value| -> Vec<String> {
            let list = value.as_array().cloned().unwrap_or_else(|| vec![value.clone()]);
            list.iter().map(|item| item.as_str().unwrap().to_owned()).collect()
        };
        let names = texts(&value["states"]);
        let state = |name: &String| names.iter().position(|other| other == name).unwrap();
        let states = |value: &Value| texts(value).iter().map(state).collect::<Set>();
        let mut edges = BTreeSet::new();
        for (source, row) in value["transitions"].as_object().unwrap() {
            for (symbol, targets) in row.as_object().unwrap() {
                edges.extend(
                    states(targets)
                        .into_iter()
                        .map(|target| (state(source), symbol.clone(), target)),
                );
            }
        }
        let (starts, accepting) = (states(&value["start"]), states(&value["accepting"]));
        Self { symbols: texts(&value["alphabet"]), starts, accepting, edges, names }
    }

    fn moved(&self, states: &Set, symbol: &str) -> Set {
        self.edges
            .iter()
            .filter(|edge| states.contains(&edge.0) && edge.1 == symbol)
            .map(|edge| edge.2)
            .collect()
    }

    pub fn closed(&self, mut states: Set) -> Set {
        for _ in 0..self.names.len() {
            states.extend(self.moved(&states, EPSILON));
        }
        states
    }

    pub fn start(&self) -> Set {
        self.closed(self.starts.clone())
    }

    pub fn step(&self, states: &Set, symbol: &str) -> Set {
        self.closed(self.moved(states, symbol))
    }

    pub fn accepts(&self, word: &[String]) -> bool {
        !word
            .iter()
            .fold(self.start(), |states, symbol| self.step(&states, symbol))
            .is_disjoint(&self.accepting)
    }

    pub fn is_deterministic(&self) -> bool {
        let choices: BTreeSet<_> = self.edges.iter().map(|edge| (edge.0, &edge.1)).collect();
        self.starts.len() == 1
            && choices.len() == self.edges.len()
            && choices.iter().all(|(_, symbol)| *symbol != EPSILON)
    }

    /// The sets of states that words lead to, the empty one included.
    pub fn reachable_sets(&self) -> Vec<Set> {
        let mut sets = vec![self.start()];
        let mut done = 0;
        while done < sets.len() {
            for symbol in &self.symbols {
                let next = self.step(&sets[done], symbol);
                if !sets.contains(&next) {
                    sets.push(next);
                }
            }
            done += 1;
        }
        sets
    }

    /// The length of a shortest word that one side accepts and the other does not.
    pub fn distance(&self, from: Set, other: &Self, other_from: Set) -> Option<usize> {
        let symbols: BTreeSet<_> = self.symbols.iter().chain(&other.symbols).collect();
        let mut seen = BTreeSet::new();
        let mut queue = VecDeque::from([(from, other_from, 0)]);
        while let Some((left, right, length)) = queue.pop_front() {
            if left.is_disjoint(&self.accepting) != right.is_disjoint(&other.accepting) {
                return Some(length);
            }
            if seen.insert((left.clone(), right.clone())) {
                queue.extend(symbols.iter().map(|symbol| {
                    (self.step(&left, symbol), other.step(&right, symbol), length + 1)
                }));
            }
        }
        None
    }

    pub fn is_alike(&self, left: &Set, right: &Set) -> bool {
        self.distance(left.clone(), self, right.clone()).is_none()
    }

    pub fn has_language_of(&self, other: &Self) -> bool {
        self.distance(self.start(), other, other.start()).is_none()
    }

    /// The sizes of the minimal DFA without a dead state, and of the complete one.
    pub fn minimal_sizes(&self) -> (usize, usize) {
        let mut distinct: Vec<Set> = Vec::new();
        for set in self.reachable_sets() {
            if !distinct.iter().any(|other| self.is_alike(&set, other)) {
                distinct.push(set);
            }
        }
        let live = distinct.iter().filter(|set| !self.is_alike(set, &Set::new())).count();
        (live.max(1), distinct.len())
    }
}
