//! `check`

use serde_json::json as value;

use crate::NFA;
use crate::common::*;

/// A folder with `big.json`, its minimal form `small.json`, and the broken `bad.json`.
fn files() -> Folder {
    let folder = Folder::new();
    folder.dfamin(&["convert", TEXTBOOK, "-o", "big.json"]).yes();
    folder.dfamin(&["minimize", TEXTBOOK, "-o", "small.json"]).yes();
    folder.write("bad.json", "{\n  \"start\": }\n");
    folder
}

#[test]
fn it_says_in_the_users_names_what_to_merge_or_remove() {
    let folder = files();
    let expected = "\
small.json: minimal (5 states)
big.json: not minimal (8 states; the minimal DFA has 5)
  mergeable: s0 s4 s5
  mergeable: s2 s7
";
    assert_eq!(folder.dfamin(&["check", "small.json", "big.json"]).no(), expected);
    folder.dfamin(&["check", "small.json"]).yes();
    assert_contains(&folder.dfamin(&["check", "small.json", "--partial"]).no(), "  dead: s3\n");
    let from_s2 = folder.dfamin(&["check", "small.json", "--start", "s2"]).no();
    assert_contains(&from_s2, "  unreachable: s0 s1\n");
}

#[test]
fn it_names_the_first_choice_and_the_first_missing_transition() {
    assert_contains(&pipe(NFA, &["check"]).no(), "  nondeterministic: on \"a\", state \"p\" goes");
    let report = pipe(chain(1), &["check", "--complete"]).no();
    assert_contains(&report, "  incomplete: state \"1\" has no transition on \"a\"\n");
}

#[test]
fn it_goes_on_after_a_bad_file_and_gives_one_json_line_for_each() {
    let run = files().dfamin(&["check", "--json", "bad.json", "big.json", "small.json"]).exits(2);
    assert_contains(&run.stderr, "error: bad.json:2:");
    let lines: Vec<_> = run.stdout.lines().map(json).collect();
    assert_eq!((&lines[0]["file"], &lines[0]["line"]), (&value!("bad.json"), &value!(2)));
    assert!(lines[0]["error"].is_string() && lines[0].get("minimal").is_none());
    let expected = value!({"file": "big.json", "minimal": false, "states": 8, "minimal_states": 5,
        "unreachable": [], "dead": [], "mergeable": [["s0", "s4", "s5"], ["s2", "s7"]],
        "nondeterministic": false, "incomplete": false, "fixed": false, "shadowed": [], "notes": []});
    assert_eq!(lines[1], expected);
    assert_eq!((&lines[2]["minimal"], lines.len()), (&value!(true), 3));
}

#[test]
fn long_lists_are_cut_in_text_and_whole_in_json() {
    let args = ["check", "--start", "500"];
    assert_contains(&pipe(chain(600), &args).no(), " 18 19 ... and 480 more\n");
    let line = json(&pipe(chain(600), &[&args[..], &["--json"]].concat()).no());
    assert_eq!(line["unreachable"].as_array().unwrap().len(), 500);
}

#[test]
fn github_annotations_are_escaped() {
    let folder = files();
    folder.write("a,b%.json", folder.read("big.json").replace("s7", "50%\\n::x"));
    let args = ["check", "--format", "github", "./a,b%.json", "small.json", "bad.json"];
    let report = folder.dfamin(&args).exits(2).stdout;
    let lines: Vec<_> = report.lines().collect();
    assert_eq!(
        lines[0],
        "::error file=a%2Cb%25.json,title=dfamin check::./a,b%25.json: not minimal (8 states; \
         the minimal DFA has 5)%0Amergeable: s0 s4 s5%0Amergeable: s2 \"50%25\\n::x\""
    );
    assert!(lines[1].starts_with("::error file=bad.json,line=2,col="), "{report}");
    assert_eq!(lines.len(), 2);
}

#[test]
fn fix_rewrites_what_dfamin_wrote_and_keeps_its_line_ends() {
    for name in ["a.json", "a.dot", "a.txt", "a.att", "a.csv", "a.md", "a.jff"] {
        for line_end in ["\n", "\r\n"] {
            let folder = Folder::new();
            folder.dfamin(&["convert", TEXTBOOK, "-o", name]).yes();
            let with_ends = |text: String| text.replace("\r\n", "\n").replace('\n', line_end);
            folder.write(name, with_ends(folder.read(name)));
            let minimal = with_ends(folder.dfamin(&["minimize", name]).yes());
            assert_contains(&folder.dfamin(&["check", "--fix", name]).yes(), ": fixed (8 states");
            assert_eq!(folder.read(name), minimal);
            folder.dfamin(&["check", name]).yes();
        }
    }
}

#[test]
fn fix_refuses_where_something_would_be_lost() {
    let folder = files();
    let drawing = dfamin(&["convert", TEXTBOOK, "--to", "dot"]).yes();
    let cases = [
        (drawing.replacen('\n', "\n// mine\n", 1), &[][..], "from line 2 on"),
        (drawing.clone() + "// mine\n", &[], "not as dfamin writes it"),
        (drawing, &["--start", "s1"], "not as dfamin writes it"),
        (pipe(NFA, &["convert"]).yes(), &[], "it is an NFA"),
        ("ab\nbb\n".to_owned(), &["--from", "words"], "cannot write it as words"),
    ];
    for (text, flags, reason) in cases {
        folder.write("mine", &text);
        let run = folder.dfamin(&[&["check", "--fix", "mine"], flags].concat()).exits(2);
        assert_contains(&run.stdout, "mine: not minimal");
        assert_contains(&run.stderr, reason);
        assert_eq!(folder.read("mine"), text);
    }
    let piped = pipe(folder.read("big.json"), &["check", "--fix"]);
    assert_contains(&piped.error(), "not a regular file");
}

#[test]
fn rules_pass_whatever_the_sink_and_get_no_verdict_without_their_tokens() {
    let (good, bad) = (fixture("lexers/calculator.rules"), fixture("lexers/shadowed.rules"));
    for flag in ["--complete", "--partial"] {
        assert_eq!(dfamin(&["check", flag, &good]).yes(), dfamin(&["check", &good]).yes());
    }
    assert_contains(&dfamin(&["check", "--language-only", &bad]).yes(), ": minimal (2 states)");
}
