//! Words to try the automaton on, with which many files end.

use super::cost::{self, each};
use super::document::Statement;
use super::gap::Gap;
use super::header::Header;
use super::piece::{Piece, Position, Role};
use super::words::{Family, WordId};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Trial {
    /// It is spelled with the alphabet, and is no state.
    Sure,
    /// It is no state, but has other letters too.
    Foreign,
    /// It is spelled with the alphabet, but is also a state.
    Doubtful,
}

impl Header<'_, '_> {
    /// The lines from here to the end as words to try, perhaps after their number. Or the first line.
    pub(super) fn trials(&self, at: Position) -> Option<Piece> {
        let lines = self.lines[at.line]..self.document.statements.len();
        if lines.start == 0 && self.lists_words(self.statement(at)) {
            return Some(Piece::of_lines(Role::Trials, at, 0..1, cost::TRIALS));
        }
        let is_to_end = lines.len() == self.lines.len() - at.line;
        if !is_to_end || lines.start < self.body.lines.end {
            return None;
        }
        let statements = &self.document.statements[lines.clone()];
        if let [line] = statements
            && let [only] = line.names[..]
            && self.document.words.text(only.word) == "0"
            && !self.body.is_state(only.word)
        {
            return Some(Piece::of_lines(Role::Trials, at, lines, cost::TRIALS));
        }
        // One of the words may be empty, and so have no statement.
        let is_count = |number| (lines.len() - 1..=lines.len()).contains(&number);
        let has_count = matches!(statements[0].names[..], [only]
            if self.document.words.number(only.word).is_some_and(|it| is_count(it) && (it < lines.len() || it > 2)))
            && lines.len() > 1;
        let trials = statements[usize::from(has_count)..].iter().map(|line| self.trial(line));
        let trials: Vec<Trial> = trials.collect::<Option<_>>()?;
        let first_sure = trials.iter().position(|&trial| trial == Trial::Sure)?;
        // States before the first word are likelier the start or accepting, unless they are counted.
        let doubtful = trials[..first_sure].iter().filter(|&&it| it == Trial::Doubtful).count();
        let lines_and_trials = statements[usize::from(has_count)..].iter().zip(&trials);
        let foreign = lines_and_trials.filter(|(_, trial)| **trial == Trial::Foreign);
        let cost = cost::TRIALS
            + each(if has_count { 1.0 } else { cost::SKIPPED }, doubtful)
            + each(cost::FOREIGN_TRIAL, foreign.map(|(line, _)| line.names.len()).sum());
        Some(Piece::of_lines(Role::Trials, at, lines, cost))
    }

    /// Whether the line is like `a,b,a|b,b`: words that are spelled with commas, between bars.
    fn lists_words(&self, line: &Statement<'_>) -> bool {
        let has = |sign| line.names.iter().any(|name| name.gap == sign);
        has(Gap::BAR)
            && has(Gap::COMMA)
            && line.words().all(|word| self.body.is_symbol(word) && !self.body.is_state(word))
    }

    fn trial(&self, line: &Statement<'_>) -> Option<Trial> {
        let (body, words) = (self.body, &self.document.words);
        let is_symbol = |text: &str| words.find(text).is_some_and(|word| body.is_symbol(word));
        let is_spelled = |word: WordId| {
            body.is_symbol(word) || words.text(word).split_inclusive(|_| true).all(is_symbol)
        };
        let is_numeral = |word| words.family(word) == Family::Numeral;
        match line.names[..] {
            [only] => match (is_spelled(only.word), self.could_be_state(only.word)) {
                (true, _) if body.is_state(only.word) => Some(Trial::Doubtful),
                (true, _) => Some(Trial::Sure),
                (false, true) if body.is_state(only.word) || is_numeral(only.word) => None,
                (false, true) if words.family(only.word) == Family::Numbered => None,
                (false, _) => Some(Trial::Foreign),
            },
            // A word may be followed by the answer that is expected.
            [word, answer] if !body.is_state(word.word) && is_numeral(answer.word) => {
                is_spelled(word.word).then_some(Trial::Sure)
            }
            _ if self.is_like_transition(line) && line.section.is_none() => None,
            _ if line.words().any(|word| body.is_state(word)) => None,
            _ if is_spelled(line.names[0].word) => Some(Trial::Sure),
            _ => Some(Trial::Foreign),
        }
    }
}
