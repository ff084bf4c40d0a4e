//! The symbols as the document spells them. What they mean is decided at the end, once for all.

use foldhash::HashMap;

use crate::automaton::{Interner, LabelId};
use crate::format::json::text::Value;
use crate::format::label;

/// One spelling, perhaps with an output.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Symbol(usize);

impl Symbol {
    /// What an edge holds in place of its label until the labels are known.
    #[inline]
    pub(crate) fn to_listed_label(self) -> LabelId {
        LabelId::new(self.0)
    }
}

pub(super) struct Entry<'a> {
    /// The index of its spelling.
    pub spelling: usize,
    /// The index of its output.
    pub output: Option<usize>,
    /// The number of the last row that had it as a key, and its targets there.
    last_row: Option<(usize, Value<'a>)>,
}

#[derive(Default)]
pub(crate) struct Symbols<'a> {
    /// Whether symbols are in the notation of [`Label::from_notation`](crate::automaton::Label::from_notation).
    pub has_classes: bool,
    /// Whether symbols are the pairs of a transducer.
    pub has_pairs: bool,
    /// The symbols of the alphabet in its own order, if one was declared.
    pub declared: Option<Vec<Symbol>>,
    /// The alphabet is read first, so its spellings are the first so many.
    pub(super) declared_count: usize,
    /// The spelling that the document says is the empty word.
    pub epsilon: Option<String>,
    /// The first output on a transition.
    pub first_output: Option<Value<'a>>,
    pub(super) spellings: Interner,
    /// For each spelling, its symbol without an output, and where it first stands.
    pub(super) by_spelling: Vec<(Symbol, Value<'a>)>,
    pub(super) outputs: Interner,
    with_outputs: HashMap<(Symbol, usize), Symbol>,
    /// By symbol.
    pub(super) entries: Vec<Entry<'a>>,
    row: usize,
}

impl<'a> Symbols<'a> {
    fn add(entries: &mut Vec<Entry<'a>>, spelling: usize, output: Option<usize>) -> Symbol {
        entries.push(Entry { spelling, output, last_row: None });
        Symbol(entries.len() - 1)
    }

    #[inline]
    pub(crate) fn intern(&mut self, text: &str, at: Value<'a>) -> Symbol {
        let spelling = self.spellings.intern(text);
        if spelling == self.by_spelling.len() {
            self.by_spelling.push((Self::add(&mut self.entries, spelling, None), at));
        }
        self.by_spelling[spelling].0
    }

    pub(crate) fn with_output(&mut self, symbol: Symbol, output: &str, at: Value<'a>) -> Symbol {
        self.first_output.get_or_insert(at);
        let (spelling, output) = (self.entries[symbol.0].spelling, self.outputs.intern(output));
        let entry = self.with_outputs.entry((symbol, output));
        *entry.or_insert_with(|| Self::add(&mut self.entries, spelling, Some(output)))
    }

    /// Makes the spellings so far the alphabet.
    pub(crate) fn declare(&mut self, alphabet: Vec<Symbol>) {
        self.declared_count = self.by_spelling.len();
        self.declared = Some(alphabet);
    }

    pub(crate) fn spellings(&self) -> impl Iterator<Item = &str> {
        self.spellings.strings().iter()
    }

    pub(crate) fn is_declared(&self, text: &str) -> bool {
        self.spellings.find(text).is_some_and(|spelling| spelling < self.declared_count)
    }

    /// Whether the spelling is sure to fit the alphabet, if there is one.
    pub(crate) fn allows(&self, text: &str) -> bool {
        self.declared.is_none()
            || text.is_empty()
            || self.is_declared(text)
            || self.epsilon.as_deref() == Some(text)
            || label::is_epsilon_spelling(text)
    }

    pub(crate) fn open_row(&mut self) {
        self.row += 1;
    }

    /// Whether symbols have stood as the keys of rows.
    pub(super) fn has_rows(&self) -> bool {
        self.row > 0
    }

    /// Records that the open row has the symbol as a key, and returns its targets if it had before.
    pub(crate) fn enter(&mut self, symbol: Symbol, targets: Value<'a>) -> Option<Value<'a>> {
        let (row, earlier) = self.entries[symbol.0].last_row.replace((self.row, targets))?;
        (row == self.row).then_some(earlier)
    }
}
