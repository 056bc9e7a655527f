//! Candidates that wait for their next test, packed so that every lane has work.

use std::mem::MaybeUninit;

use super::filter::GROUP;
use crate::arith::ring::LaneMask;
use crate::arith::set_bits;

/// A queue takes this many, and then one more [`GROUP`].
const FULL: usize = 1024;
/// With room to pad the last group.
const CAPACITY: usize = FULL + 2 * GROUP;

/// Values, each with the place of its answer. Left uninitialised, as a short array would spend
/// longer clearing it than using it.
pub struct Queue {
    values: [MaybeUninit<u64>; CAPACITY],
    places: [MaybeUninit<u32>; CAPACITY],
    /// This many of both arrays are initialised.
    len: usize,
}

impl Queue {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            values: [const { MaybeUninit::uninit() }; CAPACITY],
            places: [const { MaybeUninit::uninit() }; CAPACITY],
            len: 0,
        }
    }

    #[inline(always)]
    pub fn values(&self) -> &[u64] {
        // SAFETY: the first `len` are initialised.
        unsafe { std::slice::from_raw_parts(self.values.as_ptr().cast(), self.len) }
    }

    #[inline(always)]
    pub fn places(&self) -> &[u32] {
        // SAFETY: the first `len` are initialised.
        unsafe { std::slice::from_raw_parts(self.places.as_ptr().cast(), self.len) }
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.len >= FULL
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline(always)]
    pub fn extend(&mut self, candidates: impl Iterator<Item = (u64, usize)>) {
        let mut len = self.len;
        for (value, place) in candidates {
            self.values[len].write(value);
            self.places[len].write(place as u32);
            len += 1;
        }
        self.len = len;
    }

    /// Adds a whole group, with places from `first_place` on.
    #[inline(always)]
    pub fn append(&mut self, group: &[u64; GROUP], first_place: usize) {
        let slots =
            self.values[self.len..][..GROUP].iter_mut().zip(&mut self.places[self.len..][..GROUP]);
        for (lane, (value, place)) in slots.enumerate() {
            value.write(group[lane]);
            place.write(first_place as u32 + lane as u32);
        }
        self.len += GROUP;
    }

    /// Moves the values below `floor` to `smaller`, in place of what it held.
    #[inline(always)]
    pub fn split_off_below(&mut self, floor: u64, smaller: &mut Self) {
        let (mut kept, mut moved) = (0, 0);
        for i in 0..self.len {
            // Storing on both sides costs less than a branch.
            let (value, place) = (self.values()[i], self.places[i]);
            (self.values[kept], self.places[kept]) = (MaybeUninit::new(value), place);
            (smaller.values[moved], smaller.places[moved]) = (MaybeUninit::new(value), place);
            kept += usize::from(value >= floor);
            moved += usize::from(value < floor);
        }
        (self.len, smaller.len) = (kept, moved);
    }

    /// Keeps the values that pass `test`, which sees up to `width` at a time, padded to a multiple
    /// of `unit`. `width` is such a multiple too, and at most [`GROUP`].
    #[inline(always)]
    pub fn retain(&mut self, unit: usize, width: usize, mut test: impl FnMut(&[u64]) -> LaneMask) {
        let len = self.len;
        let Some(&last) = self.values().last() else { return };
        self.extend((len..len.next_multiple_of(unit)).map(|_| (last, 0)));

        let mut kept = 0;
        for start in (0..len).step_by(width) {
            let real = LaneMask::MAX >> (64 - width.min(len - start));
            let passed = test(&self.values()[start..self.len.min(start + width)]) & real;
            if kept == start && passed == real {
                kept += width.min(len - start);
                continue;
            }
            for lane in set_bits(passed) {
                self.values[kept] = self.values[start + lane];
                self.places[kept] = self.places[start + lane];
                kept += 1;
            }
        }
        self.len = kept;
    }
}
