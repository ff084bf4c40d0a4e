//! Files as editors and spreadsheets save them give the same result as clean ones.

mod common;

use common::{assert_contains, pipe};

const TABLE: &str = "state é b\n->p q -\n*q p q\n";

/// One automaton in every format that is read without a flag.
fn samples() -> Vec<String> {
    let written = ["json", "dot", "text", "att", "csv", "markdown", "jflap"];
    let typed = [
        "@DFA q\np é q\nq é p\nq b q\n",
        "Ops é:1 b:1 x:0\nAutomaton A\nStates p q\nFinal States q\nTransitions\nx -> p\né(p) -> q\né(q) -> p\nb(q) -> q\n",
        "@NFA-explicit\n%Initial p\n%Final q\np é q\nq é p\nq b q\n",
    ];
    let written = written.map(|format| pipe(TABLE, &["convert", "--to", format]).yes());
    written.into_iter().chain(typed.map(String::from)).collect()
}

#[track_caller]
fn canonical(bytes: impl AsRef<[u8]>, flags: &[&str]) -> String {
    pipe(bytes, &[&["minimize", "--names", "numbers", "--to", "json"], flags].concat()).yes()
}

#[track_caller]
fn changes_nothing<T: AsRef<[u8]>>(save: impl Fn(&str) -> T) {
    let expected = canonical(TABLE, &[]);
    for sample in samples() {
        assert_eq!(canonical(save(&sample), &[]), expected, "from:\n{sample}");
    }
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap()).collect()
}

#[test]
fn a_byte_order_mark_is_skipped() {
    changes_nothing(|text| format!("\u{FEFF}{text}"));
}

#[test]
fn utf16_is_read_with_or_without_its_mark() {
    changes_nothing(|text| utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes));
    changes_nothing(|text| utf16(text, u16::to_be_bytes));
}

#[test]
fn windows_1252_is_read_with_a_note() {
    changes_nothing(latin1);
    assert_contains(&pipe(latin1(TABLE), &["info"]).stderr, "--encoding");
}

#[test]
fn line_ends_and_blank_lines_do_not_matter() {
    changes_nothing(|text| text.replace('\n', "\r\n"));
    changes_nothing(|text| text.replace('\n', "\r"));
    changes_nothing(|text| format!("\n\n{}\n\n", text.replace('\n', "  \n")));
    changes_nothing(|text| text.trim_end().to_owned());
}

#[test]
fn a_code_page_is_named_by_a_flag_or_by_xml() {
    let expected = canonical(TABLE.replace('é', "й"), &[]);
    assert_eq!(canonical(latin1(TABLE), &["--encoding", "windows-1251"]), expected);
    let xml = pipe(TABLE, &["convert", "--to", "jflap"]).yes().replace("UTF-8", "windows-1251");
    assert_eq!(canonical(latin1(&xml), &[]), expected);
    assert_eq!(canonical(&xml, &[]), canonical(TABLE, &[]));
}

#[test]
fn damaged_and_binary_files_are_named() {
    let damaged = [TABLE.as_bytes(), b"\xFF p q\n"].concat();
    assert_contains(&pipe(damaged, &["info"]).error(), "4:1: these bytes are not UTF-8");
    assert_contains(&pipe(b"PK\x03\x04rest", &["info"]).error(), "save the sheet as CSV");
    assert_contains(&pipe(b"LTTB\0\0\0\0", &["info"]).error(), "lt-print FILE");
    assert_contains(&pipe(b"\x5C\xF3\xB2\x7E\x01", &["info"]).error(), "farextract FILE");
    assert_contains(&pipe(b"\x02@a@\xF1\x01\0\x03", &["info"]).error(), "a binary file");
    assert_contains(&pipe(" \n", &["info"]).error(), "the input is empty");
}
