//! Which roles a list could have, judged by what it holds.

use foldhash::HashSet;

use super::alphabet;
use super::body::{Form, MOST_EXAMINED, Use};
use super::cost::{self, Cost, each, when};
use super::gap::Gap;
use super::header::{Header, List};
use super::line::Marks;
use super::piece::{Piece, Role};
use super::words::{Family, WordId};
use crate::format::vocabulary::{Mark, Part};

impl Header<'_, '_> {
    pub(super) fn roles(&self, list: &List) -> Vec<Piece> {
        if list.hint == [Part::Rejecting] {
            return vec![list.taken_for(Role::Repetition, 0.0, 0.0)];
        }
        let line = self.statement(list.piece.at);
        let mut states = list.piece.words.clone();
        states.retain(|&word| !self.document.is_nothing(word));
        let mut pieces = self.as_counts(list);
        if list.piece.next.name > 0 {
            pieces.extend(self.as_start(list, &states));
            return pieces;
        }
        // `-1` may end a list, but before a state it shows a row of targets.
        let is_row = list
            .piece
            .words
            .windows(2)
            .any(|two| self.document.is_nothing(two[0]) && !self.document.is_nothing(two[1]));
        let is_list = !is_row
            && line.names.iter().skip(list.first + 1).all(|name| {
                name.gap.without(Gap::BRACKET | Gap::ARROW).is_listing()
                    && (!name.gap.has(Gap::ARROW) || name.gap.has(Gap::COMMA))
            });
        if is_list {
            pieces.extend(self.as_states(list, &states));
            pieces.extend(self.as_repetition(list, &states));
            // Marks set some states of a list apart from the others.
            if line.names.iter().all(|name| name.marks == line.names[0].marks) {
                pieces.extend(self.as_start(list, &states));
                pieces.extend(self.as_accepting(list, &states));
            } else {
                pieces.extend(self.as_starred(list, &states));
            }
        }
        pieces.extend(self.as_alphabet(list));
        pieces.extend(self.as_epsilon(list));
        // The line above rows may name their symbols once more.
        if matches!(&self.body.form, Form::Matrix(Some(symbols)) if *symbols == list.piece.words)
            && list.piece.lines.end == self.body.lines.start
        {
            pieces.push(list.taken_for(Role::Repetition, cost::UNKNOWN_HEADING, 0.0));
        }
        if list.piece.at.name == 0 && list.piece.lines.len() == 1 {
            pieces.extend(self.as_bits(list));
            pieces.extend(self.as_letters(list));
            pieces.extend(self.as_skipped(list));
        }
        pieces
    }

    fn as_states(&self, list: &List, states: &[WordId]) -> Option<Piece> {
        let (body, words) = (self.body, &self.document.words);
        let distinct: HashSet<WordId> = states.iter().copied().collect();
        let has_repeats = distinct.len() < states.len();
        let may_be_transition = (self.document.is_headed() && list.hint.is_empty())
            || self.is_like_transition(self.statement(list.piece.at));
        let is_foreign = |&word: &WordId| {
            let is_symbol = body.is_symbol(word) && words.family(word) != Family::Numeral;
            !self.could_be_state(word) && (may_be_transition || is_symbol)
        };
        if self.given.states.is_some()
            || (has_repeats && list.hint.is_empty())
            || states.iter().any(is_foreign)
        {
            return None;
        }
        let used = distinct.iter().filter(|&&word| body.is_state(word)).count();
        // Some list the accepting states apart from the others.
        let accepting = self.given.accepting.iter().flatten();
        let apart = accepting.filter(|&&it| body.is_state(it) && !distinct.contains(&it)).count();
        let unused = each(cost::UNUSED, (distinct.len() - used + apart).min(4));
        (used + apart == body.state_count && used > apart).then(|| {
            list.taken_for(
                Role::States,
                when(has_repeats, cost::REPETITION) + self.cost_of_order(states),
                unused,
            )
        })
    }

    /// People list numbers in order.
    fn cost_of_order(&self, states: &[WordId]) -> Cost {
        let words = &self.document.words;
        let is_unsorted = !states.is_sorted_by_key(|&word| words.rank(word))
            && states.iter().all(|&word| words.family(word) == Family::Numeral);
        when(is_unsorted, each(cost::UNSORTED, states.len().saturating_sub(1).min(3)))
    }

    /// The cost of naming just these states, once their number is known.
    fn cost_of_members(&self, states: &[WordId]) -> Option<Cost> {
        if !states.iter().all(|&word| self.could_be_state(word)) {
            return None;
        }
        let mut distinct = states.to_vec();
        distinct.sort_unstable();
        distinct.dedup();
        let unused = distinct.iter().filter(|&&word| !self.body.is_state(word)).count();
        Some(
            cost::choice(self.body.state_count as f64, (distinct.len() - unused) as f64)
                + each(2.0 * cost::UNUSED, unused.min(2))
                + each(2.0 * cost::REPETITION, (states.len() - distinct.len()).min(2))
                + self.cost_of_order(states),
        )
    }

    /// Whether a single state is a likely start is judged with the whole reading.
    fn as_start(&self, list: &List, states: &[WordId]) -> Option<Piece> {
        let members = self.cost_of_members(states).filter(|_| !self.given.has_start())?;
        match *states {
            [] => None,
            [only] => {
                let unused = when(!self.body.is_state(only), 2.0 * cost::UNUSED);
                Some(Piece { size: 1, ..list.taken_for(Role::Start, unused, 0.0) })
            }
            _ => {
                let size = cost::SEVERAL_STARTS + cost::of_number(states.len() - 1);
                Some(list.taken_for(Role::Start, members, size))
            }
        }
    }

    fn as_accepting(&self, list: &List, states: &[WordId]) -> Option<Piece> {
        let members = self.cost_of_members(states).filter(|_| !self.given.has_accepting())?;
        let state_count = self.body.state_count;
        // Half of all files make sure that the last state accepts.
        let has_last = self.last_state().is_some_and(|last| states.contains(&last));
        let odds = 0.5 + when(has_last, 0.5 * state_count as f64 / states.len().max(1) as f64);
        let is_all = states.len() >= state_count.max(2);
        let cost = (members - odds.log2()).max(0.0) + when(is_all, cost::ALL_ACCEPTING);
        let piece = list.taken_for(Role::Accepting, cost, cost::of_number(states.len()));
        Some(Piece { size: states.len(), ..piece })
    }

    /// In `*p, q`, below a line such as `>p`, the star is for the whole list.
    fn as_starred(&self, list: &List, states: &[WordId]) -> Option<Piece> {
        let (first, rest) = self.statement(list.piece.at).names.split_first()?;
        let is_starred = list.first == 0
            && first.marks == Marks { start: false, accepting: true }
            && rest.iter().all(|name| !name.marks.any())
            && states.len() < self.body.state_count
            && self.given.marked(Mark::Start).next().is_some();
        is_starred.then(|| self.as_accepting(list, states))?
    }

    fn as_repetition(&self, list: &List, states: &[WordId]) -> Option<Piece> {
        let set = |words: &[WordId]| words.iter().copied().collect::<HashSet<_>>();
        // `a -> q` is a line of a block.
        if self.statement(list.piece.at).names[list.first].gap.has(Gap::ARROW) {
            return None;
        }
        let starred = Some(
            self.body.marked.iter().filter(|it| it.marks.accepting).map(|it| it.word).collect(),
        );
        let given = [&self.given.states, &self.given.starts, &self.given.accepting, &starred];
        let is_outputs = self.body.has_outputs
            && states.iter().all(|&word| self.body.uses(word).has(Use::OUTPUT));
        (is_outputs
            || given.into_iter().flatten().any(|given| {
                set(given) == set(states) && (!given.is_empty() || self.given.has_accepting())
            }))
        .then(|| list.taken_for(Role::Repetition, cost::UNKNOWN_HEADING, 0.0))
    }

    fn as_alphabet(&self, list: &List) -> Option<Piece> {
        let (document, body, words) = (self.document, self.body, &self.document.words);
        if list.piece.words.len() > 4 * body.symbols.len() + 256 {
            return None;
        }
        let line = self.statement(list.piece.at);
        let symbols = alphabet::symbols(document, body, list.piece.words.iter().copied(), line.raw);
        let found = || symbols.iter().filter_map(|text| words.find(text));
        let used: HashSet<WordId> = found().filter(|&word| body.is_symbol(word)).collect();
        let is_headed_range = list.hint.contains(&Part::Alphabet)
            && symbols.iter().any(|text| alphabet::is_notation(text))
            && symbols.len() <= 3;
        let missing = alphabet::undeclared(document, body, &symbols);
        if (used.is_empty() && !is_headed_range) || missing.len() > 1 {
            return None;
        }
        let is_state = |&word: &WordId| {
            (body.is_state(word) || self.listed.contains(&word)) && !body.is_symbol(word)
        };
        let states = found().filter(is_state).count();
        let has_family = |family| used.iter().any(|&symbol| words.family(symbol) == family);
        let is_foreign =
            |word| words.family(word) != Family::Sign && !has_family(words.family(word));
        // `q0 a q1` is no alphabet, though it holds a symbol.
        let is_transition = list.hint.is_empty()
            && self.is_like_transition(line)
            && (found().any(is_foreign) || (used.len() < 2 && (states > 0 || !missing.is_empty())));
        let are_numerals = used.iter().all(|&word| words.family(word) == Family::Numeral);
        let is_long = |text: &&&str| text.len() > 2 && text.chars().all(char::is_alphabetic);
        let is_prose = symbols.iter().filter(is_long).count() > 1 && !has_family(Family::Word);
        if is_transition || is_prose || (states >= used.len().max(1) && !are_numerals) {
            return None;
        }
        let repeats = found().filter(|&word| body.is_symbol(word)).count() - used.len();
        let cost = each(if are_numerals { cost::UNUSED } else { cost::CLASH }, states)
            + each(cost::REPETITION, repeats.min(3))
            + when(found().any(is_foreign), cost::FAMILY);
        let unused = each(cost::UNUSED, (symbols.len() - used.len()).min(2));
        if let Some(given) = &self.given.alphabet {
            if symbols.iter().filter(|symbol| !given.contains(symbol)).count() > 1 {
                return None;
            }
            let missing = alphabet::cost_of_undeclared(document, &missing);
            let cost = cost + unused + missing + cost::UNKNOWN_HEADING;
            return Some(list.taken_for(Role::Repetition, cost, 0.0));
        }
        Some(Piece { size: symbols.len(), ..list.taken_for(Role::Alphabet, cost, unused) })
    }

    fn as_epsilon(&self, list: &List) -> Option<Piece> {
        let (body, words) = (self.body, &self.document.words);
        let [only] = list.piece.words[..] else { return None };
        let is_apart =
            || body.symbols.iter().all(|&it| it == only || words.family(it) != words.family(only));
        (body.is_symbol(only)
            && !body.is_state(only)
            && (alphabet::may_be_epsilon(self.document, only) || is_apart()))
        .then(|| list.taken_for(Role::Epsilon, cost::SKIPPED, 0.0))
    }

    fn as_skipped(&self, list: &List) -> Option<Piece> {
        let (body, words) = (self.body, &self.document.words);
        let (line, lines) = (self.statement(list.piece.at), &list.piece.lines);
        let is_named =
            |word| self.document.states.iter().take(MOST_EXAMINED).any(|it| it.word == word);
        let is_state = |word| body.is_state(word) || self.listed.contains(&word) || is_named(word);
        let is_unknown_word = |&word: &WordId| {
            !is_state(word) && !self.is_used(word) && words.family(word) == Family::Word
        };
        let unknown_words = line.words().filter(is_unknown_word).count();
        let is_title = unknown_words == line.names.len() && !body.has_states_like(Family::Word);
        let is_next_to_body =
            (lines.end == body.lines.start || lines.start == body.lines.end) && !line.follows_blank;
        // Some end a list with -1.
        let is_terminator =
            line.words().all(|word| self.document.is_nothing(word) && words.text(word) == "-1");
        if is_terminator {
            return Some(list.taken_for(Role::Skipped, cost::UNKNOWN_HEADING, 0.0));
        }
        // A transition that touches no other is still one.
        if self.is_like_transition(line) && is_next_to_body && !is_title {
            return None;
        }
        // A sentence may hold `a` or `1`, but not `q1`.
        let is_prose = line.names.len() >= 4
            && unknown_words * 2 > line.names.len()
            && !line.words().any(|word| is_state(word) && words.family(word) == Family::Numbered);
        let has_key = list.first > 0;
        let prefix = |word| words.text(word).trim_end_matches(|c: char| c.is_ascii_digit());
        let is_like_state = |word| {
            words.family(word) == Family::Numbered
                && self.last_state().is_some_and(|it| prefix(it).eq_ignore_ascii_case(prefix(word)))
        };
        let mut parts =
            line.raw.split(|c: char| !c.is_alphanumeric()).filter_map(|it| words.find(it));
        let is_alphabet = list.piece.words.iter().all(|&word| body.is_symbol(word))
            && !line.raw.contains(['*', '+', '|'])
            && !line.raw.ends_with(':');
        let is_apart = !line.words().any(is_state)
            && !is_alphabet
            && (line.raw.contains("..")
                || !parts.any(|part| is_state(part) && words.family(part) != Family::Numeral))
            && (has_key || !line.words().any(is_like_state));
        let is_defined = has_key && line.names[list.first].gap.has(Gap::POINTER);
        let cost = match is_defined || line.raw.ends_with(':') {
            true => cost::UNKNOWN_HEADING,
            false if is_prose => cost::SKIPPED,
            false if has_key => each(cost::UNKNOWN_HEADING, list.piece.size.min(4)),
            false => cost::SKIPPED + each(cost::SKIPPED_NAME, line.names.len() - unknown_words),
        };
        // A line such as `a b c` is an alphabet, though not of these transitions.
        let cost = cost + when(self.starts_with_letters(line), cost::UNDECLARED);
        (is_prose || is_apart).then(|| list.taken_for(Role::Skipped, cost, 0.0))
    }
}
