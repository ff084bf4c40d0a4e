//! State names. Names such as `17` or `q17` are kept as numbers and need no strings.

use std::borrow::Cow;

use foldhash::HashSet;

use super::interner::Strings;
use super::{NameTable, StateId};
use crate::cache;
use crate::error::{Error, ErrorKind, Result};
use crate::text::{closest, numeral, quoted};

/// Set in the code of a name that is stored as text; the other bits are its index.
pub(super) const SPELLED: u32 = 1 << 31;

/// The distinct name of each state.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    /// What stands before the number in every name that is not spelled out.
    prefix: String,
    /// Each state's number or `SPELLED` index. A state past the end is named after its own id.
    codes: Vec<u32>,
    spelled: Strings,
}

impl Names {
    /// The names 0, 1, 2, ... for any number of states.
    pub(crate) fn numbers() -> Self {
        Self::default()
    }

    pub(super) fn from_parts(prefix: String, codes: Vec<u32>, spelled: Strings) -> Self {
        Self { prefix, codes, spelled }
    }

    /// These distinct numbers as names.
    pub(crate) fn from_numbers(numbers: impl Iterator<Item = u64>) -> Self {
        let mut spelled = Strings::default();
        let code = |number| match u32::try_from(number) {
            Ok(small) if small < SPELLED => small,
            _ => SPELLED | spelled.push(itoa::Buffer::new().format(number)) as u32,
        };
        Self { codes: numbers.map(code).collect(), prefix: String::new(), spelled }
    }

    /// Names for new states. A proposal that is taken, by an earlier one or by one of the first
    /// `reserved.1` names of `reserved.0`, gets primes until it is not; `NewName::Kept` is trusted.
    pub(crate) fn from_proposals(
        proposals: impl Iterator<Item = NewName>,
        reserved: (&Self, usize),
    ) -> Self {
        let (old, count) = reserved;
        let mut taken = NameTable::new(0);
        for state in (0..count).map(StateId::new) {
            taken.intern(&old.get(state));
        }
        let mut spelled = Strings::default();
        let codes = proposals.map(|proposal| {
            let state = match proposal {
                NewName::Kept(state) => state,
                NewName::Proposed(name) => taken.fresh(&name),
            };
            SPELLED | spelled.push(&taken.get(state)) as u32
        });
        Self { codes: codes.collect(), prefix: String::new(), spelled }
    }

    #[inline]
    fn code(&self, state: StateId) -> u32 {
        self.codes.get(state.index()).copied().unwrap_or(state.index() as u32)
    }

    /// Brings the names of these states into the cache, with loads that overlap.
    pub(crate) fn warm(&self, states: impl Iterator<Item = StateId>) {
        // Fewer than this stay in the cache anyway.
        const MANY: usize = 1 << 16;
        if self.codes.len() > MANY {
            cache::warm(states.map(|state| self.code(state) as usize));
        }
    }

    pub(crate) fn get(&self, state: StateId) -> Cow<'_, str> {
        match self.parts(state) {
            (text, None) => Cow::Borrowed(text),
            (prefix, Some(number)) => Cow::Owned(format!("{prefix}{number}")),
        }
    }

    /// The name as a text and a number that follows it, for writers that must not allocate.
    #[inline]
    pub(crate) fn parts(&self, state: StateId) -> (&str, Option<u32>) {
        match self.code(state) {
            code if code & SPELLED == 0 => (&self.prefix, Some(code)),
            code => (&self.spelled[(code & !SPELLED) as usize], None),
        }
    }

    /// The name's value, if it is a numeral.
    #[inline]
    fn number(&self, state: StateId) -> Option<u64> {
        match self.parts(state) {
            (text, None) => numeral(text),
            (prefix, number) => number.filter(|_| prefix.is_empty()).map(u64::from),
        }
    }

    /// The value of each name, if all are numerals that fit. States past the end are their ids.
    pub(crate) fn to_numbers(&self) -> Option<Cow<'_, [u32]>> {
        if self.prefix.is_empty() && self.spelled.len() == 0 {
            return Some(Cow::Borrowed(&self.codes));
        }
        let number = |state| self.number(StateId::new(state))?.try_into().ok();
        (0..self.codes.len().max(1)).map(number).collect()
    }

    /// The one of the first `count` states that the user calls `name`.
    pub(crate) fn find(&self, count: usize, name: &str) -> Result<StateId> {
        let states = || (0..count).map(StateId::new);
        let is_match = |state: &StateId| match self.parts(*state) {
            (text, None) => text == name,
            (prefix, number) => {
                name.strip_prefix(prefix).and_then(numeral) == number.map(u64::from)
            }
        };
        states().find(is_match).ok_or_else(|| {
            let fix = match closest(name, states().map(|state| self.get(state))) {
                Some(near) => format!("did you mean {}?", quoted(&near)),
                None => {
                    let first: Vec<_> =
                        states().take(8).map(|state| quoted(&self.get(state))).collect();
                    format!(
                        "the states are {}{}",
                        first.join(", "),
                        if count > 8 { ", ..." } else { "" }
                    )
                }
            };
            Error::input(format!("there is no state {}", quoted(name)), fix)
                .of_kind(ErrorKind::UnknownName)
        })
    }

    /// The names of these states, in this order.
    pub(crate) fn select(&self, states: impl Iterator<Item = StateId>) -> Self {
        let mut spelled = Strings::default();
        let code = |state| match self.parts(state) {
            (_, Some(number)) => number,
            (text, None) => SPELLED | spelled.push(text) as u32,
        };
        Self { codes: states.map(code).collect(), prefix: self.prefix.clone(), spelled }
    }

    /// Names one more state after the first `count`: `name`, which must not be in use.
    pub(crate) fn push(&mut self, count: usize, name: &str) {
        self.codes.extend(self.codes.len() as u32..count as u32);
        self.codes.push(SPELLED | self.spelled.push(name) as u32);
    }

    /// The names `d0`, `d1`, ... for `prefix` `d`, with primes on it until they are apart from the
    /// first `count` of these.
    pub(crate) fn numbers_apart(&self, count: usize, prefix: &str) -> Self {
        let mut prefix = prefix.to_owned();
        let taken: HashSet<String> = (0..count)
            .map(|state| self.get(StateId::new(state)))
            .filter(|name| name.starts_with(&prefix))
            .map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned())
            .collect();
        while taken.contains(&prefix) {
            prefix.push('\'');
        }
        Self { prefix, ..Self::default() }
    }

    /// A name that none of the first `count` states has: the next number if they are all numbers,
    /// or else `proposal`, with primes if need be.
    pub(crate) fn unused(&self, count: usize, proposal: &str) -> String {
        let mut numbers = (0..count).map(|state| self.number(StateId::new(state)));
        if let Some(most) = numbers.try_fold(0, |most, number| Some(number?.max(most))) {
            return (most + 1).to_string();
        }
        let spelled: HashSet<&str> =
            self.spelled.iter().filter(|name| name.starts_with(proposal)).collect();
        let mut name = proposal.to_owned();
        while spelled.contains(name.as_str()) {
            name.push('\'');
        }
        name
    }
}

/// What a new state is to be called.
pub(crate) enum NewName {
    /// The name of this old state, which no other new state takes.
    Kept(StateId),
    /// This name, with primes if it is taken.
    Proposed(String),
}
