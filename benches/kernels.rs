//! Criterion benchmarks of each kernel, beside machine-prime, on one thread.

mod common;

use common::inputs::{self, LEN};
use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use isprime_fast::{Options, is_prime, is_prime_array};

fn compare(criterion: &mut Criterion, name: &str, values: Vec<u64>) {
    let mut options = Options::default();
    options.threads = 1;
    let mut out = vec![false; values.len()];
    let mut group = criterion.benchmark_group(name);
    group.throughput(Throughput::Elements(values.len() as u64)).sample_size(20);
    group.bench_function("array", |b| b.iter(|| is_prime_array(&values, &mut out, &options)));
    group.bench_function("scalar", |b| b.iter(|| values.iter().filter(|&&n| is_prime(n)).count()));
    group.bench_function("machine-prime", |b| {
        b.iter(|| values.iter().filter(|&&n| machine_prime::is_prime(n)).count())
    });
}

fn kernels(criterion: &mut Criterion) {
    for bits in [16, 32, 48, 52, 60, 64] {
        compare(criterion, &format!("random-{bits}"), inputs::random(bits).take(LEN).collect());
        compare(criterion, &format!("primes-{bits}"), inputs::primes(bits).take(LEN).collect());
    }
    compare(criterion, "run-to-10^7", (1..=10_000_000).collect());
}

criterion_group!(benches, kernels);
criterion_main!(benches);
