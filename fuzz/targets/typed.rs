#![no_main]

use dfamin::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for format in [Format::List, Format::Yaml, Format::Mermaid, Format::PlantUml] {
        dfamin_fuzz::read(bytes, Some(format));
    }
});
