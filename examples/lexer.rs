//! Minimizes a lexer's tables in memory, and scans text with the result:
//! `cargo run --example lexer`.

use dfamin::{Automaton, Builder, Error, MinimizeOptions, Runner, StateId};

/// A generator's tables: for each state, its token and its transitions on ranges of characters.
type Row = (Option<&'static str>, &'static [(char, char, usize)]);

const TABLES: [Row; 8] = [
    (None, &[('a', 'h', 3), ('i', 'i', 1), ('j', 'z', 3), ('0', '9', 5), (' ', ' ', 7)]),
    (Some("NAME"), &[('a', 'e', 4), ('f', 'f', 2), ('g', 'z', 4)]),
    (Some("IF"), &[('a', 'z', 4)]),
    (Some("NAME"), &[('a', 'z', 4)]),
    (Some("NAME"), &[('a', 'z', 4)]),
    (Some("NUMBER"), &[('0', '9', 6)]),
    (Some("NUMBER"), &[('0', '9', 6)]),
    (Some("SPACE"), &[(' ', ' ', 7)]),
];

fn build(tables: &[Row]) -> Result<Automaton, Error> {
    let mut builder = Builder::new();
    let start = builder.add_states(tables.len());
    builder.add_start(start);
    for (state, &(token, transitions)) in (0..).map(StateId::new).zip(tables) {
        if let Some(token) = token {
            builder.set_token(state, token);
        }
        for &(low, high, target) in transitions {
            let label = builder.range(low..=high);
            builder.add_transition(state, label, StateId::new(target));
        }
    }
    builder.build()
}

/// The token and the length in bytes of the longest match at the start of the text.
fn longest_match<'a>(runner: &mut Runner<'a>, text: &str) -> Option<(&'a str, usize)> {
    runner.reset();
    let mut longest = None;
    for (at, character) in text.char_indices() {
        if !runner.step_char(character) {
            break;
        }
        longest = runner.token().map(|token| (token, at + character.len_utf8())).or(longest);
    }
    longest
}

fn main() -> Result<(), Error> {
    let lexer = build(&TABLES)?;
    let minimized = dfamin::minimize_with_map(&lexer, &MinimizeOptions::default())?;
    for old in lexer.states() {
        println!("state {} becomes {:?}", old.index(), minimized.image(old).map(StateId::index));
    }

    let mut runner = Runner::new(&minimized.automaton);
    let mut text = "if iffy 42";
    while let Some((token, length)) = longest_match(&mut runner, text) {
        println!("{token} {:?}", &text[..length]);
        text = &text[length..];
    }
    Ok(())
}
