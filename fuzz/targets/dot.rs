#![no_main]

use dfamin::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dfamin_fuzz::read(bytes, Some(Format::Dot)));
