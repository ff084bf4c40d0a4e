//! The punctuation between two names.

use std::ops::{BitOr, BitOrAssign};

/// The kinds of sign that stand between two names. White space is none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Gap(u16);

impl Gap {
    pub(super) const NONE: Self = Self(0);
    pub(super) const COMMA: Self = Self(1);
    pub(super) const SEMICOLON: Self = Self(1 << 1);
    pub(super) const BAR: Self = Self(1 << 2);
    pub(super) const COLON: Self = Self(1 << 3);
    pub(super) const EQUALS: Self = Self(1 << 4);
    pub(super) const ARROW: Self = Self(1 << 5);
    pub(super) const BACK_ARROW: Self = Self(1 << 6);
    pub(super) const DASH: Self = Self(1 << 7);
    pub(super) const SLASH: Self = Self(1 << 8);
    pub(super) const OPEN_TUPLE: Self = Self(1 << 9);
    pub(super) const CLOSE_TUPLE: Self = Self(1 << 10);
    pub(super) const OPEN_SET: Self = Self(1 << 11);
    pub(super) const CLOSE_SET: Self = Self(1 << 12);

    pub(super) const SEPARATOR: Self = Self(Self::COMMA.0 | Self::SEMICOLON.0 | Self::BAR.0);
    /// What follows a heading.
    pub(super) const DEFINER: Self = Self(Self::COLON.0 | Self::EQUALS.0);
    /// What leads from one thing to another.
    pub(super) const POINTER: Self = Self(Self::DEFINER.0 | Self::ARROW.0);
    pub(super) const OPEN: Self = Self(Self::OPEN_TUPLE.0 | Self::OPEN_SET.0);
    pub(super) const CLOSE: Self = Self(Self::CLOSE_TUPLE.0 | Self::CLOSE_SET.0);
    pub(super) const BRACKET: Self = Self(Self::OPEN.0 | Self::CLOSE.0);

    /// The gap of a sign that is one wherever it stands.
    pub(super) fn of_sign(sign: char) -> Option<Self> {
        Some(match sign {
            ',' | '，' | '、' => Self::COMMA,
            ';' | '；' => Self::SEMICOLON,
            '|' | '│' => Self::BAR,
            ':' | '：' => Self::COLON,
            '=' | '＝' => Self::EQUALS,
            '>' | '→' | '⟶' | '⇒' | '↦' | '➔' | '➜' => Self::ARROW,
            '←' | '↔' => Self::BACK_ARROW,
            '-' | '–' | '—' | '−' | '─' => Self::DASH,
            '/' => Self::SLASH,
            '(' | '（' | '<' | '⟨' => Self::OPEN_TUPLE,
            ')' | '）' | '⟩' => Self::CLOSE_TUPLE,
            '{' | '[' | '｛' => Self::OPEN_SET,
            '}' | ']' | '｝' => Self::CLOSE_SET,
            _ => return None,
        })
    }

    /// Whether it has any of these signs.
    pub(super) fn has(self, signs: Self) -> bool {
        self.0 & signs.0 != 0
    }

    pub(super) fn without(self, signs: Self) -> Self {
        Self(self.0 & !signs.0)
    }

    pub(super) fn only(self, signs: Self) -> Self {
        Self(self.0 & signs.0)
    }

    /// Whether it may stand between the members of a list.
    pub(super) fn is_listing(self) -> bool {
        [Self::NONE, Self::COMMA, Self::SEMICOLON, Self::BAR].contains(&self)
    }
}

impl BitOr for Gap {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Gap {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}
