# The callers that any system and compiler can build, MSVC included. scripts/check-platform runs them.
cmake_minimum_required(VERSION 3.22)
project(isprime_fast_portable_callers C CXX)
enable_testing()
find_package(isprime_fast REQUIRED)
include(../AddProgram.cmake)

set(CMAKE_CXX_STANDARD 20)
# Or warnings in our headers would be hidden.
set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)
if(MSVC)
    add_compile_options(/W4 /WX)
else()
    add_compile_options(-Wall -Wextra -Werror)
endif()

foreach(library isprime_fast static)
    add_program(demo_${library} ../../examples/demo.c isprime_fast::${library})
    add_program(cpp_${library} ../cpp_api.cpp isprime_fast::${library})
endforeach()
add_program(cpp_containers ../cpp_containers.cpp isprime_fast::isprime_fast)
