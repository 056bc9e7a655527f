//! The strategy for values that lie close together: find the primes of their range once, and look each value up.

use std::ops::RangeInclusive;

use super::input::{BATCH, Input, batches};
use crate::Error;
use crate::arith::{prime_table, wheel30030};
use crate::kernel::{Backend, Origin, Pipeline};
use crate::mask::{self, Mask};
use crate::sieve::{Progression, bitmap::Bitmap};
use crate::trace::{self, Algorithm};

/// 4 MiB, which with the sieve keeps within the limit on working memory.
const MAX_SPAN: u64 = 30 * (4 << 20);

/// Values outside `range` go to the pipeline. Returns `None`, with nothing done, if the range cannot be sieved.
pub fn answer(
    backend: Backend,
    range: RangeInclusive<u64>,
    input: &dyn Input,
    start: usize,
    buffer: &mut [u64; BATCH],
    out: &mut Mask,
) -> Option<Result<(), Error>> {
    range.end().checked_sub(*range.start()).filter(|&span| span < MAX_SPAN)?;
    let mut bitmap = Bitmap::blank(*range.start(), *range.end())?;
    bitmap.pieces(1).for_each(|piece| piece.fill(backend));
    let (range, primes) = (bitmap.range, bitmap.as_segment());
    let is_prime = primes.survival();
    trace::record(Algorithm::ClusterLookUp);
    Some(Pipeline::run(backend, Origin::Unsieved, out, |pipeline, out| {
        for batch in batches(start..start + out.len()) {
            let (position, values) = (batch.start - start, input.read(batch, buffer)?);
            if are_within(backend, range, values) {
                mask::write(&mut out[position..], values.iter().map(|&n| is_prime(n)));
                continue;
            }
            // Looking up every value is quicker than a branch for each.
            mask::write(
                &mut out[position..],
                values.iter().map(|&n| is_prime(n.max(range.first).min(range.last))),
            );
            for (position, &n) in
                (position..).zip(values).filter(|(_, n)| !(range.first..=range.last).contains(n))
            {
                out[position].write(false);
                if prime_table::covers(n) || wheel30030::is_coprime(n) {
                    pipeline.push(n, position, out);
                }
            }
        }
        Ok(())
    }))
}

fn are_within(
    backend: Backend,
    Progression { first, last, .. }: Progression,
    values: &[u64],
) -> bool {
    // A count is vectorised, and a loop that ends early is not.
    backend.vectorise(
        #[inline(always)]
        || values.iter().filter(|&&n| n.wrapping_sub(first) > last - first).count() == 0,
    )
}
