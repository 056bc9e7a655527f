//! The strategy for values that form an arithmetic progression, rising or falling: sieve it.

use super::input::{BATCH, Input, batches};
use crate::Error;
use crate::kernel::Backend;
use crate::mask::Mask;
use crate::sieve::{self, OpenProgression};
use crate::trace::{self, Algorithm};
use crate::tuning::planner;

/// Answers for a long progression that begins at index `start`, and returns its length, or 0 if there is none.
pub fn answer_leading(
    backend: Backend,
    input: &dyn Input,
    start: usize,
    buffer: &mut [u64; BATCH],
    out: &mut Mask,
) -> Result<usize, Error> {
    if !planner::may_be_progression(&|index| input.peek(index), start..start + out.len()) {
        return Ok(0);
    }
    let (first, second) = (input.peek(start), input.peek(start + usize::from(out.len() > 1)));
    let (stride, step, falls) =
        (second.wrapping_sub(first), first.abs_diff(second), second < first);

    // Elements are compared modulo 2^64, so stop where they would wrap around.
    let room = if falls { first } else { u64::MAX - first };
    let steps = room.checked_div(step).unwrap_or(u64::MAX).min(out.len() as u64 - 1);
    let mut len = 0;
    for batch in batches(start..start + steps as usize + 1) {
        let values = input.read(batch, buffer)?;
        let expected = first.wrapping_add(stride.wrapping_mul(len as u64));
        let matching = backend.vectorise(
            #[inline(always)]
            || count_matching(values, expected, stride),
        );
        len += matching;
        if matching < values.len() {
            break;
        }
    }
    if !planner::is_long_progression(len, out.len()) {
        return Ok(0);
    }

    trace::record(Algorithm::Progression);
    let least = if falls { first - (len as u64 - 1) * step } else { first };
    sieve::mark(backend, OpenProgression { first: least, step }, &mut out[..len]);
    if falls {
        backend.vectorise(
            #[inline(always)]
            || out[..len].reverse(),
        );
    }
    Ok(len)
}

/// How many leading values are `first`, `first + stride`, and so on.
#[inline(always)]
fn count_matching(values: &[u64], first: u64, stride: u64) -> usize {
    // The usual case is that all are, and a loop that never ends early is vectorised.
    let (mut expected, mut differences) = (first, 0);
    for value in values {
        differences |= value ^ expected;
        expected = expected.wrapping_add(stride);
    }
    if differences == 0 {
        return values.len();
    }
    let element = |i: u64| first.wrapping_add(stride.wrapping_mul(i));
    values.iter().zip(0..).take_while(|&(&value, i)| value == element(i)).count()
}
