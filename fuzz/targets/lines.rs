#![no_main]

use dfamin::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for format in [Format::Ba, Format::Walnut, Format::Rules, Format::Flex] {
        dfamin_fuzz::read(bytes, Some(format));
    }
});
