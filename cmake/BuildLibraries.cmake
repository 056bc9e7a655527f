# The target isprime_fast_libraries, which has cargo build both libraries and puts them, under the
# names that they are installed by, into library_dir.

# No release breaks a program, so this does not follow the version.
set(abi_version 0)

# One build of the library serves every configuration of a multi-configuration generator, and
# CMAKE_BUILD_TYPE means nothing to those.
get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
string(TOLOWER "${CMAKE_BUILD_TYPE}" build_type)
if(build_type STREQUAL "debug" AND NOT multi_config)
    set(profile dev)
    set(profile_dir debug)
else()
    set(profile release)
    set(profile_dir release)
endif()
set(library_dir "${PROJECT_BINARY_DIR}/lib")

set(static_file libisprime_fast.a)
set(soname "")
set(import_file "")
set(shared_links "")
if(WIN32)
    set(cargo_shared isprime_fast.dll)
    set(shared_file isprime_fast.dll)
    if(rust_targets MATCHES "msvc$")
        set(import_file isprime_fast.dll.lib)
        set(static_file isprime_fast.lib)
    else()
        set(import_file libisprime_fast.dll.a)
    endif()
elseif(APPLE)
    set(cargo_shared libisprime_fast.dylib)
    set(shared_file libisprime_fast.${PROJECT_VERSION}.dylib)
    set(soname @rpath/libisprime_fast.${abi_version}.dylib)
    set(shared_links libisprime_fast.${abi_version}.dylib libisprime_fast.dylib)
    list(APPEND rust_flags "-Clink-arg=-Wl,-install_name,${soname},-current_version,${PROJECT_VERSION}")
else()
    set(cargo_shared libisprime_fast.so)
    set(shared_file libisprime_fast.so.${PROJECT_VERSION})
    set(soname libisprime_fast.so.${abi_version})
    set(shared_links ${soname} libisprime_fast.so)
    list(APPEND rust_flags "-Clink-arg=-Wl,-soname,${soname}")
endif()

# The source archive carries its crates, and this file says so. Cargo would look only above the build.
set(cargo_options "")
if(EXISTS "${PROJECT_SOURCE_DIR}/.cargo/config.toml")
    set(cargo_options --config "${PROJECT_SOURCE_DIR}/.cargo/config.toml")
endif()

include("${CMAKE_CURRENT_LIST_DIR}/SealArchive.cmake")
set(commands "")
set(shared_parts "")
set(static_parts "")
foreach(rust_target IN LISTS rust_targets)
    set(cargo_dir "${PROJECT_BINARY_DIR}/cargo/${rust_target}/${profile_dir}")
    isprime_fast_seal_archive(seal ${rust_target} "${cargo_dir}/${static_file}" "${cargo_dir}/sealed.a")
    # Only the two crate types: beside an rlib, cargo would turn link-time optimisation off.
    list(APPEND commands
        COMMAND "${CMAKE_COMMAND}" -E env ${rust_environment} "${ISPRIME_FAST_CARGO}" ${cargo_options}
            rustc --locked --no-default-features --lib --crate-type cdylib,staticlib
            --manifest-path "${PROJECT_SOURCE_DIR}/Cargo.toml" --target-dir "${PROJECT_BINARY_DIR}/cargo"
            --profile ${profile} --target ${rust_target} -- --cfg own_runtime ${rust_flags}
        ${seal})
    list(APPEND shared_parts "${cargo_dir}/${cargo_shared}")
    list(APPEND static_parts "${cargo_dir}/sealed.a")
endforeach()

# A new file, since a running program may have the old one mapped.
list(APPEND commands COMMAND "${CMAKE_COMMAND}" -E rm -f ${shared_file})
if(rust_targets MATCHES ";")
    find_program(ISPRIME_FAST_LIPO NAMES lipo llvm-lipo REQUIRED DOC "Joins the parts of a universal library")
    list(APPEND commands
        COMMAND "${ISPRIME_FAST_LIPO}" -create ${shared_parts} -output ${shared_file}
        COMMAND "${ISPRIME_FAST_LIPO}" -create ${static_parts} -output ${static_file})
else()
    list(APPEND commands
        COMMAND "${CMAKE_COMMAND}" -E copy ${shared_parts} ${shared_file}
        COMMAND "${CMAKE_COMMAND}" -E copy ${static_parts} ${static_file})
endif()
if(import_file)
    list(APPEND commands COMMAND "${CMAKE_COMMAND}" -E copy "${cargo_dir}/${import_file}" .)
endif()
foreach(link IN LISTS shared_links)
    list(APPEND commands COMMAND "${CMAKE_COMMAND}" -E create_symlink ${shared_file} ${link})
endforeach()

set(outputs ${shared_file} ${static_file} ${import_file})
list(TRANSFORM outputs PREPEND "${library_dir}/")
# With its sources listed, cargo does not run again for `sudo make install`.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*)
file(MAKE_DIRECTORY "${library_dir}")
add_custom_command(
    OUTPUT ${outputs}
    DEPENDS ${sources} Cargo.toml Cargo.lock build.rs
    ${commands}
    WORKING_DIRECTORY "${library_dir}"
    COMMENT "Building isprime_fast with cargo (${profile})"
    USES_TERMINAL VERBATIM)
add_custom_target(isprime_fast_libraries ALL DEPENDS ${outputs})
