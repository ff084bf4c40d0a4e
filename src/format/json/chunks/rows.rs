//! Parses one chunk of a large nested map, strictly and without changing anything that is shared.

use std::borrow::Cow;

use foldhash::HashMap;

use crate::automaton::{EdgeList, Interner, LabelId, ListedEdge, NameKey, NameTable, StateId};
use crate::bytewise;
use crate::format::json::reader::Reader;
use crate::format::json::text::{Cursor, Document, Value};

/// Calls `entry` for each of the entries that commas separate, up to the closing bracket.
#[inline]
fn each<'a>(
    cursor: &mut Cursor<'a>,
    closing: u8,
    mut entry: impl FnMut(&mut Cursor<'a>) -> Option<()>,
) -> Option<()> {
    if cursor.eat(closing).is_some() {
        return Some(());
    }
    loop {
        entry(cursor)?;
        if cursor.eat(b',').is_none() {
            return cursor.eat(closing);
        }
    }
}

/// Calls `row` with each state's name and the cursor before its row.
fn each_row<'a>(
    document: &'a Document<'a>,
    chunk: &'a str,
    mut row: impl FnMut(Cow<'a, str>, &mut Cursor<'a>) -> Option<()>,
) -> Option<()> {
    let mut cursor = Cursor::new(document, chunk);
    loop {
        row(cursor.key_text()?, &mut cursor)?;
        if cursor.eat(b',').is_none() {
            return cursor.rest().is_empty().then_some(());
        }
    }
}

pub(super) fn row_names<'a>(
    document: &'a Document<'a>,
    chunk: &'a str,
) -> Option<Vec<Cow<'a, str>>> {
    let mut names = Vec::new();
    each_row(document, chunk, |name, cursor| {
        names.push(name);
        cursor.value().map(drop)
    })?;
    Some(names)
}

/// The rows of one chunk.
#[derive(Default)]
pub(super) struct Rows<'a> {
    sources: Vec<StateId>,
    /// Their symbols are indices of `symbols`, and their targets are still in `targets`.
    edges: EdgeList,
    /// Each edge's target, if it has a key, and the rest of the chunk from where its name stands.
    targets: Vec<(Option<NameKey>, &'a str)>,
    symbols: Interner,
    /// The short symbols by their bytes and closing quote, as one word.
    short_symbols: HashMap<u64, LabelId>,
    /// For each symbol, where it first stands and the number of the last row that had it.
    uses: Vec<(&'a str, usize)>,
    /// The edges whose target is not yet a state, with where its name stands.
    unresolved: Vec<(usize, &'a str)>,
}

impl<'a> Rows<'a> {
    pub(super) fn parse(
        document: &'a Document<'a>,
        chunk: &'a str,
        names: &NameTable,
    ) -> Option<Self> {
        let is_prefix_plain = !names.prefix().contains(|c| matches!(c, '"' | '\\' | ..' '));
        let mut rows = Self::default();
        each_row(document, chunk, |name, cursor| {
            let source = names.find(&name)?;
            rows.sources.push(source);
            cursor.eat(b'{')?;
            each(cursor, b'}', |cursor| {
                let quick = is_prefix_plain.then(|| rows.numbered_member(cursor.rest(), names));
                if let Some((symbol, key, at, length)) = quick.flatten() {
                    cursor.take(length);
                    rows.add(source, symbol, Some(key), at);
                    return rows.enter(symbol);
                }
                let symbol = rows.parse_symbol(cursor)?;
                let mut target = |cursor: &mut Cursor<'a>| {
                    let at = cursor.rest();
                    rows.add(source, symbol, names.find(&cursor.text()?).map(NameKey::from), at);
                    Some(())
                };
                match cursor.eat(b'[') {
                    Some(()) => each(cursor, b']', target),
                    None => target(cursor),
                }
            })
        })?;
        let targets = std::mem::take(&mut rows.targets);
        for (index, (edge, (key, at))) in rows.edges.edges.iter_mut().zip(targets).enumerate() {
            match key.and_then(|key| names.settled(key).state()) {
                Some(target) => edge.target = target,
                None => rows.unresolved.push((index, at)),
            }
        }
        Some(rows)
    }

    /// A short, known symbol with a numbered target, as in `"a": "q17"`: the two, where the target
    /// stands, and the length of it all.
    #[inline(always)]
    fn numbered_member(
        &self,
        text: &'a str,
        names: &NameTable,
    ) -> Option<(LabelId, NameKey, &'a str, usize)> {
        let inside = text.as_bytes().strip_prefix(b"\"")?;
        let (word, length) = short_symbol(inside)?;
        let symbol = *self.short_symbols.get(&word)?;
        let ([b':', b' ', b'"', name @ ..] | [b':', b'"', name @ ..]) = &inside[length + 1..]
        else {
            return None;
        };
        let (key, rest) = names.split_key(name)?;
        let rest = rest.strip_prefix(b"\"")?;
        Some((symbol, key, &text[text.len() - name.len() - 1..], text.len() - rest.len()))
    }

    #[inline(always)]
    fn add(&mut self, source: StateId, symbol: LabelId, target: Option<NameKey>, at: &'a str) {
        self.edges.push(source, ListedEdge { label: symbol, target: StateId::NONE });
        self.targets.push((target, at));
    }

    fn parse_symbol(&mut self, cursor: &mut Cursor<'a>) -> Option<LabelId> {
        let at = cursor.rest();
        let text = cursor.key_text()?;
        let symbol = LabelId::new(self.symbols.intern(&text));
        if symbol.index() == self.uses.len() {
            self.uses.push((at, 0));
            let short =
                short_symbol(&at.as_bytes()[1..]).filter(|_| matches!(text, Cow::Borrowed(_)));
            self.short_symbols.extend(short.map(|(word, _)| (word, symbol)));
        }
        self.enter(symbol).map(|()| symbol)
    }

    /// Fails if the open row has had the symbol.
    #[inline]
    fn enter(&mut self, symbol: LabelId) -> Option<()> {
        let row = self.sources.len();
        (std::mem::replace(&mut self.uses[symbol.index()].1, row) != row).then_some(())
    }

    /// Resolves symbols and new states in the order in which the general reader would meet them.
    pub(super) fn add_to(mut self, reader: &mut Reader<'a>, map: Value<'a>) -> Option<()> {
        self.sources.iter().all(|&source| reader.with_row.insert(source)).then_some(())?;
        let mut symbols = Vec::new();
        for (text, (at, _)) in self.symbols.strings().iter().zip(self.uses) {
            let at = map.value_at(at)?;
            if reader.property_key(at).is_some() {
                return None;
            }
            symbols.push(reader.symbols.intern(text, at).to_listed_label());
        }
        for (edge, at) in self.unresolved {
            let at = map.value_at(at)?;
            self.edges.edges[edge].target = reader.plain_target(at)?;
        }
        self.edges.edges.iter_mut().for_each(|edge| edge.label = symbols[edge.label.index()]);
        reader.edges.append(&self.edges);
        Some(())
    }
}

#[inline(always)]
fn short_symbol(inside: &[u8]) -> Option<(u64, usize)> {
    bytewise::through(u64::from_le_bytes(*inside.first_chunk()?), b'"')
}
