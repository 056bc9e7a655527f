//! An estimate of the nth prime: the inverse of Riemann's R, which approximates pi.
//!
//! With `t = ln x`, Gram's series is `R = 1 + sum of t^k / (k! k zeta(k + 1))` over `k >= 1`. Newton's method
//! solves for `t`, and the same powers of `t` add up to `x`. The arithmetic is fixed-point, for the reason that
//! [`density`] gives.

use crate::arith::density;

/// The bits after the point, in the sums and in `t`.
const SUM_BITS: u32 = 48;
const LOG_BITS: u32 = 56;

/// Enough for any `x` up to 2^64.
const TERMS: usize = 160;
const _: () = assert!(TERMS > 0);

/// `1 / k` and `1 / (k zeta(k + 1))`, with 63 bits after the point.
static COEFFICIENTS: [(u64, u64); TERMS] = {
    const ONE: u128 = 1 << 63;
    let (mut coefficients, mut powers, mut k) = ([(0, 0); TERMS], [ONE; 64], 0);
    while k < TERMS {
        let (mut zeta, mut i) = (0, 0);
        while i < powers.len() {
            powers[i] /= i as u128 + 1;
            zeta += powers[i];
            i += 1;
        }
        if k > 0 {
            coefficients[k] = ((ONE / k as u128) as u64, (ONE * ONE / zeta / k as u128) as u64);
        }
        k += 1;
    }
    coefficients
};

/// `a b / 2^shift`.
fn product(a: u128, b: u64, shift: u32) -> u128 {
    (((a >> 64) * u128::from(b)) << (64 - shift))
        + ((u128::from(a as u64) * u128::from(b)) >> shift)
}

/// `e^t` and `R(e^t)`, as integers.
fn exp_and_riemann(t: u64) -> (i128, i128) {
    let [mut term, mut exp, mut riemann] = [1 << SUM_BITS; 3];
    for &(reciprocal, weight) in &COEFFICIENTS[1..] {
        term = product(product(term, t, LOG_BITS), reciprocal, 63);
        if term >> (SUM_BITS - 4) == 0 {
            break;
        }
        exp += term;
        riemann += product(term, weight, 63);
    }
    ((exp >> SUM_BITS) as i128, (riemann >> SUM_BITS) as i128)
}

/// For an `n` from 1,000 to the number of primes below 2^64. The estimate passes 2^64 near the top, and is clamped.
pub fn inverse(n: u64) -> u64 {
    // The nth prime is about `n ln n`.
    let start = density::log(n) + density::log(density::log(n) / density::ONE);
    let (mut t, mut estimate) = (start << (LOG_BITS - density::ONE.ilog2()), 0);
    // Each round squares the error in `t`, which starts near 0.1.
    for _ in 0..4 {
        let (x, riemann) = exp_and_riemann(t);
        let scaled_error = (i128::from(n) - riemann) * i128::from(t);
        estimate = x + (scaled_error >> LOG_BITS);
        t = t.wrapping_add_signed((scaled_error / x) as i64);
    }
    estimate.clamp(0, u64::MAX.into()) as u64
}
