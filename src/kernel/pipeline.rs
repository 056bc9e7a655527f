//! From values in any order to answers: filter, pack, group by size, base 2, pack, and for suspects Lucas.

use super::class::Class;
use super::filter::{self, GROUP};
use super::isa::Isa;
use super::queue::Queue;
use super::{Backend, with_isa};
use crate::arith::ring::{LaneMask, Words};
use crate::arith::{pseudoprimes, set_bits, suspects, table};
use crate::mask::{self, Mask};
use crate::scalar;

/// Up to this many primes are proved sooner one by one than in mostly empty lanes.
const FEW_PRIMES: usize = 3;
/// The same for candidates, of which trial division will settle some.
const FEW_CANDIDATES: usize = 5;

/// Where most candidates come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// The first filter: more trial division pays.
    Filter,
    /// A sieve, which has gone further than trial division would.
    Sieve,
}

/// Gathers candidates until they fill the lanes. Their places in `out`, which is the same array in
/// every call and shorter than 2^32, hold `false` until they are proved prime.
pub struct Pipeline {
    backend: Backend,
    origin: Origin,
    /// Odd values past the table.
    queue: Queue,
}

impl Pipeline {
    /// Runs `feed`, and then settles whatever it left waiting.
    #[inline(never)]
    pub fn run<T>(
        backend: Backend,
        origin: Origin,
        out: &mut Mask,
        feed: impl FnOnce(&mut Self, &mut Mask) -> T,
    ) -> T {
        let mut pipeline = Self { backend, origin, queue: Queue::new() };
        let result = feed(&mut pipeline, out);
        pipeline.drain(out);
        result
    }

    /// Answers for any values, as many as `out` holds.
    pub fn test(backend: Backend, values: &[u64], out: &mut Mask) {
        if !values.is_empty() {
            Self::run(backend, Origin::Filter, out, |pipeline, out| pipeline.sift(values, 0, out));
        }
    }

    /// Takes on any values, which answer from `out[place]` on.
    pub fn sift(&mut self, values: &[u64], place: usize, out: &mut Mask) {
        with_isa!(self.backend, isa => isa.enter(#[inline(always)] || {
            let (groups, rest) = values.as_chunks::<GROUP>();
            for (i, group) in groups.iter().enumerate() {
                self.sift_group(isa, group, GROUP, place + i * GROUP, out);
            }
            if let Some(&first) = rest.first() {
                let mut padded = [first; GROUP];
                padded[..rest.len()].copy_from_slice(rest);
                self.sift_group(isa, &padded, rest.len(), place + groups.len() * GROUP, out);
            }
        }))
    }

    #[inline(always)]
    fn sift_group(
        &mut self,
        isa: impl Isa,
        group: &[u64; GROUP],
        len: usize,
        place: usize,
        out: &mut Mask,
    ) {
        let answers = &mut out[place..][..len];
        let any_bits = group.iter().fold(0, |bits, n| bits | n);
        if any_bits < table::BYTES_LIMIT {
            return look_up_short(group, answers);
        } else if any_bits < table::LIMIT {
            return mask::write(answers, group.iter().map(|&n| table::is_prime(n)));
        }
        let real = LaneMask::MAX >> (GROUP - len);
        let borrows = match any_bits >> 63 {
            0 => group.iter().fold(0, |signs, n| signs | n.wrapping_sub(table::LIMIT)),
            _ => group.iter().fold(0, |signs, n| signs | (n / table::LIMIT).wrapping_sub(1)),
        };
        let small = if borrows >> 63 != 0 { small_lanes(isa, group) & real } else { 0 };
        if small.count_ones() as usize > GROUP / 2 {
            mask::write(answers, group.iter().map(|&n| table::is_prime(n)));
            set_bits(real & !small).for_each(|lane| _ = answers[lane].write(false));
        } else {
            let answers = mask::fill(answers, false);
            set_bits(small).for_each(|lane| answers[lane] = table::is_prime(group[lane]));
        }
        let survivors = if any_bits % 2 == 0 {
            return;
        } else if any_bits >> 29 == 0 {
            filter::survivors_of_one_limit::<_, false, false, _>(isa, group, &filter::FIRST)
        } else if any_bits >> 32 == 0 {
            filter::survivors_of_one_limit::<_, false, true, _>(isa, group, &filter::FIRST)
        } else if any_bits >> (32 + 29) == 0 {
            filter::survivors_of_one_limit::<_, true, false, _>(isa, group, &filter::FIRST)
        } else {
            filter::survivors_of_one_limit::<_, true, true, _>(isa, group, &filter::FIRST)
        };
        self.queue.append(group, survivors & real & !small, place);
        if self.queue.is_full() {
            self.drain(out);
        }
    }

    /// Takes on an odd value that a sieve left standing.
    #[inline(always)]
    pub fn push(&mut self, value: u64, place: usize, out: &mut Mask) {
        if value < table::LIMIT {
            out[place].write(table::is_prime(value));
            return;
        }
        self.queue.extend([(value, place)].into_iter());
        if self.queue.is_full() {
            self.drain(out);
        }
    }

    /// Settles every waiting value, the largest class first.
    #[inline(never)]
    fn drain(&mut self, out: &mut Mask) {
        let mut spare = Queue::new();
        let (mut queue, mut smaller) = (&mut self.queue, &mut spare);
        let any_bits = self.backend.vectorise(
            #[inline(always)]
            || queue.values().iter().fold(0, |bits, n| bits | n),
        );
        for class in Class::ALL.into_iter().rev().skip_while(|class| any_bits < class.floor()) {
            let floor = class.floor();
            let below = self.backend.vectorise(
                #[inline(always)]
                || {
                    if floor == 0 {
                        0
                    } else {
                        queue.values().iter().filter(|&&n| n < floor).count()
                    }
                },
            );
            if below == queue.values().len() {
                continue;
            } else if below > 0 {
                queue.split_off_below(floor, smaller);
            }
            with_isa!(self.backend, isa => settle(isa, class, self.origin, queue, out));
            queue.clear();
            (queue, smaller) = (smaller, queue);
        }
    }
}

/// Out of line, since with vector instructions the compiler would make a slower loop of it.
#[inline(never)]
fn look_up_short(group: &[u64; GROUP], answers: &mut Mask) {
    let primes = group.iter().map(|&n| table::is_short_prime(n as u16));
    match answers.first_chunk_mut::<GROUP>() {
        Some(whole) => mask::write(whole, primes),
        None => mask::write(answers, primes),
    }
}

/// The values that the table answers for.
#[inline(always)]
fn small_lanes<I: Isa>(isa: I, group: &[u64; GROUP]) -> LaneMask {
    let mut small = 0;
    for lane in (0..GROUP).step_by(I::Words::LANES) {
        small |= isa.load_words(&group[lane..]).shift_right(table::LIMIT.ilog2()).equals(0) << lane;
    }
    small
}

/// Marks the primes among values of one class.
fn settle(isa: impl Isa, class: Class, origin: Origin, queue: &mut Queue, out: &mut Mask) {
    if queue.values().len() <= FEW_CANDIDATES {
        return mark(queue, out, scalar::is_prime);
    }
    if origin == Origin::Filter {
        class.retain_rough(isa, queue);
    }
    class.retain_base2(isa, queue);
    if class == Class::Small {
        isa.enter(
            #[inline(always)]
            || {
                mark(
                    queue,
                    out,
                    #[inline(always)]
                    |n| !pseudoprimes::contains(n as u32),
                )
            },
        );
        return;
    }
    if class != Class::Full && queue.values().iter().any(|&n| n < suspects::BOUND) {
        mark(queue, out, |_| true);
        queue.retain_groups(
            isa,
            #[inline(always)]
            |values| {
                (0..GROUP).fold(0, |lanes, lane| {
                    lanes | LaneMask::from(suspects::may_contain(values[lane])) << lane
                })
            },
        );
        mark(queue, out, |_| false);
    }
    if queue.values().len() <= FEW_PRIMES {
        mark(queue, out, scalar::passes_both_halves);
    } else {
        class.retain_lucas(isa, queue);
        mark(queue, out, |_| true);
    }
}

#[inline(always)]
fn mark(queue: &Queue, out: &mut Mask, is_prime: impl Fn(u64) -> bool) {
    for (&value, &place) in queue.values().iter().zip(queue.places()) {
        out[place as usize].write(is_prime(value));
    }
}
