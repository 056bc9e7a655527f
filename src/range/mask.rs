//! Whether each term of a progression is prime.

use std::ops::ControlFlow::Continue;

use super::Plan;
use crate::batch::{MIN_BATCH, one_by_one};
use crate::kernel::Backend;
use crate::mask::Mask;
use crate::sieve::{self, Progression, Terms};
use crate::threads::{MIN_LEN, deal};
use crate::{Error, Method, Options};

/// `terms` was made for the length of `out`.
pub fn answer(
    backend: impl FnOnce() -> Backend,
    terms: Progression,
    out: &mut Mask,
    options: &Options,
) -> Result<(), Error> {
    if options.method == Method::Auto && out.len() >= MIN_BATCH {
        mark(backend(), terms, options.threads, out);
        Ok(())
    } else {
        one_by_one(|index| terms.at(index), options.method, out)
    }
}

/// `out` is not empty, and `terms` was made for its length.
fn mark(backend: Backend, terms: Progression, limit: u32, out: &mut Mask) {
    if terms.step == 0 || out.len() < MIN_LEN {
        return sieve::mark(backend, terms, out);
    }
    let plan = Plan::new(
        Terms { first: terms.first, last: terms.at(out.len() - 1), step: terms.step },
        limit,
    );
    let piece_len = plan.piece_len as usize;
    deal(plan.share.threads(), out.chunks_mut(piece_len).enumerate(), |(i, out)| {
        sieve::mark(backend, terms.from(i * piece_len), out);
        Continue(())
    });
}
