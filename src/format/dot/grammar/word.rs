//! Names without quotes, and DOT's keywords.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Strict,
    Graph,
    Digraph,
    Subgraph,
    Node,
    Edge,
}

#[inline]
pub(super) fn keyword(word: &str) -> Option<Keyword> {
    // Most names end in a digit, and no keyword does.
    if word.as_bytes().last()?.is_ascii_digit() {
        return None;
    }
    let all = [
        ("node", Keyword::Node),
        ("edge", Keyword::Edge),
        ("graph", Keyword::Graph),
        ("strict", Keyword::Strict),
        ("digraph", Keyword::Digraph),
        ("subgraph", Keyword::Subgraph),
    ];
    all.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, keyword)| keyword)
}

/// Whether `name` is an ASCII word or a whole number that needs no quotes.
pub(crate) fn is_bare_name(name: &str) -> bool {
    match name.as_bytes() {
        [] => false,
        [b'0'..=b'9', rest @ ..] => rest.iter().all(u8::is_ascii_digit),
        bytes => bytes.iter().all(|&byte| is_word_byte(byte)) && keyword(name).is_none(),
    }
}

#[inline]
pub(super) fn is_word_byte(byte: u8) -> bool {
    const TABLE: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0_u8;
        while byte < 128 {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    TABLE[usize::from(byte)]
}
