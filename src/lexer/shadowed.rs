//! The rules that never win.

use std::fmt;

use super::ranking::Ranking;
use super::winners::Winners;
use crate::run::describe_word;
use crate::text::quoted;

/// A rule that names no word, since others come before it or since it matches none. Where there are
/// no rules, a token that no word gets. Its `Display` is a sentence that says why.
///
/// ```
/// use dfamin::{Format, ReadOptions};
///
/// let mut options = ReadOptions::default();
/// options.format = Some(Format::Rules);
/// let loaded = dfamin::read("NAME [a-z]+\nDO do\n".as_bytes(), &options)?;
/// assert_eq!(loaded.shadowed[0].token, "DO");
/// assert_eq!(loaded.shadowed[0].hidden_by.as_deref(), Some("NAME"));
/// # Ok::<(), dfamin::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shadowed {
    /// Its token.
    pub token: String,
    /// The line of the rule, if the input has one.
    pub line: Option<usize>,
    /// The token that wins on `word`. `None` if the rule matches no word, or the input does not show it.
    pub hidden_by: Option<String>,
    /// The line of the rule that wins on `word`.
    pub hidden_by_line: Option<usize>,
    /// A shortest word that the rule matches, if it is hidden by another.
    pub word: Vec<String>,
}

impl Shadowed {
    pub(super) fn unmatched(token: &str, line: Option<usize>) -> Self {
        Self {
            token: token.to_owned(),
            line,
            hidden_by: None,
            hidden_by_line: None,
            word: Vec::new(),
        }
    }
}

impl fmt::Display for Shadowed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rule = |token: &str, line: Option<usize>| match line {
            Some(line) => format!("{} (line {line})", quoted(token)),
            None => quoted(token),
        };
        write!(f, "rule {} can never win", rule(&self.token, self.line))?;
        match &self.hidden_by {
            Some(winner) => {
                let (winner, word) = (rule(winner, self.hidden_by_line), describe_word(&self.word));
                write!(f, ": {winner} comes first on {word}")
            }
            None if self.line.is_some() => f.write_str(": it matches no word"),
            None => f.write_str(": all the words that it matches go to earlier rules"),
        }
    }
}

/// In the order of the rules.
pub(super) fn find(ranking: &Ranking<'_>, winners: &Winners<'_>) -> Vec<Shadowed> {
    let mut has_won = vec![false; ranking.contenders.len()];
    let mut first_loss = vec![None; ranking.contenders.len()];
    for state in winners.states() {
        let Some(winner) = winners.winner(state) else { continue };
        has_won[winner.index()] = true;
        for contender in winners.contenders(state) {
            first_loss[contender.index()].get_or_insert((state, winner));
        }
    }
    let losers =
        ranking.contenders.iter().zip(first_loss).zip(has_won).filter(|(_, has_won)| !has_won);
    let shadowed = losers.filter_map(|((loser, loss), _)| {
        let unmatched = Shadowed::unmatched(loser.token?, loser.line);
        let Some((state, winner)) = loss else { return Some(unmatched) };
        let winner = ranking.get(winner);
        Some(Shadowed {
            hidden_by: winner.token.map(String::from),
            hidden_by_line: winner.line,
            word: winners.word(state),
            ..unmatched
        })
    });
    shadowed.collect()
}
