//! The reader gives the same for tiny pieces as for one.

use super::read::read;
use crate::format::pieces::PIECE_BYTES;
use crate::format::{Draft, Format, ReadOptions};

/// Lines of every kind, with a slip in some files.
fn random_file(seed: u64) -> String {
    let mut state = seed;
    let mut below = |bound: usize| {
        state += 1;
        (crate::hash::mix(crate::hash::mix(state) >> 20) >> 32) as usize % bound
    };
    let outputs: &[&str] =
        [&["", "\t0.25", "\t3", " 1.5"][..], &["\tx", "\t@0@", "\t2.5", "\ty\t0.125"]][below(2)];
    let labels = ["1", "27", "a", "é", "<noun-phrase>", "0"];
    let mut text = String::new();
    for _ in 0..below(60) {
        let (source, target) = (below(9), below(9));
        let (label, rest) = (labels[below(labels.len())], outputs[below(outputs.len())]);
        text += &match below(200) {
            0 => "3 x y".to_owned(),
            1..6 => "--".to_owned(),
            6..12 => "# a comment".to_owned(),
            12..40 => format!("{source}{}", ["", "\t0.5", " 2"][source % 3]),
            _ => format!("{source}\t{target}\t{label}{rest}"),
        };
        text += ["\n", "\n", "\r\n"][below(3)];
    }
    text.truncate(text.len() - below(2).min(text.len()));
    text
}

fn outcome(text: &str, piece_bytes: usize) -> Result<Vec<String>, String> {
    let options = ReadOptions::default();
    let describe = |draft: Draft| {
        let parsed = draft.finish(Format::Att, &options)?;
        let automaton = &parsed.automaton;
        let names: Vec<_> = automaton.graph().states().map(|it| automaton.name(it)).collect();
        let parts = (automaton.graph(), automaton.alphabet(), automaton.weights());
        Ok(format!("{parts:?} {names:?} {} {:?}", parsed.dialect, parsed.notes))
    };
    let drafts = read(&mut text.as_bytes(), piece_bytes, &options);
    drafts
        .and_then(|drafts| drafts.into_iter().map(describe).collect())
        .map_err(|it| it.to_string())
}

#[test]
fn the_size_of_the_pieces_makes_no_difference() {
    let mut read_count = 0;
    for text in (0..150).map(|seed| random_file(seed << 16)) {
        let whole = outcome(&text, PIECE_BYTES);
        read_count += usize::from(whole.is_ok());
        for piece_bytes in [1, 13, 64] {
            assert_eq!(outcome(&text, piece_bytes), whole, "{piece_bytes} bytes of:\n{text}");
        }
    }
    assert!((75..150).contains(&read_count), "{read_count} files were read");
}

/// With two blanks between the columns, every line is scanned with care.
#[test]
fn chunks_of_numbers_are_read_as_single_lines_are() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..300 {
        let most_digits = random.u32(1..=9);
        let mut text = String::new();
        for _ in 0..random.usize(..500) {
            let [source, target] = [(); 2].map(|()| random.u32(..10_u32.pow(most_digits)));
            let label = random.u32(..[3, 2000, 1_200_000][round % 3]);
            text += &match random.usize(..2000) {
                0 => format!("{source} {target}\n"),
                1 => format!("{source} {target} 0{label}\n"),
                2 => format!("0{source} {target} a\n\n"),
                3 => format!("{source} {target} {label} 7\n"),
                4..500 => format!("{source}\n"),
                _ => format!("{source} {target} {label}\n"),
            };
        }
        // An error names the same line, though another column.
        let without_column = |error: String| error.split(':').next().map(String::from);
        let read = |text: &str| outcome(text, PIECE_BYTES).map_err(without_column);
        assert_eq!(read(&text), read(&text.replace(' ', "  ")), "{text}");
    }
}
