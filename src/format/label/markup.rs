//! HTML's entities and TeX's commands, which people put into labels and tables for signs.

use std::borrow::Cow;

const ENTITIES: [(&str, char); 21] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", '\u{A0}'),
    ("not", '¬'),
    ("and", '∧'),
    ("or", '∨'),
    ("ne", '≠'),
    ("cup", '∪'),
    ("sum", '∑'),
    ("isin", '∈'),
    ("rarr", '→'),
    ("larr", '←'),
    ("minus", '−'),
    ("ndash", '–'),
    ("hellip", '…'),
    ("mdash", '—'),
    ("empty", '∅'),
    ("ast", '*'),
];
/// The entities of the letters from `α` on. With a capital, they are those from `Α` on.
const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "sigmaf", "sigma", "tau", "upsilon", "phi",
    "chi", "psi", "omega",
];

const COMMANDS: [(&str, &str); 8] = [
    ("rightarrow to Rightarrow longrightarrow rarr", "→"),
    ("ast star bigstar", "*"),
    ("emptyset varnothing phi Phi empty", "∅"),
    ("epsilon varepsilon", "ε"),
    ("lambda", "λ"),
    ("delta", "δ"),
    ("Sigma", "Σ"),
    ("quad", " "),
];
/// The commands that only choose a font for their argument.
const FONTS: [&str; 7] = ["text", "textrm", "texttt", "mathrm", "mathtt", "mathit", "mathsf"];

/// The character of the entity, such as `&rarr;`, that the text starts with, and the text after it.
pub(crate) fn entity(text: &str) -> Option<(char, &str)> {
    let code = |digits, radix| char::from_u32(u32::from_str_radix(digits, radix).ok()?);
    let (name, after) = split_soon(text.strip_prefix('&')?, b';')?;
    let character = match name.as_bytes() {
        [b'#', b'x' | b'X', ..] => code(&name[2..], 16)?,
        [b'#', ..] => code(&name[1..], 10)?,
        _ => named_entity(name)?,
    };
    Some((character, after))
}

fn named_entity(name: &str) -> Option<char> {
    let greek = || {
        let index = GREEK.iter().position(|known| known.eq_ignore_ascii_case(name))?;
        (if name.starts_with(char::is_uppercase) { 'Α' } else { 'α' }..).nth(index)
    };
    ENTITIES.iter().find(|(known, _)| *known == name).map(|entity| entity.1).or_else(greek)
}

/// Splits at `end`, if that comes within the length of an escape.
pub(crate) fn split_soon(text: &str, end: u8) -> Option<(&str, &str)> {
    const LONGEST_ESCAPE: usize = 12;
    let at = text.bytes().take(LONGEST_ESCAPE).position(|byte| byte == end)?;
    Some((&text[..at], &text[at + 1..]))
}

/// What the piece of TeX at the start of the text shows, and the text after it.
pub(crate) fn tex(text: &str) -> Option<(&str, &str)> {
    if let Some(rest) =
        ["^*", "^{*}", "^\\ast", "^\\star"].iter().find_map(|it| text.strip_prefix(it))
    {
        return Some(("*", rest));
    }
    let after = text.strip_prefix('\\')?;
    let (name, rest) = after.split_at(after.bytes().take_while(u8::is_ascii_alphabetic).count());
    if FONTS.contains(&name) {
        return split_soon(rest.strip_prefix('{')?, b'}');
    }
    let is_named = |(names, _): &&(&str, &str)| names.split(' ').any(|known| known == name);
    COMMANDS.iter().find(is_named).map(|(_, sign)| (*sign, rest))
}

/// What a text such as `$a, \epsilon$` shows. Any other text, a lone `$` too, stays as it is.
pub(crate) fn without_math(text: &str) -> Cow<'_, str> {
    let is_math = text.starts_with('$')
        && text.ends_with('$')
        && text.matches('$').count().is_multiple_of(2)
        && !text.starts_with("$,")
        && text.contains(char::is_alphanumeric);
    if !is_math {
        return text.into();
    }
    let (mut shown, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let (piece, after) = tex(rest).unwrap_or_else(|| rest.split_at(first.len_utf8()));
        shown += if piece == "$" { "" } else { piece };
        rest = after;
    }
    shown.into()
}

/// What `q0`, `q_0`, `q_{0}` and `q₀` have in common.
pub(crate) fn without_subscripts(name: &str) -> String {
    let braced = name.strip_suffix('}').and_then(|it| it.split_once("_{"));
    let (stem, subscript) = braced.unwrap_or((name, ""));
    let raised = |character| match character {
        '₀'..='₉' => char::from_digit(u32::from(character) - u32::from('₀'), 10),
        '_' => None,
        _ => Some(character),
    };
    stem.chars().chain(subscript.chars()).filter_map(raised).collect()
}
