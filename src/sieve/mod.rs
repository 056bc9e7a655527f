//! The primes in an arithmetic progression, or in a window that values crowd.

mod buckets;
mod large;
pub mod patterns;
pub mod segment;
pub mod sinks;
pub mod strided;
mod striker;
mod terms;
mod turns;
pub mod wheel;

use std::ops::ControlFlow::{self, Continue};

use sinks::{Marks, Sink};
use strided::Strided;
pub use terms::{Progression, Terms};
use wheel::Wheel;

use crate::arith::table;
use crate::kernel::{Backend, Origin, Pipeline, class::Class};
use crate::mask::{self, Mask};
use crate::scalar;

/// Up to this step, sieving every number in between is the quicker way.
pub const MAX_WHEEL_STEP: u64 = 30;

/// The shortest progression that repays a sieve.
pub const MIN_RUN: usize = 1 << 10;

/// Answers for the first `out.len()` terms, at least one.
pub fn mark(backend: Backend, terms: Progression, out: &mut Mask) {
    if terms.step == 0 {
        mask::fill(out, scalar::is_prime(terms.first));
        return;
    }
    let last = terms.at(out.len() - 1);
    let mut marks = Marks::new(terms, out);
    let _ = find_primes(backend, Terms { first: terms.first, last, step: terms.step }, &mut marks);
    marks.finish();
}

/// Shows `sink` the primes among the terms, until it has had enough. It cannot fail: where a sieve
/// finds no memory, the filter, which needs none, takes its place.
pub fn find_primes(backend: Backend, terms: Terms, sink: &mut dyn Sink) -> ControlFlow<()> {
    let mut terms = that_may_be_prime(terms);
    let on_wheel = terms.step <= MAX_WHEEL_STEP;
    let start = if on_wheel { patterns::START } else { strided::START };
    if let Some(head) = Terms::up_to(terms.first, terms.last.min(start - 1), terms.step) {
        test_each(backend, head, sink)?;
        let Some(rest) = terms.after(head.last) else { return Continue(()) };
        terms = rest;
    }

    if terms.len() >= MIN_RUN as u64 {
        if !on_wheel {
            if let Some(sieve) = Strided::new(terms) {
                return sieve.run(backend, sink);
            }
        } else if let Some(mut wheel) = Wheel::new(backend, terms, wheel_depth(terms)) {
            while let Some(mut segment) = wheel.next_segment() {
                segment.complete(backend);
                sink.segment(backend, &mut segment)?;
            }
            return Continue(());
        }
    }
    test_each(backend, terms, sink)
}

/// If all the terms have a common factor, only the first two can be that factor itself.
pub fn that_may_be_prime(terms: Terms) -> Terms {
    if gcd(terms.first, terms.step) > 1 { terms.split(2).0 } else { terms }
}

/// About the least time that a term takes.
pub fn picoseconds(terms: Terms) -> u64 {
    let is_sieved_fully = terms.step <= MAX_WHEEL_STEP && wheel_depth(terms) > terms.last.isqrt();
    if is_sieved_fully { 60 * terms.step } else { 2000 }
}

fn wheel_depth(terms: Terms) -> u64 {
    depth(terms.last, terms.len().min(30 * wheel::MAX_WINDOW as u64 / terms.step))
}

#[inline(never)]
fn test_each(backend: Backend, terms: Terms, sink: &mut dyn Sink) -> ControlFlow<()> {
    let (mut values, mut prime) = ([0; MIN_RUN], [false; MIN_RUN]);
    terms.pieces(MIN_RUN as u64).try_for_each(|piece| {
        let (len, terms) = (piece.len() as usize, piece.progression());
        (0..len).for_each(|i| values[i] = terms.at(i));
        let out = mask::from_bools(&mut prime[..len]);
        Pipeline::run(backend, Origin::Filter, out, |pipeline, out| {
            pipeline.sift(&values[..len], 0, out)
        });
        sink.answers(backend, terms, &prime[..len])
    })
}

/// The bound on the sieving primes that best serves `count` values up to `last`, in one window.
///
/// Going all the way to the root saves testing even the primes, which is the more worth it the dearer
/// the test. Short of that, `p` saves only one survivor in `p`.
pub fn depth(last: u64, count: u64) -> u64 {
    let complete = last.isqrt() + 1;
    let numbers_a_value_repays = match Class::of(last) {
        Class::Small | Class::Narrow => 3,
        Class::Wide => 4,
        Class::Full => 12,
    };
    if complete <= count.saturating_mul(numbers_a_value_repays) {
        complete
    } else {
        (count / 8).min(table::LIMIT)
    }
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
