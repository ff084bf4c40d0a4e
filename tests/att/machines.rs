//! Files with several machines, or with none.

use crate::as_json;
use crate::common::{Folder, assert_contains, json, pipe};

const TWO: &str = "0\t1\ta\tx\t0.000000\n1\t0.000000\n--\n0\t1\ta\ty\t0.000000\n1\t2\tb\tb\t0.000000\n1\t0.000000\n2\t0.000000\n";

#[test]
fn each_machine_has_an_alphabet_of_its_own() {
    assert_eq!(as_json(TWO, &["--machine", "1"])["alphabet"], serde_json::json!(["a:x"]));
    assert_eq!(as_json(TWO, &["--machine", "2"])["alphabet"], serde_json::json!(["a:y", "b"]));
    assert_contains(&pipe(TWO, &["info", "--machine", "3"]).error(), "holds 2 machines");
}

#[test]
fn the_machines_come_back_with_their_separator() {
    assert_eq!(pipe(TWO, &["convert"]).yes().matches("--\n").count(), 1);
    let numeric = "0\t1\t1\t1\n1\n--\n0\t1\t1\t2\n1\n";
    assert_eq!(pipe(numeric, &["convert"]).yes(), numeric);
}

#[test]
fn a_word_is_looked_up_in_all_of_them() {
    assert_eq!(pipe(TWO, &["run", "-", "a", "ab"]).yes(), "accepted a -> x y\naccepted ab -> yb\n");
}

#[test]
fn two_files_are_compared_machine_by_machine() {
    let folder = Folder::new();
    folder.write("two.att", TWO);
    folder.write("changed.att", TWO.replace('y', "z"));
    folder.dfamin(&["equiv", "two.att", "two.att"]).yes();
    assert_contains(
        &folder.dfamin(&["equiv", "two.att", "changed.att"]).no(),
        "two.att, machine 2 accepts",
    );
    assert_eq!(
        json(&folder.dfamin(&["subset", "two.att", "changed.att", "--json"]).no())["machine"],
        2
    );
    assert_contains(&folder.dfamin(&["equiv", "two.att", "regex:a"]).error(), "--machine");
}

#[test]
fn a_machine_without_lines_accepts_nothing_but_a_last_separator_starts_none() {
    let count = |text: &str| {
        let mut options = dfamin::ReadOptions::default();
        options.format = Some(dfamin::Format::Att);
        dfamin::read_all(text.as_bytes(), &options).unwrap().len()
    };
    assert_eq!(["", "0\n--\n", "0\n--\n--\n0\n", "--\n0\n"].map(count), [1, 1, 3, 2]);
    assert_eq!(pipe("", &["minimize", "--from", "att"]).yes(), "0\tInfinity\n");
}
