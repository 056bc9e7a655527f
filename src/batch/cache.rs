//! The strategy for repeated values: test each once, and store its answer in a hash table with linear
//! probing.

use super::input::{BATCH, Input, batches};
use crate::Error;
use crate::kernel::{Backend, Pipeline};
use crate::mask::{self, Mask};
use crate::memory::filled;
use crate::trace::{self, Algorithm};
use crate::tuning::planner::hash;

/// 18 MiB, which keeps within the limit on working memory.
const MAX_SLOTS: usize = 1 << 21;

/// A value that finds no slot in this many probes is not kept, so no input makes the search slow.
const MAX_PROBES: usize = 8;

/// The values that are looked up before the new ones among them are tested: enough to fill the SIMD lanes.
const ROUND: usize = 4 * BATCH;

const _: () = assert!(BATCH <= 256, "a position in a batch is kept in a byte");

/// 0 marks an empty slot, so it shares the key of 1, which is not prime either.
#[inline(always)]
fn key(n: u64) -> u64 {
    n.max(1)
}

pub struct ResultCache {
    /// A power of two of them. An empty slot holds 0.
    values: Vec<u64>,
    /// The answer for each slot, and then one for each value of a round that is not kept.
    prime: Vec<bool>,
    len: usize,
}

impl ResultCache {
    /// With about this many slots. Returns `None` if there is no memory.
    pub fn new(slots: usize) -> Option<Self> {
        let slots = slots.clamp(2, MAX_SLOTS).next_power_of_two();
        Some(Self { values: filled(0, slots)?, prime: filled(false, slots + ROUND)?, len: 0 })
    }

    /// Gives a slot to `n`, which was not found at `home`, the first slot for it. Returns that slot, if it has one,
    /// and whether `n` was there already.
    #[inline(always)]
    fn probe(&mut self, n: u64, home: usize) -> (Option<usize>, bool) {
        let last = self.values.len() - 1;
        let mut slots = (home..home + MAX_PROBES).map(|slot| slot & last);
        let slot = slots.find(|&slot| [n, 0].contains(&self.values[slot]));
        (slot, slot.is_some_and(|slot| std::mem::replace(&mut self.values[slot], n) == n))
    }

    pub fn answer(
        &mut self,
        backend: Backend,
        input: &dyn Input,
        start: usize,
        buffer: &mut [u64; BATCH],
        out: &mut Mask,
    ) -> Result<(), Error> {
        trace::record(Algorithm::Cache);
        let (mut slots, mut new_values, mut new_slots) = ([0u32; ROUND], [0; ROUND], [0u32; ROUND]);
        let shift = u64::BITS - self.values.len().ilog2();
        for (out, start) in out.chunks_mut(ROUND).zip((start..).step_by(ROUND)) {
            // A full table is slow, and the values that repeat now may not be those that it holds.
            if self.len > self.values.len() / 2 {
                self.values.fill(0);
                self.len = 0;
            }
            let mut new = 0;
            for batch in batches(start..start + out.len()) {
                let (offset, values) = (batch.start - start, input.read(batch, buffer)?);
                // Most values are in their first slot. With no branch on that, the loads overlap.
                let (mut missed, mut misses, table) = ([0u8; BATCH], 0, &self.values[..]);
                for (i, (&n, slot)) in values.iter().zip(&mut slots[offset..]).enumerate() {
                    *slot = (hash(key(n)) >> shift) as u32;
                    missed[misses % BATCH] = i as u8;
                    misses += usize::from(table[*slot as usize] != key(n));
                }
                for i in missed[..misses].iter().map(|&i| usize::from(i)) {
                    let (found, is_known) = self.probe(key(values[i]), slots[offset + i] as usize);
                    slots[offset + i] = found.unwrap_or(self.values.len() + offset + i) as u32;
                    (new_values[new], new_slots[new]) = (values[i], slots[offset + i]);
                    new += usize::from(!is_known);
                }
            }
            let prime = &mut [false; ROUND][..new];
            Pipeline::test(backend, &new_values[..new], mask::from_bools(prime));
            new_slots
                .iter()
                .zip(prime)
                .for_each(|(&slot, prime)| self.prime[slot as usize] = *prime);
            let answers = &self.prime[..];
            mask::write(out, slots.iter().map(|&slot| answers[slot as usize]));
            self.len += new;
        }
        Ok(())
    }
}

#[cfg(test)]
#[test]
fn the_largest_cache_is_within_16_mib() {
    assert_eq!(size_of_val(&ResultCache::new(usize::MAX).unwrap().values[..]), 16 << 20);
}
