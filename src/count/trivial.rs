//! The trivial leaves of Deleglise and Rivat: `p^2 > y`, so that `m` is a prime `q > p`, and `1 <= u < p`.
//! Each is 1.

use std::num::Wrapping;

use super::{Sum, Tables};

pub fn sum(tables: &Tables) -> Sum {
    let Tables { x, y, .. } = *tables;
    let leaves = |(_, p): (u64, u64)| {
        let [after, last] = [(x / p / p).max(p), x / p].map(|q| tables.pi(q.min(y)));
        Wrapping(last.saturating_sub(after))
    };
    tables.primes_in(y.isqrt(), y).map(leaves).sum()
}
