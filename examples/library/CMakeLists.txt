# A program on the installed library: cmake -B build && cmake --build build
cmake_minimum_required(VERSION 3.25)
project(compare LANGUAGES CXX)

find_package(ontopipe 1 REQUIRED)
add_executable(compare compare.cpp)
target_link_libraries(compare PRIVATE ontopipe::onto)
