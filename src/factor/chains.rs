//! The tables that steer the elliptic curve method. They are the same for every curve, so no lane branches.

use crate::arith::prime_table::is_prime;

/// The largest bounds of stage one and of stage two.
pub const MAX_B1: usize = 256;
pub const MAX_GIANT_STEPS: usize = 128;

pub const GIANT_STEP: u64 = 60;
/// The numbers below half a giant step that are coprime to it.
pub const BABY_STEPS: [u64; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// Reaches the baby steps, then one and two giant steps. Each entry holds the indices of `a + b`, `a`, `b` and `a - b`
/// among those multiples and the few others on the way.
#[rustfmt::skip]
pub const BABY_CHAIN: [[usize; 4]; 15] = {
    const MULTIPLES: [u64; 16] = [1, 7, 11, 13, 17, 19, 23, 29, 60, 120, 2, 3, 4, 5, 6, 30];
    const fn index(multiple: u64, i: usize) -> usize {
        if MULTIPLES[i] == multiple || multiple == 0 { i } else { index(multiple, i + 1) }
    }
    const fn sum(a: u64, b: u64) -> [usize; 4] {
        [index(a + b, 0), index(a, 0), index(b, 0), index(a - b, 0)]
    }
    [
        sum(1, 1), sum(2, 1), sum(2, 2), sum(3, 2), sum(3, 3), sum(6, 1), sum(6, 5), sum(7, 6),
        sum(11, 6), sum(13, 6), sum(17, 13), sum(17, 6), sum(30, 30), sum(23, 6), sum(60, 60),
    ]
};

/// For each power of a prime `p`, a differential addition chain that multiplies by `p`. For other numbers, 0.
///
/// A chain starts from `(a, b) = (2, 1)`, and ends with `a = p`. Each bit, from the lowest up to but not including the
/// top one, goes to `(a + b, a)` if it is 1, and to `(a + b, b)` if it is 0. So the difference `a - b` is always known.
/// These are the chains of Montgomery's "Evaluating recurrences of form X(m+n) = f(X(m), X(n), X(m-n))".
pub static CHAINS: [u16; MAX_B1 + 1] = {
    let (mut chains, mut prime) = ([0; MAX_B1 + 1], 2);
    while prime <= MAX_B1 {
        let mut power = prime;
        while is_prime(prime as u64) && power <= MAX_B1 {
            chains[power] = shortest_chain(prime);
            power *= prime;
        }
        prime += 1;
    }
    chains
};

/// Tries each last `b`, from which the steps back are forced.
const fn shortest_chain(prime: usize) -> u16 {
    let (mut shortest, mut last) = (u16::MAX, 1);
    while last < prime {
        let (mut a, mut b, mut chain) = (prime, last, 1u32);
        while a > 2 && chain < shortest as u32 {
            (a, b, chain) =
                if b > a - b { (b, a - b, 2 * chain + 1) } else { (a - b, b, 2 * chain) };
        }
        if chain < shortest as u32 {
            shortest = chain as u16;
        }
        last += 1;
    }
    shortest
}

/// For giant step `g`, the baby steps `b` for which `60 (g + 1) + b` or `60 (g + 1) - b` is prime.
pub static PRIME_PAIRS: [u8; MAX_GIANT_STEPS] = {
    let (mut pairs, mut i) = ([0; MAX_GIANT_STEPS], 0);
    while i < MAX_GIANT_STEPS * 8 {
        let (giant, baby) = (GIANT_STEP * (i as u64 / 8 + 1), BABY_STEPS[i % 8]);
        pairs[i / 8] |= ((is_prime(giant - baby) || is_prime(giant + baby)) as u8) << (i % 8);
        i += 1;
    }
    pairs
};
