//! Keeps users' text from being taken for markup. Control characters are escaped before this.

use std::fmt::Write;

/// For XML and HTML, between tags or in a quoted attribute.
pub(super) fn markup(text: &str) -> String {
    replace(text, |character, out| match character {
        '&' => out.push_str("&amp;"),
        '<' => out.push_str("&lt;"),
        '>' => out.push_str("&gt;"),
        '"' => out.push_str("&quot;"),
        // XML has no way to write these two.
        '\u{FFFE}' | '\u{FFFF}' => out.extend(character.escape_unicode()),
        _ => out.push(character),
    })
}

/// For a quoted Mermaid label, which is otherwise read as Markdown and then as HTML.
pub(super) fn mermaid(text: &str) -> String {
    replace(text, |character, out| {
        if character.is_ascii_punctuation() && !matches!(character, ',' | '/' | '\'') {
            let _ = write!(out, "#{};", u32::from(character));
        } else {
            out.push(character);
        }
    })
}

/// A piece of code for Markdown, in a sentence or in a table.
pub(super) fn markdown_code(text: &str) -> String {
    if !text.contains(['`', '|']) {
        return format!("`{text}`");
    }
    // Dialects disagree on how a code span in a table holds these two; all read references.
    replace(text, |character, out| {
        if character.is_ascii_punctuation() {
            let _ = write!(out, "&#{};", u32::from(character));
        } else {
            out.push(character);
        }
    })
}

/// For LaTeX's typewriter font, which has all of ASCII. What pdfLaTeX cannot set becomes `\u{..}`.
pub(super) fn latex(text: &str) -> String {
    replace(&within_latex(text), |character, out| match (character, latex_math(character)) {
        (_, Some(command)) => out.extend(["\\ensuremath{\\", command, "}"]),
        (' ', _) => out.push_str("\\ "),
        // The upright quotes have places of their own in the font.
        ('\'', _) => out.push_str("\\symbol{13}"),
        ('`', _) => out.push_str("\\symbol{18}"),
        ('\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' | '"', _) => {
            let _ = write!(out, "\\symbol{{{}}}", u32::from(character));
        }
        _ => out.push(character),
    })
}

/// The text with an escape for each character that pdfLaTeX's standard fonts lack.
pub(super) fn within_latex(text: &str) -> String {
    replace(text, |character, out| {
        let is_accented = matches!(character, 'À'..='ÿ') && !"ÐÞðþ÷".contains(character);
        if character.is_ascii() || is_accented || latex_math(character).is_some() {
            out.push(character);
        } else {
            out.extend(character.escape_unicode());
        }
    })
}

fn latex_math(character: char) -> Option<&'static str> {
    const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu \
                         xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega";
    Some(match character {
        'α'..='ω' => GREEK.split(' ').nth(character as usize - 'α' as usize)?,
        'Σ' => "Sigma",
        '∅' => "emptyset",
        '⊥' => "bot",
        '⊤' => "top",
        '→' => "rightarrow",
        '×' => "times",
        '≡' => "equiv",
        _ => return None,
    })
}

fn replace(text: &str, write: impl Fn(char, &mut String)) -> String {
    let mut out = String::with_capacity(text.len());
    text.chars().for_each(|character| write(character, &mut out));
    out
}
