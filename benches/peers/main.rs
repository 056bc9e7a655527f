//! The shipped shared library beside its peers. `scripts/bench` gets them and runs this.

#[path = "../common/mod.rs"]
mod common;
mod libraries;
mod plot;
mod shapes;

use common::inputs::{self, LEN, Values};
use common::report::{Table, is_wanted, is_writing};
use common::timing::{geometric_mean, race};
use libraries::Libraries;

const PAGE: &str = "docs/performance.md";

const TABLE_BITS: [u32; 8] = [16, 24, 32, 40, 48, 53, 56, 64];

/// Fills the table that has its name.
type Section = (&'static str, fn(&Libraries) -> Table);

fn main() {
    let libraries = Libraries::load();
    println!("backend {}", libraries.backend);
    let sections: [Section; 7] = [
        ("sizes", sizes),
        ("backends", |_| backends()),
        ("arrays", paper_arrays),
        ("shapes", shapes),
        ("short", short_arrays),
        ("ranges", ranges),
        ("threads", threads),
    ];
    for (_, section) in sections.iter().filter(|(name, _)| is_wanted(name)) {
        section(&libraries).save(PAGE);
    }
}

/// Our array call, FLINT, machine-prime, and our lead over the faster of those.
fn against_peers(libraries: &Libraries, values: &Values) -> [f64; 4] {
    let [ours, flint, machine] = race(
        values.len(),
        [
            &|out| libraries.array(values, 1, out),
            &|out| values.each(out, |n| (libraries.flint)(n) != 0),
            &|out| values.each(out, |n| machine_prime::is_prime(n)),
        ],
    );
    [ours, flint, machine, flint.min(machine) / ours]
}

fn sized(bits: u32, all_prime: bool) -> Values {
    Values::U64(match all_prime {
        true => inputs::primes(bits).take(LEN).collect(),
        false => inputs::random(bits).take(LEN).collect(),
    })
}

fn sizes(libraries: &Libraries) -> Table {
    let columns = [
        "Input",
        "array",
        "scalar",
        "FLINT",
        "machine-prime",
        "PARI",
        "GMP",
        "array lead",
        "scalar lead",
    ];
    let mut table = Table::new("sizes", &columns);
    let mut scalar_leads = Vec::new();
    let panels = [("Random values", false), ("All primes", true)].map(|(title, all_prime)| {
        let points = [16, 20, 24, 32, 36, 40, 44, 48, 53, 56, 60, 64].map(|bits| {
            let values = &sized(bits, all_prime);
            let times = race(
                LEN,
                [
                    &|out| libraries.array(values, 1, out),
                    &|out| values.each(out, |n| (libraries.scalar)(n)),
                    &|out| values.each(out, |n| (libraries.flint)(n) != 0),
                    &|out| values.each(out, |n| machine_prime::is_prime(n)),
                    &|out| values.each(out, |n| (libraries.pari)(n)),
                    &|out| values.each(out, |n| (libraries.gmp)(n)),
                ],
            );
            // The sizes in between are for the plot.
            if TABLE_BITS.contains(&bits) {
                let leads = [times[0], times[1]].map(|ours| times[2].min(times[3]) / ours);
                let kind = if all_prime { "primes" } else { "random" };
                table.row(&format!("{kind}, {bits} bits"), &[&times[..], &leads].concat());
                scalar_leads.push(leads[1]);
            }
            (bits, times)
        });
        (title, points.to_vec())
    });
    table.line(&format!(
        "\nGeometric mean of the scalar leads: {:.2}.",
        geometric_mean(&scalar_leads)
    ));
    if is_writing() {
        plot::draw("docs/speed.svg", &panels).expect("the plot is drawn");
    }
    table
}

/// The array lead of the kernels that older processors get.
fn backends() -> Table {
    let bits = TABLE_BITS.map(|bits| bits.to_string());
    let mut table =
        Table::new("backends", &[&["Bits"][..], &bits.each_ref().map(String::as_str)].concat());
    for libraries in ["avx2", "portable"].into_iter().filter_map(Libraries::with_backend) {
        for (kind, all_prime) in [("random", false), ("primes", true)] {
            let leads =
                TABLE_BITS.map(|bits| against_peers(&libraries, &sized(bits, all_prime))[3]);
            table.row(&format!("{}, {kind}", libraries.backend), &leads);
        }
    }
    table
}

fn paper_arrays(libraries: &Libraries) -> Table {
    let mut table = Table::new("arrays", &["Array", "ours", "FLINT", "machine-prime", "lead"]);
    let mut leads = Vec::new();
    for (array, number) in inputs::paper_arrays().zip(1..) {
        let figures = against_peers(libraries, &array.values);
        table.row(&format!("{number}. {}", array.name), &figures);
        leads.push(figures[3]);
    }
    table.line(&format!("\nGeometric mean of the leads: {:.1}.", geometric_mean(&leads)));
    table
}

fn shapes(libraries: &Libraries) -> Table {
    let mut table =
        Table::new("shapes", &["Shape", "ours, 10^5", "lead, 10^5", "ours, 3,000", "lead, 3,000"]);
    for ((name, long), (_, short)) in shapes::all(LEN).into_iter().zip(shapes::all(3000)) {
        let [long, short] =
            [long, short].map(|values| against_peers(libraries, &Values::U64(values)));
        table.row(name, &[long[0], long[3], short[0], short[3]]);
    }
    table
}

/// The time of array calls over that of scalar calls, for many different short arrays.
fn short_arrays(libraries: &Libraries) -> Table {
    let mut table = Table::new("short", &["Length", "1", "2", "4", "8", "16", "32", "64", "256"]);
    let inputs: [(&str, Vec<u64>); 4] = [
        ("random, 32 bits", inputs::random(32).take(1 << 15).collect()),
        ("random, 64 bits", inputs::random(64).take(1 << 15).collect()),
        ("primes, 40 bits", inputs::primes(40).take(1 << 15).collect()),
        ("primes, 64 bits", inputs::primes(64).take(1 << 15).collect()),
    ];
    for (name, values) in inputs {
        let whole = Values::U64(values.clone());
        let ratios = [1, 2, 4, 8, 16, 32, 64, 256].map(|len| {
            let arrays: Vec<_> =
                values.chunks(len).map(|chunk| Values::U64(chunk.to_vec())).collect();
            let [array, scalar] = race(
                values.len(),
                [
                    &|out| {
                        arrays
                            .iter()
                            .zip(out.chunks_mut(len))
                            .for_each(|(a, out)| libraries.array(a, 0, out))
                    },
                    &|out| whole.each(out, |n| (libraries.scalar)(n)),
                ],
            );
            array / scalar
        });
        table.row(name, &ratios);
    }
    table
}

fn ranges(libraries: &Libraries) -> Table {
    let mut table = Table::new("ranges", &["Range", "ours", "primesieve", "lead"]);
    for (len, first) in [(8, 0), (7, 12), (7, 13), (7, 15), (9, 15), (7, 18)] {
        let [ours, theirs] = race(
            10usize.pow(len),
            [&|out| libraries.range(10u64.pow(first), 1, out), &|out| {
                libraries.primesieve(10u64.pow(first), out)
            }],
        );
        let start = if first == 0 { "1".into() } else { format!("10^{first}") };
        table.row(&format!("10^{len} numbers from {start}"), &[ours, theirs, theirs / ours]);
    }
    table
}

fn threads(libraries: &Libraries) -> Table {
    let mut table =
        Table::new("threads", &["Length", "3,000", "10^4", "3 * 10^4", "10^5", "10^6", "5 * 10^6"]);
    const LONGEST: usize = 5_000_000;
    let inputs: [(&str, Vec<u64>); 5] = [
        ("random, 16 bits", inputs::random(16).take(LONGEST).collect()),
        ("random, 32 bits", inputs::random(32).take(LONGEST).collect()),
        ("random, 64 bits", inputs::random(64).take(LONGEST).collect()),
        ("run from 1", (1..).take(LONGEST).collect()),
        ("run from 10^12", (1_000_000_000_000..).take(LONGEST).collect()),
    ];
    for (name, values) in inputs {
        let gains = [3000, 10_000, 30_000, 100_000, 1_000_000, LONGEST].map(|len| {
            let values = &Values::U64(values[..len].to_vec());
            let [one, automatic] = race(
                len,
                [&|out| libraries.array(values, 1, out), &|out| libraries.array(values, 0, out)],
            );
            one / automatic
        });
        table.row(name, &gains);
    }
    table
}
