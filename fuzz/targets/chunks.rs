#![no_main]

use dfamin::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    use Format::{Att, Ba, Dot, Json, Mata, Timbuk};
    for format in [Json, Dot, Att, Ba, Mata, Timbuk] {
        dfamin_fuzz::read_in_chunks(bytes, format, 1 + bytes.len() % 48);
    }
});
