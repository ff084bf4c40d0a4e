//! Attribute lists, boiled down to a label and a [`Look`].

use super::id::Id;
use super::lexer::{Lexed, Lexer, Quoting};
use super::look::Look;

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
    /// Edges between the same nodes that have one key are one edge.
    pub key: Option<&'a str>,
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
                "label" => {
                    let mut later = Self::default();
                    later.set_label(label(lexer, owner)?);
                    *self = self.then(&later);
                }
                "xlabel" | "headlabel" | "taillabel" | "symbol" | "input" | "event" | "trigger"
                    if owner == Owner::Edge =>
                {
                    self.set_stand_in(value(lexer)?);
                }
                "key" => self.key = Some(value(lexer)?.raw()),
                key => {
                    if let Some((among, facts)) = Look::of_attribute(key, &value(lexer)?.text()) {
                        self.decide(among, facts);
                    }
                }
            }
            Ok(())
        })
    }

    fn has_text(&self) -> bool {
        self.label.is_some() && !self.look.has(Look::BLANK)
    }

    fn set_stand_in(&mut self, text: Id<'a>) {
        let mut later = Self::default();
        later.set_label(text);
        later.decide(Look::STAND_IN_LABEL, Look::STAND_IN_LABEL);
        *self = self.then(&later);
    }

    #[inline(always)]
    fn set_label(&mut self, label: Id<'a>) {
        self.label = Some(label);
        self.decide(Look::BLANK, if label.raw().is_empty() { Look::BLANK } else { Look::NOTHING });
    }

    #[inline(always)]
    fn decide(&mut self, among: Look, facts: Look) {
        self.look = self.look.without(among) | facts;
        self.decided = self.decided | among;
    }

    /// What `look` becomes under these attributes.
    #[inline]
    pub(super) fn applied_to(&self, look: Look) -> Look {
        look.without(self.decided) | self.look
    }

    /// Whether they decide on any of these facts, for or against.
    #[inline]
    pub(super) fn decide_on(&self, facts: Look) -> bool {
        self.decided.has(facts)
    }

    /// These attributes, overridden by `later` ones.
    #[inline]
    pub(super) fn then(&self, later: &Self) -> Self {
        let joined = Self {
            label: later.label.or(self.label),
            key: later.key.or(self.key),
            look: later.applied_to(self.look),
            decided: self.decided | later.decided,
        };
        if joined.look.has(Look::STAND_IN_LABEL) {
            self.choose_label(later, joined)
        } else {
            joined
        }
    }

    /// Graphviz draws a label and its stand-in side by side. The real one is the symbol.
    #[cold]
    fn choose_label(&self, later: &Self, mut joined: Self) -> Self {
        let rank = |it: &Self| (it.has_text(), it.has_text() && !it.look.has(Look::STAND_IN_LABEL));
        let chosen = if later.label.is_none() || rank(self) > rank(later) { self } else { later };
        let both = Look::BLANK | Look::STAND_IN_LABEL;
        joined.label = chosen.label;
        joined.decide(both, chosen.look.within(both));
        let text = |it: &Self| it.label.filter(|_| it.has_text()).map(Id::raw);
        if text(self).zip(text(later)).is_some_and(|(one, other)| one != other) {
            joined.decide(Look::UNREAD_TEXT, Look::UNREAD_TEXT);
        }
        joined
    }
}

/// What `node [...]` and `edge [...]` have set.
#[derive(Clone, Copy, Default)]
pub(super) struct Defaults<'a> {
    pub node: Attributes<'a>,
    pub edge: Attributes<'a>,
}

impl Defaults<'_> {
    /// These defaults, overridden by `later` ones. As in Graphviz, there is no default key.
    pub(super) fn then(&self, later: &Self) -> Self {
        let edge = Attributes { key: None, ..self.edge.then(&later.edge) };
        Self { node: self.node.then(&later.node), edge }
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
