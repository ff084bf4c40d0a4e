//! Timbuk's tree automata, where the trees are words: the rule `x -> q` of a symbol without
//! arguments makes `q` a start state, and `a(p) -> q` is a transition.

use foldhash::HashMap;

use super::stretches::{self, Stretches, Syntax};
use super::{Draft, NoAccepting, ReadOptions, Spec};
use crate::automaton::{Builder, LabelId, NameKey, NameTable, StateId};
use crate::error::{Error, Place, Result};
use crate::text::{counted, quoted};

pub(super) const SPEC: Spec = Spec {
    extensions: &["timbuk", "tmb"],
    recognise: is_likely,
    reader: Some(super::Reader::Stream(|source, options| {
        stretches::read(source, options, SYNTAX, read)
    })),
    ..Spec::named("timbuk")
};

pub(super) const SYNTAX: Syntax = Syntax { signs: b"()-> \t\r", symbol_columns: &[0] };

const ARROW: &str = "->";

pub(super) fn is_likely(head: &str) -> bool {
    let mut words = Words(head);
    words.take_word("Ops")
        && words.any(|word| word.eq_ignore_ascii_case("Automaton") || word.contains(':'))
}

pub(super) fn read<'a>(
    text: &'a str,
    stretches: &mut Stretches<'a>,
    options: &'a ReadOptions,
) -> Result<Draft> {
    let mut reader = Reader {
        text,
        words: Words(text),
        arities: HashMap::default(),
        epsilons: options.epsilon.as_deref().unwrap_or_default(),
        has_state_list: false,
        leaf: None,
        builder: options.builder(),
        names: stretches.begin(),
    };
    reader.read_declarations()?;
    while let Some(symbol) = reader.words.next() {
        reader.read_rule(symbol, stretches)?;
    }
    if !reader.builder.has_start() && options.starts.is_empty() {
        return Err(Error::input(
            "no rule makes a start state",
            "add one such as `x -> q0`, or name it with `starts = STATE`",
        ));
    }
    stretches.finish(&reader.names, &mut reader.builder)?;
    Ok(Draft::new(reader.builder, reader.names, "timbuk", NoAccepting::Stated))
}

struct Reader<'a> {
    text: &'a str,
    words: Words<'a>,
    arities: HashMap<&'a str, usize>,
    /// The symbols that the user calls epsilon.
    epsilons: &'a [String],
    has_state_list: bool,
    /// The symbol that the start rules use.
    leaf: Option<&'a str>,
    builder: Builder,
    names: NameTable,
}

impl<'a> Reader<'a> {
    fn fault(&self, word: &str, problem: String, fix: &str) -> Error {
        Error::at(Place::of_part(self.text, word), problem, fix)
    }

    fn unexpected(&self, wanted: &str) -> Error {
        const SHAPE: &str = "the sections are Ops, Automaton, States, Final States and Transitions, and a rule is `a(p) -> q`";
        let word = self.words.clone().next();
        let found = word.map_or("the end of the file".to_owned(), quoted);
        let end = &self.text[self.text.trim_end().len()..];
        self.fault(word.unwrap_or(end), format!("expected {wanted}, found {found}"), SHAPE)
    }

    fn expect(&mut self, word: &str) -> Result<()> {
        if self.words.take_word(word) { Ok(()) } else { Err(self.unexpected(&quoted(word))) }
    }

    /// The next item of a list that `keyword` ends.
    fn before(&mut self, keyword: &str) -> Result<Option<&'a str>> {
        loop {
            match self.words.clone().next() {
                _ if self.words.take_word(keyword) => return Ok(None),
                None | Some(ARROW | "(" | ")") => return Err(self.unexpected(&quoted(keyword))),
                Some(",") => drop(self.words.next()),
                Some(_) => return Ok(self.words.next()),
            }
        }
    }

    fn read_declarations(&mut self) -> Result<()> {
        self.expect("Ops")?;
        while let Some(word) = self.before("Automaton")? {
            let declared = word
                .rsplit_once(':')
                .and_then(|(symbol, arity)| Some((symbol, arity.parse().ok()?)));
            let (symbol, arity) =
                declared.filter(|(symbol, _)| !symbol.is_empty()).ok_or_else(|| {
                    let fix = "write each symbol with its number of arguments, such as a:1 or x:0";
                    self.fault(word, format!("{} is not a symbol with an arity", quoted(word)), fix)
                })?;
            if arity == 1 {
                self.label(symbol);
            }
            self.arities.insert(symbol, arity);
        }
        while self.before("States")?.is_some() {}
        while let Some(word) = self.before("Final")? {
            self.names.intern(without_arity(word));
            while let Some((key, rest)) = self.numbered_state() {
                self.names.intern_key(key);
                self.words = rest;
            }
            self.has_state_list = true;
        }
        self.expect("States")?;
        while let Some(word) = self.before("Transitions")? {
            let state = self.state(word)?;
            self.builder.accept(state);
            while let Some((key, rest)) = self.numbered_state()
                && let Some(state) = self.names.settled(key).state()
            {
                self.builder.accept(state);
                self.words = rest;
            }
        }
        Ok(())
    }

    /// The quick way through a long list: the next word if it is a name like `q17`, and the rest.
    #[inline]
    fn numbered_state(&self) -> Option<(NameKey, Words<'a>)> {
        let text = self.words.0;
        let (key, rest) = self.names.split_key(text.as_bytes().strip_prefix(b" ")?)?;
        let rest = rest.strip_prefix(b":0").unwrap_or(rest);
        rest.first()?.is_ascii_whitespace().then(|| (key, Words(&text[text.len() - rest.len()..])))
    }

    fn state(&mut self, word: &str) -> Result<StateId> {
        let name = without_arity(word);
        match self.names.find(name) {
            Some(state) => Ok(state),
            None if self.has_state_list => {
                let problem = format!("state {} is not among the States", quoted(name));
                Err(self.fault(word, problem, "add it there, or correct the name"))
            }
            None => Ok(self.names.intern(name)),
        }
    }

    /// The next word, which must be a state, and that state.
    fn next_state(&mut self) -> Result<(&'a str, StateId)> {
        let mut after = self.words.clone();
        let word =
            after.next().filter(|word| !is_sign(word)).ok_or_else(|| self.unexpected("a state"))?;
        self.words = after;
        Ok((word, self.state(word)?))
    }

    fn label(&mut self, symbol: &str) -> LabelId {
        let is_epsilon = self.epsilons.iter().any(|epsilon| epsilon == symbol);
        if is_epsilon { LabelId::EPSILON } else { self.builder.token(symbol) }
    }

    fn check_declared(&self, symbol: &str, arity: usize) -> Result<()> {
        if self.arities.is_empty() || self.arities.get(symbol) == Some(&arity) {
            return Ok(());
        }
        let problem =
            format!("Ops has no symbol {} with {}", quoted(symbol), counted(arity, "argument"));
        Err(self.fault(symbol, problem, "add it there, or correct the rule"))
    }

    fn read_rule(&mut self, symbol: &'a str, stretches: &mut Stretches<'a>) -> Result<()> {
        let (mut source, mut arity) = (None, 0);
        if self.words.take_word("(") && !self.words.take_word(")") {
            while arity == 0 || self.words.take_word(",") {
                (source, arity) = (Some(self.next_state()?), arity + 1);
            }
            self.expect(")")?;
        }
        if arity == 0
            && ["Automaton", "Ops"].contains(&symbol)
            && !self.arities.contains_key(symbol)
        {
            return Err(self.fault(
                symbol,
                "a second automaton starts here".into(),
                "keep one automaton in a file",
            ));
        }
        self.expect(ARROW)?;
        let (target_name, target) = self.next_state()?;

        let declared = self.arities.get(symbol).copied();
        if let Some(state) =
            (arity == 0 && declared.is_none()).then(|| self.names.find(symbol)).flatten()
        {
            self.builder.add_edge(state, LabelId::EPSILON, target);
            return Ok(());
        }
        if arity > 1 {
            let problem =
                format!("{} has {arity} arguments: this is an automaton on trees", quoted(symbol));
            return Err(self.fault(
                symbol,
                problem,
                "dfamin reads automata on words, whose symbols have one argument",
            ));
        }
        self.check_declared(symbol, arity)?;
        if let Some((source_name, source)) = source {
            // A sign after the rule would belong to the next line.
            let ends_line = || self.words.0.trim_start_matches([' ', '\t', '\r']).starts_with('\n');
            if stretches.starts_with(source_name, symbol, target_name) && ends_line() {
                stretches.label_symbols(|symbol| {
                    self.check_declared(symbol, 1).map(|()| self.label(symbol))
                })?;
                return stretches.take(&mut self.names, !self.has_state_list);
            }
            let label = self.label(symbol);
            self.builder.add_edge(source, label, target);
            return Ok(());
        }
        let leaf = *self.leaf.get_or_insert(symbol);
        if leaf != symbol {
            let problem =
                format!("words start with both {} and {} here", quoted(leaf), quoted(symbol));
            return Err(self.fault(
                symbol,
                problem,
                "use one symbol without arguments for all the start states",
            ));
        }
        self.builder.add_start(target);
        Ok(())
    }
}

fn without_arity(state: &str) -> &str {
    state.strip_suffix(":0").unwrap_or(state)
}

fn is_sign(word: &str) -> bool {
    matches!(word, ARROW | "(" | ")" | ",")
}

/// The words and signs of the text that is left, without its comments.
#[derive(Clone)]
struct Words<'a>(&'a str);

impl Words<'_> {
    /// Takes the next word if it is this one.
    fn take_word(&mut self, wanted: &str) -> bool {
        let mut after = self.clone();
        let is_found = after.next().is_some_and(|word| word.eq_ignore_ascii_case(wanted));
        if is_found {
            *self = after;
        }
        is_found
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        const COMMENTS: [(&str, &str); 3] = [("# ", "\n"), ("(*", "*)"), ("/*", "*/")];
        let mut text = self.0.trim_ascii_start();
        while let Some(rest) = COMMENTS.iter().find_map(|(open, close)| {
            let comment = text.strip_prefix(open)?;
            comment.split_once(close).map(|(_, rest)| rest).or((*close == "\n").then_some(""))
        }) {
            text = rest.trim_ascii_start();
        }
        let bytes = text.as_bytes();
        let is_break = |at: &usize| {
            matches!(bytes[*at..], [b'(' | b')' | b',', ..] | [b'-', b'>', ..])
                || bytes[*at].is_ascii_whitespace()
        };
        let length = match (0..bytes.len()).find(is_break) {
            Some(0) if text.starts_with(ARROW) => ARROW.len(),
            Some(0) => 1,
            end => end.unwrap_or(bytes.len()),
        };
        let word;
        (word, self.0) = text.split_at(length);
        (!word.is_empty()).then_some(word)
    }
}
