//! Each half of Baillie-PSW over a queue, with several chains in flight.
//!
//! One chain leaves the multiplier idle while it waits for its last product. Interleaving `N`
//! independent ones, each of a vector or of one number, fills those gaps.

use super::filter::GROUP;
use super::isa::Isa;
use super::queue::Queue;
use crate::arith::chain::{self, Base2, Chain, Lucas, Span, base2_exponent, lucas_exponent};
use crate::arith::jacobi::lucas_parameter;
use crate::arith::ring::{LaneMask, Ring, Words};

struct Interleaved<C, const N: usize> {
    chains: [C; N],
    lanes: usize,
}

impl<C: Chain + Copy, const N: usize> Interleaved<C, N> {
    /// `chain_at` gives the chain that starts at a lane.
    #[inline(always)]
    fn new(lanes: usize, chain_at: impl Fn(usize) -> C) -> Self {
        // `array::from_fn` is not reliably inlined, and out of line it has no vector instructions.
        let mut chains = [chain_at(0); N];
        for (i, chain) in chains.iter_mut().enumerate().skip(1) {
            *chain = chain_at(i * lanes);
        }
        Self { chains, lanes }
    }
}

impl<C: Chain, const N: usize> Chain for Interleaved<C, N> {
    #[inline(always)]
    fn step(&mut self, position: u32) {
        for chain in &mut self.chains {
            chain.step(position);
        }
    }

    #[inline(always)]
    fn passes(&self, position: u32) -> LaneMask {
        let mut passed = 0;
        for (i, chain) in self.chains.iter().enumerate() {
            passed |= chain.passes(position) << (i * self.lanes);
        }
        passed
    }
}

/// Keeps the strong probable primes to base 2. All values are odd and below `R::LIMIT`.
#[inline(always)]
pub fn retain_base2<I: Isa, R: Ring<Words = I::Words>, const N: usize>(isa: I, queue: &mut Queue) {
    let lanes = R::Words::LANES;
    isa.enter(
        #[inline(always)]
        || {
            queue.retain(
                N * lanes,
                #[inline(always)]
                |values| {
                    let span = Span::of(values.iter().copied().map(base2_exponent));
                    let chains = Interleaved::<_, N>::new(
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
    let lanes = R::Words::LANES;
    isa.enter(
        #[inline(always)]
        || {
            let mut parameters = [0; GROUP];
            queue.retain(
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
                    let span = Span::of(values.iter().copied().map(lucas_exponent));
                    let chains = Interleaved::<_, N>::new(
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
