//! One number: the bit table, trial division, then Baillie-PSW.
//!
//! Everything here is integer arithmetic, so the floating-point environment does not matter.

use crate::arith::chain::{self, Base2, Lucas, Span, base2_exponent, lucas_exponent};
use crate::arith::jacobi::lucas_parameter;
use crate::arith::montgomery::{Lazy, Strict};
use crate::arith::ring::Ring;
use crate::arith::{pseudoprimes, small, table, word_inverse};

/// Multiplying by the inverse of an odd `p` maps its multiples, and only those, onto
/// `0..=u64::MAX / p` (Granlund and Montgomery, 1994).
#[derive(Clone, Copy)]
struct Divisor {
    inverse: u64,
    largest_quotient: u64,
}

const DIVISORS: [Divisor; 61] = {
    let primes = table::primes_from::<61>(3);
    let mut divisors = [Divisor { inverse: 0, largest_quotient: 0 }; 61];
    let mut i = 0;
    while i < primes.len() {
        divisors[i] =
            Divisor { inverse: word_inverse(primes[i]), largest_quotient: u64::MAX / primes[i] };
        i += 1;
    }
    divisors
};

/// Tries them all, as one mispredicted branch costs more than a dozen multiplications.
#[inline(always)]
fn count_divisors(n: u64, divisors: &[Divisor]) -> u64 {
    let divides = |p: &Divisor| u64::from(n.wrapping_mul(p.inverse) <= p.largest_quotient);
    divisors.iter().map(divides).sum()
}

#[inline]
pub fn is_prime(n: u64) -> bool {
    if n < table::LIMIT {
        return table::is_prime(n);
    }
    count_divisors(n, &DIVISORS[..5]) + (!n & 1) == 0 && is_rough_prime(n)
}

/// For `n` past the table, with no factor up to 13.
#[inline(never)]
fn is_rough_prime(n: u64) -> bool {
    if count_divisors(n, &DIVISORS[5..21]) != 0 {
        return false;
    }
    // The dearer the test, the more trial division pays.
    if n >= pseudoprimes::LIMIT && count_divisors(n, &DIVISORS[21..]) != 0 {
        return false;
    }
    is_odd_prime(n)
}

/// The test proper, for an odd `n` above 7.
#[inline(always)]
pub fn is_odd_prime(n: u64) -> bool {
    if n < pseudoprimes::LIMIT {
        return small::passes_base2(n) & !pseudoprimes::contains(n as u32);
    }
    let halves_passed =
        if n < Lazy::LIMIT { halves_passed::<Lazy> } else { halves_passed::<Strict> };
    lucas_parameter(n).is_some_and(|parameter| halves_passed(n, parameter) == BOTH_HALVES)
}

const BOTH_HALVES: u64 = 0b11;

/// Bit 0 for the strong test and bit 1 for the Lucas test.
#[inline(never)]
pub fn halves_passed<R: Ring<Words = u64>>(n: u64, parameter: u64) -> u64 {
    let ring = R::new(n);
    let span = Span::of([base2_exponent(n), lucas_exponent(n)].into_iter());
    let mut lucas = Lucas::new(ring, n, parameter);
    chain::advance(&mut lucas, span.top, span.head());
    chain::finish((Base2::new(ring, n, span), lucas), span.head(), span)
}

pub fn next_prime(n: u64) -> Option<u64> {
    if n <= 2 {
        return Some(2);
    }
    (n / 2..=u64::MAX / 2).map(|half| 2 * half + 1).find(|&odd| is_prime(odd))
}

pub fn prev_prime(n: u64) -> Option<u64> {
    if n <= 2 {
        return (n == 2).then_some(2);
    }
    (1..n.div_ceil(2)).rev().map(|half| 2 * half + 1).find(|&odd| is_prime(odd))
}
