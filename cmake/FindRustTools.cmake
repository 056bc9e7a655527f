# Finds cargo and rustc. Sets rust_target, and system_libraries for users of the static library.

isprime_fast_read_manifest(rust-version least_rust)
set(advice "isprime_fast is built with Rust ${least_rust} or later, from https://rustup.rs.")

find_program(ISPRIME_FAST_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
    NO_CMAKE_FIND_ROOT_PATH DOC "The cargo that builds isprime_fast")
execute_process(COMMAND "${ISPRIME_FAST_CARGO}" --version OUTPUT_VARIABLE reply ERROR_VARIABLE errors)
if(NOT reply MATCHES "^cargo ([0-9.]+)")
    message(FATAL_ERROR "cargo is missing or does not run. ${advice} "
        "If you have it, set ISPRIME_FAST_CARGO to its path.\n${errors}")
elseif(CMAKE_MATCH_1 VERSION_LESS least_rust)
    message(FATAL_ERROR "cargo ${CMAKE_MATCH_1} is too old (${ISPRIME_FAST_CARGO}). ${advice} "
        "Run `rustup update`, or set ISPRIME_FAST_CARGO to the path of a newer one.")
endif()

if(DEFINED ENV{RUSTC})
    set(rustc "$ENV{RUSTC}")
else()
    get_filename_component(cargo_dir "${ISPRIME_FAST_CARGO}" DIRECTORY)
    find_program(isprime_fast_rustc rustc HINTS "${cargo_dir}" NO_CACHE NO_CMAKE_FIND_ROOT_PATH REQUIRED)
    set(rustc "${isprime_fast_rustc}")
endif()

if(ISPRIME_FAST_RUST_TARGET)
    set(rust_target "${ISPRIME_FAST_RUST_TARGET}")
elseif(CMAKE_CROSSCOMPILING)
    message(FATAL_ERROR "To cross-compile, set ISPRIME_FAST_RUST_TARGET, such as aarch64-unknown-linux-gnu.")
else()
    execute_process(COMMAND "${rustc}" --print host-tuple
        OUTPUT_VARIABLE rust_target OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
endif()

# They change with Rust's version. Ours are those of the standard library, so an empty crate tells.
set(probe "${PROJECT_BINARY_DIR}/probe")
file(WRITE "${probe}/empty.rs" "")
execute_process(
    COMMAND "${rustc}" --target ${rust_target} --crate-type staticlib --color never
        --print native-static-libs empty.rs
    WORKING_DIRECTORY "${probe}" ERROR_VARIABLE reply)
file(REMOVE_RECURSE "${probe}")
if(NOT reply MATCHES "native-static-libs: ([^\r\n]*)")
    message(FATAL_ERROR "${rustc} cannot build for ${rust_target}:\n${reply}")
endif()
string(REPLACE " " ";" system_libraries "${CMAKE_MATCH_1}")
# The C compiler adds its own run-time libraries, in the form that suits the link.
list(FILTER system_libraries EXCLUDE REGEX "^(-lc|-lgcc_s|-lSystem|/defaultlib:.*)$")
