//! Powers of two modulo numbers below 2^32, in double-precision lanes.
//!
//! This is the narrow ring with bits to spare, so it takes four bits of an exponent in one scaling.
//! For **tiny** moduli a square is exact in one double, too. `proofs/small_*.g` and `proofs/tiny_*.g`
//! prove that residues stay within `5n / 8`.

use super::Floats;
use super::float::FloatRing;
use crate::arith::ring::{LaneMask, Ring, Words};
use crate::arith::small::Euler;

pub const TINY_LIMIT: u64 = 1 << 27;
pub const WINDOW: u32 = 4;
#[cfg(test)]
pub const RESIDUE: f64 = 0.625;

#[derive(Clone, Copy)]
pub struct SmallRing<F, const TINY: bool>(pub FloatRing<F, false>);

impl<F: Floats, const TINY: bool> SmallRing<F, TINY> {
    /// `2^k`, for `k` below 64.
    #[inline(always)]
    pub fn power_of_two(&self, k: F::Words) -> F {
        self.0.reduce(self.0.one().scale(k))
    }

    /// `x * x`, times `2^k` if a `k` of [`WINDOW`] bits is given. `x` is a power of two.
    #[inline(always)]
    pub fn square(&self, x: F, k: Option<F::Words>) -> F {
        let mut scaled = if TINY { x.multiply(x) } else { x };
        if let Some(k) = k {
            scaled = scaled.scale(k);
        }
        if TINY {
            return self.0.reduce(scaled);
        }
        let (remainder, error) = self.0.product(x, scaled);
        remainder.subtract(error)
    }
}

#[derive(Clone, Copy)]
pub struct Windowed<F: Floats, const TINY: bool> {
    ring: SmallRing<F, TINY>,
    /// The bits of the exponent below where the chain started.
    bits: F::Words,
    power: F,
}

impl<F: Floats, const TINY: bool> Euler for Windowed<F, TINY> {
    type Words = F::Words;

    const WINDOW: u32 = WINDOW;

    #[inline(always)]
    fn new(n: F::Words, position: u32) -> Self {
        let (ring, exponent) = (SmallRing(FloatRing::new(n)), n.shift_right(1));
        let bits = exponent.and(n.splat((1 << position) - 1));
        Self { ring, bits, power: ring.power_of_two(exponent.shift_right(position)) }
    }

    #[inline(always)]
    fn step(&mut self, position: u32, takes_bits: bool) {
        let window = self.bits.shift_right(position).and(self.bits.splat((1 << WINDOW) - 1));
        self.power = self.ring.square(self.power, takes_bits.then_some(window));
    }

    #[inline(always)]
    fn passed(&self) -> LaneMask {
        let SmallRing(ring) = self.ring;
        ring.is_plus(self.power, ring.one()) | ring.is_minus(self.power, ring.one())
    }
}
