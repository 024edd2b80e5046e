//! Any bytes, as a roster and as an answer sheet.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| flyball_fuzz::tables::check(bytes));
