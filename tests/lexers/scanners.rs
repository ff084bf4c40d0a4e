//! Against flex itself, and the scanners that it builds.

use std::fs;

use dfamin::{Automaton, MinimizeOptions, ReadOptions, Runner};
use fastrand::Rng;

use crate::common::{Folder, assert_contains, fixture, info};

const EXAMPLES: &str = "/usr/share/doc/flex/examples/manual";
const TABLES: [&str; 8] = ["-Cem", "-C", "-Ce", "-Cm", "-Cf -8", "-Cfe", "-CF -8", "-CFe"];

/// Runs the scanner on lines of `CONDITION AT_LINE_START HEX_TEXT`, and prints the rule of the first
/// token. `YY_USER_ACTION` comes before every action, so no rule's own code runs.
const DRIVER: &str = r#"
#define YY_USER_ACTION return yy_act;
#define main example_main
#include "scanner.c"
#undef main
int main(void) {
    int condition, at_line_start, length;
    char hex[512], text[256];
    while (scanf("%d %d %511s", &condition, &at_line_start, hex) == 3) {
        for (length = 0; hex[2 * length]; length++) sscanf(hex + 2 * length, "%2hhx", &text[length]);
        YY_BUFFER_STATE buffer = yy_scan_bytes(text, length);
        BEGIN(condition);
        yy_set_bol(at_line_start);
        printf("%d\n", yylex());
        yy_delete_buffer(buffer);
    }
    return 0;
}
"#;

fn minimal(folder: &Folder, entry: Option<&str>) -> Automaton {
    let mut options = ReadOptions::default();
    options.starts.extend(entry.map(String::from));
    let loaded = dfamin::read_file(folder.path("trace"), &options).unwrap();
    dfamin::minimize(&loaded.automaton, &MinimizeOptions::default()).unwrap()
}

/// A random walk that mostly stays in the automaton, and the token of its longest accepted start.
fn walk(runner: &mut Runner<'_>, rng: &mut Rng) -> (Vec<u8>, String) {
    let mut run = |bytes: &[u8]| {
        runner.reset();
        bytes
            .iter()
            .all(|&byte| runner.step_char(byte.into()))
            .then(|| runner.token().map(String::from))
    };
    let mut text = Vec::new();
    for length in 1..=rng.usize(1..12) {
        text.resize(length, 0);
        for _ in 0..100 {
            *text.last_mut().unwrap() = if rng.u8(..8) == 0 { rng.u8(..) } else { rng.u8(..128) };
            if run(&text).is_some() {
                break;
            }
        }
    }
    let token = (1..=text.len()).rev().find_map(|length| run(&text[..length]).flatten());
    (text, token.expect("the default rule matches any one byte"))
}

fn agrees_with_the_scanner(source: &str, tables: &str) {
    let folder = Folder::new();
    folder.write("driver.c", DRIVER);
    // Some actions return the tokens of a parser that is not there, and one does so in braces.
    let returns = regex::Regex::new(r"return *[({][A-Z_]+[)}]").unwrap();
    folder.write(
        "scanner.l",
        &*returns.replace_all(&fs::read_to_string(source).unwrap(), "return 0"),
    );
    folder.write("y.tab.h", "");
    let flex = format!("LC_ALL=C flex -T --noyywrap {tables} -o scanner.c scanner.l 2> trace");
    folder.shell(&format!("{flex} && cc -w driver.c -o scanner")).yes();
    let mut entries: Vec<_> =
        minimal(&folder, None).entries().iter().map(|entry| Some(entry.name.clone())).collect();
    let per_condition = 1 + usize::from(entries.iter().flatten().any(|name| name.ends_with('^')));
    entries.resize(entries.len().max(1), None);
    let (mut rng, mut input, mut expected) = (Rng::with_seed(1), String::new(), String::new());
    for (index, entry) in entries.iter().enumerate() {
        let automaton = minimal(&folder, entry.as_deref());
        let mut runner = Runner::new(&automaton);
        for _ in 0..300 {
            let (text, token) = walk(&mut runner, &mut rng);
            let hex: String = text.iter().map(|byte| format!("{byte:02x}")).collect();
            input += &format!("{} {} {hex}\n", index / per_condition, index % per_condition);
            expected += &format!("{token}\n");
        }
    }
    folder.write("input", &input);
    let printed = folder.shell("./scanner < input").yes();
    assert_eq!(printed.lines().count(), expected.lines().count());
    for ((line, rule), token) in input.lines().zip(printed.lines()).zip(expected.lines()) {
        assert_eq!(rule, token, "{source} with {tables} on {line}");
    }
}

#[test]
#[ignore = "needs flex and a C compiler"]
fn the_minimal_dfa_gives_the_tokens_of_the_scanner() {
    for tables in TABLES {
        agrees_with_the_scanner(&fixture("lexers/conditions.l"), tables);
    }
    for example in ["pascal", "dates", "numbers"] {
        agrees_with_the_scanner(&format!("{EXAMPLES}/{example}.lex"), "-Cem");
    }
}

#[test]
#[ignore = "needs flex"]
fn flexs_examples_have_the_same_minimal_size_under_every_table_option() {
    let folder = Folder::new();
    for (example, states) in [("pascal", 152), ("dates", 20), ("numbers", 23)] {
        for tables in TABLES {
            let trace =
                format!("LC_ALL=C flex -T {tables} -o scanner.c {EXAMPLES}/{example}.lex 2>&1");
            let result =
                folder.shell(&format!("{trace} | dfamin minimize --strict --start 1")).yes();
            assert_eq!(info(&result)["states"], states, "{example} with {tables}");
        }
    }
}

#[test]
#[ignore = "needs flex"]
fn a_fast_table_is_refused_where_the_trace_fits_two_scanners() {
    let folder = Folder::new();
    folder.write("either.l", "%%\n(?i:[a]) ;\nA ;\n");
    assert_contains(
        &folder.shell("flex -T -CF -o scanner.c either.l 2>&1 | dfamin info").error(),
        "-Cf",
    );
}

/// The `sh` block of docs/ci.md that holds this text.
fn recipe(text: &str) -> String {
    let page = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/ci.md")).unwrap();
    let mut blocks = page.split("```sh\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    format!("set -e\n{}", blocks.find(|block| block.contains(text)).unwrap())
}

#[test]
#[ignore = "needs flex"]
fn the_recipe_for_flex_passes_only_a_minimal_scanner_without_dead_rules() {
    let folder = Folder::new();
    let cases = [("if ;\n[0-9] ;\n", 0), ("ab0|cb0 ;\n", 1), ("[ab] ;\na ;\n", 1), ("(a ;\n", 1)];
    for (rules, status) in cases {
        folder.write("scanner.l", format!("%%\n{rules}"));
        let run = folder.shell(&recipe("flex -T"));
        run.exits(status);
    }
}

#[test]
fn the_recipe_for_rules_fails_on_a_hidden_rule_or_a_changed_token() {
    let folder = Folder::new();
    folder.write("released.rules", "LET let\nNAME [a-z]+\n");
    let cases = [
        ("LET let\nNAME [a-z][a-z]*\nNUMBER [0-9]+\n", 0),
        ("NAME [a-z]+\nLET let\n", 1),
        ("LET let|var\nNAME [a-z]+\n", 1),
    ];
    for (rules, status) in cases {
        folder.write("lexer.rules", rules);
        folder.shell(&recipe("released.rules")).exits(status);
    }
}
