//! The primes of a progression, in rising order at any number of threads.

use std::mem::MaybeUninit;
use std::ops::ControlFlow::Continue;

use super::Plan;
use crate::Error;
use crate::arith::density;
use crate::kernel::Backend;
use crate::os::MAX_HELPERS;
use crate::sieve::{self, Terms, sinks::List};
use crate::threads::deal;

/// Very likely enough room for the list.
pub fn capacity(terms: Terms) -> u64 {
    let Terms { first, last, step } = sieve::that_may_be_prime(terms);
    density::most_primes(first, last, step)
}

pub fn collect(backend: Backend, terms: Terms, limit: u32) -> Result<Vec<u64>, Error> {
    let (mut primes, mut rest) = (Vec::new(), Some(terms));
    while let Some(terms) = rest {
        let ample = capacity(terms);
        primes
            .try_reserve_exact(ample.try_into().unwrap_or(usize::MAX))
            .map_err(|_| Error::OutOfMemory)?;
        let written;
        (written, rest) = list(backend, terms, limit, primes.spare_capacity_mut());
        // SAFETY: `list` has initialised that many more.
        unsafe { primes.set_len(primes.len() + written) };
    }
    Ok(primes)
}

/// Lists primes until `out` is full. Returns how many, and the terms that were not reached.
pub fn list(
    backend: Backend,
    terms: Terms,
    limit: u32,
    out: &mut [MaybeUninit<u64>],
) -> (usize, Option<Terms>) {
    let (mut len, mut rest) = (0, Some(sieve::that_may_be_prime(terms)));
    while let Some(terms) = rest
        && len < out.len()
    {
        // Only as many terms as should fill it, so that the work follows what is written.
        let (wanted, _) = terms.split(density::terms_for(out.len() - len, terms.first, terms.step));
        let (written, reached) = list_some(backend, wanted, limit, capacity, &mut out[len..]);
        (len, rest) = (len + written, terms.after(reached));
    }
    (len, rest)
}

/// Lists the primes from the start of `terms`. Returns how many, and the last term dealt with.
///
/// Each thread lists a piece into a stretch of `out` that should be ample, and the gaps are then
/// closed. If a stretch does fill, the pieces after it are left for the next round.
pub fn list_some(
    backend: Backend,
    terms: Terms,
    limit: u32,
    room_for: impl Fn(Terms) -> u64 + Sync,
    out: &mut [MaybeUninit<u64>],
) -> (usize, u64) {
    #[derive(Clone, Copy, Default)]
    struct Listed {
        start: usize,
        len: usize,
        reached: u64,
        is_whole: bool,
    }

    let plan = Plan::new(terms, limit);
    let mut results = [Listed::default(); 1 + MAX_HELPERS];
    let (whole, mut free) = (out.len(), &mut *out);
    let pieces = terms.pieces(terms.len().div_ceil(plan.share.threads() as u64)).zip(&mut results);
    let stretches = pieces.map_while(|(piece, result)| {
        let ample = room_for(piece);
        let room = if piece.last == terms.last {
            free.len()
        } else {
            ample.min(free.len() as u64) as usize
        };
        let (start, stretch) = (whole - free.len(), free.split_off_mut(..room)?);
        (room > 0).then_some((piece, start, stretch, result))
    });
    deal(plan.share.threads(), stretches, |(piece, start, stretch, result)| {
        let mut list = List::new(stretch);
        let _ = sieve::find_primes(backend, piece, &mut list);
        let reached = list.filled_by.unwrap_or(piece.last);
        *result = Listed { start, len: list.len, reached, is_whole: reached == piece.last };
        Continue(())
    });

    let (mut len, mut reached) = (0, terms.first);
    for listed in results.iter().take_while(|listed| listed.is_whole || listed.len > 0) {
        if listed.start > len {
            out.copy_within(listed.start..listed.start + listed.len, len);
        }
        (len, reached) = (len + listed.len, listed.reached);
        if !listed.is_whole {
            break;
        }
    }
    (len, reached)
}
