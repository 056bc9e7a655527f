//! Any processor: one lane, and Montgomery arithmetic at every size.

use super::lockstep::Lockstep;
use super::{Halves, Isa, Registers};
use crate::arith::montgomery::{Lazy, Strict};
use crate::arith::ring::LaneMask;
use crate::arith::small::Halving;

#[derive(Clone, Copy)]
pub struct Portable;

impl Isa for Portable {
    type Halves = u32;
    type Words = u64;
    type Tiny<const K: usize> = Lockstep<Halving, K>;
    type Small<const K: usize> = Lockstep<Halving, K>;
    type Narrow<const K: usize> = Lockstep<Lazy, K>;
    type Wide<const K: usize> = Lockstep<Lazy, K>;
    type Long<const K: usize> = Lockstep<Lazy, K>;
    type Full<const K: usize> = Lockstep<Strict, K>;

    const REGISTERS: Registers = Registers::Scalars;

    #[inline(never)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(always)]
    fn load_words(self, values: &[u64]) -> u64 {
        values[0]
    }

    #[inline(always)]
    fn load_halves(self, values: &[u64]) -> (u32, u32) {
        (values[0] as u32, (values[0] >> 32) as u32)
    }
}

impl Halves for u32 {
    const LANES: usize = 1;

    #[inline(always)]
    fn multiply_high(self, factor: u32) -> Self {
        ((u64::from(self) * u64::from(factor)) >> 32) as u32
    }

    #[inline(always)]
    fn multiply_low(self, factor: u32) -> Self {
        self.wrapping_mul(factor)
    }

    #[inline(always)]
    fn product_exceeds(self, odd_factor: u32, limit: u32) -> Self {
        u32::from(self.wrapping_mul(odd_factor) > limit).wrapping_neg()
    }

    #[inline(always)]
    fn distance(self, other: Self) -> Self {
        self.abs_diff(other)
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self & other
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        self | other
    }

    #[inline(always)]
    fn oddness(self) -> Self {
        self << 31
    }

    #[inline(always)]
    fn top_bits(self) -> LaneMask {
        (self >> 31).into()
    }
}
