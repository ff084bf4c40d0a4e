//! Which roles a list could have, judged by what it holds.

use foldhash::HashSet;

use super::body::Use;
use super::cost::{self, Cost, each, when};
use super::document::Statement;
use super::facts;
use super::gap::Gap;
use super::roles::{Length, List, Role, Roles};
use super::words::{Family, WordId};
use crate::format::vocabulary::Part;

impl Roles<'_, '_> {
    pub(super) fn roles(&self, list: &List) -> Vec<(Role, Cost)> {
        let line = &self.document.statements[list.lines.start];
        let after_key = line.names.len().saturating_sub(list.words.len());
        let is_list = line.names.iter().skip(after_key + 1).all(|name| {
            name.gap.without(Gap::BRACKET | Gap::ARROW).is_listing()
                && (!name.gap.has(Gap::ARROW) || name.gap.has(Gap::COMMA))
        });
        let mut states = list.words.clone();
        states.retain(|&word| !self.document.is_nothing(word));
        let distinct: HashSet<WordId> = states.iter().copied().collect();
        let repeats = when(distinct.len() < states.len(), cost::REPETITION);
        let says_again = |given: &Option<Vec<WordId>>| {
            given
                .as_ref()
                .is_some_and(|given| given.iter().copied().collect::<HashSet<_>>() == distinct)
        };
        let mut roles = Vec::new();
        let mut add = |role, cost: Option<Cost>| roles.extend(cost.map(|cost| (role, cost)));
        if list.hint == [Part::Rejecting] {
            add(Role::Skipped, Some(0.0));
        } else if is_list {
            if self.given.states.is_none() {
                let is_headed = self.document.is_headed() && list.hint.is_empty();
                let is_transition = (is_headed || self.is_like_transition(line))
                    && !states.iter().all(|&word| self.could_be_state(word));
                add(
                    Role::States,
                    self.as_states(&distinct)
                        .filter(|_| {
                            !is_transition
                                && (distinct.len() == states.len() || !list.hint.is_empty())
                        })
                        .map(|cost| cost + repeats),
                );
            }
            let could_be_states = states.iter().all(|&word| self.could_be_state(word));
            if could_be_states && !self.given.has_start() && !states.is_empty() {
                add(
                    Role::Start,
                    Some(
                        when(states.len() > 1, cost::SEVERAL_STARTS)
                            + each(cost::UNUSED, states.len().saturating_sub(2), 4)
                            + repeats,
                    ),
                );
            }
            if could_be_states && !self.given.has_accepting() {
                let is_all = distinct.len() >= self.body.state_count.max(2);
                add(
                    Role::Accepting,
                    Some(cost::ACCEPTING_LINE + when(is_all, cost::ALL_ACCEPTING) + repeats),
                );
            }
            let is_outputs = self.body.has_outputs
                && states.iter().all(|&word| self.body.uses(word).has(Use::OUTPUT));
            let given = self.given;
            if is_outputs
                || [&given.states, &given.starts, &given.accepting].into_iter().any(says_again)
            {
                add(Role::Repetition, Some(cost::UNKNOWN_HEADING));
            }
        }
        if let Some(cost) = self.as_alphabet(list, line) {
            add(
                if self.given.alphabet.is_some() { Role::Repetition } else { Role::Alphabet },
                Some(cost),
            );
        }
        if let [only] = list.words[..]
            && self.body.is_symbol(only)
            && !self.body.is_state(only)
            && (facts::may_be_epsilon(self.document, only) || self.is_only_of_its_family(only))
        {
            add(Role::Epsilon, Some(cost::TALL_LIST));
        }
        if let [only] = line.names[..]
            && list.lines == (self.body.lines.start.saturating_sub(1)..self.body.lines.start)
            && self
                .document
                .words
                .number(only.word)
                .is_some_and(|count| count * 2 >= self.body.transition_count)
        {
            add(Role::Miscount, Some(cost::MISCOUNT));
        }
        if list.lines.len() == 1 && list.length == Length::Nowhere {
            add(Role::Skipped, self.as_skipped(list, line));
            let is_set = line.names.iter().any(|name| name.gap.has(Gap::OPEN_SET));
            roles.extend(self.as_counts(&list.words).filter(|_| !is_set));
        }
        roles
    }

    /// A state that is on no transition must at least be spelled like the others.
    fn could_be_state(&self, word: WordId) -> bool {
        self.body.is_state(word)
            || (!self.is_used(word) && self.body.has_states_like(self.document.words.family(word)))
    }

    fn as_states(&self, distinct: &HashSet<WordId>) -> Option<Cost> {
        let used = distinct.iter().filter(|&&word| self.body.is_state(word)).count();
        let has_symbol = distinct.iter().any(|&word| {
            self.body.is_symbol(word)
                && !self.could_be_state(word)
                && self.document.words.family(word) != Family::Numeral
        });
        // Some list the accepting states apart from the others.
        let accepting = self.given.accepting.iter().flatten();
        let apart = accepting
            .filter(|&&word| self.body.is_state(word) && !distinct.contains(&word))
            .count();
        (used + apart == self.body.state_count && used > apart && !has_symbol)
            .then(|| each(cost::UNUSED, distinct.len() - used + apart, 4))
    }

    fn as_alphabet(&self, list: &List, line: &Statement<'_>) -> Option<Cost> {
        let (document, body) = (self.document, self.body);
        if list.words.len() > 4 * body.symbols.len() + 256 {
            return None;
        }
        let symbols = facts::symbols(document, body, list.words.iter().copied(), line.raw);
        let found = || symbols.iter().filter_map(|text| document.words.find(text));
        let used: HashSet<WordId> = found().filter(|&word| body.is_symbol(word)).collect();
        let has_range = symbols.iter().any(|text| facts::is_notation(text))
            && symbols.len() <= 3 * used.len() + 3;
        let missing = facts::undeclared(document, body, &symbols);
        if (used.is_empty() && !(has_range && list.hint.contains(&Part::Alphabet)))
            || missing.len() > 1
        {
            return None;
        }
        let states = found()
            .filter(|&word| {
                (body.is_state(word) || self.listed.contains(&word)) && !body.is_symbol(word)
            })
            .count();
        // `q0 a q1` is no alphabet, though it holds a symbol.
        let is_foreign = |word: WordId| {
            let family = document.words.family(word);
            family != Family::Sign
                && !used.iter().any(|&symbol| document.words.family(symbol) == family)
        };
        if list.hint.is_empty()
            && self.is_like_transition(line)
            && (found().any(is_foreign)
                || (states > 0 && used.len() < 2)
                || !missing.is_empty() && used.len() < 2)
        {
            return None;
        }
        let is_numeral = |word| document.words.family(word) == Family::Numeral;
        if states >= used.len().max(1) && !used.iter().all(|&word| is_numeral(word)) {
            return None;
        }
        let long = symbols
            .iter()
            .filter(|text| {
                text.len() > 2
                    && text.chars().all(char::is_alphabetic)
                    && !document.words.find(text).is_some_and(|word| body.is_symbol(word))
            })
            .count();
        let has_words = used.iter().any(|&word| document.words.family(word) == Family::Word);
        let is_prose = long > 1 && !has_words;
        let has_repeat = found().filter(|&word| body.is_symbol(word)).count() > used.len();
        let of_states =
            if used.iter().all(|&word| is_numeral(word)) { cost::UNUSED } else { cost::CLASH };
        (!is_prose).then(|| {
            when(
                self.given.alphabet.is_some(),
                facts::cost_of_undeclared(document, &missing) + cost::UNKNOWN_HEADING,
            ) + each(cost::UNUSED, symbols.len() - used.len(), 2)
                + each(of_states, states, usize::MAX)
                + when(has_repeat, cost::REPETITION)
        })
    }

    fn as_counts(&self, words: &[WordId]) -> Option<(Role, Cost)> {
        const MOST_COUNTS: usize = 6;
        let body = self.body;
        let may_have_epsilon =
            body.symbols.iter().any(|&word| facts::may_be_epsilon(self.document, word));
        let mut sizes = vec![body.state_count, body.symbols.len(), body.transition_count];
        sizes.extend(may_have_epsilon.then(|| body.symbols.len() - 1));
        sizes.extend(
            (body.lines.len() != body.transition_count && self.document.bulk.is_empty())
                .then_some(body.lines.len()),
        );
        let (mut cost, mut accepting) = (0.0, None);
        for &word in Some(words).filter(|words| (1..=MOST_COUNTS).contains(&words.len()))? {
            let number = self.document.words.number(word)?;
            cost += match sizes.iter().position(|&size| size == number) {
                Some(at) => {
                    sizes.remove(at);
                    cost::COUNT
                }
                // Among other counts, this one may be that of the start states.
                None if number == 1 && words.len() > 3 && accepting.is_some() => cost::UNUSED,
                None if accepting.is_none() && number > 0 => {
                    accepting = Some(number);
                    cost::UNUSED + cost::COUNT
                }
                None => return None,
            };
        }
        Some((Role::Counts(accepting), cost))
    }

    fn as_skipped(&self, list: &List, line: &Statement<'_>) -> Option<Cost> {
        let words = &self.document.words;
        let is_named = |word: WordId| self.is_used(word) || self.listed.contains(&word);
        let is_unknown_word =
            |&word: &WordId| !is_named(word) && words.family(word) == Family::Word;
        // A sentence may hold `a` or `1`, but not `q1`.
        let is_prose = line.names.len() >= 4
            && line.words().filter(is_unknown_word).count() * 2 > line.names.len()
            && !line.words().any(|word| is_named(word) && words.family(word) == Family::Numbered);
        let has_key = list.words.len() < line.names.len();
        // A transition that touches no other is still one.
        let is_title = line.words().all(|word| is_unknown_word(&word))
            && !self.body.has_states_like(Family::Word);
        let is_next_to_body = (list.lines.end == self.body.lines.start
            || list.lines.start == self.body.lines.end)
            && !line.follows_blank;
        if self.is_like_transition(line) && is_next_to_body && !is_title {
            return None;
        }
        let is_apart = !line.words().any(is_named)
            && (has_key
                || !line.words().all(|word| {
                    words.family(word) == Family::Numbered && self.could_be_state(word)
                }));
        (is_prose || is_apart).then_some(if has_key {
            cost::UNKNOWN_HEADING
        } else {
            cost::SKIPPED_LINE
        })
    }

    fn is_only_of_its_family(&self, symbol: WordId) -> bool {
        let family = |word| self.document.words.family(word);
        self.body.symbols.iter().all(|&other| other == symbol || family(other) != family(symbol))
    }
}
