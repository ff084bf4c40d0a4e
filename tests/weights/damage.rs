//! No binary or gzip file, however it is cut or changed, causes a panic.

use dfamin::{ErrorKind, Format, MinimizeOptions, ReadOptions, WriteOptions};

use crate::file::File;
use crate::random::{self, Weights};
use crate::{read, written};

fn binaries() -> [Vec<u8>; 4] {
    [
        File::sample(),
        File { kind: "const", ..File::sample() },
        File { kind: "const", is_aligned: true, ..File::sample() },
        random::machine(4, Weights::Hundredths, false),
    ]
    .map(|file| file.to_bytes())
}

fn gzipped() -> [Vec<u8>; 3] {
    let mut options = WriteOptions::default();
    options.gzip = true;
    [Format::Fst, Format::Att, Format::Json].map(|format| {
        let mut bytes = Vec::new();
        dfamin::write_with(&read(&File::sample().to_bytes()), format, &options, &mut bytes)
            .unwrap();
        bytes
    })
}

#[test]
fn a_file_that_is_cut_anywhere_is_an_error_that_says_so() {
    for (whole, words) in [(&binaries()[..], "it ends after"), (&gzipped()[..], "ends too soon")] {
        for bytes in whole.iter().flat_map(|bytes| (4..bytes.len()).map(|end| &bytes[..end])) {
            let error = dfamin::read(bytes, &ReadOptions::default()).unwrap_err();
            assert!(error.to_string().contains(words), "{error} for {bytes:?}");
            assert_eq!(error.kind(), ErrorKind::Malformed);
        }
    }
}

#[test]
fn a_changed_file_is_refused_or_is_an_automaton_that_can_be_used() {
    const EXTREMES: [u32; 7] = [0, 1, 0x7F7F_FFFF, 0x7FFF_FFFF, 0x8000_0000, 0xFF7F_FFFF, u32::MAX];
    let mut random = fastrand::Rng::with_seed(14);
    let (mut refused, mut used) = (0, 0);
    for original in binaries().iter().chain(&gzipped()) {
        for _ in 0..600 {
            let mut bytes = original.clone();
            for _ in 0..random.usize(1..=2) {
                let at = random.usize(..bytes.len() - 4);
                match random.usize(..8) {
                    0 => drop(bytes.remove(at)),
                    1..4 => bytes[at] ^= 1 << random.u32(..8),
                    _ => bytes[at..at + 4]
                        .copy_from_slice(&random.choice(EXTREMES).unwrap().to_le_bytes()),
                }
            }
            let Ok(loaded) = dfamin::read(&bytes[..], &ReadOptions::default()) else {
                refused += 1;
                continue;
            };
            let copy = written(&loaded.automaton, Format::Fst);
            assert!(written(&read(&copy), Format::Fst) == copy, "{bytes:?}");
            if let Ok(result) = dfamin::minimize(&loaded.automaton, &MinimizeOptions::default()) {
                assert!(
                    result.state_count() <= loaded.automaton.state_count()
                        || !loaded.automaton.is_weighted()
                );
                used += 1;
            }
        }
    }
    assert!(refused > 1000 && used > 300, "{refused} refused, {used} used");
}
