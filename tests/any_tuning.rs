//! Calls that reach every choice in `src/tuning`. `scripts/mutation/tuning.py` runs them with each choice changed.

use std::ptr::null;

use fastrand::Rng;
use isprime_fast::*;
use machine_prime::is_prime as oracle;

unsafe extern "C" {
    fn isprime_fast_prime_pi_step(
        values: *mut u64,
        len: usize,
        bits: u32,
        state: *mut u64,
        progress: &mut u32,
        options: *const u8,
    ) -> i32;
}

fn options() -> Options {
    Options::default().with_threads(2)
}

/// The primes from `first` to `last`, by the sieve of Eratosthenes.
fn sieved(first: u64, last: u64) -> Vec<u64> {
    let mut prime = vec![true; (last - first + 1) as usize];
    for p in (2..=last.isqrt()).filter(|&p| oracle(p)) {
        (first.next_multiple_of(p).max(p * p)..=last)
            .step_by(p as usize)
            .for_each(|n| prime[(n - first) as usize] = false);
    }
    (first..).zip(prime).filter_map(|(n, prime)| (prime && n > 1).then_some(n)).collect()
}

#[test]
fn arrays() {
    let mut rng = Rng::with_seed(1);
    let mut all: Vec<Vec<u64>> = [24, 31, 48, 53, 64]
        .map(|bits| (0..9000).map(|_| rng.u64(..) >> (64 - bits)).collect())
        .into();
    all.push((0..70_000).map(|_| (1 << 34) + rng.u64(..100_000)).collect());
    all.push((0..20_000).map(|_| u64::MAX - 58 - 1_000_000_006 * rng.u64(..40)).collect());
    all.push(
        (0..5000)
            .map(|i| (1 << 40) + 3 * i)
            .chain((0..5000).map(|_| rng.u64(..) >> rng.u32(..64)))
            .collect(),
    );
    all.push((1 << 60..).filter(|&n| oracle(n)).take(2000).collect());
    for values in
        all.iter().flat_map(|values| [1, 5, 20, 47, 300, values.len()].map(|len| &values[..len]))
    {
        let mut prime = vec![false; values.len()];
        is_prime_array(values, &mut prime, &options()).unwrap();
        assert!(values.iter().map(|&n| oracle(n)).eq(prime));

        let few = &values[..values.len().min(700)];
        let (mut previous, mut factors) = (few.to_vec(), vec![Factors::default(); few.len()]);
        prev_prime_array(few, &mut previous, &options()).unwrap();
        assert!(few.iter().map(|&n| (0..=n).rev().find(|&n| oracle(n)).unwrap_or(0)).eq(previous));
        factorize_array(few, &mut factors, &options()).unwrap();
        for (&n, factors) in few.iter().zip(factors) {
            assert_eq!(factors.iter().map(|(p, e)| p.pow(e)).product::<u64>(), n);
            assert!(factors.iter().all(|(p, _)| oracle(p) || n == 0));
        }
    }
}

#[test]
fn ranges() {
    let short = [
        (1 << 21, 1, 2),
        (1 << 33, 1, 20_000),
        (1 << 44, 6, 9000),
        (1_000_001, 62, 100_000),
        (1 << 54, 1, 9001),
    ];
    for (first, step, len) in [(0, 1, 4_000_000), (1 << 41, 1, 2_000_000)].into_iter().chain(short)
    {
        let (last, mut prime) = (first + step * (len - 1), vec![false; len as usize]);
        let expected = if len > 1 << 20 {
            sieved(first, last)
        } else {
            (first..=last).step_by(step as usize).filter(|&n| oracle(n)).collect()
        };
        is_prime_range(first, step, &mut prime, &options()).unwrap();
        assert!(
            (0..len)
                .filter(|&i| prime[i as usize])
                .map(|i| first + i * step)
                .eq(expected.iter().copied())
        );
        assert_eq!(count_primes(first, last, step, &options()), Ok(expected.len() as u64));
        assert!(primes(first, last, step, &options()).unwrap() == expected);
        let iterator = primes_in(first..=last).with_step(step);
        assert_eq!(
            iterator.clone().nth(expected.len() / 2),
            expected.get(expected.len() / 2).copied()
        );
        assert!(iterator.rev().take(3000).eq(expected.into_iter().rev().take(3000)));
    }
}

/// Long enough to be refilled from a bitmap.
#[test]
fn iterators() {
    let (first, last) = (1 << 35, (1 << 35) + 17_000_000);
    let expected = sieved(first, last);
    assert!(primes_in(first..=last).eq(expected.iter().copied()));
    assert!(primes_in(first..=last).rev().eq(expected.into_iter().rev()));
}

#[test]
fn pi_and_the_nth_prime() {
    assert_eq!(prime_pi(1_000_000_000, &options()), Ok(50_847_534));
    let (all, mut rng) = (sieved(0, 6_000_000), Rng::with_seed(2));
    for (len, least) in [(5, 1), (30_000, 380_000)] {
        let n: Vec<_> = (0..len).map(|_| rng.u64(least..=all.len() as u64)).collect();
        let (mut nth, mut pi) = (n.clone(), n.clone());
        nth_prime_array(&n, &mut nth, &options()).unwrap();
        prime_pi_array(&nth, &mut pi, &options()).unwrap();
        assert!(n.iter().map(|&n| all[n as usize - 1]).eq(nth.iter().copied()) && pi == n);

        let (mut state, mut progress, len) = (vec![0; 16 + 2 * 5], 0, 5);
        while progress < 1_000_000 {
            // SAFETY: the arrays have the lengths that the header asks for.
            assert_eq!(0, unsafe {
                isprime_fast_prime_pi_step(
                    nth.as_mut_ptr(),
                    len,
                    64,
                    state.as_mut_ptr(),
                    &mut progress,
                    null(),
                )
            });
        }
        assert_eq!(nth[..len], n[..len]);
    }
}
