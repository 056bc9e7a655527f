//! Lists the primes of a progression in rising order, on any number of threads.

use std::mem::MaybeUninit;
use std::ops::ControlFlow::Continue;

use super::WorkSplit;
use crate::Error;
use crate::arith::density;
use crate::kernel::Backend;
use crate::memory::could_fit;
use crate::os::MAX_WORKERS;
use crate::sieve::{self, Progression, sinks::ListSink};
use crate::threads::parallel_for;
use crate::tuning;

/// A length that is very likely enough for the list.
pub fn capacity(progression: Progression) -> u64 {
    let Progression { first, last, step } = progression.possible_primes();
    density::most_primes(first, last, step)
}

pub fn collect(backend: Backend, progression: Progression, limit: u32) -> Result<Vec<u64>, Error> {
    let (mut primes, mut rest) = (Vec::new(), Some(progression));
    while let Some(progression) = rest {
        let estimate = capacity(progression);
        if !could_fit(estimate, size_of::<u64>())
            || primes.try_reserve_exact(estimate as usize).is_err()
        {
            return Err(Error::OutOfMemory);
        }
        let written;
        (written, rest) = list(backend, progression, limit, primes.spare_capacity_mut());
        // SAFETY: `list` has initialised that many more.
        unsafe { primes.set_len(primes.len() + written) };
    }
    Ok(primes)
}

/// Lists primes until `out` is full. Returns how many, and the elements that were not reached.
pub fn list(
    backend: Backend,
    progression: Progression,
    limit: u32,
    out: &mut [MaybeUninit<u64>],
) -> (usize, Option<Progression>) {
    let (mut len, mut rest) = (0, Some(progression.possible_primes()));
    while let Some(progression) = rest
        && len < out.len()
    {
        // Only as many elements as should fill `out`, so that the time is proportional to the output.
        let (wanted, _) = progression.split(tuning::lists::length_for(
            out.len() - len,
            progression.first,
            progression.step,
        ));
        let (written, reached) = list_some(backend, wanted, limit, capacity, &mut out[len..]);
        (len, rest) = (len + written, progression.after(reached));
    }
    (len, rest)
}

/// Lists the primes from the start of `progression`. Returns how many, and the last element examined.
///
/// Each thread lists one chunk into its own region of `out`, and the regions are then moved together. A
/// region is almost always long enough. If one does fill, the later chunks are left for the next round.
pub fn list_some(
    backend: Backend,
    progression: Progression,
    limit: u32,
    capacity_for: impl Fn(Progression) -> u64 + Sync,
    out: &mut [MaybeUninit<u64>],
) -> (usize, u64) {
    #[derive(Clone, Copy, Default)]
    struct Listed {
        start: usize,
        len: usize,
        reached: u64,
        is_whole: bool,
    }

    let split = WorkSplit::new(progression, limit);
    let mut results = [Listed::default(); 1 + MAX_WORKERS];
    let (whole, mut free) = (out.len(), &mut *out);
    let chunks = progression
        .chunks(progression.len().div_ceil(split.permit.threads() as u64))
        .zip(&mut results);
    let regions = chunks.map_while(|(chunk, result)| {
        let estimate = capacity_for(chunk);
        let room = if chunk.last == progression.last {
            free.len()
        } else {
            estimate.min(free.len() as u64) as usize
        };
        let (start, region) = (whole - free.len(), free.split_off_mut(..room)?);
        (room > 0).then_some((chunk, start, region, result))
    });
    parallel_for(split.permit.threads(), regions, |(chunk, start, region, result)| {
        let mut list = ListSink::new(region);
        let _ = sieve::find_primes(backend, chunk, &mut list);
        let reached = list.filled_by.unwrap_or(chunk.last);
        *result = Listed { start, len: list.len, reached, is_whole: reached == chunk.last };
        Continue(())
    });

    let (mut len, mut reached) = (0, progression.first);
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
