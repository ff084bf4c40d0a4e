//! What makes a reading impossible.

use foldhash::HashSet;

use super::alphabet::is_notation;
use super::body::{MOST_EXAMINED, Use};
use super::document::Document;
use super::gap::Gap;
use super::order::Transition;
use super::piece::Role;
use super::reading::{Fault, Reading};
use super::words::{Family, WordId};
use crate::format::label;
use crate::format::vocabulary::{Mark, Part};

impl Reading<'_> {
    pub(super) fn find_fault(&self, document: &Document<'_>) -> Option<Fault> {
        let (body, facts, words) = (&*self.body, &self.facts, &document.words);
        // The word that all transitions start with, as `from`, and how long such a line is.
        let first = document.statements[body.lines.clone()].first();
        let first = first.filter(|it| it.has_fillers() && it.fields()[0].word != it.names[0].word);
        let is_transition = |&line: &usize| {
            let line = &document.statements[line];
            let has_keyword = first.is_some_and(|it| {
                line.names.len() >= it.names.len() && line.names[0].word == it.names[0].word
            });
            has_keyword || line.is_drawn() || !line.repeats.is_empty()
        };
        let mut outside = (0..body.lines.start).chain(body.lines.end..document.statements.len());
        if let Some(line) = outside.find(is_transition).or(self.transition_in_list(document)) {
            return Some(Fault::Unexplained(line));
        }
        if let Some(line) = self.line_without_source(document) {
            return Some(Fault::Unexplained(line));
        }
        let mut is_declared = vec![false; words.len()];
        let named = facts.named.iter().map(|name| name.word);
        for word in facts.states.iter().flatten().copied().chain(named) {
            is_declared[word.index()] = true;
        }
        let listed = || facts.starts.iter().chain(&facts.accepting).flatten().copied();
        let is_state = |word: WordId| {
            body.is_state(word)
                || is_declared[word.index()]
                || self.is_implied_state(document, word)
        };
        if let Some(word) = listed().find(|&word| !is_state(word)) {
            return Some(Fault::NoSuchState(word));
        }
        // Some list the accepting states apart from the others.
        for word in listed().chain(facts.rejecting.iter().copied()) {
            is_declared[word.index()] = true;
        }
        if let Some(word) = self.undeclared(document, &is_declared) {
            return Some(Fault::Undeclared(word));
        }
        let is_order_known = body.is_drawn || document.order.is_some();
        let has_lists = facts.states.is_some() && facts.alphabet.is_some();
        let clash = body.clashes.iter().find(|&&word| words.family(word) != Family::Numeral);
        let is_unlisted = |&word: &WordId| {
            facts.alphabet.as_ref().is_some_and(|it| {
                !it.contains(&words.text(word))
                    && !it.iter().any(|text| is_notation(text))
                    && !words.is_quoted(word)
            })
        };
        if let Some(&word) =
            clash.filter(|word| (!is_order_known && !has_lists) || is_unlisted(word))
        {
            return Some(Fault::Clash(word));
        }
        if self.has_unlikely_outputs(document)
            || body.has_extra_column
            || !self.are_loose_targets_states(document, &is_declared)
        {
            return Some(Fault::ExtraColumn);
        }
        self.contradicted().map(Fault::Contradicted)
    }

    /// Whether a state that is on no transition is within the count of states, or is the only one.
    fn is_implied_state(&self, document: &Document<'_>, word: WordId) -> bool {
        let (body, facts) = (&self.body, &self.facts);
        let is_empty = body.transition_count == 0;
        let number = document.words.number(word);
        let is_counted = number.zip(facts.state_count).is_some_and(|(it, count)| it <= count);
        (is_counted && (is_empty || body.has_states_like(Family::Numeral)))
            || (is_empty && facts.starts.as_ref().is_some_and(|starts| starts.contains(&word)))
    }

    /// A state that the list of states lacks, and that looks like a slip.
    fn undeclared(&self, document: &Document<'_>, is_declared: &[bool]) -> Option<WordId> {
        let (body, words) = (&self.body, &document.words);
        let declared = self.facts.states.as_ref()?.iter().filter(|&&word| body.is_state(word));
        let has_most_states =
            declared.count() * 3 >= body.state_count * 2 && self.piece(Role::States).is_none();
        // A slip is not made twice: such a state was left out of the list.
        let is_left_out = |word: WordId| {
            let is_twice = |end: fn(&Transition) -> WordId| {
                let transitions = body.transitions.iter().take(MOST_EXAMINED);
                transitions.filter(|it| end(it) == word).nth(1).is_some()
            };
            match (body.uses(word).has(Use::SOURCE), body.uses(word).has(Use::TARGET)) {
                (true, is_target) => is_target || is_twice(|it| it.source),
                (false, _) => is_twice(|it| it.target),
            }
        };
        words.ids().find(|&word| {
            let is_excused = || has_most_states && is_left_out(word);
            body.is_state(word)
                && !is_declared[word.index()]
                && !label::is_any_state(words.text(word))
                && !is_excused()
        })
    }

    /// A short line whose source is likelier a symbol, as in `b > q` below `p: a > r`: nothing leads
    /// to it, and it is spelled like the symbols and unlike all targets.
    fn line_without_source(&self, document: &Document<'_>) -> Option<usize> {
        let (body, words) = (&self.body, &document.words);
        let is_like_symbol = |word: WordId| {
            let is_alike = |other| words.family(other) == words.family(word);
            !body.uses(word).has(Use::TARGET)
                && !self.facts.all(Mark::Start).contains(&word)
                && body.symbols.iter().any(|&symbol| is_alike(symbol))
                && !body.transitions.iter().take(MOST_EXAMINED).any(|it| is_alike(it.target))
        };
        body.lines.clone().take(MOST_EXAMINED).find(|&line| {
            let line = &document.statements[line];
            line.names.len() == 2
                && body.order().is_some()
                && line.fields()[0].word == line.names[0].word
                && is_like_symbol(line.names[0].word)
        })
    }

    /// Outputs are guessed only where several lines show that the machine is deterministic, and
    /// that its targets are states.
    fn has_unlikely_outputs(&self, document: &Document<'_>) -> bool {
        let body = &self.body;
        let is_connected =
            || body.transitions.iter().any(|it| body.uses(it.target).has(Use::SOURCE));
        let has_mixed_states = || {
            [Family::Numeral, Family::SmallLetter].into_iter().all(|it| body.has_states_like(it))
        };
        document.order.is_none()
            && body.order().is_some_and(|order| order.output.is_some())
            && (body.lines.len() < 3
                || !body.is_deterministic
                || !is_connected()
                || has_mixed_states())
    }

    /// The line above the transitions, if it is one of them but is taken for a list of states.
    /// That tempts where the transitions stand under a heading such as `states`.
    fn transition_in_list(&self, document: &Document<'_>) -> Option<usize> {
        let body = &*self.body;
        let above = body.lines.start.checked_sub(1)?;
        let line = &document.statements[above];
        let next = document.statements[body.lines.clone()].first()?;
        let ([_, second, third, ..], [_, next_second, next_third, ..]) =
            (&line.names[..], &next.names[..])
        else {
            return None;
        };
        let gaps = [second.gap, third.gap];
        let is_listed =
            matches!(line.firm_part(), Some(Part::States | Part::Start | Part::Accepting));
        let is_no_list = gaps.iter().any(|gap| gap.has(Gap::POINTER))
            || line.words().any(|word| body.is_symbol(word) && !body.is_state(word));
        let is_alike = gaps == [next_second.gap, next_third.gap]
            && next.firm_part() != Some(Part::Transitions);
        (is_listed && is_alike && is_no_list).then_some(above)
    }

    /// In `p a q 0.5` and `p insert coin q`, what follows the symbol is no list of states.
    fn are_loose_targets_states(&self, document: &Document<'_>, is_declared: &[bool]) -> bool {
        let (body, words) = (&*self.body, &document.words);
        let Some(first) = body.transitions.first() else { return true };
        let family = words.family(first.source);
        let is_like_sources = |word| {
            words.family(word) == family
                && matches!(family, Family::Numbered | Family::CapitalLetter)
        };
        let is_state = |&word: &WordId| {
            body.uses(word).has(Use::SOURCE) || is_declared[word.index()] || is_like_sources(word)
        };
        body.loose_targets.iter().all(is_state)
    }

    fn contradicted(&self) -> Option<WordId> {
        let facts = &self.facts;
        let beyond = |listed: &Option<Vec<WordId>>, mark| {
            let mut marked = facts.marked(mark).peekable();
            marked.peek()?;
            let listed: HashSet<WordId> = listed.iter().flatten().copied().collect();
            marked.find(|word| !listed.is_empty() && !listed.contains(word))
        };
        let rejected = || {
            let rejecting: HashSet<WordId> = facts.rejecting.iter().copied().collect();
            let mut accepting =
                facts.accepting.iter().flatten().copied().chain(facts.marked(Mark::Accepting));
            accepting.find(|word| rejecting.contains(word))
        };
        beyond(&facts.starts, Mark::Start)
            .or_else(|| beyond(&facts.accepting, Mark::Accepting))
            .or_else(rejected)
    }
}
