//! Times contenders in turn, so that a noisy machine treats them alike.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Fills an array of answers.
pub type Contender<'a> = &'a dyn Fn(&mut [bool]);

const MIN_ROUNDS: usize = 5;
const MIN_TOTAL: Duration = Duration::from_millis(500);
const MIN_TURN: Duration = Duration::from_micros(500);

/// Each contender's best time in nanoseconds a value. Panics unless all give the same answers.
pub fn race<const N: usize>(len: usize, contenders: [Contender; N]) -> [f64; N] {
    let mut answers = [(); N].map(|()| vec![false; len]);
    let mut best = [f64::INFINITY; N];
    let mut repeats = [1; N];
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < MIN_ROUNDS || start.elapsed() < MIN_TOTAL {
        for i in 0..N {
            let turn = Instant::now();
            (0..repeats[i]).for_each(|_| contenders[i](black_box(&mut answers[i])));
            let elapsed = turn.elapsed();
            best[i] = best[i].min(elapsed.as_nanos() as f64 / (repeats[i] * len) as f64);
            if elapsed < MIN_TURN {
                repeats[i] *= 2;
            }
        }
        rounds += 1;
    }
    assert!(answers.iter().all(|other| *other == answers[0]), "the contenders disagree");
    best
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

/// The best time of `work` in nanoseconds, and its result. Slow work is run only once.
pub fn best_time<T>(mut work: impl FnMut() -> T) -> (f64, T) {
    let (start, mut best) = (Instant::now(), Duration::MAX);
    loop {
        let turn = Instant::now();
        let result = black_box(work());
        best = best.min(turn.elapsed());
        if start.elapsed() > MIN_TOTAL / 5 {
            return (best.as_nanos() as f64, result);
        }
    }
}
