//! Tests a few values, too few to fill SIMD vectors, in integer arithmetic.
//!
//! One scalar test after another spends its time waiting: for each multiplication, and after each branch that
//! depends on a value. So each stage of trial division takes all the values with no such branch, and then up to
//! four tests are interleaved. A set of values is a [`LaneMask`] of their indices.

use std::mem::MaybeUninit;

use super::isa::{Isa, portable::Portable};
use super::probable_prime::{EulerTest, LucasTest, MillerRabinTest};
use super::queue::Test;
use crate::arith::modular::{LaneMask, Ring};
use crate::arith::montgomery::Montgomery61;
use crate::arith::{euler_pseudoprimes, prime_table, pseudoprime_filter, set_bits, wheel30030};
use crate::mask::Mask;
use crate::os::prefetch;
use crate::scalar::{self, with_best_instructions};
use crate::tuning::pipeline as tuning;

/// The most values that a mask can stand for.
pub const MAX_LEN: usize = LaneMask::BITS as usize;

type Euler<const K: usize> = EulerTest<<Portable as Isa>::Euler32<K>>;
type MillerRabin61<const K: usize> = MillerRabinTest<<Portable as Isa>::Ring61<K>>;
type MillerRabin64<const K: usize> = MillerRabinTest<<Portable as Isa>::Ring64<K>>;
type Lucas61<const K: usize> = LucasTest<<Portable as Isa>::Ring61<K>>;
type Lucas64<const K: usize> = LucasTest<<Portable as Isa>::Ring64<K>>;

/// Answers for up to [`MAX_LEN`] values. If it `may_give_up`, it does so when so many need a test that the pipeline
/// would be quicker, and returns false.
#[inline(always)]
pub fn answer(values: impl Iterator<Item = u64>, may_give_up: bool, out: &mut Mask) -> bool {
    let mut candidates = [const { MaybeUninit::<u64>::uninit() }; MAX_LEN];
    let (mut indices, mut len) = ([0u8; MAX_LEN], 0);
    for (index, (n, answer)) in values.zip(&mut *out).enumerate() {
        if prime_table::covers(n) {
            answer.write(prime_table::is_prime(n));
            continue;
        }
        answer.write(false);
        candidates[len % MAX_LEN].write(n);
        indices[len % MAX_LEN] = index as u8;
        len += usize::from(wheel30030::is_coprime(n));
        if may_give_up && tuning::are_worth_the_pipeline(len, index + 1, n) {
            return false;
        }
    }
    if len > 0 {
        // SAFETY: each slot below `len` has been written.
        let candidates = unsafe { &*(&raw const candidates[..len] as *const [u64]) };
        let primes = primes_past_13(candidates);
        for (lane, &index) in indices[..len].iter().enumerate() {
            out[usize::from(index)].write(primes >> lane & 1 == 1);
        }
    }
    true
}

/// The primes among at most [`MAX_LEN`] odd values above the table. It tries no factor up to 13.
#[inline(never)]
pub fn primes_past_13(values: &[u64]) -> LaneMask {
    if let &[n] = values {
        return scalar::is_prime_past_13(n).into();
    }
    let all = first_lanes(values.len());
    let mut survivors = those(values, all, scalar::has_no_factor_from_17_to_79);
    // Only the slowest tests are worth more trial division.
    if !fit_61_bits(values) {
        survivors = those(values, survivors, scalar::has_no_factor_from_83_to_293);
    }
    // These are probably primes that need both tests, and the scalar test interleaves those two.
    if survivors == all && !values.iter().any(|&n| pseudoprime_filter::covers(n)) {
        return those(values, all, scalar::is_prime_after_trial_division);
    }
    primes_in(values, survivors)
}

/// For `len` up to [`MAX_LEN`].
#[inline(always)]
pub fn first_lanes(len: usize) -> LaneMask {
    LaneMask::MAX.checked_shr((MAX_LEN - len) as u32).unwrap_or(0)
}

#[inline(always)]
fn those(values: &[u64], lanes: LaneMask, holds: impl Fn(u64) -> bool) -> LaneMask {
    set_bits(lanes).fold(0, |found, lane| found | LaneMask::from(holds(values[lane])) << lane)
}

/// The primes among the `lanes` of some odd values above the table, with no trial division.
#[inline(never)]
pub fn primes_in(values: &[u64], lanes: LaneMask) -> LaneMask {
    if lanes & lanes.wrapping_sub(1) == 0 {
        return those(values, lanes, scalar::is_prime_after_trial_division);
    }
    let small = those(values, lanes, |n| n < euler_pseudoprimes::LIMIT);
    let passed = passing::<Euler<1>, Euler<2>, Euler<3>, Euler<4>>(values, small);
    let primes = those(values, passed, |n| !euler_pseudoprimes::contains(n as u32));
    if small == lanes {
        return primes;
    }
    let probable = probable_primes(values, lanes & !small);
    let doubtful = those(values, probable, pseudoprime_filter::may_contain);
    primes | probable & !doubtful | passing_lucas(values, doubtful)
}

/// The first prime among some odd values above the table, with no trial division.
#[inline(always)]
pub fn first_prime(values: &[u64]) -> Option<u64> {
    let all = first_lanes(values.len());
    if values.iter().any(|&n| n < euler_pseudoprimes::LIMIT) {
        return set_bits(primes_in(values, all)).next().map(|lane| values[lane]);
    }
    set_bits(probable_primes(values, all))
        .map(|lane| values[lane])
        .find(|&n| !pseudoprime_filter::may_contain(n) || passing_lucas(&[n], 1) != 0)
}

fn fit_61_bits(values: &[u64]) -> bool {
    values.iter().fold(0, |bits, n| bits | n) < Montgomery61::LIMIT
}

/// The lanes that pass the Miller-Rabin test to base 2.
fn probable_primes(values: &[u64], lanes: LaneMask) -> LaneMask {
    // The Bloom filter is seldom in the caller's cache, but it can arrive while the tests run.
    for n in set_bits(lanes).map(|lane| values[lane]).filter(|&n| pseudoprime_filter::covers(n)) {
        prefetch(pseudoprime_filter::address(n));
    }
    if fit_61_bits(values) {
        passing::<MillerRabin61<1>, MillerRabin61<2>, MillerRabin61<3>, MillerRabin61<4>>(
            values, lanes,
        )
    } else {
        passing::<MillerRabin64<1>, MillerRabin64<2>, MillerRabin64<3>, MillerRabin64<4>>(
            values, lanes,
        )
    }
}

/// A Lucas step has two independent products already, so no more than three tests are interleaved.
pub fn passing_lucas(values: &[u64], lanes: LaneMask) -> LaneMask {
    if fit_61_bits(values) {
        passing::<Lucas61<1>, Lucas61<2>, Lucas61<3>, Lucas61<3>>(values, lanes)
    } else {
        passing::<Lucas64<1>, Lucas64<2>, Lucas64<3>, Lucas64<3>>(values, lanes)
    }
}

/// The lanes that pass a test, which is given in four rising widths.
#[inline(always)]
fn passing<A: Test<Portable>, B: Test<Portable>, C: Test<Portable>, D: Test<Portable>>(
    values: &[u64],
    mut lanes: LaneMask,
) -> LaneMask {
    let mut passed = 0;
    while lanes != 0 {
        let (mut group, mut bits, mut len) = ([0; 4], [0; 4], 0);
        for (value, bit) in group.iter_mut().zip(&mut bits).take(D::LANES) {
            *bit = lanes & lanes.wrapping_neg();
            *value = values[(lanes.trailing_zeros() as usize).min(values.len() - 1)];
            len += usize::from(lanes != 0);
            lanes ^= *bit;
        }
        let results = match len {
            1 => run::<A>(&group),
            2 => run::<B>(&group),
            3 => run::<C>(&group),
            _ => run::<D>(&group),
        };
        passed |= (0..D::LANES).fold(0, |passed, i| passed | (bits[i] * (results >> i & 1)));
    }
    passed
}

#[inline(never)]
fn run<T: Test<Portable>>(group: &[u64; 4]) -> LaneMask {
    with_best_instructions(
        #[inline(always)]
        || T::passes(Portable, &group[..T::LANES]),
    )
}
