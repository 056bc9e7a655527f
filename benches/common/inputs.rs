//! Seeded inputs. Their primes come from machine-prime, not from the library under test.

use fastrand::Rng;
use machine_prime::is_prime;

pub const LEN: usize = 100_000;

/// An array in the type that its user would have.
pub enum Values {
    I16(Vec<i16>),
    I32(Vec<i32>),
    U64(Vec<u64>),
    F64(Vec<f64>),
}

/// Evaluates an expression with `$slice` bound to the values, whatever their type.
#[macro_export]
macro_rules! with_slice {
    ($values:expr, $slice:ident => $work:expr) => {{
        use $crate::common::inputs::Values;
        #[allow(clippy::unnecessary_cast)]
        match $values {
            Values::I16($slice) => $work,
            Values::I32($slice) => $work,
            Values::U64($slice) => $work,
            Values::F64($slice) => $work,
        }
    }};
}

impl Values {
    pub fn len(&self) -> usize {
        with_slice!(self, values => values.len())
    }

    /// One call of `test` for each value: how a library without arrays is used.
    #[inline(always)]
    pub fn each(&self, out: &mut [bool], test: impl Fn(u64) -> bool) {
        with_slice!(self, values => {
            for (answer, &value) in out.iter_mut().zip(values) {
                *answer = test(value as u64);
            }
        })
    }
}

pub fn rng() -> Rng {
    Rng::with_seed(2108_04791)
}

/// An endless supply of numbers of exactly `bits` bits.
pub fn random(bits: u32) -> impl Iterator<Item = u64> {
    let mut rng = Rng::with_seed(bits.into());
    std::iter::repeat_with(move || (rng.u64(..) | 1 << 63) >> (64 - bits))
}

pub fn primes(bits: u32) -> impl Iterator<Item = u64> {
    random(bits).map(|n| n | 1).filter(|&n| is_prime(n))
}

/// Products of two primes of half as many bits.
pub fn balanced_semiprimes(bits: u32) -> impl Iterator<Item = u64> {
    let mut primes = primes(bits / 2);
    std::iter::from_fn(move || Some(primes.next()? * primes.next()?))
}

pub fn doubles_below(end: u64) -> Values {
    let mut rng = rng();
    Values::F64((0..LEN).map(|_| rng.u64(..end) as f64).collect())
}

/// Values whose lengths are spread evenly from 1 to `bits` bits.
pub fn mixed_sizes(bits: u32) -> Vec<u64> {
    let mut rng = rng();
    random(64).take(LEN).map(|n| n >> (64 - rng.u32(1..=bits))).collect()
}

fn normal(mean_bits: i32, deviation_bits: i32) -> impl Iterator<Item = u64> {
    let mut rng = rng();
    std::iter::repeat_with(move || {
        let z = (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (std::f64::consts::TAU * rng.f64()).cos();
        (2f64.powi(mean_bits) + z * 2f64.powi(deviation_bits)) as u64
    })
}

/// The first 100 semiprimes above 2^53 with both factors above 2 * 10^7.
fn semiprimes() -> Vec<u64> {
    const SPAN: u64 = 20_000;
    let start = 1u64 << 53;
    let mut found: Vec<u64> = (20_000_001..=(start + SPAN).isqrt())
        .filter_map(|p| {
            let q = start / p + 1;
            (p * q <= start + SPAN && is_prime(p) && is_prime(q)).then_some(p * q)
        })
        .collect();
    found.sort_unstable();
    found[..100].to_vec()
}

pub struct PaperArray {
    pub name: &'static str,
    /// The paper's speed-up over MATLAB's `isprime`.
    pub speed_up: f64,
    pub values: Values,
}

/// The eleven arrays of the paper, made one at a time.
pub fn paper_arrays() -> impl Iterator<Item = PaperArray> {
    fn doubles(values: impl Iterator<Item = u64>, len: usize) -> Values {
        Values::F64(values.take(len).map(|n| n as f64).collect())
    }
    fn odd_down(top: u64) -> impl Iterator<Item = u64> {
        (0..=top).rev().step_by(2)
    }
    type Row = (&'static str, f64, fn() -> Values);
    let rows: [Row; 11] = [
        ("1..10^7, double", 221.0, || doubles(1.., 10_000_000)),
        ("the Unix seconds of 2021, double", 268.0, || doubles(1_609_477_200.., 31_536_001)),
        ("200 primes, int16", 4.34, || {
            Values::I16(primes(15).take(200).map(|n| n as i16).collect())
        }),
        ("10^6 random, int32", 4.24, || {
            Values::I32(random(64).take(1_000_000).map(|n| n as i32 & i32::MAX).collect())
        }),
        ("10^6 primes near 2^16, double", 33.0, || {
            doubles(normal(16, 13).filter(|&n| is_prime(n)), 1_000_000)
        }),
        ("10^5 odd near 2^32, double", 7.28, || doubles(normal(32, 30).map(|n| n | 1), 100_000)),
        ("1,000 near 2^53, double", 14.6, || doubles(normal(53, 51), 1000)),
        ("one 52-bit prime 1,000 times, double", 2.96, || {
            doubles(
                std::iter::repeat(odd_down((1 << 52) - 1).find(|&n| is_prime(n)).unwrap()),
                1000,
            )
        }),
        ("100 semiprimes above 2^53, uint64", 15.3, || Values::U64(semiprimes())),
        ("the 100 largest primes, uint64", 1432.0, || {
            Values::U64(odd_down(u64::MAX).filter(|&n| is_prime(n)).take(100).collect())
        }),
        ("the 5,000 largest odd, uint64", 115.7, || {
            Values::U64(odd_down(u64::MAX).take(5000).collect())
        }),
    ];
    rows.into_iter().map(|(name, speed_up, make)| PaperArray { name, speed_up, values: make() })
}
