//! machine-factor behind a C function, for `scripts/bench`.

/// The sum of the prime factors, with repeats.
#[unsafe(no_mangle)]
pub extern "C" fn other_machine_factor(n: u64) -> u64 {
    let found = machine_factor::factorize(n);
    (0..found.len).map(|k| found.factors[k] * u64::from(found.powers[k])).sum()
}
