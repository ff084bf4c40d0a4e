//! Symbols: the declared alphabet, the spellings of epsilon, classes and transducer pairs.

use super::notes::Doubt;
use super::reader::Reader;
use super::shape::EXPECTED;
use super::states::unpack;
use super::value::{Type, Value};
use crate::automaton::{CharSet, Interner, Label, LabelId, join_pair, only_char, split_pair};
use crate::error::Result;
use crate::text::{closest, quoted};

#[derive(Default)]
pub(super) struct Symbols {
    /// Whether symbols are in the notation of [`Label::from_notation`].
    pub has_classes: bool,
    /// Whether symbols are the pairs of a transducer.
    pub has_pairs: bool,
    /// The symbols of the alphabet in its own order, if one was declared.
    pub declared: Option<Vec<Symbol>>,
    declared_characters: CharSet,
    spellings: Interner,
    labels: Vec<LabelId>,
    /// For each spelling, the number of the last row that had it as a key.
    last_rows: Vec<usize>,
    row: usize,
}

/// One spelling of a symbol, of a class or of epsilon.
#[derive(Clone, Copy)]
pub(super) struct Symbol(usize);

fn is_epsilon(text: &str) -> bool {
    let words = ["eps", "epsilon", "<eps>", "<epsilon>", "lambda", "\\epsilon", "@epsilon"];
    matches!(text, "ε" | "ɛ" | "ϵ" | "λ")
        || words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Whether its author may have meant several symbols by it.
fn looks_like_set(text: &str) -> bool {
    let characters: Vec<_> = text.trim_matches(['[', ']']).chars().take(4).collect();
    let is_list = text.contains(',') && text.len() > 1 && !text.contains('(');
    is_list
        || matches!(characters[..], [_, '-', _, ..] if text.len() == 3 || text.starts_with('['))
        || matches!(text, "default" | "else" | "other" | "otherwise" | "<other>")
}

impl Symbols {
    pub(super) fn label(&self, symbol: Symbol) -> LabelId {
        self.labels[symbol.0]
    }

    pub(super) fn spelling(&self, symbol: Symbol) -> &str {
        &self.spellings.strings()[symbol.0]
    }

    pub(super) fn is_declared(&self, text: &str) -> bool {
        self.declared.is_some() && self.spellings.find(text).is_some()
    }

    /// Whether a transition may have this spelling without a complaint.
    pub(super) fn allows(&self, text: &str) -> bool {
        self.declared.is_none() || text.is_empty() || is_epsilon(text) || self.is_declared(text)
    }

    pub(super) fn open_row(&mut self) {
        self.row += 1;
    }

    /// Says whether this is the first time that the open row has the symbol as a key.
    pub(super) fn enter(&mut self, symbol: Symbol) -> bool {
        std::mem::replace(&mut self.last_rows[symbol.0], self.row) != self.row
    }

    fn add(&mut self, text: &str, label: LabelId) -> Symbol {
        self.labels.push(label);
        self.last_rows.push(0);
        Symbol(self.spellings.intern(text))
    }

    fn covers(&self, label: &Label) -> bool {
        let declared = self.declared_characters.ranges();
        let is_inside = |&(low, high): &(char, char)| {
            let around = declared.get(declared.partition_point(|range| range.1 < low));
            around.is_some_and(|range| range.0 <= low && high <= range.1)
        };
        match &*label.char_ranges() {
            [] => self.spellings.find(&self.spell(label)).is_some(),
            ranges => ranges.iter().all(is_inside),
        }
    }

    fn spell(&self, label: &Label) -> String {
        if self.has_classes { label.to_notation().into_owned() } else { label.to_string() }
    }

    /// The label that a spelling stands for; `None` is epsilon.
    fn parse(&self, text: &str, at: Value<'_>) -> Result<Option<Label>> {
        let label = match text {
            "" => return Ok(None),
            _ if !self.has_classes => Label::Token(text.into()),
            _ => Label::from_notation(text).ok_or_else(|| {
                at.error(
                    format!("{} is not a class of characters", quoted(text)),
                    "write a class as [a-z_] or [^0-9], or put a backslash before a plain symbol",
                )
            })?,
        };
        Ok(match label.as_token().filter(|token| self.has_pairs && only_char(token).is_none()) {
            Some(token) => match split_pair(token) {
                (input, output) if input.is_empty() && output.is_empty() => None,
                (input, output) => Some(Label::Token(join_pair(&input, &output).into())),
            },
            None => Some(label),
        })
    }
}

impl<'a> Reader<'a> {
    pub(super) fn read_alphabet(&mut self, alphabet: Value<'a>) -> Result<()> {
        let mut spellings = Vec::new();
        if alphabet.kind() == Type::List {
            for item in alphabet.items() {
                spellings.push((item.text("a symbol")?.into_owned(), item));
            }
        } else if alphabet.kind() == Type::String {
            self.is_foreign = true;
            let text = alphabet.text("a string")?;
            if text.trim_matches([',', ' ']).contains([',', ' ']) {
                spellings.extend(unpack(&text).map(|symbol| (symbol.to_owned(), alphabet)));
            } else {
                spellings.extend(text.chars().map(|symbol| (symbol.to_string(), alphabet)));
            }
        } else {
            return Err(alphabet.unexpected("a list of symbols", EXPECTED));
        }

        let (mut declared, mut ranges) = (Vec::new(), Vec::new());
        for (text, at) in spellings {
            if is_epsilon(&text) && !self.symbols.has_classes {
                self.notes.doubt(Doubt::Epsilon, at, || {
                    format!(
                        "{} is in the alphabet, so it is a symbol; take it out if it is the empty word",
                        quoted(&text)
                    )
                });
            }
            let label = self.symbols.parse(&text, at)?;
            ranges.extend(label.iter().flat_map(|label| label.char_ranges().into_owned()));
            declared.push(match self.symbols.spellings.find(&text) {
                Some(known) => Symbol(known),
                None => self.add_symbol(&text, label),
            });
        }
        self.symbols.declared = Some(declared);
        self.symbols.declared_characters = CharSet::new(ranges);
        Ok(())
    }

    fn add_symbol(&mut self, text: &str, label: Option<Label>) -> Symbol {
        let label = label.map_or(LabelId::EPSILON, |label| self.builder.label(label));
        self.symbols.add(text, label)
    }

    /// The symbol that a transition spells so.
    pub(super) fn symbol(&mut self, text: &str, at: Value<'a>) -> Result<Symbol> {
        if let Some(known) = self.symbols.spellings.find(text) {
            return Ok(Symbol(known));
        }
        let is_open = self.symbols.declared.is_none();
        let label = self.symbols.parse(text, at)?;
        let is_covered = label.as_ref().is_none_or(|label| self.symbols.covers(label));
        if is_epsilon(text) && !is_covered && !(is_open && self.symbols.has_classes) {
            if is_open {
                self.notes.doubt(Doubt::Epsilon, at, || {
                    format!(
                        "reading {} as the empty word; list it under \"alphabet\" if it is a symbol",
                        quoted(text)
                    )
                });
            }
            return Ok(self.add_symbol(text, None));
        }
        if !is_open && !is_covered {
            let fix = match closest(text.trim(), self.symbols.spellings.strings().iter()) {
                Some(near) => format!("did you mean {}?", quoted(near)),
                None if looks_like_set(text) => {
                    "give each symbol its own transition, or add \"classes\": true and write \
                     [a-z] or <other>, in the alphabet too"
                        .to_owned()
                }
                None => "add it to the alphabet; the empty word is written \"\"".to_owned(),
            };
            return Err(at.error(format!("symbol {} is not in the alphabet", quoted(text)), fix));
        }
        if is_open && !self.symbols.has_classes && looks_like_set(text) {
            self.notes.doubt(Doubt::SymbolSet, at, || {
                format!(
                    "reading {} as one symbol; for several, list them, or add \"classes\": true and write [a-z] or <other>",
                    quoted(text)
                )
            });
        }
        Ok(self.add_symbol(text, label))
    }
}
