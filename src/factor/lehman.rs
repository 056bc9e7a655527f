//! Lehman's method ("Factoring large integers", 1974). It is slow, but it is certain to find a divisor, in about
//! `n^(1/3)` steps of integer arithmetic.
//!
//! If a composite `n` has no divisor up to its cube root, then `a^2 - 4kn` is a square `b^2` for some `k` up to that
//! root and some `a` within `n^(1/6) / (4 sqrt(k))` of `sqrt(4kn)`. Then `a + b` and `n` have a common factor.

use crate::arith::{cube_root, gcd};

/// A proper divisor of an odd `n`, unless that is prime.
#[cold]
pub fn divisor(n: u64) -> Option<u64> {
    let root = cube_root(n) + 1;
    let is_proper = |&divisor: &u64| 1 < divisor && divisor < n;
    let by_squares = (1..=root).flat_map(|k| {
        let product = 4 * u128::from(k) * u128::from(n);
        let (first, more) = ((product - 1).isqrt() + 1, (root / (16 * k)).isqrt() + 1);
        (first..=first + u128::from(more)).filter_map(move |a| {
            let b = (a * a - product).isqrt();
            (b * b == a * a - product).then(|| gcd(n, (a + b) as u64))
        })
    });
    (3..=root).step_by(2).filter(|&d| n.is_multiple_of(d)).chain(by_squares).find(is_proper)
}
