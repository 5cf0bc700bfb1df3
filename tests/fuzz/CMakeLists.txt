add_executable(load_fuzzer EXCLUDE_FROM_ALL load_fuzzer.cpp)
target_link_libraries(load_fuzzer PRIVATE onto_formats)
target_link_options(load_fuzzer PRIVATE -fsanitize=fuzzer)

if(ONTO_SANITIZE MATCHES fuzzer)
  # Most of the time to build these layers goes to the standard headers.
  foreach(layer IN ITEMS onto_io onto_model onto_formats)
    target_precompile_headers(${layer} PRIVATE <algorithm> <functional> <map> <memory> <mutex> <set>
                              <span> <string> <vector> <fmt/core.h>)
  endforeach()
endif()
