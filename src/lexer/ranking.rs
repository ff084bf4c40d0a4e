//! Who contends for a word, and who comes first.

use std::collections::BTreeMap;

use crate::automaton::{Automaton, Color, Rule, StateId, id};
use crate::error::{Error, ErrorKind, Result};
use crate::text::{closest, quoted};

id! {
    /// A rule; or, where there are no rules, a token.
    ContenderId
}

pub(super) struct Contender<'a> {
    /// `None` for the states that accept without a token.
    pub token: Option<&'a str>,
    pub line: Option<usize>,
    pub color: Color,
    /// The lower wins. Of two that are equal, neither does.
    pub rank: (usize, usize),
}

pub(super) struct Ranking<'a> {
    pub contenders: Vec<Contender<'a>>,
    /// Each accepting state and its contender.
    pub accepting: Vec<(StateId, ContenderId)>,
}

impl<'a> Ranking<'a> {
    pub(super) fn new(
        automaton: &'a Automaton,
        rules: &'a [Rule],
        priority: &[String],
    ) -> Result<Self> {
        let graph = automaton.graph();
        let place = |token: Option<&str>| {
            priority.iter().position(|named| Some(&named[..]) == token).unwrap_or(priority.len())
        };
        let mut ranking = Self { contenders: Vec::new(), accepting: Vec::new() };
        let are_tokens_discarded =
            !automaton.has_outputs() && graph.accepting_states().next().is_some();
        let mut is_ranked = vec![false; graph.state_count()];
        for (order, rule) in rules.iter().enumerate() {
            let states = rule.states.clone().map(StateId::new);
            let states: Vec<_> = states.filter(|&state| graph.is_accepting(state)).collect();
            states.iter().for_each(|state| is_ranked[state.index()] = true);
            let token = Some(&rule.token[..]).filter(|_| !are_tokens_discarded);
            let color = states.first().map_or(Color::REJECTING, |&state| graph.color(state));
            ranking.add(
                Contender { token, line: rule.line, color, rank: (place(token), order) },
                states,
            );
        }
        let mut by_color = BTreeMap::<_, Vec<_>>::new();
        for state in graph.accepting_states().filter(|state| !is_ranked[state.index()]) {
            by_color.entry(graph.color(state)).or_default().push(state);
        }
        for (color, states) in by_color {
            let token = automaton.output_of(color);
            ranking.add(
                Contender { token, line: None, color, rank: (place(token), rules.len()) },
                states,
            );
        }
        let tokens: Vec<&str> = ranking.contenders.iter().filter_map(|known| known.token).collect();
        match priority.iter().find(|named| !tokens.contains(&&named[..])) {
            Some(stranger) => Err(unknown_token(stranger, &tokens)),
            None => Ok(ranking),
        }
    }

    fn add(&mut self, contender: Contender<'a>, states: Vec<StateId>) {
        let id = ContenderId::new(self.contenders.len());
        self.accepting.extend(states.into_iter().map(|state| (state, id)));
        self.contenders.push(contender);
    }

    pub(super) fn get(&self, id: ContenderId) -> &Contender<'a> {
        &self.contenders[id.index()]
    }
}

fn unknown_token(name: &str, tokens: &[&str]) -> Error {
    const MOST_LISTED: usize = 8;
    // People swap the words of a name as readily as two letters.
    let letters = |text: &str| {
        let mut letters: Vec<char> = text.to_lowercase().chars().collect();
        letters.sort_unstable();
        letters
    };
    let near = closest(name, tokens.iter())
        .or_else(|| tokens.iter().find(|token| letters(token) == letters(name)));
    let fix = match near {
        Some(near) => format!("did you mean {}?", quoted(near)),
        None if tokens.is_empty() => "the input has no tokens; leave out `priority`".to_owned(),
        None if name.contains(',') => "give `priority` once for each token".to_owned(),
        None => {
            let first: Vec<_> =
                tokens.iter().take(MOST_LISTED).map(|token| quoted(token)).collect();
            let more = if tokens.len() > MOST_LISTED { ", ..." } else { "" };
            format!("the tokens are {}{more}", first.join(", "))
        }
    };
    Error::input(format!("there is no token {}", quoted(name)), fix).of_kind(ErrorKind::UnknownName)
}
