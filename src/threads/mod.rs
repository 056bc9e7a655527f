//! How many threads some work repays, and the dealing of it among them.

mod budget;

use std::ops::ControlFlow;
use std::sync::{Mutex, MutexGuard, PoisonError};

pub use budget::Share;

use crate::os;

/// The least work for a thread, in picoseconds: over twice the cost of starting and joining it.
pub const WORK_PER_THREAD: u64 = 180_000_000;

/// Below this length not even the dearest values make work for two threads.
pub const MIN_LEN: usize = 4096;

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
