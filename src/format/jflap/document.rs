//! The states and transitions of a JFLAP file, as its XML spells them.

use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::error::{Error, Place, Result};
use crate::limits::{Limit, Limits};
use crate::text::quoted;

#[derive(Debug, Default)]
pub(super) struct Document {
    /// The text of `<type>`, and its offset.
    pub kind: Option<(String, usize)>,
    pub states: Vec<State>,
    pub transitions: Vec<Transition>,
    pub comments: Vec<String>,
}

#[derive(Debug, Default)]
pub(super) struct State {
    pub offset: usize,
    pub id: Option<String>,
    pub name: Option<String>,
    pub is_initial: bool,
    pub is_final: bool,
    pub output: Option<String>,
}

#[derive(Debug, Default)]
pub(super) struct Transition {
    pub offset: usize,
    pub from: Option<String>,
    pub to: Option<String>,
    pub read: Option<String>,
    pub output: Option<String>,
}

/// The elements that say anything. All others, such as coordinates and notes, are for the eye.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Element {
    /// `<structure>` or `<automaton>`.
    Container,
    Type,
    State,
    Transition,
    Initial,
    Final,
    Output,
    From,
    To,
    Read,
    Transout,
    Other,
}

struct Parser<'a> {
    text: &'a str,
    document: Document,
    /// The open elements, and where each starts.
    open: Vec<(Element, usize)>,
    /// The character data since the last tag.
    content: String,
}

impl Document {
    pub(super) fn parse(text: &str, limits: &Limits) -> Result<Self> {
        let mut parser =
            Parser { text, document: Self::default(), open: Vec::new(), content: String::new() };
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let mut has_root = false;
        loop {
            let offset = reader.buffer_position() as usize;
            let event = reader.read_event();
            match event
                .map_err(|error| parser.malformed(reader.error_position() as usize, error))?
            {
                Event::Start(tag) => {
                    if parser.open.is_empty() && std::mem::replace(&mut has_root, true) {
                        let place = Place::of(text, offset);
                        return Err(Error::at(
                            place,
                            "a second document starts here",
                            "keep one automaton in a file",
                        ));
                    }
                    parser.start(&tag, offset)?;
                    limits.check(Limit::Depth, parser.open.len(), "the XML")?;
                }
                Event::End(_) => parser.end()?,
                Event::Text(data) => parser.content.push_str(&data.xml10_content()),
                Event::CData(data) => parser.content.push_str(&data.xml10_content()),
                Event::GeneralRef(reference) => parser.reference(&reference, offset)?,
                Event::Comment(comment) => parser.document.comments.push(comment.trim().to_owned()),
                // Empty elements come as a start and an end.
                Event::Empty(_) | Event::Decl(_) | Event::PI(_) | Event::DocType(_) => {}
                Event::Eof => break,
            }
        }
        match parser.open.last() {
            Some(&(_, offset)) => Err(Error::at(
                Place::of(text, offset),
                "this element is never closed",
                "the file may be cut short; save it from JFLAP again",
            )),
            None if !has_root => {
                Err(Error::input("this is not XML", "give a file that JFLAP saved"))
            }
            None => Ok(parser.document),
        }
    }
}

impl Parser<'_> {
    fn start(&mut self, tag: &BytesStart<'_>, offset: usize) -> Result<()> {
        let name = tag.local_name().as_ref().to_ascii_lowercase();
        let element = match (self.open.last().map(|(parent, _)| *parent), name.as_str()) {
            (None, "structure") | (Some(Element::Container), "automaton") => Element::Container,
            (None, _) => {
                return Err(Error::at(
                    Place::of(self.text, offset),
                    format!(
                        "this XML is not from JFLAP: its root is {}, not \"structure\"",
                        quoted(&name)
                    ),
                    "give a .jff file, or the file that a picture was made from",
                ));
            }
            (Some(Element::Container), "type") => Element::Type,
            (Some(Element::Container), "state" | "block") => Element::State,
            (Some(Element::Container), "transition") => Element::Transition,
            (Some(Element::State), "initial") => Element::Initial,
            (Some(Element::State), "final") => Element::Final,
            (Some(Element::State), "output") => Element::Output,
            (Some(Element::Transition), "from") => Element::From,
            (Some(Element::Transition), "to") => Element::To,
            (Some(Element::Transition), "read") => Element::Read,
            (Some(Element::Transition), "transout") => Element::Transout,
            (Some(Element::Read | Element::Transout | Element::Output), _) => {
                return Err(self.malformed(offset, "a label holds an element; write < as &lt;"));
            }
            (_, "state" | "transition") if self.document.kind.is_some() && self.is_finite() => {
                return Err(
                    self.malformed(offset, format!("<{name}> belongs directly in <automaton>"))
                );
            }
            _ => Element::Other,
        };
        match element {
            Element::State => {
                let (id, name) =
                    (self.attribute(tag, "id", offset)?, self.attribute(tag, "name", offset)?);
                self.document.states.push(State { offset, id, name, ..State::default() });
            }
            Element::Transition => {
                self.document.transitions.push(Transition { offset, ..Transition::default() })
            }
            _ => {}
        }
        self.open.push((element, offset));
        self.content.clear();
        Ok(())
    }

    /// A Turing machine nests whole automata in its blocks; it is refused later, by its type.
    fn is_finite(&self) -> bool {
        self.document.kind.as_ref().is_some_and(|(kind, _)| !kind.starts_with("turing"))
    }

    fn end(&mut self) -> Result<()> {
        let Some((element, offset)) = self.open.pop() else { return Ok(()) };
        let content = std::mem::take(&mut self.content);
        let Document { kind, states, transitions, .. } = &mut self.document;
        let is_set = !content.trim().eq_ignore_ascii_case("false");
        let slot = match (element, states.last_mut(), transitions.last_mut()) {
            (Element::Type, ..) => {
                *kind = Some((content.trim().to_ascii_lowercase(), offset));
                return Ok(());
            }
            (Element::Initial, Some(state), _) => {
                state.is_initial = is_set;
                return Ok(());
            }
            (Element::Final, Some(state), _) => {
                state.is_final = is_set;
                return Ok(());
            }
            (Element::Output, Some(state), _) => &mut state.output,
            (Element::From, _, Some(transition)) => &mut transition.from,
            (Element::To, _, Some(transition)) => &mut transition.to,
            (Element::Read, _, Some(transition)) => &mut transition.read,
            (Element::Transout, _, Some(transition)) => &mut transition.output,
            _ => return Ok(()),
        };
        match slot.replace(content) {
            None => Ok(()),
            Some(_) => Err(Error::at(
                Place::of(self.text, offset),
                "this element repeats an earlier one",
                "keep one of them; each symbol takes a <transition> of its own",
            )),
        }
    }

    fn reference(&mut self, reference: &BytesRef<'_>, offset: usize) -> Result<()> {
        match reference.resolve_char_ref().map_err(|error| self.malformed(offset, error))? {
            Some(character) => self.content.push(character),
            None => {
                let text = quick_xml::escape::resolve_xml_entity(reference).ok_or_else(|| {
                    self.malformed(offset, format!("there is no entity {}", quoted(reference)))
                })?;
                self.content.push_str(text);
            }
        }
        Ok(())
    }

    fn attribute(&self, tag: &BytesStart<'_>, key: &str, offset: usize) -> Result<Option<String>> {
        let mut found = None;
        for attribute in tag.attributes() {
            let attribute = attribute.map_err(|error| self.malformed(offset, error))?;
            if attribute.key.as_ref().eq_ignore_ascii_case(key) {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                found = Some(value.map_err(|error| self.malformed(offset, error))?.into_owned());
            }
        }
        Ok(found)
    }

    fn malformed(&self, offset: usize, reason: impl ToString) -> Error {
        Error::at(
            Place::of(self.text, offset),
            format!("the XML is malformed: {}", crate::text::printable(&reason.to_string())),
            "correct it, or save the file from JFLAP again",
        )
    }
}
