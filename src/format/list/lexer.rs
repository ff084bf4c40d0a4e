//! Cuts one line into names, whatever the punctuation.

use super::gap::Gap;
use super::line::{Cut, Line, Token};
use super::trim;
use crate::format::table::quoted_length;
use crate::format::vocabulary::{self, Part};

/// Ends a statement as a line break does, but does not count as one: the vertical tab.
pub(super) const STATEMENT_END: char = '\u{b}';

/// The line that `text` starts with, and the text after it. A line goes on while a bracket is open
/// and it ends in a comma.
pub(super) fn first_line(text: &str, cut: Cut) -> (Line<'_>, &str) {
    let mut lexer = Lexer { text, cut, ..Lexer::default() };
    loop {
        lexer.read_to_line_end();
        if !lexer.is_continued() {
            break;
        }
        lexer.at = lexer.line_end + 1;
    }
    let rest = text.get(lexer.line_end + 1..).unwrap_or("");
    let mut line = Line {
        raw: text[..lexer.at].trim_end(),
        tokens: lexer.tokens,
        tail: lexer.gap,
        comment: lexer.comment,
        ..Line::default()
    };
    trim::apply(&mut line, cut);
    (line, rest)
}

#[derive(Default)]
struct Lexer<'a> {
    text: &'a str,
    cut: Cut,
    at: usize,
    line_end: usize,
    /// Where the line's last arrow or dash is.
    last_stroke: usize,
    has_arrow: bool,
    tokens: Vec<Token<'a>>,
    gap: Gap,
    has_outer_comma: bool,
    open_sets: usize,
    open_tuples: usize,
    open_angles: usize,
    comment: Option<&'a str>,
}

impl<'a> Lexer<'a> {
    fn read_to_line_end(&mut self) {
        let rest = &self.text[self.at..];
        self.line_end = self.at
            + memchr::memchr2(b'\n', STATEMENT_END as u8, rest.as_bytes()).unwrap_or(rest.len());
        let line = &self.text[self.at..self.line_end];
        let last = |signs: Gap| line.rfind(|c| Gap::of_sign(c).is_some_and(|gap| gap.has(signs)));
        // A line may list a million states.
        let has_strokes =
            !line.is_ascii() || memchr::memchr2(b'-', b'>', line.as_bytes()).is_some();
        self.last_stroke =
            self.at + has_strokes.then(|| last(Gap::ARROW | Gap::DASH)).flatten().unwrap_or(0);
        self.has_arrow = has_strokes && last(Gap::ARROW).is_some();
        let mut is_line_start = true;
        loop {
            let rest = self.text[self.at..self.line_end].trim_start();
            self.at = self.line_end - rest.len();
            let Some(first) = rest.chars().next() else { return };
            let plain = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
            if plain > 0 && matches!(rest.as_bytes().get(plain), None | Some(b' ' | b',')) {
                is_line_start = false;
                self.push(&rest[..plain]);
                continue;
            }
            if self.is_comment(rest, std::mem::take(&mut is_line_start)) {
                self.comment = Some(rest.trim_start_matches(['#', '/', '%', ';', '-']).trim());
                return;
            }
            if let Some(length) = self.enclosed_name(rest).or_else(|| self.dashed_name(rest)) {
                self.push(&rest[..length]);
            } else if let Some(sign) = Gap::of_sign(first) {
                self.take_sign(sign, rest);
                self.at += first.len_utf8();
            } else {
                self.take_word(rest);
            }
        }
    }

    fn is_continued(&self) -> bool {
        let opens_tuple = self.gap.has(Gap::OPEN_TUPLE)
            && self.tokens.len() == usize::from(self.gap.has(Gap::EQUALS));
        let is_closing = || self.text[self.line_end..].trim_start().starts_with(['}', ']', ',']);
        self.open_sets + self.open_tuples > 0
            && self.line_end < self.text.len()
            && (self.gap.has(Gap::COMMA) || opens_tuple || (self.gap == Gap::NONE && is_closing()))
    }

    fn push(&mut self, text: &'a str) {
        let follows_outer_comma = std::mem::take(&mut self.has_outer_comma);
        let token = Token::new(text, std::mem::take(&mut self.gap));
        self.tokens.push(Token { follows_outer_comma, ..token });
        self.at += text.len();
    }

    fn is_comment(&self, rest: &str, is_line_start: bool) -> bool {
        if is_line_start {
            let is_symbol = rest.get(1..).is_some_and(|after| after.starts_with([',', ';']));
            return rest.starts_with("//")
                || rest.starts_with("-- ")
                || rest.starts_with("; ")
                || (rest.starts_with(['#', '%']) && !is_symbol);
        }
        rest.starts_with("//") || rest.strip_prefix('#').is_some_and(|it| !self.is_hash_symbol(it))
    }

    /// Whether a `#` in the middle of a line is a symbol, given what follows it.
    fn is_hash_symbol(&self, after: &str) -> bool {
        let Some(next) = after.trim_start().chars().next() else { return true };
        let is_short = |text: &str| text.chars().nth(1).is_none();
        let is_in_alphabet = self.tokens.last().is_some_and(|token| is_short(token.text))
            && after.split_whitespace().take(8).all(is_short);
        let is_between_states = self.tokens.len() == 1
            && !self.gap.has(Gap::CLOSE_SET)
            && after.split_whitespace().nth(1).is_none()
            && !vocabulary::is_known(after);
        self.gap.without(Gap::CLOSE | Gap::SEMICOLON) != Gap::NONE
            || Gap::of_sign(next).is_some_and(|sign| !sign.has(Gap::OPEN))
            || is_in_alphabet
            || is_between_states
    }

    /// The length of a name in quotes or brackets.
    fn enclosed_name(&self, rest: &str) -> Option<usize> {
        let bracketed = |close: char| {
            let end = 1 + rest[1..].find(['{', '}', '[', ']', '(', ')', '<', '>'])?;
            rest[end..].starts_with(close).then(|| &rest[1..end])
        };
        let is_members = |inside: &&str| {
            inside.chars().all(|c| c == ',' || c == '-' || Gap::of_sign(c).is_none())
        };
        let is_set_name = |inside: &&str| {
            inside.trim().is_empty() || (self.cut == Cut::SetNames && is_members(inside))
        };
        let is_tag = |inside: &&str| {
            let word = inside.strip_prefix('/').unwrap_or(inside);
            !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        let inside = match rest.as_bytes()[0] {
            b'"' => return quoted_length(rest),
            b'\'' => return single_quoted_length(rest),
            b'{' => bracketed('}').filter(is_set_name),
            b'[' => bracketed(']').filter(is_set_name).or_else(|| self.class(rest)),
            b'(' if self.cut == Cut::TupleNames => {
                bracketed(')').filter(|inside| inside.contains(',') && is_members(inside))
            }
            b'<' => bracketed('>').filter(is_tag),
            _ => None,
        };
        Some(inside?.len() + 2)
    }

    /// What is inside a class of characters such as `[a-z]`, as opposed to a list or a label's frame.
    fn class(&self, rest: &'a str) -> Option<&'a str> {
        let mut is_escaped = false;
        let end = 1 + rest[1..].find(|c: char| {
            let ends = c.is_whitespace() || (matches!(c, '[' | ']') && !is_escaped);
            is_escaped = c == '\\' && !is_escaped;
            ends
        })?;
        let (inside, after) = (&rest[1..end], rest[end..].strip_prefix(']')?);
        let characters: Vec<char> = inside.chars().collect();
        let is_list = characters.windows(2).any(|two| two[0].is_alphanumeric() && two[1] == ',');
        let has_range = characters.windows(3).any(|three| three[1] == '-' && three[0] < three[2]);
        // A class with no range is written in order, and stands where a symbol would.
        let is_symbols_place = match &self.tokens[..] {
            [first, ..] if first.text == "alphabet" => true,
            [_] => {
                self.gap == Gap::NONE
                    && after
                        .trim_start()
                        .starts_with(|c| Gap::of_sign(c).is_none_or(|sign| sign == Gap::SLASH))
            }
            _ => false,
        };
        let is_ordered = characters.len() > 1 && characters.is_sorted() && is_symbols_place;
        let is_class = has_range || inside.starts_with('^') || inside.contains('\\') || is_ordered;
        (is_class && (!is_list || inside.contains('\\'))).then_some(inside)
    }

    /// The length of `-1`, or of a dash that stands alone, where they are not part of an arrow.
    fn dashed_name(&self, rest: &str) -> Option<usize> {
        let after = rest.strip_prefix(['-', '–', '—'])?;
        let dash = rest.len() - after.len();
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        // Even where dashes part names, `-1` must not turn into the state 1.
        if self.cut.parts_at_dashes() {
            let is_apart = self.at == 0 || self.text[..self.at].ends_with([' ', '\t', ',']);
            return (digits > 0 && is_apart && (self.ends_in_minus() || self.last_stroke == 0))
                .then_some(dash + digits);
        }
        let may_be_shaft =
            self.gap.without(Gap::CLOSE | Gap::DASH) == Gap::NONE && self.last_stroke > self.at;
        if digits > 0 {
            return (!may_be_shaft || self.ends_in_minus()).then_some(dash + digits);
        }
        let is_border = |c: char| c.is_whitespace() || ",;|:=(){}".contains(c);
        // At the start of a line, a dash before a space is a bullet.
        let is_alone = match self.tokens[..] {
            [] => after.starts_with([',', '\t', ';']),
            _ => {
                self.text[..self.at].ends_with(is_border)
                    && after.chars().next().is_none_or(is_border)
            }
        };
        (is_alone && !(may_be_shaft && self.has_arrow)).then_some(dash)
    }

    /// Whether the line's last stroke is a number's sign, as in `0 -1 -1`, and so closes no arrow.
    fn ends_in_minus(&self) -> bool {
        let (before, stroke) = self.text.split_at(self.last_stroke);
        !self.has_arrow
            && before.ends_with([' ', '\t', ','])
            && matches!(stroke.as_bytes(), [b'-', b'0'..=b'9', ..])
    }

    fn take_sign(&mut self, mut sign: Gap, rest: &str) {
        let follows_shaft = || self.text[..self.at].ends_with(['-', '=']);
        if rest.starts_with("<-") {
            sign = Gap::BACK_ARROW;
        } else if rest.starts_with('<') {
            self.open_angles += 1;
        } else if rest.starts_with('>') && self.open_angles > 0 && !follows_shaft() {
            self.open_angles -= 1;
            sign = Gap::CLOSE_TUPLE;
        }
        match sign {
            Gap::OPEN_SET => self.open_sets += 1,
            Gap::OPEN_TUPLE => self.open_tuples += 1,
            Gap::CLOSE_SET => self.open_sets = self.open_sets.saturating_sub(1),
            Gap::CLOSE_TUPLE => self.open_tuples = self.open_tuples.saturating_sub(1),
            Gap::COMMA => self.has_outer_comma |= self.open_sets == 0 && self.open_tuples <= 1,
            Gap::ARROW if self.text[..self.at].ends_with('=') => {
                self.gap = self.gap.without(Gap::EQUALS);
            }
            _ => {}
        }
        self.gap |= sign;
        if self.gap.has(Gap::ARROW) {
            self.gap = self.gap.without(Gap::DASH);
        }
    }

    fn take_word(&mut self, rest: &'a str) {
        let (word, after) = rest.split_at(word_length(rest, self.cut));
        let ends_line = after.trim_start().is_empty();
        let is_full_stop = word == "." && ends_line && self.gap.has(Gap::CLOSE);
        if is_full_stop || (after.starts_with(['(', '[']) && is_function(word, after)) {
            self.at += word.len();
            return;
        }
        let sentence = word.strip_suffix('.').filter(|it| it.ends_with(char::is_alphanumeric));
        let name = sentence.filter(|_| ends_line).unwrap_or(word);
        self.push(name);
        self.at += word.len() - name.len();
    }
}

fn word_length(text: &str, cut: Cut) -> usize {
    let mut characters = text.char_indices().peekable();
    while let Some((at, character)) = characters.next() {
        let next = characters.peek().map(|&(_, next)| next);
        let is_in_word = match character {
            '\\' if next.is_some_and(|next| !next.is_whitespace()) => characters.next().is_some(),
            '-' => !cut.parts_at_dashes() && next.is_some_and(char::is_alphanumeric),
            '#' => at == 0 || next != Some(' '),
            _ => !character.is_whitespace() && Gap::of_sign(character).is_none(),
        };
        if !is_in_word {
            return at;
        }
    }
    text.len()
}

/// A quote that is a symbol, or a prime, has no partner that ends a name.
fn single_quoted_length(text: &str) -> Option<usize> {
    if text.starts_with("'''") {
        return Some(3 + usize::from(text.starts_with("''''")));
    }
    let length = text[1..].find('\'')? + 2;
    let is_spaced = text[1..].starts_with([' ', ',']) && length > 3;
    (!is_spaced && !text[length..].starts_with(char::is_alphanumeric)).then_some(length)
}

/// Whether the word is the `δ` of `δ(q0, a)`.
fn is_function(word: &str, after: &str) -> bool {
    let has_arguments = after[1..]
        .find([',', '，', ')', ']', '('])
        .is_some_and(|at| !after[1 + at..].starts_with([')', ']']));
    has_arguments
        && (["f", "F", "d", "t", "T", "g", "M"].contains(&word)
            || vocabulary::part_in_words(word) == Some(Part::Transitions))
}
