//! Trial division of one number by many primes at once, with one prime in each SIMD lane.
//!
//! Multiplying by the inverse of an odd `p` modulo 2^k gives the exact quotient of a multiple of `p`, and something
//! above `2^k / p` for any other number (Granlund and Montgomery, 1994). For 64 bits, the lanes compute only the top
//! half of that product, and after the first row they share one limit. So each hit must be confirmed.

use super::Factors;
use crate::arith::modular::{LaneMask, U64Lanes};
use crate::arith::set_bits;
use crate::kernel::isa::{Isa, U32Lanes};
use crate::tuning::factoring::trial_rows;
use crate::tuning::pipeline::has_quick_min;

/// The odd primes come in rows of this many.
const ROW: usize = 64;

type Rows = &'static [[u32; ROW]];

struct Table {
    /// Each prime up to just past 2^16, halved.
    halves: &'static [[u16; ROW]],
    /// The halves of each prime's inverse modulo 2^64. Only the first rows have the high half.
    inverses_low: Rows,
    inverses_high: Rows,
    /// `2^32 / p`, for each prime of the first row, and for the first prime of each row.
    first_limits: &'static [u32; ROW],
    row_limits: &'static [u32],
}

#[inline(always)]
fn prime_at(row: usize, lane: usize) -> u64 {
    2 * u64::from(TABLE.halves[row][lane]) + 1
}

/// `build.rs` writes it, since a constant function would take seconds.
static TABLE: Table = include!(concat!(env!("OUT_DIR"), "/trial_divisors.rs"));

/// Whether trial division can finish `n`.
pub fn can_finish(n: u64) -> bool {
    n >> 32 == 0
}

/// The top 32 bits of `n` times the inverses in one vector of a row, modulo 2^64 if `IS_WIDE` and else modulo 2^32.
#[inline(always)]
fn quotients<I: Isa, const IS_WIDE: bool>(isa: I, n: u64, row: usize, lane: usize) -> I::U32Lanes {
    let (low, high) = (n as u32, (n >> 32) as u32);
    let inverses = isa.load_u32(&TABLE.inverses_low[row][lane..]);
    if !IS_WIDE {
        return inverses.multiply_low(low);
    }
    let inverses_high = isa.load_u32(&TABLE.inverses_high[row][lane..]);
    inverses
        .multiply_high(low)
        .subtract(inverses.multiply_low(high.wrapping_neg()))
        .subtract(inverses_high.multiply_low(low.wrapping_neg()))
}

/// The primes of a row that may divide `n`.
#[inline(always)]
fn hits<I: Isa, const IS_WIDE: bool>(isa: I, n: u64, row: usize) -> LaneMask {
    let mut hits = 0;
    for lane in (0..ROW).step_by(I::U32Lanes::LANES) {
        let quotients = quotients::<I, IS_WIDE>(isa, n, row, lane);
        let lanes = match row {
            0 => quotients.at_most(isa.load_u32(&TABLE.first_limits[lane..])),
            _ => quotients.product_exceeds(1, TABLE.row_limits[row]).top_bits() ^ all_lanes::<I>(),
        };
        hits |= lanes << lane;
    }
    hits
}

/// Whether a row may have a hit. That is quicker to find than which primes hit.
#[inline(always)]
fn may_hit<I: Isa, const IS_WIDE: bool>(isa: I, n: u64, row: usize) -> bool {
    let (limit, mut least) = (TABLE.row_limits[row], quotients::<I, IS_WIDE>(isa, n, row, 0));
    let mut misses = least.product_exceeds(1, limit);
    for lane in (0..ROW).step_by(I::U32Lanes::LANES).skip(1) {
        let more = quotients::<I, IS_WIDE>(isa, n, row, lane);
        (least, misses) = (least.min(more), misses.and(more.product_exceeds(1, limit)));
    }
    if has_quick_min(I::U64Lanes::LANES) {
        misses = least.product_exceeds(1, limit);
    }
    misses.top_bits() != all_lanes::<I>()
}

const fn all_lanes<I: Isa>() -> LaneMask {
    (1 << I::U32Lanes::LANES) - 1
}

/// Reports the `hits` that divide `n`, with their exponents, and returns the cofactor.
#[inline(always)]
fn divide_out(mut n: u64, row: usize, hits: LaneMask, mut found: impl FnMut(u64, u32)) -> u64 {
    for lane in set_bits(hits) {
        let (prime, low) = (prime_at(row, lane), u64::from(TABLE.inverses_low[row][lane]));
        // One step of Newton's iteration doubles the bits of an inverse.
        let inverse = low.wrapping_mul(2u64.wrapping_sub(prime * low));
        let mut exponent = 0;
        while n.wrapping_mul(inverse).checked_mul(prime).is_some() {
            (n, exponent) = (n.wrapping_mul(inverse), exponent + 1);
        }
        if exponent != 0 {
            found(prime, exponent);
        }
    }
    n
}

/// Starts the factors of `n`, which is not 0, with its small primes. Returns the cofactor.
#[inline(always)]
pub fn remove_small_primes<I: Isa>(isa: I, n: u64, factors: &mut Factors) -> u64 {
    if n.is_multiple_of(2) {
        factors.push(2, n.trailing_zeros());
    }
    let mut n = n >> n.trailing_zeros();
    let first = if n >> 32 == 0 { hits::<I, false>(isa, n, 0) } else { hits::<I, true>(isa, n, 0) };
    n = divide_out(n, 0, first, |prime, exponent| factors.push(prime, exponent));
    for row in 1..trial_rows(n, I::U64Lanes::LANES).min(TABLE.inverses_high.len()) {
        if may_hit::<I, true>(isa, n, row) {
            let hits = hits::<I, true>(isa, n, row);
            n = divide_out(n, row, hits, |prime, exponent| factors.push(prime, exponent));
        }
    }
    n
}

/// Factors a divisor of such a cofactor, if [`can_finish`] says so.
#[inline(always)]
pub fn finish<I: Isa>(isa: I, mut n: u64, factors: &mut Factors) {
    for row in 1..TABLE.halves.len() {
        if prime_at(row, 0).pow(2) > n {
            break;
        }
        if may_hit::<I, false>(isa, n, row) {
            n = divide_out(n, row, hits::<I, false>(isa, n, row), |prime, exponent| {
                (0..exponent).for_each(|_| factors.insert(prime))
            });
        }
    }
    if n != 1 {
        factors.insert(n);
    }
}
