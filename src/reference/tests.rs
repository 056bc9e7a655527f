//! Each part of the paper's method by itself.

use std::cell::RefCell;

use machine_prime::is_prime as oracle;

use super::array::{self, Path, path_for, primes_up_to};
use super::modular::{mod_add, mod_exp, mod_multiply};
use super::single::*;

/// Moduli, and operands for each, on both sides of every overflow and every case.
fn edge_cases() -> impl Iterator<Item = (u64, u64, u64)> {
    let mut rng = fastrand::Rng::with_seed(1);
    let near = |n: u64| (-2..=2).filter_map(move |offset| n.checked_add_signed(offset));
    let moduli = [3, 1 << 32, 1 << 33, 1 << 49, 1 << 63, u64::MAX].into_iter().flat_map(near);
    moduli.flat_map(move |m| {
        let centres = [0, 1 << 32, m / 2, m.saturating_sub(1 << 32), m, rng.u64(..m)];
        let operands: Vec<_> = centres.into_iter().flat_map(near).filter(|&a| a < m).collect();
        let pairs = operands.iter().flat_map(|&a| operands.iter().map(move |&b| (a, b, m)));
        pairs.collect::<Vec<_>>()
    })
}

#[test]
fn modular_functions_match_wide_arithmetic() {
    for (a, b, m) in edge_cases() {
        let [wide_a, wide_b, wide_m] = [a, b, m].map(u128::from);
        assert_eq!(u128::from(mod_add(a, b, m)), (wide_a + wide_b) % wide_m, "{a} {b} {m}");
        assert_eq!(u128::from(mod_multiply(a, b, m)), wide_a * wide_b % wide_m, "{a} {b} {m}");
        let (mut power, mut square) = (1 % wide_m, wide_a);
        for bit in 0..64 {
            power = if b >> bit & 1 == 1 { power * square % wide_m } else { power };
            square = square * square % wide_m;
        }
        assert_eq!(u128::from(mod_exp(a, b, m)), power, "{a} {b} {m}");
    }
}

#[test]
fn the_wheel_turns_once_in_210() {
    assert_eq!(WHEEL_GAPS[..3], [10, 2, 4]);
    assert_eq!(WHEEL_GAPS.iter().sum::<u64>(), 210);
}

#[test]
fn each_test_is_right_by_itself() {
    let squares = [211, 1093, 65537].map(|p| p * p);
    for n in (0..20_000).chain(squares).chain([407_521, 299_210_837, 3_215_031_751]) {
        assert_eq!(
            [by_odd_division(n), by_wheel_division(n), by_miller_rabin(n)],
            [oracle(n); 3],
            "{n}"
        );
        assert_eq!(
            by_small_factor(n),
            (n < 2 || [2, 3, 5, 7].iter().any(|p| n % p == 0)).then(|| oracle(n))
        );
    }
    for n in (u64::MAX - 500..=u64::MAX).chain([3_825_123_056_546_413_051]) {
        assert_eq!(by_miller_rabin(n), oracle(n), "{n}");
    }
    let fooling = (3..5000).step_by(2).filter(|&n| is_strong_probable_prime(n, 2) && !oracle(n));
    assert!(fooling.eq([2047, 3277, 4033, 4681]));
}

#[test]
fn one_value_takes_the_test_for_its_size() {
    assert_eq!(test_for((1 << 18) - 1), Test::OddDivision);
    assert_eq!(test_for(1 << 18), Test::WheelDivision);
    assert_eq!(test_for(1 << 49), Test::WheelDivision);
    assert_eq!(test_for((1 << 49) + 1), Test::MillerRabin);
    for n in [1u64 << 18, 1 << 49].into_iter().flat_map(|edge| edge - 90..edge + 90) {
        assert_eq!(is_prime(n), oracle(n), "{n}");
    }
}

#[test]
fn the_sieve_lists_the_primes() {
    for limit in 0..400 {
        assert!(primes_up_to(limit).unwrap().into_iter().eq((0..=limit).filter(|&n| oracle(n))));
    }
    assert_eq!(primes_up_to(10_000_000).unwrap().len(), 664_579);
}

#[test]
fn the_two_lines_choose_the_path() {
    for (len, line) in [(1000, 175_000), (29_999, 8_149_725), (1_000_000, 413_000_000)] {
        assert_eq!([path_for(len, line), path_for(len, line + 1)], [Path::Search, Path::Division]);
    }
    // Here the lines are below zero.
    assert_eq!([path_for(363, 0), path_for(30_000, 11)], [Path::Division, Path::Division]);
}

/// The path taken, and the limits of the sieves asked for, when none above `affordable` succeeds.
fn run(values: &[u64], affordable: u64) -> (Option<Path>, Vec<u64>) {
    let limits = RefCell::new(Vec::new());
    let sieve = |limit| {
        limits.borrow_mut().push(limit);
        if limit > affordable {
            Err(Vec::<u8>::new().try_reserve(usize::MAX).unwrap_err())
        } else {
            primes_up_to(limit)
        }
    };
    let mut out = vec![false; values.len()];
    let path = array::test(&|index| values[index], &mut out, sieve).ok();
    assert!(out.into_iter().eq(values.iter().map(|&n| path.is_some() && oracle(n))));
    (path, limits.into_inner())
}

#[test]
fn arrays_take_the_path_that_the_paper_gives() {
    let mut values: Vec<_> = (0..=10_007).collect();
    assert_eq!(run(&values, u64::MAX), (Some(Path::Search), vec![10_007]));
    assert_eq!(run(&values[9_900..], u64::MAX), (Some(Path::Division), vec![100]));

    // Neither small multiples nor values above 2^53 count towards the largest.
    values.extend([7 << 40, 7u64.pow(15), (1 << 53) + 5, (1 << 61) - 1]);
    assert_eq!(run(&values, u64::MAX), (Some(Path::Search), vec![10_007]));

    assert_eq!(run(&values, 100), (Some(Path::Division), vec![10_007, 100]));
    assert_eq!(run(&values, 99), (None, vec![10_007, 100]));
}
