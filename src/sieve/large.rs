//! Sieving primes that have no room to keep their places, and find them afresh in each window.
//!
//! They go in batches, each prime striking once a round and dropping out when it passes the end. No
//! branch depends on one prime, so many misses of the cache are under way at once.

use super::striker::Striker;
use crate::os::prefetch;

pub const BATCH: usize = 512;

/// Clears the multiples of up to [`BATCH`] primes from `bytes`, which begin at the number `base`.
pub fn strike(bytes: &mut [u8], base: u64, primes: &[u64]) {
    let (mut strikers, mut len) = ([Striker::default(); BATCH], 0);
    let (start, end) = (bytes.as_ptr(), bytes.len());
    let keep_if_within = |striker: Striker, slot: &mut Striker| {
        *slot = striker;
        prefetch(start.wrapping_add(end.min(striker.place as usize)));
        usize::from((striker.place as usize) < end)
    };
    for &prime in primes {
        len += keep_if_within(Striker::new(prime, base), &mut strikers[len % BATCH]);
    }
    while len > 0 {
        for i in 0..std::mem::take(&mut len) {
            let (mask, next) = strikers[i % BATCH].step();
            bytes[strikers[i % BATCH].place as usize] &= mask;
            len += keep_if_within(next, &mut strikers[len % BATCH]);
        }
    }
}
