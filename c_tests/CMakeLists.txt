# An outside project, built against an installed package by scripts/test.
cmake_minimum_required(VERSION 3.22)
project(isprime_fast_callers C)
enable_testing()

find_package(isprime_fast 0.1 REQUIRED)
find_package(Threads REQUIRED)
option(WITH_CXX "Off where the platform's tools have no C++" ON)
if(WITH_CXX)
    enable_language(CXX)
endif()

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# Or warnings in our headers would be hidden.
set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)
string(APPEND CMAKE_C_FLAGS " -O2 -Wall -Wextra -pedantic -Werror")
string(APPEND CMAKE_CXX_FLAGS " -O1 -Wall -Wextra -Wconversion -Wsign-conversion -Wshadow -pedantic -Werror")

include(AddProgram.cmake)

foreach(library isprime_fast static)
    add_program(c_${library} api.c isprime_fast::${library})
    add_program(abi_${library} recorded_abi.c isprime_fast::${library})
    add_program(demo_${library} ../examples/demo.c isprime_fast::${library})
    if(WITH_CXX)
        add_program(cpp_${library} cpp_api.cpp isprime_fast::${library})
    endif()
endforeach()
set_property(SOURCE edge_cases.c edge_cases.cpp
    PROPERTY COMPILE_DEFINITIONS EDGE_CASES="${PROJECT_SOURCE_DIR}/../tests/edge_cases.txt")
add_program(c_edge_cases edge_cases.c isprime_fast::isprime_fast)
if(WITH_CXX)
    set_target_properties(cpp_static PROPERTIES CXX_STANDARD 20)
    add_program(cpp_edge_cases edge_cases.cpp isprime_fast::isprime_fast)
    target_compile_options(cpp_edge_cases PRIVATE -ffast-math)

    add_program(cpp_factors cpp_factors.cpp isprime_fast::isprime_fast)
    set_target_properties(cpp_factors PROPERTIES CXX_STANDARD 20)
    target_compile_options(cpp_factors PRIVATE -O0)

    foreach(standard 17 20)
        add_program(cpp${standard}_containers cpp_containers.cpp isprime_fast::isprime_fast)
        set_target_properties(cpp${standard}_containers PROPERTIES CXX_STANDARD ${standard})
        target_compile_options(cpp${standard}_containers PRIVATE -O0)
    endforeach()

    # Not optimised, so that the linker must choose among the header's functions. It meets these first.
    add_library(without_exceptions OBJECT cpp_no_exceptions.cpp)
    target_link_libraries(without_exceptions PRIVATE isprime_fast::isprime_fast)
    target_compile_options(without_exceptions PRIVATE -O0 -fno-exceptions)
    add_program(cpp_no_exceptions "$<TARGET_OBJECTS:without_exceptions>;cpp_no_exceptions.cpp" isprime_fast::isprime_fast)
    target_compile_options(cpp_no_exceptions PRIVATE -O0)
endif()

# cargo test runs these too, but these depend on the optimiser, so here they meet the shipped code.
foreach(promise float_modes page_edges stack_depth)
    add_program(${promise} embedding/${promise}.c isprime_fast::isprime_fast m)
endforeach()
if(WIN32)
    foreach(promise memory threads)
        add_program(${promise} windows/${promise}.c isprime_fast::isprime_fast)
    endforeach()
    add_program(reload windows/reload.c kernel32)
    target_include_directories(reload PRIVATE $<TARGET_PROPERTY:isprime_fast::static,INTERFACE_INCLUDE_DIRECTORIES>)
    return()
endif()
foreach(promise large_tls many_callers thread_limit)
    add_program(${promise} embedding/${promise}.c isprime_fast::isprime_fast Threads::Threads ${CMAKE_DL_LIBS})
endforeach()
if(CMAKE_CROSSCOMPILING)
    return()
endif()

if(WITH_CXX)
    find_package(Eigen3 REQUIRED)
    add_program(cpp_views cpp_views.cpp isprime_fast::isprime_fast)
    target_include_directories(cpp_views SYSTEM PRIVATE $<TARGET_PROPERTY:Eigen3::Eigen,INTERFACE_INCLUDE_DIRECTORIES>)
    add_test(NAME cpp_aborts_with_a_message COMMAND sh -c "./cpp_no_exceptions fail 2>&1 | grep 'for last, the value is negative'")
endif()

add_custom_command(OUTPUT libother.a DEPENDS other_library.rs VERBATIM
    COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS
        rustc --edition 2024 -Dwarnings --crate-type staticlib -o libother.a "${PROJECT_SOURCE_DIR}/other_library.rs")
add_program(beside_libm beside_others.c isprime_fast::static m)
add_program(beside_rust "beside_others.c;libother.a" "${PROJECT_BINARY_DIR}/libother.a" isprime_fast::static)
target_compile_definitions(beside_rust PRIVATE WITH_OTHER_RUST)

find_package(MPI REQUIRED COMPONENTS C)
add_executable(mpi_count ../examples/mpi_count.c)
target_link_libraries(mpi_count PRIVATE isprime_fast::isprime_fast MPI::MPI_C)
add_test(NAME mpi_count COMMAND "${MPIEXEC_EXECUTABLE}" ${MPIEXEC_NUMPROC_FLAG} 2 $<TARGET_FILE:mpi_count> 1000000000000)
# Open MPI, in a container: as root, on few cores, and with no network.
set_tests_properties(mpi_count PROPERTIES
    PASS_REGULAR_EXPRESSION "37607912018 primes up to 1000000000000"
    ENVIRONMENT "OMPI_ALLOW_RUN_AS_ROOT=1;OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1;OMPI_MCA_rmaps_base_oversubscribe=1;OMPI_MCA_btl=self,vader;OMPI_MCA_plm=isolated")
