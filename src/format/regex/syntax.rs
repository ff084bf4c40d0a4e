//! Parses a pattern, names what is refused, and notes what is probably not meant as written.

use regex_syntax::ast::{self, Ast, ErrorKind, RepetitionKind, Span};
use regex_syntax::hir::{self, Hir};

use super::WORK;
use crate::error::{Error, Place, Result};
use crate::limits::{Limit, Limits};

const USUAL_FIX: &str =
    "correct the pattern; a backslash makes a special character stand for itself";

const RECURSION: (&str, &str) =
    ("no finite automaton can express recursion", "write out a fixed number of levels");

/// Recursion in PCRE. Here it would pass for the CRLF flag, which it is only at the very start.
const WHOLE_RECURSION: &str = "(?R)";

/// The pattern's meaning, and notes for the user.
pub(super) fn parse(pattern: &str, limits: &Limits) -> Result<(Hir, Vec<String>)> {
    // The parser's own limit also counts each sequence and repeat, so we count brackets ourselves.
    let mut parser = ast::parse::ParserBuilder::new().nest_limit(u32::MAX).build();
    let ast = parser.parse(pattern).map_err(|error| malformed(pattern, &error))?;
    let notes = ast::visit(&ast, Survey::new(pattern, limits))?;
    let hir = hir::translate::Translator::new().translate(pattern, &ast).map_err(|error| {
        let (problem, fix) = match error.kind() {
            hir::ErrorKind::InvalidUtf8 => (
                "this matches bytes that are not characters".to_owned(),
                "leave out (?-u); dfamin's symbols are characters",
            ),
            kind => (kind.to_string(), USUAL_FIX),
        };
        Error::at(place(pattern, error.span()), problem, fix)
    })?;
    Ok((hir, notes))
}

fn place(pattern: &str, span: &Span) -> Place {
    Place::of(pattern, span.start.offset)
}

fn malformed(pattern: &str, error: &ast::Error) -> Error {
    let (before, rest) = pattern.split_at(error.span().start.offset);
    let opens =
        |texts: &[&str]| before.ends_with("(?") && texts.iter().any(|text| rest.starts_with(text));
    let is_backreference = *error.kind() == ErrorKind::UnsupportedBackreference
        || rest.starts_with(r"\k")
        || rest.starts_with(r"\g")
        || opens(&["P="]);
    let refusal = if is_backreference {
        Some(("no finite automaton can express a backreference", "write out what it should match"))
    } else if opens(&["&", "P>", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9"])
        || before.ends_with(WHOLE_RECURSION)
    {
        Some(RECURSION)
    } else if *error.kind() == ErrorKind::UnsupportedLookAround {
        Some((
            "look-ahead and look-behind are not supported",
            "write the condition into the pattern, or test it apart with `dfamin subset`",
        ))
    } else if opens(&[">"]) {
        Some(("atomic groups are not supported", "use a plain group, if it matches the same words"))
    } else if opens(&["("]) {
        Some(("conditional groups are not supported", "write out the cases with |"))
    } else {
        None
    };
    let place = place(pattern, error.span());
    match refusal {
        Some((problem, fix)) => Error::at(place, problem, fix),
        None => Error::at(place, error.kind().to_string(), USUAL_FIX),
    }
}

/// Checks the nesting, and looks for textbook notation.
struct Survey<'a> {
    pattern: &'a str,
    limits: &'a Limits,
    depth: usize,
    has_infix_plus: bool,
    /// Whether it uses anything that shows that its author knows this syntax.
    is_fluent: bool,
    has_possessive: bool,
    has_textbook_constant: bool,
}

impl<'a> Survey<'a> {
    fn new(pattern: &'a str, limits: &'a Limits) -> Self {
        Self {
            pattern,
            limits,
            depth: 0,
            has_infix_plus: false,
            is_fluent: pattern.contains(['|', '[', '\\', '{', '?', '$']),
            has_possessive: false,
            has_textbook_constant: false,
        }
    }

    fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        self.limits.check(Limit::Depth, self.depth, WORK)
    }
}

/// A repeat of a repeat nests without brackets.
fn is_level(ast: &Ast) -> bool {
    match ast {
        Ast::Group(_) => true,
        Ast::Repetition(repetition) => matches!(*repetition.ast, Ast::Repetition(_)),
        _ => false,
    }
}

impl ast::Visitor for Survey<'_> {
    type Output = Vec<String>;
    type Err = Error;

    fn visit_pre(&mut self, ast: &Ast) -> Result<()> {
        match ast {
            Ast::Repetition(repetition) if repetition.op.kind == RepetitionKind::OneOrMore => {
                let rest = &self.pattern[repetition.op.span.end.offset..];
                let is_infix = !rest.is_empty() && !rest.starts_with([')', '*', '+']);
                self.has_infix_plus |= is_infix;
                self.is_fluent |= !is_infix;
                self.has_possessive |= is_level(ast);
            }
            Ast::Literal(literal) if literal.kind == ast::LiteralKind::Verbatim => {
                self.has_textbook_constant |= matches!(literal.c, 'ε' | 'ϵ' | 'λ' | '∅');
            }
            Ast::Flags(flags)
                if flags.span.start.offset > 0
                    && self.pattern[flags.span.start.offset..].starts_with(WHOLE_RECURSION) =>
            {
                return Err(Error::at(place(self.pattern, &flags.span), RECURSION.0, RECURSION.1));
            }
            _ => {}
        }
        if is_level(ast) { self.descend() } else { Ok(()) }
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<()> {
        self.depth -= usize::from(is_level(ast));
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ast::ClassSetItem) -> Result<()> {
        if matches!(item, ast::ClassSetItem::Bracketed(_)) { self.descend() } else { Ok(()) }
    }

    fn visit_class_set_item_post(&mut self, item: &ast::ClassSetItem) -> Result<()> {
        self.depth -= usize::from(matches!(item, ast::ClassSetItem::Bracketed(_)));
        Ok(())
    }

    fn finish(self) -> Result<Vec<String>> {
        let mut notes = Vec::new();
        if self.has_infix_plus && !self.is_fluent {
            notes.push("here + means one or more; for the textbook's union write |, as in (a|b)*");
        } else if self.has_possessive {
            notes.push("a + after a repeat repeats it again; it does not make it possessive");
        }
        if self.has_textbook_constant {
            notes.push("here ε, λ and ∅ are plain characters; write () for the empty word");
        }
        Ok(notes.into_iter().map(String::from).collect())
    }
}
