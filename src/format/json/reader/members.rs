//! Sorts an object's members by meaning, and passes over those that may safely be left unread.

use super::Reader;
use super::keys::{self, Context, Extra, Fields, Key};
use crate::error::{Error, Result};
use crate::format::json::text::{Member, Value};
use crate::format::label::Beyond;

impl<'a> Reader<'a> {
    /// Sorts the members of a state or a transition. A fact may be given twice, if both agree.
    pub(crate) fn fields(&mut self, object: Value<'a>, context: Context) -> Result<Fields<'a>> {
        let mut fields = Fields::default();
        for member in object.members() {
            let Some(key) = self.keys.meaning(context, member.key) else {
                self.skip(member)?;
                continue;
            };
            let Some(first) = fields.insert(key, member) else { continue };
            let state = |value: Value<'a>| self.states.find(&value.as_text()?);
            let agree = match key {
                Key::From | Key::To => {
                    state(first.value).is_some_and(|one| Some(one) == state(member.value))
                }
                Key::Start | Key::Accepting => first.value.as_flag() == member.value.as_flag(),
                _ => false,
            };
            if !agree && !first.value.agrees_with(member.value) {
                return Err(disagreement(first, member));
            }
        }
        Ok(fields)
    }

    /// Passes over a member that is not read, if that is safe.
    pub(crate) fn skip(&mut self, member: Member<'a>) -> Result<()> {
        self.is_foreign = true;
        let Member { key, value } = member;
        if let Some(&extra) = self.harmless_keys.get(key.raw()) {
            if extra == Extra::Unknown {
                self.notes.skip(member);
            }
            return Ok(());
        }
        let name = key.as_text().unwrap_or_default();
        let moves_head = matches!(&*keys::folded(&name), "move" | "direction" | "dir" | "movement")
            && value.as_text().is_some_and(|text| is_head_move(&text));
        // An editor for several sorts of machine may save a stack's alphabet with each of them.
        let is_unused = self.claims_determinism && keys::folded(&name).ends_with("alphabet");
        let beyond = if moves_head {
            Some(Beyond::Turing)
        } else {
            Beyond::with_part(&name).filter(|_| !is_unused)
        };
        match (Extra::of(member), beyond) {
            (Extra::Remark, _) => _ = self.harmless_keys.insert(key.raw(), Extra::Remark),
            (_, Some(beyond)) if !value.is_blank() => {
                let evidence = format!("it has the key {}", key.quoted());
                beyond.refuse(&evidence, Some(key.place()), self.options)?;
                self.harmless_keys.insert(key.raw(), Extra::Unknown);
                self.notes.skip(member);
            }
            (Extra::Unknown, None) => {
                self.harmless_keys.insert(key.raw(), Extra::Unknown);
                self.notes.skip(member);
            }
            _ if value.is_blank() => {}
            (Extra::Effect, _) if self.options.language_only => {}
            (Extra::Effect, _) => {
                return Err(key.error(
                    format!("dfamin cannot keep probabilities or actions, such as {}", key.quoted()),
                    "discard them with `language_only`; a cost goes under \"weight\" in its transition",
                ));
            }
            _ => {
                return Err(key.error(
                    format!("the key {} is not part of a finite automaton", key.quoted()),
                    "dfamin reads no machines with guards, timers or nested states; \
                     remove the key if it means something else",
                ));
            }
        }
        Ok(())
    }
}

/// Whether the text says where the head of a Turing machine goes.
pub(crate) fn is_head_move(text: &str) -> bool {
    matches!(text, "L" | "R")
        || ["left", "right"].iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// For two members of one meaning that say different things.
pub(crate) fn disagreement(first: Member<'_>, second: Member<'_>) -> Error {
    if first.key.raw() == second.key.raw() {
        return second.key.repeated();
    }
    let (one, other) = (first.key.quoted(), second.key.quoted());
    second.key.error(
        format!("the keys {one} and {other} mean the same, but disagree"),
        "keep one of them",
    )
}
