//! How much of a progression to sieve for a wanted number of primes. If it holds too few, another round follows.

use crate::arith::density::{ONE, log, precise_spacing, spacing};
use crate::arith::progression::Progression;

/// How many elements from `first` on will very likely hold `count` primes.
pub fn length_for(count: usize, first: u64, step: u64) -> u64 {
    let count = (count as u64).saturating_add(2 * count.isqrt() as u64 + 2);
    let last = first.saturating_add(count.saturating_mul(64).saturating_mul(step));
    count.saturating_mul(spacing(log(last) + ONE / 4, step)) / ONE
}

/// How many elements at the top of a progression hold about `count` primes, and on average slightly fewer.
pub fn length_down_for(count: usize, Progression { last, step, .. }: Progression) -> u64 {
    let spacing = if count < 10_000 { spacing } else { precise_spacing };
    let length = |log| (count as u64).saturating_mul(spacing(log, step)) / ONE;
    // Over the top fraction `t` of the numbers up to `last`, the mean logarithm is at least `ln(last) - t`.
    let fraction = u128::from(length(log(last)).saturating_mul(step)) * u128::from(ONE)
        / u128::from(last.max(1));
    length(log(last).saturating_sub(fraction.min(9 * u128::from(ONE) / 8) as u64))
}

/// The primes to aim for in one round of a falling list. Two standard deviations fewer than fit, and the
/// error of the estimate, make a second try rare. If the surplus can be discarded, one deviation more usually finishes the list.
pub fn primes_for_a_round(room: usize, may_discard: bool) -> usize {
    if may_discard {
        room + room.isqrt()
    } else {
        room.saturating_sub(2 * room.isqrt() + room / 1000)
    }
}

/// How many elements at the start of a progression an iterator should count, to pass nearly `count` primes and very
/// likely no more. It is 0 if listing them is as quick.
pub fn length_to_skip(count: usize, Progression { first, step, .. }: Progression) -> u64 {
    let count = if count < 1 << 12 { 0 } else { (count - 4 * count.isqrt()) as u64 };
    // The mean logarithm is at least that of the first element, and at least 1 less than that of the last.
    let length = |log| count.saturating_mul(spacing(log, step)) / ONE;
    let last = first.saturating_add(length(log(first.max(count))).saturating_mul(step));
    length(log(first.max(1)).max(log(last.max(1)).saturating_sub(9 * ONE / 8)))
}
