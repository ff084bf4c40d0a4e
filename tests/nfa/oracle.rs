//! NFAs over `a` and `b` as the textbook has them. It shares no code with dfamin.

use std::collections::{BTreeSet, HashSet, VecDeque};

use fastrand::Rng;
use serde_json::{Value, json};

pub const SYMBOLS: [&str; 2] = ["a", "b"];

pub type Set = BTreeSet<usize>;

#[derive(Clone, Debug)]
pub struct Nfa {
    pub size: usize,
    pub starts: Set,
    pub accepting: Set,
    /// The empty symbol is epsilon.
    pub edges: Vec<(usize, String, usize)>,
}

impl Nfa {
    /// With about `degree` edges for each state and symbol, and `epsilons` in all.
    pub fn random(rng: &mut Rng, size: usize, degree: f64, epsilons: usize) -> Self {
        let count = (size as f64 * degree).round() as usize;
        let symbols = [("a", count), ("b", count), ("", epsilons)].into_iter();
        let symbols = symbols.flat_map(|(symbol, count)| std::iter::repeat_n(symbol, count));
        let edges = symbols.map(|symbol| (rng.usize(..size), symbol.into(), rng.usize(..size)));
        Self {
            size,
            edges: edges.collect(),
            starts: [0, rng.usize(..size)].into(),
            accepting: (0..size).filter(|_| rng.u8(..5) < 2).collect(),
        }
    }

    /// A DFA, perhaps partial.
    pub fn random_deterministic(rng: &mut Rng, size: usize) -> Self {
        let mut dfa = Self { starts: [0].into(), ..Self::random(rng, size, 0.0, 0) };
        for (source, symbol) in (0..size).flat_map(|source| SYMBOLS.map(|symbol| (source, symbol)))
        {
            if rng.u8(..8) > 0 {
                dfa.edges.push((source, symbol.into(), rng.usize(..size)));
            }
        }
        dfa
    }

    /// A random DFA over pairs with the second of each pair forgotten, as a theorem prover makes them.
    pub fn random_projection(rng: &mut Rng, size: usize) -> Self {
        let mut dfa = Self::random_deterministic(rng, size);
        dfa.edges.extend(Self::random_deterministic(rng, size).edges);
        Self { accepting: [rng.usize(..size), rng.usize(..size)].into(), ..dfa }
    }

    /// The size of the minimal complete DFA, by Moore's rounds.
    pub fn minimal_size(&self) -> usize {
        let table = self.subsets();
        let mut blocks: Vec<_> =
            table.iter().map(|(_, accepts, _)| usize::from(*accepts)).collect();
        loop {
            let keys: Vec<_> = (table.iter().zip(&blocks))
                .map(|((.., targets), block)| (*block, targets.map(|target| blocks[target])))
                .collect();
            let distinct = Vec::from_iter(BTreeSet::from_iter(&keys));
            if distinct.len() == Set::from_iter(blocks).len() {
                return distinct.len();
            }
            blocks = keys.iter().map(|key| distinct.binary_search(&key).unwrap()).collect();
        }
    }

    /// With one edge redirected, which often changes only long words, or none.
    pub fn mutated(&self, rng: &mut Rng) -> Self {
        let mut other = self.clone();
        if !other.edges.is_empty() {
            other.edges[rng.usize(..self.edges.len())].2 = rng.usize(..self.size);
        }
        other
    }

    pub fn to_json(&self) -> String {
        let name = |state: &usize| format!("q{state}");
        let mut transitions = json!({});
        for (source, symbol, target) in &self.edges {
            let targets = &mut transitions[name(source)][symbol];
            let mut list = targets.as_array().cloned().unwrap_or_default();
            list.push(name(target).into());
            *targets = list.into();
        }
        json!({
            "states": (0..self.size).map(|state| name(&state)).collect::<Vec<_>>(),
            "alphabet": SYMBOLS,
            "start": self.starts.iter().map(name).collect::<Vec<_>>(),
            "accepting": self.accepting.iter().map(name).collect::<Vec<_>>(),
            "transitions": transitions,
        })
        .to_string()
    }

    pub fn from_json(text: &str) -> Self {
        let value: Value = serde_json::from_str(text).unwrap();
        let states = value["states"].as_array().unwrap();
        let number = |name: &Value| states.iter().position(|state| state == name).unwrap();
        let set = |names: &Value| -> Set {
            names
                .as_array()
                .map_or_else(|| [number(names)].into(), |all| all.iter().map(number).collect())
        };
        let mut edges = Vec::new();
        for (source, row) in value["transitions"].as_object().unwrap() {
            let source = number(&json!(source));
            for (symbol, targets) in row.as_object().unwrap() {
                edges.extend(
                    set(targets).into_iter().map(|target| (source, symbol.clone(), target)),
                );
            }
        }
        Self {
            size: states.len(),
            starts: set(&value["start"]),
            accepting: set(&value["accepting"]),
            edges,
        }
    }

    pub fn has_epsilon(&self) -> bool {
        self.edges.iter().any(|(_, symbol, _)| symbol.is_empty())
    }

    fn targets(&self, states: &Set, symbol: &str) -> Set {
        let edges = self.edges.iter().filter(|edge| edge.1 == symbol && states.contains(&edge.0));
        edges.map(|edge| edge.2).collect()
    }

    fn closed(&self, mut states: Set) -> Set {
        loop {
            let mut more = self.targets(&states, "");
            if more.is_subset(&states) {
                return states;
            }
            states.append(&mut more);
        }
    }

    fn start(&self) -> Set {
        self.closed(self.starts.clone())
    }

    fn step(&self, states: &Set, symbol: &str) -> Set {
        self.closed(self.targets(states, symbol))
    }

    fn is_accepting(&self, states: &Set) -> bool {
        !states.is_disjoint(&self.accepting)
    }

    pub fn accepts(&self, word: &[impl AsRef<str>]) -> bool {
        self.is_accepting(
            &word.iter().fold(self.start(), |set, symbol| self.step(&set, symbol.as_ref())),
        )
    }

    /// For each subset, breadth-first, whether it accepts and where each symbol leads. The empty
    /// subset is one of them.
    pub fn subsets(&self) -> Vec<(Set, bool, [usize; 2])> {
        let mut sets = vec![self.start()];
        let mut table = Vec::new();
        while let Some(set) = sets.get(table.len()).cloned() {
            let targets = SYMBOLS.map(|symbol| {
                let next = self.step(&set, symbol);
                sets.iter().position(|known| *known == next).unwrap_or_else(|| {
                    sets.push(next);
                    sets.len() - 1
                })
            });
            table.push((set.clone(), self.is_accepting(&set), targets));
        }
        table
    }

    /// The length of a shortest word on which the two answers are `wanted`.
    pub fn shortest(&self, other: &Self, wanted: impl Fn(bool, bool) -> bool) -> Option<usize> {
        let mut queue = VecDeque::from([(self.start(), other.start(), 0)]);
        let mut seen = HashSet::new();
        while let Some((mine, theirs, length)) = queue.pop_front() {
            if wanted(self.is_accepting(&mine), other.is_accepting(&theirs)) {
                return Some(length);
            }
            if seen.insert((mine.clone(), theirs.clone())) {
                queue.extend(
                    SYMBOLS.map(|s| (self.step(&mine, s), other.step(&theirs, s), length + 1)),
                );
            }
        }
        None
    }

    pub fn is_equivalent(&self, other: &Self) -> bool {
        self.shortest(other, |mine, theirs| mine != theirs).is_none()
    }

    /// Whether any NFA with `size` states has this language, by trying them all.
    pub fn fits_in(&self, size: usize) -> bool {
        let table = self.subsets();
        // `relations[symbol]` holds `size` bits for each state. The best accepting states are all
        // that no rejected word reaches, so those need not be tried.
        let works = |start: u32, relations: &[(usize, u32)]| {
            let mut pairs = vec![(0, start)];
            let (mut done, mut barred) = (0, 0);
            while let Some(&(subset, states)) = pairs.get(done) {
                let (_, accepts, targets) = &table[subset];
                barred |= if *accepts { 0 } else { states };
                if pairs.iter().any(|&(subset, states)| table[subset].1 && states & !barred == 0) {
                    return false;
                }
                for &(symbol, relation) in relations {
                    let rows = (0..size).filter(|state| states >> state & 1 == 1);
                    let next = rows.fold(0, |next, state| next | relation >> (state * size));
                    let pair = (targets[symbol], next & ((1 << size) - 1));
                    if !pairs.contains(&pair) {
                        pairs.push(pair);
                    }
                }
                done += 1;
            }
            true
        };
        (1..=size).map(|starts| (1 << starts) - 1).any(|start| {
            let alone =
                |symbol| (0..1 << (size * size)).filter(move |&r| works(start, &[(symbol, r)]));
            let mut for_b = None;
            alone(0).any(|a| {
                let for_b: &Vec<_> = for_b.get_or_insert_with(|| alone(1).collect());
                for_b.iter().any(|&b| works(start, &[(0, a), (1, b)]))
            })
        })
    }
}
