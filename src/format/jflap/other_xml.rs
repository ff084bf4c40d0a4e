//! XML that is not JFLAP 7's, translated into JSON and read through JSON's shapes.
//!
//! An element is an object of its attributes and children, or a list if its children are all alike.
//! That reads JFLAP 8, and the XML that people design for their own programs.

use foldhash::HashMap;

use super::tree::{Element, Tree};
use crate::error::Result;
use crate::format::json::{self, Origin, Translation};
use crate::format::vocabulary::{self, Column, Part};
use crate::format::{Draft, ReadOptions};

pub(super) fn read(tree: &Tree<'_>, options: &ReadOptions) -> Result<Vec<Draft>> {
    let mut translator = Translator { tree, translation: Translation::default() };
    translator.element(tree.root(), false);
    json::read_document(&translator.translation.finish(tree.text), options)
}

struct Translator<'t, 'a> {
    tree: &'t Tree<'a>,
    translation: Translation,
}

/// JFLAP 8 calls all its containers `structure`, and says in an attribute what each is.
fn key(element: &Element) -> &str {
    match element.attribute("type").filter(|_| element.is("structure")) {
        Some("input_alph") => "alphabet",
        kind => kind.unwrap_or(&element.name),
    }
}

/// Whether an attribute says what the element holds, and not what it is or where it is drawn.
fn is_content(element: &Element, attribute: &str) -> bool {
    let is_machine = element.attribute("mode").is_some();
    !attribute.starts_with("xml")
        && !attribute.starts_with("xsi:")
        && (!element.is("structure") || (is_machine && attribute == "type"))
}

/// Whether the element is like `<states>` or `<alphabet>`. An empty `<input/>` is epsilon instead.
fn is_collection(element: &Element) -> bool {
    let part = vocabulary::part(key(element));
    matches!(part, Some(Part::States | Part::Transitions | Part::Alphabet))
        && vocabulary::column(key(element)) != Some(Column::Symbol)
}

/// Whether the element is like `<on event="a">q</on>`: a transition whose text is its target.
fn is_move(element: &Element) -> bool {
    let is_symbol = |(name, _): &(String, _)| vocabulary::column(name) == Some(Column::Symbol);
    element.attributes.iter().any(is_symbol)
        && !element.text.trim().is_empty()
        && vocabulary::column(&element.name) != Some(Column::Output)
}

/// Whether the children are the items of a list. An item with one child is an object even so, as in
/// `<state><name>p</name></state>`.
fn is_list(element: &Element, children: &[&Element], is_item: bool) -> bool {
    let are_alike = children.iter().all(|child| key(child) == key(children[0]));
    let holds_only_states = matches!(children, [only] if only.is("states"));
    let is_wrapper = (element.is("structure") && children[0].is("structure")) || holds_only_states;
    are_alike && !is_wrapper && (children.len() > 1 || !is_item)
}

impl Translator<'_, '_> {
    /// It recurses as deep as the tree is, which [`Tree::parse`] bounds.
    fn element(&mut self, element: &Element, is_item: bool) {
        let origin = Origin::Offset(element.offset);
        let is_layout = |child: &Element| child.is("structure") && key(child).ends_with("_map");
        let children: Vec<_> =
            self.tree.children(element).filter(|child| !is_layout(child)).collect();
        let attributes: Vec<_> =
            element.attributes.iter().filter(|(name, _)| is_content(element, name)).collect();
        let has_text = !element.text.trim().is_empty();
        match (&children[..], &attributes[..]) {
            ([], []) if !has_text && !is_item && is_collection(element) => {
                self.translation.push("[]", origin)
            }
            ([], []) => self.translation.push_string(element.trimmed_text(), origin),
            // `<symbol value="a"/>` is the symbol.
            ([], [(_, value)]) if is_item && !has_text => {
                self.translation.push_string(value, origin)
            }
            (_, []) if is_list(element, &children, is_item) => self.list(&children, origin),
            _ => self.object(element, &attributes, &children, is_item),
        }
    }

    fn list(&mut self, items: &[&Element], origin: Origin) {
        self.translation.push("[", origin);
        for item in items {
            self.translation.separate();
            self.element(item, true);
        }
        self.translation.punctuate(']');
    }

    fn key(&mut self, key: &str, origin: Origin) {
        self.translation.separate();
        self.translation.push_string(key, origin);
        self.translation.punctuate(':');
    }

    fn object(
        &mut self,
        element: &Element,
        attributes: &[&(String, String)],
        children: &[&Element],
        is_item: bool,
    ) {
        let origin = Origin::Offset(element.offset);
        self.translation.push("{", origin);
        let text = Some(element.trimmed_text()).filter(|text| {
            children.is_empty() && !text.is_empty() || text.contains(char::is_alphanumeric)
        });
        let pairs = attributes.iter().map(|(name, value)| (&**name, &**value));
        for (name, value) in pairs.chain(text.map(|text| ("label", text))) {
            self.key(name, origin);
            self.translation.push_string(value, origin);
        }
        let (mut groups, mut by_key) = (Vec::<Vec<&Element>>::new(), HashMap::default());
        for &child in children {
            let index = *by_key.entry(key(child)).or_insert(groups.len());
            groups.resize_with(groups.len().max(index + 1), Vec::new);
            groups[index].push(child);
        }
        for group in groups {
            let (first, origin) = (group[0], Origin::Offset(group[0].offset));
            self.key(key(first), origin);
            let is_empty = first.attributes.is_empty()
                && !first.has_children()
                && first.text.trim().is_empty();
            let is_one_of_many = (["state", "transition"].iter().any(|name| first.is(name))
                && (first.has_children() || !first.attributes.is_empty()))
                || (is_item && is_move(first));
            if group.len() > 1
                || (is_one_of_many && self.tree.children(first).all(|child| !child.is(&first.name)))
            {
                self.list(&group, origin);
            } else if is_item && is_empty && vocabulary::mark(&first.name).is_some() {
                // `<final/>` in a state.
                self.translation.push("true", origin);
            } else {
                self.element(first, false);
            }
        }
        self.translation.punctuate('}');
    }
}
