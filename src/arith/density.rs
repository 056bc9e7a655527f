//! Estimates of how many primes a progression holds, from the prime number theorem for arithmetic
//! progressions.
//!
//! They use fixed-point arithmetic, because on some processors the floating-point modes are still the caller's.

use super::prime_table;

/// The fixed-point representation of 1.
pub const ONE: u64 = 1 << 10;

/// The natural logarithm, at most 0.06 too small.
pub fn log(n: u64) -> u64 {
    let whole = n.max(1).ilog2();
    let fraction = (n << (63 - whole) << 1) >> (64 - ONE.ilog2());
    (u64::from(whole) * ONE + fraction) * 693 / 1000
}

/// The average number of elements per prime, given the logarithm of the elements. Each prime factor of the
/// step makes primes more frequent, but those above 100 by so little that they may be missed.
pub fn spacing(log: u64, step: u64) -> u64 {
    spacing_by(&const { prime_table::primes_from::<25>(2) }, log, step)
}

/// The same, for an estimate that must be right to a part in a thousand.
pub fn precise_spacing(log: u64, step: u64) -> u64 {
    spacing_by(&const { prime_table::primes_from::<300>(2) }, log, step)
}

fn spacing_by(primes: &[u64], mut log: u64, mut step: u64) -> u64 {
    for &prime in primes {
        if prime * prime > step {
            break;
        } else if step.is_multiple_of(prime) {
            log -= log / prime;
            while step.is_multiple_of(prime) {
                step /= prime;
            }
        }
    }
    (log - if step > 1 { log / step } else { 0 }).max(ONE)
}

/// A true lower bound on pi(x) for `x >= 5393`: `x / (ln x - 1)`, by Dusart (1999).
pub fn fewest_primes(x: u64) -> u64 {
    (u128::from(x) * u128::from(ONE) / u128::from(log(x) + ONE / 12 - ONE)) as u64
}

/// An estimate from above of the primes in a progression: the expected number plus four standard deviations.
pub fn most_primes(first: u64, last: u64, step: u64) -> u64 {
    let steps = (last - first) / step;
    let spacing = spacing(log(first.midpoint(last)).saturating_sub(ONE / 2), step);
    let expected = (u128::from(steps) * u128::from(ONE) / u128::from(spacing)) as u64;
    expected.saturating_add(4 * expected.isqrt() + 16)
}

/// `n / (ln n - 1.1)`. A test shows that it is a true bound for every `n` that the sieve asks about.
pub fn bound_on_primes_below(n: u64) -> u64 {
    n * ONE / (log(n) - 11 * ONE / 10 - 1) + 1
}
