//! `rules` and `--priority`.

use dfamin::{Error, ErrorKind, Format, Loaded, ReadOptions};
use fastrand::Rng;

use crate::common::{Folder, assert_contains, dfamin, fixture, info, json, pipe};

const OVERLAPPING: &str = r#"{"classes": true, "start": ["k", "i", "n"], "accepting": ["kw", "id", "no"],
  "tokens": {"kw": "KW_DO", "id": "NAME", "no": "NO"},
  "transitions": {"k": {"d": "d"}, "d": {"o": "kw"}, "i": {"[a-z]": "id"}, "id": {"[a-z]": "id"},
                  "n": {"n": "o"}, "o": {"o": "no"}, "kw": {}, "no": {}}}"#;

fn load(text: &str) -> Result<Loaded, Error> {
    let mut options = ReadOptions::default();
    options.format = Some(Format::Rules);
    dfamin::read(text.as_bytes(), &options)
}

fn token(loaded: &Loaded, word: &str) -> Option<String> {
    dfamin::run(&loaded.automaton, &word.split_inclusive(|_| true).collect::<Vec<_>>())
        .outputs
        .pop()
}

#[test]
fn the_first_rule_that_matches_wins_as_with_the_regex_crate() {
    const PATTERNS: [&str; 12] =
        ["a", "ab", "a+", "[ab]+", "b*a", "(ab)*", "[ab]{2}", "a|b", "c", "[^a]", "[a&&b]", "a?c?"];
    // Each set of these patterns that match a common word match one of these.
    let mut words = vec![String::new()];
    for done in 0..40 {
        words.extend(['a', 'b', 'c'].map(|last| format!("{}{last}", words[done])));
    }
    words.push("z".to_owned());
    let regexes =
        PATTERNS.map(|pattern| regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap());
    let mut rng = Rng::with_seed(1);
    for _ in 0..150 {
        // Tokens repeat, with others between them.
        let rules: Vec<_> = (0..rng.usize(1..6))
            .map(|_| (rng.char('A'..='C'), rng.usize(..PATTERNS.len())))
            .collect();
        let text: String =
            rules.iter().map(|(token, at)| format!("{token} {}\n", PATTERNS[*at])).collect();
        let loaded = load(&text).unwrap();
        let winner = |word: &str| rules.iter().position(|(_, at)| regexes[*at].is_match(word));
        for word in &words {
            assert_eq!(
                token(&loaded, word),
                winner(word).map(|rule| rules[rule].0.to_string()),
                "{text}"
            );
        }
        let losers =
            (0..rules.len()).filter(|&rule| words.iter().all(|word| winner(word) != Some(rule)));
        let lines: Vec<_> = loaded.shadowed.iter().map(|rule| rule.line.unwrap() - 1).collect();
        assert_eq!(lines, losers.collect::<Vec<_>>(), "{text}");
        for (shadowed, line) in loaded.shadowed.iter().zip(lines) {
            let word = shadowed.word.concat();
            let hider = winner(&word).filter(|_| regexes[rules[line].1].is_match(&word));
            assert_eq!(shadowed.hidden_by_line, hider.map(|rule| rule + 1), "{text}");
        }
    }
}

#[test]
fn a_pattern_runs_to_the_comment_or_the_end_of_its_line() {
    let cases = [
        ("T else if  \r\n", "else if"),
        ("  T\t#.*", "#x"),
        ("T # .*", "# x"),
        ("T a # one letter", "a"),
        ("T a\t#letter", "a"),
        ("T a#b", "a#b"),
        ("T a #b", "a #b"),
        ("T []  # ]+ # a class", "] #"),
        (r"T a\  ", "a "),
        ("T =", "="),
        ("T ->   # an arrow", "->"),
    ];
    for (text, word) in cases {
        assert_eq!(token(&load(text).unwrap(), word).as_deref(), Some("T"), "{text}");
    }
}

#[test]
fn faults_have_their_place_in_the_file() {
    let cases = [
        ("A a\n\nBé  é(b\n", "3:6: unclosed group"),
        ("A a\nB\n", "2:1: the token \"B\" has no pattern"),
        ("A = [a-z]+\n", "1:3: \"=\" and the space after it"),
        ("D [0-9]\nN {D}+\n", "2:3: a pattern cannot refer to a definition"),
        ("# nothing\n", "there are no rules"),
    ];
    for (text, message) in cases {
        assert_contains(&load(text).unwrap_err().to_string(), message);
    }
}

#[test]
fn habits_from_other_tools_get_a_note() {
    for (text, note) in [
        ("A a\nIF \"if\"", "line 2: the quotes"),
        ("N /[0-9]+/", "slashes"),
        (r"W \s*", "empty word"),
    ] {
        assert_contains(&load(text).unwrap().notes.concat(), note);
    }
    assert_eq!(load("S \"[^\"]*\"\nC /\\*.*\\*/\nD /\nQ '.'\n").unwrap().notes, [""; 0]);
}

#[test]
fn check_fails_only_for_a_rule_that_never_wins() {
    dfamin(&["check", "--strict", &fixture("lexers/calculator.rules")]).yes();
    let shadowed = fixture("lexers/shadowed.rules");
    assert_contains(
        &dfamin(&["check", &shadowed]).no(),
        r#""NAME" (line 1) comes first on the word "let""#,
    );
    assert_eq!(json(&dfamin(&["check", "--json", &shadowed]).no())["shadowed"], json(r#"["LET"]"#));
    dfamin(&["check", &shadowed, "--priority", "LET"]).yes();
    dfamin(&["check", &shadowed, "--language-only"]).yes();
}

#[test]
fn equiv_shows_a_word_whose_token_changed() {
    let folder = Folder::new();
    folder.write("old.rules", "DO do\nNAME [a-z]+\n");
    let report =
        folder.shell("printf 'NAME [a-z]+\\nDO do\\n' | dfamin equiv --json old.rules -").no();
    let report = json(&report);
    assert_eq!(report["word"], json(r#"["d", "o"]"#));
    assert_eq!(
        (&report["first_outputs"][0], &report["second_outputs"][0]),
        (&"DO".into(), &"NAME".into())
    );
}

#[test]
fn priorities_settle_the_tokens_of_an_nfa() {
    let minimize = |tokens: &[&str]| {
        let flags = tokens.iter().flat_map(|token| ["--priority", token]);
        pipe(OVERLAPPING, &["minimize"].into_iter().chain(flags).collect::<Vec<_>>())
    };
    assert_contains(&minimize(&[]).error(), "--priority");
    assert_contains(
        &minimize(&["KW_DO"]).error(),
        r#"the word "no" has both token "NAME" and token "NO""#,
    );
    assert_eq!(info(&minimize(&["KW_DO", "NO"]).yes())["states"], 6);
    assert_eq!(info(&minimize(&["KW_DO", "NAME"]).yes())["states"], 4);
    for slip in ["DO_KW", "kw_do", "KW_D0"] {
        assert_contains(&minimize(&[slip]).error(), r#"did you mean "KW_DO"?"#);
    }
    let mut options = ReadOptions::default();
    options.priority = vec!["NAME".to_owned()];
    let shadowed = dfamin::read(OVERLAPPING.as_bytes(), &options).unwrap().shadowed;
    assert_eq!(shadowed.iter().map(|token| &token.token[..]).collect::<Vec<_>>(), ["KW_DO", "NO"]);
    options.priority = vec!["NUMBER".to_owned()];
    assert_eq!(
        dfamin::read(OVERLAPPING.as_bytes(), &options).unwrap_err().kind(),
        ErrorKind::UnknownName
    );
}

#[test]
fn priorities_keep_the_entries() {
    let with_entries = OVERLAPPING
        .replace(r#"["k", "i", "n"]"#, r#""s", "entries": {"MAIN": "s", "NAMES": "i"}"#)
        .replace(r#""kw": {}"#, r#""kw": {}, "s": {"": ["k", "i"]}"#);
    let resolved = pipe(with_entries, &["minimize", "--priority", "KW_DO"]).yes();
    assert_contains(&pipe(&resolved, &["run", "-", "do"]).yes(), "KW_DO");
    assert_contains(&pipe(&resolved, &["run", "-", "do", "--start", "NAMES"]).yes(), "NAME");
}
