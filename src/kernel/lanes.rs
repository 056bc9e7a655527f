//! Each test, for as many values at a time as its ring has lanes.

use std::marker::PhantomData;

use super::filter::GROUP;
use super::isa::{Isa, Load};
use super::queue::Test;
use crate::arith::chain::{self, Base2, Lucas, Span, base2_exponent, lucas_exponent};
use crate::arith::jacobi::{self, MAX_PARAMETER};
use crate::arith::ring::{LaneMask, Ring, Words};
use crate::arith::small::{self, Euler};

/// Euler's test to base 2, for odd values that are small enough for `E`.
pub struct EulerTest<E>(PhantomData<E>);
/// The strong test to base 2, for odd values below `R::LIMIT`.
pub struct StrongTest<R>(PhantomData<R>);
/// The extra strong Lucas test, for odd values below `R::LIMIT`.
pub struct LucasTest<R>(PhantomData<R>);

impl<I: Isa, E: Euler<Words: Load<I>>> Test<I> for EulerTest<E> {
    const LANES: usize = E::Words::LANES;

    #[inline(always)]
    fn passes(isa: I, values: &[u64]) -> LaneMask {
        let start = small::start(values.iter().fold(0, |bits, n| bits | n));
        small::passes::<E>(Load::load(isa, values), start)
    }
}

impl<I: Isa, R: Ring<Words: Load<I>>> Test<I> for StrongTest<R> {
    const LANES: usize = R::Words::LANES;

    #[inline(always)]
    fn passes(isa: I, values: &[u64]) -> LaneMask {
        let (n, span) =
            (Load::load(isa, values), Span::of(values.iter().copied().map(base2_exponent)));
        chain::finish(Base2::new(R::new(n), n, span), span.head(), span)
    }
}

impl<I: Isa, R: Ring<Words: Load<I>>> Test<I> for LucasTest<R> {
    const LANES: usize = R::Words::LANES;

    #[inline(always)]
    fn passes(isa: I, values: &[u64]) -> LaneMask {
        let mut parameters = [0; GROUP];
        let parameters = &mut parameters[..values.len()];
        let composite = jacobi::lucas_parameters(values, parameters);
        // The generalised Riemann hypothesis keeps them below 4,000. No answer rests on that.
        assert!(parameters.iter().fold(0, |all, p| all | p) <= MAX_PARAMETER);
        let (n, span) =
            (Load::load(isa, values), Span::of(values.iter().copied().map(lucas_exponent)));
        chain::finish(Lucas::new(R::new(n), n, Load::load(isa, parameters)), span.top, span)
            & !composite
    }
}
