//! Masks, counts and lists of the primes in a progression, shared among threads.

pub mod count;
pub mod list;
mod mask;

pub use count::{count, parts, share};
pub use list::{capacity, collect, list};
pub use mask::answer as mask;

use crate::sieve::{self, Terms};
use crate::threads::{Share, share_for};

/// How a progression is cut up. It holds its threads until it is dropped.
struct Plan {
    share: Share,
    piece_len: u64,
}

impl Plan {
    fn new(terms: Terms, limit: u32) -> Self {
        let share = share_for(terms.len().saturating_mul(sieve::picoseconds(terms)), limit);
        let threads = share.threads() as u64;
        // Several pieces a thread even out the load, but a sieve starts afresh in each.
        let repaid = (terms.last - terms.first) / threads / (1000 * terms.last.isqrt()).max(1);
        let pieces = if threads == 1 { 1 } else { threads * repaid.clamp(1, 8) };
        Self { share, piece_len: terms.len().div_ceil(pieces) }
    }
}
