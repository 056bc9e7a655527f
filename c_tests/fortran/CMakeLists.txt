# Fortran callers, built against an installed package by each compiler with each set of flags.
cmake_minimum_required(VERSION 3.22)
project(isprime_fast_fortran_callers Fortran)
enable_testing()

find_package(isprime_fast REQUIRED)
# A second search, as from a dependency, must do no harm.
find_package(isprime_fast REQUIRED COMPONENTS fortran)
set(LIBRARY fortran CACHE STRING "fortran or fortran_static")

add_library(checks STATIC checks.f90)
set(names api large embedding masks factors edge_cases)
if(NOT (CMAKE_Fortran_COMPILER_ID STREQUAL LLVMFlang AND CMAKE_Fortran_COMPILER_VERSION VERSION_LESS 20))
    list(APPEND names assumed_rank)
endif()

foreach(name IN LISTS names)
    add_executable(${name} ${name}.f90)
    target_link_libraries(${name} PRIVATE checks isprime_fast::${LIBRARY})
    add_test(NAME fortran_${name} COMMAND sh -c "ulimit -s 8192 && exec ./${name}")
endforeach()
if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU AND CMAKE_Fortran_COMPILER_VERSION VERSION_GREATER_EQUAL 16)
    # It passes a bare assumed-size array on purpose, and that warning has no switch of its own.
    set_source_files_properties(assumed_rank.f90 PROPERTIES COMPILE_OPTIONS -Wno-error)
endif()
if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
    # FORALL, which it tests, is obsolescent in Fortran 2018.
    set_source_files_properties(masks.f90 PROPERTIES COMPILE_OPTIONS -std=f2008)
endif()
set_tests_properties(fortran_edge_cases PROPERTIES ENVIRONMENT "EDGE_CASES=${PROJECT_SOURCE_DIR}/../../tests/edge_cases.txt")
# For the callers alone: the module is not told of their threads.
find_package(OpenMP)
if(OpenMP_Fortran_FOUND)
    target_link_libraries(embedding PRIVATE OpenMP::OpenMP_Fortran)
endif()
add_test(NAME fortran_stops_at_step_0 COMMAND embedding stop)
set_tests_properties(fortran_stops_at_step_0 PROPERTIES PASS_REGULAR_EXPRESSION "invalid: step is 0")
add_test(NAME fortran_stops COMMAND api stop)
set_tests_properties(fortran_stops PROPERTIES
    PASS_REGULAR_EXPRESSION "ERROR STOP:? isprime_fast: the value is not an integer at element 3")
