//! A barrier to optimisations that would make the code slower, or make it touch floating point.

/// The bit at `position`, as 0 or 1. Left alone, the compiler would set one byte of a register for it. That makes
/// interleaved ladders wait for each other on x86, since the rest of that register holds another's product.
#[inline(always)]
pub fn bit_at(bits: u64, position: u32) -> u64 {
    opaque(bits >> position) & 1
}

/// Hides a value from the optimiser, at no cost on x86-64 and 64-bit ARM.
#[inline(always)]
pub fn opaque(value: u64) -> u64 {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    {
        let mut value = value;
        // SAFETY: there are no instructions in it.
        unsafe {
            std::arch::asm!("/* {} */", inout(reg) value, options(pure, nomem, nostack, preserves_flags));
        }
        value
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    std::hint::black_box(value)
}
