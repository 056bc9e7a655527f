//! Euler's test to base 2, `2^((n - 1) / 2) = ±1`, for numbers below 2^32.
//!
//! It is weaker than Miller-Rabin but quicker, since it compares only its final result. That is enough,
//! because every composite that passes is in a [list](super::euler_pseudoprimes).

use super::modular::{LaneMask, U64Lanes};
use super::{bit_at, word_inverse};

/// The top bits of the exponent. Their power of two is computed by a shift.
pub const HEAD_BITS: u32 = 6;

/// The left-to-right binary exponentiation of the test, on one value or on SIMD lanes.
pub trait EulerLadder: Copy {
    type U64Lanes: U64Lanes;

    /// How many bits of the exponent it takes at a time.
    const WINDOW: u32;

    /// The ladder at `position`, above which the exponents have at most [`HEAD_BITS`] bits.
    fn new(n: Self::U64Lanes, position: u32) -> Self;
    /// Moves from `position + 1` to `position`. `takes_bits` is whether `WINDOW` divides `position`.
    fn step(&mut self, position: u32, takes_bits: bool);
    fn passed(&self) -> LaneMask;
}

/// The test of one odd number from 3 on, arranged for the lowest latency per step.
///
/// A square fits in one word, so Montgomery's reduction takes two multiplications and nothing else. The test
/// uses the base `1/2`, which passes exactly when 2 does. `2^-c` is represented by `±2^(64 - c)` modulo `n`,
/// with a magnitude of at most 2^31. For the first `c`, that is a plain shift.
#[derive(Clone, Copy)]
pub struct MontgomeryEuler {
    n: u64,
    inverse: u64,
    /// The complement of `exponent - 1`. The leading bits of `exponent - 1` are `c - 1`, so a 0 bit there
    /// takes `c` to `2c - 1`, which is a squaring and a doubling.
    doublings: u64,
    x: i64,
}

impl MontgomeryEuler {
    /// `-value / 2^64 mod n`, given `value / n mod 2^64`. The result is small because that multiple is signed.
    #[inline(always)]
    fn reduce(&self, multiple: u64) -> i64 {
        ((i128::from(multiple as i64) * i128::from(self.n as i64)) >> 64) as i64
    }
}

impl EulerLadder for MontgomeryEuler {
    type U64Lanes = u64;

    const WINDOW: u32 = 1;

    #[inline(always)]
    fn new(n: u64, position: u32) -> Self {
        let bits = n / 2 - 1;
        let mut x = 1 << (63 - (bits >> position));
        if x > 1 << 31 {
            // `| 1` changes no odd number, but shows the compiler that the division cannot fail.
            x %= n | 1;
            x = x.min(n - x);
        }
        Self { n, inverse: word_inverse(n), doublings: !bits, x: x as i64 }
    }

    #[inline(always)]
    fn step(&mut self, position: u32, _: bool) {
        let inverse = self.inverse << bit_at(self.doublings, position);
        self.x = self.reduce(((self.x * self.x) as u64).wrapping_mul(inverse));
    }

    #[inline(always)]
    fn passed(&self) -> LaneMask {
        (self.reduce(self.x.unsigned_abs().wrapping_mul(self.inverse)).abs() == 1).into()
    }
}

/// The position at which a ladder starts, given the bitwise OR of its numbers.
#[inline(always)]
pub fn start(all_bits: u64) -> u32 {
    (u64::BITS - (all_bits / 2).leading_zeros()).saturating_sub(HEAD_BITS)
}

/// Runs a ladder from `start` to its end, and returns the lanes that pass.
#[inline(always)]
pub fn passes<E: EulerLadder>(n: E::U64Lanes, start: u32) -> LaneMask {
    let mut ladder = E::new(n, start);
    for position in (0..start).rev() {
        if position % E::WINDOW == 0 {
            ladder.step(position, true);
        } else {
            ladder.step(position, false);
        }
    }
    ladder.passed()
}

#[inline(always)]
pub fn passes_euler(n: u64) -> bool {
    passes::<MontgomeryEuler>(n, start(n)) != 0
}
