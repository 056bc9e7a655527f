//! Arrays of every size, order and type.

use super::*;
use crate::tuning::planner::BLOCK;
use crate::tuning::planner::LONG_PROGRESSION;

#[test]
fn all_values_below_2_to_the_22() {
    let mut values: Vec<u64> = (0..1 << 22).collect();
    let mut expected = oracle::sieve(0, values.len());
    assert_eq!(oracle::count(&expected), 295_947);
    check_every_type(&values, &expected);

    // With a large even number in each batch, neither sieve applies.
    for i in (100..values.len()).step_by(100) {
        (values[i], expected[i]) = (1 << 31, false);
    }
    assert!(!runs(Algorithm::Progression, || check_array(&values, &expected, ONE_THREAD)));
}

#[test]
fn windows_at_every_threshold() {
    let mut rng = Rng::with_seed(4);
    for mut values in thresholds().map(|centre| around(centre, 1500)) {
        check_every_type(&values, &oracle::answers(&values));
        values.reverse();
        check_by(Algorithm::Progression, &values);
        rng.shuffle(&mut values);
        check_every_type(&values, &oracle::answers(&values));
    }
}

#[test]
fn every_short_length() {
    let mut rng = Rng::with_seed(5);
    for len in 0..400 {
        let mixed: Vec<_> = (0..len).map(|_| any_size(&mut rng)).collect();
        check_every_type(&mixed, &oracle::answers(&mixed));
        for bits in [7, 24, 40, 52, 60, 64] {
            let top = u64::MAX >> (64 - bits);
            let odd = std::iter::repeat_with(|| rng.u64(top / 2..=top) | 1);
            check(
                &odd.filter(|&n| n % 64 == 1 || oracle::is_prime(n)).take(len).collect::<Vec<_>>(),
            );
        }
    }
}

/// Interleaved tests share their loops, so each hard value is tried beside values of every other size.
#[test]
fn pseudoprimes_among_a_few_values() {
    let mut rng = Rng::with_seed(35);
    let mut pool: Vec<_> = hard_cases::NOT_PRIMES.to_vec();
    pool.extend(
        (21..=64).flat_map(|bits| (0..=u64::MAX >> (64 - bits)).rfind(|&n| oracle::is_prime(n))),
    );
    pool.extend([2, 1 << 40, 1031 * 1033]);
    for len in (1..20).cycle().take(4000) {
        check(&(0..len).map(|_| pool[rng.usize(..pool.len())]).collect::<Vec<_>>());
    }
}

#[test]
fn mixed_sizes() {
    let mut rng = Rng::with_seed(6);
    let mut values: Vec<_> = (0..300_000).map(|_| any_size(&mut rng)).collect();
    check(&values);
    values.sort_unstable();
    check(&values);
    values.retain(|&n| oracle::is_prime(n));
    rng.shuffle(&mut values);
    check(&values);
}

#[test]
fn progressions_with_one_element_out_of_place() {
    let len = 2 * LONG_PROGRESSION + 300;
    let positions = [
        0,
        1,
        2,
        255,
        256,
        LONG_PROGRESSION - 2,
        LONG_PROGRESSION - 1,
        LONG_PROGRESSION,
        LONG_PROGRESSION + 1,
        len / 2,
        len - 1,
    ];
    for first in [0u64, 1 << 31, 1 << 50, u64::MAX - (1 << 20)] {
        for (step, descending) in [(0, false), (1, false), (1, true), (2, true), (30, false)] {
            let mut run: Vec<_> = (0..len as u64).map(|i| first + 1 + i * step).collect();
            if descending {
                run.reverse();
            }
            for position in positions {
                let mut values = run.clone();
                values[position] = if oracle::is_prime(run[position]) { 4 } else { 4_294_967_311 };
                let is_sieved = runs(Algorithm::Progression, || check(&values));
                assert!(is_sieved || position < LONG_PROGRESSION);
            }
        }
    }
}

#[test]
fn progressions_that_wrap_round() {
    for (first, stride) in
        [(u64::MAX - 2000, 1u64), (2000, u64::MAX), (1, 1 << 53), (3, 1 << 63), (7, 6 << 60)]
    {
        check(&(0..5000).map(|i| first.wrapping_add(stride.wrapping_mul(i))).collect::<Vec<_>>());
    }
}

#[test]
fn dense_clusters_with_and_without_outliers() {
    let mut rng = Rng::with_seed(7);
    for centre in [1 << 20, 1 << 24, 1 << 32, 1 << 40, 1 << 60, u64::MAX] {
        for (len, reach) in [(8192, 3), (8201, 500), (3 * BLOCK, 9000)] {
            let window = centre - reach..=centre.saturating_add(reach);
            let mut values: Vec<_> = (0..len).map(|_| rng.u64(window.clone())).collect();
            if centre > prime_table::LIMIT && reach > 3 {
                check_by(Algorithm::ClusterLookUp, &values);
            }
            check(&values);
            for outlier in [2, 3, 5, 251, 257, 823, 18446744073709551557, centre / 2 + 1] {
                values[rng.usize(..len)] = outlier;
            }
            // Whole batches of outliers, past the planner's last sample.
            values[len - 600..].fill(1_000_000_007);
            check(&values);
        }
    }
}

/// The smallest primes lie below where any sieve starts.
#[test]
fn a_dense_cluster_from_zero() {
    let mut values: Vec<_> = (0..=1_500_000).collect();
    Rng::with_seed(7).shuffle(&mut values);
    check_by(Algorithm::ClusterLookUp, &values);
}

#[test]
fn published_counts() {
    for (first, len, primes) in [(1, 10_000_000, 664_579), (1_609_477_200, 31_536_001, 1_487_311)] {
        let expected = oracle::sieve(first, len);
        assert_eq!(oracle::count(&expected), primes);
        let doubles: Vec<_> = (first..).take(len).map(|n| n as f64).collect();
        assert!(runs(Algorithm::Progression, || check_array(&doubles, &expected, ONE_THREAD)));
        check_range(first, 1, &expected, &Options::default());
    }
}

/// The outliers fall outside the cluster, and overflow the cache of repeated values.
#[test]
fn lists_of_primes_and_repeats() {
    let mut rng = Rng::with_seed(15);
    let primes: Vec<_> = (1 << 36..).filter(|&n| oracle::is_prime(n)).take(70_000).collect();
    let pool: Vec<_> =
        (0..300).map(|_| rng.u64(..) / 210 * 210 + 1).chain([0, 2, u64::MAX - 58]).collect();
    check_by(Algorithm::ClusterLookUp, &primes);
    check_by(
        Algorithm::Cache,
        &(0..3000).map(|_| pool[rng.usize(..pool.len())]).collect::<Vec<_>>(),
    );
    for len in [256, 257, 3000, 70_000] {
        for outliers in [0, 10, 4000] {
            let repeats = (0..len)
                .map(|_| pool[rng.usize(pool.len() - len.min(3000) / 10..pool.len())])
                .collect();
            for mut values in
                [primes[..len].to_vec(), primes[..len].iter().rev().copied().collect(), repeats]
            {
                for _ in 0..outliers.min(len / 8) {
                    let position = rng.usize(..len);
                    values[position] = if rng.bool() {
                        any_size(&mut rng)
                    } else {
                        values[position].saturating_add(2)
                    };
                }
                check(&values);
            }
        }
    }
}
