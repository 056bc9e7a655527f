# Builds a program with the given libraries, and makes it a test.
function(add_program name source)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${ARGN})
    add_test(NAME ${name} COMMAND ${name})
    if(WIN32)
        # With no DLL to copy, the command is given the program itself.
        add_custom_command(TARGET ${name} POST_BUILD COMMAND_EXPAND_LISTS
            COMMAND "${CMAKE_COMMAND}" -E copy_if_different $<TARGET_RUNTIME_DLLS:${name}> $<TARGET_FILE:${name}>
                $<TARGET_FILE_DIR:${name}>)
    endif()
endfunction()
