//! Sorts the lines of a file into machines, and each machine's into headed and bare ones.

use super::blocks::{self, BlockLine};
use super::census::Census;
use super::gap::Gap;
use super::headings::{self, Heading, Says};
use super::line::{Cut, Line, Token};
use super::order::Order;
use super::{flags, sections, split};
use crate::format::label::Beyond;
use crate::format::vocabulary::{self, Part};

/// A heading over bare lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Section {
    pub heading: Heading,
    /// Tells it from other sections with the same heading.
    pub number: usize,
}

/// A line whose meaning must be worked out.
pub(super) struct Bare<'a> {
    pub line: Line<'a>,
    pub section: Option<Section>,
    /// Its tokens as a transition, where they are not the line's own.
    pub repaired: Option<Vec<Token<'a>>>,
}

impl<'a> Bare<'a> {
    /// False if a heading in words says that it is something else.
    pub(super) fn may_be_transition(&self) -> bool {
        !matches!(self.section.map(|it| it.heading), Some(Heading::Firm(part)) if part != Part::Transitions)
    }

    /// Its tokens if it is a transition.
    pub(super) fn fields(&self) -> &[Token<'a>] {
        self.repaired.as_ref().unwrap_or(&self.line.tokens)
    }
}

#[derive(Default)]
pub(super) struct Outline<'a> {
    pub bare: Vec<Bare<'a>>,
    /// Lines that hold a part after its heading, without that heading.
    pub headed: Vec<(Part, Line<'a>)>,
    /// The parts that have a heading in words, with or without anything under it.
    pub parts: Vec<Part>,
    /// States that are named one by one, perhaps with marks.
    pub states: Vec<Token<'a>>,
    pub order: Option<Order>,
    pub epsilon: Option<Token<'a>>,
    pub sort: Option<&'a str>,
    pub not_finite: Option<(Beyond, &'a str)>,
    /// What was guessed in repairing its lines.
    pub guesses: Vec<String>,
    section: Option<Section>,
    section_count: usize,
    is_section_empty: bool,
    is_in_legend: bool,
}

/// One outline for each machine. There is none if the cut does not apply.
pub(super) fn outlines<'a>(mut lines: Vec<Line<'a>>, cut: Cut) -> Vec<Outline<'a>> {
    sections::drop_rules(&mut lines);
    sections::drop_terminators(&mut lines);
    let census = Census::of(&lines);
    sections::drop_asides(&mut lines, &census);
    let lines = match cut {
        Cut::Blocks => blocks::sort(&lines, &census).unwrap_or_default(),
        _ => lines.into_iter().map(BlockLine::Other).collect(),
    };
    let says = |line: &BlockLine<'a>| match line {
        BlockLine::Other(line) if !line.tokens.is_empty() => headings::of_line(line, &census, cut),
        BlockLine::Opener(state) => Says::State(*state),
        _ => Says::Nothing,
    };
    let mut sayings: Vec<Says<'a>> = lines.iter().map(says).collect();
    sections::frame(&lines.iter().map(BlockLine::line).collect::<Vec<_>>(), &mut sayings);
    let mut starts = machine_starts(&sayings).into_iter().peekable();
    let mut outlines = Vec::new();
    for (index, (line, says)) in lines.into_iter().zip(sayings).enumerate() {
        if starts.next_if_eq(&index).is_some() {
            outlines.push(Outline::default());
        }
        let outline = outlines.last_mut().expect("a machine starts at the first line");
        match (line, says) {
            (BlockLine::Opener(state), _) => outline.states.push(state),
            (BlockLine::Member(source, line), _) => {
                let repaired = Some(blocks::with_source(source, &line));
                outline.bare.push(Bare { line, section: None, repaired });
            }
            (BlockLine::Other(line), says) => outline.add(line, says),
        }
    }
    for outline in &mut outlines {
        outline.end_lists();
        outline.release_flagged_states();
    }
    outlines
}

/// Another machine starts where the file's first heading comes again after a whole machine, and a
/// whole machine follows.
fn machine_starts(sayings: &[Says<'_>]) -> Vec<usize> {
    let part = |says: &Says<'_>| match says {
        Says::Part(part, _) | Says::Section(Heading::Firm(part)) => Some(*part),
        _ => None,
    };
    let first = sayings.iter().find_map(part);
    let mut starts = vec![0];
    let mut seen = [false; 3];
    for (index, says) in sayings.iter().enumerate() {
        if part(says) == first && seen == [true; 3] {
            starts.push(index);
            seen = [false; 3];
        }
        seen[0] |= part(says) == Some(Part::Start);
        seen[1] |= part(says) == Some(Part::Accepting);
        seen[2] |= matches!((says, part(says)), (Says::Nothing, _) | (_, Some(Part::Transitions)));
    }
    if starts.len() > 1 && !(seen[0] && seen[1]) {
        starts.pop();
    }
    starts
}

impl<'a> Outline<'a> {
    fn add(&mut self, line: Line<'a>, says: Says<'a>) {
        let is_transitions =
            self.section.is_some_and(|it| it.heading == Heading::Firm(Part::Transitions));
        if line.follows_blank && !self.is_section_empty && !is_transitions {
            self.section = None;
        }
        match says {
            Says::Nothing if line.tokens.is_empty() => self.add_comment(line.comment.unwrap_or("")),
            Says::Nothing => {
                // A list that ends in a comma does not go on with `F: q`.
                if !self.is_section_empty
                    && !is_transitions
                    && is_lettered(&line)
                    && self.bare.last().is_none_or(|it| it.section != self.section)
                {
                    self.section = None;
                }
                self.add_bare(line);
            }
            Says::Section(heading) => self.open(heading),
            Says::End => self.section = None,
            Says::Part(part, length) => {
                self.open(Heading::Firm(part));
                let mut values = line.part(length..line.tokens.len());
                let has_truths =
                    || values.tokens.iter().any(|it| matches!(it.text, "true" | "True"));
                if part == Part::Transitions
                    || (part == Part::States
                        && has_truths()
                        && split::transitions(&values).is_some())
                {
                    return self.add_bare(values);
                }
                // The signs before the first value may be symbols or a mark.
                let before = line.text_before(length);
                values.tokens[0].marks.start |= line.tokens[length].gap.has(Gap::ARROW)
                    && line.tokens[length].gap.has(Gap::DEFINER);
                values.raw = &line.raw[before.as_ptr().addr() - line.raw.as_ptr().addr()..];
                self.is_section_empty = false;
                if !line.tail.has(Gap::COMMA) || line.tail.has(Gap::CLOSE) {
                    self.section = None;
                }
                self.headed.push((part, values));
            }
            // Right under `final states`, an arrow only points at them.
            Says::State(state)
                if state.marks.start
                    && !state.marks.accepting
                    && self.is_section_empty
                    && self
                        .section
                        .is_some_and(|it| it.heading == Heading::Firm(Part::Accepting)) =>
            {
                let mut line = line;
                line.tokens.iter_mut().for_each(|token| token.marks.start = false);
                self.add_bare(line);
            }
            Says::State(state) => {
                self.states.push(state);
                self.is_section_empty = false;
            }
            Says::Columns(order) => {
                self.order = Some(order);
                self.open(Heading::Firm(Part::Transitions));
            }
            Says::Epsilon(symbol) => self.epsilon = Some(symbol),
            Says::Type(sort) => self.sort = Some(sort),
            Says::NotFinite(sort) => self.not_finite = self.not_finite.or(Some((sort, line.raw))),
            Says::Remark => {}
        }
    }

    fn open(&mut self, heading: Heading) {
        if let Heading::Firm(part) = heading
            && !self.parts.contains(&part)
        {
            self.parts.push(part);
        }
        self.section_count += 1;
        self.section = Some(Section { heading, number: self.section_count });
        self.is_section_empty = true;
    }

    fn add_comment(&mut self, comment: &str) {
        let is_just_opened = self.is_section_empty
            && matches!(self.section, Some(Section { heading: Heading::Firm(_), .. }));
        // `# from to symbol` names columns, but `# start, alphabet, final` does not.
        let has_marks = || comment.split([' ', ',']).any(|word| vocabulary::mark(word).is_some());
        if let Some(order) = Order::of_headings(comment).filter(|_| !has_marks()) {
            self.order = self.order.or(Some(order));
        } else if let Some(hint) = headings::of_comment(comment).filter(|_| !is_just_opened) {
            // Nothing stands under `# start`, so the comments explain the whole file.
            self.is_in_legend |= self.is_section_empty
                && self.section.is_some_and(|it| it.heading == Heading::Hint(&[Part::Start]));
            self.open(Heading::Hint(if self.is_in_legend { &[] } else { hint }));
        }
    }

    fn add_bare(&mut self, mut line: Line<'a>) {
        (self.is_section_empty, self.is_in_legend) = (false, false);
        let mut section = self.section;
        let is_firm = matches!(section, Some(Section { heading: Heading::Firm(_), .. }));
        if let Some(hint) = line.comment.filter(|_| !is_firm).and_then(headings::of_comment) {
            self.section_count += 1;
            section = Some(Section { heading: Heading::Hint(hint), number: self.section_count });
        }
        // Under a heading, the list may have a name of its own, as in `letters = [a, b]`.
        let value = line.tokens.iter().take(3).position(|it| it.gap == Gap::EQUALS | Gap::OPEN_SET);
        let is_list =
            matches!(section, Some(Section { heading: Heading::Firm(Part::Alphabet), .. }));
        if let Some(first) = value.filter(|&first| first > 0 && is_list && line.is_list_from(first))
        {
            line = line.part(first..line.tokens.len());
        }
        let bare = |line| Bare { line, section, repaired: None };
        match split::transitions(&line) {
            Some(lines) => self.bare.extend(lines.into_iter().map(bare)),
            None => self.bare.push(bare(line)),
        }
    }

    /// Where the transitions have no heading, a list under a heading ends before their first line.
    fn end_lists(&mut self) {
        if self.parts.contains(&Part::Transitions) {
            return;
        }
        let mut previous: Option<(Option<Section>, bool)> = None;
        let (mut ended, mut count) = (None, None);
        for bare in &mut self.bare {
            let (line, section) = (&bare.line, bare.section);
            let is_firm = matches!(section, Some(Section { heading: Heading::Firm(_), .. }));
            // `q0 1 0` may be a state with flags, but `0 1 0` is likelier a transition.
            let is_marked = || {
                is_flagged(line) && line.tokens[0].text.parse::<usize>().is_err()
                    || line.tokens.iter().skip(1).all(|token| flags::marks(token.text).is_some())
            };
            if is_firm
                && previous == Some((section, false))
                && line.tokens.len() > 2
                && !is_marked()
                && (count != Some(line.tokens.len()) || line.tokens.len() == 3)
            {
                ended = section;
            }
            count = line.raw.trim().parse().ok();
            previous = Some((section, line.tail.has(Gap::COMMA) && !line.tail.has(Gap::CLOSE)));
            bare.section = section.filter(|_| section != ended);
        }
    }

    /// Leaves a list of states with flags, such as `p S`, `q`, `r F`, to the search, which reads flags.
    fn release_flagged_states(&mut self) {
        let is_listed = |bare: &Bare<'_>| {
            bare.section.is_some_and(|it| it.heading == Heading::Firm(Part::States))
        };
        let listed = || self.bare.iter().filter(|bare| is_listed(bare)).map(|bare| &bare.line);
        if listed().count() > 1
            && listed().all(is_flagged)
            && listed().any(|it| it.tokens.len() > 1)
        {
            for bare in self.bare.iter_mut().filter(|bare| is_listed(bare)) {
                bare.section = bare
                    .section
                    .map(|it| Section { heading: Heading::Hint(&[Part::States]), ..it });
            }
        }
    }
}

/// Whether the line is one name with nothing but flags after it.
fn is_flagged(line: &Line<'_>) -> bool {
    line.tokens.len() <= 3 && line.tokens.iter().skip(1).all(|token| flags::is_flag(token.text))
}

/// Whether the line starts with a textbook's letter as its key.
fn is_lettered(line: &Line<'_>) -> bool {
    matches!(&line.tokens[..], [key, value, ..] if value.gap.has(Gap::DEFINER) && vocabulary::part(key.text).is_some())
}
