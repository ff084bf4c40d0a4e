#![no_main]

use dfamin::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dfamin_fuzz::read(bytes, None);
    for format in [Format::Jflap, Format::Fado, Format::Timbuk, Format::Mata] {
        dfamin_fuzz::read(bytes, Some(format));
    }
    // Any text is a word list, and a long one would only slow the search for the rest.
    dfamin_fuzz::read(&bytes[..bytes.len().min(24)], Some(Format::Words));
});
