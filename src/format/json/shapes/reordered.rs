//! Transitions whose fields stand in another order than source, symbol, target.

use std::borrow::Cow;

use super::targets::Tail;
use crate::error::Result;
use crate::format::json::reader::{EXPECTED, Reader, Shape, unpack};
use crate::format::json::text::{Member, Type, Value};

/// Where the symbol stands among a transition's three fields. The source comes before the target.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum SymbolPlace {
    /// As in `delta[symbol][state]`.
    First,
    #[default]
    Middle,
    Last,
}

/// The texts of one field, and where it stands.
struct Field<'a> {
    texts: Vec<Cow<'a, str>>,
    at: Value<'a>,
}

impl<'a> Field<'a> {
    fn of(at: Value<'a>) -> Result<Self> {
        let texts =
            at.as_texts().ok_or_else(|| at.unexpected("a name or a list of names", EXPECTED))?;
        Ok(Self { texts, at })
    }

    /// The fields of a list, or of a string such as `"p,q,a"` or `"p->q"`.
    fn all_of(value: Value<'a>) -> Result<Vec<Self>> {
        let Some(text) = value.as_text() else { return value.items().map(Self::of).collect() };
        let text = text.trim_matches(['(', ')']).replace("->", ",");
        Ok(unpack(&text)
            .map(|part| Self { texts: vec![part.to_owned().into()], at: value })
            .collect())
    }
}

impl<'a> Reader<'a> {
    pub(super) fn read_reordered(&mut self, all: Value<'a>, place: SymbolPlace) -> Result<()> {
        self.shape =
            if place == SymbolPlace::First { Shape::SymbolFirst } else { Shape::SymbolLast };
        // `- p -> q: a` in YAML is an object with one member.
        let is_member = |item: &Value<'a>| item.members().count() == 1;
        for item in all.items().filter(|item| !is_member(item)) {
            self.add_fields(Field::all_of(item)?, item, place)?;
        }
        for Member { key, value } in
            all.members().chain(all.items().filter(is_member).flat_map(Value::members))
        {
            let is_column = place == SymbolPlace::First
                && self.states.is_closed
                && value.items().count() == self.states.len();
            let are_pairs =
                value.kind() == Type::List && value.items().all(|item| item.items().count() == 2);
            if value.kind() == Type::Object {
                for inner in value.members() {
                    let fields = [key, inner.key, inner.value].into_iter().map(Field::of);
                    self.add_fields(fields.collect::<Result<_>>()?, inner.key, place)?;
                }
            } else if is_column && !are_pairs {
                for (state, target) in self.states.ids().zip(value.items()) {
                    let source = Field {
                        texts: vec![self.states.names.get(state).into_owned().into()],
                        at: target,
                    };
                    self.add_fields(
                        vec![Field::of(key)?, source, Field::of(target)?],
                        target,
                        place,
                    )?;
                }
            } else if are_pairs {
                for pair in value.items() {
                    let fields = [Field::of(key)?].into_iter().chain(Field::all_of(pair)?);
                    self.add_fields(fields.collect(), pair, place)?;
                }
            } else {
                let fields = Field::all_of(key)?.into_iter().chain([Field::of(value)?]);
                self.add_fields(fields.collect(), key, place)?;
            }
        }
        Ok(())
    }

    fn add_fields(
        &mut self,
        fields: Vec<Field<'a>>,
        at: Value<'a>,
        place: SymbolPlace,
    ) -> Result<()> {
        let (sources, symbols, targets) = match (&fields[..], place) {
            ([symbols, sources, targets], SymbolPlace::First)
            | ([sources, symbols, targets], SymbolPlace::Middle)
            | ([sources, targets, symbols], SymbolPlace::Last) => (sources, symbols, targets),
            _ => return Err(at.unexpected("the three fields of a transition", EXPECTED)),
        };
        self.check_growth([sources, symbols, targets].map(|field| field.texts.len()))?;
        let null = [Cow::Borrowed("")];
        let is_null = symbols.at.kind() == Type::Null && at.kind() == Type::List;
        for source in &sources.texts {
            let source = self.source_named(source, sources.at)?;
            for symbol in if is_null { &null[..] } else { &symbols.texts } {
                let tail = Tail::new(source, self.symbols.intern(symbol, symbols.at));
                targets
                    .texts
                    .iter()
                    .try_for_each(|target| self.add_named_target(tail, target, targets.at))?;
            }
        }
        Ok(())
    }
}
