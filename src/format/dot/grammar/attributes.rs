//! Attribute lists, boiled down to a label and the few facts that can mean something.

use std::ops::BitOr;

use super::lexer::{Id, Lexed, Lexer, Quoting};

/// A set of facts about how a node or an edge is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Look(u32);

impl Look {
    const NOTHING: Self = Self(0);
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
    /// `is_start=True`
    pub(crate) const SAID_START: Self = Self(1 << 13);
    /// `is_final=True`
    pub(crate) const SAID_FINAL: Self = Self(1 << 14);
    /// `is_final=False`
    pub(crate) const SAID_NOT_FINAL: Self = Self(1 << 15);
    /// `dir=back`
    pub(crate) const BACKWARD: Self = Self(1 << 16);
    /// `dir=both` or `dir=none`
    pub(crate) const UNDIRECTED: Self = Self(1 << 17);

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

/// What an attribute list belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Owner {
    Node,
    Edge,
}

/// What one or more attribute lists set.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Attributes<'a> {
    pub label: Option<Id<'a>>,
    pub look: Look,
    /// The facts that are decided here, for or against.
    decided: Look,
}

impl<'a> Attributes<'a> {
    /// Takes any number of `[...]` lists.
    #[inline(always)]
    pub(super) fn parse(lexer: &mut Lexer<'a>, owner: Owner) -> Lexed<Self> {
        let mut attributes = Self::default();
        // Nearly every list of a large file starts this way, and most end right after.
        if lexer.eat_text("[label=") {
            attributes.set_label(label(lexer, owner)?);
            if !lexer.eat(b']') {
                skip_separator(lexer);
                attributes.finish_list(lexer, owner)?;
            }
        }
        while lexer.eat(b'[') {
            attributes.finish_list(lexer, owner)?;
        }
        Ok(attributes)
    }

    fn finish_list(&mut self, lexer: &mut Lexer<'a>, owner: Owner) -> Lexed<()> {
        finish_list(lexer, |key, lexer| {
            match &*key.text() {
                "label" => self.set_label(label(lexer, owner)?),
                "xlabel" | "headlabel" | "taillabel"
                    if owner == Owner::Edge && !self.has_text() =>
                {
                    self.set_label(value(lexer)?);
                }
                key => self.set(key, &value(lexer)?.text()),
            }
            Ok(())
        })
    }

    fn has_text(&self) -> bool {
        self.label.is_some() && !self.look.has(Look::BLANK)
    }

    #[inline(always)]
    fn set_label(&mut self, label: Id<'a>) {
        self.label = Some(label);
        self.decide(Look::BLANK, if label.raw().is_empty() { Look::BLANK } else { Look::NOTHING });
    }

    fn set(&mut self, key: &str, value: &str) {
        let is = |word: &str| value.len() == word.len() && value.eq_ignore_ascii_case(word);
        let when = |holds: bool, fact: Look| if holds { fact } else { Look::NOTHING };
        let (among, facts) = match key {
            "shape" => (
                Look::DOUBLE_SHAPE | Look::RECORD | Look::POINT | Look::NO_SHAPE,
                when(is("doublecircle") || is("doubleoctagon"), Look::DOUBLE_SHAPE)
                    | when(is("record") || is("Mrecord"), Look::RECORD)
                    | when(is("point"), Look::POINT)
                    | when(is("none") || is("plaintext") || is("plain"), Look::NO_SHAPE),
            ),
            "peripheries" => (
                Look::NO_BORDER | Look::ONE_BORDER | Look::MORE_BORDERS,
                match value.trim().parse::<u32>() {
                    Ok(0) => Look::NO_BORDER,
                    Ok(1) => Look::ONE_BORDER,
                    Ok(_) => Look::MORE_BORDERS,
                    Err(_) => Look::NOTHING,
                },
            ),
            "style" => (
                Look::INVISIBLE | Look::BOLD | Look::DOTTED | Look::FILLED,
                value.split([',', ' ']).fold(Look::NOTHING, |facts, style| match style {
                    "invis" | "invisible" => facts | Look::INVISIBLE,
                    "bold" => facts | Look::BOLD,
                    "dotted" => facts | Look::DOTTED,
                    "filled" => facts | Look::FILLED,
                    _ => facts,
                }),
            ),
            "root" => (Look::ROOT, when(is("true"), Look::ROOT)),
            "is_start" => (Look::SAID_START, when(is("true"), Look::SAID_START)),
            "is_final" => (
                Look::SAID_FINAL | Look::SAID_NOT_FINAL,
                if is("true") { Look::SAID_FINAL } else { Look::SAID_NOT_FINAL },
            ),
            "dir" => (
                Look::BACKWARD | Look::UNDIRECTED,
                when(is("back"), Look::BACKWARD) | when(is("both") || is("none"), Look::UNDIRECTED),
            ),
            _ => return,
        };
        self.decide(among, facts);
    }

    #[inline(always)]
    fn decide(&mut self, among: Look, facts: Look) {
        self.look = Look(self.look.0 & !among.0) | facts;
        self.decided = self.decided | among;
    }

    /// What `look` becomes under these attributes.
    #[inline]
    pub(super) fn applied_to(&self, look: Look) -> Look {
        Look(look.0 & !self.decided.0) | self.look
    }

    /// These attributes, overridden by `later` ones.
    #[inline]
    pub(super) fn then(&self, later: &Self) -> Self {
        Self {
            label: later.label.or(self.label),
            look: later.applied_to(self.look),
            decided: self.decided | later.decided,
        }
    }
}

/// Takes the rest of a list, up to its `]`. `entry` gets each key and must take its value.
pub(super) fn finish_list<'a>(
    lexer: &mut Lexer<'a>,
    mut entry: impl FnMut(Id<'a>, &mut Lexer<'a>) -> Lexed<()>,
) -> Lexed<()> {
    while !lexer.eat(b']') {
        let key = lexer.id("expected an attribute or ]")?;
        if !lexer.eat(b'=') {
            return lexer.fault(
                "expected = after the name of an attribute",
                "close each list with ], and quote a value that holds a comma or a space: [label=\"a,b\"]",
            );
        }
        entry(key, lexer)?;
        skip_separator(lexer);
    }
    Ok(())
}

fn skip_separator(lexer: &mut Lexer<'_>) {
    if !lexer.eat(b',') {
        lexer.eat(b';');
    }
}

#[inline(always)]
pub(super) fn value<'a>(lexer: &mut Lexer<'a>) -> Lexed<Id<'a>> {
    lexer.id("expected a value after =")
}

#[inline(always)]
fn label<'a>(lexer: &mut Lexer<'a>, owner: Owner) -> Lexed<Id<'a>> {
    if lexer.quoting == Quoting::ByLine
        && owner == Owner::Edge
        && let Some(label) = lexer.label_to_line_end()
    {
        return Ok(label);
    }
    value(lexer)
}
