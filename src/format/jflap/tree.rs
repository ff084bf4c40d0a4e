//! An XML document as a tree of elements.

use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::error::{Error, Place, Result};
use crate::limits::{Limit, Limits};
use crate::text::{printable, quoted};

/// No automaton's XML is deeper, and walks of the tree may recurse this far.
const DEEPEST: usize = 64;

#[derive(Debug, Default)]
pub(super) struct Element {
    /// Without its namespace.
    pub name: String,
    pub attributes: Vec<(String, String)>,
    /// The character data that stands directly in it.
    pub text: String,
    pub offset: usize,
    children: Vec<usize>,
}

impl Element {
    pub(super) fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub(super) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
            .map(|(_, value)| &**value)
    }

    pub(super) fn has_children(&self) -> bool {
        !self.children.is_empty()
    }

    /// The text without the blanks around it. A lone space is a symbol.
    pub(super) fn trimmed_text(&self) -> &str {
        if self.text == " " { " " } else { self.text.trim() }
    }
}

pub(super) struct Tree<'a> {
    pub text: &'a str,
    pub comments: Vec<String>,
    /// The root is the first.
    elements: Vec<Element>,
}

impl<'a> Tree<'a> {
    pub(super) fn parse(text: &'a str, limits: &Limits) -> Result<Self> {
        let mut tree = Self { text, comments: Vec::new(), elements: Vec::new() };
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let (mut open, mut too_deep) = (Vec::<usize>::new(), None);
        loop {
            let offset = reader.buffer_position() as usize;
            let event = reader
                .read_event()
                .map_err(|error| tree.malformed(reader.error_position() as usize, error))?;
            let data = match event {
                Event::Start(tag) => {
                    let index = tree.elements.len();
                    match open.last() {
                        Some(&parent) => tree.elements[parent].children.push(index),
                        None if index > 0 => {
                            return Err(tree.fault(
                                offset,
                                "a second document starts here",
                                "keep one automaton in a file",
                            ));
                        }
                        None => {}
                    }
                    tree.elements.push(tree.element(&tag, offset)?);
                    open.push(index);
                    limits.check(Limit::Depth, open.len(), "the XML")?;
                    too_deep = too_deep.or((open.len() > DEEPEST).then_some(offset));
                    continue;
                }
                Event::End(_) => {
                    open.pop();
                    continue;
                }
                Event::Text(data) => data.xml10_content(),
                Event::CData(data) => data.xml10_content(),
                Event::GeneralRef(reference) => tree.reference(&reference, offset)?.into(),
                Event::Comment(comment) => {
                    tree.comments.push(comment.trim().to_owned());
                    continue;
                }
                // Empty elements come as a start and an end.
                Event::Empty(_) | Event::Decl(_) | Event::PI(_) | Event::DocType(_) => continue,
                Event::Eof => break,
            };
            open.last()
                .into_iter()
                .for_each(|&element| tree.elements[element].text.push_str(&data));
        }
        match (open.last(), too_deep) {
            (Some(&element), _) => Err(tree.fault(
                tree.elements[element].offset,
                "this element is never closed",
                "the file may be cut short; save it again",
            )),
            (_, Some(offset)) => Err(tree.fault(
                offset,
                "this XML is nested too deeply to be an automaton",
                "give a file that JFLAP saved",
            )),
            _ if tree.elements.is_empty() => {
                Err(Error::input("this is not XML", "give a file that JFLAP saved"))
            }
            _ => Ok(tree),
        }
    }

    pub(super) fn root(&self) -> &Element {
        &self.elements[0]
    }

    pub(super) fn children<'t>(
        &'t self,
        element: &'t Element,
    ) -> impl Iterator<Item = &'t Element> {
        element.children.iter().map(|&child| &self.elements[child])
    }

    pub(super) fn place(&self, offset: usize) -> Place {
        Place::of(self.text, offset)
    }

    pub(super) fn fault(
        &self,
        offset: usize,
        problem: impl Into<String>,
        fix: impl Into<String>,
    ) -> Error {
        Error::at(self.place(offset), problem, fix)
    }

    pub(super) fn malformed(&self, offset: usize, reason: impl ToString) -> Error {
        let problem = format!("the XML is malformed: {}", printable(&reason.to_string()));
        self.fault(offset, problem, "correct it, or save the file from JFLAP again")
    }

    fn element(&self, tag: &BytesStart<'_>, offset: usize) -> Result<Element> {
        let mut attributes = Vec::new();
        for attribute in tag.attributes() {
            let attribute = attribute.map_err(|error| self.malformed(offset, error))?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            let value = value.map_err(|error| self.malformed(offset, error))?;
            attributes.push((attribute.key.as_ref().to_owned(), value.into_owned()));
        }
        Ok(Element {
            name: tag.local_name().as_ref().to_owned(),
            attributes,
            offset,
            ..Element::default()
        })
    }

    fn reference(&self, reference: &BytesRef<'_>, offset: usize) -> Result<String> {
        match reference.resolve_char_ref().map_err(|error| self.malformed(offset, error))? {
            Some(character) => Ok(character.into()),
            None => quick_xml::escape::resolve_xml_entity(reference).map(String::from).ok_or_else(
                || self.malformed(offset, format!("there is no entity {}", quoted(reference))),
            ),
        }
    }
}
