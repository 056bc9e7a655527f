//! Finds a divisor of composites that trial division cannot finish, and confirms it.

use super::chains::{MAX_B1, MAX_GIANT_STEPS};
use super::ecm::{self, MAX_LANES};
use super::lehman;
use crate::arith::cube_root;
use crate::arith::modular::{EcmRing, Ring, U64Lanes};
use crate::kernel::isa::{Isa, Load};
use crate::kernel::modular::float::RING53_LIMIT;
use crate::kernel::{Backend, with_isa};
use crate::os::fenv;
use crate::trace::{self, Algorithm};
use crate::tuning::factoring::{ECM_BOUNDS, ecm_level};

/// The least numbers that need each ring after the first.
const RING_FLOORS: [u64; 3] = [7 << 46, 1 << 51, RING53_LIMIT];

/// Composites of one kind need the same ring and the same bounds, and so can share a round.
pub const KINDS: usize = (RING_FLOORS.len() + 1) * ECM_BOUNDS.len();

/// A divisor of the array's element at `index`, and the rounds of ECM that it has had.
#[derive(Clone, Copy, Default)]
pub struct Cofactor {
    pub n: u64,
    pub index: u32,
    pub rounds: u32,
}

impl Cofactor {
    fn ring(self) -> usize {
        RING_FLOORS.iter().filter(|&&floor| self.n >= floor).count()
    }

    fn level(self) -> usize {
        ecm_level(self.n, self.rounds).min(ECM_BOUNDS.len() - 1)
    }

    pub fn kind(self) -> usize {
        self.ring() * ECM_BOUNDS.len() + self.level()
    }
}

#[derive(Clone, Copy)]
pub struct Splitter {
    pub backend: Backend,
    /// After this many rounds of ECM, a composite gets Lehman's method.
    pub most_rounds: u32,
}

impl Splitter {
    /// Even with one curve in each round, fewer than one hard number in 10^9 needs more rounds.
    pub fn new(backend: Backend) -> Self {
        Self { backend, most_rounds: 250 }
    }

    /// How many composites of this kind fill a round.
    pub fn lanes(self, composite: Cofactor) -> usize {
        fn of<I: Isa>(_: I) -> [usize; 4] {
            [lanes::<I::Ecm48>(), lanes::<I::Ecm51>(), lanes::<I::Ecm53>(), lanes::<I::Ecm64>()]
        }
        with_isa!(self.backend, isa => of(isa))[composite.ring()]
    }

    /// A proper divisor of a composite that has had too many rounds.
    pub fn fallback(self, Cofactor { n, rounds, .. }: Cofactor) -> Option<u64> {
        (rounds >= self.most_rounds).then(|| {
            trace::record(Algorithm::Lehman);
            lehman::divisor(n).expect("a composite has a divisor")
        })
    }

    /// Runs a round on composites of one kind. Returns a proper divisor of each, or 1. Spare lanes try more curves.
    pub fn round(self, composites: &[Cofactor]) -> [u64; MAX_LANES] {
        fn on<I: Isa>(isa: I, composites: &[Cofactor]) -> [u64; MAX_LANES] {
            match composites[0].ring() {
                0 => round::<I, I::Ecm48>(isa, composites),
                1 => round::<I, I::Ecm51>(isa, composites),
                2 => round::<I, I::Ecm53>(isa, composites),
                _ => round::<I, I::Ecm64>(isa, composites),
            }
        }
        with_isa!(self.backend, isa => on(isa, composites))
    }
}

const fn lanes<R: Ring>() -> usize {
    const { assert!(R::U64Lanes::LANES <= MAX_LANES) };
    R::U64Lanes::LANES
}

fn round<I: Isa, R: EcmRing<U64Lanes: Load<I>>>(
    isa: I,
    composites: &[Cofactor],
) -> [u64; MAX_LANES] {
    let owners = || (0..lanes::<R>()).zip((0..composites.len()).cycle());
    let (mut numbers, mut sigmas, mut divisors) = ([0; MAX_LANES], [0; MAX_LANES], [1; MAX_LANES]);
    for (lane, owner) in owners() {
        let Cofactor { n, rounds, .. } = composites[owner];
        (numbers[lane], sigmas[lane]) = (n, (6 + rounds as usize * MAX_LANES + lane) as u64);
    }
    let (b1, giant_steps) = ECM_BOUNDS[composites[0].level()];
    let bounds = (b1.min(MAX_B1), giant_steps.min(MAX_GIANT_STEPS));
    let proposals = fenv::with_default(|| ecm::propose::<I, R>(isa, [&numbers, &sigmas], bounds));
    for (lane, owner) in owners() {
        if divisors[owner] == 1 && proposals[lane] != 1 {
            divisors[owner] = confirmed(numbers[lane], proposals[lane]).unwrap_or(1);
        }
    }
    divisors
}

fn confirmed(n: u64, proposal: u64) -> Option<u64> {
    let is_proper = |&divisor: &u64| 1 < divisor && divisor < n && n.is_multiple_of(divisor);
    // A curve that finds all of `n` at once may have met a perfect power.
    Some(proposal).filter(is_proper).or_else(|| odd_root(n).filter(is_proper))
}

/// The root of `n`, if it is a square with no factor up to 5. ECM would find both its halves at once.
pub fn square_root(n: u64) -> Option<u64> {
    matches!(n % 120, 1 | 49).then(|| n.isqrt()).filter(|root| root * root == n)
}

/// The root of `n`, if it is a cube or a fifth power. Trial division leaves no seventh power.
fn odd_root(n: u64) -> Option<u64> {
    let fifth_root = || {
        let bits = (0..13).rev().map(|bit| 1u64 << bit);
        bits.fold(
            0,
            |root, bit| if u128::from(root | bit).pow(5) <= n.into() { root | bit } else { root },
        )
    };
    Some(cube_root(n))
        .filter(|root| root.pow(3) == n)
        .or_else(|| Some(fifth_root()).filter(|root| root.pow(5) == n))
}
