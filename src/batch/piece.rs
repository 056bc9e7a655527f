//! One thread's piece of the values, answered block by block as the planner says.

use super::plan::{self, Way};
use super::source::{BATCH, Source, batches};
use crate::Error;
use crate::kernel::{Backend, Origin, Pipeline};
use crate::mask::{self, Mask};
use crate::sieve::{self, wheel::Wheel};

/// Answers for the values from index `start` on, fewer than 2^32.
pub fn answer(
    backend: Backend,
    source: &dyn Source,
    mut start: usize,
    mut out: &mut Mask,
) -> Result<(), Error> {
    let mut buffer = [0; BATCH];
    while !out.is_empty() {
        let (way, len) = plan::choose(backend, source, start..start + out.len(), &mut buffer)?;
        let block;
        (block, out) = out.split_at_mut(len);
        // Where a sieve finds no memory, the filter, which needs none, takes its place.
        match way {
            Way::Progression { terms, reversed } if terms.sieve(backend, block).is_some() => {
                if reversed {
                    backend.vectorise(
                        #[inline(always)]
                        || block.reverse(),
                    );
                }
            }
            Way::Window { first, last } => {
                let wheel = Wheel::sieve(backend, first, last, sieve::depth(last, len));
                test_each(backend, source, start, wheel.as_ref(), &mut buffer, block)?;
            }
            _ => test_each(backend, source, start, None, &mut buffer, block)?,
        }
        start += len;
    }
    Ok(())
}

/// Looks up the batches that lie wholly within `wheel`, and filters the others.
fn test_each(
    backend: Backend,
    source: &dyn Source,
    start: usize,
    wheel: Option<&Wheel>,
    buffer: &mut [u64; BATCH],
    out: &mut Mask,
) -> Result<(), Error> {
    let origin = if wheel.is_some() { Origin::Sieve } else { Origin::Filter };
    Pipeline::run(backend, origin, out, |pipeline, out| {
        for batch in batches(start..start + out.len()) {
            let place = batch.start - start;
            let values = source.read(batch, buffer)?;
            match wheel.filter(|wheel| covers(backend, wheel, values)) {
                Some(wheel) => look_up(wheel, values, place, pipeline, out),
                None => pipeline.sift(values, place, out),
            }
        }
        Ok(())
    })
}

fn covers(backend: Backend, wheel: &Wheel, values: &[u64]) -> bool {
    backend.vectorise(
        #[inline(always)]
        || values.iter().filter(|&&n| !wheel.covers(n)).count() == 0,
    )
}

fn look_up(wheel: &Wheel, values: &[u64], place: usize, pipeline: &mut Pipeline, out: &mut Mask) {
    let survived = wheel.survival();
    if wheel.is_complete() {
        return mask::write(&mut out[place..], values.iter().map(|&n| survived(n)));
    }
    mask::fill(&mut out[place..][..values.len()], false);
    for (place, &n) in (place..).zip(values) {
        if survived(n) {
            pipeline.push(n, place, out);
        }
    }
}
