# For find_package(ontopipe), which makes the target ontopipe::onto.
if(TARGET ontopipe::onto)
  return()
endif()

include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(TBB)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/ontopipeTargets.cmake)

target_link_libraries(ontopipe::onto INTERFACE fmt::fmt TBB::tbb Threads::Threads)
foreach(onto_name rocksdb utf8proc xxhash)
  find_library(ONTO_LIBRARY_${onto_name} ${onto_name} REQUIRED)
  target_link_libraries(ontopipe::onto INTERFACE ${ONTO_LIBRARY_${onto_name}})
endforeach()
