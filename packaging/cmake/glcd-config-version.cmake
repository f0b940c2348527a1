# A request is met by any later release of the same major version, on any processor.

include("${CMAKE_CURRENT_LIST_DIR}/glcd-paths.cmake")
file(STRINGS "${glcd_SOURCE_ROOT}/include/glcd/version.h" line REGEX "define GLCD_VERSION ")
string(REGEX MATCH "([0-9]+)\\.[0-9.]+" PACKAGE_VERSION "${line}")

if(PACKAGE_FIND_VERSION_MAJOR EQUAL CMAKE_MATCH_1
   AND PACKAGE_FIND_VERSION VERSION_LESS_EQUAL PACKAGE_VERSION)
    set(PACKAGE_VERSION_COMPATIBLE TRUE)
endif()
if(PACKAGE_FIND_VERSION VERSION_EQUAL PACKAGE_VERSION)
    set(PACKAGE_VERSION_EXACT TRUE)
endif()
