//! How far an iterator works ahead of its caller.

use super::sieve::cost_ps;
use crate::arith::progression::Progression;

/// A buffer starts this short, so that the first prime comes at once.
pub const FIRST_BUFFER: usize = 16;

/// A buffer of more primes than this leaves the cache.
pub const CACHED_BUFFER: usize = 1 << 18;

/// The numbers in a bitmap of 14 MiB. With the buffer, that makes 16 MiB.
pub const LONGEST_BITMAP: u64 = 30 * (14 << 20);

/// Whether the set-up of a sieve is still a large part of the time for this many primes near `prime`.
pub fn is_set_up_costly(len: usize, prime: u64) -> bool {
    (len as u64).pow(2) / 4 < prime
}

/// The buffer doubles with each refill, up to 16 MiB. It leaves the cache only to save set-up. `prime_range.hpp` has
/// the same rule.
pub fn next_buffer_len(len: usize, prime: u64) -> usize {
    let grows = len < CACHED_BUFFER || len < 1 << 21 && is_set_up_costly(len, prime);
    (len << u32::from(grows)).max(FIRST_BUFFER)
}

/// The span of the next bitmap near `prime`, after the iterator has covered `done` numbers. It goes straight to the
/// longest useful span once that costs only a few times the work so far.
pub fn next_bitmap_span(done: u64, prime: u64, lanes: usize) -> u64 {
    let cost_of = |span: u64| {
        cost_ps(Progression { first: prime.saturating_sub(span), last: prime, step: 1 }, lanes)
    };
    let longest = (64 * prime.isqrt()).min(LONGEST_BITMAP);
    if done >= longest || cost_of(longest) <= 10 * cost_of(done) { longest } else { done }
}
