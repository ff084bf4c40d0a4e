#![no_main]

use dfamin::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for format in [Format::Text, Format::Csv, Format::Markdown] {
        dfamin_fuzz::read(bytes, Some(format));
    }
});
