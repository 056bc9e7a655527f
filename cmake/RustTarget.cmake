# Carries CMake's idea of the target over to Rust. Sets rust_targets, which has several names only
# for a universal macOS library; rust_flags; rust_environment; and unwinder, if one must be linked in.

# The compiler knows best: it has heard the toolchain file, the sysroot and flags such as -m32.
function(isprime_fast_ask_compiler result)
    set(program "${PROJECT_BINARY_DIR}/rust_target.bin")
    try_compile(isprime_fast_compiled "${PROJECT_BINARY_DIR}/rust_target"
        "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/rust_target.c" COPY_FILE "${program}")
    set(names "")
    if(isprime_fast_compiled)
        file(STRINGS "${program}" lines REGEX "rust-target\\[")
        string(REGEX MATCHALL "rust-target\\[[a-z0-9_-]+\\]" names "${lines}")
        list(TRANSFORM names REPLACE "^.*\\[(.*)\\]$" "\\1")
        list(REMOVE_DUPLICATES names)
    endif()
    unset(isprime_fast_compiled CACHE)
    set(${result} "${names}" PARENT_SCOPE)
endfunction()

if(ISPRIME_FAST_RUST_TARGET)
    set(rust_targets ${ISPRIME_FAST_RUST_TARGET})
else()
    isprime_fast_ask_compiler(rust_targets)
    execute_process(COMMAND "${rustc}" --print host-tuple WORKING_DIRECTORY "${PROJECT_BINARY_DIR}"
        OUTPUT_VARIABLE host OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
    # A distribution may name itself as the vendor, as in x86_64-alpine-linux-musl.
    string(REGEX REPLACE "^([^-]+)-[^-]+-linux-" "\\1-unknown-linux-" plain_host "${host}")
    if(rust_targets STREQUAL plain_host OR (NOT rust_targets AND NOT CMAKE_CROSSCOMPILING))
        set(rust_targets "${host}")
    elseif(NOT rust_targets)
        message(FATAL_ERROR "Cannot tell Rust's name for the target of ${CMAKE_C_COMPILER}. "
            "Set ISPRIME_FAST_RUST_TARGET to one from `rustc --print target-list`.")
    endif()
endif()

set(rust_flags "")
set(unwinder "")
set(rust_environment --unset=MAKEFLAGS "RUSTC=${rustc}")
if(APPLE AND IS_DIRECTORY "${CMAKE_OSX_SYSROOT}")
    list(APPEND rust_environment "SDKROOT=${CMAKE_OSX_SYSROOT}")
endif()
if(APPLE AND CMAKE_OSX_DEPLOYMENT_TARGET)
    list(APPEND rust_environment "MACOSX_DEPLOYMENT_TARGET=${CMAKE_OSX_DEPLOYMENT_TARGET}")
endif()
if(rust_targets MATCHES "musl")
    # Rust's default there is a static C library, from which no shared library can be made.
    # Cargo decides which libraries to make before it reads rust_flags.
    if(DEFINED ENV{CARGO_ENCODED_RUSTFLAGS})
        string(ASCII 31 separator)
        list(APPEND rust_environment
            "CARGO_ENCODED_RUSTFLAGS=$ENV{CARGO_ENCODED_RUSTFLAGS}${separator}-Ctarget-feature=-crt-static")
    else()
        list(APPEND rust_environment "RUSTFLAGS=$ENV{RUSTFLAGS} -Ctarget-feature=-crt-static")
    endif()
    # The libgcc_s of a wrapper such as musl-gcc is made for glibc. Rust's own unwinder takes its place.
    execute_process(COMMAND "${rustc}" --print target-libdir --target ${rust_targets}
        WORKING_DIRECTORY "${PROJECT_BINARY_DIR}" OUTPUT_VARIABLE rust_libraries OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(EXISTS "${rust_libraries}/self-contained/libunwind.a")
        set(unwinder "${PROJECT_BINARY_DIR}/unwinder/libgcc_s.a")
        configure_file("${rust_libraries}/self-contained/libunwind.a" "${unwinder}" COPYONLY)
        list(APPEND rust_flags "-Lnative=${PROJECT_BINARY_DIR}/unwinder")
    endif()
endif()

# Rust links through a compiler that takes GCC's options. Another vendor's is left to Rust's `cc`.
if(rust_targets MATCHES "msvc" OR NOT (CMAKE_CROSSCOMPILING OR CMAKE_C_COMPILER_ID MATCHES "^(GNU|(Apple)?Clang)$"))
    return()
endif()

set(linker "${CMAKE_C_COMPILER}")
if(CMAKE_C_COMPILER_ARG1 AND CMAKE_HOST_UNIX)
    # As in CC="zig cc". Rust takes only a path.
    set(linker "${PROJECT_BINARY_DIR}/linker/cc")
    file(WRITE "${linker}" "#!/bin/sh\nexec '${CMAKE_C_COMPILER}' ${CMAKE_C_COMPILER_ARG1} \"$@\"\n")
    file(CHMOD "${linker}" PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
endif()

string(REGEX REPLACE "(^| )(-target|--sysroot) +" " \\2=" compile_flags "${CMAKE_C_FLAGS}")
string(REPLACE " -target=" " --target=" compile_flags "${compile_flags}")
separate_arguments(link_flags NATIVE_COMMAND "${compile_flags}")
list(FILTER link_flags INCLUDE REGEX "^--(target|sysroot|gcc-toolchain)=")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILE_OPTIONS_TARGET)
    list(APPEND link_flags "${CMAKE_C_COMPILE_OPTIONS_TARGET}${CMAKE_C_COMPILER_TARGET}")
endif()
if(CMAKE_C_COMPILER_EXTERNAL_TOOLCHAIN AND CMAKE_C_COMPILE_OPTIONS_EXTERNAL_TOOLCHAIN)
    list(APPEND link_flags "${CMAKE_C_COMPILE_OPTIONS_EXTERNAL_TOOLCHAIN}${CMAKE_C_COMPILER_EXTERNAL_TOOLCHAIN}")
endif()
if(CMAKE_SYSROOT_LINK)
    list(APPEND link_flags "--sysroot=${CMAKE_SYSROOT_LINK}")
elseif(CMAKE_SYSROOT)
    list(APPEND link_flags "--sysroot=${CMAKE_SYSROOT}")
endif()
separate_arguments(shared_flags NATIVE_COMMAND "${CMAKE_SHARED_LINKER_FLAGS}")
list(REMOVE_ITEM shared_flags -static)
list(APPEND link_flags ${shared_flags})
list(TRANSFORM link_flags PREPEND -Clink-arg=)
list(APPEND rust_flags "-Clinker=${linker}" ${link_flags})
