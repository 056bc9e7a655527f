//! The C functions for the nth prime and for pi(x).

use super::checks::status;
use super::types::*;
use super::validate_pi_and_nth;
use super::validate_ranges;
use crate::pi_and_nth::PiOrNth::{NthPrime, PrimePi};

/// Stores the nth prime in `*prime`. The first prime is 2. It takes about as long as counting up to the result.
///
/// An `n` of 0 is ISPRIME_FAST_BAD_ARGUMENT. An `n` above 425656284035217743, the number of primes below 2^64,
/// is ISPRIME_FAST_OVERFLOW. Pointers and options are checked as by isprime_fast_count, and the call may return
/// ISPRIME_FAST_OUT_OF_MEMORY. After an error nothing has been written.
///
/// # Safety
/// `prime` is writable. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_nth_prime(
    n: u64,
    prime: *mut u64,
    options: *const isprime_fast_options,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    status(unsafe {
        validate_ranges::count(prime, options, |options| crate::nth_prime(n, options))
    })
}

/// Stores pi(x) in `*count`: the number of primes up to and including `x`.
///
/// Pointers and options are checked as by isprime_fast_count, and the call may return
/// ISPRIME_FAST_OUT_OF_MEMORY. After an error nothing has been written.
///
/// # Safety
/// `count` is writable. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_prime_pi(
    x: u64,
    count: *mut u64,
    options: *const isprime_fast_options,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    status(unsafe { validate_ranges::count(count, options, |options| crate::prime_pi(x, options)) })
}

/// Sets `out[i]` to the nth prime for `n[i]`. The elements may be in any order. Those that are close together
/// share their work, so one call can be thousands of times as fast as a loop.
///
/// The whole array is validated first, and its first invalid element decides the status, as for
/// isprime_fast_nth_prime. Pointers and options are checked as by isprime_fast_next_prime_array. The call needs
/// up to 16 bytes for each element, besides the usual working memory. After any error, including
/// ISPRIME_FAST_OUT_OF_MEMORY, `out` is unchanged.
///
/// # Safety
/// `n` and `out` each hold `len` elements. `out` may be uninitialised, or be `n` itself. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_nth_prime_array(
    n: *const u64,
    len: usize,
    out: *mut u64,
    options: *const isprime_fast_options,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    status(unsafe { validate_pi_and_nth::array(NthPrime, n, len, out, options) })
}

/// Sets `out[i]` to pi(x[i]), in the same way as isprime_fast_nth_prime_array. Every value of `x` is valid.
///
/// # Safety
/// `x` and `out` each hold `len` elements. `out` may be uninitialised, or be `x` itself. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_prime_pi_array(
    x: *const u64,
    len: usize,
    out: *mut u64,
    options: *const isprime_fast_options,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    status(unsafe { validate_pi_and_nth::array(PrimePi, x, len, out, options) })
}

/// Does the work of isprime_fast_nth_prime_array in place, one step for each call, so that a language binding can
/// respond to Ctrl-C and show progress. A step takes about a second at most, plus the time of a few passes over the
/// array. Those passes validate, sort and store the values. They take about a second for 10^8 sorted values, and for
/// 3 * 10^7 values in random order.
///
/// Fill `state` with zeros, and repeat the call with the same arguments until `*progress` reaches
/// ISPRIME_FAST_FINISHED. Only that last step changes `values`, and a further step does nothing. You may stop after
/// any step, and there is nothing to free. Between steps you may move the buffers and change the options.
///
/// `bits` is the width of the type that will hold the primes, from 2 to 64. If a prime needs more bits, the first
/// step returns ISPRIME_FAST_OVERFLOW. The other errors are those of isprime_fast_nth_prime_array, and
/// ISPRIME_FAST_BAD_ARGUMENT if the three buffers overlap. That status is also returned for a `state` that has been
/// changed, or that was left by another function or by other `values`, `len` or `bits`. An invalid argument leaves
/// `state` as it was.
///
/// # Safety
/// `values` holds `len` elements, and `state` holds ISPRIME_FAST_STATE_WORDS(len). `progress` is writable. `options`
/// may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_nth_prime_step(
    values: *mut u64,
    len: usize,
    bits: u32,
    state: *mut u64,
    progress: *mut u32,
    options: *const isprime_fast_options,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    status(unsafe {
        validate_pi_and_nth::step(NthPrime, values, len, bits, state, progress, options)
    })
}

/// Does the same for isprime_fast_prime_pi_array. A count that is only slightly too large for `bits` may not be
/// reported until the last step.
///
/// # Safety
/// As for isprime_fast_nth_prime_step.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_prime_pi_step(
    values: *mut u64,
    len: usize,
    bits: u32,
    state: *mut u64,
    progress: *mut u32,
    options: *const isprime_fast_options,
) -> isprime_fast_status {
    // SAFETY: the caller's promises are passed on.
    status(unsafe {
        validate_pi_and_nth::step(PrimePi, values, len, bits, state, progress, options)
    })
}
