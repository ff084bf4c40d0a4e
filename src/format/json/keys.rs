//! What a key means, in any of its usual spellings and any case style.

use super::value::{Member, Value};
use crate::error::Result;

/// A key that dfamin reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Type,
    Classes,
    Semiring,
    Entries,
    FinalWeights,
    Weight,
    Transducer,
    States,
    Alphabet,
    Start,
    Accepting,
    Output,
    Token,
    Transitions,
    Id,
    Name,
    /// A name or a symbol, unless a plainer key gives that.
    Label,
    /// A transition's symbol, unless a plainer key gives that.
    Action,
    From,
    Symbol,
    To,
}

/// The keys of dfamin's own shape.
pub(super) const OWN_KEYS: [&str; 13] = [
    "semiring",
    "entries",
    "final_weights",
    "type",
    "classes",
    "transducer",
    "states",
    "alphabet",
    "start",
    "accepting",
    "outputs",
    "tokens",
    "transitions",
];

/// What any other key holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Extra {
    /// Titles, comments and layout.
    Remark,
    /// Weights and actions: behaviour, but not part of the language.
    Effect,
    /// What takes a machine beyond finite automata.
    Power,
    Unknown,
}

/// The sort of object that a key stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Context {
    Automaton,
    State,
    Transition,
}

/// A word in lower case, without what only separates its parts. A very long one is empty.
pub(super) struct Word {
    bytes: [u8; 32],
    length: usize,
}

impl Word {
    pub(super) fn of(value: Value<'_>) -> Self {
        let mut word = Self { bytes: [0; 32], length: 0 };
        let text = value.as_text();
        let letters = text.iter().flat_map(|text| text.chars()).filter(|c| c.is_alphanumeric());
        for letter in letters.flat_map(char::to_lowercase) {
            let Some(room) = word.bytes.get_mut(word.length..word.length + letter.len_utf8())
            else {
                return Self { length: 0, ..word };
            };
            word.length += letter.encode_utf8(room).len();
        }
        word
    }

    pub(super) fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.length]).expect("whole characters were stored")
    }
}

/// Whether the word is a start or accepting mark, bare or as in `isFinalState`.
pub(super) fn mark(word: &str) -> Option<Key> {
    let word = word.strip_prefix("is").unwrap_or(word);
    let endings = ["states", "state", "stateids", "stateid", "nodes", "node"];
    let stem = endings.iter().find_map(|ending| word.strip_suffix(ending)).unwrap_or(word);
    match stem.strip_prefix("estados").or(stem.strip_prefix("estado")).unwrap_or(stem) {
        "start" | "starts" | "starting" | "initial" | "initials" | "init" | "begin" | "inicio"
        | "inicial" => Some(Key::Start),
        "accept" | "accepts" | "accepting" | "accepted" | "acceptance" | "final" | "finals"
        | "finish" | "end" | "ends" | "ending" | "terminal" | "terminating" | "finales"
        | "aceptacion" | "aceptación" | "deaceptacion" => Some(Key::Accepting),
        _ => None,
    }
}

fn transitions(word: &str) -> Option<Key> {
    matches!(
        word,
        "transitions"
            | "transition"
            | "transitionfunction"
            | "transitionfunctions"
            | "deltamap"
            | "transitionfunc"
            | "transitiontable"
            | "transitionmap"
            | "transitionmatrix"
            | "statetransitions"
            | "trans"
            | "tfunc"
            | "delta"
            | "δ"
            | "edges"
            | "arcs"
            | "links"
            | "moves"
            | "rules"
            | "table"
            | "transiciones"
    )
    .then_some(Key::Transitions)
}

fn of_automaton(word: &str) -> Option<Key> {
    Some(match word {
        "type" | "kind" | "automatontype" | "machinetype" => Key::Type,
        "classes" => Key::Classes,
        "semiring" => Key::Semiring,
        "entries" => Key::Entries,
        "finalweights" => Key::FinalWeights,
        "transducer" => Key::Transducer,
        "states" | "q" | "nodes" | "allstates" | "statelist" | "stateset" | "estados" => {
            Key::States
        }
        "alphabet" | "alphabets" | "sigma" | "σ" | "symbols" | "inputsymbols" | "inputalphabet"
        | "letters" | "alfabeto" | "simbolos" | "símbolos" => Key::Alphabet,
        "q0" | "s0" => Key::Start,
        "f" => Key::Accepting,
        "outputs" | "output" | "stateoutputs" | "outputfunction" | "outputtable" | "lambda" => {
            Key::Output
        }
        "tokens" => Key::Token,
        _ => return transitions(word).or_else(|| mark(word)),
    })
}

fn of_state(word: &str) -> Option<Key> {
    Some(match word {
        "id" | "stateid" => Key::Id,
        "name" | "state" | "statename" => Key::Name,
        "label" => Key::Label,
        "type" | "kind" | "group" => Key::Type,
        "output" | "out" => Key::Output,
        "token" | "tokentype" | "tokenname" => Key::Token,
        "on" | "next" => Key::Transitions,
        _ => return transitions(word).or_else(|| mark(word)),
    })
}

fn of_transition(word: &str) -> Option<Key> {
    Some(match word {
        "from" | "fromstate" | "statefrom" | "fromid" | "source" | "sourcestate" | "sourceid"
        | "src" | "state" | "current" | "currentstate" | "start" | "startstate" | "origin"
        | "origen" => Key::From,
        "to" | "tostate" | "tostates" | "stateto" | "toid" | "target" | "targets"
        | "targetstate" | "targetid" | "dst" | "dest" | "destination" | "destinationstate"
        | "next" | "nextstate" | "nextstates" | "newstate" | "end" | "endstate" | "goto"
        | "destino" => Key::To,
        "symbol" | "symbols" | "input" | "inputs" | "inputsymbol" | "on" | "read" | "char"
        | "character" | "letter" | "event" | "trigger" | "with" | "via" | "condition"
        | "simbolo" | "símbolo" => Key::Symbol,
        "label" | "value" => Key::Label,
        "action" => Key::Action,
        "weight" => Key::Weight,
        "output" | "outputsymbol" | "out" | "emit" => Key::Output,
        _ => return None,
    })
}

impl Context {
    pub(super) fn meaning(self, key: Value<'_>) -> Option<Key> {
        let word = Word::of(key);
        match self {
            Self::Automaton => of_automaton(word.as_str()),
            Self::State => of_state(word.as_str()),
            Self::Transition => of_transition(word.as_str()),
        }
    }

    /// The value of the first key of `object` that means `wanted`.
    pub(super) fn find<'a>(self, object: Value<'a>, wanted: Key) -> Option<Value<'a>> {
        let mut members = object.members();
        members.find(|member| self.meaning(member.key) == Some(wanted)).map(|member| member.value)
    }
}

impl Extra {
    pub(super) fn of(key: Value<'_>) -> Self {
        match Word::of(key).as_str() {
            "name" | "id" | "title" | "description" | "comment" | "comments" | "note" | "notes"
            | "author" | "version" | "schema" | "meta" | "metadata" | "allowpartial" | "x"
            | "y" | "pos" | "position" | "color" | "colour" | "style" | "shape" | "radius"
            | "layout" | "outputalphabet" | "outputsymbols" => Self::Remark,
            "weight" | "weights" | "finalweight" | "finalweights" | "cost" | "prob"
            | "probability" | "probabilities" | "action" | "actions" | "entry" | "exit"
            | "onentry" | "onexit" => Self::Effect,
            "push" | "pop" | "write" | "move" | "direction" | "blank" | "blanksymbol" | "guard"
            | "guards" | "cond" | "conditions" | "always" | "after" | "states" => Self::Power,
            word if word.contains("stack") || word.starts_with("tape") => Self::Power,
            _ => Self::Unknown,
        }
    }
}

/// The members of one object, by meaning.
#[derive(Default)]
pub(super) struct Fields<'a>([Option<Member<'a>>; Key::To as usize + 1]);

impl<'a> Fields<'a> {
    pub(super) fn insert(&mut self, key: Key, member: Member<'a>) -> Result<()> {
        match self.0[key as usize].replace(member) {
            None => Ok(()),
            Some(first) if first.key.raw() == member.key.raw() => Err(member.key.repeated()),
            Some(first) => Err(member.key.error(
                format!(
                    "the keys {} and {} mean the same",
                    first.key.quoted(),
                    member.key.quoted()
                ),
                "keep one of them",
            )),
        }
    }

    pub(super) fn member(&self, key: Key) -> Option<Member<'a>> {
        self.0[key as usize]
    }

    pub(super) fn get(&self, key: Key) -> Option<Value<'a>> {
        self.member(key).map(|member| member.value)
    }
}
