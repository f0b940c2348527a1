# This folder is PREFIX/share/glcd/cmake, or packaging/cmake in a source tree.
#   glcd_SOURCE_ROOT  holds include/ and src/renderer/
#   glcd_HOST_ROOT    holds bin/ and lib/

get_filename_component(glcd_SOURCE_ROOT "${CMAKE_CURRENT_LIST_DIR}/.." REALPATH)
if(IS_DIRECTORY "${glcd_SOURCE_ROOT}/src/renderer")
    get_filename_component(glcd_HOST_ROOT "${glcd_SOURCE_ROOT}/../.." ABSOLUTE)
else()
    get_filename_component(glcd_SOURCE_ROOT "${glcd_SOURCE_ROOT}/.." ABSOLUTE)
    set(glcd_HOST_ROOT "${glcd_SOURCE_ROOT}/build")
endif()
