//! A cursor over DOT's tokens. It borrows everything from the text and allocates nothing.

/// A syntax error. It is cheap to make, since the parallel path makes and drops them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fault {
    pub at: usize,
    pub problem: &'static str,
    pub fix: &'static str,
}

pub(super) type Lexed<T> = Result<T, Fault>;

/// Where the quoted label of an edge ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quoting {
    /// At the first quote that is not escaped, as DOT says.
    Strict,
    /// At the `"]` that ends its line, for tools that leave `"` or `\` unescaped.
    ByLine,
}

/// Always stands at the start of a token, or at the end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lexer<'a> {
    pub text: &'a str,
    pub at: usize,
    pub quoting: Quoting,
    /// Where the latest string that holds a line break starts and ends.
    pub long_string: Option<(usize, usize)>,
}

impl<'a> Lexer<'a> {
    #[inline(always)]
    pub(super) fn new(text: &'a str, at: usize, quoting: Quoting) -> Self {
        let mut lexer = Self { text, at, quoting, long_string: None };
        lexer.advance_to(at);
        lexer
    }

    #[inline(always)]
    pub(super) fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    #[inline(always)]
    pub(super) fn peek(&self) -> Option<u8> {
        self.byte(self.at)
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn fault<T>(&self, problem: &'static str, fix: &'static str) -> Lexed<T> {
        Err(Fault { at: self.at, problem, fix })
    }

    /// Moves to the first token at or after `at`.
    #[inline(always)]
    pub(super) fn advance_to(&mut self, mut at: usize) {
        while matches!(self.byte(at), Some(b' ' | b'\t'..=b'\r')) {
            at += 1;
        }
        self.at = at;
        if matches!(self.byte(at), Some(b'/' | b'#' | 0x80..)) {
            self.skip_comments();
        }
    }

    /// Also skips the no-break spaces that come with text copied from a web page.
    #[cold]
    fn skip_comments(&mut self) {
        loop {
            let rest = self.rest().trim_start();
            self.at = self.text.len() - rest.len();
            if rest.starts_with('#') || rest.starts_with("//") {
                self.at += rest.find(['\n', '\r']).unwrap_or(rest.len());
            } else if let Some(length) = rest.strip_prefix("/*").and_then(|body| body.find("*/")) {
                self.at += length + "/**/".len();
            } else {
                return;
            }
        }
    }

    #[inline(always)]
    pub(super) fn eat(&mut self, byte: u8) -> bool {
        let is_there = self.peek() == Some(byte);
        if is_there {
            self.advance_to(self.at + 1);
        }
        is_there
    }

    /// Takes `token`, which must not be able to run on into a longer one.
    #[inline(always)]
    pub(super) fn eat_text(&mut self, token: &str) -> bool {
        let is_there = self.text.as_bytes()[self.at..].starts_with(token.as_bytes());
        if is_there {
            self.advance_to(self.at + token.len());
        }
        is_there
    }

    /// Whether the statement before the cursor is sure not to go on. At the end of the text that is
    /// unknown, since the text may be only a chunk of the file.
    #[inline(always)]
    pub(super) fn is_after_statement(&self, had_semicolon: bool) -> bool {
        let starts_another = |byte: u8| byte.is_ascii_alphanumeric() || b"_\"}".contains(&byte);
        self.peek().is_some_and(|next| had_semicolon || starts_another(next))
    }
}
