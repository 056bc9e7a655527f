//! One thread's chunk of an array. Each block of it is answered by the strategy that suits it.

use std::ops::Range;

use super::cache::ResultCache;
use super::input::{BATCH, Input, batches};
use super::{cluster, progression};
use crate::Error;
use crate::kernel::{Backend, Origin, Pipeline};
use crate::mask::Mask;
use crate::trace::{self, Algorithm};
use crate::tuning::planner::{Planner, Strategy};

/// Answers for the values from index `start` on, of which there are fewer than 2^32.
pub fn answer(
    backend: Backend,
    input: &dyn Input,
    start: usize,
    out: &mut Mask,
) -> Result<(), Error> {
    let peek = |index| input.peek(index);
    let mut planner = Planner::new(&peek, backend.lanes());
    answer_by(&mut |indices| planner.choose(indices), backend, input, start, out)
}

/// Whatever `choose` returns, the answers are right.
pub fn answer_by(
    choose: &mut dyn FnMut(Range<usize>) -> (Strategy, usize),
    backend: Backend,
    input: &dyn Input,
    mut start: usize,
    mut out: &mut Mask,
) -> Result<(), Error> {
    let buffer = &mut [0; BATCH];
    while !out.is_empty() {
        let mut len = progression::answer_leading(backend, input, start, buffer, out)?;
        if len == 0 {
            let (strategy, wanted) = choose(start..start + out.len());
            len = wanted.clamp(1, out.len());
            answer_block(strategy, backend, input, start, buffer, &mut out[..len])?;
        }
        (start, out) = (start + len, &mut out[len..]);
    }
    Ok(())
}

/// A strategy that cannot be set up leaves its block to the pipeline, which needs no memory.
fn answer_block(
    strategy: Strategy,
    backend: Backend,
    input: &dyn Input,
    start: usize,
    buffer: &mut [u64; BATCH],
    out: &mut Mask,
) -> Result<(), Error> {
    let outcome = match strategy {
        Strategy::DenseCluster { first, last } => {
            cluster::answer(backend, first..=last, input, start, buffer, out)
        }
        Strategy::Cache { slots } => ResultCache::new(slots)
            .map(|mut cache| cache.answer(backend, input, start, buffer, out)),
        Strategy::Pipeline => None,
    };
    outcome.unwrap_or_else(|| {
        trace::record(Algorithm::Pipeline);
        Pipeline::run(backend, Origin::Unsieved, out, |pipeline, out| {
            for batch in batches(start..start + out.len()) {
                let position = batch.start - start;
                pipeline.push_values(input.read(batch, buffer)?, position, out);
            }
            Ok(())
        })
    })
}
