# find_package(glcd) gives:
#   glcd::glcd                     the renderer, compiled by the project's own toolchain
#   glcd::sim                      the controller models, unless the project is cross-compiled
#   glcd_add_image, glcd_add_font  see glcd-assets.cmake

if(CMAKE_VERSION VERSION_LESS 3.18)
    set(glcd_FOUND FALSE)
    set(glcd_NOT_FOUND_MESSAGE "glcd needs CMake 3.18 or later.")
    return()
endif()
cmake_policy(VERSION 3.18...3.25)

include("${CMAKE_CURRENT_LIST_DIR}/glcd-paths.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/glcd-assets.cmake")

find_program(GLCD_IMG2C glcd-img2c HINTS "${glcd_HOST_ROOT}/bin" NO_CMAKE_FIND_ROOT_PATH)
find_program(GLCD_FONTGEN glcd-fontgen HINTS "${glcd_HOST_ROOT}/bin" NO_CMAKE_FIND_ROOT_PATH)

if(TARGET glcd::glcd)
    return()
endif()

if(NOT CMAKE_C_COMPILER_LOADED)
    enable_language(C)
endif()

file(GLOB _glcd_sources CONFIGURE_DEPENDS "${glcd_SOURCE_ROOT}/src/renderer/*.c")
add_library(glcd STATIC EXCLUDE_FROM_ALL ${_glcd_sources})
add_library(glcd::glcd ALIAS glcd)
unset(_glcd_sources)
target_include_directories(glcd PUBLIC "${glcd_SOURCE_ROOT}/include")
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_features(glcd PUBLIC c_std_99)
    target_compile_options(glcd PRIVATE -ffunction-sections -fdata-sections)
endif()

if(NOT CMAKE_CROSSCOMPILING AND EXISTS "${glcd_HOST_ROOT}/lib/libglcd-sim.a")
    add_library(glcd::sim STATIC IMPORTED GLOBAL)
    set_target_properties(glcd::sim PROPERTIES
        IMPORTED_LOCATION "${glcd_HOST_ROOT}/lib/libglcd-sim.a"
        INTERFACE_LINK_LIBRARIES "glcd::glcd;png")
endif()
