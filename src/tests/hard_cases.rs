//! Numbers of the kinds that have broken other libraries.

use std::path::PathBuf;
use std::{env, fs};

use super::*;
use crate::Method;
use crate::arith::euler_pseudoprimes;

#[rustfmt::skip]
const PRIMES: [u64; 12] = [
    2, 7, 61, 73, 193, 407521, 299210837, 4294967311, 2305843009213693951, 9223372036854775783,
    9223372036854775837, 18446744073709551557,
];

#[rustfmt::skip]
pub const NOT_PRIMES: [u64; 14] = [
    0, 1, 2047, 4033, 5459, 989, 1194649, 12327121, 3215031751, 4759123141, 341550071728321,
    3825123056546413051, 18446743979220271189, u64::MAX,
];

/// Products `p * (k (p + offset) + 1)` of two primes, of every size. With an offset of -1 many
/// are strong pseudoprimes, and with +1 many are Lucas pseudoprimes.
pub fn semiprimes(offset: i64, each_size: usize) -> Vec<u64> {
    let mut rng = Rng::with_seed(1);
    let mut products = Vec::new();
    for bits in 8..=32 {
        let candidates = std::iter::repeat_with(|| {
            let p = rng.i64(1 << (bits - 1)..1 << bits) | 1;
            (p as u64, (rng.i64(1..8) * (p + offset) + 1) as u64)
        });
        let pairs =
            candidates.filter(|&(p, q)| p != q && oracle::is_prime(p) && oracle::is_prime(q));
        products.extend(pairs.take(each_size).filter_map(|(p, q)| p.checked_mul(q)));
    }
    products
}

/// Chernick's Carmichael numbers.
pub fn carmichaels() -> Vec<u64> {
    let factors = (1..242_000u64).map(|k| [6 * k + 1, 12 * k + 1, 18 * k + 1]);
    factors.filter(|f| f.iter().all(|&p| oracle::is_prime(p))).map(|f| f.iter().product()).collect()
}

fn assert_all(values: &[u64], prime: bool) {
    assert!(values.iter().all(|&n| is_prime(n) == prime));
    check_every_type(values, &vec![prime; values.len()]);
}

#[test]
fn known_troublemakers() {
    let reference = Options { method: Method::Reference, ..Options::default() };
    for (values, prime) in [(&PRIMES[..], true), (&NOT_PRIMES[..], false)] {
        // Repeated, so that they fill the lanes and are not left to the scalar test.
        for copies in [1, 2, 40] {
            assert_all(&values.repeat(copies), prime);
        }
        for &n in values {
            check_array(&[n], &[prime], &reference);
        }
    }
    assert!(
        is_prime(7.0) && !is_prime(7.6) && !is_prime(-7) && !is_prime(-59i64) && !is_prime(-5i32)
    );
}

#[test]
fn generated_pseudoprimes() {
    let fooling_base2: Vec<_> =
        semiprimes(-1, 400).into_iter().filter(|&n| oracle::passes_base2(n)).collect();
    for class in SizeClass::ALL.into_iter().skip(1) {
        assert!(
            fooling_base2.iter().filter(|&&n| SizeClass::of(n) == class).count() > 20,
            "{class:?}"
        );
    }
    assert_all(&fooling_base2, false);
    assert_all(&semiprimes(1, 200), false);
    assert_all(&carmichaels(), false);
}

#[test]
fn squares_of_primes_and_numbers_beside_powers_of_two() {
    let roots = (2..=32).flat_map(|bits| around((1 << bits) - 300.min(1 << bits), 299));
    assert_all(&roots.filter(|&p| oracle::is_prime(p)).map(|p| p * p).collect::<Vec<_>>(), false);

    let multiples = (1..64).flat_map(|shift| (1..600u64).map(move |k| k << shift));
    check(&multiples.flat_map(|n| [n + 1, n.wrapping_sub(1)]).collect::<Vec<_>>());
}

/// That none is missing is shown by the long test of every number. Here, the strong pseudoprimes among
/// them have their published count.
#[test]
fn the_table_holds_pseudoprimes() {
    let table: Vec<_> = euler_pseudoprimes::ALL.iter().map(|&n| u64::from(n)).collect();
    assert_eq!(table.iter().filter(|&&n| oracle::passes_base2(n)).count(), 2314);
    assert!(table.is_sorted_by(|a, b| a < b));
    assert!(table.iter().all(|&n| oracle::passes_euler(n) && !oracle::is_prime(n)));
    assert_all(&table, false);
}

#[test]
#[ignore = "needs ISPRIME_FAST_TEST_DATA, a folder of .txt files that list composites"]
fn published_lists() {
    let folder = PathBuf::from(env::var_os("ISPRIME_FAST_TEST_DATA").expect("the folder is named"));
    let mut total = 0;
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_some_and(|extension| extension == "txt") {
            let text = fs::read_to_string(path).unwrap();
            let composites: Vec<u64> = text.lines().map(|line| line.parse().unwrap()).collect();
            assert_all(&composites, false);
            total += composites.len();
        }
    }
    assert!(total > 0, "the folder holds no list");
}
