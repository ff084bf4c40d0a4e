//! Several fields in one string: the key `"p,a"`, and the transition `"p,a,q"` or `"p,a -> q"`.
//!
//! A name or a symbol may contain the separator, so each place that has one is tried, and the
//! declared states and alphabet say which is right.

use super::targets::Tail;
use crate::error::Result;
use crate::format::json::reader::{EXPECTED, Reader, Source, Symbol};
use crate::format::json::text::Value;

/// How many places are tried for one separator. It keeps a long text from taking quadratic time.
const MOST_SPLITS: usize = 16;

const SEPARATORS: [&str; 5] = [",", ";", "|", ":", " "];
const ARROWS: [&str; 6] = ["-->", "->", "→", "=>", "=", ">"];
/// What may stand before the symbol if an arrow follows it, as in `p -a-> q`.
const ARROW_TAILS: [&str; 4] = ["->", "→", " --", " -"];

/// A field without the space around it, and without the quotes of a printed tuple.
fn bare(field: &str) -> &str {
    let trimmed = if field.trim().is_empty() { field } else { field.trim() };
    let unquoted = |quote| trimmed.strip_prefix(quote)?.strip_suffix(quote);
    unquoted('\'').or_else(|| unquoted('"')).unwrap_or(trimmed)
}

/// The inside of `(p, a)`, `δ(p, a)` or YAML's key `[p, a]`, or else the text itself.
fn without_parentheses(text: &str) -> &str {
    let starts_with_number = |it: &str| it.starts_with(char::is_numeric) && !it.contains('[');
    if let Some(inside) = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'))
        && (inside.starts_with('"') || starts_with_number(inside))
    {
        return inside;
    }
    let call = text.trim().split_once('(').filter(|(name, _)| ["", "δ", "delta"].contains(name));
    call.and_then(|(_, rest)| rest.strip_suffix(')')).unwrap_or(text)
}

/// The text before and after each separator, from the right.
fn splits<'t>(text: &'t str, separator: &'t str) -> impl Iterator<Item = (&'t str, &'t str)> {
    let places = text.rmatch_indices(separator).take(MOST_SPLITS);
    places.map(move |(at, _)| (&text[..at], &text[at + separator.len()..]))
}

/// Whether a reading must keep to the declared states and alphabet. One that does not is only
/// good for a message that names the unknown part.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    Declared,
    Any,
}

impl<'a> Reader<'a> {
    /// The state in a field. Without a declaration, a name must not end in a separator.
    fn state_in<'t>(&self, field: &'t str, fit: Fit) -> Option<&'t str> {
        if self.states.is_closed && fit == Fit::Declared {
            return [field, bare(field)].into_iter().find(|name| self.states.find(name).is_some());
        }
        let name = bare(field);
        let is_cut = |separator: &&str| name.starts_with(separator) || name.ends_with(separator);
        (!name.is_empty() && !SEPARATORS.iter().any(is_cut)).then_some(name)
    }

    /// Each way to read a pair as a state and a symbol, the likeliest first.
    fn pair_readings<'t>(
        &self,
        pair: &'t str,
        tails: &'t [&str],
        fit: Fit,
    ) -> impl Iterator<Item = (&'t str, &'t str)> {
        let pair = without_parentheses(pair);
        let separator =
            tails.iter().chain(&SEPARATORS).find(|separator| pair.contains(**separator));
        let all = separator.into_iter().flat_map(move |separator| splits(pair, separator));
        all.filter_map(move |(state, symbol)| {
            let symbol = if self.symbols.is_declared(symbol) { symbol } else { bare(symbol) };
            let fits = fit == Fit::Any || self.symbols.allows(symbol);
            self.state_in(state, fit).zip(fits.then_some(symbol))
        })
    }

    pub(super) fn read_pair(&mut self, pair: &str, at: Value<'a>) -> Result<(Source, Symbol)> {
        let readings = |fit| self.pair_readings(pair, &[], fit);
        let is_all_declared = self.states.is_closed && self.symbols.declared.is_some();
        if is_all_declared && readings(Fit::Declared).nth(1).is_some() {
            let problem = format!("{} divides into a state and a symbol in two ways", at.quoted());
            return Err(at.error(problem, EXPECTED));
        }
        let (state, symbol) = (readings(Fit::Declared).chain(readings(Fit::Any)).next())
            .ok_or_else(|| at.unexpected("a state and a symbol, as in \"p,a\"", EXPECTED))?;
        Ok((self.source_named(state, at)?, self.symbols.intern(symbol, at)))
    }

    fn transition_reading<'t>(&self, text: &'t str, fit: Fit) -> Option<[&'t str; 3]> {
        let arrows = ARROWS.into_iter().map(|arrow| (arrow, &ARROW_TAILS[..]));
        let plain = [":", ",", ";", "|", " "].map(|separator| (separator, &[][..]));
        let is_checked = self.states.is_closed && fit == Fit::Declared;
        let is_single = |name: &str| !SEPARATORS.iter().any(|separator| name.contains(separator));
        let labelled_arrow = || {
            let (source, rest) = text.split_once("->").or_else(|| text.split_once('→'))?;
            let (target, symbol) = rest.split_once(':')?;
            let is_whole = is_single(source.trim()) && !rest.contains("->");
            Some([
                self.state_in(source, fit).filter(|_| is_whole)?,
                bare(symbol),
                self.state_in(target, fit)?,
            ])
        };
        let in_order = arrows.chain(plain).find_map(|(separator, tails)| {
            splits(text, separator).find_map(|(pair, target)| {
                let target = self.state_in(target, fit).filter(|t| is_checked || is_single(t))?;
                let (source, symbol) = self.pair_readings(pair.trim(), tails, fit).next()?;
                let has_arrow = |field: &str| field.contains("->") || field.contains('→');
                (is_checked || !(has_arrow(source) || has_arrow(symbol)))
                    .then_some([source, symbol, target])
            })
        });
        in_order.or_else(labelled_arrow)
    }

    pub(super) fn read_packed(&mut self, at: Value<'a>) -> Result<()> {
        let text = at.text("a transition")?;
        let reading = |fit| self.transition_reading(without_parentheses(&text), fit);
        let [source, symbol, target] =
            reading(Fit::Declared).or_else(|| reading(Fit::Any)).ok_or_else(|| {
                at.unexpected("a transition such as \"p,a,q\" or \"p,a -> q\"", EXPECTED)
            })?;
        let tail = Tail::new(self.source_named(source, at)?, self.symbols.intern(symbol, at));
        self.add_named_target(tail, target, at)
    }
}
