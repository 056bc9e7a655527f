//! Counts, lists and next and previous primes.

use std::mem::MaybeUninit;

use super::*;
use crate::batch::next_prime::{self, Direction};
use crate::sieve::Progression;
use crate::{Method, count_primes, next_prime_array, prev_prime_array, primes};

fn with_threads(threads: u32) -> Options {
    Options { threads, ..Options::default() }
}

fn check_primes(progression: Progression, expected: &[u64], capacity: usize, threads: u32) {
    for backend in Backend::available() {
        assert_eq!(
            range::count(backend, progression, threads),
            Ok(expected.len() as u64),
            "{progression:?}"
        );
        let (mut found, mut rest) = (Vec::new(), Some(progression));
        let mut out = vec![MaybeUninit::new(0); capacity];
        while let Some(part) = rest {
            let written;
            (written, rest) = range::list(backend, part, threads, &mut out);
            assert!(written == capacity || rest.is_none());
            // SAFETY: all were initialised, and a list stores only initialised values.
            found.extend(out[..written].iter().map(|prime| unsafe { prime.assume_init() }));
        }
        assert!(found == expected, "{progression:?}, {capacity} at a time on {threads} threads");
    }
}

pub fn by_oracle(Progression { first, last, step }: Progression) -> Vec<u64> {
    let progression = std::iter::successors(Some(first), |n| n.checked_add(step));
    progression.take_while(|&n| n <= last).filter(|&n| oracle::is_prime(n)).collect()
}

#[test]
fn small_ranges_with_every_end() {
    for (first, step) in
        (0..40).chain(250..260).flat_map(|first| (1..=33).map(move |step| (first, step)))
    {
        for last in [first, first + 7 * step, 300, first + 1100 * step + first] {
            let progression = Progression::up_to(first, last, step).unwrap();
            check_primes(progression, &by_oracle(progression), 1 + first as usize * 5, 1);
        }
    }
}

#[test]
fn seeded_progressions() {
    let mut rng = Rng::with_seed(12);
    for round in 0..400 {
        let first = if round % 8 == 0 { u64::MAX - rng.u64(..300_000) } else { any_size(&mut rng) }
            | rng.u64(..2);
        let step = [1, rng.u64(1..40), rng.u64(1..5000), any_size(&mut rng).max(1)][round % 4];
        let progression = Progression::up_to(
            first,
            first.saturating_add(step.saturating_mul(rng.u64(..40_000))),
            step,
        )
        .unwrap();
        let expected = by_oracle(progression);
        let capacity = [expected.len().max(1), expected.len() + 1, rng.usize(1..3000)][round % 3];
        check_primes(progression, &expected, capacity, rng.u32(1..5));
    }
}

/// Every chunk and segment ends somewhere else for each thread count.
#[test]
fn at_any_thread_count() {
    for (first, len, step) in
        [(0, 40_000_000, 1), (10u64.pow(12) + 1, 40_000_000, 4), (1, 40_000_000, 62)]
    {
        let sieve = oracle::sieve(first, len + 1);
        let expected: Vec<_> = (first..)
            .zip(sieve)
            .step_by(step)
            .filter_map(|(n, prime)| prime.then_some(n))
            .collect();
        let progression = Progression::up_to(first, first + len as u64, step as u64).unwrap();
        for (threads, capacity) in
            [(2, expected.len()), (3, expected.len() * 2 / 3), (8, 2 * expected.len())]
        {
            check_primes(progression, &expected, capacity, threads);
        }
    }
}

/// A step with large factors has more primes than are expected of it, so the threads' regions of the list overflow.
#[test]
fn more_primes_than_planned() {
    let progression = Progression::up_to(1, 1 << 46, 2 * 101 * 103 * 107 * 109).unwrap();
    let expected = by_oracle(progression);
    check_primes(progression, &expected, 2 * expected.len(), 2);
    assert!(primes(1, progression.last, progression.step, &with_threads(4)) == Ok(expected));
}

/// Callers allocate by it, so it should be neither too small nor wasteful.
#[test]
fn the_capacity_is_a_little_above_the_count() {
    for first in [1, 10u64.pow(9) + 7, 10u64.pow(12) + 39] {
        for step in [1, 2, 3, 5, 30, 97, 1 << 20] {
            let progression = Progression { first, last: first + 200_000 * step, step };
            let count = range::count(Backend::chosen(), progression, 1).unwrap();
            let room = 100 * range::capacity(progression) / count;
            assert!((101..115).contains(&room), "{room}% for {progression:?}");
        }
    }
    for last in [0, 1, 2, 30, 1000] {
        let progression = Progression { first: 0, last, step: 1 };
        assert!(range::capacity(progression) > by_oracle(progression).len() as u64, "{last}");
    }
}

/// OEIS A007053.
#[test]
fn published_counts() {
    let progression = Progression { first: 0, last: 1 << 32, step: 1 };
    assert_eq!(range::count::by_sieve(Backend::chosen(), progression, 0), 203_280_221);
}

#[test]
fn work_follows_what_is_written() {
    let mut out = [MaybeUninit::uninit(); 10];
    for first in [0, 10u64.pow(18)] {
        let expected: Vec<_> = (first..).filter(|&n| oracle::is_prime(n)).take(10).collect();
        let (written, rest) = range::list(
            Backend::chosen(),
            Progression { first, last: u64::MAX, step: 1 },
            0,
            &mut out,
        );
        assert_eq!((written, rest.map(|rest| rest.first)), (10, Some(expected[9] + 1)));
    }
    let options = Options::default();
    assert_eq!(primes(0, u64::MAX, 2, &options), Ok(vec![2]));
    assert_eq!(primes(7, u64::MAX, 14, &options), Ok(vec![7]));
    assert_eq!(count_primes(6, u64::MAX, 3, &options), Ok(0));
    assert_eq!(primes(0, 10u64.pow(18), 1, &options), Err(Error::OutOfMemory));
    assert_eq!(primes(0, u64::MAX, 1, &options), Err(Error::OutOfMemory));
}

#[test]
fn empty_ranges_and_errors() {
    let (options, reference) =
        (Options::default(), Options { method: Method::Reference, ..Options::default() });
    assert_eq!(
        (count_primes(8, 7, 1, &options), primes(u64::MAX, 0, 1, &options)),
        (Ok(0), Ok(vec![]))
    );
    assert_eq!(count_primes(1, 9, 0, &options), Err(Error::BadArgument));
    assert_eq!(primes(1, 9, 1, &reference), Err(Error::BadArgument));
    assert_eq!(next_prime_array(&[1], &mut [0], &reference), Err(Error::BadArgument));
    assert_eq!(prev_prime_array(&[1], &mut [], &options), Err(Error::LengthMismatch));
}

#[test]
fn next_and_previous_primes_of_arrays() {
    let mut rng = Rng::with_seed(13);
    let mut values: Vec<_> = thresholds().flat_map(|centre| around(centre, 70)).collect();
    // The margins of a single search, and the longest gap below 2^64 (OEIS A002386).
    values.extend([around(prime_table::LIMIT, 600), around(u64::MAX, 900)].concat());
    values.extend(around(18_361_375_334_787_046_697 + 775, 780));
    values.extend((0..20_000).map(|_| any_size(&mut rng)));
    let up = values.iter().map(|&n| (n..=u64::MAX).find(|&n| oracle::is_prime(n)));
    let down = values.iter().map(|&n| (0..=n).rev().find(|&n| oracle::is_prime(n)));
    let [up, down]: [Vec<_>; 2] = [
        up.map(Option::unwrap_or_default).collect(),
        down.map(Option::unwrap_or_default).collect(),
    ];
    assert!(values.iter().map(|&n| crate::next_prime(n).unwrap_or(0)).eq(up.iter().copied()));
    assert!(values.iter().map(|&n| crate::prev_prime(n).unwrap_or(0)).eq(down.iter().copied()));
    for backend in Backend::available() {
        for (direction, expected) in [(Direction::Up, &up), (Direction::Down, &down)] {
            for (start, threads) in
                [(0, 1), (0, 3), (values.len() - 30, 1), (values.len() - 5, 1), (values.len(), 0)]
            {
                let mut found = values[start..].to_vec();
                next_prime::replace(backend, direction, threads, &mut found);
                assert!(found == expected[start..], "from {start} by {:?}", backend.name());
            }
        }
    }
    let mut out = [0; 2];
    assert_eq!((next_prime_array(&[90, 97], &mut out, &with_threads(1)), out), (Ok(()), [97, 97]));
    assert_eq!((prev_prime_array(&[90, 1], &mut out, &with_threads(1)), out), (Ok(()), [89, 0]));
}
