//! Says what a file looks like that cannot be read.

use super::list::FORM_THAT_WORKS;
use crate::error::{Error, ErrorKind};

const MADE_FROM: &str = "give the file that it was made from";

fn error(problem: String, fix: &str) -> Error {
    Error::input(problem, fix).of_kind(ErrorKind::UnknownFormat)
}

/// For a format that holds some machine, but is not read.
fn not_read(what: &str) -> Error {
    error(
        format!("this is {what}, which dfamin does not read"),
        &format!("write it as a list: {FORM_THAT_WORKS}"),
    )
}

/// The refusal of a text whose first words show that it is in no format that is read.
pub(super) fn announced(head: &str) -> Option<Error> {
    let head = head.trim_start();
    let lines = || head.lines().map(str::trim).filter(|line| !line.is_empty());
    let first =
        lines().find(|line| !line.starts_with('#') && !line.starts_with("%%")).unwrap_or("");
    let has_line = |start: &str| lines().any(|line| line.starts_with(start));
    let made = |what: &str| Some(error(format!("this is {what}"), MADE_FROM));
    let first_word = first.split_whitespace().next().unwrap_or("");
    if let Some(root) = xml_root(head) {
        return match &*root.to_ascii_lowercase() {
            "svg" => made("an SVG picture"),
            "html" => made("a web page"),
            "scxml" => Some(not_read("SCXML, a statechart")),
            "mxfile" | "graphml" => made("a drawing in XML"),
            _ => Some(not_read("XML, but not JFLAP's")),
        };
    }
    if ["\\documentclass", "\\begin{tikzpicture}"].into_iter().any(has_line) {
        made("a LaTeX document")
    } else if has_line("DFA for formula with free variables") || first.starts_with("MONA ") {
        Some(not_read("MONA's text, whose labels are patterns of bits"))
    } else if first.starts_with("HOA:") {
        let problem = "this is HOA, the format of Büchi automata and others on infinite words";
        Some(
            Error::input(
                problem,
                format!("dfamin reads automata on finite words; {FORM_THAT_WORKS}"),
            )
            .of_kind(ErrorKind::NotFinite),
        )
    } else if has_line(".i ") && has_line(".o ") {
        Some(not_read("KISS2, a circuit's machine with patterns of bits"))
    } else if first.starts_with("never {") {
        Some(not_read("a never claim of Spin, a Büchi automaton"))
    } else if first.starts_with("des (") {
        Some(not_read("an Aldebaran transition system, which has no accepting states"))
    } else if ["sequenceDiagram", "classDiagram", "erDiagram", "gantt", "mindmap"].contains(&first)
        || first_word
            .strip_prefix("@start")
            .is_some_and(|kind| !kind.is_empty() && kind.chars().all(char::is_alphabetic))
    {
        Some(error("this diagram is not a state diagram".to_owned(), FORM_THAT_WORKS))
    } else if is_scanner_source(head) {
        Some(error(
            "this is a scanner's source".to_owned(),
            "give what flex makes of it: flex -T -o scanner.c FILE 2>&1 | dfamin ...",
        ))
    } else {
        None
    }
}

/// The name of the outermost element. `<states>` alone in a line may head a list, though.
fn xml_root(head: &str) -> Option<&str> {
    let is_declared = head.starts_with("<?xml") || head.starts_with("<!");
    let mut tags = head.strip_prefix('<')?.split('<');
    let tag = tags.find(|tag| tag.starts_with(char::is_alphabetic))?;
    let name = tag.split(|c: char| c.is_whitespace() || c == '>' || c == '/').next()?;
    let has_attributes = tag.split('>').next().is_some_and(|inside| inside.contains("=\""));
    let is_nested = tag.split_once('>').is_some_and(|(_, after)| after.trim().is_empty())
        && head.contains("</");
    (is_declared || has_attributes || is_nested).then_some(name)
}

fn is_scanner_source(head: &str) -> bool {
    let is_directive = |line: &str| {
        ["%option", "%{", "%x ", "%s ", "%class"].iter().any(|it| line.starts_with(it))
    };
    head.lines().any(|line| line.trim_end() == "%%")
        && head.lines().any(|line| {
            is_directive(line) || line.contains("return") || line.trim_end().ends_with(['}', ';'])
        })
}

pub(super) fn is_source_code(head: &str) -> bool {
    const OPENINGS: [&str; 25] = [
        "export ",
        "#include",
        "#!/",
        "#define ",
        "import ",
        "package ",
        "using ",
        "def ",
        "class ",
        "public ",
        "private ",
        "function ",
        "const ",
        "let ",
        "var ",
        "fn ",
        "func ",
        "int ",
        "void ",
        "return ",
        "module ",
        "print(",
        "if (",
        "for (",
        "<?php",
    ];
    let lines = || head.lines().map(str::trim).filter(|line| !line.is_empty()).take(200);
    let is_code = |line: &&str| {
        OPENINGS.iter().any(|opening| line.starts_with(opening))
            || (line.starts_with("from ") && line.contains(" import "))
    };
    let count = lines().filter(is_code).count();
    count > 2
        || (count > 0
            && lines()
                .find(|line| !line.starts_with("# ") && !line.starts_with("//"))
                .is_some_and(|line| is_code(&line)))
}

/// What a text resembles that no reader could read.
pub(super) fn resembled(head: &str) -> Option<Error> {
    let lines: Vec<&str> =
        head.lines().map(str::trim).filter(|line| !line.is_empty()).take(200).collect();
    let is_production = |line: &&&str| {
        let sides = ["->", "→", "::="].iter().find_map(|arrow| line.split_once(arrow));
        sides.is_some_and(|(left, _)| {
            left.starts_with(|c: char| c.is_uppercase() || c == '<')
                && !left.trim().contains([' ', ',', '-'])
        })
    };
    let is_grammar = lines.iter().filter(is_production).count() * 2 > lines.len()
        && (head.contains('|') || head.contains("::=") || head.trim_start().starts_with("S "));
    let is_section =
        |line: &&str| line.starts_with('[') && line.ends_with(']') && !line.contains([' ', ',']);
    let is_toml = lines.iter().any(is_section)
        && lines.iter().any(|line| [" = \"", " = '", " = ["].iter().any(|it| line.contains(it)));
    if is_toml && !is_source_code(head) {
        Some(error(
            "this looks like TOML, which dfamin does not read".to_owned(),
            "convert it to JSON, as with python3 -c 'import json, sys, tomllib; \
             print(json.dumps(tomllib.load(sys.stdin.buffer)))' < FILE",
        ))
    } else if is_source_code(head) {
        Some(error(
            "this looks like a program's source code".to_owned(),
            &format!("have it print the automaton as a list: {FORM_THAT_WORKS}"),
        ))
    } else if is_grammar {
        Some(error(
            "this looks like a grammar, not an automaton".to_owned(),
            &format!("write a rule `S -> aB` as the transition `S a B`; {FORM_THAT_WORKS}"),
        ))
    } else if lines.len() > 1
        && lines.iter().all(|line| line.chars().all(|c| c.is_alphabetic() || "'-".contains(c)))
    {
        Some(error(
            "this is not an automaton, but it may be a list of words".to_owned(),
            "read it as one with `format = words`",
        ))
    } else {
        None
    }
}

pub(super) fn unknown() -> Error {
    let fix = format!(
        "{FORM_THAT_WORKS}; or name the format with `format` to see what is wrong with it; a word list needs `format = words`"
    );
    error("this is not an automaton in any format that dfamin knows".to_owned(), &fix)
}
