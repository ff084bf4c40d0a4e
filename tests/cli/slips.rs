//! Every usual slip gets exit status 2 and a message that says what to do next.

use crate::common::*;

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("in.json", std::fs::read(TEXTBOOK).unwrap());
    std::fs::create_dir(folder.path("sub")).unwrap();
    folder
}

#[test]
fn slips_in_the_arguments_say_what_to_do() {
    let folder = folder();
    for (line, advice) in [
        ("minimize in.json out.dot", "use: -o out.dot"),
        ("minimize in.json --format dot", "use --to"),
        ("minimize in.json --json", "use: --to json"),
        ("trace in.json --to html", "use --format"),
        ("in.json", "dfamin minimize in.json"),
        ("minimize in.json in.json", "run it again for in.json"),
        ("minimize in.json --timeout 5", "timeout 60 dfamin minimize"),
        ("minimize in.json --max-memory 2T", "such as 4G"),
        ("draw in.json", "dfamin convert IN -o picture.svg"),
        ("compare in.json in.json", "dfamin equiv A B"),
        ("minimise in.json", "'minimize'"),
        ("minimize in.jsn", "did you mean \"in.json\"?"),
        ("minimize in", "did you mean \"in.json\"?"),
        ("minimize (a|b)*", "write 'regex:(a|b)*'"),
        ("minimize nothing.dot", "nothing.dot: there is no such file\nhelp: check the name"),
        ("minimize sub", "sub: this is a folder\nhelp: name a file in it"),
        ("minimize in.json -o sub", "sub: this is a folder"),
        ("minimize in.json -o none/out.dot", "make the folder first"),
        ("minimize in.json -o out.png", "write .svg"),
        ("minimize in.json -o out.mata", "does not write .mata"),
        ("minimize out.dot -o in.json", "the order is: IN -o OUT"),
        ("minimize in.json -o x.json --map ./x.json", "give each a file of its own"),
        ("minimize in.json --map -", "give each a file of its own"),
        ("minimize in.json -o x.json --map in.json", "would overwrite the input"),
        ("minimize in.json --write-symbols x.syms", "add --to att"),
        ("minimize in.json --symbols x.syms", "--symbols x.syms: there is no such file"),
        ("minimize in.json --encoding klingon", "use a name such as utf-8"),
        ("minimize in.json --complete --partial", "cannot be used with"),
        ("minimize in.json --start S1", "did you mean \"s1\"?"),
        ("minimize", "<stdin>: the input is empty"),
        ("run abb in.json", "the order is: dfamin run FILE WORD..."),
        ("run -", "give the words as arguments"),
        ("equiv - -", "standard input is named twice"),
        ("check - in.json -", "standard input is named twice"),
    ] {
        let run = folder.dfamin(&line.split(' ').collect::<Vec<_>>()).exits(2);
        assert_contains(&run.stderr, advice);
        assert_eq!(run.stdout, "", "{line}");
        assert_eq!(folder.names(), ["in.json", "sub"], "{line}");
    }
}

#[test]
fn a_wrong_extension_does_not_mislead_and_an_unknown_one_is_noted() {
    let folder = folder();
    folder.write("really-json.dot", folder.read("in.json"));
    let run = folder.dfamin(&["convert", "really-json.dot", "-o", "out.jsno"]).exits(0);
    assert_contains(&run.stderr, "out.jsno: the extension names no format; writing json");
    assert_eq!(info(&folder.read("out.jsno"))["format"], "json");
}

#[test]
fn a_bad_file_is_named_with_line_column_and_help() {
    let folder = folder();
    folder.write("in.json", folder.read("in.json").replace(r#""b": "s2""#, r#""b": "s9""#));
    let error = folder.dfamin(&["minimize", "in.json"]).error();
    assert!(error.starts_with("error: in.json:8:28: "), "{error}");
    assert_contains(&error, "\nhelp: ");
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let folder = Folder::new();
    let rude = r#"{"start": "\u001b[2J", "accepting": ["\u009b\u202e"],
        "transitions": {"\u001b[2J": {"\u0007": "\u009b\u202e"}, "\u009b\u202e": {}, "\r\u007f": {}}}"#;
    folder.write("rude.json", rude);
    for args in [
        &["info", "rude.json"][..],
        &["check", "rude.json"],
        &["check", "rude.json", "--json"],
        &["check", "rude.json", "--format", "github"],
        &["check", "\x07.json", "--format", "github"],
        &["equiv", "rude.json", "regex:\x07\x07"],
        &["run", "rude.json", "\x07", "\u{9b}"],
        &["info", "rude.json", "--start", "\x07"],
        &["convert", "rude.json", "-o", "\x07/x"],
        &["info", "rude.json", "--\x07"],
        &["info", "rude.json", "--from", "\x07"],
    ] {
        let run = folder.dfamin(args);
        let shown = run.stdout + &run.stderr;
        assert_contains(&shown, "\\u");
        let is_raw = |c: char| (c.is_control() && c != '\n') || c == '\u{202e}';
        assert!(!shown.contains(is_raw), "{args:?}: {shown:?}");
    }
}

#[test]
fn pictures_fences_and_lists_of_transitions_are_named_for_what_they_are() {
    for format in ["svg", "tikz"] {
        let picture = dfamin(&["convert", TEXTBOOK, "--to", format]).yes();
        assert_contains(&pipe(picture, &["info"]).error(), "that it was made from");
    }
    let fenced = format!("```json\n{}```\n", std::fs::read_to_string(TEXTBOOK).unwrap());
    assert_contains(&pipe(fenced, &["info"]).exits(0).stderr, "code block");
    for list in ["q0 a q1\nq1 b q0\nq1 c q1\n", "q0,a,q1\nq1,b,q0\n"] {
        let folder = Folder::new();
        let run = dfamin(&["info", &folder.write("list.txt", list)]);
        assert_contains(&run.error(), "--accept STATE");
    }
}

#[test]
fn the_limit_on_memory_may_have_a_unit() {
    let large = |limit| dfamin(&["determinize", "regex:[ab]*a[ab]{40}", "--max-memory", limit]);
    assert_contains(&large("1MiB").error(), "more than 1 MiB");
    dfamin(&["determinize", "regex:[ab]*a[ab]{15}", "--max-memory", "1G", "--to", "att"]).yes();
}
