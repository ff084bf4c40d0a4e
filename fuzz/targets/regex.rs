#![no_main]

libfuzzer_sys::fuzz_target!(|pattern: &str| {
    if let Ok(loaded) = dfamin::read_regex(pattern, &dfamin_fuzz::options(None)) {
        dfamin_fuzz::check(&loaded);
    }
});
