//! State names. Names such as `17` or `q17` are kept as numbers and need no strings.

use std::borrow::Cow;

use foldhash::HashSet;

use super::StateId;
use super::interner::{Interner, Strings};
use crate::error::{Error, Result};
use crate::text::{closest, numeral, quoted};

/// Set in the code of a name that is stored as text; the other bits are its index.
const SPELLED: u32 = 1 << 31;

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

    /// These distinct numbers as names.
    pub(crate) fn from_numbers(numbers: impl Iterator<Item = u64>) -> Self {
        let mut spelled = Strings::default();
        let code = |number| match u32::try_from(number) {
            Ok(small) if small < SPELLED => small,
            _ => SPELLED | spelled.push(itoa::Buffer::new().format(number)) as u32,
        };
        Self { codes: numbers.map(code).collect(), prefix: String::new(), spelled }
    }

    /// Names for new states. A wish that is taken, by an earlier one or by one of the first
    /// `reserved.1` names of `reserved.0`, gets primes until it is not; `Wish::Kept` is trusted.
    pub(crate) fn from_wishes(
        wishes: impl Iterator<Item = Wish>,
        reserved: (&Self, usize),
    ) -> Self {
        let (old, count) = reserved;
        let mut taken = NameTable::new(0);
        for state in (0..count).map(StateId::new) {
            taken.intern(&old.get(state));
        }
        let mut spelled = Strings::default();
        let codes = wishes.map(|wish| {
            let state = match wish {
                Wish::Kept(state) => state,
                Wish::New(name) => taken.fresh(&name),
            };
            SPELLED | spelled.push(&taken.get(state)) as u32
        });
        Self { codes: codes.collect(), prefix: String::new(), spelled }
    }

    #[inline]
    fn code(&self, state: StateId) -> u32 {
        self.codes.get(state.index()).copied().unwrap_or(state.index() as u32)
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
    pub(crate) fn number(&self, state: StateId) -> Option<u64> {
        match self.parts(state) {
            (text, None) => numeral(text),
            (prefix, number) => number.filter(|_| prefix.is_empty()).map(u64::from),
        }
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
    /// or else `wish`, with primes if need be.
    pub(crate) fn unused(&self, count: usize, wish: &str) -> String {
        let mut numbers = (0..count).map(|state| self.number(StateId::new(state)));
        if let Some(most) = numbers.try_fold(0, |most, number| Some(number?.max(most))) {
            return (most + 1).to_string();
        }
        let spelled: HashSet<&str> =
            self.spelled.iter().filter(|name| name.starts_with(wish)).collect();
        let mut name = wish.to_owned();
        while spelled.contains(name.as_str()) {
            name.push('\'');
        }
        name
    }
}

/// What a new state would like to be called.
pub(crate) enum Wish {
    /// The name of this old state, which no other new state takes.
    Kept(StateId),
    New(String),
}

/// Numbers state names as a reader meets them.
///
/// Large machines nearly always have names like `q17`. Those are looked up by their number in a
/// plain array; all others are hashed.
#[derive(Debug, Default)]
pub(crate) struct NameTable {
    prefix: String,
    codes: Vec<u32>,
    /// Numbers below this go to `by_number`. It is zero until the prefix is chosen.
    number_bound: usize,
    planned_bound: usize,
    by_number: Vec<StateId>,
    spelled: Interner,
    by_spelling: Vec<StateId>,
}

impl NameTable {
    /// How many names are seen before the last of them sets the prefix. The first few are often
    /// helpers such as `__start0`.
    const SAMPLE: usize = 64;

    /// A table for an input of this many bytes, which bounds the memory that a large number takes.
    pub(crate) fn new(input_bytes: usize) -> Self {
        Self { planned_bound: (input_bytes / 4).min(SPELLED as usize), ..Self::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.codes.len()
    }

    #[inline]
    fn number_of(&self, name: &str) -> Option<usize> {
        let number = numeral(name.strip_prefix(self.prefix.as_str())?)?;
        usize::try_from(number).ok().filter(|&number| number < self.number_bound)
    }

    #[inline]
    pub(crate) fn find(&self, name: &str) -> Option<StateId> {
        match self.number_of(name) {
            Some(number) => self.by_number.get(number)?.to_option(),
            None => self.spelled.find(name).map(|index| self.by_spelling[index]),
        }
    }

    #[inline]
    pub(crate) fn intern(&mut self, name: &str) -> StateId {
        self.find(name).unwrap_or_else(|| self.add(name))
    }

    /// A new state called `wish`, with primes if that is taken.
    pub(crate) fn fresh(&mut self, wish: &str) -> StateId {
        let mut name = Cow::Borrowed(wish);
        while self.find(&name).is_some() {
            name.to_mut().push('\'');
        }
        self.add(&name)
    }

    fn add(&mut self, name: &str) -> StateId {
        if self.len() == Self::SAMPLE && self.number_bound < self.planned_bound {
            self.choose_prefix(name);
        }
        let state = StateId::new(self.len());
        if let Some(number) = self.number_of(name) {
            if number >= self.by_number.len() {
                self.by_number.resize(number + 1, StateId::NONE);
            }
            self.by_number[number] = state;
            self.codes.push(number as u32);
        } else {
            self.codes.push(SPELLED | self.spelled.intern(name) as u32);
            self.by_spelling.push(state);
        }
        state
    }

    fn choose_prefix(&mut self, name: &str) {
        let prefix = name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
        let bound = self.planned_bound;
        let fresh = Self { prefix, number_bound: bound, planned_bound: bound, ..Self::default() };
        for name in std::mem::replace(self, fresh).spelled.strings().iter() {
            self.add(name);
        }
    }

    pub(crate) fn get(&self, state: StateId) -> Cow<'_, str> {
        match self.codes[state.index()] {
            code if code & SPELLED == 0 => Cow::Owned(format!("{}{code}", self.prefix)),
            code => Cow::Borrowed(&self.spelled.strings()[(code & !SPELLED) as usize]),
        }
    }

    pub(crate) fn into_names(self) -> Names {
        Names { prefix: self.prefix, codes: self.codes, spelled: self.spelled.into_strings() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbered_and_spelled_names_keep_their_order() {
        let mut all: Vec<String> = (0..200).rev().map(|number| format!("q{number}")).collect();
        all.extend(["q007", "q", "q4000000000", "p1", ""].map(String::from));
        let mut table = NameTable::new(10_000);
        for _ in 0..2 {
            for (index, name) in all.iter().enumerate() {
                assert_eq!(table.intern(name), StateId::new(index));
            }
        }
        let names = table.into_names();
        for (index, name) in all.iter().enumerate() {
            assert_eq!(names.get(StateId::new(index)), *name);
        }
    }
}
