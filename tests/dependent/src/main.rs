//! Calls the library as a dependent does, on a thread whose stack is the argument, in KiB.

use isprime_fast::*;

fn by_division(n: u64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))
}

fn main() {
    let kibibytes: usize = std::env::args().nth(1).unwrap().parse().unwrap();
    let thread = std::thread::Builder::new().stack_size(kibibytes << 10);
    thread.spawn(|| make_calls().unwrap()).unwrap().join().unwrap();
}

fn make_calls() -> Result<(), Error> {
    let options = &Options::default().with_threads(1).with_lenient(true);
    let (mut prime, mut next) = (vec![false; 5000], vec![0; 5000]);
    assert!(is_prime([0; 7].len()) && !is_prime(-7isize));

    let lengths: Vec<usize> = (0..5000).map(|i| i * i % 9973).collect();
    is_prime_array(&lengths, &mut prime, options)?;
    assert!(prime.iter().copied().eq(lengths.iter().map(|&n| by_division(n as u64))));
    let error = is_prime_array(&[7isize, -7], &mut prime[..2], &options.with_lenient(false));
    assert_eq!(error, Err(Error::BadValue { index: 1, fault: Fault::Negative }));

    // Each size has kernels of its own, and repeated primes take the deepest path to them.
    for bits in [24, 32, 48, 53, 60, 64] {
        let random = |i: u64| i.pow(2).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - bits);
        let values: Vec<_> = (0..5000).map(random).collect();
        is_prime_array(&values, &mut prime, options)?;
        assert!(prime.iter().copied().eq(values.iter().map(|&n| is_prime(n))));
        let mut factors = vec![Factors::default(); 100];
        factorize_array(&values[..100], &mut factors, options)?;
        let product = |factors: &Factors| factors.iter().map(|(p, e)| p.pow(e)).product::<u64>();
        assert!(factors.iter().map(product).eq(values[..100].iter().copied()));
        next_prime_array(&values, &mut next, options)?;
        let repeated: Vec<_> = (0..5000).map(|i| next[i % 300]).collect();
        is_prime_array(&repeated, &mut prime, options)?;
        assert!(!prime.contains(&false));
        for step in [1, 1001] {
            let first = 1 << (bits - 1);
            is_prime_range(first, step, &mut prime, options)?;
            let listed = primes(first, first + 4999 * step, step, options)?;
            assert_eq!(listed.len(), prime.iter().filter(|&&prime| prime).count());
        }
    }
    assert_eq!(count_primes(0, 10_000_000_000, 1, options)?, 455_052_511);
    assert_eq!(primes(0, 10u64.pow(15), 1, options), Err(Error::OutOfMemory));
    let error = count_share(0, 9, 1, 0, 2, options).unwrap_err();
    assert!(error.to_string().contains("part index"));
    Ok(())
}
