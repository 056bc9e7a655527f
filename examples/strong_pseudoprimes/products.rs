//! Builds each pseudoprime from its largest prime down.

use crate::factors::{Factor, even};
use crate::in_parallel;
use crate::modular::{for_each_divisor, gcd, inverse, passes_strong_test};

/// In no order, and some more than once. `factors` rise.
pub fn search(bound: u64, factors: &[Factor]) -> Vec<u64> {
    // Only orders with the same power of 2 go together.
    let mut classes = vec![Vec::new(); 64];
    let mut largest = Vec::new();
    for &factor in factors {
        let class = factor.order.trailing_zeros() as usize;
        classes[class].push(factor);
        largest.push((class, classes[class].len()));
    }
    in_parallel("Products", &largest, |&(class, len), found| {
        let Factor { prime, order } = classes[class][len - 1];
        extend(bound, prime, even(order), &classes[class][..len], found);
    })
}

/// Finds the pseudoprimes that are `product` times some of `factors`. Each is 1 modulo `period`.
fn extend(bound: u64, product: u64, period: u64, factors: &[Factor], found: &mut Vec<u64>) {
    /// A step down takes about as long as this many tests.
    const TESTS_A_STEP: u64 = 6;
    let Some(least) = inverse(product, period) else { return };
    let room = bound / product;
    if least > room {
        return;
    }
    let factors = &factors[..factors.partition_point(|factor| factor.prime <= room)];
    let descends = room / period > TESTS_A_STEP * factors.len() as u64;
    let cofactors = std::iter::successors(Some(least), |m| Some(m + period));
    let candidates: Vec<_> = cofactors
        .take_while(|&m| m <= if descends { 1 } else { room })
        .map(|m| m * product)
        .collect();
    let record =
        |n| found.extend((!machine_prime::is_prime(n) && passes_strong_test(n)).then_some(n));
    for_each_divisor(&candidates, |n| n - 1, record);

    for (i, factor) in factors.iter().enumerate().take_while(|_| descends) {
        let longer = (period / gcd(period, factor.order)).saturating_mul(factor.order);
        if longer < bound {
            extend(bound, product * factor.prime, longer, &factors[..=i], found);
        }
    }
}
