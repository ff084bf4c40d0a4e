//! Reads a large list as programs write it, on all cores and without a search.
//!
//! It takes a line for the start, one for the accepting states, and one stretch of lines `q1 a q2` that
//! begins at the start. The names or a line of headings must show that the symbol is in the middle. At anything else, errors
//! included, it gives up and the general reader starts anew.

use foldhash::HashMap;

use super::body::MOST_EXAMINED;
use super::order::Order;
use super::symbols;
use crate::automaton::{Builder, LabelId};
use crate::error::Result;
use crate::format::ba::lines;
use crate::format::label::{self, Labels};
use crate::format::stretches::{self, Stretches, Syntax, misfit};
use crate::format::vocabulary::{self, Part};
use crate::format::{Draft, NoAccepting, ReadOptions};

const SYNTAX: Syntax = Syntax { signs: b" \t,\r", symbol_columns: &[1] };
const SEPARATORS: [char; 3] = [' ', '\t', ','];

pub(super) fn read(text: &str, options: &ReadOptions) -> Option<Draft> {
    let is_told =
        options.dialect.is_some() || !options.starts.is_empty() || !options.accepting.is_empty();
    // With fewer transitions, the general reader also weighs what they lead to.
    let is_long = memchr::memchr_iter(b'\n', text.as_bytes()).nth(2 * MOST_EXAMINED).is_some();
    let is_headed = lines(text).take(2).any(|line| heading(line).is_some());
    (is_long && is_headed && !is_told)
        .then(|| stretches::try_text(text, options, SYNTAX, read_skimmed))?
}

/// The part that a line such as `start: q0` gives, and what follows the colon.
fn heading(line: &str) -> Option<(Part, &str)> {
    let (key, names) =
        line.split_at_checked(line.bytes().take(32).position(|byte| byte == b':')?)?;
    Some((vocabulary::part_in_words(key)?, &names[1..]))
}

fn read_skimmed<'a>(
    text: &'a str,
    stretches: &mut Stretches<'a>,
    options: &'a ReadOptions,
) -> Result<Draft> {
    let Layout { start, accepting, transition: [source, symbol, target], has_columns } =
        Layout::of(text).ok_or_else(misfit)?;
    let prefix = source.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_like_state =
        |symbol: &str| symbol.trim_end_matches(|c: char| c.is_ascii_digit()) == prefix;
    let is_clear = has_columns || !stretches.symbols().any(is_like_state);
    if !is_clear || !stretches.starts_with(source, symbol, target) {
        return Err(misfit());
    }
    let (mut builder, mut names) = (options.builder(), stretches.begin());
    let (labels, ids) =
        read_symbols(stretches.symbols().collect(), options, &mut builder).ok_or_else(misfit)?;
    stretches.label_symbols(|symbol| Ok(ids[symbol]))?;

    // The general reader numbers the start first, then the sources, and then the other targets.
    let start = names.intern(start.trim());
    stretches.name_sources(&mut names)?;
    stretches.take(&mut names, true)?;
    builder.add_start(start);
    builder.expect_states(names.len());
    for name in names_in(accepting) {
        builder.accept(names.find(name).ok_or_else(misfit)?);
    }
    if !builder.has_accepting() || names.find(source) != Some(start) {
        return Err(misfit());
    }
    stretches.finish(&names, &mut builder)?;
    let dialect = Order::SYMBOL_IN_MIDDLE.dialect().expect("it has a name");
    let mut draft = Draft::new(builder, names, dialect, NoAccepting::Noted);
    labels.report(&mut draft);
    Ok(draft)
}

fn names_in(list: &str) -> impl Iterator<Item = &str> {
    list.split_ascii_whitespace().map(|name| name.strip_suffix(',').unwrap_or(name))
}

fn read_symbols<'a>(
    texts: Vec<&'a str>,
    options: &ReadOptions,
    builder: &mut Builder,
) -> Option<(Labels, HashMap<&'a str, LabelId>)> {
    let labels = label::read(&texts, &symbols::context(None, &[], true), options, builder).ok()?;
    let id = |(index, text)| if let [only] = *labels.of(index) { Some((text, only)) } else { None };
    let ids = texts.iter().copied().enumerate().map(id).collect::<Option<_>>()?;
    Some((labels, ids))
}

/// The lines that are left beside the stretch.
struct Layout<'a> {
    start: &'a str,
    accepting: &'a str,
    /// The stretch's first line.
    transition: [&'a str; 3],
    has_columns: bool,
}

impl<'a> Layout<'a> {
    fn of(text: &'a str) -> Option<Self> {
        let lines: Vec<_> = lines(text).filter(|line| !line.is_empty()).take(5).collect();
        let (headed, transition, has_columns) = match lines[..] {
            [first, second, transition] => ([first, second], transition, false),
            [first, second, columns, transition]
                if Order::of_headings(columns) == Some(Order::SYMBOL_IN_MIDDLE) =>
            {
                ([first, second], transition, true)
            }
            _ => return None,
        };
        let part = |wanted| {
            headed.into_iter().filter_map(heading).find(|it| it.0 == wanted).map(|it| it.1)
        };
        let fields: Vec<_> =
            transition.split(SEPARATORS).filter(|field| !field.is_empty()).collect();
        // A comma too many would part off an empty field.
        let is_even = [0, 2].contains(&transition.matches(',').count())
            && transition.split(',').all(|field| !field.trim().is_empty());
        is_even.then_some(Self {
            start: part(Part::Start)?,
            accepting: part(Part::Accepting)?,
            transition: fields.try_into().ok()?,
            has_columns,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::list::cuts;
    use crate::format::{Format, write_json};

    fn outcome(draft: Draft) -> String {
        let parsed = draft.finish(Format::List, &ReadOptions::default()).unwrap();
        let mut text = format!("{} {:?}", parsed.dialect, parsed.notes).into_bytes();
        write_json(&parsed.automaton, &mut text).unwrap();
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn plain_lists_are_read_as_the_search_reads_them() {
        let mut random = fastrand::Rng::with_seed(1);
        let (options, mut taken) = (ReadOptions::default(), 0);
        for round in 0..24 {
            let (prefix, gap) =
                (["q", "", "s_"][round % 3], [" ", ",", "\t", ", "][random.usize(..4)]);
            let symbols = [["a", "b"], ["0", "1"], ["e", "a"], ["eps", "go"], ["else", "x1"]]
                [random.usize(..5)];
            let columns = ["", "from symbol to\n"][random.usize(..2)];
            let mut text =
                format!("start: {prefix}0\nFinal states: {prefix}7, {prefix}3\n{columns}");
            for line in 0..2 * MOST_EXAMINED + 10 {
                let (source, target) = (line / 3 * 7 % 4000, random.usize(..5000));
                let symbol = symbols[random.usize(..2)];
                text += &format!("{prefix}{source}{gap}{symbol}{gap}{prefix}{target}\n");
            }
            if let Some(draft) = read(text.trim_end(), &options) {
                let mut general = cuts::search(&text, &options).ok().unwrap();
                assert!(outcome(draft) == outcome(general.drafts.remove(0)), "{}", &text[..99]);
                taken += 1;
            }
        }
        assert!((16..24).contains(&taken), "{taken}");
    }
}
