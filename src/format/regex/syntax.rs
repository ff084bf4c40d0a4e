//! Parses a pattern, and notes what is probably not meant as written.

use regex_syntax::ast::{self, Ast, RepetitionKind};
use regex_syntax::hir::{self, Hir};

use super::WORK;
use super::faults::{self, WHOLE_RECURSION};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

/// The pattern's meaning, and remarks for the user.
pub(super) fn parse(pattern: &str, limits: &Limits) -> Result<(Hir, Vec<&'static str>)> {
    // The parser's own limit also counts each sequence and repeat, so we count brackets ourselves.
    let mut parser = ast::parse::ParserBuilder::new().nest_limit(u32::MAX).build();
    let ast = parser.parse(pattern).map_err(|error| faults::malformed(pattern, &error))?;
    let remarks = ast::visit(&ast, Survey::new(pattern, limits))?;
    let hir = hir::translate::Translator::new().translate(pattern, &ast);
    Ok((hir.map_err(|error| faults::meaningless(pattern, &error))?, remarks))
}

/// Checks the nesting and the size of the classes, and looks for textbook notation.
struct Survey<'a> {
    pattern: &'a str,
    limits: &'a Limits,
    depth: usize,
    named_class_count: usize,
    has_infix_plus: bool,
    /// Whether it uses anything that shows that its author knows this syntax.
    is_fluent: bool,
    has_possessive: bool,
    has_textbook_constant: bool,
    has_bare_class_name: bool,
}

impl<'a> Survey<'a> {
    fn new(pattern: &'a str, limits: &'a Limits) -> Self {
        Self {
            pattern,
            limits,
            depth: 0,
            named_class_count: 0,
            has_infix_plus: false,
            is_fluent: pattern.contains(['|', '[', '\\', '{', '?', '$']),
            has_possessive: false,
            has_textbook_constant: false,
            has_bare_class_name: false,
        }
    }

    /// A name such as `\w` stands for hundreds of ranges, which are copied for each mention.
    fn count_named_class(&mut self) -> Result<()> {
        const BYTES_PER_CLASS: usize = 16 << 10;
        self.named_class_count += 1;
        let bytes = self.named_class_count.saturating_mul(BYTES_PER_CLASS);
        self.limits.check(Limit::Memory, bytes, WORK)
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
    type Output = Vec<&'static str>;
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
            Ast::ClassPerl(_) | Ast::ClassUnicode(_) => self.count_named_class()?,
            Ast::ClassBracketed(class) => {
                let text = &self.pattern[class.span.start.offset..class.span.end.offset];
                let name = text.strip_prefix("[:").and_then(|rest| rest.strip_suffix(":]"));
                self.has_bare_class_name |= name.and_then(ast::ClassAsciiKind::from_name).is_some();
            }
            Ast::Flags(flags)
                if flags.span.start.offset > 0
                    && self.pattern[flags.span.start.offset..].starts_with(WHOLE_RECURSION) =>
            {
                return Err(faults::recursion(self.pattern, flags.span.start.offset));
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
        match item {
            ast::ClassSetItem::Bracketed(_) => self.descend(),
            ast::ClassSetItem::Perl(_) | ast::ClassSetItem::Unicode(_) => self.count_named_class(),
            _ => Ok(()),
        }
    }

    fn visit_class_set_item_post(&mut self, item: &ast::ClassSetItem) -> Result<()> {
        self.depth -= usize::from(matches!(item, ast::ClassSetItem::Bracketed(_)));
        Ok(())
    }

    fn finish(self) -> Result<Self::Output> {
        let mut notes = Vec::new();
        if self.has_infix_plus && !self.is_fluent {
            notes.push("here + means one or more; for the textbook's union write |, as in (a|b)*");
        } else if self.has_possessive {
            notes.push("a + after a repeat repeats it again; it does not make it possessive");
        }
        if self.has_textbook_constant {
            notes.push("here ε, λ and ∅ are plain characters; write () for the empty word");
        }
        if self.has_bare_class_name {
            notes.push("a name such as [:alpha:] counts only within a class: write [[:alpha:]]");
        }
        Ok(notes)
    }
}
