//! Styled text without line breaks.

use unicode_width::UnicodeWidthStr;

use crate::trace::GroupId;

#[derive(Clone, Default)]
pub(in crate::render) struct Line(pub Vec<Span>);

#[derive(Clone)]
pub(in crate::render) struct Span {
    /// Printable.
    pub text: String,
    pub style: Style,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::render) enum Style {
    /// Our own words, which hold no markup.
    Prose,
    /// Any text, in a font of fixed width.
    Code,
    /// Code that stands out.
    Strong,
    /// Code in the colour of a group.
    Group(GroupId),
}

/// Joins lines and pieces of prose.
macro_rules! line_of {
    ($($part:expr),* $(,)?) => {
        $crate::render::document::Line::joined([$($part.into()),*], "")
    };
}
pub(in crate::render) use line_of as line;

impl Line {
    pub(in crate::render) fn styled(text: impl Into<String>, style: Style) -> Self {
        Self(vec![Span { text: text.into(), style }])
    }

    pub(in crate::render) fn code(text: impl Into<String>) -> Self {
        Self::styled(text, Style::Code)
    }

    /// The parts with prose between them. Neighbours of one style become one span.
    pub(in crate::render) fn joined(parts: impl IntoIterator<Item = Self>, between: &str) -> Self {
        let mut spans: Vec<Span> = Vec::new();
        for (index, part) in parts.into_iter().enumerate() {
            let between = Self::from(if index == 0 { "" } else { between });
            for span in between.0.into_iter().chain(part.0).filter(|span| !span.text.is_empty()) {
                match spans.last_mut() {
                    Some(last) if last.style == span.style => last.text.push_str(&span.text),
                    _ => spans.push(span),
                }
            }
        }
        Self(spans)
    }

    /// The columns that it takes on a terminal.
    pub(super) fn width(&self) -> usize {
        self.0.iter().map(|span| span.text.width()).sum()
    }

    pub(super) fn render(&self, span: impl Fn(&str, Style) -> String) -> String {
        let spans = self.0.iter().filter(|span| !span.text.is_empty());
        spans.map(|Span { text, style }| span(text, *style)).collect()
    }
}

impl From<&str> for Line {
    fn from(prose: &str) -> Self {
        Self::styled(prose, Style::Prose)
    }
}

impl From<String> for Line {
    fn from(prose: String) -> Self {
        Self::styled(prose, Style::Prose)
    }
}
