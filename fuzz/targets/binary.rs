#![no_main]

use dfamin::Format;

// gzip is recognised by content, so its seeds go through the same call.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dfamin_fuzz::read(bytes, Some(Format::Fst)));
