//! Sieves, for values that lie close together or in arithmetic progression.

pub mod strided;
pub mod wheel;

use wheel::Wheel;

use crate::arith::table;
use crate::kernel::{Backend, Origin, Pipeline};
use crate::mask::{self, Mask};
use crate::{Error, scalar};

/// The widest window sieved at once: 400 KiB, which stays in the second-level cache.
pub const MAX_WINDOW: u64 = 30 * (400 << 10);

/// Up to this step, sieving every number in between is the quicker way.
pub const MAX_WHEEL_STEP: u64 = 6;

/// `first + i * step`, for indices at which that fits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progression {
    pub first: u64,
    pub step: u64,
}

impl Progression {
    /// Checks that `len` terms fit.
    pub fn new(first: u64, step: u64, len: usize) -> Result<Self, Error> {
        let span = step.checked_mul(len.saturating_sub(1) as u64);
        span.and_then(|span| first.checked_add(span))
            .map(|_| Self { first, step })
            .ok_or(Error::Overflow)
    }

    #[inline(always)]
    pub fn at(self, index: usize) -> u64 {
        self.first + index as u64 * self.step
    }

    pub fn from(self, index: usize) -> Self {
        Self { first: self.at(index), ..self }
    }

    /// Answers for the first `out.len()` terms, fewer than 2^32. Returns `None` if there is no
    /// memory for a sieve.
    pub fn sieve(self, backend: Backend, out: &mut Mask) -> Option<()> {
        if self.step == 0 {
            mask::fill(out, scalar::is_prime(self.first));
            return Some(());
        }
        let on_wheel = self.step <= MAX_WHEEL_STEP;
        let start = if on_wheel { wheel::START } else { strided::START };
        let below_start = start.saturating_sub(self.first).div_ceil(self.step) as usize;
        let (head, out) = out.split_at_mut(below_start.min(out.len()));
        mask::write(head, (0..head.len()).map(|i| table::is_prime(self.at(i))));
        if out.is_empty() {
            return Some(());
        }

        let terms = self.from(below_start);
        if gcd(terms.first, terms.step) > 1 {
            // Every later term is a proper multiple of that factor.
            mask::fill(out, false)[0] = scalar::is_prime(terms.first);
        } else if on_wheel {
            let windows = (out.len() as u64 * terms.step).div_ceil(MAX_WINDOW);
            let len = out.len().div_ceil(windows as usize);
            for (i, out) in out.chunks_mut(len).enumerate() {
                terms.from(i * len).sieve_window(backend, out)?;
            }
        } else {
            strided::sieve(backend, terms, out)?;
        }
        Some(())
    }

    fn sieve_window(self, backend: Backend, out: &mut Mask) -> Option<()> {
        let last = self.at(out.len() - 1);
        let wheel = Wheel::sieve(backend, self.first, last, depth(last, out.len()))?;
        if !wheel.is_complete() {
            Pipeline::run(backend, Origin::Sieve, out, |pipeline, out| {
                mask::fill(out, false);
                wheel.for_each_survivor(|n| {
                    let (offset, step) = ((n - self.first) as u32, self.step as u32);
                    if offset % step == 0 {
                        pipeline.push(n, (offset / step) as usize, out);
                    }
                });
            });
        } else if self.step == 1 {
            backend.vectorise(
                #[inline(always)]
                || wheel.expand(out),
            );
        } else {
            mask::write(out, (0..out.len()).map(|i| self.at(i)).map(wheel.survival()));
        }
        Some(())
    }
}

/// The bound on the sieving primes that best serves `count` values up to `last`.
///
/// A sieving prime costs about as much as a strong test. Going all the way to the root saves
/// testing even the primes; short of that, `p` saves only one survivor in `p`.
pub fn depth(last: u64, count: usize) -> usize {
    let complete = last.isqrt() + 1;
    if complete <= count as u64 * 3 / 2 {
        complete as usize
    } else {
        (count / 16).min(table::LIMIT as usize)
    }
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
