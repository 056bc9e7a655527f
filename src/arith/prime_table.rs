//! The look-up table: one bit for each number below 2^20, set for the primes. `build.rs` sieves it.
//!
//! It takes 128 KiB, which fits in the second-level cache.

use std::mem::MaybeUninit;

use super::set_bits;

pub const LIMIT: u64 = 1 << 20;

static BITS: [u8; LIMIT as usize / 8] = *include_bytes!(concat!(env!("OUT_DIR"), "/prime_bits"));

/// The number of primes before each 128 numbers, and then the number of them all.
static COUNTS: [u32; LIMIT as usize / 128 + 1] = {
    let (mut counts, mut i) = ([0; LIMIT as usize / 128 + 1], 1);
    while i < counts.len() {
        counts[i] = counts[i - 1] + block(i - 1).count_ones();
        i += 1;
    }
    counts
};

/// The number of primes in the table.
pub const COUNT: u64 = COUNTS[COUNTS.len() - 1] as u64;

/// The bits of the 128 numbers from `128 * index` on.
#[inline(always)]
const fn block(index: usize) -> u128 {
    u128::from_le_bytes(BITS.as_chunks().0[index])
}

/// The prime-counting function, or its inverse.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PiOrNth {
    NthPrime,
    PrimePi,
}

/// For `x` below [`LIMIT`].
#[inline(always)]
pub fn pi(x: u64) -> u64 {
    let index = x as usize / 128;
    (COUNTS[index] + (block(index) << (127 - x % 128)).count_ones()).into()
}

/// For `n` from 1 to [`COUNT`].
#[inline(always)]
pub fn nth_prime(n: u64) -> u64 {
    let index = COUNTS.partition_point(|&before| u64::from(before) < n) - 1;
    let bits = (u64::from(COUNTS[index]) + 1..n).fold(block(index), |bits, _| bits & (bits - 1));
    128 * index as u64 + u64::from(bits.trailing_zeros())
}

#[inline(always)]
pub const fn covers(n: u64) -> bool {
    n < LIMIT
}

/// Whether `n` is prime, if it is below [`LIMIT`]. A larger one gets some answer, not a panic.
#[inline(always)]
pub const fn is_prime(n: u64) -> bool {
    let word = BITS.as_chunks::<4>().0[(n % LIMIT / 32) as usize];
    u32::from_le_bytes(word) >> (n % 32) & 1 == 1
}

/// A look-up in a table with one byte per number. It takes a third of the instructions, which pays in long
/// arrays.
#[inline(always)]
pub fn is_prime_u16(n: u16) -> bool {
    // SAFETY: `build.rs` wrote each as a bool.
    static BYTES: [bool; 1 << u16::BITS] =
        unsafe { std::mem::transmute(*include_bytes!(concat!(env!("OUT_DIR"), "/prime_bytes"))) };
    BYTES[usize::from(n)]
}

/// Whether each number from `first` on is prime, eight at a time. `first` is a multiple of 8, up to [`LIMIT`].
#[inline(always)]
pub fn answers_from(first: usize) -> impl Iterator<Item = [MaybeUninit<bool>; 8]> {
    static SPREAD: [[MaybeUninit<bool>; 8]; 256] = {
        let (mut spread, mut i) = ([[MaybeUninit::new(false); 8]; 256], 0);
        while i < 256 * 8 {
            spread[i / 8][i % 8] = MaybeUninit::new((i / 8) >> (i % 8) & 1 == 1);
            i += 1;
        }
        spread
    };
    BITS[first / 8..].iter().map(|&byte| SPREAD[usize::from(byte)])
}

/// The first `N` primes from `start` on, for tables built at compile time.
pub const fn primes_from<const N: usize>(start: u64) -> [u64; N] {
    let mut primes = [0; N];
    let (mut found, mut n) = (0, start);
    while found < N {
        if is_prime(n) {
            primes[found] = n;
            found += 1;
        }
        n += 1;
    }
    primes
}

/// Visits the primes in `start..end`, ascending. `end` is at most [`LIMIT`].
#[inline(always)]
pub fn for_each_prime(start: usize, end: usize, mut visit: impl FnMut(usize)) {
    let words = BITS.as_chunks::<8>().0.iter().enumerate();
    for (index, word) in words.take(end.div_ceil(64)).skip(start / 64) {
        for prime in set_bits(u64::from_le_bytes(*word)).map(|bit| 64 * index + bit) {
            if (start..end).contains(&prime) {
                visit(prime);
            }
        }
    }
}
