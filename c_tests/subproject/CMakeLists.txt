# A project that takes isprime_fast in with add_subdirectory. FetchContent is tested from the docs.
cmake_minimum_required(VERSION 3.22)
project(parent C Fortran)
enable_testing()

add_subdirectory("${SOURCE}" isprime_fast EXCLUDE_FROM_ALL)

add_compile_options(-Wall -Wextra -Werror)
set(libraries isprime_fast static fortran)
set(sources api.c api.c fortran/api.f90)
foreach(library source IN ZIP_LISTS libraries sources)
    add_executable(with_${library} ../${source})
    target_link_libraries(with_${library} PRIVATE isprime_fast::${library})
    add_test(NAME subproject_${library} COMMAND with_${library})
endforeach()
target_sources(with_fortran PRIVATE ../fortran/checks.f90)
