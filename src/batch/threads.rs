//! Shares the values among threads, where the work repays starting them.

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::budget::Share;
use super::source::Source;
use super::{piece, plan};
use crate::arith::table;
use crate::kernel::Backend;
use crate::mask::Mask;
use crate::sieve::SHORT_STEP;
use crate::{Error, os};

/// The most values of an array that are planned together, which keeps its working memory flat.
pub const MAX_PIECE: usize = 12 << 20;

/// The least work for a thread, in picoseconds: over twice the cost of starting and joining it.
const WORK_PER_THREAD: u64 = 180_000_000;

/// Below this length not even the dearest values make work for two threads.
pub const MIN_LEN: usize = 4096;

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
    let is_large = wanted > 1 || out.len() > plan::BLOCK;
    let share = if is_large { Share::claim(wanted, limit) } else { Share::ALONE };
    answer_on(share.threads(), backend, source, out)
}

pub fn answer_on(
    threads: usize,
    backend: Backend,
    source: &dyn Source,
    out: &mut Mask,
) -> Result<(), Error> {
    let piece_len = out.len().div_ceil(piece_count(threads, source, out.len()));
    let pieces = out.chunks_mut(piece_len).zip((0..).step_by(piece_len));
    // Pieces are handed out in order, so when one fails, all before it are already under way.
    let failure = Mutex::new(None::<(usize, Error)>);
    deal(threads, pieces, |(out, start)| {
        let Err(error) = piece::answer(backend, source, start, out) else { return Continue(()) };
        let failure = &mut *lock(&failure);
        if failure.is_none_or(|(earliest, _)| start < earliest) {
            *failure = Some((start, error));
        }
        Break(())
    });
    lock(&failure).map_or(Ok(()), |(_, error)| Err(error))
}

/// Hands out `pieces`, in order, to `work` on each of the threads, until one says to stop.
pub fn deal<P>(
    threads: usize,
    mut pieces: impl Iterator<Item = P> + Send,
    work: impl Fn(P) -> ControlFlow<()> + Sync,
) {
    if threads == 1 {
        let _ = pieces.try_for_each(work);
        return;
    }
    let pieces = Mutex::new(Some(pieces));
    let next_piece = || lock(&pieces).as_mut()?.next();
    os::run_with_helpers(threads - 1, &|| {
        if std::iter::from_fn(next_piece).try_for_each(&work).is_break() {
            *lock(&pieces) = None;
        }
    });
}

pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// As many threads as `picoseconds` of work repay, within the limit.
pub fn share_for(picoseconds: u64, limit: u32) -> Share {
    let wanted = if limit == 1 { 1 } else { (picoseconds / WORK_PER_THREAD).min(1 << 16) as usize };
    if picoseconds >= WORK_PER_THREAD { Share::claim(wanted, limit) } else { Share::ALONE }
}

/// Several pieces a thread even out the load, but a run is not cut more than it must be.
fn piece_count(threads: usize, source: &dyn Source, len: usize) -> usize {
    let is_run =
        || source.peek(len / 2).abs_diff(source.peek((len / 2).saturating_sub(1))) <= SHORT_STEP;
    let least = if threads == 1 || is_run() { threads } else { 8 * threads };
    len.div_ceil(MAX_PIECE).max(least).next_multiple_of(threads)
}

/// How many threads the work would keep busy, judged low from a sample.
pub fn threads_repaid(source: &dyn Source, len: usize) -> usize {
    // More samples for a longer array, where a wrong guess costs more.
    let parts = (len / MIN_LEN / 2).clamp(1, 8);
    let stretch = (len - 1) / parts;
    let samples = (0..parts).flat_map(|part| plan::sample(part * stretch..(part + 1) * stretch));
    let total: u64 =
        samples.map(|index| picoseconds(source.peek(index), source.peek(index + 1))).sum();
    let mean = total / (parts * plan::SAMPLES) as u64;
    (mean.saturating_mul(len as u64) / WORK_PER_THREAD) as usize
}

/// About the least time that a value takes, given the one after it.
fn picoseconds(value: u64, next: u64) -> u64 {
    let sieved_fully = value.abs_diff(next) <= 2 && value < table::LIMIT * table::LIMIT;
    if value == next {
        50
    } else if sieved_fully {
        150
    } else {
        plan::picoseconds(value)
    }
}
