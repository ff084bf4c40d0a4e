#![no_main]

use std::sync::LazyLock;

use dfamin::Format;

/// `fuzz/run` sets it. Any other name leaves the format to detection.
static FORMAT: LazyLock<Option<Format>> =
    LazyLock::new(|| Format::from_name(&std::env::var("FUZZ_FORMAT").ok()?));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| dfamin_fuzz::read(bytes, *FORMAT));
