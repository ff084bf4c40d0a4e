//! `run` on a transducer.

use dfamin::{RunOptions, Session};
use serde_json::json as value;

use crate::common::{assert_contains, json, pipe};
use crate::{REPLACE, att, read};

fn outputs(lines: &str, word: &str) -> Vec<String> {
    let transducer = read(lines);
    let mut session = Session::new([&transducer], RunOptions::default());
    session.run_text(word).unwrap().outcome.outputs
}

fn run(lines: &str, args: &[&str]) -> String {
    pipe(att(lines), &[&["run", "-"], args].concat()).stdout
}

#[test]
fn a_word_gives_each_of_its_outputs_once() {
    let nouns = "0 1 a a, 1 2 0 <n>, 2 3 s <pl>, 1 4 s <n>, 4 3 0 <pl>, 1 3 s <v>, 3";
    assert_eq!(
        run(nouns, &["as", "a", "ax"]),
        "accepted as -> a<v> a<n><pl>\nrejected a\nrejected ax (\"x\" is not in the input alphabet)\n"
    );
    assert_eq!(json(&run(nouns, &["as", "--json"]))["outputs"], value!(["a<v>", "a<n><pl>"]));
}

#[test]
fn pairs_can_still_be_given() {
    assert_eq!(run(REPLACE, &["a:b z", "a:bz"]), "accepted a:b z\naccepted a:b z\n");
    for word in ["a:c", "a:a", "y:z"] {
        assert_contains(&run(REPLACE, &[word]), "rejected");
    }
    assert_eq!(run("0 1 ? a, 1", &["z:a"]), "accepted z:a\n");
    assert_contains(&run(REPLACE, &["a", "--pairs"]), "rejected");
    assert_eq!(run(REPLACE, &["a:c", "--lookup"]), "accepted a:c -> b:c\n");
    assert_eq!(run("0 1 a b, 1 2 : -, 2", &["a:"]), "accepted a: -> b-\n");
}

#[test]
fn wildcards_take_the_symbols_that_are_not_named() {
    assert_eq!(outputs(REPLACE, "a cab"), ["b cbb"]);
    assert_eq!(outputs("0 1 ? a, 1 2 b ?, 2", "zb"), ["a<any-other-symbol>"]);
    assert!(outputs("0 1 ? a, 1", "a").is_empty());
}

#[test]
fn words_and_numbers_have_spaces_between_them() {
    assert_eq!(outputs("0 1 one uno, 1 2 two dos, 2", "one two"), ["uno dos"]);
    assert_eq!(outputs("0 1 1 12, 1 2 2 3, 2", "1 2"), ["12 3"]);
}

#[test]
fn the_lightest_output_comes_first() {
    let text = "0 1 a x 1.5, 0 1 a y 0.25, 0 2 a x 0.5, 2 1 0 0 0.5, 1 2";
    assert_eq!(run(text, &["a"]), "accepted a -> y (weight 2.25) x (weight 3)\n");
    let line = json(&run(text, &["a", "--json"]));
    assert_eq!((&line["weight"], &line["output_weights"]), (&value!(2.25), &value!([2.25, 3.0])));
}

#[test]
fn endless_or_countless_outputs_are_cut_off() {
    let cycle = "0 0 0 x, 0 0 0 0, 0 1 a a, 1";
    assert_eq!(
        run(cycle, &["a", "--max-outputs", "3"]),
        "accepted a -> a xa xxa (and more; see --max-outputs)\n"
    );
    assert_eq!(json(&run(cycle, &["a", "--json"]))["more_outputs"], true);
    assert_eq!(outputs("0 0 a x, 0 0 a y, 0", &"a".repeat(200)).len(), 100);
    let negative = pipe(att("0 0 0 x -0.5, 0 1 a a, 1"), &["run", "-", "a"]);
    assert_contains(&negative.error(), "negative weight");
}

#[test]
fn flag_diacritics_are_obeyed() {
    for (flags, passes) in [
        ("P.X.a R.X.a", true),
        ("P.X.a R.X.b", false),
        ("P.X.a R.Y", false),
        ("P.X.a D.X.b", true),
        ("P.X.a D.X", false),
        ("P.X.a C.X D.X", true),
        ("U.X.a U.X.a", true),
        ("U.X.a U.X.b", false),
        ("N.X.a U.X.b R.X.b", true),
        ("N.X.a U.X.a", false),
        ("P.X.a P.Y.a E.X.Y", true),
        ("P.X.a E.X.Y", false),
    ] {
        let arc = |(at, flag)| format!("{at} {} @{flag}@ @{flag}@, ", at + 1);
        let arcs: String = (1..).zip(flags.split(' ')).map(arc).collect();
        let text = format!("0 1 a b, {arcs}{}", flags.split(' ').count() + 1);
        assert_eq!(outputs(&text, "a") == ["b"], passes, "{flags}");
    }
}

#[test]
fn a_weight_that_overflows_is_an_error() {
    for lines in ["0 0 a b 3e38, 0", "0 0 a a 3e38, 0"] {
        assert_contains(&pipe(att(lines), &["run", "-", "aa"]).error(), "32-bit");
    }
}
