#![no_main]

use dfamin::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for format in [Format::Json, Format::Dot, Format::Att] {
        dfamin_fuzz::read_in_chunks(bytes, format, 1 + bytes.len() % 48);
    }
});
