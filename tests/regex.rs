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

fn all_words(characters: &str, length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    for _ in 0..length {
        let longer =
            words.iter().flat_map(|word| characters.chars().map(move |c| format!("{word}{c}")));
        words = longer.chain([String::new()]).collect();
    }
    words
}

fn whole(pattern: &str) -> regex::Regex {
    regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap()
}

/// Tries random patterns of these atoms on every word of these characters up to a length.
fn agree(seed: u64, atoms: &[&str], characters: &str, length: usize) {
    let words = all_words(characters, length);
    let mut rng = Rng::with_seed(seed);
    for _ in 0..200 {
        let pattern = random_pattern(&mut rng, atoms, 3);
        let expected = whole(&pattern);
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
fn written_patterns_match_as_their_originals_do_in_the_regex_crate() {
    let atoms = ["a", "b", "ab", "[ab]", "", "a*", "[^a]", r"\.", "[.-]", "[]^]", "(?i:a)"];
    let words = all_words("abA.-]", 3).into_iter().chain(all_words("ab", 7)).collect::<Vec<_>>();
    let mut rng = Rng::with_seed(4);
    for _ in 0..100 {
        let pattern = random_pattern(&mut rng, &atoms, 3);
        let minimal =
            dfamin::minimize(&load(&pattern).unwrap().automaton, &Default::default()).unwrap();
        let written = dfamin::to_regex(&minimal, &Default::default()).unwrap();
        let [expected, found] = [&pattern, &written].map(|pattern| whole(pattern));
        for word in &words {
            assert_eq!(
                found.is_match(word),
                expected.is_match(word),
                "{pattern} as {written} on {word:?}"
            );
        }
    }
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
fn the_help_names_the_fault_that_the_pattern_has() {
    let cases = [
        ("k{,3}", "write {0,3}"),
        ("a{2}k{,}", "write {0,}"),
        ("k{3,1}", "smaller count first"),
        ("k{3", "x{3,5}"),
        ("k{1,x}", "x{3,5}"),
        ("a{DIGIT}", "what the name stands for"),
        ("{", r"\{"),
        ("*.txt", "any text is .*"),
        ("a|+", r"\+"),
        (r"[\w-.]", r"\- for a hyphen"),
        ("[z-a]", "lower end first"),
        ("[^]", "(?s:.)"),
        ("[a[]", r"\[ for the character"),
        (r"[\b]", r"\x08"),
        ("a)", r"\)"),
        ("a\\", r"write \\"),
        (r"\x1", "finish the escape"),
        (r"\uD83D", "surrogate"),
        (r"\0", r"\x{0}"),
        (r"\101", r"\x{41}"),
        (r"a\Z", r"\z"),
        (r"\Qa\E", r"leave out \Q"),
        (r"\y", "leave out the backslash"),
        ("(?#why)a", "comment"),
        ("(?g)a", "the flags are"),
        (r"\p{InGreek}", r"\p{Greek}"),
        ("(?!do$)[a-z]+", "dfamin subtract"),
    ];
    for (pattern, help) in cases {
        let fix = load(pattern).unwrap_err().fix().unwrap();
        assert!(fix.contains(help), "{pattern}: {fix}");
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
    assert_contains(&notes("[:digit:]+"), "[[:alpha:]]");
    assert_contains(&notes("a|ε"), "empty word");
    assert_contains(&notes("[ab]*+a"), "possessive");
    for pattern in ["a+b+", "(a+b|c)*", "[a-z]+@x", r"a\+b", "(ab)+"] {
        assert_eq!(notes(pattern), "", "{pattern}");
    }
}
