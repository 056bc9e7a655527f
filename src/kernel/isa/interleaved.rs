//! Interleaving: several SIMD vectors that act as one long vector.
//!
//! A modular product is a long sequence of dependent instructions, longer than a processor looks ahead. Doing
//! each operation on `K` vectors in turn puts independent instructions side by side.

use super::{Isa, Load};
use crate::arith::euler_test::EulerLadder;
use crate::arith::modular::{EcmRing, LaneMask, Ring, U64Lanes};
use crate::kernel::modular::{F64Lanes, Store};

#[derive(Clone, Copy)]
pub struct Interleaved<V, const K: usize>([V; K]);

impl<V: Copy, const K: usize> Interleaved<V, K> {
    /// `array::from_fn` is not reliably inlined, and out of line it has no vector instructions. For SIMD vectors, a
    /// loop in each operation doubles the time to compile. For scalars it gives quicker code.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn of(vector_at: impl Fn(usize) -> V) -> Self {
        const { assert!(K <= 12) };
        let mut vectors = [vector_at(0); K];
        if const { align_of::<V>() < 16 } {
            for (i, scalar) in vectors.iter_mut().enumerate().skip(1) {
                *scalar = vector_at(i);
            }
            return Self(vectors);
        }
        macro_rules! set {
            ($($i:literal)*) => {$(
                if const { $i < K } {
                    vectors[$i] = vector_at($i);
                }
            )*};
        }
        set!(1 2 3 4 5 6 7 8 9 10 11);
        Self(vectors)
    }
}

macro_rules! each {
    ($i:ident => $vector:expr) => {
        Interleaved::of(
            #[inline(always)]
            |$i| $vector,
        )
    };
}

macro_rules! lanes {
    ($words:ty, $i:ident => $mask:expr) => {{
        let mut lanes = 0;
        for $i in 0..K {
            lanes |= $mask << ($i * <$words>::LANES);
        }
        lanes
    }};
}

/// Methods whose arguments are all of this type.
macro_rules! lanewise {
    ($($name:ident($($other:ident),*)),*) => {$(
        #[cfg_attr(not(unoptimised), inline(always))]
        fn $name(self $(, $other: Self)*) -> Self {
            each!(i => self.0[i].$name($($other.0[i]),*))
        }
    )*};
}

/// Methods with one argument that all lanes share.
macro_rules! shared {
    ($($name:ident($type:ty)),*) => {$(
        #[cfg_attr(not(unoptimised), inline(always))]
        fn $name(self, shared: $type) -> Self {
            each!(i => self.0[i].$name(shared))
        }
    )*};
}

impl<I: Isa, const K: usize> Load<I> for Interleaved<I::U64Lanes, K> {
    #[inline(always)]
    fn load(isa: I, values: &[u64]) -> Self {
        each!(i => isa.load_u64(&values[i * I::U64Lanes::LANES..]))
    }
}

impl<W: U64Lanes, const K: usize> U64Lanes for Interleaved<W, K> {
    const LANES: usize = K * W::LANES;

    lanewise!(add(a), and(a), xor(a), power_of_two());
    shared!(splat(u64), shift_left(u32), shift_right(u32));

    #[inline(always)]
    fn has_bit(self, position: u32) -> LaneMask {
        lanes!(W, i => self.0[i].has_bit(position))
    }
}

impl<F: F64Lanes, const K: usize> F64Lanes for Interleaved<F, K> {
    type U64Lanes = Interleaved<F::U64Lanes, K>;

    lanewise!(add(a), subtract(a), multiply(a), divide(a));
    lanewise!(plus_product(a, b), minus_product(a, b), product_minus(a, b));
    shared!(splat(f64));

    #[inline(always)]
    fn from_integers(integers: Self::U64Lanes) -> Self {
        each!(i => F::from_integers(integers.0[i]))
    }

    #[inline(always)]
    fn double_where(self, bits: Self::U64Lanes, position: u32) -> Self {
        each!(i => self.0[i].double_where(bits.0[i], position))
    }

    #[inline(always)]
    fn scale(self, k: Self::U64Lanes) -> Self {
        each!(i => self.0[i].scale(k.0[i]))
    }

    #[inline(always)]
    fn select(bits: Self::U64Lanes, position: u32, set: Self, clear: Self) -> Self {
        each!(i => F::select(bits.0[i], position, set.0[i], clear.0[i]))
    }

    #[inline(always)]
    fn equals(self, other: Self) -> LaneMask {
        lanes!(F::U64Lanes, i => self.0[i].equals(other.0[i]))
    }
}

impl<F: Store, const K: usize> Store for Interleaved<F, K> {
    #[inline(always)]
    fn store(self, out: &mut [f64]) {
        for i in 0..K {
            self.0[i].store(&mut out[i * F::U64Lanes::LANES..]);
        }
    }
}

/// Interleaves whole products instead of single operations, which suits short products.
impl<R: Ring, const K: usize> Ring for Interleaved<R, K> {
    type U64Lanes = Interleaved<R::U64Lanes, K>;
    type Residue = Interleaved<R::Residue, K>;

    const LIMIT: u64 = R::LIMIT;

    #[inline(always)]
    fn new(moduli: Self::U64Lanes) -> Self {
        each!(i => R::new(moduli.0[i]))
    }

    #[inline(always)]
    fn one(&self) -> Self::Residue {
        each!(i => self.0[i].one())
    }

    #[inline(always)]
    fn two(&self) -> Self::Residue {
        each!(i => self.0[i].two())
    }

    #[inline(always)]
    fn residue(&self, small: Self::U64Lanes) -> Self::Residue {
        each!(i => self.0[i].residue(small.0[i]))
    }

    #[inline(always)]
    fn square_and_double(
        &self,
        x: Self::Residue,
        bits: Self::U64Lanes,
        position: u32,
    ) -> Self::Residue {
        each!(i => self.0[i].square_and_double(x.0[i], bits.0[i], position))
    }

    #[inline(always)]
    fn multiply_subtract(
        &self,
        a: Self::Residue,
        b: Self::Residue,
        c: Self::Residue,
    ) -> Self::Residue {
        each!(i => self.0[i].multiply_subtract(a.0[i], b.0[i], c.0[i]))
    }

    #[inline(always)]
    fn select(
        bits: Self::U64Lanes,
        position: u32,
        set: Self::Residue,
        clear: Self::Residue,
    ) -> Self::Residue {
        each!(i => R::select(bits.0[i], position, set.0[i], clear.0[i]))
    }

    #[inline(always)]
    fn is_zero(&self, x: Self::Residue) -> LaneMask {
        lanes!(R::U64Lanes, i => self.0[i].is_zero(x.0[i]))
    }

    #[inline(always)]
    fn is_plus(&self, x: Self::Residue, c: Self::Residue) -> LaneMask {
        lanes!(R::U64Lanes, i => self.0[i].is_plus(x.0[i], c.0[i]))
    }

    #[inline(always)]
    fn is_minus(&self, x: Self::Residue, c: Self::Residue) -> LaneMask {
        lanes!(R::U64Lanes, i => self.0[i].is_minus(x.0[i], c.0[i]))
    }
}

impl<R: EcmRing, const K: usize> EcmRing for Interleaved<R, K> {
    #[inline(always)]
    fn add(&self, a: Self::Residue, b: Self::Residue) -> Self::Residue {
        each!(i => self.0[i].add(a.0[i], b.0[i]))
    }

    #[inline(always)]
    fn subtract(&self, a: Self::Residue, b: Self::Residue) -> Self::Residue {
        each!(i => self.0[i].subtract(a.0[i], b.0[i]))
    }

    #[inline(always)]
    fn multiply(&self, a: Self::Residue, b: Self::Residue) -> Self::Residue {
        each!(i => self.0[i].multiply(a.0[i], b.0[i]))
    }

    #[inline(always)]
    fn store_gcd(&self, x: Self::Residue, out: &mut [u64]) {
        for i in 0..K {
            self.0[i].store_gcd(x.0[i], &mut out[i * R::U64Lanes::LANES..]);
        }
    }
}

impl<E: EulerLadder, const K: usize> EulerLadder for Interleaved<E, K> {
    type U64Lanes = Interleaved<E::U64Lanes, K>;

    const WINDOW: u32 = E::WINDOW;

    #[inline(always)]
    fn new(n: Self::U64Lanes, position: u32) -> Self {
        each!(i => E::new(n.0[i], position))
    }

    #[inline(always)]
    fn step(&mut self, position: u32, takes_bits: bool) {
        for ladder in &mut self.0 {
            ladder.step(position, takes_bits);
        }
    }

    #[inline(always)]
    fn passed(&self) -> LaneMask {
        lanes!(E::U64Lanes, i => self.0[i].passed())
    }
}
