//! Arrays and single values, beside FLINT and machine-prime.

use crate::common::inputs::{self, LEN, Values};
use crate::common::report::{Table, is_writing};
use crate::common::timing::{best_times_per_value, geometric_mean};
use crate::libraries::Versions;
use crate::{Bench, plot, shapes};

/// Our time, and our speed-ups over the faster of the other libraries and over the earlier release.
fn against_others(bench: &Bench, versions: &Versions, values: &Values) -> [f64; 3] {
    let [ours, released, flint, machine] = best_times_per_value(
        values.len(),
        [
            &|out| versions.now.array(values, 1, out),
            &|out| versions.released.array(values, 1, out),
            &|out| values.each(out, |n| (bench.others.flint)(n) != 0),
            &|out| values.each(out, |n| machine_prime::is_prime(n)),
        ],
    );
    [ours, flint.min(machine) / ours, released / ours]
}

pub fn sized(bits: u32, all_prime: bool) -> Values {
    Values::U64(match all_prime {
        true => inputs::primes(bits).take(LEN).collect(),
        false => inputs::random(bits).take(LEN).collect(),
    })
}

pub fn sizes(bench: &Bench) -> Table {
    let mut table =
        Table::new("sizes", &["Input", "array", "scalar", "FLINT", "machine-prime", "PARI", "GMP"]);
    let panels = [("Random values", false), ("All primes", true)].map(|(title, all_prime)| {
        let points = [16, 20, 24, 32, 36, 40, 44, 48, 53, 56, 60, 64].map(|bits| {
            let values = &sized(bits, all_prime);
            let times = best_times_per_value(
                LEN,
                [
                    &|out| bench.ours().array(values, 1, out),
                    &|out| values.each(out, |n| (bench.ours().scalar)(n)),
                    &|out| values.each(out, |n| (bench.others.flint)(n) != 0),
                    &|out| values.each(out, |n| machine_prime::is_prime(n)),
                    &|out| values.each(out, |n| (bench.others.pari)(n)),
                    &|out| values.each(out, |n| (bench.others.gmp)(n)),
                ],
            );
            table.row(&format!("{title}, {bits} bits"), &times);
            (bits, times)
        });
        (title, points.to_vec())
    });
    if is_writing() {
        plot::draw("docs/speed.svg", &panels).expect("the plot is drawn");
    }
    table
}

/// The paper's arrays, on each vector backend.
pub fn paper(bench: &Bench) -> Table {
    let backends = &bench.versions[..bench.versions.len().max(2) - 1];
    let names: Vec<_> = backends
        .iter()
        .map(|versions| format!("Speed-up with `{}`", versions.now.backend))
        .collect();
    let names = names.iter().map(String::as_str);
    let mut table = Table::new("arrays", &["Array"].into_iter().chain(names).collect::<Vec<_>>());
    let mut rows = Vec::new();
    for (array, number) in inputs::paper_arrays().zip(1..) {
        let speed_ups: Vec<_> = backends
            .iter()
            .map(|versions| against_others(bench, versions, &array.values)[1])
            .collect();
        table.row(&format!("{number}. {}", array.name), &speed_ups);
        rows.push(speed_ups);
    }
    let mean =
        |column| geometric_mean(&rows.iter().map(|row: &Vec<f64>| row[column]).collect::<Vec<_>>());
    table.row("Geometric mean", &(0..backends.len()).map(mean).collect::<Vec<_>>());
    table
}

pub fn shapes(bench: &Bench) -> Table {
    let columns = [
        "Shape",
        "ours, 10^5",
        "speed-up",
        "over baseline",
        "ours, 3,000",
        "speed-up",
        "over baseline",
    ];
    let mut table = Table::new("shapes", &columns);
    for ((name, long), (_, short)) in shapes::all(LEN).into_iter().zip(shapes::all(3000)) {
        let figures = [long, short]
            .map(|values| against_others(bench, &bench.versions[0], &Values::U64(values)));
        table.row(name, figures.as_flattened());
    }
    table
}

pub fn threads(bench: &Bench) -> Table {
    let mut table =
        Table::new("threads", &["Length", "3,000", "10^4", "3 * 10^4", "10^5", "10^6", "5 * 10^6"]);
    const LONGEST: usize = 5_000_000;
    let inputs: [(&str, Vec<u64>); 5] = [
        ("random, 16 bits", inputs::random(16).take(LONGEST).collect()),
        ("random, 32 bits", inputs::random(32).take(LONGEST).collect()),
        ("random, 64 bits", inputs::random(64).take(LONGEST).collect()),
        ("range from 1", (1..).take(LONGEST).collect()),
        ("range from 10^12", (1_000_000_000_000..).take(LONGEST).collect()),
    ];
    for (name, values) in inputs {
        let speed_ups = [3000, 10_000, 30_000, 100_000, 1_000_000, LONGEST].map(|len| {
            let values = &Values::U64(values[..len].to_vec());
            let [one, automatic] = best_times_per_value(
                len,
                [&|out| bench.ours().array(values, 1, out), &|out| {
                    bench.ours().array(values, 0, out)
                }],
            );
            one / automatic
        });
        table.row(name, &speed_ups);
    }
    table
}
