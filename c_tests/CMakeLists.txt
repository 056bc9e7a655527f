# An outside project, built against an installed package by scripts/test.
cmake_minimum_required(VERSION 3.22)
project(isprime_fast_callers C CXX)
enable_testing()

find_package(isprime_fast 0.1 REQUIRED)
find_package(Threads REQUIRED)
find_package(MPI REQUIRED COMPONENTS C)

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# Or warnings in our headers would be hidden.
set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)
string(APPEND CMAKE_C_FLAGS " -O2 -Wall -Wextra -pedantic -Werror")
string(APPEND CMAKE_CXX_FLAGS " -O1 -Wall -Wextra -Wconversion -Wsign-conversion -Wshadow -pedantic -Werror")

function(add_program name source)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${ARGN})
    add_test(NAME ${name} COMMAND ${name})
endfunction()

foreach(library isprime_fast static)
    add_program(c_${library} api.c isprime_fast::${library})
    add_program(abi_${library} recorded_abi.c isprime_fast::${library})
    add_program(cpp_${library} cpp_api.cpp isprime_fast::${library})
endforeach()
set_target_properties(cpp_static PROPERTIES CXX_STANDARD 20)

# cargo test runs these too, but these depend on the optimiser, so here they meet the shipped code.
foreach(promise float_modes many_callers page_edges)
    add_program(${promise} guest/${promise}.c isprime_fast::isprime_fast m Threads::Threads ${CMAKE_DL_LIBS})
endforeach()

add_custom_command(OUTPUT libother.a DEPENDS other_library.rs VERBATIM
    COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS
        rustc --edition 2024 -Dwarnings --crate-type staticlib -o libother.a "${PROJECT_SOURCE_DIR}/other_library.rs")
add_program(beside_libm beside_others.c isprime_fast::static m)
add_program(beside_rust "beside_others.c;libother.a" "${PROJECT_BINARY_DIR}/libother.a" isprime_fast::static)
target_compile_definitions(beside_rust PRIVATE WITH_OTHER_RUST)

add_executable(mpi_count ../examples/mpi_count.c)
target_link_libraries(mpi_count PRIVATE isprime_fast::isprime_fast MPI::MPI_C)
add_test(NAME mpi_count COMMAND "${MPIEXEC_EXECUTABLE}" ${MPIEXEC_NUMPROC_FLAG} 2 $<TARGET_FILE:mpi_count> 1000000000)
# Open MPI, in a container: as root, on few cores, and with no network.
set_tests_properties(mpi_count PROPERTIES
    PASS_REGULAR_EXPRESSION "50847534 primes up to 1000000000"
    ENVIRONMENT "OMPI_ALLOW_RUN_AS_ROOT=1;OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1;OMPI_MCA_rmaps_base_oversubscribe=1;OMPI_MCA_btl=self,vader;OMPI_MCA_plm=isolated")
