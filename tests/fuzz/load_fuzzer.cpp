// Feeds one input to every reader of files, through load_files().
#include "exercise.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  onto::test::exercise_loading({reinterpret_cast<const char*>(data), size});
  return 0;
}
