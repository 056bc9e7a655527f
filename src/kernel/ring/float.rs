//! Exact modular products in double-precision lanes, by fused multiply-add.
//!
//! Residues are signed integers held in doubles. With `u = 2^-53` and rounding to nearest:
//!
//! ```text
//! h = fl(a b)             l = h - a b      exact; an integer with |l| <= u |a b|
//! q = round(h fl(1 / n))  r = h - q n      |r| <= n / 2 + u |h|
//! ```
//!
//! `q` is rounded once, by adding [`TO_UNITS`] inside the fused operation, which needs `|q| < 2^51`.
//! `r` and `r - l = a b - q n` are integers, and so exact while below 2^53. Together,
//!
//! ```text
//! |a b - q n| <= n / 2 + (2 + u) u |a b|.                                                    (*)
//! ```
//!
//! **Narrow**, `n < 7 * 2^47`: let residues be at most `3n / 4`. A product, even doubled, is at most
//! `9n^2 / 8`, so `|q| < 2^50` and (*) is below `0.747n`. A product that is not doubled gives less
//! than `0.624n`, which leaves `n / 8` for the Lucas parameter.
//!
//! **Wide**, `n < 2^53 - 2^20`: let residues be at most `n / 2 + 3`. Then `|q| <= n / 4 + 5 < 2^51`
//! and (*) is below `n + 8`, which leaves 2^19 for the Lucas parameter. Doubling is exact. A second
//! reduction, of some `y` below `2n + 16`, gives at most `n / 2 + u |y| <= n / 2 + 3`.
//!
//! Either way a residue is far from `±n`, so 0, ±1 and ±2 have one form each.

use super::Floats;
use crate::arith::ring::{LaneMask, Ring};

pub const NARROW_LIMIT: u64 = 7 << 47;
pub const WIDE_LIMIT: u64 = (1 << 53) - (1 << 20);

// An unreduced wide product, less the Lucas parameter, must stay exact.
const _: () = assert!(WIDE_LIMIT + 8 + (1 << 19) <= 1 << 53);

/// Doubles within 2^51 of this are exactly the integers.
pub const TO_UNITS: f64 = (3u64 << 51) as f64;

#[derive(Clone, Copy)]
pub struct FloatRing<F, const WIDE: bool> {
    n: F,
    reciprocal: F,
}

impl<F: Floats, const WIDE: bool> FloatRing<F, WIDE> {
    #[inline(always)]
    fn reduce(&self, x: F) -> F {
        x.minus_product(x.rounded_product(self.reciprocal, TO_UNITS), self.n)
    }

    /// `r` and `l` above.
    #[inline(always)]
    fn product(&self, a: F, b: F) -> (F, F) {
        let rounded = a.multiply(b);
        (self.reduce(rounded), rounded.minus_product(a, b))
    }
}

impl<F: Floats, const WIDE: bool> Ring for FloatRing<F, WIDE> {
    type Words = F::Words;
    type Residue = F;

    const LIMIT: u64 = if WIDE { WIDE_LIMIT } else { NARROW_LIMIT };

    #[inline(always)]
    fn new(moduli: F::Words) -> Self {
        let n = F::from_integers(moduli);
        Self { n, reciprocal: n.splat(1.0).divide(n) }
    }

    #[inline(always)]
    fn one(&self) -> F {
        self.n.splat(1.0)
    }

    #[inline(always)]
    fn two(&self) -> F {
        self.n.splat(2.0)
    }

    #[inline(always)]
    fn residue(&self, small: F::Words) -> F {
        self.reduce(F::from_integers(small))
    }

    #[inline(always)]
    fn square_and_double(&self, x: F, bits: F::Words, position: u32) -> F {
        if WIDE {
            let (remainder, error) = self.product(x, x);
            self.reduce(remainder.subtract(error).double_where(bits, position))
        } else {
            let (remainder, error) = self.product(x, x.double_where(bits, position));
            remainder.subtract(error)
        }
    }

    #[inline(always)]
    fn multiply_subtract(&self, a: F, b: F, c: F) -> F {
        let (remainder, error) = self.product(a, b);
        let result = remainder.subtract(error.add(c));
        if WIDE { self.reduce(result) } else { result }
    }

    #[inline(always)]
    fn select(bits: F::Words, position: u32, set: F, clear: F) -> F {
        F::select(bits, position, set, clear)
    }

    #[inline(always)]
    fn is_zero(&self, x: F) -> LaneMask {
        x.equals(x.splat(0.0))
    }

    #[inline(always)]
    fn is_plus(&self, x: F, c: F) -> LaneMask {
        x.equals(c)
    }

    #[inline(always)]
    fn is_minus(&self, x: F, c: F) -> LaneMask {
        x.equals(c.splat(0.0).subtract(c))
    }
}
