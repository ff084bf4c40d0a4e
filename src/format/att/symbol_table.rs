//! OpenFst's symbol tables: a symbol and its number on each line. Number 0 is epsilon.

use foldhash::HashMap;

use crate::error::{Error, Result};
use crate::text::{numeral, quoted};

pub(in crate::format) struct SymbolTable<'a> {
    numbers: HashMap<&'a str, u64>,
    symbols: HashMap<u64, &'a str>,
}

impl<'a> SymbolTable<'a> {
    pub(in crate::format) fn parse(text: &'a str) -> Result<Self> {
        let mut table = Self { numbers: HashMap::default(), symbols: HashMap::default() };
        for (line_number, line) in (1..).zip(text.trim_start_matches('\u{FEFF}').lines()) {
            let refuse = |problem: &str| {
                Err(Error::input(
                    format!("line {line_number} of the symbol table, {}, {problem}", quoted(line)),
                    "write each symbol once, followed by a number of its own",
                ))
            };
            let fields: Vec<_> = line.split_ascii_whitespace().collect();
            let (symbol, number) = match fields[..] {
                [] => continue,
                [symbol, number] => (symbol, numeral(number)),
                _ => (line, None),
            };
            let Some(number) = number else { return refuse("is not a symbol and a number") };
            let old_number = table.numbers.insert(symbol, number).unwrap_or(number);
            if old_number != number
                || table.symbols.insert(number, symbol).unwrap_or(symbol) != symbol
            {
                return refuse("contradicts an earlier line");
            }
        }
        Ok(table)
    }

    /// The symbol of a label that is written as a symbol. Epsilon is the empty text.
    pub(super) fn by_name(&self, label: &str) -> Option<&'a str> {
        self.symbol(*self.numbers.get(label)?)
    }

    /// The symbol of a label that is written as a number.
    pub(in crate::format) fn by_number(&self, label: &str) -> Option<&'a str> {
        self.symbol(numeral(label)?)
    }

    /// Each symbol and its number, in order of number.
    pub(in crate::format) fn entries(&self) -> Vec<(&'a str, u64)> {
        let mut entries: Vec<_> =
            self.numbers.iter().map(|(&symbol, &number)| (symbol, number)).collect();
        entries.sort_unstable_by_key(|&(_, number)| number);
        entries
    }

    /// How many symbols other than epsilon it names.
    pub(super) fn symbol_count(&self) -> usize {
        self.symbols.len() - usize::from(self.symbols.contains_key(&0))
    }

    fn symbol(&self, number: u64) -> Option<&'a str> {
        if number == 0 { Some("") } else { self.symbols.get(&number).copied() }
    }
}
