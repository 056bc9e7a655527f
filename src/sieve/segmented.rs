//! The segmented sieve of Eratosthenes on a wheel of 30, after Kim Walisch's primesieve.
//!
//! The range is sieved in pieces that fit in a cache. The larger a sieving prime is, the fewer multiples it
//! has in a piece, so each size of prime has its own method and its own size of piece:
//!
//! | Sieving primes | Piece | Where the next multiple comes from |
//! | --- | --- | --- |
//! | the smallest: [`PreSieve`] | a tile, in registers | a repeating pattern |
//! | small: [`SmallPrimes`] | a block, in the first-level cache | stored with the prime |
//! | medium: [`SmallPrimes`] | a segment, in the second-level cache | stored with the prime |
//! | as many more as fit: [`Buckets`] | a segment | stored in a bucket |
//! | the rest: [`large_primes`] | a window of many segments | a division in each window |
//!
//! The sieve may stop at a bound below the square root. The survivors are then tested.

use std::ops::ControlFlow::{self, Continue};

use super::buckets::{self, Buckets};
use super::presieve::{MAX_STEP, PreSieve, START, TILE};
use super::segment::{SEGMENT, Segment};
use super::sieving_prime::SievingPrime;
use super::sinks::Sink;
use super::small_primes::{self, SmallPrimes};
use super::{Progression, large_primes};
use crate::arith::wheel30::RESIDUES;
use crate::arith::{density, prime_table};
use crate::kernel::Backend;
use crate::trace::{self, Algorithm};
use crate::tuning::sieve::{self as tuning, L1_BYTES, SMALL_PRIMES_END};

/// The widest window, in bytes. It leaves room for the buckets within 32 MiB.
pub const MAX_WINDOW: usize = 18 << 20;

/// The largest prime in a bucket, if there are no large ones, and if their window needs room too.
/// Either way the sieve takes about 30 MiB.
pub const BUCKETS_ALONE: u64 = 58_000_000;
pub const BUCKETS_BESIDE_WINDOW: u64 = 18_000_000;
const _: () = assert!(BUCKETS_ALONE <= buckets::MAX_PRIME);

// The pre-sieve fills a block in whole tiles. The medium primes start where the small ones end.
const _: () = assert!(L1_BYTES > 0 && L1_BYTES.is_multiple_of(TILE) && L1_BYTES <= SEGMENT);
const _: () =
    assert!(START as usize <= SMALL_PRIMES_END && SMALL_PRIMES_END <= prime_table::LIMIT as usize);

/// Where each kind of sieving prime ends, and the width of a window in bytes.
#[derive(Clone, Copy)]
struct Layout {
    medium_end: usize,
    buckets: u64,
    large: u64,
    window: usize,
}

impl Layout {
    /// For `len` bytes.
    fn new(len: u64, bound: u64) -> Self {
        let bound = bound.max(START);
        let medium_end = tuning::medium_primes_end(len).clamp(START, bound.min(prime_table::LIMIT));
        let most_in_buckets =
            if bound <= BUCKETS_ALONE { BUCKETS_ALONE } else { BUCKETS_BESIDE_WINDOW };
        let buckets =
            tuning::bucket_primes_end(len).min(bound).min(most_in_buckets).max(medium_end);
        let widest = if buckets < bound { MAX_WINDOW } else { SEGMENT };
        let unit = if buckets > medium_end { SEGMENT } else { TILE };
        let window = (len.div_ceil(len.div_ceil(widest as u64)) as usize).next_multiple_of(unit);
        Self { medium_end: medium_end as usize, buckets, large: bound, window }
    }
}

pub struct SegmentedSieve {
    backend: Backend,
    progression: Progression,
    layout: Layout,
    presieve: PreSieve,
    small: SmallPrimes,
    medium: SmallPrimes,
    buckets: Option<Buckets>,
    /// The primes below this have been put in the buckets.
    bucketed: u64,
    /// The window, and then room for the wheel cycles that extend past its end.
    bytes: Vec<u8>,
    /// The byte of the number line at which the window starts, and how much of it is done.
    origin: u64,
    done: usize,
    /// This window is sieved by all the primes below this. It is less than the bound if there was no memory
    /// to list them.
    reached: u64,
}

impl SegmentedSieve {
    /// Sieves by the primes below `bound`. Returns `None` if the progression starts below [`START`], if its
    /// step is above [`MAX_STEP`], or if there is no memory.
    pub fn new(backend: Backend, progression: Progression, bound: u64) -> Option<Self> {
        let origin = progression.first / 30;
        let len = progression.last / 30 - origin + 1;
        if progression.first < START || progression.step > MAX_STEP {
            return None;
        }
        let layout = Layout::new(len, bound);
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(layout.window + layout.medium_end).ok()?;
        bytes.resize(layout.window + layout.medium_end, 0xff);
        let small = SmallPrimes::new(
            START as usize,
            layout.medium_end.min(SMALL_PRIMES_END),
            origin,
            &mut bytes,
        )?;
        let medium = SmallPrimes::new(SMALL_PRIMES_END, layout.medium_end, origin, &mut bytes)?;
        let bucketed = layout.medium_end as u64;
        let buckets = match layout.buckets > bucketed {
            true => Some(Buckets::new(density::bound_on_primes_below(layout.buckets) as usize)?),
            false => None,
        };
        let presieve = PreSieve::new(progression.open_ended());
        Some(Self {
            backend,
            progression,
            layout,
            presieve,
            small,
            medium,
            buckets,
            bucketed,
            bytes,
            origin,
            done: 0,
            reached: 0,
        })
    }

    /// Gives `sink` the primes, until it has had enough.
    pub fn run(&mut self, sink: &mut dyn Sink) -> ControlFlow<()> {
        trace::record(Algorithm::SegmentedSieve);
        let backend = self.backend;
        while let Some(mut segment) = self.next_segment() {
            segment.complete(backend);
            sink.segment(backend, &segment)?;
        }
        Continue(())
    }

    pub fn next_segment(&mut self) -> Option<Segment<'_>> {
        if self.origin + self.done as u64 > self.progression.last / 30 {
            return None;
        } else if self.done == self.layout.window {
            self.move_window();
        }
        let start = self.done;
        self.sieve_segment();
        Some(self.segment_from(start))
    }

    /// The bytes of this window that are wanted, in whole tiles.
    fn len(&self) -> usize {
        ((self.progression.last / 30 - self.origin + 1).min(self.layout.window as u64) as usize)
            .next_multiple_of(TILE)
    }

    /// The square root of the last number that is wanted before byte `end` of the window.
    fn root_before(&self, end: usize) -> u64 {
        self.progression.last.min((self.origin + end as u64).saturating_mul(30)).isqrt()
    }

    fn move_window(&mut self) {
        let Layout { window, medium_end, .. } = self.layout;
        self.bytes.copy_within(window.., 0);
        self.bytes[medium_end..].fill(0xff);
        self.small.shift(window);
        self.medium.shift(window);
        self.origin += window as u64;
        self.done = 0;
    }

    fn sieve_segment(&mut self) {
        let (start, end) = (self.done, self.len().min(self.done + SEGMENT));
        if start == 0 {
            self.reached = if self.cross_off_large().is_some() {
                self.layout.large
            } else {
                self.layout.buckets
            };
        }
        if self.fill_buckets(start, end).is_none() {
            self.buckets = None;
            self.layout.buckets = self.layout.medium_end as u64;
            self.reached = self.layout.buckets;
        }
        while self.done < end {
            let block = self.done..end.min(self.done + L1_BYTES);
            self.done = block.end;
            let (presieve, tiles) = (&mut self.presieve, self.bytes[block].as_chunks_mut().0);
            self.backend.vectorise(
                #[inline(always)]
                || presieve.apply(tiles),
            );
            self.small.cross_off(&mut self.bytes, self.done);
        }
        self.medium.cross_off(&mut self.bytes, end);
        if let (Some(buckets), Some(segment)) =
            (&mut self.buckets, self.bytes[start..].first_chunk_mut())
        {
            buckets.cross_off(segment);
        }
    }

    /// Adds the primes whose squares come before `end`, or soon after.
    fn fill_buckets(&mut self, start: usize, end: usize) -> Option<()> {
        if self.buckets.is_none() || self.bucketed > self.root_before(end) {
            return Some(());
        }
        let limit = self.layout.buckets.min(self.root_before(end + 100 * SEGMENT) + 1);
        let (base, buckets) = (30 * (self.origin + start as u64), self.buckets.as_mut()?);
        for_each_prime(
            self.backend,
            std::mem::replace(&mut self.bucketed, limit),
            limit,
            &mut |primes| {
                primes.iter().for_each(|&prime| buckets.push(SievingPrime::new(prime, base)));
            },
        )
    }

    fn cross_off_large(&mut self) -> Option<()> {
        let (len, base) = (self.len(), 30 * self.origin);
        let limit = self.layout.large.min(self.root_before(len) + 1);
        let mut start = self.layout.buckets;
        let end =
            tuning::plain_loop_end(self.layout.window, len).min(limit).min(prime_table::LIMIT);
        if start < end {
            let (bytes, origin) = (&mut self.bytes[..len + 8], self.origin);
            self.backend.vectorise(
                #[inline(always)]
                || {
                    prime_table::for_each_prime(
                        start as usize,
                        end as usize,
                        #[inline(always)]
                        |prime| small_primes::cross_off_once(bytes, origin, prime),
                    )
                },
            );
            start = end;
        }
        for_each_prime(self.backend, start, limit, &mut |primes| {
            large_primes::cross_off(&mut self.bytes[..len], base, primes)
        })
    }

    /// What has been sieved from byte `start` of the window on, without the numbers outside the range.
    fn segment_from(&mut self, start: usize) -> Segment<'_> {
        let complete = self.root_before(self.done) < self.reached;
        let (origin, Progression { first, last, .. }) =
            (self.origin + start as u64, self.progression);
        let bytes = &mut self.bytes[start..self.done];
        let bits_below = |remainder: u64| {
            (1u16 << RESIDUES.iter().filter(|&&residue| (residue as u64) < remainder).count()) - 1
        };
        if origin == first / 30 {
            bytes[0] &= !bits_below(first % 30) as u8;
        }
        let wanted = (last / 30 - origin + 1).min(bytes.len() as u64) as usize;
        if origin + wanted as u64 > last / 30 {
            bytes[wanted - 1] &= bits_below(last % 30 + 1) as u8;
            bytes[wanted..].fill(0);
        }
        Segment { base: 30 * origin, bytes: &mut bytes[..wanted.next_multiple_of(8)], complete }
    }
}

/// Visits the primes in `start..end` in batches: from the table, and then from a sieve of their own.
/// Returns `None` if there is no memory for that.
#[inline(never)]
fn for_each_prime(
    backend: Backend,
    start: u64,
    end: u64,
    visit: &mut dyn FnMut(&[u64]),
) -> Option<()> {
    if start >= end {
        return Some(());
    }
    let (mut batch, mut len) = ([0; large_primes::BATCH], 0);
    prime_table::for_each_prime(
        start.min(prime_table::LIMIT) as usize,
        end.min(prime_table::LIMIT) as usize,
        |prime| {
            batch[len] = prime as u64;
            len = (len + 1) % large_primes::BATCH;
            if len == 0 {
                visit(&batch);
            }
        },
    );
    visit(&batch[..len]);

    let Some(progression) = Progression::up_to(start.max(prime_table::LIMIT), end - 1, 1) else {
        return Some(());
    };
    let mut primes = SegmentedSieve::new(backend, progression, progression.last.isqrt() + 1)?;
    while let Some(segment) = primes.next_segment() {
        segment.complete.then_some(())?;
        segment.for_each_batch::<{ large_primes::BATCH }>(backend, &mut *visit);
    }
    Some(())
}
