//! What an instruction set supplies to the kernels.
//!
//! A value of any type that implements these traits is the proof that this CPU can run it, so the
//! methods are safe. They are fast only when inlined into [`Isa::enter`].

use crate::arith::ring::{LaneMask, Ring, Words};

pub trait Isa: Copy {
    type Halves: Halves;
    type Words: Words;
    /// The fastest ring for moduli below [`NARROW_LIMIT`](super::float::NARROW_LIMIT).
    type Narrow: Ring<Words = Self::Words>;
    /// The fastest ring for moduli below [`WIDE_LIMIT`](super::float::WIDE_LIMIT).
    type Wide: Ring<Words = Self::Words>;
    /// The fastest ring for any modulus.
    type Full: Ring<Words = Self::Words>;

    /// Runs `work`, an `#[inline(always)]` closure, compiled for this instruction set.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;
    /// The first `Words::LANES` values.
    fn load_words(self, values: &[u64]) -> Self::Words;
    /// The low and the high halves of the first `Halves::LANES` values.
    fn load_halves(self, values: &[u64]) -> (Self::Halves, Self::Halves);
}

/// A `u32` in each lane. Comparisons give all ones for true.
pub trait Halves: Copy {
    const LANES: usize;

    fn multiply_high(self, factor: u32) -> Self;
    fn multiply_low(self, factor: u32) -> Self;
    /// Whether `self * odd_factor`, modulo 2^32, is above `limit`.
    fn product_exceeds(self, odd_factor: u32, limit: u32) -> Self;
    fn distance(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    /// Moves the lowest bit to the top.
    fn oddness(self) -> Self;
    fn top_bits(self) -> LaneMask;
}

/// An `f64` in each lane.
pub trait Floats: Copy {
    type Words: Words;

    /// Exact for integers below 2^53.
    fn from_integers(integers: Self::Words) -> Self;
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
    fn double_where(self, bits: Self::Words, position: u32) -> Self;
    /// `set` in the lanes where `bits` has a 1 at `position`, and `clear` in the others.
    fn select(bits: Self::Words, position: u32, set: Self, clear: Self) -> Self;
    fn equals(self, other: Self) -> LaneMask;

    /// `self * factor`, rounded once to a multiple of `g`. `rounder` is `1.5 * 2^52 * g`, and the
    /// product is below `2^51 * g`.
    #[inline(always)]
    fn rounded_product(self, factor: Self, rounder: f64) -> Self {
        let rounder = self.splat(rounder);
        rounder.plus_product(self, factor).subtract(rounder)
    }
}
