//! Weights are read and written.

use crate::common::{Folder, assert_contains, json, pipe};

#[track_caller]
fn weight(text: &str, word: &str) -> serde_json::Value {
    json(&pipe(text, &["run", "-", word, "--json"]).yes())["weight"].clone()
}

#[test]
fn weights_are_read_in_every_layout() {
    for text in [
        "0 1 a 1.5\n1 2 b\n2 -0.25\n",
        "0\t1\ta\t1\r\n1\t2\tb\t2.5e-1\r\n2\r\n",
        "0\t1\ta\ta\t0.5\n1\t2\tb\tb\n2\t0.75\n",
        "0\t1\ta\ta\t1.000000\t\n1\t2\tb\tb\t0.000000\t\n2\t0.250000\n",
        "0 1 a 7.5\n0 1 a 1.25\n1 2 b\n2\n",
        "0 1 a 9.5\n0 3 a 1.5\n3 1 <eps> -0.25\n1 2 b\n2\n",
    ] {
        assert_eq!(weight(text, "ab"), 1.25, "{text:?}");
        let plain = pipe(text, &["run", "-", "ab", "--language-only"]).yes();
        assert_eq!(plain, "accepted ab\n");
    }
}

#[test]
fn a_file_comes_back_in_its_own_columns() {
    for text in [
        "0\t1\t1\t0.1\n1\t2\t2\n2\t-3\n",
        "0\t1\t1\t1\t0.1\n1\t2\t2\t2\n2\n",
        "0\t1\ta\t<eps>\t2\n1\n",
        "0\t1\ta\t@0@\t-2.050000\n1\t0.000001\n",
        // Without their points, these would be an output and a state.
        "0\t1\t1\t2.0\n1\n",
        "0\t1\t1\n1\t1.0\n",
    ] {
        assert_eq!(pipe(text, &["convert", "--strict"]).yes(), text);
    }
}

#[test]
fn outputs_that_look_like_weights_get_a_fifth_column() {
    let written = pipe("0\t1\ta\t1.5\n1\n", &["convert", "--dialect", "foma"]).yes();
    assert_eq!(pipe(written, &["run", "-", "a", "--strict"]).yes(), "accepted a -> 1.5\n");
}

#[test]
fn rounding_to_six_decimals_is_announced() {
    let run = pipe("0 1 1 0.12345678\n1\n", &["convert", "--att-style", "hfst"]);
    assert_contains(&run.stderr, "rounded");
    assert_eq!(run.yes(), "0\t1\t1\t1\t0.123457\n1\t0.000000\n");
}

#[test]
fn an_arc_of_infinite_weight_is_left_out_aloud() {
    let run = pipe("0 1 1 Infinity\n0 1 2 0.5\n1\n", &["convert"]);
    assert_contains(&run.stderr, "Infinity");
    assert_eq!(run.yes(), "0\t1\t2\t0.5\n1\n");
}

#[test]
fn a_negative_epsilon_cycle_leaves_a_word_no_weight() {
    let text = "0 0 <eps> -0.5\n0 1 a\n1\n";
    assert_contains(&pipe(text, &["run", "-", "a"]).error(), "no least weight");
    pipe(text, &["run", "-", "b"]).no();
}

#[test]
fn a_comparison_shows_both_weights() {
    let folder = Folder::new();
    folder.write("early.att", "0 1 1 2.5\n1 2 2\n2\n");
    folder.write("late.att", "0 1 1\n1 2 2\n2 2.5\n");
    folder.write("heavy.att", "0 1 1\n1 2 2\n2 2.75\n");
    folder.dfamin(&["equiv", "early.att", "late.att"]).yes();
    assert_eq!(
        folder.dfamin(&["equiv", "early.att", "heavy.att"]).no(),
        "not equivalent: they differ on the word 12\n  early.att accepts it with the weight 2.5\n  heavy.att accepts it with the weight 2.75\n"
    );
    folder.dfamin(&["equiv", "early.att", "heavy.att", "--delta", "0.5"]).yes();
    let line = json(&folder.dfamin(&["subset", "early.att", "regex:1.", "--json"]).no());
    assert_eq!([&line["first_weight"], &line["second_weight"]], [2.5, 0.0]);
}

#[test]
fn many_distinct_weights_stay_with_their_arcs() {
    let arc = |state: usize| format!("{state}\t{}\t{}\t{}.5\n", state + 1, state % 7 + 1, state);
    let text: String =
        (0..40_000).map(|state| arc(state) + &format!("{state}\t{state}.25\n")).collect();
    assert!(pipe(&text, &["convert"]).yes() == text);
}
