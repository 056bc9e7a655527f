//! One value: trial division while that is quick, and Miller-Rabin beyond.

use super::modular::{mod_exp, mod_multiply};

pub const WHEEL_PRIMES: [u64; 4] = [2, 3, 5, 7];

/// The gaps between the 48 numbers in each 210 that are coprime to it: 1, 11, 13, 17, ...
pub const WHEEL_GAPS: [u64; 48] = {
    let mut gaps = [0; 48];
    let (mut found, mut previous, mut n) = (0, 1, 3);
    while found < gaps.len() {
        if n % 3 != 0 && n % 5 != 0 && n % 7 != 0 {
            gaps[found] = n - previous;
            (found, previous) = (found + 1, n);
        }
        n += 2;
    }
    gaps
};

/// Jim Sinclair's bases: no composite below 2^64 is a strong probable prime to all seven.
const BASES: [u64; 7] = [2, 325, 9375, 28178, 450775, 9780504, 1795265022];

#[derive(Debug, PartialEq)]
pub enum Test {
    OddDivision,
    WheelDivision,
    MillerRabin,
}

pub fn test_for(n: u64) -> Test {
    if n < 1 << 18 {
        Test::OddDivision
    } else if n <= 1 << 49 {
        Test::WheelDivision
    } else {
        Test::MillerRabin
    }
}

pub fn is_prime(n: u64) -> bool {
    match test_for(n) {
        Test::OddDivision => by_odd_division(n),
        Test::WheelDivision => by_wheel_division(n),
        Test::MillerRabin => by_miller_rabin(n),
    }
}

/// The answer for 0, 1 and the multiples of 2, 3, 5 and 7.
pub fn by_small_factor(n: u64) -> Option<bool> {
    let settled = n < 2 || WHEEL_PRIMES.iter().any(|p| n.is_multiple_of(*p));
    settled.then(|| WHEEL_PRIMES.contains(&n))
}

pub fn by_odd_division(n: u64) -> bool {
    if n < 2 || n.is_multiple_of(2) {
        return n == 2;
    }
    (3..=n.isqrt()).step_by(2).all(|divisor| !n.is_multiple_of(divisor))
}

pub fn by_wheel_division(n: u64) -> bool {
    let root = n.isqrt();
    let divisors = WHEEL_GAPS.iter().cycle().scan(1, |divisor, gap| {
        *divisor += gap;
        Some(*divisor)
    });
    by_small_factor(n).unwrap_or_else(|| {
        divisors.take_while(|&divisor| divisor <= root).all(|divisor| !n.is_multiple_of(divisor))
    })
}

pub fn by_miller_rabin(n: u64) -> bool {
    if n < 2 || n.is_multiple_of(2) {
        return n == 2;
    }
    // A base that is a multiple of n proves nothing.
    BASES.iter().map(|base| base % n).all(|base| base == 0 || is_strong_probable_prime(n, base))
}

/// With `n - 1 = d * 2^s` and `d` odd: `base^d = 1`, or `base^(d * 2^r) = -1` for some `r < s`.
pub fn is_strong_probable_prime(n: u64, base: u64) -> bool {
    let s = (n - 1).trailing_zeros();
    let mut power = mod_exp(base, (n - 1) >> s, n);
    if power == 1 {
        return true;
    }
    for _ in 0..s {
        if power == n - 1 {
            return true;
        }
        power = mod_multiply(power, power, n);
    }
    false
}
