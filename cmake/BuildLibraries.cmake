# The target isprime_fast_libraries, which has cargo build both libraries and puts them, under the
# names that they are installed by, into library_dir.

# No release breaks a program, so this does not follow the version.
set(abi_version 0)

string(TOLOWER "${CMAKE_BUILD_TYPE}" build_type)
if(build_type STREQUAL "debug")
    set(profile dev)
    set(cargo_dir "${PROJECT_BINARY_DIR}/cargo/${rust_target}/debug")
else()
    set(profile release)
    set(cargo_dir "${PROJECT_BINARY_DIR}/cargo/${rust_target}/release")
endif()
set(library_dir "${PROJECT_BINARY_DIR}/lib")

file(STRINGS include/isprime_fast.h declarations REGEX "^[a-z].*isprime_fast_[a-z0-9_]+\\(")
string(REGEX MATCHALL "isprime_fast_[a-z0-9_]+\\(" functions "${declarations}")
string(REPLACE "(" "" functions "${functions}")

# Rust's archive defines weak fma, cbrt and others that would replace the caller's libm, and symbols
# that clash with other Rust archives. So it is linked into one object, and all but ours made local.
set(static_file libisprime_fast.a)
set(cargo_static "${cargo_dir}/${static_file}")
set(archive_object
    COMMAND "${CMAKE_COMMAND}" -E rm -f ${static_file}
    COMMAND "${CMAKE_AR}" crs ${static_file} isprime_fast.o
    COMMAND "${CMAKE_COMMAND}" -E rm isprime_fast.o)
set(soname "")
set(import_file "")
set(shared_links "")
set(rust_flags "")
set(finish "")

if(WIN32)
    # Untested. There is no partial link here, so the archive is installed as cargo makes it.
    set(cargo_shared isprime_fast.dll)
    set(shared_file isprime_fast.dll)
    if(rust_target MATCHES "msvc$")
        set(import_file isprime_fast.dll.lib)
        set(static_file isprime_fast.lib)
    else()
        set(import_file libisprime_fast.dll.a)
    endif()
    set(finish COMMAND "${CMAKE_COMMAND}" -E copy "${cargo_dir}/${import_file}" "${cargo_dir}/${static_file}" .)
elseif(APPLE)
    # Untested.
    set(cargo_shared libisprime_fast.dylib)
    set(shared_file libisprime_fast.${PROJECT_VERSION}.dylib)
    set(soname @rpath/libisprime_fast.${abi_version}.dylib)
    set(shared_links libisprime_fast.${abi_version}.dylib libisprime_fast.dylib)
    set(rust_flags "-Clink-arg=-Wl,-install_name,${soname},-current_version,${PROJECT_VERSION}")
    list(TRANSFORM functions PREPEND "-Wl,-u,_" OUTPUT_VARIABLE roots)
    set(finish
        COMMAND "${CMAKE_C_COMPILER}" -r -nostdlib ${roots} "-Wl,-exported_symbol,_isprime_fast_*"
            "${cargo_static}" -o isprime_fast.o
        ${archive_object})
else()
    set(cargo_shared libisprime_fast.so)
    set(shared_file libisprime_fast.so.${PROJECT_VERSION})
    set(soname libisprime_fast.so.${abi_version})
    set(shared_links ${soname} libisprime_fast.so)
    set(rust_flags "-Clink-arg=-Wl,-soname,${soname}")
    list(TRANSFORM functions PREPEND "--undefined=" OUTPUT_VARIABLE roots)
    list(TRANSFORM functions PREPEND "--keep-global-symbol=" OUTPUT_VARIABLE globals)
    # A section group would let the linker drop our local copy in favour of another archive's.
    set(finish
        COMMAND "${CMAKE_LINKER}" -r --gc-sections ${roots} "${cargo_static}" -o isprime_fast.o
        COMMAND "${CMAKE_OBJCOPY}" ${globals} --remove-section=.group --remove-section=.llvmbc
            --remove-section=.llvmcmd isprime_fast.o
        ${archive_object})
    if(profile STREQUAL "release")
        list(APPEND finish COMMAND "${CMAKE_OBJCOPY}" --strip-debug ${static_file})
    endif()
endif()
if(CMAKE_CROSSCOMPILING AND NOT MSVC)
    list(APPEND rust_flags "-Clinker=${CMAKE_C_COMPILER}")
endif()
foreach(link IN LISTS shared_links)
    list(APPEND finish COMMAND "${CMAKE_COMMAND}" -E create_symlink ${shared_file} ${link})
endforeach()

set(outputs ${shared_file} ${static_file} ${import_file})
list(TRANSFORM outputs PREPEND "${library_dir}/")
# With its sources listed, cargo does not run again for `sudo make install`.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*)
file(MAKE_DIRECTORY "${library_dir}")
add_custom_command(
    OUTPUT ${outputs}
    DEPENDS ${sources} Cargo.toml Cargo.lock build.rs
    # Only the two crate types: beside an rlib, cargo would turn link-time optimisation off.
    COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS "RUSTC=${rustc}"
        "${ISPRIME_FAST_CARGO}" rustc --locked --no-default-features --lib --crate-type cdylib,staticlib
        --manifest-path "${PROJECT_SOURCE_DIR}/Cargo.toml" --target-dir "${PROJECT_BINARY_DIR}/cargo"
        --profile ${profile} --target ${rust_target} -- ${rust_flags}
    COMMAND "${CMAKE_COMMAND}" -E rm -f ${shared_file}
    COMMAND "${CMAKE_COMMAND}" -E copy "${cargo_dir}/${cargo_shared}" ${shared_file}
    ${finish}
    WORKING_DIRECTORY "${library_dir}"
    COMMENT "Building isprime_fast with cargo (${profile})"
    USES_TERMINAL VERBATIM)
add_custom_target(isprime_fast_libraries ALL DEPENDS ${outputs})
