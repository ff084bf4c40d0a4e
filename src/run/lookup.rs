//! A transducer as a relation: what it writes for an input. An acceptor writes what it reads.

use foldhash::{HashMap, HashSet};

use super::flags::Flag;
use super::lattice::{Lattice, Move, Symbols, to_weight};
use super::vocabulary::are_words;
use crate::automaton::{Alphabet, Automaton, Finder, Label, Side, SymbolId, Weight, only_char};
use crate::error::Result;
use crate::limits::Limits;

/// What a transducer writes for one input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lookup {
    /// The outputs: the lightest first, then the shortest. Without any, the input is rejected.
    pub translations: Vec<Translation>,
    /// Whether there are more than were asked for. A cycle can give endlessly many.
    pub has_more: bool,
}

impl Lookup {
    /// Orders the outputs of several machines, and keeps the lightest of those that read the same.
    pub(super) fn settle(&mut self, most: usize, is_weighted: bool) {
        for translation in &mut self.translations {
            translation.weight = is_weighted.then(|| translation.weight.unwrap_or_default());
        }
        let weight = |it: &Translation| it.weight.unwrap_or_default().value();
        self.translations.sort_by(|a, b| weight(a).total_cmp(&weight(b)));
        let mut seen = HashSet::default();
        self.translations.retain(|translation| seen.insert(translation.text.clone()));
        self.has_more |= self.translations.len() > most;
        self.translations.truncate(most);
    }
}

/// One output of a transducer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Translation {
    /// Its symbols. `<any-other-symbol>` stands for any that the transducer does not name.
    pub symbols: Vec<String>,
    /// The symbols as one text, with spaces between them if they are words or numbers.
    pub text: String,
    /// In a weighted transducer, the least weight of the paths that write it.
    pub weight: Option<Weight>,
}

/// What stands between the symbols of one side of a transducer in a text.
pub(crate) fn separator(alphabet: &Alphabet, side: fn([Side<'_>; 2]) -> Side<'_>) -> &'static str {
    let sides = alphabet.inputs().iter().filter_map(Label::sides);
    if are_words(sides.filter_map(|sides| side(sides).as_symbol())) { " " } else { "" }
}

/// What a transition does, with flag diacritics set apart.
#[derive(Clone, Copy)]
enum Action<'a> {
    Pair([Side<'a>; 2], Option<Flag<'a>>),
    /// It copies a symbol of this class.
    Copy(&'a Label),
}

impl<'a> Action<'a> {
    fn named_input(self) -> Option<&'a str> {
        match self {
            Self::Pair([read, _], _) => read.as_symbol(),
            Self::Copy(_) => None,
        }
    }
}

pub(crate) struct Relation<'a> {
    automaton: &'a Automaton,
    finder: Finder<'a>,
    /// For each symbol.
    actions: Vec<Action<'a>>,
    /// The symbols that read each named input. Under `None`, those that read nothing, or a class.
    by_input: HashMap<Option<&'a str>, Vec<Symbols>>,
    output_separator: &'static str,
}

impl<'a> Relation<'a> {
    pub(crate) fn new(automaton: &'a Automaton) -> Self {
        let alphabet = automaton.alphabet();
        let action = |label: &'a Label| {
            let Some(sides) = label.sides() else { return Action::Copy(label) };
            let flags = sides.map(|side| side.as_symbol().and_then(Flag::parse));
            let sides =
                [0, 1].map(|at| if flags[at].is_some() { Side::Epsilon } else { sides[at] });
            Action::Pair(sides, flags[0].or(flags[1]))
        };
        let actions: Vec<_> =
            alphabet.symbols().map(|symbol| action(alphabet.label(symbol))).collect();
        let mut by_input = HashMap::<_, Vec<Symbols>>::default();
        let mut first = 0;
        for alike in actions.chunk_by(|a, b| a.named_input() == b.named_input()) {
            let symbols = SymbolId::new(first)..=SymbolId::new(first + alike.len() - 1);
            by_input.entry(alike[0].named_input()).or_default().push(symbols);
            first += alike.len();
        }
        let output_separator = separator(alphabet, |[_, output]| output);
        Self { automaton, finder: alphabet.finder(), actions, by_input, output_separator }
    }

    /// Whether looking a word up differs from running it: there are pairs or flag diacritics.
    pub(crate) fn is_needed(alphabet: &Alphabet) -> bool {
        alphabet.is_transducer() || alphabet.named_symbols().any(Self::is_flag)
    }

    pub(crate) fn is_flag(symbol: &str) -> bool {
        Flag::parse(symbol).is_some()
    }

    pub(super) fn look_up(&self, input: &[&str], most: usize, limits: &Limits) -> Result<Lookup> {
        let follow = |position, symbol| {
            let (read, written, flag) = self.read(input.get(position).copied(), symbol)?;
            let writes = match written {
                Side::Unknown => Some(Alphabet::ANY_OTHER),
                side => side.as_symbol(),
            };
            Some(Move { position: position + usize::from(read != Side::Epsilon), writes, flag })
        };
        let starts = self.automaton.graph().starts();
        let candidates = |position: usize| self.candidates(input.get(position).copied());
        let lattice =
            Lattice::new(self.automaton, starts, input.len(), candidates, follow, limits)?;
        let outputs = lattice.outputs(most.saturating_add(1), limits)?;
        let has_more = outputs.len() > most;
        let translation = |(symbols, weight): (Vec<&str>, f64)| {
            Ok(Translation {
                text: symbols.join(self.output_separator),
                symbols: symbols.into_iter().map(String::from).collect(),
                weight: self.automaton.is_weighted().then(|| to_weight(weight)).transpose()?,
            })
        };
        let translations = outputs.into_iter().take(most).map(translation);
        Ok(Lookup { translations: translations.collect::<Result<_>>()?, has_more })
    }

    /// The least weight with which it writes `output` for `input`, however the two are aligned.
    pub(crate) fn weight(
        &self,
        [input, output]: [&[&str]; 2],
        limits: &Limits,
    ) -> Result<Option<f64>> {
        // A position is a place in the input and a place in the output, as one number.
        let width = output.len() + 1;
        let follow = |position: usize, symbol| {
            let (next, wanted) =
                (input.get(position / width).copied(), output.get(position % width));
            let (read, written, flag) = self.read(next, symbol)?;
            let fits = match written {
                Side::Epsilon => true,
                Side::Symbol(symbol) => wanted == Some(&symbol),
                Side::Unknown => wanted.is_some_and(|&wanted| {
                    !self.finder.names(wanted) && (read != Side::Unknown || next != Some(wanted))
                }),
            };
            let [down, across] = [read, written].map(|side| usize::from(side != Side::Epsilon));
            fits.then_some(Move { position: position + down * width + across, writes: None, flag })
        };
        let (starts, end) = (self.automaton.graph().starts(), input.len() * width + output.len());
        let candidates = |position: usize| self.candidates(input.get(position / width).copied());
        Ok(Lattice::new(self.automaton, starts, end, candidates, follow, limits)?.least_weight())
    }

    /// The symbols that may fit where the input goes on with `next`, in order.
    fn candidates(&self, next: Option<&str>) -> Vec<Symbols> {
        let inputs = [None].into_iter().chain(next.map(Some));
        let mut symbols: Vec<Symbols> =
            inputs.filter_map(|input| self.by_input.get(&input)).flatten().cloned().collect();
        symbols.sort_by_key(|symbols| *symbols.start());
        symbols
    }

    /// What a transition reads and writes where the input goes on with `next`, if it can be taken.
    fn read<'w>(
        &self,
        next: Option<&'w str>,
        symbol: SymbolId,
    ) -> Option<(Side<'w>, Side<'w>, Option<Flag<'w>>)>
    where
        'a: 'w,
    {
        match self.actions[symbol.index()] {
            Action::Pair([read, written], flag) => {
                let fits = match read {
                    Side::Epsilon => true,
                    Side::Symbol(symbol) => next == Some(symbol),
                    Side::Unknown => !self.finder.names(next?),
                };
                fits.then_some((read, written, flag))
            }
            Action::Copy(class) => {
                let next = next?;
                let fits = match class {
                    Label::Chars(set) => set.contains(only_char(next)?),
                    _ => !self.finder.names(next),
                };
                fits.then_some((Side::Symbol(next), Side::Symbol(next), None))
            }
        }
    }
}
