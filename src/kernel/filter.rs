//! Trial division in 32-bit lanes, with no division.
//!
//! An odd `p` divides `x` exactly when `x / p mod 2^32` is at most `(2^32 - 1) / p` (Granlund and
//! Montgomery, 1994). Primes are taken in bundles whose product fits 32 bits, and one Montgomery
//! step folds a 64-bit value into 32 bits that have the same common factors with that product.
//!
//! Where `x` is short, the quotient of a multiple is below even the least of those limits. So one
//! comparison serves all the primes. A longer `x` could only survive wrongly, which costs time.

use super::isa::{Halves, Isa};
use crate::arith::ring::{LaneMask, Words};
use crate::arith::{table, word_inverse};

/// How many values the filter takes at a time.
pub const GROUP: usize = 64;

/// Vectors that share each load of a divisor.
const TOGETHER: usize = 4;

#[derive(Clone, Copy)]
struct Divisor {
    inverse: u32,
    largest_quotient: u32,
}

#[derive(Clone, Copy)]
pub struct Bundle<const N: usize> {
    product: u32,
    inverse: u32,
    divisors: [Divisor; N],
}

impl<const N: usize> Bundle<N> {
    /// At most the greater of `high` and the product.
    #[inline(always)]
    fn fold<H: Halves>(&self, low: H, high: H) -> H {
        high.distance(low.multiply_low(self.inverse).multiply_high(self.product))
    }
}

/// `COUNT` bundles of consecutive primes, from `start` on.
const fn bundles<const N: usize, const COUNT: usize>(mut start: u64) -> [Bundle<N>; COUNT] {
    let blank = Divisor { inverse: 0, largest_quotient: 0 };
    let mut bundles = [Bundle { product: 1, inverse: 0, divisors: [blank; N] }; COUNT];
    let mut i = 0;
    while i < N * COUNT {
        let [prime] = table::primes_from(start);
        let bundle = &mut bundles[i / N];
        bundle.divisors[i % N] = Divisor {
            inverse: word_inverse(prime) as u32,
            largest_quotient: u32::MAX / prime as u32,
        };
        bundle.product = bundle.product.checked_mul(prime as u32).unwrap();
        bundle.inverse = word_inverse(bundle.product as u64) as u32;
        start = prime + 1;
        i += 1;
    }
    bundles
}

/// 3 to 19: with 2, they remove 83% of random values.
pub const FIRST: [Bundle<7>; 1] = bundles(3);
/// The primes that follow those, up to the one named.
pub static TO_71: &[Bundle<4>] = &bundles::<4, 3>(23);
pub static TO_131: &[Bundle<4>] = &bundles::<4, 6>(23);
pub static TO_173: &[Bundle<4>] = &bundles::<4, 8>(23);
pub static FROM_73_TO_239: &[Bundle<4>] = &bundles::<4, 8>(73);
pub static FROM_241_TO_821: &[Bundle<3>] = &bundles::<3, 30>(241);

/// The odd values with no factor in `bundles`, and some others unless they are short or `SHORTEN` is
/// set. Unless `WIDE`, all are below 2^32.
#[inline(always)]
pub fn survivors_of_one_limit<I: Isa, const WIDE: bool, const SHORTEN: bool, const N: usize>(
    isa: I,
    values: &[u64; GROUP],
    bundles: &[Bundle<N>],
) -> LaneMask {
    // Plain code has no quick way to the least of two.
    if I::Words::LANES == 1 {
        return survivors::<I, WIDE, N>(isa, values, bundles);
    }
    let (lanes, limit) =
        (I::Halves::LANES, bundles[bundles.len() - 1].divisors[N - 1].largest_quotient);
    let mut survivors = 0;
    for start in (0..GROUP).step_by(TOGETHER * lanes) {
        let mut halves = [isa.load_halves(&values[start..]); TOGETHER];
        let mut least = [halves[0].0; TOGETHER];
        for i in 0..TOGETHER {
            halves[i] = isa.load_halves(&values[start + i * lanes..]);
            least[i] = halves[i].0.oddness();
        }
        for bundle in bundles {
            for (&(low, high), least) in halves.iter().zip(&mut least) {
                let mut x = if WIDE { bundle.fold(low, high) } else { low };
                if SHORTEN {
                    x = x.subtract(
                        x.eighths().multiply_low((1 << 29) / bundle.product * bundle.product),
                    );
                }
                for p in &bundle.divisors {
                    *least = least.least(x.multiply_low(p.inverse));
                }
            }
        }
        for (i, least) in least.iter().enumerate() {
            survivors |= least.product_exceeds(1, limit).top_bits() << (start + i * lanes);
        }
    }
    survivors
}

/// The odd values with no factor in `bundles`. Unless `WIDE`, all are below 2^32.
#[inline(always)]
pub fn survivors<I: Isa, const WIDE: bool, const N: usize>(
    isa: I,
    values: &[u64; GROUP],
    bundles: &[Bundle<N>],
) -> LaneMask {
    let lanes = I::Halves::LANES;
    let mut survivors = 0;
    for start in (0..GROUP).step_by(TOGETHER * lanes) {
        let mut halves = [isa.load_halves(&values[start..]); TOGETHER];
        let mut alive = [halves[0].0; TOGETHER];
        for i in 0..TOGETHER {
            halves[i] = isa.load_halves(&values[start + i * lanes..]);
            alive[i] = halves[i].0.oddness();
        }
        for bundle in bundles {
            for (&(low, high), alive) in halves.iter().zip(&mut alive) {
                let folded = if WIDE { bundle.fold(low, high) } else { low };
                for p in &bundle.divisors {
                    *alive = alive.and(folded.product_exceeds(p.inverse, p.largest_quotient));
                }
            }
            if WIDE
                && bundles.len() > 1
                && alive.iter().fold(alive[0], |any, &more| any.or(more)).top_bits() == 0
            {
                break;
            }
        }
        for (i, alive) in alive.iter().enumerate() {
            survivors |= alive.top_bits() << (start + i * lanes);
        }
    }
    survivors
}
