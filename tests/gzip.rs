//! gzip around every format, in and out.

mod common;

use std::io::{Read, Write};

use common::{Folder, TEXTBOOK, assert_contains, chain, dfamin, pipe};
use dfamin::{ErrorKind, Format, ReadOptions, WriteOptions};

fn packed(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn each_format_is_written_packed_by_its_extension_and_read_by_its_content() {
    let folder = Folder::new();
    for extension in ["json", "dot", "txt", "att", "csv", "md", "jff", "fst"] {
        let names = [format!("out.{extension}"), format!("out.{extension}.gz")];
        let [plain, gzipped] = names.map(|name| {
            folder.dfamin(&["convert", TEXTBOOK, "-o", &name]).yes();
            std::fs::read(folder.path(&name)).unwrap()
        });
        let mut unpacked = Vec::new();
        flate2::read::GzDecoder::new(&gzipped[..]).read_to_end(&mut unpacked).unwrap();
        assert_eq!(unpacked, plain, "{extension}");
        pipe(gzipped, &["equiv", "-", TEXTBOOK]).yes();
    }
}

#[test]
fn members_that_were_joined_are_one_text() {
    let text = chain(20_000);
    let (first, second) = text.split_at(100_001);
    assert_eq!(pipe([packed(first), packed(second)].concat(), &["convert"]).yes(), text);
}

#[test]
fn what_is_inside_may_have_any_encoding() {
    let text = std::fs::read_to_string(TEXTBOOK).unwrap();
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(pipe(packed(utf16), &["convert"]).yes(), dfamin(&["convert", TEXTBOOK]).yes());
}

#[test]
fn what_is_unpacked_counts_against_the_memory_limit() {
    let mut options = ReadOptions::default();
    options.limits.memory = 1;
    for (start, filling) in [("{\"start\": ", " "), ("0 1 a\n1\n", "\n")] {
        let bomb = packed(start.to_owned() + &filling.repeat(2 << 20));
        assert_eq!(dfamin::read(&bomb[..], &options).unwrap_err().kind(), ErrorKind::Limit);
        let message = pipe(bomb, &["info", "--max-memory", "1"]).error();
        assert_contains(&message, "unpacking the gzip file needs more than 1 MiB");
        assert_contains(&message, "--max-memory");
    }
}

#[test]
fn a_wrong_checksum_is_found_after_a_long_text_that_reads_well() {
    let mut bytes = packed(chain(20_000));
    let checksum = bytes.len() - 8;
    bytes[checksum] ^= 1;
    assert_contains(&pipe(bytes, &["info"]).error(), "this gzip file is damaged");
}

#[test]
fn a_refusal_leaves_no_empty_gzip_stream_behind() {
    let lexer = dfamin::read_file(common::fixture("stable/lexer.json"), &ReadOptions::default());
    let mut options = WriteOptions::default();
    options.gzip = true;
    let mut out = Vec::new();
    dfamin::write_with(&lexer.unwrap().automaton, Format::Fst, &options, &mut out).unwrap_err();
    assert_eq!(out, b"");
}

#[test]
fn what_cannot_be_read_inside_is_named() {
    let advice = |bytes: &[u8]| pipe(packed(bytes), &["info"]).error();
    assert_contains(&advice(b"##foma-net 1.0##\n##props##\n"), "foma -q -e 'load stack FILE'");
    assert_contains(&advice(&packed("0\n")), "compressed with gzip twice");
    let tar = [&b"in.att"[..], &[0; 251], b"ustar", &[0; 250]].concat();
    assert_contains(&advice(&tar), "a tar archive");
}

#[test]
#[ignore = "needs foma and lttoolbox"]
fn the_commands_that_print_foma_and_lttoolbox_binaries_work() {
    let folder = Folder::new();
    folder.write("ab.att", "0\t1\ta\ta\n1\t2\tb\tb\n2\n");
    for make in ["foma -q -e 'regex a b;' -e 'save stack FILE' -s", "lt-comp lr ab.att FILE"] {
        folder.shell(make).yes();
        let message = folder.dfamin(&["info", "FILE"]).error();
        let command = message.split_once("first: ").unwrap().1.trim_end();
        folder.shell(&command.replace("...", "equiv - regex:ab")).yes();
    }
}
