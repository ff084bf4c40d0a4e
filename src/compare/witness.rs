//! Turns the symbol numbers that tell two automata apart into a word, and says what each does on it.

use foldhash::HashMap;

use super::CompareOptions;
use crate::automaton::{Alphabet, Automaton, SymbolId, join_pair};
use crate::error::{ErrorKind, Result};
use crate::run::{Outcome, Relation, Runner, separator};
use crate::weighted::COMPARING_DELTA;

/// A word on which two automata behave differently.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The symbols of the word. For a class of symbols, one example of it.
    pub word: Vec<String>,
    /// What the first automaton does on it.
    pub first: Outcome,
    /// What the second automaton does on it.
    pub second: Outcome,
    /// The entry that the word starts at, if entries were matched by name. An automaton that lacks
    /// it rejects.
    pub entry: Option<String>,
    /// The symbols in the word that stand for any symbol which neither automaton names.
    pub stand_ins: Vec<String>,
    /// What the word means to transducers, if either is one or has flag diacritics.
    pub mapping: Option<Mapping>,
}

/// A word of pairs as an input and an output.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mapping {
    /// What the pairs read, as a text.
    pub input: String,
    /// What they write.
    pub output: String,
    /// Whether the two may still be the same relation. That is so if they agree on this input and
    /// output once pairs may be aligned in any way and flag diacritics are obeyed.
    pub only_as_pairs: bool,
}

impl Difference {
    /// `symbols` are those of `alphabet`, which joins the alphabets of both.
    pub(super) fn new(
        symbols: &[SymbolId],
        alphabet: &Alphabet,
        both: [&Automaton; 2],
        options: &CompareOptions,
    ) -> Result<Self> {
        let (mut examples, mut stand_ins) = (HashMap::default(), Vec::new());
        let example = |&symbol: &SymbolId| {
            let make = || {
                let example = alphabet.example_sides(symbol);
                for (text, is_open) in example.iter().zip(alphabet.label(symbol).open_sides()) {
                    if is_open && !stand_ins.contains(text) {
                        stand_ins.push(text.clone());
                    }
                }
                example
            };
            examples.entry(symbol).or_insert_with(make).clone()
        };
        let pairs: Vec<[String; 2]> = symbols.iter().map(example).collect();
        let [first, second] = both.map(|automaton| Runner::new(automaton).run_pairs(&pairs));
        let differs_in_tokens =
            first.outputs != second.outputs && first.accepted == second.accepted;
        let mapping = (Relation::is_needed(alphabet) && !differs_in_tokens)
            .then(|| Mapping::new(&pairs, alphabet, both, options))
            .transpose()?;
        let spell = |[input, output]: [String; 2]| match alphabet.is_transducer() {
            true => join_pair(&input, &output),
            false => input,
        };
        let word = pairs.into_iter().map(spell).collect();
        Ok(Self { word, first, second, entry: None, stand_ins, mapping })
    }
}

impl Mapping {
    fn new(
        pairs: &[[String; 2]],
        alphabet: &Alphabet,
        both: [&Automaton; 2],
        options: &CompareOptions,
    ) -> Result<Self> {
        let [input, output] = [0, 1].map(|side| {
            let symbols = pairs.iter().map(|pair| pair[side].as_str());
            symbols.filter(|it| !it.is_empty() && !Relation::is_flag(it)).collect::<Vec<_>>()
        });
        let weigh = |automaton| Relation::new(automaton).weight([&input, &output], &options.limits);
        // OpenFst's default.
        let delta = f64::from(options.delta.unwrap_or(COMPARING_DELTA));
        let only_as_pairs = match weigh(both[0]).and_then(|first| Ok((first, weigh(both[1])?))) {
            Ok((Some(first), Some(second))) => (first - second).abs() <= delta,
            Ok((first, second)) => first == second,
            Err(error) if matches!(error.kind(), ErrorKind::Timeout | ErrorKind::Cancelled) => {
                return Err(error);
            }
            // The verdict on pairs stands, even if nothing more can be shown.
            Err(_) => true,
        };
        Ok(Self {
            input: input.join(separator(alphabet, |[input, _]| input)),
            output: output.join(separator(alphabet, |[_, output]| output)),
            only_as_pairs,
        })
    }
}
