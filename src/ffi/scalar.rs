//! Functions of one value. They use integer arithmetic only, and so need no floating-point guard.

use super::checks::status_of;
use super::types::*;
use crate::element::{Decode, Stored};
use crate::{Error, is_prime, next_prime, prev_prime};

/// Returns whether `n` is prime. Like all the tests of one value, it allocates nothing.
#[unsafe(no_mangle)]
pub extern "C" fn isprime_fast_u64(n: u64) -> bool {
    is_prime(n)
}

/// Returns whether `n` is prime.
#[unsafe(no_mangle)]
pub extern "C" fn isprime_fast_u32(n: u32) -> bool {
    is_prime(n)
}

/// Returns whether `n` is prime. A negative number gives false.
#[unsafe(no_mangle)]
pub extern "C" fn isprime_fast_i64(n: i64) -> bool {
    is_prime(n)
}

/// Returns whether `n` is prime. A negative number gives false.
#[unsafe(no_mangle)]
pub extern "C" fn isprime_fast_i32(n: i32) -> bool {
    is_prime(n)
}

/// Returns whether `x` is prime. Negative, fractional and non-finite values give false.
#[unsafe(no_mangle)]
pub extern "C" fn isprime_fast_f64(x: f64) -> bool {
    is_prime(x)
}

/// Returns whether `x` is prime. Negative, fractional and non-finite values give false.
#[unsafe(no_mangle)]
pub extern "C" fn isprime_fast_f32(x: f32) -> bool {
    is_prime(x)
}

/// Validates `x` like an array element, and stores whether it is prime. An invalid `x` stores false.
///
/// # Safety
/// `out` points to a bool. NULL gives ISPRIME_FAST_NULL_POINTER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isprime_fast_f64_checked(x: f64, out: *mut bool) -> isprime_fast_status {
    if out.is_null() {
        return ISPRIME_FAST_NULL_POINTER;
    }
    // SAFETY: the caller promises that it is writable.
    unsafe { out.write(is_prime(x)) };
    let x = x.raw();
    if x.is_invalid() {
        status_of(Error::BadValue { index: 0, fault: x.fault() })
    } else {
        ISPRIME_FAST_OK
    }
}

/// Returns the smallest prime that is at least `n`, or 0 if there is none below 2^64.
#[unsafe(no_mangle)]
pub extern "C" fn isprime_fast_next_prime(n: u64) -> u64 {
    next_prime(n).unwrap_or(0)
}

/// Returns the largest prime that is at most `n`, or 0 if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn isprime_fast_prev_prime(n: u64) -> u64 {
    prev_prime(n).unwrap_or(0)
}
