//! The signs beside a state's name, such as `->` and `*`, that say that it starts or accepts.

use std::ops::BitOrAssign;

use crate::automaton::{Builder, StateId};
use crate::format::vocabulary::{self, Mark};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Marks {
    pub start: bool,
    pub accepting: bool,
}

impl Marks {
    pub(crate) const START: Self = Self { start: true, accepting: false };
    pub(crate) const ACCEPTING: Self = Self { start: false, accepting: true };
    const BOTH: Self = Self { start: true, accepting: true };

    /// The mark that a word such as `initial` stands for, in any language.
    pub(crate) fn of_word(word: &str) -> Option<Self> {
        vocabulary::mark(word)
            .map(|mark| if mark == Mark::Start { Self::START } else { Self::ACCEPTING })
    }

    /// The marks of initials such as `I`, `F` or `SA`: initial or start, final or accepting.
    /// `N` is normal.
    pub(crate) fn of_letters(letters: &str) -> Option<Self> {
        letters.chars().try_fold(Self::default(), |mut marks, letter| {
            marks |= match letter {
                'I' | 'S' => Self::START,
                'F' | 'A' => Self::ACCEPTING,
                'N' if letters.len() == 1 => Self::default(),
                _ => return None,
            };
            Some(marks)
        })
    }

    pub(crate) fn any(self) -> bool {
        self.start || self.accepting
    }

    pub(crate) fn includes(self, other: Self) -> bool {
        self.start >= other.start && self.accepting >= other.accepting
    }

    pub(crate) fn apply(self, state: StateId, builder: &mut Builder) {
        if self.start {
            builder.add_start(state);
        }
        if self.accepting {
            builder.accept(state);
        }
    }
}

impl BitOrAssign for Marks {
    fn bitor_assign(&mut self, other: Self) {
        self.start |= other.start;
        self.accepting |= other.accepting;
    }
}

const PREFIXES: [(&[&str], Marks); 3] = [
    (&["<->", "↔", "⇄"], Marks::BOTH),
    (
        &[
            "->",
            "-->",
            "=>",
            ">",
            "–>",
            "—>",
            "→",
            "⟶",
            "⇒",
            "➔",
            "&rarr;",
            "\\rightarrow",
            "\\to",
            "➡\u{FE0F}",
            "➡",
            "➜",
            "▶",
            "►",
            "⇝",
            "↦",
            "⇨",
            "⟹",
            "➝",
            "➞",
            "➤",
            "⮕",
            "↪",
        ],
        Marks::START,
    ),
    (&["*", "∗", "★", "⋆", "⭐", "◎", "⋇", "✱", "＊", "<-", "←"], Marks::ACCEPTING),
];

const SUFFIXES: [(&[&str], Marks); 2] = [
    (&["(start)", "(initial)"], Marks::START),
    (
        &["*", "∗", "★", "⋆", "⭐", "✓", "✔", "✅", "(accept)", "(accepting)", "(final)"],
        Marks::ACCEPTING,
    ),
];

/// The marks that the text starts with, and what follows them.
pub(crate) fn leading_marks(mut text: &str) -> (Marks, &str) {
    let mut marks = Marks::default();
    while !text.starts_with(|c: char| c.is_ascii_alphanumeric())
        && let Some((rest, mark)) = PREFIXES.iter().find_map(|(spellings, mark)| {
            Some((spellings.iter().find_map(|spelling| text.strip_prefix(spelling))?, *mark))
        })
    {
        marks |= mark;
        text = rest.trim_start();
    }
    (marks, text)
}

/// The marks on either side of a name, and the name.
pub(crate) fn split_marks(text: &str) -> (Marks, &str) {
    let (mut marks, mut text) = leading_marks(text);
    while !text.ends_with(|c: char| c.is_ascii_alphanumeric())
        && let Some((rest, mark)) = SUFFIXES.iter().find_map(|(spellings, mark)| {
            let start = |spelling: &&str| {
                let (rest, end) = text.split_at_checked(text.len().checked_sub(spelling.len())?)?;
                end.eq_ignore_ascii_case(spelling).then_some(rest)
            };
            Some((spellings.iter().find_map(start)?, *mark))
        })
    {
        marks |= mark;
        text = rest.trim_end();
    }
    (marks, text)
}
