cmake_minimum_required(VERSION 3.25)

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

project(ontopipe VERSION 1.0.0 LANGUAGES CXX)

option(ONTO_WERROR "Treat warnings as errors" OFF)
option(ONTO_TESTS "Offer the unit tests, as the target unit_tests" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# No fused multiply-add: it would make the last digit depend on the processor.
add_compile_options(-ffp-contract=off -fno-math-errno -fno-trapping-math)
add_compile_options(-ffunction-sections -fdata-sections)
add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC 12 reports overlaps that do not exist inside std::string (its bug 105329).
  add_compile_options(-Wno-restrict)
endif()
if(ONTO_WERROR)
  add_compile_options(-Werror)
endif()

add_link_options(-Wl,--gc-sections -Wl,--as-needed)
find_program(MOLD mold)
if(MOLD)
  add_link_options(-fuse-ld=mold)
endif()

add_subdirectory(lib)
add_subdirectory(tools)
add_subdirectory(man)
if(ONTO_TESTS)
  enable_testing()
  add_subdirectory(tests/unit)
endif()
