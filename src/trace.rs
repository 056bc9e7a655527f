//! Tells the tests which algorithms ran, since no answer would show that. Elsewhere it does nothing.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Algorithm {
    /// The strategies for an array.
    Progression,
    ClusterLookUp,
    Cache,
    Pipeline,
    /// The algorithms that find the primes of a progression.
    SegmentedSieve,
    StridedSieve,
    NoSieve,
    /// The combinatorial method for pi(x).
    Formula,
    /// The fallback of factoring.
    Lehman,
}

#[cfg(test)]
thread_local! {
    /// A bit for each algorithm that has run on this thread.
    pub static SEEN: std::cell::Cell<u32> = const { std::cell::Cell::new(0) };
}

#[inline(always)]
pub fn record(_algorithm: Algorithm) {
    #[cfg(test)]
    SEEN.set(SEEN.get() | 1 << _algorithm as u32);
}
