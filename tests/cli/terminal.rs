//! What happens only on a terminal, which util-linux's `script` provides.

use crate::common::*;

/// What a shell script shows on a terminal. It can read that so far in the file `screen`.
fn on_terminal(script: &str) -> Run {
    let folder = Folder::new();
    folder.write("in.att", chain(3));
    folder.write("session", script);
    folder.shell("script --quiet --flush --return --command 'sh session' screen")
}

#[test]
#[ignore = "needs script; every Debian system has it"]
fn no_input_on_a_terminal_is_an_error_rather_than_a_wait() {
    for command in ["minimize", "check", "info"] {
        let screen = on_terminal(&format!("dfamin {command}")).exits(2).stdout;
        assert_contains(&screen, "name a file or regex:PATTERN");
    }
}

#[test]
#[ignore = "needs script; every Debian system has it"]
fn slow_work_shows_progress_which_is_cleared_before_the_result() {
    let slow =
        "cat in.att; for i in $(seq 600); do grep -q reading screen && break; sleep 0.1; done";
    let screen = on_terminal(&format!("({slow}) | dfamin info --json")).yes();
    assert_contains(&screen, "\rreading 0 MB, ");
    assert_contains(&screen, "   \r{\"kind\": \"dfa\"");
}

#[test]
#[ignore = "needs script; every Debian system has it"]
fn quiet_or_redirected_work_shows_no_progress() {
    let slow = "(cat in.att; sleep 1.5) | dfamin convert";
    let script = format!("{slow} --quiet >a & {slow} >b 2>errors; wait; cat errors; cmp a b");
    assert_eq!(on_terminal(&script).yes(), "");
}
