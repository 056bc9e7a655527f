//! Whether each element of a progression is prime.

use std::ops::ControlFlow::Continue;

use super::WorkSplit;
use crate::batch::{answer_few, by_reference, is_short};
use crate::kernel::Backend;
use crate::mask::Mask;
use crate::sieve::{self, OpenProgression, Progression};
use crate::threads::{parallel_for, usable_chunk_len};
use crate::{Error, Method, Options, tuning};

/// `progression` was made for the length of `out`.
pub fn answer(
    backend: impl FnOnce() -> Backend,
    progression: OpenProgression,
    out: &mut Mask,
    options: &Options,
) -> Result<(), Error> {
    if is_short(out.len(), options) {
        answer_few((0..out.len()).map(|index| progression.at(index)), false, out);
    } else if options.method == Method::Auto {
        mark(backend(), progression, options.threads, out);
    } else {
        return by_reference(&|index| progression.at(index), out);
    }
    Ok(())
}

/// `out` is not empty, and `progression` was made for its length.
fn mark(backend: Backend, progression: OpenProgression, limit: u32, out: &mut Mask) {
    if progression.step == 0 || out.len() < tuning::threads::MIN_LEN {
        return sieve::mark(backend, progression, out);
    }
    let split = WorkSplit::new(
        Progression {
            first: progression.first,
            last: progression.at(out.len() - 1),
            step: progression.step,
        },
        limit,
    );
    let chunk_len = usable_chunk_len(split.chunk_len as usize, usize::MAX);
    parallel_for(split.permit.threads(), out.chunks_mut(chunk_len).enumerate(), |(i, out)| {
        sieve::mark(backend, progression.from(i * chunk_len), out);
        Continue(())
    });
}
