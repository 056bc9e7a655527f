//! pi(x) and the nth prime, against a plain sieve and published values.

use super::counts::PUBLISHED;
use super::*;
use crate::pi_and_nth::resumable::{self, FINISHED, HEADER_LEN};
use crate::pi_and_nth::{Answers, PRIMES_BELOW_POWERS_OF_TWO, PiOrNth, Solver, walk};
use crate::sieve::{Progression, segment::SEGMENT};
use crate::tuning::{pi_and_nth as tuning, riemann};
use crate::{Method, nth_prime, nth_prime_array, prime_pi, prime_pi_array};

/// The prime number 10^k, from k = 0 on: OEIS A006988.
#[rustfmt::skip]
pub const PUBLISHED_NTH: [u64; 18] = [
    2, 29, 541, 7919, 104729, 1299709, 15485863, 179424673, 2038074743, 22801763489, 252097800623,
    2760727302517, 29996224275833, 323780508946331, 3475385758524527, 37124508045065437, 394906913903735329,
    4185296581467695669,
];
const ALL_PRIMES: u64 = 425_656_284_035_217_743;
pub const FUNCTIONS: [PiOrNth; 2] = [PiOrNth::NthPrime, PiOrNth::PrimePi];

/// The primes below 2^24.
pub fn primes() -> Vec<u64> {
    (0..).zip(oracle::sieve(0, 1 << 24)).filter_map(|(n, prime)| prime.then_some(n)).collect()
}

pub fn expected(function: PiOrNth, primes: &[u64], arguments: &[u64]) -> Vec<u64> {
    let answer = |&argument: &u64| match function {
        PiOrNth::NthPrime => primes[argument as usize - 1],
        PiOrNth::PrimePi => primes.partition_point(|&prime| prime <= argument) as u64,
    };
    arguments.iter().map(answer).collect()
}

pub fn largest(function: PiOrNth, primes: &[u64]) -> u64 {
    if function == PiOrNth::NthPrime { primes.len() as u64 } else { (1 << 24) - 1 }
}

pub fn on_one_thread(function: PiOrNth) -> Solver {
    Solver::new(function, Backend::chosen(), 1)
}

pub fn at_once(solver: Solver, arguments: &[u64]) -> Vec<u64> {
    let mut values = arguments.to_vec();
    solver.store(solver.solve(arguments).unwrap(), values.len(), |block, answer| {
        answer(&mut values[block])
    });
    values
}

/// Also returns the progress after each step.
pub fn in_steps(
    solver: Solver,
    bits: u32,
    arguments: &[u64],
    budget_ps: u64,
) -> Result<(Vec<u64>, Vec<u32>), Error> {
    let (mut values, mut state) = (arguments.to_vec(), vec![0; HEADER_LEN + 2 * arguments.len()]);
    let mut progress = Vec::new();
    while progress.last() != Some(&FINISHED) {
        assert_eq!(values, arguments);
        progress.push(resumable::step(solver, bits, &mut values, &mut state, budget_ps)?);
    }
    // One step too many does no harm.
    assert_eq!(resumable::step(solver, bits, &mut values, &mut state, budget_ps), Ok(FINISHED));
    assert!(progress.is_sorted());
    Ok((values, progress))
}

/// Clusters of every density, with repeats, in no order.
pub fn clusters(rng: &mut Rng, largest: u64) -> Vec<u64> {
    let mut arguments = Vec::new();
    for _ in 0..rng.usize(1..6) {
        let (start, width) = (rng.u64(1..=largest), 1 << rng.u32(..22));
        arguments.extend((0..rng.usize(1..60)).map(|_| (start + rng.u64(..width)).min(largest)));
    }
    rng.shuffle(&mut arguments);
    arguments
}

#[test]
fn every_argument_to_past_the_table() {
    let primes = primes();
    for (function, last) in [(PiOrNth::NthPrime, 200_000), (PiOrNth::PrimePi, 1_200_000)] {
        let arguments: Vec<_> = (1..=last).collect();
        let answers = expected(function, &primes, &arguments);
        for backend in Backend::available() {
            assert!(
                at_once(Solver::new(function, backend, 1), &arguments) == answers,
                "{function:?}"
            );
        }
    }
    for n in 82_020..82_030 {
        let prime = primes[n as usize - 1];
        assert_eq!(nth_prime(n, ONE_THREAD), Ok(prime));
        assert_eq!([prime - 1, prime].map(|x| prime_pi(x, ONE_THREAD)), [Ok(n - 1), Ok(n)]);
    }
    assert_eq!(
        [0, (1 << 20) - 1, 1 << 20].map(|x| prime_pi(x, ONE_THREAD)),
        [Ok(0), Ok(82_025), Ok(82_025)]
    );
}

#[test]
fn clusters_at_once_and_in_steps() {
    let (primes, mut rng) = (primes(), Rng::with_seed(28));
    for round in 0..200 {
        let solver = on_one_thread(FUNCTIONS[round % 2]);
        let arguments = clusters(&mut rng, largest(solver.function, &primes));
        let answers = expected(solver.function, &primes, &arguments);
        assert_eq!(at_once(solver, &arguments), answers);
        assert_eq!(in_steps(solver, 64, &arguments, 100_000 << rng.u32(..14)).unwrap().0, answers);
    }
}

#[test]
fn dense_arguments_in_any_order_need_no_sort() {
    let (primes, mut rng) = (primes(), Rng::with_seed(37));
    for round in 0..40 {
        let solver = Solver::new(FUNCTIONS[round % 2], Backend::chosen(), 1 + round as u32 % 3);
        let (start, len) =
            (rng.u64(1..largest(solver.function, &primes) - 40_000), rng.u64(9000..20_000));
        let mut arguments: Vec<_> =
            (0..len).map(|_| start + rng.u64(..2 * len)).chain([1, 7, start + 2 * len]).collect();
        rng.shuffle(&mut arguments);
        let answers = expected(solver.function, &primes, &arguments);
        assert!(start < 1 << 20 || matches!(solver.solve(&arguments), Ok(Answers::Dense(_))));
        assert_eq!(at_once(solver, &arguments), answers);
        for budget_ps in [1 << 24, 1 << 28, 1 << 40] {
            assert_eq!(in_steps(solver, 64, &arguments, budget_ps).unwrap().0, answers);
        }
    }
    let too_many: Vec<_> = (16_290_000..16_290_100).collect();
    assert_eq!(
        in_steps(on_one_thread(PiOrNth::PrimePi), 20, &too_many, 1 << 40),
        Err(Error::Overflow)
    );
}

/// The gaps are short, so one sieve covers them all. Some arguments lie on either side of a segment's end.
#[test]
fn queries_across_the_segments_of_one_sieve() {
    let (start, span) = (prime_table::LIMIT / 30 * 30, 30 * SEGMENT as u64);
    let range = Progression { first: prime_table::LIMIT, last: start + 2 * span - 1, step: 1 };
    let is_prime = oracle::sieve(0, range.last as usize + 1);
    let primes: Vec<_> = (0..).zip(is_prime).filter_map(|(n, is)| is.then_some(n)).collect();
    let boundary = expected(PiOrNth::PrimePi, &primes, &[start + span])[0];
    for (function, centre) in [(PiOrNth::PrimePi, start + span), (PiOrNth::NthPrime, boundary)] {
        let arguments: Vec<_> = around(centre, 3).into_iter().chain([centre + 500_000]).collect();
        let mut queries: Vec<_> = arguments.iter().map(|&argument| [argument, 0]).collect();
        walk::sieve_on_threads(on_one_thread(function), 1, range, prime_table::COUNT, &mut queries);
        assert!(queries.iter().map(|query| query[0]).eq(expected(function, &primes, &arguments)));
    }
}

#[test]
fn a_short_gap_is_sieved_and_a_long_one_is_jumped() {
    let primes = primes();
    for (function, start) in
        [(PiOrNth::NthPrime, prime_table::COUNT), (PiOrNth::PrimePi, (1 << 20) - 1)]
    {
        let switch =
            (start + 1..).find(|&end| end - start > tuning::longest_gap(function, end)).unwrap();
        for (argument, jumps) in [(switch - 1, false), (switch, true)] {
            let check = || {
                assert_eq!(
                    on_one_thread(function).answer(argument),
                    Ok(expected(function, &primes, &[argument])[0])
                )
            };
            assert_eq!(runs(Algorithm::Formula, check), jumps, "{function:?} {argument}");
        }
    }
}

#[test]
fn a_bad_estimate_costs_only_time() {
    let (primes, arguments) = (primes(), [1_000_000, 82_026, 500_000, 500_001, 500_000, 90_000]);
    let estimates: [fn(u64) -> u64; 5] =
        [|_| 0, |n| n, |n| 100 * n, |_| 15_485_863, |_| 15_485_862];
    for estimate in estimates {
        let solver = Solver { estimate, ..on_one_thread(PiOrNth::NthPrime) };
        let answers = expected(solver.function, &primes, &arguments);
        assert_eq!(at_once(solver, &arguments), answers);
        assert_eq!(in_steps(solver, 64, &arguments, 100_000_000).unwrap().0, answers);
        assert_eq!(solver.answer(1_000_000), Ok(15_485_863));
    }
}

/// The way back is then estimated to be longer than the number line.
#[test]
fn a_far_overshoot_is_sieved_back_in_steps() {
    let solver = Solver { estimate: |_| 30_000_000, ..on_one_thread(PiOrNth::NthPrime) };
    assert_eq!(solver.answer(200_000), Ok(2_750_159));
    let budget_ps = 1_000_000 * crate::tuning::costs::sieved_number_ps(30_000_000);
    let (answers, progress) = in_steps(solver, 64, &[200_000], budget_ps).unwrap();
    assert!(answers == [2_750_159] && (20..50).contains(&progress.len()), "{progress:?}");
}

#[test]
fn the_least_budget_still_makes_progress() {
    for estimate in [|_| 2_750_100, |_| 2_750_200] {
        let solver = Solver { estimate, ..on_one_thread(PiOrNth::NthPrime) };
        assert_eq!(in_steps(solver, 64, &[200_000], 1).unwrap().0, [2_750_159]);
    }
}

#[test]
fn the_estimate_is_within_half_a_square_root() {
    for (digits, prime) in (0..).zip(PUBLISHED_NTH).skip(5) {
        assert!(
            riemann::inverse(10u64.pow(digits)).abs_diff(prime) < prime.isqrt() / 2,
            "{digits}"
        );
    }
    for (bits, count) in (2..).zip(PRIMES_BELOW_POWERS_OF_TWO).skip(18) {
        let x = u64::MAX >> (64 - bits);
        assert!(riemann::inverse(count).abs_diff(x) < x.isqrt() / 2, "{bits}");
        assert!(
            (count / 100 * 98..=count).contains(&crate::arith::density::fewest_primes(x)),
            "{bits}"
        );
    }
}

/// The logarithm is least accurate halfway between two powers of two, as for 10^8 and 10^11.
#[test]
fn the_lower_bound_on_pi_holds_between_powers_of_two() {
    for (digits, count) in (1..).zip(PUBLISHED).skip(6) {
        assert!(crate::arith::density::fewest_primes(10u64.pow(digits)) <= count, "{digits}");
    }
}

#[test]
fn a_sieve_is_shared_among_any_number_of_threads() {
    let (primes, mut rng) = (primes(), Rng::with_seed(29));
    let range = Progression { first: 1 << 20, last: 9_000_000, step: 1 };
    for (threads, function) in [2, 3, 7, 1 + crate::os::MAX_WORKERS]
        .into_iter()
        .flat_map(|threads| FUNCTIONS.map(|f| (threads, f)))
    {
        let [start, end] =
            [range.first - 1, range.last].map(|x| expected(PiOrNth::PrimePi, &primes, &[x])[0]);
        let (least, most) = if function == PiOrNth::NthPrime {
            (start + 1, end)
        } else {
            (range.first, range.last)
        };
        let mut arguments: Vec<_> =
            (0..20).map(|_| rng.u64(least..=most)).chain([least, most, most, most + 1]).collect();
        arguments.sort();
        let mut queries: Vec<_> = arguments.iter().map(|&argument| [argument, 0]).collect();
        assert_eq!(
            walk::sieve_on_threads(on_one_thread(function), threads, range, start, &mut queries),
            (23, end)
        );
        let answers = expected(function, &primes, &arguments[..23]).into_iter().chain([most + 1]);
        assert!(queries.iter().map(|query| query[0]).eq(answers), "{function:?} on {threads}");
    }
}

#[test]
fn published_values_on_any_number_of_threads() {
    let powers: Vec<_> = (0..=12).rev().map(|digits| 10u64.pow(digits)).collect();
    for threads in 0..4 {
        let (options, mut out) = (&Options::default().with_threads(threads), [0; 13]);
        prime_pi_array(&powers, &mut out, options).unwrap();
        assert!(out.iter().rev().skip(1).eq(&PUBLISHED[..12]));
        nth_prime_array(&powers[1..], &mut out[1..], options).unwrap();
        assert!(out[1..].iter().rev().eq(&PUBLISHED_NTH[..12]));
    }
}

#[test]
fn pi_of_the_nth_prime_is_n() {
    let mut rng = Rng::with_seed(30);
    for (bits, threads) in [(24, 1), (28, 2), (33, 3), (36, 0)] {
        let (n, options) =
            (clusters(&mut rng, 1 << bits), &Options::default().with_threads(threads));
        let [mut primes, mut counts] = [(); 2].map(|()| vec![0; n.len()]);
        nth_prime_array(&n, &mut primes, options).unwrap();
        prime_pi_array(&primes, &mut counts, options).unwrap();
        assert!(counts == n && primes.iter().all(|&prime| oracle::is_prime(prime)), "{bits}");
    }
}

/// A jump there takes many minutes, so the walk starts from the published count.
#[test]
fn the_top_of_64_bits() {
    let top: Vec<_> = (u64::MAX - 3000..=u64::MAX).rev().filter(|&n| oracle::is_prime(n)).collect();
    let start = walk::Walk { position: u64::MAX, count: ALL_PRIMES, ..walk::Walk::START };
    let mut queries = [[ALL_PRIMES - 40, 0], [ALL_PRIMES, 1]];
    start.finish(on_one_thread(PiOrNth::NthPrime), &mut queries).unwrap();
    assert_eq!(queries, [[top[40], 0], [top[0], 1]]);

    let start = walk::Walk { position: top[60], count: ALL_PRIMES - 60, ..start };
    let mut queries = [[top[0] - 1, 0], [u64::MAX, 1]];
    start.finish(on_one_thread(PiOrNth::PrimePi), &mut queries).unwrap();
    assert_eq!(queries, [[ALL_PRIMES - 1, 0], [ALL_PRIMES, 1]]);
}

#[test]
fn a_jump_to_the_largest_argument_starts() {
    let (solver, state) = (on_one_thread(PiOrNth::PrimePi), &mut [0; HEADER_LEN + 2]);
    assert!(resumable::step(solver, 64, &mut [u64::MAX], state, 1).is_ok_and(|done| done < 1000));
}

#[test]
fn the_first_bad_argument_decides_and_nothing_is_written() {
    for (n, error) in [
        ([ALL_PRIMES, 0, ALL_PRIMES + 1], Error::BadArgument),
        ([ALL_PRIMES, ALL_PRIMES + 1, 0], Error::Overflow),
        ([1, 2, u64::MAX], Error::Overflow),
    ] {
        let mut out = [7; 3];
        assert_eq!((nth_prime_array(&n, &mut out, ONE_THREAD), out), (Err(error), [7; 3]));
    }
    assert_eq!(
        [0, ALL_PRIMES + 1].map(|n| nth_prime(n, ONE_THREAD)),
        [Err(Error::BadArgument), Err(Error::Overflow)]
    );
    assert_eq!(prime_pi(9, &ONE_THREAD.with_method(Method::Reference)), Err(Error::BadArgument));
    assert_eq!(prime_pi_array(&[9], &mut [], ONE_THREAD), Err(Error::LengthMismatch));
    assert_eq!(
        [nth_prime_array, prime_pi_array].map(|function| function(&[], &mut [], ONE_THREAD)),
        [Ok(()); 2]
    );
}

#[test]
fn a_result_must_fit_its_bits() {
    let [nth, pi] = FUNCTIONS.map(on_one_thread);
    let last = |solver, bits, argument| {
        in_steps(solver, bits, &[1, argument], tuning::STEP_PS).map(|found| found.0[1])
    };
    for (bits, count) in (2..=64).zip(PRIMES_BELOW_POWERS_OF_TWO) {
        assert_eq!(last(nth, bits, count + 1), Err(Error::Overflow));
        if bits <= 38 {
            let prime = (0..1 << bits).rfind(|&n| oracle::is_prime(n));
            assert_eq!(last(nth, bits, count).ok(), prime, "{bits}");
        }
    }
    // The primes number 2^7 and 2^20: OEIS A033844.
    for (bits, prime) in [(7, 719), (20, 16_290_047)] {
        assert_eq!(
            [prime - 1, prime].map(|x| last(pi, bits, x)),
            [Ok((1 << bits) - 1), Err(Error::Overflow)]
        );
    }
    assert_eq!(last(pi, 53, u64::MAX), Err(Error::Overflow));
    assert_eq!([0, 1, 65].map(|bits| last(pi, bits, 2)), [Err(Error::BadArgument); 3]);
}

#[test]
#[ignore = "long"]
fn high_published_values() {
    for digits in 12..=15 {
        assert_eq!(
            nth_prime(10u64.pow(digits), &Options::default()),
            Ok(PUBLISHED_NTH[digits as usize])
        );
    }
    for (bits, count) in (2..=53).zip(PRIMES_BELOW_POWERS_OF_TWO) {
        assert_eq!(prime_pi(1 << bits, &Options::default()), Ok(count));
    }
}

#[test]
#[ignore = "long"]
fn high_values_against_primecount() {
    let mut rng = Rng::with_seed(32);
    let n: Vec<_> = (20..=44)
        .flat_map(|bits| [bits; 2])
        .map(|bits| rng.u64(1 << (bits - 1)..1 << bits))
        .collect();
    let mut primes = vec![0; n.len()];
    nth_prime_array(&n, &mut primes, &Options::default()).unwrap();
    assert!(n.iter().map(|n| oracle::primecount(&[&n.to_string(), "--nth-prime"])).eq(primes));
}
