//! Scalar, array and range calls through the C functions, with any type, method, flags and thread
//! limit, against machine-prime and a plain model of validation. `ISPRIME_FAST_BACKEND` picks the
//! kernels for a run.
#![no_main]

use std::ffi::c_void;

use isprime_fast as _;
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use machine_prime::is_prime;

type Options = [u32; 8];

unsafe extern "C" {
    safe fn isprime_fast_u64(n: u64) -> bool;
    safe fn isprime_fast_f64(x: f64) -> bool;
    fn isprime_fast_array(
        code: i32,
        values: *const c_void,
        len: usize,
        out: *mut u8,
        options: &Options,
        bad_index: &mut usize,
    ) -> i32;
    fn isprime_fast_range(
        first: u64,
        step: u64,
        len: usize,
        out: *mut u8,
        options: &Options,
    ) -> i32;
}

const OVERFLOW: i32 = 7;

/// A number that is as likely to be short as long.
#[derive(Arbitrary, Clone, Copy, Debug)]
struct AnySize(u64, u8);

impl AnySize {
    fn get(self) -> u64 {
        self.0 >> (self.1 % 64)
    }
}

#[derive(Arbitrary, Debug)]
enum Part {
    One(u64),
    Run { first: AnySize, step: AnySize, len: u16, falling: bool },
    Crowd { first: AnySize, width: AnySize, len: u16 },
}

impl Part {
    fn values(&self) -> Vec<u64> {
        let terms = |len: u16| 0..u64::from(len) / 2;
        match *self {
            Self::One(n) => vec![n],
            Self::Run { first, step, len, falling } => {
                let step = if falling { step.get().wrapping_neg() } else { step.get() };
                terms(len).map(|i| first.get().wrapping_add(i.wrapping_mul(step))).collect()
            }
            Self::Crowd { first, width, len } => terms(len)
                .map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29) % width.get().max(1))
                .map(|offset| first.get().wrapping_add(offset))
                .collect(),
        }
    }
}

#[derive(Arbitrary, Debug)]
struct Input {
    code: u8,
    reference: bool,
    flags: u8,
    threads: u8,
    parts: Vec<Part>,
}

impl Input {
    /// The reference method takes its turn only where it is quick.
    fn options(&self, naturals: &[u64]) -> Options {
        let quick =
            naturals.len() < 500 && naturals.iter().all(|n| !(1 << 36..=1 << 53).contains(n));
        let [flags, threads] = [self.flags, self.threads].map(|byte| u32::from(byte % 4));
        [(self.reference && quick).into(), flags, threads, 0, 0, 0, 0, 0]
    }
}

/// A value as a natural number (0 if it cannot be prime), and its status with no flag but the one
/// that rejects inexact values.
type Model = (u64, i32);

fn integer(n: i128) -> Model {
    if n < 0 { (0, 1) } else { (n as u64, 0) }
}

fn float(x: f64, digits: i32) -> Model {
    match x {
        _ if !x.is_finite() => (0, 3),
        _ if x < 0.0 => (0, 1),
        _ if x.fract() != 0.0 => (0, 2),
        _ if x >= 2f64.powi(digits) => (0, 4),
        _ => (x as u64, 0),
    }
}

fn check_array<T: Copy>(input: &Input, code: u8, values: Vec<T>, model: impl Fn(T) -> Model) {
    let (naturals, statuses): (Vec<_>, Vec<_>) = values.iter().map(|&value| model(value)).unzip();
    let options = input.options(&naturals);
    let (lenient, exact) = (options[1] & 1 != 0, options[1] & 2 != 0);
    let refused = statuses.iter().position(|&s| if s == 4 { exact } else { s != 0 && !lenient });

    let (mut out, mut index) = (vec![0xaa; values.len()], usize::MAX);
    let start = values.as_ptr().cast();
    // SAFETY: both arrays have this length, and the code names the type.
    let status = unsafe {
        isprime_fast_array(code.into(), start, out.len(), out.as_mut_ptr(), &options, &mut index)
    };
    assert_eq!((status, index), refused.map_or((0, usize::MAX), |i| (statuses[i], i)));
    for (n, answer) in naturals.into_iter().zip(out) {
        let prime = is_prime(n);
        assert_eq!((answer, isprime_fast_u64(n)), (u8::from(prime && status == 0), prime), "{n}");
    }
}

fn check_range(input: &Input, first: u64, step: u64, len: usize) {
    let terms: Option<Vec<_>> =
        (0..len as u64).map(|i| i.checked_mul(step)?.checked_add(first)).collect();
    let options = input.options(terms.as_deref().unwrap_or(&[]));
    let mut out = vec![0xaa; len];
    // SAFETY: `out` has this length.
    let status = unsafe { isprime_fast_range(first, step, len, out.as_mut_ptr(), &options) };
    let expected = terms.map_or((OVERFLOW, vec![0xaa; len]), |terms| {
        (0, terms.into_iter().map(|n| is_prime(n).into()).collect())
    });
    assert!((status, out) == expected);
}

libfuzzer_sys::fuzz_target!(|input: Input| {
    let mut words = Vec::new();
    for part in input.parts.iter().take(4) {
        match *part {
            Part::One(bits) => {
                let x = f64::from_bits(bits);
                assert_eq!(isprime_fast_f64(x), is_prime(float(x, 53).0));
            }
            Part::Run { first, step, len, .. } => {
                check_range(&input, first.get(), step.get(), usize::from(len) / 2)
            }
            Part::Crowd { .. } => {}
        }
        words.extend(part.values());
    }
    let words = words.into_iter();
    macro_rules! check_as {
        ($code:expr, $type:ty) => {
            check_array(&input, $code, words.map(|n| n as $type).collect(), |n| integer(n.into()))
        };
    }
    // For floats, a word with its top bits set stands for raw bits: NaNs, fractions and the like.
    let double = |n: u64| if n >> 62 == 3 { f64::from_bits(n << 2 | n & 3) } else { n as f64 };
    match input.code % 12 {
        1 => check_as!(1, u8),
        2 => check_as!(2, u16),
        3 => check_as!(3, u32),
        5 => check_as!(5, i8),
        6 => check_as!(6, i16),
        7 => check_as!(7, i32),
        8 => check_as!(8, i64),
        9 => check_array(&input, 9, words.map(|n| double(n) as f32).collect(), |x| {
            float(x.into(), 24)
        }),
        10 => check_array(&input, 10, words.map(double).collect(), |x| float(x, 53)),
        _ => check_array(&input, 4, words.collect(), |n| (n, 0)),
    }
});
