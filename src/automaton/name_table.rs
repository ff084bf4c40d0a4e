//! Numbers state names as a reader meets them.

use std::borrow::Cow;
use std::hint::select_unpredictable;

use super::StateId;
use super::interner::Interner;
use super::names::{Names, SPELLED};
use crate::bytewise::{self, Literal};
use crate::cache;
use crate::text::numeral;

/// Large machines nearly always have names like `q17`. Those are looked up by their number in a
/// plain array; all others are hashed.
#[derive(Debug, Default)]
pub(crate) struct NameTable {
    prefix: String,
    /// The same, unless it is long.
    short_prefix: Option<Literal>,
    codes: Vec<u32>,
    /// Numbers below this go to `by_number`. It is zero until the prefix is chosen.
    number_bound: usize,
    planned_bound: usize,
    by_number: Vec<StateId>,
    spelled: Interner,
    by_spelling: Vec<StateId>,
}

/// A state, or the number in a name that has not been looked up. Parsers gather these, since
/// lookups in a loop of their own overlap their cache misses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NameKey(u32);

impl NameKey {
    const IS_STATE: u32 = SPELLED;

    #[inline]
    pub(crate) fn state(self) -> Option<StateId> {
        self.0.checked_sub(Self::IS_STATE).map(|state| StateId::new(state as usize))
    }
}

impl From<StateId> for NameKey {
    #[inline]
    fn from(state: StateId) -> Self {
        Self(state.index() as u32 | Self::IS_STATE)
    }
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

    /// What stands before the number in a numbered name.
    pub(crate) fn prefix(&self) -> &str {
        &self.prefix
    }

    /// The number in a name that is kept by number.
    #[inline]
    pub(crate) fn number_of(&self, name: &str) -> Option<usize> {
        // The prefix is too short to be worth a call to compare.
        let (start, digits) = name.as_bytes().split_at_checked(self.prefix.len())?;
        let differences =
            start.iter().zip(self.prefix.bytes()).fold(0, |all, (a, b)| all | (a ^ b));
        let number = numeral(digits).filter(|_| differences == 0)?;
        usize::try_from(number).ok().filter(|&number| number < self.number_bound)
    }

    /// The numbered name that `text` may start with, and the rest, which says whether it ends there.
    #[inline(always)]
    pub(crate) fn split_key<'t>(&self, text: &'t [u8]) -> Option<(NameKey, &'t [u8])> {
        let (number, rest) = bytewise::split_numeral(self.short_prefix.as_ref()?.strip(text)?)?;
        (number < self.number_bound).then_some((NameKey(number as u32), rest))
    }

    /// Makes ready for names that are `prefix` and a number up to `greatest`, if it can keep those by number.
    pub(crate) fn expect_numbers(&mut self, prefix: &str, greatest: usize) -> bool {
        if self.number_bound < self.planned_bound {
            self.choose_prefix(prefix);
        }
        let is_kept = self.prefix == prefix && greatest < self.number_bound;
        if is_kept {
            self.make_room(greatest + 1);
        }
        is_kept
    }

    /// Whether every number that there is room for has a state.
    pub(crate) fn has_all_numbers(&self) -> bool {
        self.len() - self.by_spelling.len() == self.by_number.len()
    }

    /// Interns the names that are kept by these numbers, and leaves `numbers` empty.
    pub(crate) fn intern_numbers(&mut self, numbers: &mut Vec<u32>) {
        self.make_room(numbers.iter().fold(0, |most, &number| most.max(number as usize + 1)));
        cache::warm(numbers.iter().map(|&number| self.by_number[number as usize].index()));
        // Whether a name is new cannot be foreseen, so there is no branch on it.
        let mut new_count = 0;
        for at in 0..numbers.len() {
            let (number, new) = (numbers[at], StateId::new(self.codes.len() + new_count));
            let state = &mut self.by_number[number as usize];
            let is_new = *state == StateId::NONE;
            *state = select_unpredictable(is_new, new, *state);
            numbers[new_count] = number;
            new_count += usize::from(is_new);
        }
        self.codes.extend_from_slice(&numbers[..new_count]);
        numbers.clear();
    }

    /// The state of an interned number.
    #[inline]
    pub(crate) fn state_of(&self, number: usize) -> StateId {
        self.by_number[number]
    }

    /// The key with its number looked up, if a state has it.
    #[inline]
    pub(crate) fn settled(&self, key: NameKey) -> NameKey {
        let state = self.by_number.get(key.0 as usize).and_then(|state| state.to_option());
        state.map_or(key, NameKey::from)
    }

    #[inline]
    pub(crate) fn intern_key(&mut self, key: NameKey) -> StateId {
        self.settled(key).state().unwrap_or_else(|| self.add_number(key.0 as usize))
    }

    /// Interns the name that is kept by this number.
    #[inline]
    pub(crate) fn intern_number(&mut self, number: usize) -> StateId {
        self.intern_key(NameKey(number as u32))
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

    /// A new state called `proposal`, with primes if that is taken.
    pub(crate) fn fresh(&mut self, proposal: &str) -> StateId {
        let mut name = Cow::Borrowed(proposal);
        while self.find(&name).is_some() {
            name.to_mut().push('\'');
        }
        self.add(&name)
    }

    fn add(&mut self, name: &str) -> StateId {
        if self.len() == Self::SAMPLE && self.number_bound < self.planned_bound {
            self.choose_prefix(name.trim_end_matches(|c: char| c.is_ascii_digit()));
        }
        if let Some(number) = self.number_of(name) {
            return self.add_number(number);
        }
        let state = StateId::new(self.len());
        self.codes.push(SPELLED | self.spelled.intern(name) as u32);
        self.by_spelling.push(state);
        state
    }

    #[inline]
    fn add_number(&mut self, number: usize) -> StateId {
        self.make_room(number + 1);
        self.by_number[number] = StateId::new(self.len());
        self.codes.push(number as u32);
        self.by_number[number]
    }

    #[inline]
    fn make_room(&mut self, number_count: usize) {
        if number_count > self.by_number.len() {
            self.by_number.resize(number_count, StateId::NONE);
        }
    }

    fn choose_prefix(&mut self, prefix: &str) {
        let (short_prefix, bound) = (Literal::new(prefix.as_bytes()), self.planned_bound);
        let fresh = Self {
            prefix: prefix.into(),
            short_prefix,
            number_bound: bound,
            planned_bound: bound,
            ..Self::default()
        };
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
        Names::from_parts(self.prefix, self.codes, self.spelled.into_strings())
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
