//! The last step of every shape: from a source, a symbol and the values that name targets to edges.

use crate::automaton::{Machine, StateId, Weight};
use crate::error::Result;
use crate::format::json::reader::{
    Reader, Shape, Source, Symbol, Topic, is_head_move, listed_names,
};
use crate::format::json::text::{Type, Value};
use crate::format::label::{self, Beyond};
use crate::text::quoted;

/// All of a transition but its target.
#[derive(Clone, Copy)]
pub(super) struct Tail {
    pub source: Source,
    pub symbol: Symbol,
    pub weight: Weight,
}

impl Tail {
    pub(super) fn new(source: Source, symbol: Symbol) -> Self {
        Self { source, symbol, weight: Weight::ZERO }
    }
}

impl<'a> Reader<'a> {
    /// The values that each name one state. Where states are lists, a flat list is one name.
    pub(super) fn each_state(
        &self,
        states: Value<'a>,
    ) -> impl Iterator<Item = Value<'a>> + use<'a> {
        let is_one = self.states.are_lists
            && states.kind() == Type::List
            && !states.items().any(Value::is_container);
        let many = (!is_one).then(|| states.one_or_many());
        many.into_iter().flatten().chain(is_one.then_some(states))
    }

    /// The symbols of a value that is one symbol or a list of them. `null` is the empty word.
    pub(super) fn symbols_in(&mut self, symbols: Value<'a>) -> Result<Vec<Symbol>> {
        match symbols.kind() {
            Type::Null => Ok(vec![self.symbols.intern("", symbols)]),
            Type::List if symbols.is_blank() => {
                let fix = "remove the transition, or write \"\" for the empty word";
                Err(symbols.error("this list has no symbols", fix))
            }
            _ => symbols
                .one_or_many()
                .map(|at| Ok(self.symbols.intern(&at.text("a symbol")?, at)))
                .collect(),
        }
    }

    pub(super) fn add_targets(&mut self, mut tail: Tail, targets: Value<'a>) -> Result<()> {
        if targets.kind() == Type::List {
            self.refuse_tape_move(targets)?;
            if let Some((Machine::Mealy, _)) = self.claim
                && let [target, output] = targets.items().take(3).collect::<Vec<_>>()[..]
            {
                tail.symbol =
                    self.symbols.with_output(tail.symbol, &output.text("an output")?, output);
                return self.add_target(tail, target);
            }
        }
        self.each_state(targets).try_for_each(|target| self.add_target(tail, target))
    }

    /// A Turing machine's `["q", "a", "R"]` could pass for three targets.
    fn refuse_tape_move(&self, targets: Value<'a>) -> Result<()> {
        let is_move = |item: Value<'a>| {
            item.as_text().is_some_and(|text| is_head_move(&text) && !self.states.has(&text))
        };
        if targets.items().take(3).any(is_move)
            && targets.items().count() == 3
            && !label::is_literal(self.options)
        {
            Beyond::Turing.refuse(
                "a transition moves the head",
                Some(targets.place()),
                self.options,
            )?;
        }
        Ok(())
    }

    pub(super) fn add_target(&mut self, tail: Tail, target: Value<'a>) -> Result<()> {
        let target = self.name_of_object(target).unwrap_or(target);
        self.add_named_target(tail, &self.states.name_in(target)?, target)
    }

    #[inline]
    pub(super) fn add_named_target(
        &mut self,
        mut tail: Tail,
        name: &str,
        at: Value<'a>,
    ) -> Result<()> {
        let knows_all_sources = self.states.is_closed || self.shape == Shape::NestedMap;
        if let Some(target) = self.states.find(name) {
            self.add_edge(tail, Some(target))
        } else if self.states.is_no_target(name) {
            Ok(())
        } else if self.states.packed.contains(name) {
            self.unpack(name, at)?.into_iter().try_for_each(|to| self.add_edge(tail, Some(to)))
        } else if let Some((state, output)) = name.split_once('/').filter(|_| knows_all_sources)
            && let Some(target) = self.states.find(state.trim())
        {
            tail.symbol = self.symbols.with_output(tail.symbol, output.trim(), at);
            self.add_edge(tail, Some(target))
        } else if let Some(targets) = self.packed_targets(name) {
            targets.into_iter().try_for_each(|target| self.add_edge(tail, Some(target)))
        } else {
            let target = self.state_named(name, at)?;
            self.add_edge(tail, Some(target))
        }
    }

    /// The states of a text that is known to be a list.
    pub(super) fn unpack(&mut self, list: &str, at: Value<'a>) -> Result<Vec<StateId>> {
        self.notes.tell(Topic::PackedStates, at, || {
            format!("taking {} for a list of states; write a list to be sure", quoted(list))
        });
        listed_names(list).map(|name| self.state_named(name, at)).collect()
    }

    /// The states of a target such as `"p,q"`, unless it may be one state that has no row.
    fn packed_targets(&self, name: &str) -> Option<Vec<StateId>> {
        let are_rows_known = self.shape == Shape::NestedMap && name.contains(',');
        let states =
            (self.states.is_closed || are_rows_known).then(|| self.states.unpack(name))??;
        let is_accepting = || self.states.is_listed_as_accepting(name);
        (self.states.is_closed || !is_accepting()).then_some(states)
    }

    /// The state that a target names, if it can mean nothing else. For the reader of large maps.
    pub(crate) fn plain_target(&mut self, target: Value<'a>) -> Option<StateId> {
        let name = target.as_text().filter(|_| target.kind() != Type::Boolean)?;
        let is_plain =
            !(self.states.is_no_target(&name) || is_head_move(&name) || name.contains('/'))
                && (self.states.has(&name) || self.packed_targets(&name).is_none());
        is_plain.then(|| self.state_named(&name, target).ok())?
    }

    /// Without a target, the transition stays in its source.
    #[inline]
    pub(super) fn add_edge(
        &mut self,
        Tail { source, mut symbol, weight }: Tail,
        target: Option<StateId>,
    ) -> Result<()> {
        if let Source::State(state) = source
            && !self.edge_outputs.is_empty()
            && let Some(&output) = self.edge_outputs.get(&(state, symbol))
        {
            symbol = self.symbols.with_output(symbol, &output.text("an output")?, output);
        }
        self.edges.push(source, symbol, target, weight);
        Ok(())
    }
}
