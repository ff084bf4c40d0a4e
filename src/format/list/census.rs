//! What the whole file says about a word, where its own line leaves a doubt.

use foldhash::{HashMap, HashSet};

use super::gap::Gap;
use super::line::{Line, Token};
use crate::format::vocabulary;

/// Past this many tokens, every word is taken to occur again.
const MOST_COUNTED: usize = 50_000;

pub(super) struct Census<'a> {
    counts: Option<HashMap<&'a str, usize>>,
    /// Words such as `start` and `end` that name a state or a symbol here.
    names: HashSet<&'a str>,
}

impl<'a> Census<'a> {
    pub(super) fn of(lines: &[Line<'a>]) -> Self {
        let tokens = || lines.iter().flat_map(|line| &line.tokens);
        let counts = tokens().nth(MOST_COUNTED).is_none().then(|| {
            let mut counts = HashMap::default();
            tokens().for_each(|token| *counts.entry(bare(token)).or_default() += 1);
            counts
        });
        let mut names = HashSet::default();
        for line in lines {
            let found = (1..line.tokens.len()).filter(|&index| is_name(line, index));
            names.extend(found.map(|index| line.tokens[index].text));
        }
        Self { counts, names }
    }

    pub(super) fn occurs_again(&self, token: &Token<'_>) -> bool {
        self.counts
            .as_ref()
            .is_none_or(|counts| counts.get(bare(token)).is_some_and(|&count| count > 1))
    }

    pub(super) fn is_name(&self, token: &Token<'_>) -> bool {
        self.names.contains(token.text)
    }

    /// Whether the token is a word of the vocabulary and is meant as one.
    pub(super) fn is_keyword(&self, token: &Token<'_>) -> bool {
        is_vocabulary(token) && !self.is_name(token)
    }
}

fn bare<'a>(token: &Token<'a>) -> &'a str {
    token.text.trim_matches(['"', '\''])
}

fn is_vocabulary(token: &Token<'_>) -> bool {
    // French drops a vowel, as in `d'acceptation`.
    let word = token.text.rsplit(['\'', '’']).next().unwrap_or("");
    word.len() > 1
        && !word.ends_with(|c: char| c.is_ascii_digit())
        && !token.is_quoted()
        && vocabulary::is_known(word)
}

/// Whether a word of the vocabulary stands where only a name would.
fn is_name(line: &Line<'_>, index: usize) -> bool {
    let tokens = &line.tokens;
    if !is_vocabulary(&tokens[index]) {
        return false;
    }
    let (token, previous) = (&tokens[index], &tokens[index - 1]);
    let is_last = index + 1 == tokens.len();
    let is_headed = tokens[1..=index].iter().take(4).any(|token| token.gap.has(Gap::DEFINER))
        && vocabulary::part_in_words(tokens[0].text).is_some();
    // `q0 (start)` marks a state.
    let is_bracketed_mark = token.gap == Gap::OPEN_TUPLE && vocabulary::mark(token.text).is_some();
    let ends_transition = is_last && tokens.len() == 3 && !is_vocabulary(previous);
    !is_bracketed_mark
        && (is_headed
            || ends_transition
            || previous.text == token.text
            || (token.gap.has(Gap::ARROW) && (is_last || !line.gap_before(index + 1).is_listing())))
        && !(ends_transition
            && vocabulary::part_in_words(tokens[0].text) == Some(vocabulary::Part::States))
}
