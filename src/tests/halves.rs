//! Each half of Baillie-PSW, in each kernel, accepts exactly what its definition accepts.

use super::hard_cases::semiprimes;
use super::*;
use crate::arith::jacobi::lucas_parameter;
use crate::arith::montgomery::{Lazy, Strict};
use crate::arith::ring::Ring;
use crate::arith::suspects::BOUND;
use crate::arith::{pseudoprimes, small};
use crate::kernel::{queue::Queue, ring::small::TINY_LIMIT, with_isa};
use crate::scalar;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Half {
    Base2,
    Lucas,
}

impl Half {
    pub fn by_definition(self, n: u64) -> bool {
        match self {
            Self::Base2 => oracle::passes_base2(n),
            Self::Lucas => oracle::passes_lucas(n),
        }
    }
}

type Filter = dyn Fn(&[u64]) -> Vec<u64> + Sync;

/// One implementation of one half, for odd values up to `largest`.
pub struct Kernel {
    pub name: String,
    pub largest: u64,
    pub passers: Box<Filter>,
}

pub fn kernels(half: Half) -> Vec<Kernel> {
    let mut kernels = vec![fused::<Lazy>(half), fused::<Strict>(half)];
    if half == Half::Base2 {
        kernels.push(one_at_a_time("scalar alone".into(), BOUND, scalar::passes_strong_test));
    }
    for backend in Backend::available() {
        for (i, class) in Class::ALL.into_iter().enumerate().skip(1) {
            let limit = Class::ALL.get(i + 1).map_or(u64::MAX, |next| next.floor() - 1);
            kernels.push(in_lanes(backend, class, half, limit, None));
        }
        // A class picks its ring by its largest value, so one is planted.
        kernels.push(in_lanes(backend, Class::Full, half, u64::MAX, Some(u64::MAX - 58)));
    }
    kernels
}

fn in_lanes(
    backend: Backend,
    class: Class,
    half: Half,
    largest: u64,
    planted: Option<u64>,
) -> Kernel {
    let passers = move |values: &[u64]| {
        let (mut queue, mut passers) = (Queue::new(), Vec::new());
        for chunk in values.chunks(1000) {
            queue.clear();
            queue.extend(chunk.iter().copied().chain(planted).zip(0..));
            with_isa!(backend, isa => match half {
                Half::Base2 => class.retain_base2(isa, &mut queue),
                Half::Lucas => class.retain_lucas(isa, &mut queue),
            });
            passers.extend_from_slice(queue.values());
            assert!(planted.is_none() || passers.pop() == planted);
        }
        passers
    };
    Kernel { name: format!("{:?} {class:?}", backend.name()), largest, passers: Box::new(passers) }
}

fn one_at_a_time(
    name: String,
    largest: u64,
    passes: impl Fn(u64) -> bool + Sync + 'static,
) -> Kernel {
    let passers = move |values: &[u64]| values.iter().copied().filter(|&n| passes(n)).collect();
    Kernel { name, largest, passers: Box::new(passers) }
}

/// The loop that runs both halves. A number with no parameter gets an arbitrary one for base 2.
fn fused<R: Ring<Words = u64>>(half: Half) -> Kernel {
    one_at_a_time(format!("scalar {}", std::any::type_name::<R>()), R::LIMIT - 1, move |n| {
        match half {
            Half::Base2 => scalar::halves_passed::<R>(n, lucas_parameter(n).unwrap_or(3)) & 1 != 0,
            Half::Lucas => {
                lucas_parameter(n).is_some_and(|p| scalar::halves_passed::<R>(n, p) & 2 != 0)
            }
        }
    })
}

fn check_half(half: Half, values: &[u64]) -> Vec<u64> {
    let expected: Vec<_> = values.iter().copied().filter(|&n| half.by_definition(n)).collect();
    for Kernel { name, largest, passers } in kernels(half) {
        let within =
            |values: &[u64]| values.iter().copied().filter(|&n| n <= largest).collect::<Vec<_>>();
        assert!(passers(&within(values)) == within(&expected), "{half:?} in {name}");
    }
    expected.into_iter().filter(|&n| !oracle::is_prime(n)).collect()
}

#[test]
fn the_first_pseudoprimes_are_the_published_ones() {
    let odd: Vec<_> = (101..200_000).step_by(2).collect();
    assert_eq!(check_half(Half::Base2, &odd)[..6], [2047, 3277, 4033, 4681, 8321, 15841]);
    assert_eq!(check_half(Half::Lucas, &odd)[..4], [989, 3239, 5777, 10877]);
}

#[test]
fn small_values_get_eulers_test() {
    let mut rng = Rng::with_seed(1);
    for top in [1 << 21, TINY_LIMIT, TINY_LIMIT + 2000, pseudoprimes::LIMIT] {
        let mut values: Vec<_> = (top - 19_999..top).step_by(2).collect();
        values.extend((0..5000).map(|_| (rng.u64(..top) >> rng.u32(..8)).max(table::LIMIT) | 1));
        values.extend(
            pseudoprimes::ALL
                .iter()
                .map(|&n| u64::from(n))
                .filter(|n| (table::LIMIT..top).contains(n)),
        );
        let expected: Vec<_> =
            values.iter().copied().filter(|&n| oracle::passes_euler(n)).collect();
        assert!(values.iter().filter(|&&n| small::passes_euler(n)).eq(&expected));
        for backend in Backend::available() {
            assert!(
                (in_lanes(backend, Class::Small, Half::Base2, top, None).passers)(&values)
                    == expected
            );
        }
    }
}

#[test]
fn pseudoprimes_of_every_size_are_accepted() {
    for (half, offset) in [(Half::Base2, -1), (Half::Lucas, 1)] {
        let fooling = check_half(half, &semiprimes(offset, 300));
        for class in Class::ALL {
            assert!(fooling.iter().any(|&n| Class::of(n) == class), "{half:?} {class:?}");
        }
    }
}

/// A prime fails if any one product in its chain is wrong, so these test the bounds on rounding.
#[test]
fn at_the_top_of_each_class() {
    for top in
        Class::ALL[1..].iter().map(|class| class.floor() - 1).chain([Lazy::LIMIT - 1, u64::MAX])
    {
        let odd = (top - 150_000..=top).filter(|n| n % 2 == 1);
        let values: Vec<_> = odd.filter(|&n| n > top - 2000 || oracle::is_prime(n)).collect();
        check_half(Half::Base2, &values);
        check_half(Half::Lucas, &values);
    }
}

#[test]
fn lanes_of_different_lengths_and_powers_of_two() {
    let mut rng = Rng::with_seed(2);
    let candidates = std::iter::repeat_with(|| {
        (any_size(&mut rng) << rng.u32(1..40)).wrapping_add_signed(if rng.bool() { 1 } else { -1 })
    });
    let mut values: Vec<_> = candidates.filter(|&n| n > 100).take(8000).collect();
    values.extend((7..64).flat_map(|bits| [(1 << bits) - 1, (1 << bits) + 1]));
    check_half(Half::Base2, &values);
    check_half(Half::Lucas, &values);
}

#[test]
fn the_parameter_is_the_least() {
    let mut rng = Rng::with_seed(3);
    let mut values: Vec<_> = (101..300_000).step_by(2).collect();
    // 1 modulo 8 and the primes to 43: the search goes past every table.
    let modulus = 8 * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43;
    values.extend((1..=u64::MAX / modulus).map(|k| k * modulus + 1));
    values.extend((0..200_000).map(|_| rng.u64(1..u64::MAX / 840) * 840 + 1));
    values.extend([67, 1093, 3511, 4_294_967_291].map(|p| p * p));
    for &n in &values {
        assert_eq!(lucas_parameter(n), oracle::lucas_parameter(n), "{n}");
    }
    assert!(values.iter().any(|&n| lucas_parameter(n) > Some(70)));
}
