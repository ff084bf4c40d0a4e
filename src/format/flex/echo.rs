//! flex's echo of its input: the names of the start conditions, and the classes of the rules.
//!
//! The echo has definitions expanded, and a backslash before every literal that could pass for
//! syntax. For a token that it has no spelling for, flex prints the token's number.

use fixedbitset::FixedBitSet;

use super::trace::is_warning;

const UNSPELLED: &str = "*Something Weird* - tok: ";
const END_OF_RULES: &str = "End Marker";

/// The numbers of tokens in flex 2.6: `[:^alnum:]` and the other negated names, `{-}` and `{+}`.
const FIRST_NEGATED_NAME: usize = 285;
const DIFFERENCE: usize = 297;
const UNION: usize = 298;

type Test = fn(&u8) -> bool;

const POSIX_NAMES: [(&str, Test); 12] = [
    ("[:alnum:]", u8::is_ascii_alphanumeric),
    ("[:alpha:]", u8::is_ascii_alphabetic),
    ("[:blank:]", |byte| b" \t".contains(byte)),
    ("[:cntrl:]", u8::is_ascii_control),
    ("[:digit:]", u8::is_ascii_digit),
    ("[:graph:]", u8::is_ascii_graphic),
    ("[:lower:]", u8::is_ascii_lowercase),
    ("[:print:]", |byte| (b' '..=b'~').contains(byte)),
    ("[:punct:]", u8::is_ascii_punctuation),
    ("[:space:]", |byte| b" \t\n\x0B\x0C\r".contains(byte)),
    ("[:upper:]", u8::is_ascii_uppercase),
    ("[:xdigit:]", u8::is_ascii_hexdigit),
];

pub(super) struct Echo<'a> {
    declarations: &'a str,
    rules: &'a str,
}

/// A class of bytes, as a rule writes it.
pub(super) enum Class {
    Listed {
        members: FixedBitSet,
        is_negated: bool,
    },
    /// These two are made of earlier classes, by index.
    Difference(usize, usize),
    Union(usize, usize),
}

impl<'a> Echo<'a> {
    /// `None` unless the text has the end of the declarations, and then rule 1.
    pub(super) fn new(text: &'a str) -> Option<Self> {
        text.match_indices("%%").find_map(|(at, mark)| {
            let after = &text[at + mark.len()..];
            let rules = after.trim_start();
            let is_first_rule =
                after[..after.len() - rules.len()].contains('\n') && rules.starts_with("1\t");
            is_first_rule.then(|| {
                let end = rules.rfind(END_OF_RULES).unwrap_or(rules.len());
                Self { declarations: &text[..at], rules: &rules[..end] }
            })
        })
    }

    /// Whether all before the rules is as flex echoes it, and not as people write it.
    pub(super) fn is_genuine(&self) -> bool {
        let text = self.declarations.trim_start();
        let openings =
            ["%x'", "%s'", "%option %", "%option prefix*", "%option outfile*", "%option *"];
        text.is_empty()
            || text == "%option "
            || openings.iter().any(|start| text.starts_with(start))
    }

    /// The start conditions in flex's order.
    pub(super) fn conditions(&self) -> Vec<&'a str> {
        let mut names = vec!["INITIAL"];
        let mut is_declaring = false;
        // Quotes also enclose the values of options.
        for (index, piece) in self.declarations.split('\'').enumerate() {
            if index % 2 == 1 {
                names.extend(is_declaring.then_some(piece));
            } else if !piece.is_empty() {
                is_declaring = piece.ends_with("%x") || piece.ends_with("%s");
            }
        }
        names
    }

    /// Whether some rule has trailing context, `a/b` or `a$`.
    pub(super) fn has_trailing_context(&self) -> bool {
        let text = self.without_warnings();
        let mut tokens = Tokens(&text);
        std::iter::from_fn(|| tokens.next()).any(|token| matches!(token, Token::Mark(b'/' | b'$')))
    }

    /// The classes in the order in which flex numbers them, that of the default rule included.
    pub(super) fn classes(&self) -> Option<Vec<Class>> {
        let text = self.without_warnings();
        let mut tokens = Tokens(&text);
        let all_but =
            |bytes: &[u8]| Class::Listed { members: set(|b| bytes.contains(b)), is_negated: true };
        let (mut classes, mut operator, mut has_dot) = (Vec::new(), None, false);
        while let Some(token) = tokens.next() {
            match token {
                Token::Mark(b'[') => {
                    let (left, right) = (classes.len().saturating_sub(1), classes.len());
                    classes.push(tokens.class()?);
                    classes.extend(operator.take().filter(|_| right > 0).map(|operator| {
                        match operator {
                            DIFFERENCE => Class::Difference(left, right),
                            _ => Class::Union(left, right),
                        }
                    }));
                }
                // The first dot makes the classes of both its meanings.
                Token::Mark(b'.') if !has_dot => {
                    classes.extend([all_but(b"\n"), all_but(b"")]);
                    has_dot = true;
                }
                Token::Unspelled(number @ (DIFFERENCE | UNION)) => operator = Some(number),
                _ => {}
            }
        }
        classes.push(all_but(b""));
        Some(classes)
    }

    fn without_warnings(&self) -> String {
        self.rules.lines().filter(|line| !is_warning(line)).flat_map(|line| [line, "\n"]).collect()
    }
}

fn set(is_member: impl Fn(&u8) -> bool) -> FixedBitSet {
    let mut set = FixedBitSet::with_capacity(256);
    set.extend((0..=u8::MAX).filter(is_member).map(usize::from));
    set
}

#[derive(Clone, Copy)]
enum Token {
    /// A character without a backslash.
    Mark(u8),
    Escaped(u8),
    PosixName(Test),
    Unspelled(usize),
}

struct Tokens<'a>(&'a str);

impl Tokens<'_> {
    fn next(&mut self) -> Option<Token> {
        let text = self.0;
        let number = |from: usize, radix| {
            let byte = u8::from_str_radix(text.get(from..4)?, radix).ok()?;
            Some((Token::Escaped(byte), 4))
        };
        let (token, length) = if let Some(rest) = text.strip_prefix(UNSPELLED) {
            let number = rest.split(' ').next()?.parse().ok()?;
            (Token::Unspelled(number), text.find('\n')? + 1)
        } else if let Some((name, test)) =
            POSIX_NAMES.iter().find(|(name, _)| text.starts_with(name))
        {
            (Token::PosixName(*test), name.len())
        } else {
            match text.as_bytes() {
                [b'\\', b'x', ..] => number(2, 16)?,
                [b'\\', b'0'..=b'3', ..] => number(1, 8)?,
                [b'\\', byte, ..] => (Token::Escaped(*byte), 2),
                bytes => (Token::Mark(*bytes.first()?), 1),
            }
        };
        self.0 = text.get(length..)?;
        Some(token)
    }

    /// The rest of a class, after its `[`.
    fn class(&mut self) -> Option<Class> {
        let (mut members, mut is_negated, mut previous) = (set(|_| false), false, 0);
        loop {
            members |= match self.next()? {
                Token::Mark(b']') => return Some(Class::Listed { members, is_negated }),
                Token::Mark(b'^') => {
                    is_negated = true;
                    continue;
                }
                Token::Mark(b'-') => match self.next()? {
                    Token::Mark(last) | Token::Escaped(last) => {
                        set(|b| (previous..=last).contains(b))
                    }
                    _ => return None,
                },
                Token::Mark(byte) | Token::Escaped(byte) => {
                    previous = byte;
                    set(|other| *other == byte)
                }
                Token::PosixName(test) => set(test),
                Token::Unspelled(number) => {
                    let (_, test) = POSIX_NAMES.get(number.checked_sub(FIRST_NEGATED_NAME)?)?;
                    set(|byte| !test(byte))
                }
            };
        }
    }
}
