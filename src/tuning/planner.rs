//! Chooses the strategy for the next values of an array: the one with the least estimated cost for each value.
//!
//! The estimates come from a sample. Shuffled values form a cluster, or repeat, only over the whole array, and sorted
//! ones only over a short part of it. So the strategies are costed on stretches of several lengths.

use std::ops::Range;

use super::costs::{self, Tests};
use super::sieve;
use crate::arith::progression::Progression;
use crate::arith::{prime_table, wheel30030};

/// How many values go to the pipeline before the planner looks again.
pub const BLOCK: usize = 32 << 10;
/// For fewer values than this, planning would cost more than it could save.
pub const MIN_PLANNED: usize = 256;
/// The widest cluster takes 3 MiB. Look-ups go all over it, so it must stay in the cache.
const MAX_SPAN: u64 = 30 * (3 << 20);
/// Planning one more value.
const SAMPLE_PS: u64 = 4000;

/// The cache takes this much longer for each value than a plain look-up.
const CACHE_PS: u64 = 600;

/// The most values in the sample of a stretch.
const SAMPLES: usize = 128;

// Every sample must hold some values.
const _: () = assert!(BLOCK >= 64 && MIN_PLANNED >= 64 && SAMPLES >= 12 && SAMPLE_PS > 0);
const _: () = assert!(2 <= sieve::MIN_PROGRESSION && sieve::MIN_PROGRESSION <= LONG_PROGRESSION);

/// Reads the value at an index.
pub type Peek<'a> = &'a dyn Fn(usize) -> u64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strategy {
    /// Most values lie from `first` to `last`. Find all the primes there, and look each value up.
    DenseCluster { first: u64, last: u64 },
    /// Many values recur. Test each once, and keep its answer in a hash table of about this many slots.
    Cache { slots: usize },
    /// Test every value.
    Pipeline,
}

/// Spreads numbers evenly over 64 bits, the top ones best. It multiplies by 2^64 over the golden ratio.
#[inline(always)]
pub fn hash(n: u64) -> u64 {
    (n ^ n >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// `count` indices spread over a range. The distances between them are random, so as not to follow a pattern.
pub fn sample(indices: Range<usize>, count: usize) -> impl Iterator<Item = usize> {
    let spacing = indices.len() / count;
    (0..count).map(move |i| {
        let offset = (u128::from(hash(hash(i as u64 + 1))) * spacing as u128) >> 64;
        indices.start + i * spacing + offset as usize
    })
}

/// The mean cost in the pipeline of values like these.
pub fn pipeline_ps(values: &[u64], lanes: usize) -> u64 {
    let (mut candidates, mut base2_ps, mut lucas_ps, len) = (0, 0, 0, values.len() as u64);
    for &n in values {
        let is_candidate = u64::from(!prime_table::covers(n) & wheel30030::is_coprime(n));
        let tests = Tests::of(n, lanes);
        candidates += is_candidate;
        base2_ps += is_candidate * tests.base2_ps;
        lucas_ps += is_candidate * tests.lucas_ps;
    }
    // Of random values, 19% are candidates, of which half reach the first test and a sixth pass it. Any more
    // candidates than that are taken to be primes.
    let primes = ((100 * candidates).saturating_sub(19 * len) * 100 / 81)
        .div_ceil(candidates.max(1))
        .min(100);
    let tests_ps = base2_ps * (100 + primes) / 200 + lucas_ps * (20 + primes) / 120;
    costs::first_pass_ps(lanes) + (candidates * costs::SURVIVOR_PS + tests_ps * 9 / 8) / len
}

pub struct Planner<'a> {
    peek: Peek<'a>,
    lanes: usize,
    /// Looking at more than a block takes many samples, so it waits for this index.
    next_long_look: usize,
}

impl<'a> Planner<'a> {
    pub fn new(peek: Peek<'a>, lanes: usize) -> Self {
        Self { peek, lanes, next_long_look: 0 }
    }

    /// The strategy for the values at the start of `indices`, and how many of them it is for.
    pub fn choose(&mut self, indices: Range<usize>) -> (Strategy, usize) {
        let (start, rest) = (indices.start, indices.len());
        if rest < MIN_PLANNED {
            return (Strategy::Pipeline, rest);
        }
        let block = if rest < 2 * BLOCK { rest } else { BLOCK };
        let longest = if start >= self.next_long_look { rest } else { block };
        // Each length is judged by what it saves over the pipeline, since the values may differ in cost.
        let mut best = (0u64, Strategy::Pipeline, block);
        for len in
            std::iter::successors(Some(longest), |&len| (len > block).then(|| (len / 8).max(block)))
        {
            let [(pipeline_ps, _), others @ ..] = self.costs(start..start + len);
            for (cost_ps, strategy) in others {
                let saved_ps = pipeline_ps.saturating_sub(cost_ps);
                // It must be clearly better than the pipeline or a longer stretch, which lose less if the sample misleads.
                if saved_ps
                    > best.0.saturating_add(if best.0 == 0 || len < best.2 {
                        cost_ps / 16
                    } else {
                        0
                    })
                {
                    best = (saved_ps, strategy, len);
                }
            }
        }
        if longest > block && best.2 == block {
            self.next_long_look = start + rest / 8;
        }
        (best.1, best.2)
    }

    /// Each strategy for some values, with its cost for each value. That is `u64::MAX` if it is not worth estimating.
    pub fn costs(&self, indices: Range<usize>) -> [(u64, Strategy); 3] {
        // Larger values have more at stake, and are worth more samples.
        let stake_ps =
            Tests::of((self.peek)(indices.start + indices.len() / 2), self.lanes).base2_ps / 3;
        let count = (indices.len() as u64 * stake_ps / 50 / SAMPLE_PS).clamp(12, SAMPLES as u64);
        let values = &mut [0; SAMPLES][..(count as usize).min(indices.len() / 8)];
        for (index, value) in sample(indices.clone(), values.len()).zip(&mut *values) {
            *value = (self.peek)(index);
        }
        let (pipeline_ps, never) =
            (pipeline_ps(values, self.lanes), (u64::MAX, Strategy::Pipeline));
        let cluster = self.cluster(values, indices.clone(), pipeline_ps).unwrap_or(never);
        let cache = self.cache(indices, pipeline_ps, pipeline_ps.min(cluster.0)).unwrap_or(never);
        [(pipeline_ps, Strategy::Pipeline), cluster, cache]
    }

    fn cluster(
        &self,
        values: &mut [u64],
        indices: Range<usize>,
        pipeline_ps: u64,
    ) -> Option<(u64, Strategy)> {
        let (len, count) = (indices.len() as u64, values.len());
        let saved_ps = pipeline_ps.checked_sub(costs::look_up_ps(0))?;
        let widest = (len * saved_ps / costs::crossing_off_ps(0).max(1)).min(MAX_SPAN);
        if values.windows(2).filter(|pair| pair[0].abs_diff(pair[1]) <= widest).count() < count / 2
        {
            return None;
        }
        // Outliers are left to the pipeline: those that are far from the middle half of the sample.
        values.sort_unstable();
        let (low, high) = (values[count / 4], values[count * 3 / 4]);
        let reach = (high - low).saturating_mul(4).saturating_add(len);
        let near = &values[values.partition_point(|&n| n < low.saturating_sub(reach))..];
        let near = &near[..near.partition_point(|&n| n <= high.saturating_add(reach))];
        // The true ends lie beyond those of the sample.
        let (least, most) = (near[0], near[near.len() - 1]);
        let margin = (most - least) / count as u64 * 4 + 4;
        let (first, last) = (least.saturating_sub(margin), most.saturating_add(margin));
        (last - first <= widest).then(|| {
            let sieve_ps = sieve::cost_ps(Progression { first, last, step: 1 }, self.lanes) / len;
            let outliers_ps =
                (pipeline_ps + costs::SURVIVOR_PS) * (count - near.len()) as u64 / count as u64;
            (
                sieve_ps + costs::look_up_ps((last - first) / 30) + outliers_ps,
                Strategy::DenseCluster { first, last },
            )
        })
    }

    fn cache(
        &self,
        indices: Range<usize>,
        pipeline_ps: u64,
        best_ps: u64,
    ) -> Option<(u64, Strategy)> {
        let len = indices.len() as u64;
        let saved_ps = best_ps
            .saturating_sub(costs::allocation_ps(9 << 10) / len)
            .checked_sub(CACHE_PS + costs::look_up_ps(0))?;
        // Enough samples to notice values that occur twice, but for about an eightieth of what could be saved.
        let count = (4 * len.isqrt()).min(len * saved_ps / 80 / SAMPLE_PS).min(len / 4);
        let (different, at_a_time) = self.different_values(indices, count as usize)?;
        // An empty table has few collisions, and forgives a low estimate. That is cheap while it stays in the cache.
        let slots = (16 * at_a_time)
            .clamp(1 << 10, 1 << 16)
            .max(4 * at_a_time)
            .min(4 * len)
            .next_power_of_two();
        let new_ps = different * (pipeline_ps + 6000) + costs::allocation_ps(9 * slots);
        let each_ps = CACHE_PS + costs::look_up_ps(9 * slots) + 8000 * at_a_time / slots;
        Some((each_ps + new_ps / len, Strategy::Cache { slots: slots as usize }))
    }

    /// Estimates from about `count` samples how many different values there are, and how many a cache should hold.
    /// Returns `None` if there is no sign of repeats.
    fn different_values(&self, indices: Range<usize>, count: usize) -> Option<(u64, u64)> {
        const SLOTS: usize = 2048;
        const _: () = assert!(SLOTS > 0);
        if count < 16 {
            return None;
        }
        let (len, mut seen, mut pairs) = (indices.len() as u64, [0u32; SLOTS], 0);
        // A long sample remembers only the values whose hashes fall in one class, so that they fit.
        let (classes, slots) =
            ((2 * count).div_ceil(SLOTS) as u64, (4 * count).next_power_of_two().min(SLOTS));
        let mut taken = 0;
        for n in sample(indices.clone(), count).map(self.peek).filter(|&n| !prime_table::covers(n))
        {
            let mixed = hash(n);
            taken += 1;
            if classes == 1 || ((mixed >> 24 & 0xffff) * classes) >> 16 == 0 {
                let slot = &mut seen[(mixed >> 48) as usize % slots];
                let mark = (mixed >> 16) as u32 | 1;
                pairs += classes * u64::from(std::mem::replace(slot, mark) == mark);
            }
        }
        // By the birthday paradox, k samples of d values have about k^2 / 2d repeats.
        let by_pairs = (pairs >= 3 * classes).then(|| {
            (taken * taken / (2 * (pairs - classes / 2))).max(taken.saturating_sub(pairs)).max(1)
        });
        // A sample that is spread out would miss runs of equal values.
        let starts = sample(indices.start..indices.end - 1, count.min(32));
        let ends_of_runs = starts.filter(|&i| (self.peek)(i) != (self.peek)(i + 1)).count() as u64;
        let by_runs = len * (ends_of_runs + 1) / (count.min(32) as u64 + 1);
        match by_pairs {
            Some(different) if different < by_runs => Some((different, different)),
            _ => (by_runs < len * 3 / 4).then_some((by_runs, 512)),
        }
    }
}

/// Whether the values at `indices` seem to begin with a progression that is worth a sieve.
pub fn may_be_progression(peek: Peek, indices: Range<usize>) -> bool {
    const STEPS: usize = sieve::MIN_PROGRESSION - 1;
    indices.len() > STEPS && {
        let [first, second, last] = [0, 1, STEPS].map(|i| peek(indices.start + i));
        last == first.wrapping_add(second.wrapping_sub(first).wrapping_mul(STEPS as u64))
    }
}

/// A shorter progression within a long array is not sieved, since that would keep the planner from seeing the whole.
pub const LONG_PROGRESSION: usize = 1 << 10;

/// Whether a progression that has turned out this long, at the start of the `rest` of an array, is worth a sieve.
pub fn is_long_progression(len: usize, rest: usize) -> bool {
    len >= rest.clamp(sieve::MIN_PROGRESSION, LONG_PROGRESSION)
}
