//! The strong test to base 2 for one number below 2^32, with the shortest path through each step.
//!
//! A square fits one word, so Montgomery's reduction is two multiplications and nothing else. The
//! test is run on `1/2`, which passes exactly when 2 does: `2^-c` is held as `±2^(64 - c)`, which for
//! the first six bits of the exponent is a plain shift.

use super::word_inverse;

/// For an odd `n` from 3 to 2^32.
#[inline(never)]
pub fn passes_base2(n: u64) -> bool {
    let inverse = word_inverse(n);
    // `-(x^2 << shift) / 2^64 mod n`, at most 2^31 in size, since the multiple of `n` is signed.
    let step = |x: i64, shift: u64| {
        let multiple = (x.wrapping_mul(x) as u64).wrapping_mul(inverse << shift);
        ((i128::from(multiple as i64) * i128::from(n as i64)) >> 64) as i64
    };
    let twos = (n - 1).trailing_zeros();
    // The exponent `c` is one more than the bits of this that have been taken, so a 0 doubles.
    let bits = ((n - 1) >> twos) - 1;
    let steps = (u64::BITS - bits.leading_zeros()).saturating_sub(6);
    let start = 1 << (63 - (bits >> steps));
    // `| 1` changes no odd number, but shows the compiler that the divisions cannot fail.
    let mut x = if steps == 0 { start % (n | 1) } else { start } as i64;
    for position in (0..steps).rev() {
        x = step(x, !bits >> position & 1);
    }

    let one = (n.wrapping_neg() % (n | 1)) as i64;
    let is_minus_one = |x: i64| (x == one) | (x == one - n as i64);
    let mut passed = is_minus_one(x) | is_minus_one(-x);
    for _ in 1..twos {
        x = step(x, 0);
        passed |= is_minus_one(x);
    }
    passed
}
