//! A window of consecutive numbers, sieved on a wheel of 30.
//!
//! A byte stands for 30 numbers, with a bit for each of the eight that are coprime to 30. Primes
//! below [`START`] are cleared by and-ing in their repeating patterns. Each larger prime `p` has
//! eight multiples in every `p` bytes, always at the same offsets and bits. The layout is that of
//! Kim Walisch's primesieve, but nothing is carried from one window to the next.

use crate::arith::{set_bits, table};
use crate::kernel::Backend;
use crate::mask::{self, Mask};

/// The patterns clear their own primes as well, so no window starts below this.
pub const START: u64 = 256;

const SPOKES: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// The bit of a number by its remainder, or 0 if it has none.
const BIT: [u8; 30] = {
    let mut bits = [0; 30];
    let mut spoke = 0;
    while spoke < 8 {
        bits[SPOKES[spoke]] = 1 << spoke;
        spoke += 1;
    }
    bits
};

/// Bytes that are pre-sieved together, in registers.
const TILE: usize = 256;
/// Bytes that stay in the first-level cache while the primes below [`DENSE`] work on them.
const BLOCK: usize = 32 << 10;
const DENSE: usize = 8 << 10;

const PATTERN_PRIMES: [u64; 51] = table::primes_from(7);

/// For each prime from 7 to 251, the first bytes of the number line with its multiples cleared.
static PATTERNS: [[u8; 2 * TILE]; 51] = {
    let mut patterns = [[0xff; 2 * TILE]; 51];
    let mut i = 0;
    while i < patterns.len() {
        let mut multiple = 0;
        while multiple < 30 * 2 * TILE {
            patterns[i][multiple / 30] &= !BIT[multiple % 30];
            multiple += PATTERN_PRIMES[i] as usize;
        }
        i += 1;
    }
    patterns
};

/// For a prime's remainder `r`: the byte and the and-mask of `r` times each spoke.
static MULTIPLES: [([u32; 8], [u8; 8]); 30] = {
    let mut multiples = [([0; 8], [0; 8]); 30];
    let mut i = 0;
    while i < 30 * 8 {
        let product = i / 8 * SPOKES[i % 8];
        multiples[i / 8].0[i % 8] = (product / 30) as u32;
        multiples[i / 8].1[i % 8] = !BIT[product % 30];
        i += 1;
    }
    multiples
};

/// The 30 answers that a byte stands for, padded to a vector.
static EXPANDED: [[bool; 32]; 256] = {
    let mut expanded = [[false; 32]; 256];
    let mut i = 0;
    while i < 256 * 8 {
        expanded[i / 8][SPOKES[i % 8]] = (i / 8) >> (i % 8) & 1 == 1;
        i += 1;
    }
    expanded
};

pub struct Wheel {
    /// Followed by spare bytes, which take the strikes that fall past the end.
    bytes: Vec<u8>,
    first: u64,
    last: u64,
    complete: bool,
}

impl Wheel {
    /// Sieves `first..=last`, a span of less than 2^31 from [`START`] on, by the primes below
    /// `depth`. Returns `None` if there is no memory for it.
    pub fn sieve(backend: Backend, first: u64, last: u64, depth: usize) -> Option<Self> {
        let origin = first / 30;
        let len = (last / 30 - origin) as usize + 1;
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(len + 2 * TILE).ok()?;
        backend.vectorise(
            #[inline(always)]
            || {
                for start in (0..len).step_by(BLOCK) {
                    let block_len = BLOCK.min(len - start);
                    let block_origin = origin + start as u64;
                    bytes.truncate(start);
                    presieve(&mut bytes, block_origin, block_len.div_ceil(TILE));
                    bytes.resize(start + block_len + 8, 0);
                    strike_from_table(
                        &mut bytes[start..],
                        block_origin,
                        START as usize,
                        depth.min(DENSE),
                    );
                }
                strike_from_table(&mut bytes, origin, DENSE, depth.min(table::LIMIT as usize));
            },
        );
        if depth as u64 > table::LIMIT {
            let primes = Self::sieve(backend, table::LIMIT, depth as u64, depth.isqrt() + 1)?;
            backend.vectorise(
                #[inline(always)]
                || {
                    primes.for_each_survivor(
                        #[inline(always)]
                        |prime| strike(&mut bytes, origin, prime as usize),
                    )
                },
            );
        }
        bytes.truncate(len);
        let complete = last.isqrt() < START.max(depth as u64);
        Some(Self { bytes, first, last, complete })
    }

    /// Whether every survivor is prime.
    pub fn is_complete(&self) -> bool {
        self.complete
    }

    #[inline(always)]
    pub fn covers(&self, n: u64) -> bool {
        n.wrapping_sub(self.first) <= self.last - self.first
    }

    /// The number at the start of the first byte.
    #[inline(always)]
    fn base(&self) -> u64 {
        self.first / 30 * 30
    }

    /// Tells whether a number in the window survived.
    #[inline(always)]
    pub fn survival(&self) -> impl Fn(u64) -> bool + Copy {
        let (bytes, base) = (self.bytes.as_slice(), self.base());
        #[inline(always)]
        move |n| {
            let offset = (n - base) as u32;
            bytes[offset as usize / 30] & BIT[offset as usize % 30] != 0
        }
    }

    /// Visits the survivors, ascending.
    #[inline(always)]
    pub fn for_each_survivor(&self, mut visit: impl FnMut(u64)) {
        let base = self.base();
        for (i, bytes) in self.bytes.chunks(8).enumerate() {
            let word = bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
            for bit in set_bits(word) {
                // Past 2^64 - 1 this wraps to a small number, which is outside the window.
                let n = base.wrapping_add((30 * (8 * i + bit / 8) + SPOKES[bit % 8]) as u64);
                if self.covers(n) {
                    visit(n);
                }
            }
        }
    }

    /// Writes for every number in the window whether it survived.
    #[inline(always)]
    pub fn expand(&self, out: &mut Mask) {
        let answers = |byte: u8| EXPANDED[usize::from(byte)].iter().copied();
        let skipped = (self.first % 30) as usize;
        mask::write(out, answers(self.bytes[0]).skip(skipped));
        let mut place = 30 - skipped;
        for &byte in &self.bytes[1..] {
            // Each store runs two places into the next, which then overwrites them.
            match out[place..].first_chunk_mut::<32>() {
                Some(slots) => *slots = EXPANDED[usize::from(byte)].map(std::mem::MaybeUninit::new),
                None => mask::write(&mut out[place..], answers(byte)),
            }
            place += 30;
        }
    }
}

/// Appends `tiles` tiles, from byte `origin` of the number line, free of the pattern primes.
#[inline(always)]
fn presieve(bytes: &mut Vec<u8>, origin: u64, tiles: usize) {
    const ADVANCES: [u8; 51] = {
        let mut advances = [0; 51];
        let mut i = 0;
        while i < advances.len() {
            advances[i] = (TILE as u64 % PATTERN_PRIMES[i]) as u8;
            i += 1;
        }
        advances
    };
    let mut phases = PATTERN_PRIMES.map(|prime| (origin % prime) as u16);
    for _ in 0..tiles {
        let mut tile = [0xff; TILE];
        for (pattern, &phase) in PATTERNS.iter().zip(&phases) {
            for (byte, keep) in tile.iter_mut().zip(&pattern[usize::from(phase) % TILE..][..TILE]) {
                *byte &= keep;
            }
        }
        bytes.extend_from_slice(&tile);
        for ((phase, advance), prime) in phases.iter_mut().zip(ADVANCES).zip(PATTERN_PRIMES) {
            let next = *phase + u16::from(advance);
            *phase = next.min(next.wrapping_sub(prime as u16));
        }
    }
}

#[inline(always)]
fn strike_from_table(bytes: &mut [u8], origin: u64, start: usize, end: usize) {
    table::for_each_prime(
        start,
        end,
        #[inline(always)]
        |prime| strike(bytes, origin, prime),
    );
}

/// Clears the multiples of `prime` from `bytes`, which begin at byte `origin` of the number line and
/// end with eight spare ones.
#[inline(always)]
fn strike(bytes: &mut [u8], origin: u64, prime: usize) {
    let len = bytes.len() - 8;
    let (carries, masks) = &MULTIPLES[prime % 30];
    // Turn `t` holds the multiples from `30 t * prime` on. The first turn holds the prime itself.
    let (mut turn, phase) = match origin.checked_sub(prime as u64) {
        Some(past) => (0, (past % prime as u64) as u32),
        None => (prime - origin as usize, 0),
    };
    let mut offsets = [0; 8];
    for spoke in 0..8 {
        let offset = (prime / 30 * SPOKES[spoke]) as u32 + carries[spoke];
        let behind = offset.wrapping_sub(phase);
        offsets[spoke] = behind.min(behind.wrapping_add(prime as u32));
    }
    while turn + prime <= len {
        for (&offset, mask) in offsets.iter().zip(masks) {
            // SAFETY: every offset is below `prime`: `offset` and `phase` both are, and
            // `behind` is brought back into that range.
            unsafe { *bytes.get_unchecked_mut(turn + offset as usize) &= mask };
        }
        turn += prime;
    }
    for (spoke, (&offset, mask)) in offsets.iter().zip(masks).enumerate() {
        bytes[(turn + offset as usize).min(len + spoke)] &= mask;
    }
}
