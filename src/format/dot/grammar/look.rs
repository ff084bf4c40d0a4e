//! The few facts about how a node or an edge is drawn that can mean something.

use std::ops::BitOr;

/// A set of facts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Look(u32);

impl Look {
    pub(super) const NOTHING: Self = Self(0);
    const DOUBLE_SHAPE: Self = Self(1);
    pub(crate) const RECORD: Self = Self(1 << 1);
    pub(crate) const POINT: Self = Self(1 << 2);
    const NO_SHAPE: Self = Self(1 << 3);
    const NO_BORDER: Self = Self(1 << 4);
    const ONE_BORDER: Self = Self(1 << 5);
    const MORE_BORDERS: Self = Self(1 << 6);
    pub(crate) const INVISIBLE: Self = Self(1 << 7);
    pub(crate) const BOLD: Self = Self(1 << 8);
    pub(crate) const DOTTED: Self = Self(1 << 9);
    pub(crate) const FILLED: Self = Self(1 << 10);
    /// `label=""`
    pub(crate) const BLANK: Self = Self(1 << 11);
    /// `root=true`
    pub(crate) const ROOT: Self = Self(1 << 12);
    /// `is_start=True`, `initial=true` and the like
    pub(crate) const SAID_START: Self = Self(1 << 13);
    /// `is_final=True`, `accepting=true` and the like
    pub(crate) const SAID_FINAL: Self = Self(1 << 14);
    /// `is_final=False`
    pub(crate) const SAID_NOT_FINAL: Self = Self(1 << 15);
    /// `dir=back`
    pub(crate) const BACKWARD: Self = Self(1 << 16);
    /// `dir=both` or `dir=none`
    pub(crate) const UNDIRECTED: Self = Self(1 << 17);
    /// `is_start=False`
    pub(crate) const SAID_NOT_START: Self = Self(1 << 18);
    /// The very key `is_final`, which is pyformlang's.
    pub(crate) const HAS_IS_FINAL: Self = Self(1 << 19);
    /// The label comes from `xlabel` or another key that only stands in for `label`.
    pub(super) const STAND_IN_LABEL: Self = Self(1 << 20);
    /// There is text beside the label, as under `output`, which is not read.
    pub(crate) const UNREAD_TEXT: Self = Self(1 << 21);
    /// Some statement asked for a double outline, whether or not Graphviz draws one.
    pub(crate) const ASKED_DOUBLE: Self = Self(1 << 22);
    /// All that decides on a node's outline.
    pub(super) const OUTLINE: Self = Self(Self::DOUBLE_SHAPE.0 | Self::MORE_BORDERS.0);

    /// The facts that an attribute decides on, and those of them that it makes true.
    pub(super) fn of_attribute(key: &str, value: &str) -> Option<(Self, Self)> {
        let is = |word: &str| value.len() == word.len() && value.eq_ignore_ascii_case(word);
        let when = |holds: bool, fact: Self| if holds { fact } else { Self::NOTHING };
        let yes_or_no = |yes: Self, no: Self| {
            let facts = when(is("true") || is("yes") || is("1"), yes)
                | when(is("false") || is("no") || is("0"), no);
            (facts != Self::NOTHING).then_some((yes | no, facts))
        };
        Some(match key {
            "shape" => (
                Self::DOUBLE_SHAPE | Self::RECORD | Self::POINT | Self::NO_SHAPE,
                when(is("doublecircle") || is("doubleoctagon"), Self::DOUBLE_SHAPE)
                    | when(is("record") || is("Mrecord"), Self::RECORD)
                    | when(is("point"), Self::POINT)
                    | when(is("none") || is("plaintext") || is("plain"), Self::NO_SHAPE),
            ),
            "peripheries" => (
                Self::NO_BORDER | Self::ONE_BORDER | Self::MORE_BORDERS,
                match value.trim().parse::<u32>() {
                    Ok(0) => Self::NO_BORDER,
                    Ok(1) => Self::ONE_BORDER,
                    Ok(_) => Self::MORE_BORDERS,
                    Err(_) => Self::NOTHING,
                },
            ),
            "style" => (
                Self::INVISIBLE | Self::BOLD | Self::DOTTED | Self::FILLED,
                value.split([',', ' ']).fold(Self::NOTHING, |facts, style| match style {
                    "invis" | "invisible" => facts | Self::INVISIBLE,
                    "bold" => facts | Self::BOLD,
                    "dotted" => facts | Self::DOTTED,
                    "filled" => facts | Self::FILLED,
                    _ => facts,
                }),
            ),
            "root" => (Self::ROOT, when(is("true"), Self::ROOT)),
            "is_start" | "is_initial" | "isStart" | "isInitial" | "start" | "initial" => {
                yes_or_no(Self::SAID_START, Self::SAID_NOT_START)?
            }
            "is_final" => {
                let (among, facts) = yes_or_no(Self::SAID_FINAL, Self::SAID_NOT_FINAL)?;
                (among | Self::HAS_IS_FINAL, facts | Self::HAS_IS_FINAL)
            }
            "is_accepting" | "isAccepting" | "isFinal" | "final" | "accept" | "accepting" => {
                yes_or_no(Self::SAID_FINAL, Self::SAID_NOT_FINAL)?
            }
            "xlabel" | "output" | "token" | "guard" | "condition" | "action" | "probability" => {
                (Self::UNREAD_TEXT, when(!value.is_empty(), Self::UNREAD_TEXT))
            }
            "dir" => (
                Self::BACKWARD | Self::UNDIRECTED,
                when(is("back"), Self::BACKWARD) | when(is("both") || is("none"), Self::UNDIRECTED),
            ),
            _ => return None,
        })
    }

    pub(super) fn within(self, facts: Self) -> Self {
        Self(self.0 & facts.0)
    }

    #[inline]
    pub(super) fn without(self, facts: Self) -> Self {
        Self(self.0 & !facts.0)
    }

    /// Whether any of these facts holds.
    #[inline]
    pub(crate) fn has(self, facts: Self) -> bool {
        self.0 & facts.0 != 0
    }

    pub(crate) fn has_double_outline(self) -> bool {
        self.has(Self::MORE_BORDERS)
            || (self.has(Self::DOUBLE_SHAPE) && !self.has(Self::NO_BORDER | Self::ONE_BORDER))
    }

    pub(crate) fn has_no_outline(self) -> bool {
        self.has(Self::NO_SHAPE | Self::NO_BORDER)
    }
}

impl BitOr for Look {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
