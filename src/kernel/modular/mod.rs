//! Modular arithmetic in double-precision lanes, written over the trait [`F64Lanes`].
//!
//! Each instruction set implements that trait, and the tests add two more implementations. One records every
//! operation, which generates the Gappa proofs in `proofs/`. The other computes exactly.

mod ecm_rings;
pub mod euler;
pub mod float;
pub mod two_limbs;

use crate::arith::modular::{LaneMask, U64Lanes};

/// The claims that the proofs establish for a ring, for moduli from `FLOOR` up to its `LIMIT`.
#[cfg(test)]
pub trait Bounded: crate::arith::modular::Ring {
    const FLOOR: u64;
    /// No residue is larger than this fraction of the modulus.
    const RESIDUE: f64;
}

/// An `f64` in each lane. Every operation in a ring is exact, unless [`F64Lanes::inexact`] follows it.
pub trait F64Lanes: Copy {
    type U64Lanes: U64Lanes;

    /// Exact for integers below 2^53.
    fn from_integers(integers: Self::U64Lanes) -> Self;
    fn splat(self, value: f64) -> Self;
    fn add(self, other: Self) -> Self;
    fn subtract(self, other: Self) -> Self;
    fn multiply(self, other: Self) -> Self;
    fn divide(self, other: Self) -> Self;
    /// `self + a * b`, rounded once.
    fn plus_product(self, a: Self, b: Self) -> Self;
    /// `self - a * b`, rounded once.
    fn minus_product(self, a: Self, b: Self) -> Self;
    /// `self * factor - subtrahend`, rounded once.
    fn product_minus(self, factor: Self, subtrahend: Self) -> Self;
    /// Doubles the lanes, none of them zero, where `bits` has a 1 at `position`, at most 52.
    fn double_where(self, bits: Self::U64Lanes, position: u32) -> Self;
    /// `set` in the lanes where `bits` has a 1 at `position`, and `clear` in the others.
    fn select(bits: Self::U64Lanes, position: u32, set: Self, clear: Self) -> Self;
    fn equals(self, other: Self) -> LaneMask;

    /// Times `2^k`, for lanes that are not zero and `k` below 64.
    fn scale(self, k: Self::U64Lanes) -> Self;

    /// Says that the operation that gave this may have rounded.
    #[inline(always)]
    fn inexact(self) -> Self {
        self
    }

    /// `self * factor`, rounded once to a multiple of `g`. `rounder` is `1.5 * 2^52 * g`, and the
    /// product is below `2^51 * g`.
    #[inline(always)]
    fn rounded_product(self, factor: Self, rounder: f64) -> Self {
        let rounder = self.splat(rounder);
        rounder.plus_product(self, factor).inexact().subtract(rounder)
    }
}

/// Lanes that can be written to memory. Those of the proofs cannot.
pub trait Store: F64Lanes {
    /// Writes the first `LANES` elements.
    fn store(self, out: &mut [f64]);
}
