//! Answers words, as people type them, for all the machines of a file.

use super::{Lookup, Outcome, Relation, Runner, Splitter};
use crate::automaton::{Automaton, Weight};
use crate::error::Result;
use crate::limits::Limits;

/// What a word is to a transducer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reading {
    /// Pairs if it holds a colon that is no input symbol, and otherwise an input. What is rejected
    /// as an input is still accepted if it is accepted as pairs.
    #[default]
    Either,
    /// An input, whose outputs are looked up. Flag diacritics are obeyed.
    Input,
    /// A sequence of pairs, such as `a:b c`. Flag diacritics are ordinary symbols.
    Pairs,
}

/// How a [`Session`] reads words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RunOptions {
    /// Cuts each word at this text, and nowhere else.
    pub separator: Option<String>,
    /// What a word is to a transducer.
    pub reading: Reading,
    /// The most outputs of a transducer for one word. The default is 100.
    pub most_outputs: usize,
    /// How large the search for one word may grow.
    pub limits: Limits,
}

impl Default for RunOptions {
    fn default() -> Self {
        Self {
            separator: None,
            reading: Reading::Either,
            most_outputs: 100,
            limits: Limits::DEFAULT,
        }
    }
}

/// What the machines of a [`Session`] do on one word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RunResult<'t> {
    /// The word's symbols.
    pub word: Vec<&'t str>,
    /// Whether any machine accepts it, and its least weight. The outputs are those of the lookup,
    /// or else of the first machine that accepts.
    pub outcome: Outcome,
    /// If the word was taken as a transducer's input, the outputs in full.
    pub lookup: Option<Lookup>,
    /// The first symbol of a rejected word that no machine can read.
    pub unknown_symbol: Option<&'t str>,
}

/// Runs words through one or more machines, which act as their union, and looks words up in
/// transducers.
///
/// ```
/// use dfamin::{RunOptions, Session};
///
/// let text = "0\t1\ta\ta\n1\t2\ts\t<pl>\n1\t2\t@0@\t<sg>\n2\n";
/// let analyser = dfamin::read(text.as_bytes(), &Default::default())?.automaton;
/// let mut session = Session::new([&analyser], RunOptions::default());
/// assert_eq!(session.run_text("as")?.outcome.outputs, ["a<pl>"]);
/// assert!(session.run_text("a ε:<sg>")?.outcome.accepted);
/// # Ok::<(), dfamin::Error>(())
/// ```
pub struct Session<'a> {
    members: Vec<Member<'a>>,
    options: RunOptions,
}

struct Member<'a> {
    automaton: &'a Automaton,
    splitter: Splitter<'a>,
    runner: Runner<'a>,
    /// `None` if no machine has pairs or flag diacritics.
    relation: Option<Relation<'a>>,
}

/// A word before it is cut.
#[derive(Clone, Copy)]
enum Word<'w, 't> {
    Text(&'t str),
    Symbols(&'w [&'t str]),
}

impl<'t> Word<'_, 't> {
    fn cut(self, split: impl FnOnce(&'t str) -> Vec<&'t str>) -> Vec<&'t str> {
        match self {
            Self::Text(text) => split(text),
            Self::Symbols(symbols) => symbols.to_vec(),
        }
    }
}

impl<'a> Session<'a> {
    /// A session over these machines. Without any, it rejects every word.
    pub fn new(machines: impl IntoIterator<Item = &'a Automaton>, options: RunOptions) -> Self {
        let machines: Vec<_> = machines.into_iter().collect();
        let looks_up = options.reading != Reading::Pairs
            && machines.iter().any(|machine| Relation::is_needed(machine.alphabet()));
        let member = |automaton| Member {
            automaton,
            splitter: Splitter::new(automaton),
            runner: Runner::new(automaton),
            relation: looks_up.then(|| Relation::new(automaton)),
        };
        Self { members: machines.into_iter().map(member).collect(), options }
    }

    /// Cuts a text into symbols, as [`Splitter`] does, and runs them.
    ///
    /// # Errors
    /// If the search passes a limit, if a cycle of negative weight leaves the word no least one,
    /// or if its weight is too large.
    pub fn run_text<'t>(&mut self, text: &'t str) -> Result<RunResult<'t>> {
        let is_empty = text.is_empty()
            || (text == "ε" && !self.members.iter().any(|it| it.splitter.is_known_input(text)));
        match self.options.separator.as_deref() {
            _ if is_empty => self.run_symbols(&[]),
            Some(separator) => self.run_symbols(&text.split(separator).collect::<Vec<_>>()),
            None => self.run_word(Word::Text(text)),
        }
    }

    /// Runs a word that is already cut into symbols.
    ///
    /// # Errors
    /// As [`Session::run_text`].
    pub fn run_symbols<'t>(&mut self, word: &[&'t str]) -> Result<RunResult<'t>> {
        self.run_word(Word::Symbols(word))
    }

    fn run_word<'t>(&mut self, word: Word<'_, 't>) -> Result<RunResult<'t>> {
        if self.members.iter().all(|member| member.relation.is_none()) {
            return self.run_as_pairs(word);
        }
        if self.options.reading == Reading::Input {
            return self.look_up(word);
        }
        let is_marked = |Member { splitter, .. }: &Member<'_>| {
            splitter.has_pair_marks(&word.cut(|text| splitter.split_input(text)))
        };
        if self.has_transducer() && self.members.iter().all(is_marked) {
            return self.run_as_pairs(word);
        }
        let found = self.look_up(word)?;
        if found.outcome.accepted {
            return Ok(found);
        }
        let as_pairs = self.run_as_pairs(word)?;
        Ok(if as_pairs.outcome.accepted { as_pairs } else { found })
    }

    fn has_transducer(&self) -> bool {
        self.members.iter().any(|member| member.automaton.alphabet().is_transducer())
    }

    fn run_as_pairs<'t>(&mut self, word: Word<'_, 't>) -> Result<RunResult<'t>> {
        let mut results = Vec::new();
        for Member { splitter, runner, .. } in &mut self.members {
            let word = word.cut(|text| splitter.split(text));
            let outcome = runner.run_within(&word, &self.options.limits)?;
            results.push(RunResult { word, outcome, lookup: None, unknown_symbol: None });
        }
        Ok(self.unite(results, Splitter::is_known))
    }

    fn look_up<'t>(&self, word: Word<'_, 't>) -> Result<RunResult<'t>> {
        let most = self.options.most_outputs.max(1);
        let (mut results, mut all) = (Vec::new(), Lookup::default());
        for Member { splitter, relation, .. } in &self.members {
            let word = word.cut(|text| splitter.split_input(text));
            let relation = relation.as_ref().expect("all members have one, or none");
            let found = relation.look_up(&word, most, &self.options.limits)?;
            let first = found.translations.first();
            let (accepted, weight) = (first.is_some(), first.and_then(|first| first.weight));
            let outcome = Outcome { accepted, weight, ..Outcome::REJECTED };
            results.push(RunResult { word, outcome, lookup: None, unknown_symbol: None });
            all.has_more |= found.has_more;
            all.translations.extend(found.translations);
        }
        let mut result = self.unite(results, Splitter::is_known_input);
        if self.has_transducer() {
            let is_weighted = self.members.iter().any(|member| member.automaton.is_weighted());
            all.settle(most, is_weighted);
            result.outcome.outputs = all.translations.iter().map(|it| it.text.clone()).collect();
            result.lookup = Some(all);
        }
        Ok(result)
    }

    /// One result from those of all members.
    fn unite<'t>(
        &self,
        mut results: Vec<RunResult<'t>>,
        is_known: fn(&Splitter<'a>, &str) -> bool,
    ) -> RunResult<'t> {
        let is_unknown =
            |symbol: &&str| !self.members.iter().any(|it| is_known(&it.splitter, symbol));
        if !results.iter().any(|result| result.outcome.accepted) {
            // Machines may cut the word differently. The cut that they can read best says most.
            let unknown_count =
                |it: &RunResult<'t>| it.word.iter().copied().filter(is_unknown).count();
            let best = results.into_iter().min_by_key(unknown_count);
            let (word, outcome) =
                best.map_or((Vec::new(), Outcome::REJECTED), |it| (it.word, it.outcome));
            let unknown_symbol = word.iter().copied().find(is_unknown);
            return RunResult { word, outcome, lookup: None, unknown_symbol };
        }
        results.retain(|result| result.outcome.accepted);
        let weights = results.iter().map(|result| result.outcome.weight.unwrap_or_default());
        let least = weights.reduce(|a: Weight, b| if b < a { b } else { a });
        let mut first = results.swap_remove(0);
        first.outcome.weight =
            least.filter(|_| self.members.iter().any(|it| it.automaton.is_weighted()));
        first
    }
}
