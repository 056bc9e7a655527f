# Reads a string from the [package] table of Cargo.toml, the one place that states it.
function(isprime_fast_read_manifest key result)
    set(manifest "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../Cargo.toml")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${manifest}")
    file(STRINGS "${manifest}" line REGEX "^${key} = " LIMIT_COUNT 1)
    string(REGEX REPLACE "^[^\"]*\"(.*)\"$" "\\1" value "${line}")
    set(${result} "${value}" PARENT_SCOPE)
endfunction()
