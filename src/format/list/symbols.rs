//! Gives the words that are symbols their meaning, through the shared reader of labels.

use foldhash::HashSet;

use super::alphabet::{is_notation, undeclared};
use super::body::MOST_EXAMINED;
use super::document::Document;
use super::line::is_quoted;
use super::reading::Reading;
use super::words::{WordId, without_quotes};
use crate::automaton::only_char;
use crate::automaton::{Builder, Label, LabelId, Lists};
use crate::error::{Error, Result};
use crate::format::label::{self, Labels};
use crate::format::{Draft, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) struct Symbols {
    /// For each word that is a symbol, its index in `ids`.
    places: Vec<u32>,
    ids: Lists<LabelId>,
    labels: Labels,
    note: Option<Note>,
}

impl Symbols {
    pub(super) fn read(
        document: &Document<'_>,
        reading: &Reading<'_>,
        options: &ReadOptions,
        builder: &mut Builder,
    ) -> Result<Self> {
        let (words, body, facts) = (&document.words, &reading.body, &reading.facts);
        // Where every name is in quotes, they say nothing about `"ε"`.
        let are_all_quoted =
            facts.epsilon.is_none() && body.transitions.iter().all(|it| words.is_quoted(it.source));
        let is_named_epsilon = |text: &str| options.epsilon.iter().flatten().any(|it| it == text);
        // The label of a text that leaves no doubt. The others go to the shared reader.
        let sure_label = |text: &str| {
            let meaning = without_quotes(text);
            let is_literal =
                is_quoted(text) || words.find(text).is_some_and(|word| words.is_quoted(word));
            let may_be_epsilon = meaning.is_empty()
                || is_named_epsilon(&meaning)
                || facts
                    .epsilon
                    .is_some_and(|word| words.text(word) == text && !words.is_quoted(word))
                || (are_all_quoted && label::is_epsilon_spelling(&meaning));
            let is_sign = text.len() == 1
                && text.starts_with([',', '|', ';', '/', '(', ')', '[', ']', '{', '}']);
            // `^e` negates nothing where there is no symbol `e`.
            let negates_nothing = text
                .strip_prefix('^')
                .is_some_and(|rest| rest.len() == 1 && words.find(rest).is_none());
            match (is_literal || is_sign || negates_nothing, may_be_epsilon) {
                (_, true) => None,
                (true, _) => Some(Label::Token(meaning.into())),
                _ if text.starts_with(['[', '<']) && !label::is_literal(options) => {
                    Label::from_notation(text).filter(|label| label.as_token().is_none())
                }
                _ => None,
            }
        };
        // One or two symbols that the alphabet lacks are slips or epsilon. With more, it is the list that is short.
        let lacking = facts
            .alphabet
            .as_ref()
            .map_or_else(Vec::new, |listed| undeclared(document, body, listed));
        let note = (lacking.len() > 2).then(|| {
            let text = format!("the alphabet lacks {} and {} more, which are read as symbols too; add them there to confirm this", quoted(&words.meaning(lacking[0])), lacking.len() - 1);
            Note::new(NoteKind::GuessedLabel, text)
        });
        let added = lacking.iter().filter(|_| note.is_some()).map(|&word| words.text(word));
        let alphabet: Option<Vec<&str>> =
            facts.alphabet.as_ref().map(|listed| listed.iter().copied().chain(added).collect());
        let mut declared = Vec::new();
        let (mut has_classes, mut has_ranges) = (false, false);
        for &text in alphabet.iter().flatten() {
            match sure_label(text) {
                Some(label) => {
                    has_classes |= label.as_token().is_none();
                    declared.extend(
                        label
                            .as_token()
                            .filter(|it| {
                                is_quoted(text)
                                    && words.find(it).is_some_and(|bare| body.is_symbol(bare))
                            })
                            .map(|it| it.to_owned().into()),
                    );
                    // A class declares each of its characters, so none of them is a stray epsilon.
                    if let Label::Chars(set) = &label {
                        let used = body.symbols.iter().map(|&word| words.meaning(word));
                        declared.extend(
                            used.filter(|it| only_char(it).is_some_and(|c| set.contains(c))),
                        );
                    }
                    builder.label(label);
                }
                None => {
                    has_ranges |= is_notation(text);
                    declared.push(without_quotes(text));
                }
            }
        }
        let declared: Vec<&str> = declared.iter().map(|text| &**text).collect();
        // As `^e` or `-1` beside the alphabet `a b`.
        let stands_for_nothing = |&word: &WordId| {
            let text = words.text(word);
            (text == "-1" || text.trim_matches(['^', '.', '!', '_']).eq_ignore_ascii_case("e"))
                && !words.is_one_character(word)
                && !words.is_quoted(word)
        };
        let stray = lacking.first().copied().filter(|it| {
            lacking.len() == 1
                && stands_for_nothing(it)
                && options.epsilon.is_none()
                && facts.epsilon.is_none()
        });
        let sure: Vec<_> = body
            .symbols
            .iter()
            .map(|&word| sure_label(words.text(word)).filter(|_| Some(word) != stray))
            .collect();
        let doubtful: Vec<WordId> = body
            .symbols
            .iter()
            .zip(&sure)
            .filter(|(_, sure)| sure.is_none())
            .map(|(&word, _)| word)
            .collect();
        let texts: Vec<_> = doubtful.iter().map(|&word| words.meaning(word)).collect();
        let guessed = stray
            .or_else(|| likely_epsilon(document, reading, options))
            .filter(|it| doubtful.contains(it));
        let note = note.or(guessed.map(|word| {
            let symbol = words.meaning(word);
            let text = format!("{} is read as epsilon (the line `epsilon: {symbol}` confirms this; `epsilon = []` makes it a symbol)", quoted(&symbol));
            Note::new(NoteKind::GuessedEpsilon, text)
        }));
        let reserved = facts.epsilon.or(guessed).map(|word| words.meaning(word));
        let reserved: Vec<&str> = reserved.as_deref().into_iter().collect();
        let declared = facts.alphabet.as_ref().map(|_| &declared[..]);
        let guesses_by_use = document.bulk.is_empty() && !document.may_be_own();
        let context = label::Context {
            guesses_by_use,
            ..context(declared, &reserved, facts.has_accepting())
        };
        let labels = label::read(&texts, &context, options, builder).map_err(|fault| {
            let place = document.place_of(doubtful[fault.index()]);
            fault.at(place)
        })?;
        let unlisted = |word, symbol: &str| {
            let problem = format!("the symbol {} is not in the alphabet", quoted(symbol));
            Error::at(
                document.place_of(word),
                problem,
                "add it there; if it is the empty word, give `epsilon = SYMBOL`",
            )
        };
        if let Some((index, symbol)) = labels.undeclared().filter(|_| !has_classes) {
            return Err(unlisted(doubtful[index], symbol));
        }
        let listed: Option<HashSet<_>> =
            alphabet.as_ref().map(|all| all.iter().map(|text| without_quotes(text)).collect());
        let is_unlisted = |(word, sure): &(&WordId, &Option<Label>)| {
            let token = sure.as_ref().and_then(Label::as_token);
            !has_classes
                && !has_ranges
                && token
                    .zip(listed.as_ref())
                    .is_some_and(|(_, listed)| !listed.contains(&words.meaning(**word)))
        };
        if let Some((&word, _)) = body.symbols.iter().zip(&sure).find(is_unlisted) {
            return Err(unlisted(word, &words.meaning(word)));
        }
        let (mut places, mut ids, mut next) = (vec![0; words.len()], Lists::default(), 0);
        for (place, (word, sure)) in body.symbols.iter().zip(sure).enumerate() {
            places[word.index()] = place as u32;
            match sure {
                Some(label) => ids.push([builder.label(label)]),
                None => {
                    ids.push(labels.of(next).iter().copied());
                    next += 1;
                }
            }
        }
        Ok(Self { places, ids, labels, note })
    }

    #[inline]
    pub(super) fn of(&self, symbol: WordId) -> &[LabelId] {
        &self.ids[self.places[symbol.index()] as usize]
    }

    pub(super) fn report(self, draft: &mut Draft) {
        draft.notes.extend(self.note);
        self.labels.report(draft);
    }
}

/// What the shared reader of labels is to know about a list.
pub(super) fn context<'a>(
    declared: Option<&'a [&'a str]>,
    reserved: &'a [&'a str],
    has_accepting: bool,
) -> label::Context<'a> {
    label::Context {
        declared,
        reserved,
        has_accepting,
        empty_is_guess: true,
        ..label::Context::new(label::Style::Drawn)
    }
}

/// A symbol such as `$`, or `e` beside `a` and `b`, that a person would take for epsilon here: in a
/// small alphabet, where the automaton is an NFA anyway or some state has no such transition, and never on a loop.
/// The shared reader of labels finds one that the alphabet lacks.
fn likely_epsilon(
    document: &Document<'_>,
    reading: &Reading<'_>,
    options: &ReadOptions,
) -> Option<WordId> {
    const MOST_SYMBOLS: usize = 5;
    let (words, body, facts) = (&document.words, &reading.body, &reading.facts);
    let used = body.symbols.iter().map(|&word| words.text(word));
    let is_bare =
        |text: &&str| !is_quoted(text) && words.find(text).is_none_or(|it| !words.is_quoted(it));
    let mut all: Vec<&str> =
        used.chain(facts.alphabet.iter().flatten().copied()).filter(is_bare).collect();
    all.sort_unstable();
    all.dedup();
    let texts = || all.iter().copied();
    if options.epsilon.is_some()
        || facts.epsilon.is_some()
        || reading.has_outputs()
        || all.len().max(body.symbols.len()) > MOST_SYMBOLS
        || body.transition_count > MOST_EXAMINED.min(body.transitions.len())
        || texts().any(|text| text.is_empty() || label::is_epsilon_spelling(text))
    {
        return None;
    }
    let mut signs = texts().filter(|text| !text.starts_with(char::is_alphanumeric));
    // The lists that dfamin writes have headings, and `_` bare.
    let is_sign = |sign: &str| {
        ["~", "∼", "@", "^", "*"].contains(&sign) || (sign == "_" && !document.is_headed())
    };
    let lone_sign = signs.next().filter(|sign| is_sign(sign) && signs.next().is_none());
    const EMPTY: [&str; 10] =
        ["empty", "vazio", "vazia", "vacio", "vacío", "vacia", "vide", "leer", "vuoto", "vid"];
    let is_named = |text: &&str| {
        let text = text.to_lowercase();
        ["null", "eps", "lambda"].iter().any(|it| text.contains(it)) || EMPTY.contains(&&*text)
    };
    let lone_word =
        texts().find(is_named).filter(|word| texts().all(|it| it == *word || it.len() == 1));
    let text =
        label::epsilon_lookalike(texts()).or(lone_sign).or(lone_word).filter(|_| all.len() > 1)?;
    let word = words.find(text).filter(|&word| body.is_symbol(word))?;
    let uses = || body.transitions.iter().filter(|it| it.symbol == word);
    if uses().any(|it| it.source == it.target) {
        return None;
    }
    let is_rare = uses().count() < body.state_count;
    let is_likely = match &facts.alphabet {
        Some(listed) => listed.contains(&text) && !body.is_deterministic,
        None => !body.is_deterministic || (is_rare && !matches!(text, "*" | "_")),
    };
    is_likely.then_some(word)
}
