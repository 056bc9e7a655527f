# isprime_fast.mex, with the static library inside it so that it needs no library path, and the
# target isprime_fast_octave_package, which makes an archive for `pkg install`.

find_program(ISPRIME_FAST_MKOCTFILE mkoctfile DOC "Octave's tool for building MEX files")
if(NOT ISPRIME_FAST_MKOCTFILE)
    message(FATAL_ERROR "ISPRIME_FAST_OCTAVE needs mkoctfile (on Debian, the package octave-dev).")
endif()

# mkoctfile cannot take a space in a path, so all that it needs is gathered in one folder. That
# folder is also the source of the package.
set(package "${CMAKE_CURRENT_BINARY_DIR}/isprime_fast")
string(TIMESTAMP today %Y-%m-%d UTC)
configure_file(package/DESCRIPTION.in "${package}/DESCRIPTION" @ONLY)
configure_file(package/Makefile.in "${package}/src/Makefile" @ONLY)
configure_file("${PROJECT_SOURCE_DIR}/LICENSE" "${package}/COPYING" COPYONLY)
configure_file("${PROJECT_SOURCE_DIR}/include/isprime_fast.h" "${package}/src/isprime_fast.h" COPYONLY)
configure_file(isprime_fast.c "${package}/src/isprime_fast.c" COPYONLY)
configure_file(isprime_fast.m "${package}/inst/isprime_fast.m" COPYONLY)
configure_file(isprime_fast.m isprime_fast.m COPYONLY)

add_custom_command(
    OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/isprime_fast.mex"
    DEPENDS isprime_fast_libraries "${library_dir}/${static_file}" "${package}/src/isprime_fast.c"
    COMMAND "${CMAKE_COMMAND}" -E copy "${library_dir}/${static_file}" .
    COMMAND "${ISPRIME_FAST_MKOCTFILE}" --mex -I. -o ../../isprime_fast.mex isprime_fast.c ${static_file}
        ${system_libraries}
    WORKING_DIRECTORY "${package}/src" VERBATIM)
add_custom_target(isprime_fast_mex ALL DEPENDS "${CMAKE_CURRENT_BINARY_DIR}/isprime_fast.mex")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/isprime_fast.mex" isprime_fast.m
    DESTINATION "${CMAKE_INSTALL_LIBDIR}/isprime_fast/octave")

add_custom_target(isprime_fast_octave_package
    COMMAND "${CMAKE_COMMAND}" -E tar czf "${PROJECT_BINARY_DIR}/isprime_fast-octave.tar.gz" isprime_fast
    VERBATIM)
add_dependencies(isprime_fast_octave_package isprime_fast_mex)
