# The same project as the Makefile's. With a toolchain file, only the library is built.
cmake_minimum_required(VERSION 3.18)
project(hygrometer C)

find_package(glcd 1.0 REQUIRED)

add_library(screens STATIC splash.c humidity.c)
target_link_libraries(screens PUBLIC glcd::glcd)
glcd_add_image(screens logo.png NAME logo)
glcd_add_image(screens drop.png NAME drop)
glcd_add_font(screens "DejaVu Sans" NAME digits --size 24 --chars "0123456789%")

if(NOT CMAKE_CROSSCOMPILING)
    add_executable(preview preview.c)
    target_link_libraries(preview PRIVATE screens glcd::sim)
endif()
