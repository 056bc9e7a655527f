//! When the pipeline prefers the scalar test, and how much trial division it does.

/// The candidates that fill a queue. A longer queue is quicker for values of mixed sizes, since each size class
/// then fills its vectors, but two queues must fit on the stack. At this length they take 39 KiB.
pub const QUEUE_LEN: usize = 1536;

/// Up to this many candidates are quicker in scalar registers than in SIMD vectors that are mostly empty.
pub const FEW_CANDIDATES: usize = 7;

/// The same for the Lucas test.
pub const FEW_FOR_LUCAS: usize = 4;

/// Whether a short array should go to the pipeline, when this many of the values `seen` have no factor up to 13. If
/// most do, then further trial division will remove few. Starting the pipeline takes as long as a few tests below 2^53.
#[inline(always)]
pub fn are_worth_the_pipeline(candidates: usize, seen: usize, latest: u64) -> bool {
    candidates > (seen / 2).max(if latest >> 53 == 0 { 12 } else { FEW_CANDIDATES })
}

/// How many candidates one search for the next prime tests together.
pub const TESTED_TOGETHER: usize = 3;

/// Fewer searches for the next prime than this are quicker one by one.
pub const FEW_SEARCHES: usize = 24;

/// Whether 64-bit candidates are worth dividing by the primes from 241 to 821. Without SIMD that costs
/// more than it saves, and 16 tests take no longer than one.
pub fn is_worth_long_trial_division(lanes: usize, candidates: usize) -> bool {
    lanes > 1 && candidates > 16
}

/// Whether so few of 64 lanes are chosen that a loop over them beats a copy without branches.
pub fn are_few_lanes(lanes: u64) -> bool {
    lanes.count_ones() < 4
}

/// Whether the last `len` values of a queue are quicker in a kernel that is `narrow` lanes wide than in one
/// that is `wide`.
pub fn narrow_is_quicker(len: usize, wide: usize, narrow: usize) -> bool {
    len <= narrow * if 2 * narrow < wide { 2 } else { 1 }
}

/// Without SIMD there is no instruction for the lesser of two 32-bit numbers.
pub fn has_quick_min(lanes: usize) -> bool {
    lanes > 1
}

/// Whether it is worth checking, after each of several products, if any value is left.
pub fn may_end_trial_division_early(has_high_half: bool, products: usize) -> bool {
    has_high_half && products > 1
}

/// Whether a first comparison with one limit would let too many multiples survive, for values of these
/// bits: it is exact only while the 32-bit folded value is below 2^29.
pub fn needs_shortening(any_bits: u64) -> bool {
    (if any_bits >> 32 == 0 { any_bits } else { any_bits >> 32 }) >> 29 != 0
}

/// Whether packing all 64 lanes is quicker than copying the chosen ones. With vectors of eight values it
/// always is, unless all are chosen.
pub fn is_worth_packing(vector_len: usize, lanes: u64) -> bool {
    (vector_len >= 8 || lanes.count_ones() > 16) && lanes != u64::MAX
}
