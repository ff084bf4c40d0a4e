//! An automaton of any kind as plain data, and its JSON. Nothing here shares code with dfamin.

use std::collections::BTreeSet;
use std::fmt;

use serde_json::{Map, Value, json};

pub type Set = BTreeSet<usize>;
/// What is read and what is written, with the empty text for nothing. An acceptor copies.
pub type Letter = [String; 2];

/// In a pair, any symbol that the alphabet does not name.
pub const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Label {
    Epsilon,
    Token(String),
    Chars(BTreeSet<char>),
    /// Copies any symbol that the alphabet does not name.
    Other,
    /// Its sides differ, or are both unknown.
    Pair(Letter),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Machine {
    Acceptor,
    Moore,
    Mealy,
}

/// Weights are counted in eighths, so that all sums are exact.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edge {
    pub source: usize,
    pub label: Label,
    pub target: usize,
    pub output: Option<String>,
    pub weight: i32,
}

/// What an accepting state gives a word that ends in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct End {
    /// A token, or a Moore machine's output.
    pub output: Option<String>,
    pub weight: i32,
}

#[derive(Clone)]
pub struct Model {
    pub machine: Machine,
    pub names: Vec<String>,
    pub alphabet: Vec<Label>,
    pub starts: Set,
    /// If there are any, the first is the start.
    pub entries: Vec<(String, usize)>,
    pub ends: Vec<Option<End>>,
    pub edges: BTreeSet<Edge>,
}

/// A failure shows a file that dfamin reads.
impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_json())
    }
}

impl Label {
    /// Reads JSON's spelling, as far as these tests use it: no escapes, and no negated classes.
    pub fn parse(text: &str) -> Self {
        if let Some(inside) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            let inside: Vec<char> = inside.chars().collect();
            let ranges = inside.windows(3).filter(|it| it[1] == '-').flat_map(|it| it[0]..=it[2]);
            return Self::Chars(ranges.chain(inside.clone()).filter(|&c| c != '-').collect());
        }
        match text {
            "" => Self::Epsilon,
            "<other>" => Self::Other,
            _ if text == UNKNOWN || text.contains(':') => Self::Pair(parse_letter(text)),
            _ => Self::Token(text.into()),
        }
    }

    fn spell(&self) -> String {
        match self {
            Self::Epsilon => String::new(),
            Self::Token(text) => text.clone(),
            Self::Chars(set) => format!("[{}]", String::from_iter(set)),
            Self::Other => "<other>".into(),
            Self::Pair(letter) => spell_letter(letter),
        }
    }

    /// Whether it takes `letter` in a machine that names just the symbols of `named`.
    pub fn covers(&self, letter: &Letter, named: &BTreeSet<String>) -> bool {
        let [input, output] = letter;
        let is_unknown = |symbol: &String| !symbol.is_empty() && !named.contains(symbol);
        let fits = |side: &String, symbol| {
            if side == UNKNOWN { is_unknown(symbol) } else { side == symbol }
        };
        match self {
            Self::Epsilon => false,
            Self::Pair(sides) => {
                input != output && fits(&sides[0], input) && fits(&sides[1], output)
            }
            _ if input != output => false,
            Self::Token(text) => text == input,
            Self::Chars(set) => input.parse().is_ok_and(|only| set.contains(&only)),
            Self::Other => is_unknown(input),
        }
    }
}

pub fn parse_letter(text: &str) -> Letter {
    let (input, output) = text.split_once(':').unwrap_or((text, text));
    [input, output].map(|side| side.replace('ε', ""))
}

pub fn spell_letter([input, output]: &Letter) -> String {
    let side = |side: &String| if side.is_empty() { "ε".to_owned() } else { side.clone() };
    if input == output { input.clone() } else { format!("{}:{}", side(input), side(output)) }
}

impl Model {
    pub fn is_transducer(&self) -> bool {
        self.alphabet.iter().any(|label| matches!(label, Label::Pair(_)))
    }

    pub fn is_weighted(&self) -> bool {
        self.edges.iter().any(|edge| edge.weight != 0)
            || self.ends.iter().flatten().any(|end| end.weight != 0)
    }

    /// The symbols that its alphabet names.
    pub fn named(&self) -> BTreeSet<String> {
        let symbols = self.alphabet.iter().flat_map(|label| match label {
            Label::Token(text) => vec![text.clone()],
            Label::Chars(set) => set.iter().map(char::to_string).collect(),
            Label::Pair(sides) => sides.to_vec(),
            Label::Epsilon | Label::Other => Vec::new(),
        });
        symbols.filter(|symbol| !symbol.is_empty() && symbol != UNKNOWN).collect()
    }

    /// The same automaton with its states and its alphabet in another order.
    pub fn shuffled(&self, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut new: Vec<usize> = (0..self.names.len()).collect();
        random.shuffle(&mut new);
        let mut result = self.clone();
        random.shuffle(&mut result.alphabet);
        result.starts = self.starts.iter().map(|&state| new[state]).collect();
        result.entries.iter_mut().for_each(|entry| entry.1 = new[entry.1]);
        for (end, &state) in self.ends.iter().zip(&new) {
            result.ends[state] = end.clone();
        }
        let moved = |edge: &Edge| Edge {
            source: new[edge.source],
            target: new[edge.target],
            ..edge.clone()
        };
        Self { edges: self.edges.iter().map(moved).collect(), ..result }
    }

    pub fn to_json(&self) -> String {
        let name = |state: &usize| self.names[*state].clone();
        let in_eighths = |weight: i32| json!(f64::from(weight) / 8.0);
        let mut rows = json!({});
        for edge in &self.edges {
            let target = match &edge.output {
                Some(output) => json!({"to": name(&edge.target), "output": output}),
                None if edge.weight != 0 => {
                    json!({"to": name(&edge.target), "weight": in_eighths(edge.weight)})
                }
                None => json!(name(&edge.target)),
            };
            let cell = &mut rows[name(&edge.source)][edge.label.spell()];
            *cell = match cell.take() {
                Value::Null => target,
                earlier => list(&earlier).into_iter().chain([target]).collect(),
            };
        }
        let ends = || {
            self.ends
                .iter()
                .enumerate()
                .filter_map(|(state, end)| Some((name(&state), end.as_ref()?)))
        };
        let outputs: Map<_, _> =
            ends().filter_map(|(name, end)| Some((name, json!(end.output.as_ref()?)))).collect();
        let mut file = json!({
            "states": self.names,
            "alphabet": self.alphabet.iter().map(Label::spell).collect::<Vec<_>>(),
            "start": self.starts.iter().map(name).collect::<Vec<_>>(),
            "transitions": rows,
        });
        match self.machine {
            Machine::Acceptor => file["accepting"] = ends().map(|(name, _)| name).collect(),
            Machine::Moore => file["type"] = json!("moore"),
            Machine::Mealy => file["type"] = json!("mealy"),
        }
        if !outputs.is_empty() {
            file[if self.machine == Machine::Moore { "outputs" } else { "tokens" }] =
                outputs.into();
        }
        if self.alphabet.iter().any(|label| matches!(label, Label::Chars(_) | Label::Other)) {
            file["classes"] = json!(true);
        }
        if self.is_transducer() {
            file["transducer"] = json!(true);
        }
        if self.is_weighted() {
            file["semiring"] = json!("tropical");
            file["final_weights"] =
                ends().map(|(name, end)| (name, in_eighths(end.weight))).collect();
        }
        for (entry, state) in &self.entries {
            file["entries"][entry] = json!(name(state));
        }
        file.to_string()
    }

    pub fn from_json(text: &str) -> Self {
        let file: Value = serde_json::from_str(text).unwrap();
        let string = |value: &Value| value.as_str().map(String::from);
        let names: Vec<String> = list(&file["states"]).iter().filter_map(string).collect();
        let state = |name: &str| names.iter().position(|other| other == name).unwrap();
        let state_of = |name: &Value| state(name.as_str().unwrap());
        let eighths = |weight: &Value| {
            let eighths = weight.as_f64().unwrap_or(0.0) * 8.0;
            assert_eq!(eighths.fract(), 0.0, "a weight was rounded in {text}");
            eighths as i32
        };
        let mut edges = BTreeSet::new();
        for (source, row) in file["transitions"].as_object().unwrap() {
            for (label, targets) in row.as_object().unwrap() {
                edges.extend(list(targets).iter().map(|target| Edge {
                    source: state(source),
                    label: Label::parse(label),
                    target: state_of(target.get("to").unwrap_or(target)),
                    output: string(&target["output"]),
                    weight: eighths(&target["weight"]),
                }));
            }
        }
        let machine = match file["type"].as_str() {
            Some("moore") => Machine::Moore,
            Some("mealy") => Machine::Mealy,
            _ => Machine::Acceptor,
        };
        let end = |name: &String| {
            let accepts =
                machine != Machine::Acceptor || list(&file["accepting"]).contains(&json!(name));
            let output = string(&file["tokens"][name]).or(string(&file["outputs"][name]));
            accepts.then(|| End { output, weight: eighths(&file["final_weights"][name]) })
        };
        let entries = file["entries"].as_object().into_iter().flatten();
        Self {
            machine,
            alphabet: list(&file["alphabet"])
                .iter()
                .map(|it| Label::parse(it.as_str().unwrap()))
                .collect(),
            starts: list(&file["start"]).iter().map(state_of).collect(),
            entries: entries.map(|(entry, name)| (entry.clone(), state_of(name))).collect(),
            ends: names.iter().map(end).collect(),
            edges,
            names,
        }
    }
}

/// The items of a list, or else the value alone.
fn list(value: &Value) -> Vec<Value> {
    value.as_array().cloned().unwrap_or_else(|| vec![value.clone()])
}
