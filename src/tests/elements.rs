//! Validation: which values are rejected, for what reason and at what index.

use super::*;
use crate::batch::input::Array;
use crate::element::Stored;
use crate::{Fault, Method, is_prime_array};

fn every_policy() -> impl Iterator<Item = Options> {
    (0..4).map(|bits| Options {
        lenient: bits & 1 != 0,
        reject_inexact: bits & 2 != 0,
        ..Options::default()
    })
}

/// The rule, in ordinary floating-point terms. `exact_below` is 2^53 or 2^24.
fn verdict(x: f64, exact_below: f64, options: &Options) -> Result<bool, Fault> {
    let invalid = match x {
        _ if !x.is_finite() => Fault::NotFinite,
        _ if x < 0.0 => Fault::Negative,
        _ if x.fract() != 0.0 => Fault::NotInteger,
        _ if x < exact_below => return Ok(oracle::is_prime(x as u64)),
        _ => return if options.reject_inexact { Err(Fault::Inexact) } else { Ok(false) },
    };
    if options.lenient { Ok(false) } else { Err(invalid) }
}

/// Puts `value` among primes, in an array for the scalar path and in one for the vector path.
fn check_among_primes<T: Element + Debug>(
    value: T,
    prime: T,
    verdict: impl Fn(&Options) -> Result<bool, Fault>,
) {
    assert_eq!(is_prime(value), verdict(&Options::default()) == Ok(true), "{value:?}");
    for (len, index) in [(2, 1), (300, 277)] {
        let mut values = vec![prime; len];
        values[index] = value;
        for options in every_policy() {
            match verdict(&options) {
                Ok(answer) => {
                    let expected: Vec<_> = (0..len).map(|i| i != index || answer).collect();
                    check_array(&values, &expected, &options);
                }
                Err(fault) => check_rejected(&values, Error::BadValue { index, fault }, &options),
            }
        }
    }
}

fn check_rejected<T: Element + Debug>(values: &[T], error: Error, options: &Options) {
    for backend in Backend::available() {
        for method in [Method::Auto, Method::Reference] {
            let mut out = vec![true; values.len()];
            let result = batch::array(
                || backend,
                values,
                mask::from_bools(&mut out),
                &Options { method, ..*options },
            );
            assert_eq!(result, Err(error));
            assert!(!out.contains(&true));
        }
    }
}

#[test]
fn floats_at_every_exponent() {
    let mut rng = Rng::with_seed(8);
    for top in 0..1 << 12 {
        for fraction in [0, 1, (1 << 52) - 1, rng.u64(..1 << 52) & u64::MAX << rng.u32(..52)] {
            let x = f64::from_bits(top << 52 | fraction);
            check_among_primes(x, 7.0, |options| verdict(x, 2f64.powi(53), options));
        }
    }
    for top in 0..1 << 9 {
        for fraction in
            [0, 1, (1 << 23) - 3, (1 << 23) - 1, rng.u32(..1 << 23) & u32::MAX << rng.u32(..23)]
        {
            let x = f32::from_bits(top << 23 | fraction);
            check_among_primes(x, 7.0, |options| verdict(x.into(), 2f64.powi(24), options));
        }
    }
}

#[test]
fn negative_integers() {
    let negative =
        |options: &Options| if options.lenient { Ok(false) } else { Err(Fault::Negative) };
    // -5, -15 and -59 are prime if read as unsigned, in one width or another.
    for n in [-1, -5, -7, -15, -59, i8::MIN] {
        check_among_primes(n, 7, negative);
        check_among_primes(i16::from(n), 7, negative);
        check_among_primes(i32::from(n), 7, negative);
        check_among_primes(i64::from(n), 7, negative);
    }
    check_among_primes(i64::MIN, 7, negative);
    check_among_primes(u64::MAX - 58, 7, |_| Ok(true));
}

#[test]
fn an_invalid_value_at_each_position_of_each_short_length() {
    fn check_type<T: Element + Debug>(valid: [T; 3], invalid: T, fault: Fault) {
        for len in 0..=70 {
            for values in [(0..len).map(|i| valid[i % 3]).collect(), vec![valid[0]; len]] {
                for index in 0..len {
                    let mut values: Vec<T> = values.clone();
                    (values[index], values[len - 1]) = (invalid, invalid);
                    check_rejected(&values, Error::BadValue { index, fault }, ONE_THREAD);
                }
            }
        }
    }
    check_type([127i8, 9, 0], -1, Fault::Negative);
    check_type([32_749i16, 9, 0], -7, Fault::Negative);
    check_type([i32::MAX, 9, 1 << 30], i32::MIN, Fault::Negative);
    check_type([i64::MAX - 24, 9, 1 << 50], -59, Fault::Negative);
    check_type([16_777_213f32, 9.0, 1e30], 2.5, Fault::NotInteger);
    check_type([9_007_199_254_740_881f64, 9.0, 1e30], f64::NAN, Fault::NotFinite);
}

#[test]
fn the_first_bad_value_wins_at_any_thread_count() {
    let mut rng = Rng::with_seed(9);
    let (len, options) = (100_000, Options::default());
    for round in 0..60 {
        // A progression, a dense cluster, and scattered values.
        let value = |i: u32| [i, (1 << 30) + rng.u32(..9999), rng.u32(..)][round % 3].into();
        let mut values: Vec<f64> = (0..len as u32).map(value).collect();
        let index = rng.usize(..len);
        (0..5).for_each(|_| values[rng.usize(index..len)] = f64::NAN);
        values[index] = -1.0;
        let error = Error::BadValue { index, fault: Fault::Negative };
        check_rejected(&values, error, &options);
        for threads in [2, 3, 8] {
            let (backend, mut out) = (Backend::chosen(), vec![false; len]);
            let input = Array { values: f64::raw_slice(&values), options: &options, backend };
            assert_eq!(
                batch::parallel::answer_on(threads, backend, &input, mask::from_bools(&mut out)),
                Err(error)
            );
        }
    }
}

#[test]
fn lengths_must_match() {
    assert_eq!(
        is_prime_array(&[2, 3], &mut [false], &Options::default()),
        Err(Error::LengthMismatch)
    );
    let error = is_prime_array(&[2.0, 2.5], &mut [false; 2], &Options::default()).unwrap_err();
    assert_eq!(error.to_string(), "the value at index 1 is not an integer");
}

/// The slow conversion would give the same answers.
#[test]
fn every_exact_integer_takes_the_quick_conversion() {
    use crate::element::Decode;
    for n in
        [0, 1, 97, (1 << 23) - 1, 1 << 23, (1 << 24) - 1, (1 << 52) - 1, 1 << 52, (1 << 53) - 1]
    {
        assert_eq!((n as f64).raw().to_u64_fast::<true>(), (n, 0));
        assert!(n >= 1 << 52 || (n as f64).raw().to_u64_fast::<false>() == (n, 0));
        assert!(n >= 1 << 24 || (n as f32).raw().to_u64_fast::<true>() == (n, 0));
    }
}
