//! The combinatorial count: each term against its definition, and the whole against a sieve and published values.

use std::num::Wrapping;

use super::*;
use crate::arith::cube_root;
use crate::count::initial_counts::InitialCounts;
use crate::count::{self, PiParameters, Tables, hard_leaves, ordinary_leaves, trivial_leaves};
use crate::range::count::{by_formula, by_sieve};
use crate::sieve::Progression;
use crate::{count_parts, count_primes, count_share};

/// pi(10^k) from k = 1 on: OEIS A006880.
#[rustfmt::skip]
pub const PUBLISHED: [u64; 18] = [
    4, 25, 168, 1229, 9592, 78498, 664579, 5761455, 50847534, 455052511, 4118054813, 37607912018,
    346065536839, 3204941750802, 29844570422669, 279238341033925, 2623557157654233, 24739954287740860,
];

/// pi of every number up to `last`.
fn plain_pi(last: u64) -> Vec<u32> {
    let running = |count: &mut u32, prime| {
        *count += u32::from(prime);
        Some(*count)
    };
    oracle::sieve(0, last as usize + 1).into_iter().scan(0, running).collect()
}

fn plain_phi(u: u64, primes: &[u64]) -> u64 {
    match primes.split_last() {
        None => u,
        Some((&p, _)) if u <= p => u.min(1),
        Some((&p, rest)) => plain_phi(u, rest) - plain_phi(u / p, rest),
    }
}

fn formula(backend: Backend, parameters: PiParameters) -> u64 {
    by_formula(backend, parameters, 0..parameters.parts(), 1).unwrap()
}

/// The ordinary, trivial, easy and hard leaves, and the products of two primes, as they are defined.
fn plain_terms(PiParameters { x, y, .. }: PiParameters) -> [Wrapping<u64>; 5] {
    let (pi, mut sums) = (plain_pi(x), [Wrapping(0); 5]);
    let all: Vec<_> = (0..=y.max(x.isqrt())).filter(|&n| oracle::is_prime(n)).collect();
    let (primes, beyond) = all.split_at(pi[y as usize] as usize);
    for m in 1..=y {
        let factors: Vec<_> = primes.iter().copied().filter(|p| m % p == 0).collect();
        let least = factors.first().copied().unwrap_or(u64::MAX);
        if factors.iter().product::<u64>() != m || least < 7 {
            continue;
        }
        let mu = Wrapping((-1i64).pow(factors.len() as u32) as u64);
        sums[0] += mu * Wrapping(plain_phi(x / m, &primes[..3]));
        for (i, &p) in primes.iter().enumerate().skip(3).filter(|&(_, &p)| p < least && p * m > y) {
            let u = x / p / m;
            let kind = if p * p <= y || u >= p * p { 3 } else { 1 + usize::from(u >= p) };
            sums[kind] -= mu * Wrapping(plain_phi(u, &primes[..i]));
        }
    }
    sums[4] = beyond
        .iter()
        .map(|&p| Wrapping(u64::from(pi[(x / p) as usize] - pi[p as usize] + 1)))
        .sum();
    sums
}

#[test]
fn each_term_is_its_plain_sum() {
    let mut rng = Rng::with_seed(21);
    for round in 0..60 {
        let x = rng.u64(25..50 << (round / 4 + 2));
        let parameters = PiParameters::with_y(x, cube_root(x) * rng.u64(1..8));
        let tables = Tables::new(parameters).unwrap();
        let mut sums = [
            ordinary_leaves::sum(&tables),
            trivial_leaves::sum(&tables),
            Wrapping(0),
            Wrapping(0),
            Wrapping(0),
        ];
        for part in 0..parameters.parts() {
            let sums_of_part =
                count::formula_terms(Backend::chosen(), &tables, parameters.interval(part))
                    .unwrap();
            (1..4).for_each(|i| sums[i + 1] += sums_of_part[i]);
        }
        assert_eq!(sums, plain_terms(parameters), "{parameters:?}");
    }
}

#[test]
fn the_initial_counts_of_an_interval() {
    let (pi, primes) = (plain_pi(400_000), prime_table::primes_from::<130>(2));
    for v in (2..1500).chain([29_790, 29_791, 130_320, 130_321, 400_000]) {
        let start = InitialCounts::below(v + 1, primes.len()).unwrap();
        let phi: Vec<_> = (1..=primes.len()).map(|b| plain_phi(v, &primes[..b])).collect();
        assert_eq!((start.pi, start.phi), (pi[v as usize].into(), phi), "{v}");
    }
}

#[test]
fn cube_roots_are_exact() {
    for root in (1..3000).chain(2_642_000..=2_642_245u64) {
        assert_eq!([root.pow(3) - 1, root.pow(3)].map(cube_root), [root - 1, root]);
    }
    assert_eq!(cube_root(u64::MAX), 2_642_245);
}

/// A reciprocal overestimates most for a large number just below a multiple of the prime.
#[test]
fn quotients_by_reciprocals_are_exact() {
    for y in [100, 5000, 70_000] {
        let tables = Tables::new(PiParameters::with_y(y * y, y)).unwrap();
        for (b, q) in tables.primes_in(y.isqrt(), y) {
            let top = u64::MAX / q * q;
            for n in [0, q - 1, q, top / 2 / q * q - 1, top - 1, top, u64::MAX] {
                assert_eq!(tables.quotient(n, q, tables.reciprocals[b as usize - 1]), n / q);
            }
        }
    }
}

/// The tables end at a multiple of 1,920, and must still hold `y` itself.
#[test]
fn y_may_end_a_block_of_the_tables() {
    for y in 1919..=1921 {
        assert_eq!(formula(Backend::chosen(), PiParameters::with_y(10u64.pow(8), y)), PUBLISHED[7]);
    }
}

#[test]
fn every_small_x_with_any_y() {
    for (x, pi) in (0..).zip(plain_pi(5000)) {
        for y in [0, 2 * cube_root(x), x] {
            assert_eq!(
                formula(Backend::chosen(), PiParameters::with_y(x, y)),
                pi.into(),
                "{x} {y}"
            );
        }
    }
}

#[test]
fn seeded_x_and_the_powers_of_primes() {
    const LAST: u64 = 20_000_000;
    let (pi, mut rng) = (plain_pi(LAST), Rng::with_seed(22));
    let powers = (2..5)
        .flat_map(|k| (7..LAST.isqrt()).filter(|&p| oracle::is_prime(p)).map(move |p| p.pow(k)));
    let mut all: Vec<_> = powers.filter(|&x| x < LAST).flat_map(|x| [x - 1, x, x + 1]).collect();
    all.extend((0..300).map(|_| rng.u64(..LAST)));
    for (x, backend) in
        all.into_iter().zip(Backend::available().collect::<Vec<_>>().into_iter().cycle())
    {
        let parameters = PiParameters::with_y(x, cube_root(x) * rng.u64(1..12));
        assert_eq!(formula(backend, parameters), pi[x as usize].into(), "{parameters:?}");
    }
}

/// High enough for many segments, and for primes above the pre-sieved ones.
#[test]
fn the_answer_does_not_depend_on_y() {
    for backend in Backend::available() {
        for factor in [1, 3, 20, 100] {
            assert_eq!(
                formula(backend, PiParameters::with_y(10u64.pow(12), 10_000 * factor)),
                PUBLISHED[11]
            );
        }
    }
    for x in [10_007u64.pow(3), 1_000_003u64.pow(2), 1009u64.pow(4)] {
        let sieved =
            by_sieve(Backend::chosen(), Progression { first: x - 999_999, last: x, step: 1 }, 1);
        let pi =
            [x - 1_000_000, x - 1, x].map(|x| formula(Backend::chosen(), PiParameters::new(x)));
        assert_eq!(pi, [pi[0], pi[0] + sieved, pi[0] + sieved]);
    }
}

/// The first segment of the long interval ends just about where the leaves of 7 begin.
#[test]
fn segments_that_end_beside_a_first_leaf() {
    let (x, backend) = (7 * (1920 + 30 * (24 << 10)) * 3000, Backend::chosen());
    for y in 2985..3005 {
        let tables = Tables::new(PiParameters::with_y(x, y)).unwrap();
        let parts = [0..1920, 1920..x / y + 1].map(|some| count::part(backend, &tables, some));
        assert_eq!(
            (parts[0].unwrap() + parts[1].unwrap()).0,
            formula(backend, PiParameters::new(x))
        );
    }
}

/// Only counts past 10^18 have hard leaves whose `p` is above 2^15.
#[test]
fn some_hard_leaves_at_the_top() {
    let (parameters, interval) = (PiParameters::with_y(u64::MAX, 0), 1_200_000_000..1_200_019_200);
    let tables = Tables::new(parameters).unwrap();
    let start =
        InitialCounts::below(interval.start, hard_leaves::levels(&tables, interval.start)).unwrap();
    let (mut left, mut expected) = (vec![true; 19_200], 0);
    let primes = (2..interval.end.isqrt()).filter(|&p| oracle::is_prime(p));
    for (i, p) in primes.enumerate() {
        // There `p^2 > y`, so every cofactor is a prime.
        let cofactors = parameters.x / p / interval.end + 1
            ..=parameters.y.min(parameters.x / p / interval.start);
        for q in cofactors.filter(|&q| oracle::is_prime(q)) {
            let up_to_u = &left[..=(parameters.x / p / q - interval.start) as usize];
            expected += start.phi[i - 1] + oracle::count(up_to_u) as u64;
        }
        let first = (interval.start.next_multiple_of(p) - interval.start) as usize;
        left.iter_mut().skip(first).step_by(p as usize).for_each(|left| *left = false);
    }
    assert_eq!(
        hard_leaves::sum(Backend::chosen(), &tables, interval, &start),
        Some(Wrapping(expected))
    );
}

#[test]
fn published_values() {
    for (digits, expected) in (1..=14).zip(PUBLISHED) {
        assert_eq!(count_primes(0, 10u64.pow(digits), 1, &Options::default()), Ok(expected));
    }
}

#[test]
fn shares_add_up_in_any_grouping() {
    let mut rng = Rng::with_seed(23);
    for round in 0..60 {
        let (step, last) = ([1, 2, 7][round % 3], rng.u64(..60_000_000));
        let first = [rng.u64(..5), rng.u64(..=last)][round % 2];
        let (parts, mut begin, mut total) = (count_parts(first, last, step), 0, 0u64);
        while begin < parts {
            let (end, threads) = (rng.u64(begin..=parts.min(begin + 3)), rng.u32(..4));
            let share = count_share(
                first,
                last,
                step,
                begin,
                end,
                &Options { threads, ..Options::default() },
            );
            (begin, total) = (end, total.wrapping_add(share.unwrap()));
        }
        let progression = Progression::up_to(first, last, step).unwrap();
        assert_eq!(total, by_sieve(Backend::chosen(), progression, 1), "{progression:?}");
    }
}

/// The element after the last is prime, so a part that ran on would count it.
#[test]
fn sieved_parts_end_with_the_last_element() {
    for len in [(1 << 22) - 1, 1 << 22, (1 << 22) + 1] {
        let first = (1..).find(|first| oracle::is_prime(first + 3 * len)).unwrap();
        let last = first + 3 * (len - 1);
        assert_eq!(
            count_share(first, last, 3, 0, count_parts(first, last, 3), ONE_THREAD),
            count_primes(first, last, 3, ONE_THREAD)
        );
    }
}

/// The cost of sieving such a range passes 2^64 picoseconds.
#[test]
fn a_vast_range_is_never_sieved() {
    for last in (40..64).map(|bits| 1 << bits) {
        assert_eq!(count_parts(0, last, 1), PiParameters::new(last).parts());
    }
}

/// Machines with the same version may mix their shares. If this fails, raise the version and add a
/// line. Never change the line of a version that has been released.
#[test]
fn the_parts_change_only_with_the_version() {
    const FINGERPRINTS: [(&str, u64); 2] =
        [("0.1.2", 0x9d18_c00d_302f_51f7), ("0.1.3", 0x9d18_c00d_302f_51f7)];
    let (mut fingerprint, mut rng) = (0u64, Rng::with_seed(25));
    let mut note =
        |n: u64| fingerprint = (fingerprint.rotate_left(5) ^ n).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    // Many counts for the choice of method and the number of parts, and a few for what is in each part.
    for _ in 0..3000 {
        let last = any_size(&mut rng);
        let first = last - any_size(&mut rng).min(last);
        note(count_parts(first, last, rng.u64(1..5)));
    }
    let large = (16..=64).step_by(8).map(|bits| (0, u64::MAX >> (64 - bits), 1));
    let others = [(1 << 30, 1 << 36, 1), (3, 1 << 34, 2), (1, 1 << 40, 6), (1 << 30, 1 << 31, 7)];
    // Sieved parts: a whole number of them, and on either side of the ratio at which they take from both ends.
    let sieved = [(1, 3 << 23, 3), (2_000_003, 32_000_048, 3), (2_000_003, 32_000_066, 3)];
    for (first, last, step) in large.chain(others).chain(sieved) {
        let parts = count_parts(first, last, step);
        for part in [parts / 3, parts - 1] {
            note(count_share(first, last, step, part, part + 1, &Options::default()).unwrap());
        }
    }
    let version = env!("CARGO_PKG_VERSION");
    assert!(FINGERPRINTS.contains(&(version, fingerprint)), "{version}: {fingerprint:#x}");
    assert!(FINGERPRINTS.iter().filter(|line| line.0 == version).count() == 1);
}

/// Where a part's elements lie shows in how many of them are prime.
#[test]
fn sieved_parts_take_from_both_ends() {
    let (last, options) = (1 << 40, &Options::default());
    let parts = count_parts(1, last, 6);
    let [inner, outer] =
        [0, parts - 2].map(|part| count_share(1, last, 6, part, part + 1, options).unwrap());
    let ends = [(1, 6 << 21), (last - (6 << 21) + 3, last)];
    let [bottom, top] = ends.map(|(first, last)| count_primes(first, last, 6, options).unwrap());
    assert!(outer.abs_diff(bottom + top) < outer / 100 && inner.abs_diff(2 * top) < inner / 10);
}

#[test]
fn parts_that_do_not_exist() {
    let options = &Options::default();
    assert_eq!(
        [count_parts(9, 8, 1), count_parts(1, 9, 0), count_parts(6, u64::MAX, 3)],
        [0, 0, 1]
    );
    assert_eq!(count_share(9, 8, 1, 0, 0, options), Ok(0));
    for (step, begin, end) in [(0, 0, 0), (1, 1, 0), (1, 0, 2), (1, 2, 2)] {
        assert_eq!(count_share(1, 9, step, begin, end, options), Err(Error::BadArgument));
    }
    // The last part ends at the top.
    let (first, last) = ((u64::MAX - 58) % 13, u64::MAX);
    let parts = count_parts(first, last, 13);
    let from = first + (parts - 1) * (13 << 22);
    assert_eq!(
        count_share(first, last, 13, parts - 1, parts, options),
        count_primes(from, last, 13, options)
    );
}

fn pi(x: u64) -> u64 {
    count_primes(0, x, 1, &Options::default()).unwrap()
}

#[test]
#[ignore = "long"]
fn high_published_values() {
    assert_eq!([15, 16, 17, 18].map(|digits| pi(10u64.pow(digits))), PUBLISHED[14..]);
}

#[test]
#[ignore = "long"]
fn high_values_against_primecount_and_the_sieve() {
    let mut rng = Rng::with_seed(24);
    for bits in (30..=50).flat_map(|bits| [bits; 3]).chain(51..=55) {
        let (x, distance) = (rng.u64(1 << (bits - 1)..1 << bits), rng.u64(1..100_000_000));
        let expected = oracle::primecount(&[&x.to_string()]);
        let sieved = by_sieve(
            Backend::chosen(),
            Progression { first: x + 1, last: x + distance, step: 1 },
            0,
        );
        assert_eq!([pi(x), pi(x + distance)], [expected, expected + sieved], "{x}");
    }
}

/// OEIS A007053.
#[test]
#[ignore = "very long"]
fn all_of_64_bits() {
    assert_eq!(pi(u64::MAX), 425_656_284_035_217_743);
}

/// For a build that checks for overflow.
#[test]
#[ignore = "long"]
fn a_sample_of_the_parts_of_64_bits() {
    let (parameters, backend) = (PiParameters::new(u64::MAX), Backend::chosen());
    let first = (0..).find(|&part| parameters.interval(part).start == 0).unwrap();
    let tables = Tables::new(parameters).unwrap();
    for interval in (0..40).chain([first]).map(|part| parameters.interval(part)) {
        let middle = interval.start + (interval.end - interval.start) / 3840 * 1920;
        let sum = |interval| count::part(backend, &tables, interval).unwrap();
        assert_eq!(sum(interval.start..middle) + sum(middle..interval.end), sum(interval));
    }
}
