//! Several fields in one string: the key `"p,a"`, and the transition `"p,a,q"` or `"p,a -> q"`.

use super::reader::Reader;
use super::shape::EXPECTED;
use super::symbols::Symbol;
use super::value::Value;
use crate::automaton::StateId;
use crate::error::Result;
use crate::text::quoted;

/// How many separators are tried, from the right. It keeps a long key from taking quadratic time.
const MOST_SPLITS: usize = 32;

const SEPARATORS: [char; 5] = [',', ';', '|', ':', ' '];
const ARROWS: [&str; 5] = ["->", "→", "=>", "=", ">"];

/// A field without the space around it, and without the quotes that Python prints.
fn bare(field: &str) -> &str {
    let trimmed = if field.trim().is_empty() { field } else { field.trim() };
    trimmed.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(trimmed)
}

/// The inside of `(p, a)` or `δ(p, a)`.
fn inside_parentheses(pair: &str) -> Option<&str> {
    let (function, rest) = pair.trim().split_once('(')?;
    matches!(function, "" | "δ" | "d" | "delta").then(|| rest.strip_suffix(')'))?
}

impl<'a> Reader<'a> {
    /// The source and symbol of a pair. Either may contain the separator; the declared states and
    /// alphabet then say where the pair divides.
    pub(super) fn read_pair(&mut self, pair: &str, at: Value<'a>) -> Result<(StateId, Symbol)> {
        let pair = inside_parentheses(pair).unwrap_or(pair);
        let separator = SEPARATORS.into_iter().find(|&separator| pair.contains(separator));
        let separator = separator.ok_or_else(|| {
            let problem =
                format!("expected a state and a symbol, as in \"p,a\", but found {}", quoted(pair));
            at.error(problem, EXPECTED)
        })?;
        let is_closed = self.states.is_closed;
        let is_state = |name: &str| self.states.find(name).is_some();
        let is_symbol = |text: &str| self.symbols.declared.is_some() && self.symbols.allows(text);
        let splits = || {
            pair.rmatch_indices(separator).take(MOST_SPLITS).map(|(middle, _)| {
                let (state, symbol) = (&pair[..middle], &pair[middle + 1..]);
                (
                    if is_closed && is_state(state) { state } else { bare(state) },
                    if is_symbol(symbol) { symbol } else { bare(symbol) },
                )
            })
        };
        let mut fitting = splits().filter(|&(state, symbol)| {
            // In `p,,` the symbol is the comma, unless a state is known to end in one.
            let fits = if is_closed { is_state(state) } else { !state.ends_with(separator) };
            fits && self.symbols.allows(symbol)
        });
        let first = fitting.next();
        if is_closed && fitting.any(|other| Some(other) != first) {
            let problem = format!("{} divides into a state and a symbol in two ways", quoted(pair));
            return Err(at.error(problem, EXPECTED));
        }
        let (state, symbol) = first.or_else(|| splits().next()).expect("the separator occurs");
        Ok((self.state_named(state, at)?, self.symbol(symbol, at)?))
    }

    pub(super) fn read_packed(&mut self, at: Value<'a>) -> Result<()> {
        let text = at.text("")?;
        let (pair, target) = split_target(&text).ok_or_else(|| {
            at.unexpected("a transition such as \"p,a,q\" or \"p,a -> q\"", EXPECTED)
        })?;
        let (source, symbol) = match pair.split_once(" -").filter(|_| !pair.contains(',')) {
            // `p -a-> q` and `p --a--> q`
            Some((state, symbol)) if !symbol.trim_matches('-').is_empty() => (
                self.state_named(bare(state), at)?,
                self.symbol(bare(symbol.trim_matches('-')), at)?,
            ),
            _ => self.read_pair(pair.trim(), at)?,
        };
        self.add_edge(source, self.symbols.label(symbol), bare(target), at)
    }
}

/// Divides a packed transition before its target.
fn split_target(text: &str) -> Option<(&str, &str)> {
    let text = inside_parentheses(text).unwrap_or(text).trim();
    // Three plain fields come first, because the symbol between them may look like an arrow.
    let plain = SEPARATORS.into_iter().find_map(|separator| {
        let fields = text.split(separator).filter(|field| separator != ' ' || !field.is_empty());
        let has_arrow = |field: &str| {
            !ARROWS.contains(&field.trim()) && ARROWS.iter().any(|arrow| field.contains(arrow))
        };
        (fields.clone().count() == 3 && !fields.clone().any(has_arrow))
            .then(|| text.rsplit_once(separator))?
            .filter(|(pair, _)| separator == ',' || !pair.contains(','))
    });
    plain.or_else(|| ARROWS.into_iter().find_map(|arrow| text.rsplit_once(arrow)))
}
