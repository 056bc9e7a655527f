//! The paper's ModAdd, ModMultiply and ModExp. Operands are below `m`, and nothing overflows.

pub fn mod_add(a: u64, b: u64, m: u64) -> u64 {
    if a >= m - b { a - (m - b) } else { a + b }
}

pub fn mod_multiply(a: u64, b: u64, m: u64) -> u64 {
    if let Some(product) = a.checked_mul(b) {
        return product % m;
    }
    // a and m - a have the same square. The paper prints min(m, m - a) and "at most 2^32" here.
    let nearer = a.min(m - a);
    if a == b && nearer < 1 << 32 {
        return nearer * nearer % m;
    }
    if b == 2 {
        return mod_add(a, a, m);
    }
    let (mut product, mut addend, mut bits) = (0, a, b);
    while bits > 0 {
        if bits % 2 == 1 {
            product = mod_add(product, addend, m);
        }
        addend = mod_add(addend, addend, m);
        bits /= 2;
    }
    product
}

pub fn mod_exp(base: u64, exponent: u64, m: u64) -> u64 {
    let mut power = 1 % m;
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        power = mod_multiply(power, power, m);
        if exponent >> bit & 1 == 1 {
            power = mod_multiply(power, base, m);
        }
    }
    power
}
