//! Flag diacritics: symbols such as `@P.CASE.NOM@` that read nothing, and set or test a feature.
//!
//! They are as in Beesley and Karttunen's "Finite State Morphology", and `E` is foma's.

use std::collections::BTreeMap;

/// One flag diacritic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Flag<'a> {
    operation: Operation,
    feature: &'a str,
    value: Option<&'a str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operation {
    Set,
    SetToAnyBut,
    Require,
    Disallow,
    Clear,
    Unify,
    /// Requires that two features have the same setting.
    Equal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Setting<'a> {
    Value(&'a str),
    AnyBut(&'a str),
}

/// The features that a path has set so far.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Features<'a>(BTreeMap<&'a str, Setting<'a>>);

impl Features<'_> {
    /// About how much memory it holds. The nodes of its tree are large, and half empty.
    pub(super) fn bytes(&self) -> usize {
        512 + 96 * self.0.len()
    }
}

impl<'a> Flag<'a> {
    pub(super) fn parse(symbol: &'a str) -> Option<Self> {
        let (letter, rest) = symbol.strip_prefix('@')?.strip_suffix('@')?.split_once('.')?;
        let (feature, value) = rest.split_once('.').map_or((rest, None), |(f, v)| (f, Some(v)));
        let operation = match (letter, value) {
            ("P", Some(_)) => Operation::Set,
            ("N", Some(_)) => Operation::SetToAnyBut,
            ("U", Some(_)) => Operation::Unify,
            ("E", Some(_)) => Operation::Equal,
            ("R", _) => Operation::Require,
            ("D", _) => Operation::Disallow,
            ("C", _) => Operation::Clear,
            _ => return None,
        };
        Some(Self { operation, feature, value })
    }

    /// The features after this flag, or `None` if it blocks the path.
    pub(super) fn apply(self, features: &Features<'a>) -> Option<Features<'a>> {
        let old = features.0.get(self.feature).copied();
        let wanted = self.value.map(Setting::Value);
        let is_met = if wanted.is_some() { old == wanted } else { old.is_some() };
        let (passes, new) = match self.operation {
            Operation::Set => (true, wanted),
            Operation::SetToAnyBut => (true, self.value.map(Setting::AnyBut)),
            Operation::Clear => (true, None),
            Operation::Require => (is_met, old),
            Operation::Disallow => (!is_met, old),
            Operation::Unify => match old {
                Some(Setting::AnyBut(excluded)) => (self.value != Some(excluded), wanted),
                _ => (is_met || old.is_none(), wanted),
            },
            Operation::Equal => (old == features.0.get(self.value?).copied(), old),
        };
        passes.then(|| {
            let mut features = features.clone();
            match new {
                Some(setting) => features.0.insert(self.feature, setting),
                None => features.0.remove(self.feature),
            };
            features
        })
    }
}
