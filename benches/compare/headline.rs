//! The README's table and the table of backends, from one measurement.

use crate::Bench;
use crate::arrays::sized;
use crate::common::inputs::{Values, primes};
use crate::common::report::Table;
use crate::common::timing::best_times_per_value;

const BITS: [u32; 8] = [16, 24, 32, 40, 48, 53, 56, 64];

/// A busy moment on a shared machine outlasts the turns of one input. So all the inputs are timed, again and again.
const PASSES: usize = 12;

/// The best times for one input, in nanoseconds for each value.
struct Times {
    other_library: f64,
    single_calls: f64,
    by_backend: Vec<f64>,
}

fn measure(bench: &Bench, inputs: &[Values]) -> Vec<Times> {
    let never = |_| Times {
        other_library: f64::MAX,
        single_calls: f64::MAX,
        by_backend: vec![f64::MAX; bench.versions.len()],
    };
    let mut all: Vec<_> = inputs.iter().map(never).collect();
    for pass in 0..PASSES {
        let backend = pass % bench.versions.len();
        for (values, times) in inputs.iter().zip(&mut all) {
            let [array, single, flint, machine] = best_times_per_value(
                values.len(),
                [
                    &|out| bench.versions[backend].now.array(values, 1, out),
                    &|out| values.each(out, |n| (bench.ours().scalar)(n)),
                    &|out| values.each(out, |n| (bench.others.flint)(n) != 0),
                    &|out| values.each(out, |n| machine_prime::is_prime(n)),
                ],
            );
            times.other_library = times.other_library.min(flint).min(machine);
            times.single_calls = times.single_calls.min(single);
            times.by_backend[backend] = times.by_backend[backend].min(array);
        }
    }
    all
}

pub fn backends(bench: &Bench) -> Table {
    let mut inputs = Vec::from_iter(BITS.map(|bits| sized(bits, false)));
    inputs.extend(BITS.map(|bits| Values::U64(primes(bits).take(20_000).collect())));
    inputs.push(Values::F64((1..=1_000_000).map(f64::from).collect()));
    let all = measure(bench, &inputs);
    let (random, primes) = (&all[..BITS.len()], &all[BITS.len()..2 * BITS.len()]);

    let columns = [
        "Input",
        "isprime_fast (ns per value)",
        "Faster of FLINT and machine-prime (ns per value)",
        "Speed-up",
    ];
    let mut readme = Table::new("headline", &columns);
    let mut row = |name, ours: f64, times: &Times| {
        readme.row(name, &[ours, times.other_library, times.other_library / ours])
    };
    for (name, times) in [
        ("an array of random 32-bit integers", &random[2]),
        ("an array of random 53-bit integers", &random[5]),
        ("an array of random 64-bit integers", &random[7]),
        ("an array of 53-bit primes", &primes[5]),
        ("an array of 64-bit primes", &primes[7]),
        ("an array of 1 to 10^6, as doubles", &all[2 * BITS.len()]),
    ] {
        row(name, times.by_backend[0], times);
    }
    row("random 64-bit integers, with one call for each", random[7].single_calls, &random[7]);
    readme.save("README.md");

    let bits = BITS.map(|bits| format!("{bits} bits"));
    let mut table = Table::new(
        "backends",
        &[&["Speed-up for"][..], &bits.each_ref().map(String::as_str)].concat(),
    );
    let mut rows = |label: &dyn Fn(&str) -> String, ours: &dyn Fn(&Times) -> f64| {
        for (kind, sizes) in [("random values", random), ("primes", primes)] {
            table.row(
                &label(kind),
                &Vec::from_iter(sizes.iter().map(|times| times.other_library / ours(times))),
            );
        }
    };
    for (i, versions) in bench.versions.iter().enumerate() {
        rows(&|kind| format!("arrays of {kind}, `{}`", versions.now.backend), &|times| {
            times.by_backend[i]
        });
    }
    rows(&|kind| format!("single calls on {kind}"), &|times| times.single_calls);
    table
}
