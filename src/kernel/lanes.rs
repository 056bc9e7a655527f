//! Each half of Baillie-PSW over a queue, with several chains in flight.
//!
//! One chain leaves the multiplier idle while it waits for its last product. Interleaving `N`
//! independent ones, each of a vector or of one number, fills those gaps.

use super::filter::GROUP;
use super::isa::Isa;
use super::queue::Queue;
use crate::arith::chain::{self, Base2, Chain, Lucas, Span, base2_exponent, lucas_exponent};
use crate::arith::jacobi::{MAX_PARAMETER, lucas_parameter};
use crate::arith::ring::{LaneMask, Ring, Words};

/// The last values of a queue get only as many vectors as they fill. Chains of one number are too
/// short to pay for that check, and always come `N` at a time.
const fn unit<const N: usize>(lanes: usize) -> usize {
    if lanes == 1 { N } else { lanes }
}

struct Interleaved<C, const N: usize> {
    chains: [C; N],
    count: usize,
    lanes: usize,
}

// Each loop runs to `N`, so that it unrolls and the chains can stay in registers.
impl<C: Chain + Copy, const N: usize> Interleaved<C, N> {
    /// `chain_at` gives the chain that starts at one of `len` values.
    #[inline(always)]
    fn new(len: usize, lanes: usize, chain_at: impl Fn(usize) -> C) -> Self {
        let count = if lanes == 1 { N } else { len / lanes };
        // `array::from_fn` is not reliably inlined, and out of line it has no vector instructions.
        let mut chains = [chain_at(0); N];
        for (i, chain) in chains.iter_mut().enumerate().skip(1) {
            if i < count {
                *chain = chain_at(i * lanes);
            }
        }
        Self { chains, count, lanes }
    }
}

impl<C: Chain, const N: usize> Chain for Interleaved<C, N> {
    #[inline(always)]
    fn step(&mut self, position: u32) {
        for (i, chain) in self.chains.iter_mut().enumerate() {
            if i < self.count {
                chain.step(position);
            }
        }
    }

    #[inline(always)]
    fn passes(&self, position: u32) -> LaneMask {
        let mut passed = 0;
        for (i, chain) in self.chains.iter().enumerate() {
            if i < self.count {
                passed |= chain.passes(position) << (i * self.lanes);
            }
        }
        passed
    }
}

/// Keeps the strong probable primes to base 2. All values are odd and below `R::LIMIT`.
#[inline(always)]
pub fn retain_base2<I: Isa, R: Ring<Words = I::Words>, const N: usize>(isa: I, queue: &mut Queue) {
    isa.enter(
        #[inline(always)]
        || {
            // Inside the closure, or it would arrive as a variable.
            let lanes = R::Words::LANES;
            queue.retain(
                unit::<N>(lanes),
                N * lanes,
                #[inline(always)]
                |values| {
                    let span = Span::of(values.iter().copied().map(base2_exponent));
                    let chains = Interleaved::<_, N>::new(
                        values.len(),
                        lanes,
                        #[inline(always)]
                        |lane| {
                            let n = isa.load_words(&values[lane..]);
                            Base2::new(R::new(n), n, span)
                        },
                    );
                    chain::finish(chains, span.head(), span)
                },
            )
        },
    )
}

/// Keeps the Lucas probable primes. All values are odd and below `R::LIMIT`.
#[inline(always)]
pub fn retain_lucas<I: Isa, R: Ring<Words = I::Words>, const N: usize>(isa: I, queue: &mut Queue) {
    isa.enter(
        #[inline(always)]
        || {
            let lanes = R::Words::LANES;
            let mut parameters = [0; GROUP];
            queue.retain(
                unit::<N>(lanes),
                N * lanes,
                #[inline(always)]
                |values| {
                    let mut composite = 0;
                    for (lane, &n) in values.iter().enumerate() {
                        match lucas_parameter(n) {
                            Some(p) => parameters[lane] = p,
                            None => composite |= 1 << lane,
                        }
                    }
                    // The generalised Riemann hypothesis keeps it below 4,000. No answer rests on that.
                    assert!(
                        parameters[..values.len()].iter().fold(0, |all, p| all | p)
                            <= MAX_PARAMETER
                    );
                    let span = Span::of(values.iter().copied().map(lucas_exponent));
                    let chains = Interleaved::<_, N>::new(
                        values.len(),
                        lanes,
                        #[inline(always)]
                        |lane| {
                            let n = isa.load_words(&values[lane..]);
                            Lucas::new(R::new(n), n, isa.load_words(&parameters[lane..]))
                        },
                    );
                    chain::finish(chains, span.top, span) & !composite
                },
            )
        },
    )
}
