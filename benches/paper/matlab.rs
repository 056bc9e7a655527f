//! The algorithm of MATLAB's `isprime`, which the paper sets out to beat: sieve to the root of the
//! largest value, then divide each value by every one of those primes that is below it.

/// The remainder as MATLAB takes it for doubles. `n` is one that a double holds exactly.
pub fn float_divides(prime: u32, n: u64) -> bool {
    n as f64 % f64::from(prime) == 0.0
}

/// The paper's first improvement.
pub fn integer_divides(prime: u32, n: u64) -> bool {
    n.is_multiple_of(prime.into())
}

pub struct Divisors(Vec<u32>);

impl Divisors {
    /// The sieve of Eratosthenes, with a byte for each odd number.
    pub fn for_values(values: &[u64]) -> Self {
        let root = values.iter().max().map_or(0, |largest| largest.isqrt()) as usize;
        let mut composite = vec![false; root / 2 + 1];
        let mut primes = vec![2];
        for odd in (3..=root).step_by(2) {
            if !composite[odd / 2] {
                primes.push(odd as u32);
                (odd * odd..=root).step_by(2 * odd).for_each(|n| composite[n / 2] = true);
            }
        }
        Self(primes)
    }

    /// MATLAB takes all the remainders before it looks at any, so there is no early exit.
    pub fn is_prime(&self, n: u64, mut divides: impl FnMut(u32, u64) -> bool) -> bool {
        let below = self.0.iter().take_while(|&&prime| u64::from(prime) < n);
        below.filter(|&&prime| divides(prime, n)).count() == 0 && n > 1
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }
}
