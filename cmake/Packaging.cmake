# `cpack` makes a binary archive, and a .deb where dpkg is present.

set(CPACK_GENERATOR TGZ)
find_program(ISPRIME_FAST_SHLIBDEPS dpkg-shlibdeps)
mark_as_advanced(ISPRIME_FAST_SHLIBDEPS)
if(ISPRIME_FAST_SHLIBDEPS)
    list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_FILE_NAME "isprime_fast-${PROJECT_VERSION}-${rust_target}")
set(CPACK_PACKAGE_CONTACT "The isprime_fast developers" CACHE STRING "The maintainer of the .deb")
set(CPACK_PACKAGE_DESCRIPTION "Libraries, C and C++ headers and a Fortran module, for CMake and pkg-config.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")

# Debian allows no underscore in a name.
set(CPACK_DEBIAN_PACKAGE_NAME libisprime-fast)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
include(CPack)
