//! What an instruction set supplies to the kernels.
//!
//! A value of any type that implements these traits is the proof that this CPU can run it, so the
//! methods are safe. They are fast only when inlined into [`Isa::enter`].

/// Defines methods whose bodies call intrinsics that touch no memory.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[allow(unused_macros)]
macro_rules! register_operations {
    ($(fn $name:ident $parameters:tt -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe)]
        fn $name $parameters -> $result {
            // SAFETY: each method is given a vector, and none exists unless the CPU has its
            // instructions.
            unsafe { $body }
        }
    )*};
}

#[cfg(target_arch = "x86_64")]
pub mod avx2;
#[cfg(target_arch = "x86_64")]
pub mod avx512;
mod lockstep;
#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
pub mod neon;
pub mod portable;

use crate::arith::ring::{LaneMask, Ring, Words};
use crate::arith::small::Euler;

/// For each choice among four lanes, those lanes.
static PACKED: [[u32; 4]; 16] = {
    let mut orders = [[0; 4]; 16];
    let mut i = 0;
    while i < 16 * 4 {
        let (chosen, lane) = (i / 4usize, i % 4);
        if chosen >> lane & 1 == 1 {
            orders[chosen][(chosen % (1 << lane)).count_ones() as usize] = lane as u32;
        }
        i += 1;
    }
    orders
};

/// What holds the chains that are in flight.
// Each processor has only some kinds.
#[allow(dead_code)]
pub enum Registers {
    ManyVectors,
    /// The chains overflow into memory, which makes each wait longer.
    FewVectors,
    Scalars,
}

/// Each chain and ring works on `K` vectors in [`lockstep`].
pub trait Isa: Copy {
    type Halves: Halves;
    type Words: Words;
    /// The fastest chains for moduli below [`TINY_LIMIT`](super::ring::small::TINY_LIMIT), and below 2^32.
    type Tiny<const K: usize>: Euler<Words: Load<Self>>;
    type Small<const K: usize>: Euler<Words: Load<Self>>;
    /// The fastest ring for moduli below [`NARROW_LIMIT`](super::ring::float::NARROW_LIMIT).
    type Narrow<const K: usize>: Ring<Words: Load<Self>>;
    /// The fastest ring for moduli below [`WIDE_LIMIT`](super::ring::float::WIDE_LIMIT).
    type Wide<const K: usize>: Ring<Words: Load<Self>>;
    /// The fastest ring for moduli below the limit of [`Lazy`](crate::arith::montgomery::Lazy).
    type Long<const K: usize>: Ring<Words: Load<Self>>;
    /// The fastest ring for any modulus.
    type Full<const K: usize>: Ring<Words: Load<Self>>;

    const REGISTERS: Registers;

    /// Runs `work`, an `#[inline(always)]` closure, compiled for this instruction set.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;
    /// The first `Words::LANES` values.
    fn load_words(self, values: &[u64]) -> Self::Words;
    /// The low and the high halves of the first `Halves::LANES` values.
    fn load_halves(self, values: &[u64]) -> (Self::Halves, Self::Halves);

    /// Whether [`Isa::pack`] is quicker than a loop over the lanes that are kept.
    const PACKS: bool = false;

    /// Moves the chosen lanes to the front. The others are left unspecified.
    #[inline(always)]
    fn pack(self, values: [u64; 4], places: [u32; 4], lanes: LaneMask) -> ([u64; 4], [u32; 4]) {
        let order = PACKED[lanes as usize % 16];
        (order.map(|lane| values[lane as usize]), order.map(|lane| places[lane as usize]))
    }
}

/// The words that a ring works on, which may be several vectors.
pub trait Load<I>: Words {
    /// The first `LANES` values.
    fn load(isa: I, values: &[u64]) -> Self;
}

/// A `u32` in each lane. Comparisons give all ones for true.
pub trait Halves: Copy {
    const LANES: usize;

    fn multiply_high(self, factor: u32) -> Self;
    fn multiply_low(self, factor: u32) -> Self;
    /// Whether `self * odd_factor`, modulo 2^32, is above `limit`.
    fn product_exceeds(self, odd_factor: u32, limit: u32) -> Self;
    fn distance(self, other: Self) -> Self;
    fn least(self, other: Self) -> Self;
    /// Never below zero.
    fn subtract(self, other: Self) -> Self;
    /// The top three bits.
    fn eighths(self) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    /// Moves the lowest bit to the top.
    fn oddness(self) -> Self;
    fn top_bits(self) -> LaneMask;
}
