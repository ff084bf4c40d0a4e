//! Whether a reading makes sense: the wrong order of fields gives transitions that lead nowhere.

use super::declarations::Numbering;
use super::parts::Parts;
use super::plan::Plan;
use super::reordered::SymbolPlace;
use crate::error::Result;
use crate::format::json::reader::keys::Key;
use crate::format::json::reader::{Reader, Shape, StateSet, Topic};
use crate::format::label::Beyond;
use crate::text::{counted, numeral};

impl<'a> Reader<'a> {
    /// Whether the transitions hang together under this plan. What is doubtful gets a note.
    pub(super) fn judge(&mut self, parts: &Parts<'a>, plan: Plan<'a>) -> Result<bool> {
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
        let is_connected = self.edges.len() > 0 && (self.states.is_closed || self.is_connected());
        let Some(all) = parts.fields.get(Key::Transitions) else { return Ok(is_connected) };
        if !self.states.is_closed && self.edges.len() > 0 {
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
        Ok(is_connected && !(is_reordered && is_doubtful))
    }

    /// Whether a start has a transition, and some transition leads to a source or to acceptance.
    fn is_connected(&self) -> bool {
        let starts = &self.marks.start.states;
        let mut sources = StateSet::default();
        self.edges.sources().for_each(|source| _ = sources.insert(source));
        let leads_on =
            |target| sources.contains(target) || self.marks.accepting.states.contains(target);
        (starts.len() == 0 || self.edges.leaves(starts)) && self.edges.targets().any(leads_on)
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
        let (mut sources, mut targets) = (StateSet::default(), StateSet::default());
        self.edges.sources().for_each(|source| _ = sources.insert(source));
        self.edges.targets().for_each(|target| _ = targets.insert(target));
        symbols().count() > sources.len().min(targets.len()).max(2)
    }
}
