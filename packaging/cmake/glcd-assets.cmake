# glcd_add_image(TARGET FILE [NAME name] [SOURCE] [options of glcd-img2c...])
# glcd_add_font(TARGET FILE [NAME name] [SOURCE] [options of glcd-fontgen...])
#
# Each makes name.h at build time, and puts it on the include path of TARGET and of what links it.
# The default name is FILE's. With SOURCE, the data is in a name.c that becomes part of TARGET.
# Paths are relative to the current source folder. A change to any file named makes name.h again.

function(glcd_add_image target file)
    cmake_parse_arguments(PARSE_ARGV 2 arg SOURCE NAME "")
    get_filename_component(file "${file}" ABSOLUTE)
    _glcd_add_asset(glcd-img2c "${GLCD_IMG2C}")
endfunction()

# FILE is left as it is, because it may be the name of an installed family.
function(glcd_add_font target file)
    cmake_parse_arguments(PARSE_ARGV 2 arg SOURCE NAME "")
    _glcd_add_asset(glcd-fontgen "${GLCD_FONTGEN}")
endfunction()

# The rest of the arguments are read from the caller, so that a ";" in one survives.
function(_glcd_add_asset tool_name tool)
    if(NOT tool)
        message(FATAL_ERROR "${tool_name} was not found. Install glcd, or run make in its folder.")
    endif()
    if(NOT TARGET "${target}")
        message(FATAL_ERROR "\"${target}\" is not a target. Add the target before its assets.")
    endif()
    if(NOT DEFINED arg_NAME)
        get_filename_component(arg_NAME "${file}" NAME_WLE)
        string(MAKE_C_IDENTIFIER "${arg_NAME}" arg_NAME)
    endif()
    set(step "${target}_glcd_${arg_NAME}")
    if(TARGET "${step}")
        message(FATAL_ERROR "${target} already has ${arg_NAME}.h. Give this one another NAME.")
    endif()

    set(folder "${CMAKE_CURRENT_BINARY_DIR}/glcd-assets/${target}")
    set(header "${folder}/${arg_NAME}.h")
    set(source "")
    set(source_option "")
    if(arg_SOURCE)
        set(source "${folder}/${arg_NAME}.c")
        set(source_option "--source=${source}")
    endif()
    _glcd_find_inputs(inputs)

    add_custom_command(OUTPUT "${header}" ${source}
        COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
        COMMAND "${tool}" "${file}" ${arg_UNPARSED_ARGUMENTS} --name "${arg_NAME}"
                --output "${header}" ${source_option}
        DEPENDS "${tool}" ${inputs}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
        COMMENT "Generating ${arg_NAME}.h"
        VERBATIM)

    # A target of its own, because TARGET may belong to another folder.
    add_custom_target("${step}" DEPENDS "${header}")
    add_dependencies("${target}" "${step}")
    target_include_directories("${target}" PUBLIC "$<BUILD_INTERFACE:${folder}>")
    if(arg_SOURCE)
        target_sources("${target}" PRIVATE "${source}")
        set_source_files_properties("${source}" TARGET_DIRECTORY "${target}"
            PROPERTIES GENERATED TRUE)
    endif()
endfunction()

# The files among the arguments, those of --chars-from=FILE and --glyph CODE=FILE included. An
# absolute FILE need not exist yet: another rule may make it.
function(_glcd_find_inputs result)
    set(inputs "")
    if(IS_ABSOLUTE "${file}")
        list(APPEND inputs "${file}")
    endif()
    foreach(argument IN LISTS file arg_UNPARSED_ARGUMENTS)
        string(REGEX REPLACE "^.*=" "" path "${argument}")
        get_filename_component(path "${path}" ABSOLUTE)
        if(EXISTS "${path}" AND NOT IS_DIRECTORY "${path}")
            list(APPEND inputs "${path}")
        endif()
    endforeach()
    set("${result}" "${inputs}" PARENT_SCOPE)
endfunction()
