//! The C boundary: check what arrives, call safe Rust, turn the result into a status.
//!
//! cbindgen makes the header from `types`, `scalar`, `array`, `primes`, `pi_and_nth`, `factor` and `version`, so
//! their doc comments are written for C programmers.

#![allow(non_camel_case_types)]

mod array;
mod checks;
mod factor;
mod panics;
mod pi_and_nth;
mod primes;
mod scalar;
mod types;
mod validate_arrays;
mod validate_pi_and_nth;
mod validate_ranges;
mod version;
