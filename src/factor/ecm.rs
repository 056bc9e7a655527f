//! Lenstra's elliptic curve method (ECM), with one number and one curve in each lane.
//!
//! The curves, the coordinates and both stages are Montgomery's ("Speeding the Pollard and elliptic curve methods of
//! factorization", 1987). Stage one multiplies a point by every prime power up to B1. Stage two tries each prime up to
//! B2 as one more multiplier. If that reaches the point at infinity modulo a prime `p`, a gcd reveals `p`.
//!
//! Each operation is a call of its own to [`Isa::with_target_features`]. Inlined into one function, they would take
//! minutes to compile.

use super::chains::{BABY_CHAIN, BABY_STEPS, CHAINS, PRIME_PAIRS};
use crate::arith::modular::{EcmRing, U64Lanes};
use crate::arith::set_bits;
use crate::kernel::isa::{Isa, Load};

/// The most lanes that any ring has.
pub const MAX_LANES: usize = 32;

/// The giant steps that stage two holds at a time.
const BLOCK: usize = 12;

/// The point whose x-coordinate is `x / z`.
#[derive(Clone, Copy)]
struct Point<T> {
    x: T,
    z: T,
}

/// The curve `B y^2 = x^3 + A x^2 + x`. The constant `(A + 2) / 4` stays a fraction, so that no inverse is needed.
struct Curve<I, R: EcmRing> {
    isa: I,
    ring: R,
    numerator: R::Residue,
    denominator: R::Residue,
}

/// Evaluates an expression with the instruction set of a curve, and with `$ring` bound to its ring.
macro_rules! compute {
    ($curve:expr, $ring:ident => $work:expr) => {{
        let $ring = &$curve.ring;
        $curve.isa.with_target_features(
            #[inline(always)]
            || $work,
        )
    }};
}

impl<I: Isa, R: EcmRing<U64Lanes: Load<I>>> Curve<I, R> {
    /// Suyama's curve and point for a `sigma` from 6 to 2^16. The order of its group is a multiple of 12.
    fn suyama(isa: I, [numbers, sigmas]: [&[u64; MAX_LANES]; 2]) -> (Self, Point<R::Residue>) {
        let (mut curve, u, v, sum, difference) = isa.with_target_features(
            #[inline(always)]
            || {
                let (r, sigma) = (R::new(Load::load(isa, numbers)), R::U64Lanes::load(isa, sigmas));
                let v = r.residue(sigma.shift_left(2));
                let u = r.residue(Load::load(
                    isa,
                    &sigmas.map(|sigma| (sigma * sigma).saturating_sub(5)),
                ));
                let curve = Self {
                    isa,
                    ring: r,
                    numerator: v,
                    denominator: r.residue(sigma.shift_left(6)),
                };
                (curve, u, v, r.add(r.add(u, u), r.add(u, v)), r.subtract(v, u))
            },
        );
        let [x, z, cube] =
            [u, v, difference].map(|base| curve.multiply(&curve.multiply(&base, &base), &base));
        curve.numerator = curve.multiply(&cube, &sum);
        curve.denominator = curve.multiply(&x, &curve.denominator);
        (curve, Point { x, z })
    }

    fn multiply(&self, a: &R::Residue, b: &R::Residue) -> R::Residue {
        compute!(self, r => r.multiply(*a, *b))
    }

    fn gcd(&self, x: &R::Residue) -> [u64; MAX_LANES] {
        let mut gcds = [1; MAX_LANES];
        compute!(self, r => r.store_gcd(*x, &mut gcds));
        gcds
    }

    /// Sets the point at `to` to twice that at `p`.
    fn double(&self, points: &mut [Point<R::Residue>], to: usize, p: usize) {
        compute!(self, r => {
            let p = &points[p];
            let (sum, difference) = (r.square(r.add(p.x, p.z)), r.square(r.subtract(p.x, p.z)));
            let (cross, scaled) = (r.subtract(sum, difference), r.multiply(difference, self.denominator));
            let z = r.multiply(cross, r.add(scaled, r.multiply(cross, self.numerator)));
            points[to] = Point { x: r.multiply(sum, scaled), z };
        })
    }

    /// Sets the point at `to` to the sum of those at `p` and `q`, given their difference.
    fn add(&self, points: &mut [Point<R::Residue>], to: usize, [p, q, difference]: [usize; 3]) {
        compute!(self, r => {
            let (p, q, difference) = (&points[p], &points[q], &points[difference]);
            let s = r.multiply(r.subtract(p.x, p.z), r.add(q.x, q.z));
            let t = r.multiply(r.add(p.x, p.z), r.subtract(q.x, q.z));
            let (x, z) = (r.square(r.add(s, t)), r.square(r.subtract(s, t)));
            points[to] = Point { x: r.multiply(x, difference.z), z: r.multiply(z, difference.x) };
        })
    }

    fn stage_one(&self, start: Point<R::Residue>, b1: usize) -> Point<R::Residue> {
        let (mut points, mut a) = ([start; 4], 0);
        // The first two are for the factor 12 of the group's order.
        for &(mut chain) in CHAINS[2..=3].iter().chain(&CHAINS[..=b1]).filter(|&&chain| chain != 0)
        {
            // The points stay where they are, and their roles move.
            let (mut b, mut difference) = (a, a);
            a = (a + 1) % 4;
            self.double(&mut points, a, b);
            while chain != 1 {
                let sum = (!(1u32 << a | 1 << b | 1 << difference)).trailing_zeros() as usize;
                self.add(&mut points, sum, [a, b, difference]);
                (a, b, difference) = if chain & 1 == 1 { (sum, a, b) } else { (sum, b, a) };
                chain /= 2;
            }
        }
        points[a]
    }

    /// Multiplies each `x` by `factor` and by every other `z`, so that the points have one denominator. Returns the
    /// product of every `z`.
    fn share_z(&self, points: &mut [Point<R::Residue>], factor: &R::Residue) -> R::Residue {
        let last = points.len() - 1;
        let (mut rising, mut falling) = (*factor, points[last].z);
        compute!(self, r => {
            for i in 0..last {
                let point = &mut points[i];
                (point.x, rising) = (r.multiply(point.x, rising), r.multiply(point.z, rising));
                let point = &mut points[last - 1 - i];
                (point.x, falling) = (r.multiply(point.x, falling), r.multiply(point.z, falling));
            }
        });
        points[last].x = self.multiply(&points[last].x, &rising);
        falling
    }

    /// The product of `x(g q) - x(b q)` over the giant and baby steps. A factor vanishes if `(g + b) q` or `(g - b) q` does.
    fn stage_two(&self, q: Point<R::Residue>, giant_steps: usize) -> R::Residue {
        let mut points = [q; BABY_STEPS.len() + 1 + BLOCK + 2];
        for [sum, a, b, difference] in BABY_CHAIN {
            if a == b {
                self.double(&mut points, sum, a)
            } else {
                self.add(&mut points, sum, [a, b, difference])
            }
        }
        // The giant step itself comes first, and then a block of its multiples.
        let (babies, giants) = points.split_at_mut(BABY_STEPS.len());
        (giants[2], giants[1]) = (giants[1], giants[0]);
        let one = compute!(self, r => r.one());
        // Two products in turn hide each other's latency.
        let (mut z, mut products) = (self.share_z(babies, &one), [one; 2]);
        for (block, pairs) in (1..).zip(PRIME_PAIRS[..giant_steps].chunks(BLOCK)) {
            let is_last = block * BLOCK >= giant_steps;
            for i in 3..=if is_last { pairs.len() } else { BLOCK + 2 } {
                self.add(giants, i, [i - 1, 0, i - 2]);
            }
            let scale = self.share_z(&mut giants[1..=pairs.len()], &z);
            babies.iter_mut().for_each(|baby| baby.x = self.multiply(&baby.x, &scale));
            compute!(self, r => {
                let [mut older, mut newer] = products;
                for (giant, &pairs) in giants[1..].iter().zip(pairs) {
                    for baby in set_bits(pairs.into()) {
                        (older, newer) = (newer, r.multiply(older, r.subtract(giant.x, babies[baby].x)));
                    }
                }
                products = [older, newer];
            });
            if !is_last {
                z = self.multiply(&z, &scale);
                giants.copy_within(BLOCK + 1.., 1);
            }
        }
        self.multiply(&products[0], &products[1])
    }
}

/// Tries one curve on each of the first `LANES` numbers, and proposes a divisor of each. A proposal of 1 means that
/// the curve found no prime, and one near `n` that it found them all at once.
pub fn propose<I: Isa, R: EcmRing<U64Lanes: Load<I>>>(
    isa: I,
    [numbers, sigmas]: [&[u64; MAX_LANES]; 2],
    (b1, giant_steps): (usize, usize),
) -> [u64; MAX_LANES] {
    let (curve, start) = Curve::<I, R>::suyama(isa, [numbers, sigmas]);
    let point = curve.stage_one(start, b1);
    let (mut proposals, mut earlier) = (curve.gcd(&curve.stage_two(point, giant_steps)), None);
    for lane in 0..R::U64Lanes::LANES {
        // Stage one may have found only some of the primes.
        if proposals[lane] > numbers[lane] / 2
            && let earlier @ 2.. = earlier.get_or_insert_with(|| curve.gcd(&point.z))[lane]
        {
            proposals[lane] = earlier;
        }
    }
    proposals
}
