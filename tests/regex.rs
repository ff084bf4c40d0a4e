//! `regex:` against the regex crate.

mod common;

use common::{assert_contains, dfamin, fixture, json};
use dfamin::{Automaton, Error, Limit, Loaded, ReadOptions, read_regex, run};
use fastrand::Rng;

fn load(pattern: &str) -> Result<Loaded, Error> {
    read_regex(pattern, &ReadOptions::default())
}

fn accepts(automaton: &Automaton, word: &str) -> bool {
    let symbols: Vec<_> = word.split_inclusive(|_| true).collect();
    run(automaton, &symbols).accepted
}

fn random_pattern(rng: &mut Rng, atoms: &[&str], depth: usize) -> String {
    const REPEATS: [&str; 10] =
        ["*", "+", "?", "*?", "{0}", "{2}", "{0,2}", "{1,3}", "{2,}", "{0,}"];
    let kind = if depth == 0 { 0 } else { rng.u8(..7) };
    if kind == 0 {
        return atoms[rng.usize(..atoms.len())].to_owned();
    }
    let [first, second] = [(); 2].map(|()| random_pattern(rng, atoms, depth - 1));
    match kind {
        1 | 2 => format!("{first}{second}"),
        3 | 4 => format!("({first}|{second})"),
        _ => format!("(?:{first}){}", REPEATS[rng.usize(..REPEATS.len())]),
    }
}

/// Tries random patterns of these atoms on every word of these characters up to a length.
fn agree(seed: u64, atoms: &[&str], characters: &str, length: usize) {
    let mut words = vec![String::new()];
    for _ in 0..length {
        let longer =
            words.iter().flat_map(|word| characters.chars().map(move |c| format!("{word}{c}")));
        words = longer.chain([String::new()]).collect();
    }
    let mut rng = Rng::with_seed(seed);
    for _ in 0..200 {
        let pattern = random_pattern(&mut rng, atoms, 3);
        let expected = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
        let automaton = load(&pattern).unwrap().automaton;
        for word in &words {
            assert_eq!(accepts(&automaton, word), expected.is_match(word), "{pattern} on {word:?}");
        }
    }
}

#[test]
fn repeats_and_choices_match_as_in_the_regex_crate() {
    agree(1, &["a", "b", "ab", "[ab]", "", "a*", "[a&&b]"], "ab", 6);
}

#[test]
fn classes_match_as_in_the_regex_crate() {
    let atoms =
        [".", "(?s:.)", r"\d", r"\W", r"\p{Greek}", "[^a]", "(?i:k)", "é", r"(?-u:\w)", "[a-ω]"];
    agree(2, &atoms, "aKé\u{212A}ω٣\n\u{10FFFF}", 2);
}

#[test]
fn anchors_match_as_in_the_regex_crate() {
    let anchors = r"^ $ (?m:^) (?m:$) (?mR:^) (?mR:$) \b \B \< \> \b{start-half} \b{end-half}
        (?-u:\b) (?-u:\B) (?-u:\<) (?-u:\>) (?-u:\b{start-half}) (?-u:\b{end-half})";
    let atoms: Vec<_> =
        anchors.split_whitespace().chain(["(?s:.)", "(?s:.*)", "a"].repeat(6)).collect();
    agree(3, &atoms, "aé-\r\n", 3);
}

#[test]
fn the_textbook_automaton_equals_its_expression() {
    let textbook = fixture("textbook.json");
    dfamin(&["equiv", &textbook, "regex:(aa|b)*ab(bb)*"]).yes();
    let report = dfamin(&["equiv", &textbook, "regex:(aa|b)*abb*", "--json"]).no();
    assert_eq!(json(&report)["word"], json(r#"["a", "b", "b"]"#));
}

#[test]
fn a_class_costs_one_transition_and_a_loop_no_extra_state() {
    let sizes = |pattern| {
        let automaton = load(pattern).unwrap().automaton;
        (automaton.state_count(), automaton.transition_count())
    };
    assert_eq!(sizes(r"\p{L}\w*"), (2, 2));
    assert_eq!(sizes("[ab]*a[ab]{5}"), (7, 13));
    assert_eq!(sizes("a{0,1000}"), (1001, 1000));
}

#[test]
fn what_cannot_be_read_is_refused_by_name_and_column() {
    let cases = [
        (r"(é)\1", "1:4", "backreference"),
        (r"(?<x>a)\k<x>", "1:8", "backreference"),
        ("(?P<x>a)(?P=x)", "1:11", "backreference"),
        ("a(?R)?b", "1:6", "recursion"),
        ("a(c|(?R))b", "1:5", "recursion"),
        ("(a(?1)?b)", "1:5", "recursion"),
        ("a(?=b)", "1:2", "look-ahead"),
        ("(?>a)", "1:3", "atomic"),
        ("(a)(?(1)b)", "1:6", "conditional"),
        (r"(?-u:\xFF)", "1:6", "bytes"),
        ("a(b", "1:2", "unclosed group"),
        (r"\p{Nope}", "1:1", "property not found"),
    ];
    for (pattern, place, name) in cases {
        let message = load(pattern).unwrap_err().to_string();
        assert!(message.starts_with(place) && message.contains(name), "{pattern}: {message}");
    }
}

#[test]
fn repeats_and_nesting_stop_at_the_limits() {
    let limit_of = |pattern: &str| match load(pattern) {
        Err(Error::Limit { limit, .. }) => limit,
        other => panic!("{other:?}"),
    };
    assert_eq!(limit_of("((a{4000000000}){4000000000}){4000000000}"), Limit::Memory);
    let nested =
        |open: &str, close: &str| format!("{}a{}", open.repeat(100_000), close.repeat(100_000));
    for pattern in [nested("(", ")"), nested("[", "]"), nested("", "*")] {
        assert_eq!(limit_of(&pattern), Limit::Depth);
    }
    let mut options = ReadOptions::default();
    options.limits.depth = usize::MAX;
    assert!(accepts(&read_regex(&nested("(", ")"), &options).unwrap().automaton, "a"));
    assert_contains(
        &dfamin(&["info", "regex:(a?){2000}", "--max-memory", "4"]).error(),
        "--max-memory",
    );
}

#[test]
fn textbook_notation_gets_a_note() {
    let notes = |pattern| load(pattern).unwrap().notes.concat();
    for pattern in ["(a+b)*", "(0 + 1)*1", "a*+b"] {
        assert_contains(&notes(pattern), "write |");
    }
    assert_contains(&notes("a|ε"), "empty word");
    assert_contains(&notes("[ab]*+a"), "possessive");
    for pattern in ["a+b+", "(a+b|c)*", "[a-z]+@x", r"a\+b", "(ab)+"] {
        assert_eq!(notes(pattern), "", "{pattern}");
    }
}
