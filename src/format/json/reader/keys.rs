//! What a key means: by the shared vocabulary, by JSON's own words, or by what it was seen to hold.

use std::cell::RefCell;

use foldhash::HashMap;

use crate::format::json::text::{Member, Value};
use crate::format::vocabulary::{self, Column, Mark, Part};

/// A key that dfamin reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Type,
    Classes,
    Transducer,
    Semiring,
    States,
    Alphabet,
    Start,
    Entries,
    Accepting,
    Rejecting,
    FinalWeights,
    Output,
    Token,
    Transitions,
    /// Targets on the empty word, or the symbol that stands for it.
    Epsilon,
    Id,
    /// A state's name under the key `state`, which may stand beside an id and a name.
    State,
    Name,
    /// A name or a symbol, unless a plainer key gives that.
    Label,
    /// A transition's symbol, unless a plainer key gives that.
    Action,
    Weight,
    From,
    Symbol,
    To,
}

/// The keys that may give a state's name, the surest first.
pub(crate) const NAME_KEYS: [Key; 4] = [Key::Id, Key::State, Key::Name, Key::Label];

/// The keys of dfamin's own shape.
pub(crate) const OWN_KEYS: [&str; 13] = [
    "type",
    "classes",
    "transducer",
    "semiring",
    "states",
    "alphabet",
    "start",
    "entries",
    "accepting",
    "final_weights",
    "outputs",
    "tokens",
    "transitions",
];

/// The sort of object that a key stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Context {
    Automaton,
    State,
    Transition,
}

impl Context {
    /// What a key means here by its name alone.
    pub(crate) fn meaning(self, key: &str) -> Option<Key> {
        match self {
            Self::Automaton => of_automaton(key),
            Self::State => of_state(key),
            Self::Transition => of_transition(key),
        }
    }
}

/// The meanings of one document's keys. A large file repeats a few keys, so they are remembered.
#[derive(Default)]
pub(crate) struct Keys<'a> {
    /// For each context, by the key's JSON.
    known: [RefCell<HashMap<&'a str, Option<Key>>>; 3],
}

impl<'a> Keys<'a> {
    /// Where states or symbols are keys there is no end of them, and each comes once.
    const MOST_REMEMBERED: usize = 1024;

    pub(crate) fn meaning(&self, context: Context, key: Value<'a>) -> Option<Key> {
        let mut known = self.known[context as usize].borrow_mut();
        if let Some(&meaning) = known.get(key.raw()) {
            return meaning;
        }
        let meaning = context.meaning(&key.as_text()?);
        if known.len() < Self::MOST_REMEMBERED {
            known.insert(key.raw(), meaning);
        }
        meaning
    }

    /// Gives a key the meaning that its values show.
    pub(crate) fn learn(&self, context: Context, key: Value<'a>, meaning: Key) {
        self.known[context as usize].borrow_mut().insert(key.raw(), Some(meaning));
    }

    /// The value of the first key of `object` that means `wanted`.
    pub(crate) fn find(
        &self,
        context: Context,
        object: Value<'a>,
        wanted: Key,
    ) -> Option<Value<'a>> {
        let mut members = object.members();
        members
            .find(|member| self.meaning(context, member.key) == Some(wanted))
            .map(|member| member.value)
    }

    pub(crate) fn has(&self, context: Context, object: Value<'a>, wanted: Key) -> bool {
        self.find(context, object, wanted).is_some()
    }

    /// Whether the key says nothing by its name, so that only its values can tell.
    pub(crate) fn is_unknown(&self, context: Context, member: Member<'a>) -> bool {
        self.meaning(context, member.key).is_none() && Extra::of(member) == Extra::Unknown
    }
}

/// The text in lower case, without what only separates its words.
pub(crate) fn folded(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The start or accepting mark that a word stands for.
pub(crate) fn mark(text: &str) -> Option<Key> {
    vocabulary::mark(text).map(|mark| match mark {
        Mark::Start => Key::Start,
        Mark::Accepting => Key::Accepting,
    })
}

/// Whether a folded key is like `epsilon`, `lambdaMoves`, `emptyPaths` or `transicoesVazias`.
fn is_about_epsilon(word: &str) -> bool {
    let starts = ["epsilon", "eps", "ε", "lambda", "λ", "empty", "null", "e"];
    let ends = ["epsilon", "lambda", "vazia", "vazias", "vacia", "vacias", "vide", "vides"];
    let is_transitions = |rest| vocabulary::part(rest) == Some(Part::Transitions);
    ends.iter().filter_map(|end| word.strip_suffix(end)).any(is_transitions)
        || starts.iter().filter_map(|start| Some((*start, word.strip_prefix(start)?))).any(
            |(start, rest)| {
                let is_alone =
                    matches!(rest, "" | "s" | "symbol" | "char") && !matches!(start, "e" | "null");
                is_alone || rest == "paths" || is_transitions(rest)
            },
        )
}

fn of_automaton(text: &str) -> Option<Key> {
    let word = folded(text);
    Some(match word.as_str() {
        "type" | "kind" | "automatontype" | "machinetype" | "tipo" => Key::Type,
        "classes" => Key::Classes,
        "transducer" => Key::Transducer,
        "semiring" => Key::Semiring,
        "entries" => Key::Entries,
        "finalweights" => Key::FinalWeights,
        "lambda" => Key::Output,
        "outputalphabet" | "outputsymbols" => return None,
        _ if is_about_epsilon(&word) => Key::Epsilon,
        _ => match vocabulary::part(text)? {
            Part::States => Key::States,
            Part::Alphabet => Key::Alphabet,
            Part::Start => Key::Start,
            Part::Accepting => Key::Accepting,
            Part::Rejecting => Key::Rejecting,
            Part::Transitions => Key::Transitions,
            Part::Outputs => Key::Output,
            Part::Tokens => Key::Token,
        },
    })
}

fn of_state(text: &str) -> Option<Key> {
    let word = folded(text);
    Some(match word.as_str() {
        "id" | "stateid" | "key" => Key::Id,
        "state" | "estado" => Key::State,
        "name" | "statename" | "nombre" | "nome" | "nom" => Key::Name,
        "label" => Key::Label,
        "type" | "kind" | "group" | "tipo" => Key::Type,
        "output" | "out" => Key::Output,
        "token" | "tokentype" | "tokenname" => Key::Token,
        "finalweight" => Key::Weight,
        "on" | "next" => Key::Transitions,
        _ if is_about_epsilon(&word) => Key::Epsilon,
        _ if vocabulary::part(text) == Some(Part::Transitions) => Key::Transitions,
        _ if vocabulary::column(text) == Some(Column::Output) => Key::Output,
        _ => return mark(text),
    })
}

fn of_transition(text: &str) -> Option<Key> {
    Some(match folded(text).as_str() {
        "label" | "value" | "valor" | "text" => Key::Label,
        "action" => Key::Action,
        "weight" | "cost" => Key::Weight,
        "write" => Key::Output,
        _ => match vocabulary::column(text)? {
            Column::Source => Key::From,
            Column::Symbol => Key::Symbol,
            Column::Target => Key::To,
            Column::Output => Key::Output,
        },
    })
}

/// What a member holds whose key dfamin does not read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extra {
    /// Titles, comments, counts and layout.
    Remark,
    /// Probabilities and actions: behaviour, but not part of the language.
    Effect,
    /// Guards, timers and nested states.
    Statechart,
    Unknown,
}

impl Extra {
    pub(crate) fn of(member: Member<'_>) -> Self {
        Self::of_key(&member.key.as_text().unwrap_or_default(), member.value.is_container())
    }

    pub(crate) fn of_key(text: &str, holds_container: bool) -> Self {
        match folded(text).as_str() {
            "name" | "id" | "schema" | "meta" | "metadata" | "allowpartial" | "x" | "y" | "pos"
            | "position" | "color" | "colour" | "style" | "shape" | "radius" | "layout"
            | "appearance" | "outputalphabet" | "outputsymbols" | "xmlns" => Self::Remark,
            "dfa" | "nfa" | "deterministic" if !holds_container => Self::Remark,
            "weight" | "weights" | "finalweight" | "finalweights" | "cost" | "prob"
            | "probability" | "probabilities" | "action" | "actions" | "entry" | "exit"
            | "onentry" | "onexit" => Self::Effect,
            "guard" | "guards" | "cond" | "conditions" | "unless" | "always" | "after"
            | "states" | "children" => Self::Statechart,
            _ if vocabulary::is_remark(text) => Self::Remark,
            _ if !holds_container && vocabulary::count_of(text).is_some() => Self::Remark,
            _ => Self::Unknown,
        }
    }
}

/// The members of one object, by meaning.
#[derive(Default)]
pub(crate) struct Fields<'a>([Option<Member<'a>>; Key::To as usize + 1]);

impl<'a> Fields<'a> {
    /// Keeps the first member of each meaning, and returns it if this one is a second.
    pub(crate) fn insert(&mut self, key: Key, member: Member<'a>) -> Option<Member<'a>> {
        let first = self.0[key as usize];
        self.0[key as usize].get_or_insert(member);
        first
    }

    pub(crate) fn replace(&mut self, key: Key, member: Member<'a>) {
        self.0[key as usize] = Some(member);
    }

    pub(crate) fn member(&self, key: Key) -> Option<Member<'a>> {
        self.0[key as usize]
    }

    pub(crate) fn get(&self, key: Key) -> Option<Value<'a>> {
        self.member(key).map(|member| member.value)
    }
}
