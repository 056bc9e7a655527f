//! Masks, counts and lists of the primes in a progression, shared among threads.

mod bitmap;
mod buffer;
pub mod count;
mod iter;
pub mod list;
pub mod list_down;
mod mask;

pub use bitmap::bitmap;
pub use count::{count, parts, share};
pub use iter::Primes;
pub use list::{capacity, collect, list};
pub use list_down::list_down;
pub use mask::answer as mask;

use crate::sieve::Progression;
use crate::threads::{ThreadPermit, acquire_threads};
use crate::tuning;

/// How a progression is cut into chunks. It holds its threads until it is dropped.
struct WorkSplit {
    permit: ThreadPermit,
    chunk_len: u64,
}

impl WorkSplit {
    fn new(progression: Progression, limit: u32) -> Self {
        let permit = acquire_threads(tuning::threads::for_progression(progression), limit);
        let chunk_len = tuning::threads::progression_chunk_len(progression, permit.threads());
        Self { permit, chunk_len }
    }
}
