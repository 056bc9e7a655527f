//! Stands for any other Rust static library, with its own allocator and unwinding.

#[unsafe(no_mangle)]
pub extern "C" fn other_rust_library(n: i32) -> i32 {
    std::panic::catch_unwind(|| match n {
        0.. => n.to_string().len() as i32,
        _ => std::panic::resume_unwind(Box::new(n)),
    })
    .unwrap_or(-1)
}
