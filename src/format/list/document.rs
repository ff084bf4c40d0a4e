//! One machine's lines with their names as numbers, ready to be read in several ways.

use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::LazyLock;

use foldhash::fast::FixedState;

use super::bulk::Bulk;
use super::gap::Gap;
use super::headings::Heading;
use super::line::{Line, Marks, Token};
use super::order::Order;
use super::outline::{Outline, Section};
use super::words::{Family, WordId, Words};
use crate::error::Place;
use crate::format::vocabulary::Part;

#[derive(Clone, Copy, Debug, Hash)]
pub(super) struct Name {
    pub word: WordId,
    /// What stands before it.
    pub gap: Gap,
    pub marks: Marks,
}

pub(super) struct Statement<'a> {
    pub raw: &'a str,
    pub names: Vec<Name>,
    repaired: Option<Vec<Name>>,
    pub section: Option<Section>,
    pub opens_section: bool,
    pub follows_blank: bool,
    /// The rows of the bulk that are spelled as it is.
    pub repeats: Range<usize>,
}

impl Statement<'_> {
    /// Its names if it is a transition.
    pub(super) fn fields(&self) -> &[Name] {
        self.repaired.as_ref().unwrap_or(&self.names)
    }

    /// Whether its fields are not just its names.
    pub(super) fn is_repaired(&self) -> bool {
        self.repaired.is_some()
    }

    /// Whether it has words that all transitions share, such as a keyword.
    pub(super) fn has_fillers(&self) -> bool {
        self.fields().len() < self.names.len()
    }

    pub(super) fn words(&self) -> impl Iterator<Item = WordId> + Clone {
        self.names.iter().map(|name| name.word)
    }

    /// The part that a heading in words says that it belongs to.
    pub(super) fn firm_part(&self) -> Option<Part> {
        match self.section?.heading {
            Heading::Firm(part) => Some(part),
            Heading::Hint(_) => None,
        }
    }

    /// Whether a heading in words says that it lists states or symbols.
    pub(super) fn is_listed(&self) -> bool {
        self.firm_part().is_some_and(|part| part != Part::Transitions)
    }

    /// Whether it can only be a transition: it has an arrow, or lies in a state's block.
    pub(super) fn is_drawn(&self) -> bool {
        // In `p, ->q` the arrow marks the start, and in `F -> q` it follows a key.
        let has_arrow =
            self.names.iter().skip(2).any(|name| name.gap.without(Gap::BRACKET) == Gap::ARROW);
        let has_other_source =
            self.repaired.as_ref().zip(self.names.first()).is_some_and(|(fields, first)| {
                fields.len() == self.names.len() + 1
                    && fields[1].word == first.word
                    && fields[1].gap.has(Gap::POINTER)
            });
        let is_arrow_first = self.names.len() > 2
            && self.names[1].gap == Gap::ARROW
            && self.names[2].gap.has(Gap::DEFINER);
        has_arrow || is_arrow_first || has_other_source
    }

    /// Whether it is `F = {p, q}`, which no transition looks like.
    pub(super) fn is_definition(&self) -> bool {
        matches!(&self.names[..], [_, first, rest @ ..]
            if first.gap == Gap::EQUALS | Gap::OPEN_SET && rest.iter().all(|name| name.gap.is_listing()))
    }
}

pub(super) struct Document<'a> {
    pub text: &'a str,
    pub words: Words<'a>,
    /// The lines whose meaning must be worked out.
    pub statements: Vec<Statement<'a>>,
    pub bulk: Bulk,
    /// For each word, a bit for each column of the bulk that it stands in.
    pub bulk_columns: Vec<u8>,
    /// The values that follow a heading in its line.
    pub headed: Vec<(Part, Statement<'a>)>,
    pub parts: Vec<Part>,
    /// States that are named one by one.
    pub states: Vec<Name>,
    pub order: Option<Order>,
    pub epsilon: Option<WordId>,
    pub sort: Option<&'a str>,
    /// What was guessed in repairing its lines.
    pub guesses: Vec<String>,
    /// The words that stand for no state at all.
    nothing: Vec<WordId>,
}

/// The symbol of a column of targets that no line names.
pub(super) const UNNAMED_EPSILON: &str = "<epsilon>";

/// What people write where there is no state.
pub(super) const NOTHING: [&str; 22] = [
    "", "-", "–", "—", "-1", "{}", "[]", "∅", "Ø", "ø", "φ", "ϕ", "Φ", "phi", "none", "None",
    "NONE", "null", "NULL", "nil", "empty", "#",
];

impl<'a> Document<'a> {
    pub(super) fn new(
        text: &'a str,
        outline: Outline<'a>,
        mut words: Words<'a>,
        bulk: Bulk,
    ) -> Self {
        let mut statements: Vec<Statement<'a>> = Vec::with_capacity(outline.bare.len());
        for bare in outline.bare {
            let opens_section = statements.last().is_none_or(|last| last.section != bare.section);
            statements.push(Statement {
                repaired: bare.repaired.map(|tokens| names(&tokens, &mut words)),
                section: bare.section,
                opens_section,
                ..statement(&bare.line, &mut words)
            });
        }
        let headed = outline
            .headed
            .iter()
            .map(|(part, line)| (*part, statement(line, &mut words)))
            .collect();
        let states = names(&outline.states, &mut words);
        let epsilon = outline.epsilon.map(|token| words.intern(token.text));
        if bulk.is_empty() {
            add_implied_names(&statements, &mut words);
        }

        let mut bulk_columns = vec![0; if bulk.is_empty() { 0 } else { words.len() }];
        for row in &bulk {
            for (column, word) in row.iter().enumerate() {
                bulk_columns[word.index()] |= 1 << column;
            }
        }
        let is_source = |word: WordId| {
            bulk_columns.get(word.index()).is_some_and(|columns| columns & 1 != 0)
                || statements
                    .iter()
                    .any(|it| matches!(it.fields(), [first, second, _, ..] if first.word == word && second.word != word))
        };
        let spelled = NOTHING.iter().filter_map(|text| words.find(text));
        let nothing = spelled.filter(|&word| !words.is_quoted(word) && !is_source(word)).collect();
        let Outline { parts, order, sort, guesses, .. } = outline;
        Self {
            text,
            words,
            statements,
            bulk,
            bulk_columns,
            headed,
            parts,
            states,
            order,
            epsilon,
            sort,
            guesses,
            nothing,
        }
    }

    /// A hash of all that a search depends on.
    pub(super) fn fingerprint(&self) -> u64 {
        let lines = self.statements.iter().chain(self.headed.iter().map(|(_, line)| line));
        let lines: Vec<_> =
            lines.map(|line| (&line.names, &line.repaired, line.firm_part())).collect();
        let spellings: Vec<&str> = self.words.ids().map(|word| self.words.text(word)).collect();
        FixedState::default().hash_one((lines, &self.states, &self.parts, spellings))
    }

    pub(super) fn is_mealy(&self) -> bool {
        self.sort.is_some_and(|sort| sort.eq_ignore_ascii_case("mealy"))
    }

    /// Whether headings in words give all that an automaton needs besides its transitions.
    pub(super) fn is_headed(&self) -> bool {
        let has = |part| self.parts.contains(&part);
        has(Part::Start) && (has(Part::Accepting) || has(Part::Outputs) || self.is_mealy())
    }

    /// Whether it has the heading that dfamin writes, so that each name may mean just itself.
    pub(super) fn may_be_own(&self) -> bool {
        self.text.contains("\naccept:")
    }

    pub(super) fn nothing(&self) -> &[WordId] {
        &self.nothing
    }

    pub(super) fn is_nothing(&self, word: WordId) -> bool {
        self.nothing.contains(&word)
    }

    /// The statements before and after some lines.
    pub(super) fn outside(
        &self,
        lines: &Range<usize>,
    ) -> impl Iterator<Item = &Statement<'a>> + use<'_, 'a> {
        self.statements[..lines.start].iter().chain(&self.statements[lines.end..])
    }

    pub(super) fn place(&self, part: &str) -> Place {
        Place::of_part(self.text, part.trim_start())
    }

    /// A place where the word stands.
    pub(super) fn place_of(&self, word: WordId) -> Place {
        let spelling = self.words.text(word);
        let is_implied = !self.text.as_bytes().as_ptr_range().contains(&spelling.as_ptr());
        self.place(if is_implied { self.text } else { spelling })
    }
}

/// Rows of targets may rely on names that stand nowhere by themselves: the numbers of the rows and
/// columns, epsilon, and the letters of an alphabet that is written as one word.
fn add_implied_names<'a>(statements: &[Statement<'a>], words: &mut Words<'a>) {
    const MOST_NUMBERS: usize = 1000;
    static NUMERALS: LazyLock<Vec<String>> =
        LazyLock::new(|| (0..=MOST_NUMBERS).map(|number| number.to_string()).collect());
    if statements.len() > MOST_NUMBERS {
        return;
    }
    if words.ids().any(|word| words.family(word) == Family::Numeral) {
        let widest = statements.iter().map(|line| line.names.len()).max().unwrap_or(0);
        for numeral in NUMERALS.iter().take(widest.max(statements.len() + 1)) {
            words.intern_bare(numeral);
        }
    }
    words.intern_bare(UNNAMED_EPSILON);
    let letters: Vec<&str> = words.ids().filter_map(|word| words.letters(word)).flatten().collect();
    for letter in letters {
        words.intern_bare(letter);
    }
}

fn names<'a>(tokens: &[Token<'a>], words: &mut Words<'a>) -> Vec<Name> {
    let name = |token: &Token<'a>| Name {
        word: words.intern(token.text),
        gap: token.gap,
        marks: token.marks,
    };
    tokens.iter().map(name).collect()
}

fn statement<'a>(line: &Line<'a>, words: &mut Words<'a>) -> Statement<'a> {
    Statement {
        raw: line.raw,
        names: names(&line.tokens, words),
        repaired: None,
        section: None,
        opens_section: false,
        follows_blank: line.follows_blank,
        repeats: line.repeats.clone(),
    }
}
