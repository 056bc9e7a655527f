//! Which sieve suits an arithmetic progression, and how far to sieve.

use super::costs;
use crate::arith::{prime_table, progression::Progression};

/// Up to this step it is always quicker to sieve every number, and not only the elements.
pub const SHORT_STEP: u64 = 6;

/// The shortest progression that is worth the set-up of a sieve.
pub const MIN_PROGRESSION: usize = 1 << 10;

/// The most numbers that the segmented sieve covers with one pass of its largest primes.
const WINDOW_NUMBERS: u64 = 30 * (18 << 20);

/// Each sieve uses the primes below its `bound`, and its survivors are tested if that is too small.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SieveChoice {
    None,
    Segmented { bound: u64 },
    Strided { bound: u64 },
}

pub fn choose(progression: Progression) -> SieveChoice {
    let (Progression { last, step, .. }, len) = (progression, progression.len());
    if len < MIN_PROGRESSION as u64 {
        return SieveChoice::None;
    }
    let (root, bound) = (last.isqrt(), sieving_bound(last, len.min(WINDOW_NUMBERS / step)));
    if step > 1 && last < 1 << 16 {
        SieveChoice::None
    } else if step <= SHORT_STEP || step <= 30 && (1 << 16..bound).contains(&root) {
        // With a step above 6 it wins only where the strided sieve could not be complete.
        SieveChoice::Segmented { bound }
    } else if root < (len / 4).min(1 << 16) {
        SieveChoice::Strided { bound: root + 1 }
    } else {
        // Each prime needs a modular inverse, which costs as much as sieving 50 elements.
        SieveChoice::Strided { bound: (len / 32).min(1 << 14) }
    }
}

/// The best bound on the sieving primes for `count` values up to `last`.
///
/// Sieving to the square root saves the tests of all survivors, which is worth more where a test is
/// expensive. Short of that, a prime `p` removes only one survivor in `p`.
pub fn sieving_bound(last: u64, count: u64) -> u64 {
    let complete = last.isqrt() + 1;
    let sieving_per_value = match last.max(1).ilog2() + 1 {
        ..=32 => 1,
        33..=49 => 3,
        50..=53 => 4,
        _ => 12,
    };
    if complete <= count.saturating_mul(sieving_per_value) {
        complete
    } else {
        (count / 16).min(prime_table::LIMIT)
    }
}

pub fn estimated_cost_ps(progression: Progression) -> u64 {
    let Progression { last, step, .. } = progression;
    let bound = sieving_bound(last, progression.len().min(WINDOW_NUMBERS / step));
    let each = costs::progression_element_ps(step, step <= 30 && bound > last.isqrt());
    progression.len().saturating_mul(each)
}

/// The size of a sieve's array that stays in the first-level cache, in bytes.
pub const L1_BYTES: usize = 32 << 10;

/// The sieving primes below this cross off one first-level block at a time.
pub const SMALL_PRIMES_END: usize = 16 << 10;

/// In a range of up to 4 MiB, which stays in the cache, it is quicker to find a prime's first multiple
/// than to keep the prime in a bucket.
pub const MAX_BYTES_WITHOUT_BUCKETS: u64 = 4 << 20;

/// Where the primes that keep their position should end, for a range of `len` bytes. In one block
/// none needs to.
pub fn medium_primes_end(len: u64) -> u64 {
    if len <= L1_BYTES as u64 { 0 } else { len }
}

/// Where the primes that go in buckets should end, for a range of `len` bytes.
pub fn bucket_primes_end(len: u64) -> u64 {
    if len <= MAX_BYTES_WITHOUT_BUCKETS { 0 } else { u64::MAX }
}

/// In a window of `len` bytes, the primes below this have so many multiples that a plain loop beats the
/// batches of the large primes.
pub fn plain_loop_end(window: usize, len: usize) -> u64 {
    if window <= L1_BYTES { 8 * len as u64 } else { 0 }
}

/// One or two elements do not need the pipeline.
pub fn are_few_elements(len: usize) -> bool {
    len <= 2
}

/// An iterator's buffer starts this short, so that the first prime comes at once.
pub const FIRST_BUFFER: usize = 16;

/// The buffer doubles with each refill, up to 16 MiB. Past 2 MiB it leaves the cache, so it goes on only until it
/// holds twice the square root of its primes. That makes the set-up of the sieve a small part of the time.
/// `prime_range.hpp` has the same rule.
pub fn next_buffer_len(len: usize, prime: u64) -> usize {
    let grows = len < 1 << 18 || len < 1 << 21 && (len as u64).pow(2) / 4 < prime;
    (len << u32::from(grows)).max(FIRST_BUFFER)
}
