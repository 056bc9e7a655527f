//! Shares the values among threads, where the work repays starting them.

use std::sync::{Mutex, PoisonError};

use super::budget::Share;
use super::source::Source;
use super::{piece, plan};
use crate::arith::table;
use crate::kernel::{Backend, class::Class};
use crate::mask::Mask;
use crate::sieve::{MAX_WHEEL_STEP, MAX_WINDOW};
use crate::{Error, os};

/// The most values planned together. A sieve starts afresh in each piece, so it is a whole window.
pub const MAX_PIECE: usize = MAX_WINDOW as usize;

/// The least work for a thread, in picoseconds: several times the cost of starting and joining it.
const WORK_PER_THREAD: u64 = 250_000_000;

/// Below this length not even the dearest values make work for two threads.
const MIN_LEN: usize = 4096;

pub fn answer(
    backend: Backend,
    source: &dyn Source,
    limit: u32,
    out: &mut Mask,
) -> Result<(), Error> {
    if out.len() < MIN_LEN {
        return piece::answer(backend, source, 0, out);
    }
    let wanted = if limit == 1 { 1 } else { threads_repaid(source, out.len()) };
    let share = (wanted > 1 || out.len() > plan::BLOCK).then(|| Share::claim(wanted, limit));
    answer_on(share.as_ref().map_or(1, Share::threads), backend, source, out)
}

pub fn answer_on(
    threads: usize,
    backend: Backend,
    source: &dyn Source,
    out: &mut Mask,
) -> Result<(), Error> {
    let piece_len = out.len().div_ceil(piece_count(threads, source, out.len()));
    let mut pieces = out.chunks_mut(piece_len).zip((0..).step_by(piece_len));
    if threads == 1 {
        return pieces.try_for_each(|(out, start)| piece::answer(backend, source, start, out));
    }

    // Pieces are handed out in order, so when one fails, all before it are already under way.
    let shared = Mutex::new((pieces, None::<(usize, Error)>));
    let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);
    let next_piece = || match &mut *lock() {
        (pieces, None) => pieces.next(),
        (_, Some(_)) => None,
    };
    os::run_with_helpers(threads - 1, &|| {
        while let Some((out, start)) = next_piece() {
            if let Err(error) = piece::answer(backend, source, start, out) {
                let failure = &mut lock().1;
                if failure.is_none_or(|(earliest, _)| start < earliest) {
                    *failure = Some((start, error));
                }
            }
        }
    });
    lock().1.map_or(Ok(()), |(_, error)| Err(error))
}

/// Several pieces a thread even out the load, but a run is not cut more than it must be.
fn piece_count(threads: usize, source: &dyn Source, len: usize) -> usize {
    let is_run = || {
        source.peek(len / 2).abs_diff(source.peek((len / 2).saturating_sub(1))) <= MAX_WHEEL_STEP
    };
    let least = if threads == 1 || is_run() { threads } else { 4 * threads };
    len.div_ceil(MAX_PIECE).max(least).next_multiple_of(threads)
}

/// How many threads the work would keep busy, judged low from a sample.
pub fn threads_repaid(source: &dyn Source, len: usize) -> usize {
    let sample = plan::sample(0..len - 1);
    let costs = sample.map(|index| picoseconds(source.peek(index), source.peek(index + 1)));
    let mean = costs.iter().sum::<u64>() / costs.len() as u64;
    (mean.saturating_mul(len as u64) / WORK_PER_THREAD) as usize
}

/// About the least time that a value takes, given the one after it.
fn picoseconds(value: u64, next: u64) -> u64 {
    let sieved_fully = value.abs_diff(next) <= 2 && value < table::LIMIT * table::LIMIT;
    if value == next {
        50
    } else if sieved_fully {
        150
    } else if value < table::LIMIT || !plan::is_coprime_to_210(value) {
        400
    } else {
        match Class::of(value) {
            Class::Small => 4_000,
            Class::Narrow | Class::Wide => 10_000,
            Class::Full => 25_000,
        }
    }
}
