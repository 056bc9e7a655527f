# Finds cargo and rustc.

isprime_fast_read_manifest(rust-version least_rust)
set(advice "isprime_fast is built with Rust ${least_rust} or later, from https://rustup.rs.")

find_program(ISPRIME_FAST_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
    "$ENV{USERPROFILE}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH DOC "The cargo that builds isprime_fast")
# Where the build will run it, since rustup chooses a toolchain by folder.
execute_process(COMMAND "${ISPRIME_FAST_CARGO}" --version WORKING_DIRECTORY "${PROJECT_BINARY_DIR}"
    OUTPUT_VARIABLE reply ERROR_VARIABLE errors)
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
    find_program(isprime_fast_rustc rustc HINTS "${cargo_dir}" NO_CACHE NO_CMAKE_FIND_ROOT_PATH)
    if(NOT isprime_fast_rustc)
        message(FATAL_ERROR "rustc is missing. ${advice} If you have it, set RUSTC in the environment to its path.")
    endif()
    set(rustc "${isprime_fast_rustc}")
endif()
