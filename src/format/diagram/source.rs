//! The lines of a diagram that can bear on its meaning, and the text of its labels.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Language {
    #[default]
    Mermaid,
    PlantUml,
}

/// The trimmed lines, without comments, front matter and blocks of style.
pub(super) fn lines(text: &str, language: Language) -> impl Iterator<Item = &str> {
    let mut closer: Option<Closer> = None;
    let mut is_first = true;
    text.lines().map(str::trim).filter(|line| !line.is_empty()).filter_map(move |line| {
        if let Some(open) = &mut closer {
            if open.is_closed_by(line) {
                closer = None;
            }
            return None;
        }
        let is_front_matter = std::mem::take(&mut is_first) && line == "---";
        closer =
            if is_front_matter { Some(Closer::Line("---")) } else { Closer::of(line, language) };
        let line = match language {
            _ if closer.is_some() => "",
            Language::Mermaid => line.split("%%").next().unwrap_or(""),
            Language::PlantUml if line.starts_with('\'') => "",
            Language::PlantUml => line.split("/'").next().unwrap_or(""),
        };
        Some(line.trim_end()).filter(|line| !line.is_empty())
    })
}

/// What ends a block that is passed over.
enum Closer {
    Line(&'static str),
    Ending(&'static str),
    /// `end title`, `endlegend` and the like.
    End(&'static str),
    /// This many closing braces.
    Braces(usize),
}

impl Closer {
    fn of(line: &str, language: Language) -> Option<Self> {
        let word = line.split([' ', '\t', '{']).next().unwrap_or("").to_ascii_lowercase();
        let is_arrow = line.contains("->");
        let is_alone = word.len() == line.len();
        Some(match &*word {
            _ if line.starts_with("%%{") && !line.ends_with("}%%") => Self::Ending("}%%"),
            _ if language == Language::PlantUml
                && line.starts_with("/'")
                && !line[2..].contains("'/") =>
            {
                Self::Ending("'/")
            }
            "skinparam" | "accdescr" if line.ends_with('{') => Self::Braces(1),
            _ if language == Language::Mermaid || is_arrow => return None,
            "<style>" => Self::Ending("</style>"),
            "legend" if !line.contains(':') => Self::End("legend"),
            "title" if is_alone => Self::End("title"),
            "header" if is_alone => Self::End("header"),
            "footer" if is_alone => Self::End("footer"),
            _ => return None,
        })
    }

    fn is_closed_by(&mut self, line: &str) -> bool {
        match self {
            Self::Line(expected) => line == *expected,
            Self::Ending(ending) => line.ends_with(*ending),
            Self::End(word) => is_end_of(line, word),
            Self::Braces(depth) => {
                *depth =
                    (*depth + line.matches('{').count()).saturating_sub(line.matches('}').count());
                *depth == 0
            }
        }
    }
}

/// Whether the line is like `end note` or `endnote`, for this word.
pub(super) fn is_end_of(line: &str, word: &str) -> bool {
    line.split_at_checked(3).is_some_and(|(end, after)| {
        end.eq_ignore_ascii_case("end") && after.to_ascii_lowercase().ends_with(word)
    })
}

/// The text with Mermaid's entities, such as `#59;` and `#quot;`, as characters.
pub(super) fn decoded(text: &str) -> Cow<'_, str> {
    const LONGEST_ENTITY: usize = 10;
    let mut pieces = text.split('#');
    let mut plain = Cow::Borrowed(pieces.next().unwrap_or(""));
    for piece in pieces {
        let end = piece.bytes().take(LONGEST_ENTITY).position(|byte| byte == b';');
        let character = end.and_then(|end| match &piece[..end] {
            "quot" => Some('"'),
            "amp" => Some('&'),
            "lt" => Some('<'),
            "gt" => Some('>'),
            "epsilon" => Some('ε'),
            number => char::from_u32(number.parse().ok()?),
        });
        plain.to_mut().push(character.unwrap_or('#'));
        plain.to_mut().push_str(character.and(end).map_or(piece, |end| &piece[end + 1..]));
    }
    plain
}

/// The lines of a label.
pub(super) fn label_lines(label: &str) -> Vec<&str> {
    let mut lines = vec![label];
    for line_break in ["<br>", "<br/>", "<br />", "\\n"].into_iter().filter(|it| label != *it) {
        lines = lines.into_iter().flat_map(|line| line.split(line_break)).collect();
    }
    lines
}

/// What is inside the quotes, if it has any.
pub(super) fn unquoted(text: &str) -> &str {
    let inside = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|inside| !inside.contains('"')).unwrap_or(text)
}
