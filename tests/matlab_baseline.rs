//! The baseline of the paper's benchmark does the work that the paper counts.

#[path = "../benches/paper/matlab.rs"]
mod matlab;

use matlab::{Divisors, float_divides, integer_divides};

#[test]
fn divisions_are_as_the_paper_counts_them() {
    let published = [15, 383, 10_840, 248_940, 6_490_794, 167_923_873, 4_459_357_131u64];
    for (digits, expected) in (1..).zip(published) {
        let values: Vec<_> = (1..=10u64.pow(digits)).collect();
        let divisors = Divisors::for_values(&values);
        let mut divisions = 0;
        for &n in &values {
            divisors.is_prime(n, |_, _| {
                divisions += 1;
                false
            });
        }
        assert_eq!(divisions, expected, "1..10^{digits}");
    }
}

#[test]
fn both_forms_give_right_answers() {
    let values: Vec<_> = (0..=10_201).collect();
    let divisors = Divisors::for_values(&values);
    assert_eq!(divisors.count(), 26);
    for n in values {
        assert_eq!(divisors.is_prime(n, float_divides), machine_prime::is_prime(n), "{n}");
        assert_eq!(divisors.is_prime(n, integer_divides), machine_prime::is_prime(n), "{n}");
    }
}
