//! How many terms of a progression are prime.

use std::ops::ControlFlow::Continue;
use std::sync::Mutex;

use super::Plan;
use crate::kernel::Backend;
use crate::sieve::{self, Terms, sinks::Count};
use crate::threads::{deal, lock};

pub fn count(backend: Backend, terms: Terms, limit: u32) -> u64 {
    let terms = sieve::that_may_be_prime(terms);
    let (plan, total) = (Plan::new(terms, limit), Mutex::new(0));
    deal(plan.share.threads(), terms.pieces(plan.piece_len), |piece| {
        let mut count = Count(0);
        let _ = sieve::find_primes(backend, piece, &mut count);
        *lock(&total) += count.0;
        Continue(())
    });
    *lock(&total)
}
