//! The committed header is the one that `build.rs` generates.

use std::{env, fs};

#[test]
fn committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/isprime_fast.h"));
    let path = "include/isprime_fast.h";
    if env::var_os("ISPRIME_FAST_REFRESH").is_some() {
        fs::write(path, generated).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == generated,
        "{path} is stale: run scripts/refresh-generated"
    );
}
