//! Whether a reading makes sense: the wrong order of fields gives transitions that lead nowhere.

use foldhash::HashSet;

use super::declarations::Numbering;
use super::parts::Parts;
use super::plan::Plan;
use super::reordered::SymbolPlace;
use crate::automaton::StateId;
use crate::error::Result;
use crate::format::json::reader::keys::Key;
use crate::format::json::reader::{Reader, Shape, StateSet, Topic, inside_brackets};
use crate::format::json::text::{Type, Value};
use crate::format::label::Beyond;
use crate::format::vocabulary::{self, Part};
use crate::text::{counted, numeral};

/// The states that transitions leave, and those that they enter.
pub(super) struct Ends {
    sources: StateSet,
    targets: StateSet,
}

impl<'a> Reader<'a> {
    /// Whether the transitions hang together under this plan. What is doubtful gets a note.
    /// `ends` are given where the states are not declared.
    pub(super) fn judge(
        &mut self,
        parts: &Parts<'a>,
        plan: Plan<'a>,
        ends: Option<&Ends>,
    ) -> Result<bool> {
        if let Some(at) =
            parts.fields.get(Key::States).filter(|_| plan.numbering == Numbering::Named)
            && numeral(at.raw()).is_some_and(|count| count != self.states.len() as u64)
        {
            let problem = format!("the transitions name {}", counted(self.states.len(), "state"));
            return Err(at.error(problem, "correct the number, or list the states"));
        }
        // With names where the symbols should be, the numbers are the symbols, and no indices.
        if self.allows_indices && self.symbols.spellings().any(|symbol| self.states.has(symbol)) {
            return Ok(false);
        }
        let is_connected = self.edges.len() > 0 && ends.is_none_or(|ends| self.is_connected(ends));
        let Some(all) = parts.fields.get(Key::Transitions) else { return Ok(is_connected) };
        if let Some(ends) = ends.filter(|_| self.edges.len() > 0) {
            let has_comma = |source| self.states.names.get(source).contains(',');
            if !is_connected && self.shape == Shape::PairKeys && self.edges.sources().all(has_comma)
            {
                Beyond::Pushdown.refuse(
                    "its keys have a third field, as for a stack",
                    Some(all.place()),
                    self.options,
                )?;
            }
            self.tell_lone_states(&parts.fields)?;
            self.tell_compound_name(ends, all);
        }
        let is_reordered = plan.symbol != SymbolPlace::Middle;
        let is_doubtful = self.may_have_swapped_fields();
        if is_reordered || is_doubtful {
            let order = match plan.symbol {
                SymbolPlace::First => "symbol, source, target",
                SymbolPlace::Middle => "source, symbol, target",
                SymbolPlace::Last => "source, target, symbol",
            };
            let is_sure = is_reordered && self.symbols.declared.is_some();
            self.notes.tell(
                if is_sure { Topic::SureOrder } else { Topic::FieldOrder },
                all,
                || {
                    let advice = if is_sure { "" } else { "; list the \"alphabet\" to be sure" };
                    format!("reading the transitions in the order {order}{advice}")
                },
            );
        }
        Ok(is_connected && !(is_reordered && is_doubtful) && !self.has_read_heading(all))
    }

    /// Whether the first triple is the heading of a table, as `["state", "a", "b"]` is.
    fn has_read_heading(&self, all: Value<'a>) -> bool {
        let first = all.items().next().and_then(|row| row.items().next()?.as_text());
        let corner = first.filter(|it| vocabulary::part_in_words(it) == Some(Part::States));
        corner.is_some_and(|corner| {
            self.states.find(&corner).is_none_or(|state| {
                !self.marks.start.states.contains(state)
                    && self.edges.targets().all(|it| it != state)
            })
        }) && !self.states.is_closed
    }

    /// The names, such as `p,q` and `{'p'}`, that turn out to be lists now that all states are
    /// known. There are none if such a name has transitions, as after a subset construction.
    pub(super) fn packed_names(&self, Ends { sources, .. }: &Ends) -> HashSet<String> {
        let states = &self.states;
        let name = |state| states.names.get(state);
        let is_like_list = |&state: &StateId| states.is_like_list(&name(state));
        let mut sinks = states.ids().filter(|&state| !sources.contains(state));
        if states.are_lists || !self.marks.outputs.is_empty() || !sinks.any(|it| is_like_list(&it))
        {
            return HashSet::default();
        }
        let may_be_list =
            |state: &StateId| is_like_list(state) || inside_brackets(&name(*state)).is_some();
        let lists_accepting = states.accepting.is_some_and(|it| it.kind() != Type::String);
        let is_state = |state: StateId| {
            sources.contains(state)
                || self.with_row.contains(state)
                || (lists_accepting && self.marks.accepting.states.contains(state))
        };
        let names = states.ids().filter(may_be_list);
        let names = names.map(|state| (!is_state(state)).then(|| name(state).into_owned()));
        names.collect::<Option<_>>().unwrap_or_default()
    }

    /// Whether a start has a transition, and some transition leads to a source or to acceptance.
    fn is_connected(&self, Ends { sources, targets }: &Ends) -> bool {
        let starts = &self.marks.start.states;
        let leads_on =
            |target| sources.contains(target) || self.marks.accepting.states.contains(target);
        (starts.len() == 0 || self.edges.leaves(starts)) && targets.iter().any(leads_on)
    }

    pub(super) fn ends(&self) -> Ends {
        Ends { sources: self.edges.sources().collect(), targets: self.edges.targets().collect() }
    }

    /// A string that was not divided where it should be makes a state that no word passes through.
    fn tell_compound_name(&mut self, Ends { sources, targets }: &Ends, at: Value<'a>) {
        let is_passed = |state| {
            let is_entered = targets.contains(state) || self.marks.start.states.contains(state);
            let is_left = sources.contains(state) || self.marks.accepting.states.contains(state);
            (is_entered && is_left) || self.with_row.contains(state)
        };
        let mut idle = self.states.ids().filter(|&state| !is_passed(state));
        if let Some(state) = idle.find(|&it| self.states.is_compound(&self.states.names.get(it))) {
            let name = self.states.quoted(state);
            self.notes.tell(Topic::StateSet, at, || {
                format!("reading {name} as one state; several states go in a list")
            });
        }
    }

    /// Where numbers are both states and symbols, another order of fields shows in that there are
    /// more symbols than sources or targets.
    fn may_have_swapped_fields(&self) -> bool {
        let is_positional = !matches!(self.shape, Shape::EdgeObjects | Shape::StateObjects);
        let symbols = || self.symbols.spellings();
        let named = symbols().filter(|symbol| self.states.has(symbol)).count();
        if !is_positional || self.symbols.declared.is_some() || named * 2 <= symbols().count() {
            return false;
        }
        let Ends { sources, targets } = self.ends();
        symbols().count() > sources.len().min(targets.len()).max(2)
    }
}
