//! A bitmap of the primes in an interval, made on any number of threads.

use std::ops::ControlFlow::Continue;

use super::WorkSplit;
use crate::kernel::Backend;
use crate::sieve::bitmap::Bitmap;
use crate::threads::parallel_for;

/// Returns `None` as [`Bitmap::blank`] does.
pub fn bitmap(backend: Backend, first: u64, last: u64, limit: u32) -> Option<Bitmap> {
    let mut bitmap = Bitmap::blank(first, last)?;
    let split = WorkSplit::new(bitmap.range, limit);
    let threads = split.permit.threads();
    parallel_for(threads, bitmap.pieces(threads), |piece| {
        piece.fill(backend);
        Continue(())
    });
    Some(bitmap)
}
