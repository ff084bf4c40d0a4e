//! What automata do, found the slow, plain way: classes and wildcards are tried letter by letter,
//! and weights are added up word by word, never pushed.

use std::collections::{BTreeSet, VecDeque};

use crate::model::{Edge, Label, Letter, Model, Set};

/// Letters that between them show all that these models can tell apart.
pub fn letters(models: &[&Model]) -> Vec<Letter> {
    let mut symbols: BTreeSet<String> = models.iter().flat_map(|model| model.named()).collect();
    symbols.extend(["y".into(), "z".into()]);
    if !models.iter().any(|model| model.is_transducer()) {
        return symbols.into_iter().map(|symbol| [symbol.clone(), symbol]).collect();
    }
    symbols.insert(String::new());
    let pairs = symbols
        .iter()
        .flat_map(|input| symbols.iter().map(|output| [input.clone(), output.clone()]));
    pairs.filter(|pair| *pair != ["", ""]).collect()
}

/// What a model does on a word.
#[derive(Debug, PartialEq)]
pub struct Verdict {
    /// `None` if it rejects.
    pub weight: Option<i32>,
    pub outputs: Vec<String>,
}

/// Which words count in a comparison.
#[derive(Clone, Copy, PartialEq)]
pub enum Words {
    All,
    AcceptedByFirst,
}

/// A model over some letters, which go by their positions.
pub struct Oracle<'a> {
    pub model: &'a Model,
    /// The edges of each state on each letter.
    moves: Vec<Vec<Vec<&'a Edge>>>,
    letter_count: usize,
    /// The letters that the model's alphabet covers.
    own_letters: Vec<usize>,
    /// The states that lead to an accepting one.
    pub live: Set,
}

impl<'a> Oracle<'a> {
    pub fn new(model: &'a Model, letters: &[Letter]) -> Self {
        let named = model.named();
        let covered = |label: &Label| -> Vec<usize> {
            (0..letters.len()).filter(|&at| label.covers(&letters[at], &named)).collect()
        };
        let mut moves = vec![vec![Vec::new(); letters.len()]; model.names.len()];
        for edge in &model.edges {
            covered(&edge.label)
                .into_iter()
                .for_each(|letter| moves[edge.source][letter].push(edge));
        }
        let mut live: Set =
            (0..model.names.len()).filter(|&state| model.ends[state].is_some()).collect();
        while let Some(edge) =
            model.edges.iter().find(|it| live.contains(&it.target) && !live.contains(&it.source))
        {
            live.insert(edge.source);
        }
        let own_letters = model.alphabet.iter().flat_map(covered).collect();
        Self { model, moves, letter_count: letters.len(), own_letters, live }
    }

    pub fn of(model: &'a Model) -> Self {
        Self::new(model, &letters(&[model]))
    }

    /// The states, and those that epsilon leads to from them.
    pub fn closed(&self, states: impl IntoIterator<Item = usize>) -> Set {
        let mut states = Set::from_iter(states);
        let epsilons = || self.model.edges.iter().filter(|edge| edge.label == Label::Epsilon);
        while let Some(edge) =
            epsilons().find(|it| states.contains(&it.source) && !states.contains(&it.target))
        {
            states.insert(edge.target);
        }
        states
    }

    pub fn start(&self) -> Set {
        self.closed(self.model.starts.clone())
    }

    /// The start, and the other entries.
    pub fn roots(&self) -> Vec<Set> {
        let others = self.model.entries.iter().skip(1).map(|entry| self.closed([entry.1]));
        [self.start()].into_iter().chain(others).collect()
    }

    /// Where a letter leads, and an edge that it takes. Only a DFA has weights or outputs on those.
    fn step(&self, states: &Set, letter: usize) -> (Set, Option<&'a Edge>) {
        let mut edges = states.iter().flat_map(|&state| &self.moves[state][letter]).peekable();
        let Some(&&first) = edges.peek() else { return (Set::new(), None) };
        (self.closed(edges.map(|edge| edge.target)), Some(first))
    }

    /// The final weight and the outputs, if the states accept.
    fn end(&self, states: &Set) -> Option<(i32, BTreeSet<&'a String>)> {
        let ends = || states.iter().filter_map(|&state| self.model.ends[state].as_ref());
        Some((ends().next()?.weight, ends().filter_map(|end| end.output.as_ref()).collect()))
    }

    pub fn is_deterministic(&self) -> bool {
        let has_one_target =
            |edges: &Vec<&Edge>| edges.iter().all(|edge| edge.target == edges[0].target);
        self.model.starts.len() == 1
            && self.moves.iter().flatten().all(has_one_target)
            && self.model.edges.iter().all(|edge| edge.label != Label::Epsilon)
    }

    /// The sets of states that words over its alphabet lead to from `roots`, the empty one included.
    pub fn sets_from(&self, roots: Vec<Set>) -> BTreeSet<Set> {
        let (mut sets, mut pending) = (BTreeSet::new(), roots);
        while let Some(set) = pending.pop() {
            if sets.insert(set.clone()) {
                pending.extend(self.own_letters.iter().map(|&letter| self.step(&set, letter).0));
            }
        }
        sets
    }

    pub fn reachable_sets(&self) -> BTreeSet<Set> {
        self.sets_from(self.roots())
    }

    pub fn reachable(&self) -> Set {
        self.reachable_sets().into_iter().flatten().collect()
    }

    /// Whether some word has two tokens.
    pub fn has_clash(&self) -> bool {
        self.reachable_sets().iter().filter_map(|set| self.end(set)).any(|end| end.1.len() > 1)
    }

    /// The length of a shortest word that the two treat differently from these sets on, if the first
    /// starts with `lead` more weight.
    pub fn distance(
        &self,
        other: &Self,
        from: [&Set; 2],
        lead: i32,
        words: Words,
    ) -> Option<usize> {
        let mut seen = BTreeSet::new();
        let mut queue =
            VecDeque::from([(from[0] & &self.live, from[1] & &other.live, lead, false, 0)]);
        while let Some((left, right, lead, wrote_differently, length)) = queue.pop_front() {
            let ends = (self.end(&left).map(|end| (end.0 + lead, end.1)), other.end(&right));
            if (ends.0 != ends.1 || wrote_differently) && (words == Words::All || ends.0.is_some())
            {
                return Some(length);
            }
            let lead = if left.is_empty() || right.is_empty() { 0 } else { lead };
            if !seen.insert((left.clone(), right.clone(), lead)) {
                continue;
            }
            for letter in 0..self.letter_count {
                let ((left, own), (right, others)) =
                    (self.step(&left, letter), other.step(&right, letter));
                if own.is_some() || others.is_some() {
                    let [own, others] =
                        [own, others].map(|it| it.map_or((0, &None), |it| (it.weight, &it.output)));
                    let lead = lead + own.0 - others.0;
                    queue.push_back((
                        &left & &self.live,
                        &right & &other.live,
                        lead,
                        own.1 != others.1,
                        length + 1,
                    ));
                }
            }
        }
        None
    }

    /// The weight of the first accepted word from these states, in the order of length and letters.
    fn first_weight(&self, from: &Set) -> i32 {
        let (mut seen, mut queue) = (BTreeSet::new(), VecDeque::from([(from.clone(), 0)]));
        while let Some((states, weight)) = queue.pop_front().filter(|_| self.model.is_weighted()) {
            if let Some(end) = self.end(&states) {
                return weight + end.0;
            }
            if seen.insert(states.clone()) {
                let steps = (0..self.letter_count).map(|letter| self.step(&states, letter));
                queue.extend(steps.filter_map(|(next, edge)| Some((next, weight + edge?.weight))));
            }
        }
        0
    }

    /// Whether the futures of two sets are the same, but for a constant weight.
    pub fn is_alike(&self, left: &Set, right: &Set) -> bool {
        let lead = self.first_weight(right) - self.first_weight(left);
        self.distance(self, [left, right], lead, Words::All).is_none()
    }

    /// The sizes of the minimal DFA with a dead state only where it has to start in one, and of the
    /// complete one.
    pub fn minimal_sizes(&self) -> (usize, usize) {
        let is_dead = |set: &Set| set.is_disjoint(&self.live);
        let sets = self.reachable_sets();
        let mut distinct: Vec<&Set> = Vec::new();
        for set in sets.iter().filter(|set| !is_dead(set)) {
            if !distinct.iter().any(|other| self.is_alike(set, other)) {
                distinct.push(set);
            }
        }
        let live = distinct.len() + usize::from(self.keeps_start_apart(&sets));
        (
            live + usize::from(self.roots().iter().any(is_dead)),
            live + usize::from(sets.iter().any(is_dead)),
        )
    }

    /// As in OpenFst, a start that no word returns to carries the least weight of any word. Unless
    /// that is zero, it cannot merge.
    fn keeps_start_apart(&self, sets: &BTreeSet<Set>) -> bool {
        let start = self.start();
        if !self.model.is_weighted() || start.is_disjoint(&self.live) {
            return false;
        }
        let mut least: Vec<_> =
            self.model.ends.iter().map(|end| Some(end.as_ref()?.weight)).collect();
        for edge in self.model.names.iter().flat_map(|_| &self.model.edges) {
            let offer = least[edge.target].map(|rest| edge.weight + rest);
            least[edge.source] = least[edge.source].into_iter().chain(offer).min();
        }
        let later = self
            .sets_from((0..self.letter_count).map(|letter| self.step(&start, letter).0).collect());
        start.iter().all(|&state| least[state] != Some(0))
            && !later.contains(&start)
            && sets.iter().any(|set| *set != start && self.is_alike(set, &start))
    }
}

/// The length of a shortest word that the two treat differently.
pub fn distance(first: &Model, second: &Model, words: Words) -> Option<usize> {
    let letters = letters(&[first, second]);
    let [first, second] = [first, second].map(|model| Oracle::new(model, &letters));
    first.distance(&second, [&first.start(), &second.start()], 0, words)
}

/// Whether they have the same entries, and treat every word alike from each.
pub fn behave_alike(first: &Model, second: &Model) -> bool {
    let names =
        |model: &Model| model.entries.iter().map(|entry| entry.0.clone()).collect::<Vec<_>>();
    let letters = letters(&[first, second]);
    let [one, other] = [first, second].map(|model| Oracle::new(model, &letters));
    let is_same =
        |(left, right): (&Set, &Set)| one.distance(&other, [left, right], 0, Words::All).is_none();
    names(first) == names(second) && one.roots().iter().zip(&other.roots()).all(is_same)
}

pub fn run(model: &Model, word: &[Letter]) -> Verdict {
    let oracle = Oracle::new(model, word);
    let is_moore = model.machine == crate::model::Machine::Moore;
    let outputs_of = |states: &Set| oracle.end(states).into_iter().flat_map(|end| end.1).cloned();
    let (mut states, mut weight, mut outputs) = (oracle.start(), 0, Vec::new());
    for letter in 0..word.len() {
        outputs.extend(outputs_of(&states).filter(|_| is_moore));
        let (next, edge) = oracle.step(&states, letter);
        outputs.extend(edge.and_then(|edge| edge.output.clone()));
        (states, weight) = (next, weight + edge.map_or(0, |edge| edge.weight));
    }
    outputs.extend(outputs_of(&states));
    Verdict { weight: oracle.end(&states).map(|end| weight + end.0), outputs }
}
