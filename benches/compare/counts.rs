//! pi(x), the nth prime and the iterators, beside primecount and primesieve.

use std::env;

use crate::Bench;
use crate::common::inputs;
use crate::common::report::Table;
use crate::common::timing::{best_time, best_times};

pub fn counts(bench: &Bench) -> Table {
    let mut table = Table::new("counts", &["x", "Time (ms)", "Speed-up over primecount"]);
    for digits in 10..=18 {
        let x = 10u64.pow(digits);
        let [ours, other] = best_times(
            1,
            [&|out| out[0] = bench.ours().count(0, x, 1, 1), &|out| {
                out[0] = bench.others.primecount(x)
            }],
        );
        table.row(&format!("10^{digits}"), &[ours / 1e6, other / ours]);
    }
    table
}

pub fn on_two_threads(bench: &Bench) -> Table {
    let mut table = Table::new("count-threads", &["x", "Speed-up from a second thread"]);
    for digits in [10, 12, 14] {
        let ours = |threads| {
            move |out: &mut [u64]| out[0] = bench.ours().count(0, 10u64.pow(digits), 1, threads)
        };
        let [one, two] = best_times(1, [&ours(1), &ours(2)]);
        table.row(&format!("10^{digits}"), &[one / two]);
    }
    table
}

/// The two ranges on either side of the switch from the sieve to the formula should take equally long.
pub fn switch(bench: &Bench) -> Table {
    let mut table = Table::new(
        "switch",
        &["From", "Length at the switch", "Time of the formula over that of the sieve"],
    );
    for digits in 7..=13 {
        let first = 10u64.pow(digits);
        // A sieved count has a part for every 2^22 numbers.
        let is_sieved =
            |len: u64| bench.ours().count_parts(first, first + len - 1) == len.div_ceil(1 << 22);
        let longest = std::iter::successors(Some(1000), |len| Some(len + len / 50));
        let longest =
            longest.take_while(|&len| is_sieved(len) || is_sieved(len + len / 50)).last().unwrap()
                * 49
                / 50;
        let [sieve, formula] = [longest, longest + longest / 15]
            .map(|len| best_time(|| bench.ours().count(first, first + len - 1, 1, 1)).0);
        table.row(&format!("10^{digits}"), &[longest as f64, formula / sieve]);
    }
    table
}

const COLUMNS: [&str; 4] = ["Call", "Time (ms)", "Time of the other library (ms)", "Speed-up"];

fn row(table: &mut Table, name: &str, [ours, other]: [f64; 2]) {
    table.row(name, &[ours / 1e6, other / 1e6, other / ours]);
}

pub fn queries(bench: &Bench) -> Table {
    let (mut table, ours, others, mut rng) =
        (Table::new("queries", &COLUMNS), bench.ours(), &bench.others, inputs::rng());
    for digits in (6..=14).step_by(2) {
        let n = 10u64.pow(digits);
        let times = best_times(
            1,
            [&|out| ours.map("nth_prime", &[n], out), &|out| {
                out[0] = (others.primecount_nth)(n as i64) as u64
            }],
        );
        row(&mut table, &format!("`nth_prime(10^{digits})`, against primecount"), times);
    }

    let n: Vec<u64> = (1..=1_000_000).collect();
    // SAFETY: that is the millionth prime.
    let by_primesieve = |out: &mut [u64]| unsafe { others.primesieve_list(0, 15_485_863, out) };
    let times = best_times(n.len(), [&|out| ours.map("nth_prime", &n, out), &by_primesieve]);
    row(&mut table, "`nth_prime` of 1 to 10^6, against primesieve's list of those primes", times);

    let x: Vec<_> = (0..1_000_000).map(|_| rng.u64(..1_000_000_000)).collect();
    let mut counts = vec![0; x.len()];
    let times = [
        best_time(|| ours.map("prime_pi", &x, &mut counts)).0,
        best_time(|| (others.primesieve_count)(0, 1_000_000_000)).0,
    ];
    assert!(x.iter().zip(counts).step_by(9973).all(|(&x, count)| others.primecount(x) == count));
    row(
        &mut table,
        "`prime_pi` of 10^6 values below 10^9, against primesieve's one count to 10^9",
        times,
    );

    for (name, len, range) in [
        (
            "1,000 values from 10^12 to 10^12 + 10^9",
            1000,
            10u64.pow(12)..10u64.pow(12) + 10u64.pow(9),
        ),
        ("200 values below 10^12", 200, 0..10u64.pow(12)),
    ] {
        let x: Vec<_> = (0..len).map(|_| rng.u64(range.clone())).collect();
        let by_primecount = |out: &mut [u64]| {
            out.iter_mut().zip(&x).for_each(|(count, &x)| *count = others.primecount(x))
        };
        let times = best_times(len, [&|out| ours.map("prime_pi", &x, out), &by_primecount]);
        row(&mut table, &format!("`prime_pi` of {name}, against a loop over primecount"), times);
    }
    table
}

/// Each contender adds up 10^7 primes.
pub fn iterators(bench: &Bench) -> Table {
    const COUNT: usize = 10_000_000;
    let columns =
        ["10^7 primes", "primesieve (ns per prime)", "C++ (ns per prime)", "Rust (ns per prime)"];
    let mut table = Table::new("iterators", &columns);
    // SAFETY: the benchmark has only this thread. Rust's iterator has no other way to limit its threads.
    unsafe { env::set_var("ISPRIME_FAST_NUM_THREADS", "1") };
    for (name, first) in [
        ("0", 0),
        ("10^12", 10u64.pow(12)),
        ("10^15", 10u64.pow(15)),
        ("10^17", 10u64.pow(17)),
        ("10^18", 10u64.pow(18)),
    ] {
        let last = isprime_fast::primes_in(first..).nth(COUNT - 1).unwrap();
        for (direction, falls) in [("rising from", false), ("falling to", true)] {
            let start = if falls { last } else { first };
            let by_rust = |out: &mut [u64]| {
                out[0] = match falls {
                    true => isprime_fast::primes_in(..=start)
                        .rev()
                        .take(COUNT)
                        .fold(0, u64::wrapping_add),
                    false => {
                        isprime_fast::primes_in(start..).take(COUNT).fold(0, u64::wrapping_add)
                    }
                }
            };
            let [other, cpp] = bench
                .others
                .iterator_sums
                .map(|sum| move |out: &mut [u64]| out[0] = sum(start, COUNT, falls));
            let times = best_times(1, [&other, &cpp, &by_rust]);
            table.row(&format!("{direction} {name}"), &times.map(|time| time / COUNT as f64));
        }
    }
    // SAFETY: as above.
    unsafe { env::remove_var("ISPRIME_FAST_NUM_THREADS") };
    table
}
