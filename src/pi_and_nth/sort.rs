//! Sorts queries by their arguments, at once or in steps.

use super::IndexedValue;

pub fn sort(queries: &mut [IndexedValue]) {
    queries.sort_unstable_by_key(|query| query[0]);
}

/// A quicksort whose whole state is three numbers. Each pass splits every block at its middle, and the last pass
/// sorts each block.
#[derive(Clone, Copy)]
pub struct StepwiseSort {
    /// A power of two, or 0 when the queries are sorted.
    pub block_len: u64,
    /// Where the next block of this pass starts.
    pub start: u64,
    /// Decided at the first block of each pass.
    pub is_last_pass: bool,
}

impl StepwiseSort {
    pub fn new(queries: &[IndexedValue]) -> Self {
        let is_sorted = queries.is_sorted_by_key(|query| query[0]);
        Self {
            block_len: if is_sorted { 0 } else { queries.len().next_power_of_two() as u64 },
            start: 0,
            is_last_pass: false,
        }
    }

    pub fn is_done(self) -> bool {
        self.block_len == 0
    }

    /// Splits or sorts one block, and returns its length. A pass sorts its blocks if, when it starts, they are no
    /// longer than `longest_sorted`.
    pub fn advance(&mut self, queries: &mut [IndexedValue], longest_sorted: u64) -> u64 {
        if self.start == 0 {
            self.is_last_pass = self.block_len <= longest_sorted;
        }
        let end = (self.start + self.block_len).min(queries.len() as u64);
        let (block, middle) = (&mut queries[self.start as usize..end as usize], self.block_len / 2);
        let len = block.len() as u64;
        if self.is_last_pass {
            sort(block);
        } else if middle < len {
            block.select_nth_unstable_by_key(middle as usize, |query| query[0]);
        }
        self.start = end;
        if end == queries.len() as u64 {
            (self.block_len, self.start) = (if self.is_last_pass { 0 } else { middle }, 0);
        }
        len
    }
}
