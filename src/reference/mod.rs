//! The method of Travis Near, "Improving MATLAB's isprime performance without arbitrary-precision
//! arithmetic" (arXiv:2108.04791), written to be read.
//!
//! It imports nothing from the tuned engine, so each can check the other. As in the paper, no value
//! is wider than 64 bits.

mod array;
mod modular;
mod single;
#[cfg(test)]
mod tests;

use std::collections::TryReserveError;

/// Answers for `value_at(0)`, `value_at(1)` and so on. On failure `out` is as it was.
pub fn is_prime_array(
    value_at: &dyn Fn(usize) -> u64,
    out: &mut [bool],
) -> Result<(), TryReserveError> {
    match out {
        [only] => *only = single::is_prime(value_at(0)),
        _ => _ = array::test(value_at, out, array::primes_up_to)?,
    }
    Ok(())
}
