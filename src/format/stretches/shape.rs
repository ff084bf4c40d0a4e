//! The exact spelling that the lines of a stretch share, and the quick way to read such a line.

use hashbrown::HashTable;

use crate::automaton::{Interner, id};
use crate::bytewise::{self, Literal};
use crate::hash::mix;
use crate::text::numeral;

id! {
    /// A distinct symbol, as it is spelled.
    Spelling
}

/// What a format's transitions can look like: three words, and only signs around them.
#[derive(Clone, Copy)]
pub(in crate::format) struct Syntax {
    /// Those that mean the same whatever stands on the lines before and after.
    pub signs: &'static [u8],
    /// Where the symbol may stand, the likeliest first. Of the other two words, the source comes first.
    pub symbol_columns: &'static [usize],
}

/// Lines such as `a(q0) -> q17`, in which only the symbol and the two numbers vary.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Shape {
    /// What stands before each of those three, and after the last, with the line feed.
    literals: [Literal; 4],
    pub symbol_column: usize,
    /// The sign that ends the symbol.
    symbol_end: u8,
    /// What stands before the number in a state's name.
    pub prefix: String,
}

/// What varies in a line.
#[derive(Clone, Copy)]
pub(super) struct Parts {
    pub symbol: Spelling,
    /// The source's and the target's.
    pub numbers: [usize; 2],
}

/// Longer lines are not worth a look.
const LONGEST_LINE: usize = 120;

fn is_in_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

/// The three words of a line, and the four gaps around them.
pub(super) struct Split<'t> {
    pub words: [&'t [u8]; 3],
    gaps: [&'t [u8]; 4],
}

/// Splits the line that `text` starts with.
pub(super) fn split<'t>(text: &'t [u8], signs: &[u8]) -> Option<Split<'t>> {
    let mut rest = &text[..text.len().min(LONGEST_LINE)];
    let (mut words, mut gaps) = ([&rest[..0]; 3], [&rest[..0]; 4]);
    let gap_length = |text: &[u8]| {
        text.iter()
            .take_while(|byte| !is_in_word(byte) && **byte != b'\n' && signs.contains(byte))
            .count()
    };
    for (word, gap) in words.iter_mut().zip(&mut gaps) {
        (*gap, rest) = rest.split_at(gap_length(rest));
        (*word, rest) = rest
            .split_at(rest.iter().position(|byte| !is_in_word(byte)).filter(|&length| length > 0)?);
    }
    gaps[3] = rest.get(..=gap_length(rest)).filter(|gap| gap.ends_with(b"\n"))?;
    Some(Split { words, gaps })
}

impl Shape {
    /// The shape of the line that `text` starts with.
    pub(super) fn of(text: &[u8], syntax: Syntax) -> Option<Self> {
        let Split { words, gaps } = split(text, syntax.signs)?;
        let prefixes = words.map(|word| {
            let length =
                word.iter().rposition(|byte| !byte.is_ascii_digit()).map_or(0, |at| at + 1);
            numeral(&word[length..]).map(|_| &word[..length])
        });
        let shape = |&symbol_column: &usize| {
            let [source, target] = state_columns(symbol_column).map(|column| prefixes[column]);
            let prefix = source.filter(|_| source == target)?;
            let [a, b, c, d] = [0, 1, 2, 3].map(|column| {
                let is_before_state = column != symbol_column && column < 3;
                Literal::new(&[gaps[column], if is_before_state { prefix } else { b"" }].concat())
            });
            Some(Self {
                literals: [a?, b?, c?, d?],
                symbol_column,
                symbol_end: gaps[symbol_column + 1][0],
                prefix: String::from_utf8_lossy(prefix).into_owned(),
            })
        };
        syntax.symbol_columns.iter().find_map(shape)
    }

    /// The parts of the line that `text` starts with, and the text after that line.
    #[inline(always)]
    pub(super) fn read<'t>(
        &self,
        mut text: &'t [u8],
        symbols: &mut Symbols,
    ) -> Option<(Parts, &'t [u8])> {
        let mut parts = Parts { symbol: Spelling::default(), numbers: [0; 2] };
        for column in 0..3 {
            text = self.literals[column].strip(text)?;
            if column == self.symbol_column {
                (parts.symbol, text) = symbols.split(text, self.symbol_end)?;
            } else {
                parts.numbers[0] = parts.numbers[1];
                (parts.numbers[1], text) = bytewise::split_numeral(text)?;
            }
        }
        Some((parts, self.literals[3].strip(text)?))
    }

    /// Writes a line again, as it was read.
    pub(super) fn write(&self, symbol: &str, numbers: [usize; 2], text: &mut Vec<u8>) {
        let mut numbers = numbers.into_iter();
        for (column, literal) in self.literals.iter().enumerate() {
            text.extend(literal.bytes());
            if column == self.symbol_column {
                text.extend_from_slice(symbol.as_bytes());
            } else if let Some(number) = numbers.next() {
                text.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
            }
        }
    }
}

/// Where the source and the target stand.
pub(super) fn state_columns(symbol_column: usize) -> [usize; 2] {
    [usize::from(symbol_column == 0), 1 + usize::from(symbol_column < 2)]
}

/// Numbers the symbols that one thread meets.
#[derive(Default)]
pub(super) struct Symbols {
    pub spellings: Interner,
    /// Those that fit a machine word together with the sign after them.
    short: HashTable<(u64, Spelling)>,
}

impl Symbols {
    /// The symbol that `text` starts with, and the rest. `end` is the sign that should follow it.
    #[inline(always)]
    fn split<'t>(&mut self, text: &'t [u8], end: u8) -> Option<(Spelling, &'t [u8])> {
        let short = bytewise::through(u64::from_le_bytes(*text.first_chunk()?), end);
        if let Some((word, length)) = short
            && let Some(&(_, symbol)) = self.short.find(mix(word), |&(other, _)| other == word)
        {
            return Some((symbol, &text[length..]));
        }
        self.split_other(text, end, short.map(|(word, _)| word))
    }

    #[inline(never)]
    fn split_other<'t>(
        &mut self,
        text: &'t [u8],
        end: u8,
        word: Option<u64>,
    ) -> Option<(Spelling, &'t [u8])> {
        let length = text
            .iter()
            .position(|byte| !is_in_word(byte))
            .filter(|&at| at > 0 && text[at] == end)?;
        let symbol = Spelling::new(self.spellings.intern(str::from_utf8(&text[..length]).ok()?));
        if let Some(word) = word {
            self.short.insert_unique(mix(word), (word, symbol), |&(word, _)| mix(word));
        }
        Some((symbol, &text[length..]))
    }
}
