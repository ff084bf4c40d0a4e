//! A transition as an object, such as `{"from": "p", "symbol": "a", "to": "q"}`, or as a list.

use super::targets::Tail;
use crate::automaton::Weight;
use crate::error::{Error, Result};
use crate::format::json::reader::keys::{Context, Fields, Key};
use crate::format::json::reader::{EXPECTED, Reader, Source, Symbol, is_head_move};
use crate::format::json::text::{Type, Value};
use crate::format::label::Beyond;
use crate::text::counted;

impl<'a> Reader<'a> {
    /// Reads a transition whose source and symbol may be known from where it stands.
    pub(super) fn read_edge_object(
        &mut self,
        object: Value<'a>,
        source: Option<Source>,
        symbol: Option<Symbol>,
    ) -> Result<()> {
        let fields = self.fields(object, Context::Transition)?;
        let (from, targets) = match (fields.member(Key::From), fields.get(Key::To)) {
            (from, Some(targets)) => (from.map(|from| from.value), targets),
            // Within its source, a transition's "state" is where it leads.
            (Some(from), None)
                if source.is_some()
                    && self.keys.meaning(Context::Automaton, from.key) == Some(Key::States) =>
            {
                (None, from.value)
            }
            _ => return Err(self.lacks(object, "target")),
        };
        let named = from.map(|from| self.sources(from, targets)).transpose()?;
        let sources = match (source, named) {
            (Some(source), Some(named)) if named != [source] => {
                let problem = "this transition stands under another state than its source";
                return Err(object.error(problem, "move it, or correct its source"));
            }
            (Some(source), _) => vec![source],
            (None, named) => named.ok_or_else(|| self.lacks(object, "source"))?,
        };
        let symbols = self.symbols_of(object, &fields, symbol)?;
        let weight =
            fields.get(Key::Weight).map_or(Ok(Weight::ZERO), |weight| self.weight(weight))?;
        // Python's `transitions` writes "=" or null for a trigger that stays in its state.
        let has_trigger =
            fields.member(Key::Symbol).is_some_and(|symbol| symbol.key.raw() == "\"trigger\"");
        let stays = has_trigger && matches!(targets.raw(), "\"=\"" | "null");
        self.check_growth([sources.len(), symbols.len(), targets.items().count().max(1)])?;
        for source in sources {
            for &symbol in &symbols {
                let tail = Tail { source, symbol, weight };
                if stays { self.add_edge(tail, None) } else { self.add_targets(tail, targets) }?;
            }
        }
        Ok(())
    }

    /// The transition's symbols, each with its output.
    fn symbols_of(
        &mut self,
        object: Value<'a>,
        fields: &Fields<'a>,
        known: Option<Symbol>,
    ) -> Result<Vec<Symbol>> {
        let mut spellings =
            [Key::Symbol, Key::Label, Key::Action].into_iter().filter_map(|key| fields.member(key));
        let own = if known.is_none() { spellings.next() } else { None };
        for unused in
            spellings.filter(|unused| own.is_none_or(|own| !own.value.agrees_with(unused.value)))
        {
            self.skip(unused)?;
        }
        let mut symbols = match (known, own) {
            (Some(symbol), _) => vec![symbol],
            (None, Some(own)) => self.symbols_in(own.value)?,
            (None, None) => return Err(self.lacks(object, "symbol")),
        };
        if let Some(at) = fields.get(Key::Output).filter(|output| output.kind() != Type::Null) {
            let output = at.text("an output")?;
            symbols
                .iter_mut()
                .for_each(|symbol| *symbol = self.symbols.with_output(*symbol, &output, at));
        }
        Ok(symbols)
    }

    fn lacks(&self, object: Value<'a>, part: &str) -> Error {
        object.error(
            self.notes.with_skipped(&format!("this transition has no {part}")),
            "write it as {\"from\": \"p\", \"symbol\": \"a\", \"to\": \"q\"}",
        )
    }

    fn sources(&mut self, sources: Value<'a>, targets: Value<'a>) -> Result<Vec<Source>> {
        let is_list = |value: Value<'a>| value.kind() == Type::List;
        if !self.states.are_lists
            && is_list(sources)
            && is_list(targets)
            && sources.items().count() != 1
        {
            return Err(sources.error(
                "this list could be several states, or one state that is a set",
                "if each list is one state, list them under \"states\"; if not, give each source its own transition",
            ));
        }
        if self.each_state(sources).next().is_none() && targets.one_or_many().next().is_some() {
            return Err(sources.error(
                "this transition has no source",
                "name its source; or, if it marks the start, remove it and give \"start\"",
            ));
        }
        self.each_state(sources).map(|source| self.source(source)).collect()
    }

    /// Reads `[source, symbol, target]` or `[[source, symbol], target]`, and within a state's row
    /// `[symbol, target]`. In a Mealy machine an output may follow.
    pub(super) fn read_tuple(&mut self, tuple: Value<'a>, source: Option<Source>) -> Result<()> {
        const LONGEST: usize = 8;
        let form = if source.is_some() { "[symbol, target]" } else { "[source, symbol, target]" };
        if tuple.kind() != Type::List {
            return Err(tuple.unexpected(form, EXPECTED));
        }
        let mut plain = tuple.items().map(|item| item.as_text().map(|text| (text, item)));
        if let (None, [Some(Some(from)), Some(Some(symbol)), Some(Some(to)), None]) =
            (source, [(); 4].map(|()| plain.next()))
        {
            let tail = Tail::new(
                self.source_named(&from.0, from.1)?,
                self.symbols.intern(&symbol.0, symbol.1),
            );
            return self.add_named_target(tail, &to.0, to.1);
        }
        let mut items: Vec<_> = tuple.items().take(LONGEST).collect();
        if source.is_none() && items.len() == 2 && items[0].items().count() == 2 {
            items = items[0].items().chain([items[1]]).collect();
        }
        let length = if source.is_some() { 2 } else { 3 };
        let has_outputs = self.symbols.has_pairs || self.claim.is_some();
        let output = (has_outputs && items.len() == length + 1).then(|| items.remove(length));
        if items.len() != length {
            return Err(self.wrong_length(tuple, form, length)?);
        }
        let (symbols, mut targets, mut output) = (items[length - 2], items[length - 1], output);
        // The output stands before the target as often as after it.
        if let Some(last) = output.as_mut().filter(|last| {
            self.are_targets(**last) && !self.are_targets(targets) && self.states.is_closed
        }) {
            std::mem::swap(last, &mut targets);
        } else if output.is_some() && !self.states.is_closed {
            return Err(self.wrong_length(tuple, form, length)?);
        }
        let sources =
            source.map_or_else(|| self.sources(items[0], targets), |source| Ok(vec![source]))?;
        let symbols = self.symbols_in(symbols)?;
        self.check_growth([sources.len(), symbols.len(), targets.items().count().max(1)])?;
        for mut symbol in symbols {
            if let Some(at) = output {
                symbol = self.symbols.with_output(symbol, &at.text("an output")?, at);
            }
            sources
                .iter()
                .try_for_each(|&source| self.add_targets(Tail::new(source, symbol), targets))?;
        }
        Ok(())
    }

    /// The fault of a list that has not `length` items. A longer one may be no finite automaton's.
    fn wrong_length(&self, tuple: Value<'a>, form: &str, length: usize) -> Result<Error> {
        let count = tuple.items().count();
        if count == length + 2 {
            let (beyond, evidence) = if tuple.all_texts().any(|text| is_head_move(&text)) {
                (Beyond::Turing, "a transition moves the head")
            } else {
                (Beyond::Pushdown, "a transition has two more fields, as for a stack")
            };
            beyond.refuse(evidence, Some(tuple.place()), self.options)?;
        }
        Ok(tuple.error(
            format!("expected {form}, but this list has {}", counted(count, "item")),
            "write it so, or as {\"from\": \"p\", \"symbol\": \"a\", \"to\": \"q\"}, which may \
             also have an \"output\"; rows of targets need \"states\" and \"alphabet\"",
        ))
    }
}
