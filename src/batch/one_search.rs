//! The next or previous prime of one value, in integer arithmetic.
//!
//! A window of 64 odd numbers is sieved in one word. Its survivors are then tested a few at a time, which takes
//! little longer than testing one.

use super::next_prime::Direction;
use crate::arith::{euler_pseudoprimes, prime_table, set_bits};
use crate::kernel::few;
use crate::scalar::{self, with_best_instructions};
use crate::tuning::pipeline::TESTED_TOGETHER;

/// The numbers that a window spans.
const WINDOW: u64 = 128;

/// No window may reach the table or 2^64. Each of these margins holds a prime, with a window to spare beyond it.
const WINDOWED: std::ops::RangeInclusive<u64> =
    prime_table::LIMIT + 2 * WINDOW..=u64::MAX - 4 * WINDOW;

const _: () = assert!(0 < TESTED_TOGETHER && TESTED_TOGETHER <= few::MAX_LEN);

#[derive(Clone, Copy)]
struct SievingPrime {
    prime: u64,
    /// `2^64 / prime`, rounded down.
    reciprocal: u64,
    /// Every bit whose position is a multiple of the prime.
    multiples: u64,
}

static SIEVING_PRIMES: [SievingPrime; 61] = {
    let primes = prime_table::primes_from::<61>(3);
    let mut all = [SievingPrime { prime: 0, reciprocal: 0, multiples: 0 }; 61];
    let mut i = 0;
    while i < all.len() {
        let (prime, mut multiples, mut bit) = (primes[i], 0, 0);
        while bit < 64 {
            multiples |= 1 << bit;
            bit += prime;
        }
        all[i] = SievingPrime { prime, reciprocal: u64::MAX / prime, multiples };
        i += 1;
    }
    all
};

/// Bit `i` is set if no sieving prime divides `first + 2 * i`, where `first` is odd.
#[inline(always)]
fn sieve_window(first: u64) -> u64 {
    // A more expensive test is worth more sieving.
    let primes = &SIEVING_PRIMES[..if first < euler_pseudoprimes::LIMIT { 21 } else { 61 }];
    primes.iter().fold(u64::MAX, |survivors, &SievingPrime { prime, reciprocal, multiples }| {
        // The prime divides `first + 2 * i` exactly when it divides `x + 1 + i`.
        let x = first / 2 + prime / 2;
        // This quotient is at most 1 too small.
        let rest = x - ((u128::from(x) * u128::from(reciprocal)) >> 64) as u64 * prime;
        let i = prime - 1 - rest.min(rest.wrapping_sub(prime));
        survivors & !std::hint::select_unpredictable(i < 64, multiples << (i % 64), 0)
    })
}

/// Returns 0 if there is no such prime.
#[inline]
pub fn find(direction: Direction, n: u64) -> u64 {
    if WINDOWED.contains(&n) {
        // Many callers pass a prime.
        return if scalar::is_prime(n) { n } else { by_windows(direction, n) };
    }
    let odd = |half| 2 * half + 1;
    let found = match direction {
        Direction::Up if n <= 2 => Some(2),
        Direction::Down if n <= 2 => (n == 2).then_some(2),
        Direction::Up => (n / 2..=u64::MAX / 2).map(odd).find(|&odd| scalar::is_prime(odd)),
        Direction::Down => (1..n.div_ceil(2)).rev().map(odd).find(|&odd| scalar::is_prime(odd)),
    };
    found.unwrap_or(0)
}

/// `n` itself is left out.
#[inline(never)]
fn by_windows(direction: Direction, n: u64) -> u64 {
    let rises = direction == Direction::Up;
    let mut first = if rises { (n + 1) | 1 } else { (n | 1) - WINDOW };
    loop {
        let survivors = with_best_instructions(
            #[inline(always)]
            || sieve_window(first),
        );
        let mut candidates = set_bits(if rises { survivors } else { survivors.reverse_bits() })
            .map(|i| first + 2 * if rises { i } else { 63 - i } as u64);
        loop {
            let mut group = [0; TESTED_TOGETHER];
            let len = group.iter_mut().zip(&mut candidates).map(|(slot, n)| *slot = n).count();
            if len == 0 {
                break;
            } else if let Some(prime) = few::first_prime(&group[..len]) {
                return prime;
            }
        }
        first = if rises { first + WINDOW } else { first - WINDOW };
    }
}
