//! The commands, on each kind of automaton.

use crate::common::{Folder, assert_contains, dfamin, fixture, info, json, pipe};

const MEALY: &str = "digraph { __start0 -> s; s -> s [label=\"coin/beep\"] }";
const WEIGHTED: &str = "0\t1\ta\ta\t0.5\n1\n";
const EVENTS: &str = r#"{"start": "p", "accepting": ["p"], "transitions": {"p": {"open": "q"}, "q": {"close": "p"}}}"#;

fn pattern(args: &[&str]) -> String {
    dfamin(&[args, &["--to", "regex"]].concat()).yes().trim_end().to_owned()
}

#[test]
fn each_command_writes_the_language_that_it_names() {
    assert_eq!(pattern(&["intersect", "regex:[a-f]+", "regex:[d-k]+", "regex:..?"]), "[d-f]{1,2}");
    assert_eq!(pattern(&["union", "regex:a", "regex:b", "regex:c+"]), "[ab]|c+");
    assert_eq!(pattern(&["subtract", "regex:[a-z]", "regex:[aeiou]"]), "[b-df-hj-np-tv-z]");
    assert_eq!(pattern(&["reverse", "regex:ab+c"]), "cb+a");
    assert_eq!(pattern(&["complement", "regex:a{2,}"]), "a?");
    assert_eq!(pattern(&["intersect", "regex:a", "regex:b"]), "[a&&b]");
}

#[test]
fn an_alphabet_is_a_class_or_a_list() {
    for alphabet in ["[a-c]", "a,b,c", "a b c", "abc", "{a, b, c}", "a,[bc]"] {
        assert_eq!(pattern(&["complement", "regex:[ab]*", "--alphabet", alphabet]), "[ab]*c[a-c]*");
    }
    for alphabet in ["a-c", "[a-", "", "[c-a]"] {
        assert_contains(
            &dfamin(&["complement", "regex:a", "--alphabet", alphabet]).error(),
            "[a-c]",
        );
    }
    let narrow = dfamin(&["complement", "regex:a|bb", "--alphabet", "a", "--complete"]).yes();
    assert_eq!(info(&narrow)["states"], 3);
    let others = pipe(EVENTS, &["complement", "--alphabet", "open,close,read"]).yes();
    pipe(&others, &["run", "-", "read", "open read close", "open"]).yes();
    pipe(&others, &["run", "-", "open close"]).no();
}

#[test]
fn the_result_is_complete_if_the_inputs_are_and_can_have_their_names() {
    let folder = Folder::new();
    folder.write("a.txt", "     a b\n->*p q p\n   q p q\n");
    folder.write("b.txt", "     a b\n-> r r s\n  *s s t\n   t t t\n");
    let run =
        |flags: &[&str]| folder.dfamin(&[&["intersect", "a.txt", "b.txt"], flags].concat()).yes();
    assert_eq!(info(&run(&[]))["states"], 5);
    assert_eq!(info(&run(&["--partial"]))["states"], 4);
    assert_contains(&run(&["--names", "original"]), "(q,s)");
    assert_contains(&folder.dfamin(&["complement", "b.txt", "--names", "original"]).yes(), "*t");
}

#[test]
fn only_the_pairs_that_are_reached_are_built() {
    let (huge, narrow) = ("regex:[ab]*a[ab]{40}", "regex:[ab]{41}");
    let small = |args: &[&str]| pattern(&[args, &["--max-memory", "8"]].concat());
    assert_eq!(small(&["intersect", huge, narrow]), "a[ab]{40}");
    assert_eq!(small(&["subtract", "regex:a{41}|b{41}", huge]), "b{41}");
    dfamin(&["disjoint", huge, "regex:[ab]*b[ab]{40}", "--max-memory", "8"]).yes();
    assert_eq!(
        dfamin(&["words", huge, "-n", "1", "--max-memory", "8"]).yes(),
        "a".repeat(41) + "\n"
    );
    let error =
        dfamin(&["intersect", "regex:(a{97})*", "regex:(a{101})*", "--max-states", "999"]).error();
    assert_contains(&error, "the product construction needs more than 999 states");
}

#[test]
fn disjoint_gives_a_shortest_word_and_its_token() {
    let report = json(&dfamin(&["disjoint", "--json", "regex:[a-f]+", "regex:[d-k]+"]).no());
    assert_eq!(report, json(r#"{"disjoint": false, "word": ["d"], "notes": []}"#));
    assert_eq!(dfamin(&["disjoint", "regex:[0-9]+", r"regex:[a-z]\w*"]).yes(), "disjoint\n");
    assert_contains(&dfamin(&["disjoint", "regex:a*", "regex:b*"]).no(), "the empty word");
    assert_contains(
        &dfamin(&["disjoint", &fixture("lexers/calculator.rules"), "regex:let"]).no(),
        "as LET",
    );
}

#[test]
fn words_can_be_run_again() {
    assert_eq!(dfamin(&["words", "regex:(b|[ac]x)?"]).yes(), "\nb\nax\ncx\n");
    assert_eq!(dfamin(&["words", "regex:[a-z]x|my", "-n", "14"]).yes().lines().last(), Some("my"));
    let folder = Folder::new();
    for (source, count) in
        [(&folder.write("events.json", EVENTS)[..], 5), (r"regex:[^a]|\w\w", 300)]
    {
        let words = dfamin(&["words", source, "--limit", &count.to_string()]).yes();
        let verdicts = pipe(words, &["run", source]).yes();
        assert_eq!(verdicts.lines().count(), count);
    }
    let run = dfamin(&["words", r"regex:a\n"]).exits(0);
    assert_eq!(run.stdout, "\"a\\n\"\n");
    assert_contains(&run.stderr, "--json");
    assert_eq!(dfamin(&["words", r"regex:a\n", "--json"]).yes(), "[\"a\", \"\\n\"]\n");
}

#[test]
fn words_stop_by_themselves_only_if_there_are_too_many() {
    for (source, count, is_cut) in
        [("regex:a*", 100, true), (r"regex:\w{9}", 100, true), ("regex:[0-9]{3}", 1000, false)]
    {
        let run = dfamin(&["words", source]).exits(0);
        assert_eq!((run.stdout.lines().count(), run.stderr.contains("--limit")), (count, is_cut));
    }
    assert_eq!(dfamin(&["words", "regex:[a&&b]"]).yes(), "");
    let error = dfamin(&["words", r"regex:\w{200}", "--max-memory", "1"]).error();
    assert_contains(&error, "listing the words needs more than 1 MiB");
}

#[test]
fn what_cannot_be_kept_is_refused_and_the_advice_works() {
    let scanner = std::fs::read_to_string(fixture("lexers/conditions.trace")).unwrap();
    let cases = [
        (MEALY, "Mealy", &["--language-only"][..]),
        (WEIGHTED, "weights", &["--language-only"]),
        (&scanner, "entry", &["--start", "STRING"]),
    ];
    for (input, fault, advice) in cases {
        for command in [
            &["intersect", "regex:a", "-"][..],
            &["union", "-", "regex:a"],
            &["subtract", "-", "regex:a"],
            &["reverse"],
        ] {
            let error = pipe(input, command).error();
            assert_contains(&error, fault);
            assert_contains(&error, advice[0]);
            pipe(input, &[command, advice, &["--to", "json"]].concat()).yes();
        }
    }
    assert_contains(
        &dfamin(&["complement", &fixture("lexers/calculator.rules")]).error(),
        "--language-only",
    );
    assert_eq!(pipe(WEIGHTED, &["words"]).yes(), "a\n");
    pipe(WEIGHTED, &["disjoint", "-", "regex:a"]).no();
}

#[test]
fn a_filtered_lexicon_keeps_its_alphabet_and_format() {
    let lexicon = "0\t1\ta\n1\t2\tb\n1\t2\tc\n2\n";
    assert_eq!(pipe(lexicon, &["intersect", "regex:.*c", "-"]).yes(), "0\t1\ta\n1\t2\tc\n2\n");
    assert_eq!(pipe(lexicon, &["subtract", "-", "regex:.*c"]).yes(), "0\t1\ta\n1\t2\tb\n2\n");
}

#[test]
fn a_transducer_is_its_words_of_pairs() {
    let folder = Folder::new();
    folder.write("t.att", "0\t1\ta\tb\n1\t2\tc\tc\n0\t2\td\td\n2\n");
    let words =
        |command: &str| folder.shell(&format!("dfamin {command} | dfamin words --json")).yes();
    assert_eq!(words("reverse t.att"), "[\"d\"]\n[\"c\", \"a:b\"]\n");
    assert_eq!(words("subtract t.att regex:d"), "[\"a:b\", \"c\"]\n");
    assert_eq!(words("intersect t.att 'regex:.*'"), "[\"d\"]\n");
    assert_eq!(words("intersect regex:d+ t.att"), "[\"d\"]\n");
    assert_eq!(words("union t.att regex:a"), "[\"a\"]\n[\"d\"]\n[\"a:b\", \"c\"]\n");
    assert_contains(
        &folder.dfamin(&["disjoint", "t.att", "regex:ac"]).exits(0).stderr,
        "words of pairs",
    );
}
