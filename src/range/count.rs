//! How many terms of a progression are prime: by a sieve or by two values of pi, in independent parts.

use std::num::Wrapping;
use std::ops::ControlFlow::{Break, Continue};
use std::ops::Range;
use std::sync::Mutex;

use crate::Error;
use crate::count::{self, Plan, Tables};
use crate::kernel::Backend;
use crate::sieve::{self, Terms, sinks::Count};
use crate::threads::{deal, lock, share_for};

/// The terms in a sieved part: a quarter of a second of the dearest. A run of parts is sieved as one.
const PART_LEN: u64 = 1 << 22;

/// With no memory for the formula, a range up to this long is sieved, which needs none.
const LONGEST_FALLBACK: u64 = 1 << 34;

/// It depends on the terms alone, so that any machine can take a share.
#[derive(Clone, Copy)]
enum Way {
    Sieve,
    /// pi at the last term, less pi before the first.
    Difference([Plan; 2]),
}

impl Way {
    fn of(terms: Terms) -> Self {
        if terms.step > 2 || terms.last - terms.first < 1 << 16 {
            return Self::Sieve;
        }
        // Of the odd numbers, none is 2.
        let before = terms.first.saturating_sub(1).max(2 * (terms.step - 1));
        let plans = [terms.last, before].map(Plan::new);
        let by_sieve = (terms.last - terms.first).saturating_mul(picoseconds_a_number(terms.last));
        let is_quicker = plans.iter().map(|plan| plan.picoseconds()).sum::<u64>() < by_sieve;
        if is_quicker { Self::Difference(plans) } else { Self::Sieve }
    }
}

/// What the sieve takes, on a range so long that the formula is a rival.
fn picoseconds_a_number(last: u64) -> u64 {
    /// At 2^16, 2^20 and so on.
    const MEASURED: [u64; 13] = [50, 64, 100, 180, 210, 220, 270, 370, 550, 880, 1450, 2600, 4000];
    let bits = last.max(1 << 16).ilog2() as usize - 16;
    (bits..bits + 4).map(|bits| MEASURED[bits / 4]).sum::<u64>() / 4
}

pub fn parts(terms: Terms) -> u64 {
    let terms = sieve::that_may_be_prime(terms);
    match Way::of(terms) {
        Way::Sieve => terms.len().div_ceil(PART_LEN),
        Way::Difference(plans) => plans.iter().map(|plan| plan.parts()).sum(),
    }
}

pub fn count(backend: Backend, terms: Terms, limit: u32) -> Result<u64, Error> {
    share(backend, terms, 0..parts(terms), limit).or_else(|error| {
        (terms.len() <= LONGEST_FALLBACK).then(|| by_sieve(backend, terms, limit)).ok_or(error)
    })
}

/// What some of the [`parts`] add to the count, modulo 2^64.
pub fn share(backend: Backend, terms: Terms, parts: Range<u64>, limit: u32) -> Result<u64, Error> {
    let terms = sieve::that_may_be_prime(terms);
    match Way::of(terms) {
        _ if parts.is_empty() => Ok(0),
        Way::Sieve => {
            let rest = Terms { first: terms.first + parts.start * PART_LEN * terms.step, ..terms };
            Ok(by_sieve(
                backend,
                rest.split((parts.end - parts.start).saturating_mul(PART_LEN)).0,
                limit,
            ))
        }
        Way::Difference([upper, lower]) => {
            let cut = upper.parts();
            let added = by_formula(backend, upper, parts.start..parts.end.min(cut), limit)?;
            let taken = parts.start.saturating_sub(cut)..parts.end.saturating_sub(cut);
            Ok(added.wrapping_sub(by_formula(backend, lower, taken, limit)?))
        }
    }
}

pub fn by_sieve(backend: Backend, terms: Terms, limit: u32) -> u64 {
    let (plan, total) = (super::Plan::new(terms, limit), Mutex::new(0));
    deal(plan.share.threads(), terms.pieces(plan.piece_len), |piece| {
        let mut count = Count(0);
        let _ = sieve::find_primes(backend, piece, &mut count);
        *lock(&total) += count.0;
        Continue(())
    });
    *lock(&total)
}

pub fn by_formula(
    backend: Backend,
    plan: Plan,
    parts: Range<u64>,
    limit: u32,
) -> Result<u64, Error> {
    if parts.is_empty() {
        return Ok(0);
    }
    let (len, tables) = (parts.end - parts.start, Tables::new(plan).ok_or(Error::OutOfMemory)?);
    let share = share_for(plan.picoseconds() / plan.parts() * len, limit);
    let total = Mutex::new(Some(Wrapping(0)));
    deal(share.threads().min(len as usize), parts, |part| {
        let sum = count::part(backend, &tables, plan.stretch(part));
        let total = &mut *lock(&total);
        *total = total.zip(sum).map(|(total, sum)| total + sum);
        total.map_or(Break(()), |_| Continue(()))
    });
    lock(&total).map(|total| total.0).ok_or(Error::OutOfMemory)
}
