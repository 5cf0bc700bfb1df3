#include "onto/store/database.h"
#include "onto/store/derived.h"
#include "onto/store/files.h"
#include "onto/store/index.h"
#include "onto/store/layout.h"

namespace onto {
namespace {

/// Returns `use(generation)`. A writer may remove a generation just as we come to it; then the
/// pointer has moved, and we follow it.
template <class Use>
auto with_current(const std::filesystem::path& path, const Use& use) {
  const IndexLayout layout{path};
  for (Generation generation = layout.current();;) {
    try {
      return use(generation);
    } catch (const Error&) {
      const Generation next = layout.current();
      if (next.folder == generation.folder) throw;
      generation = next;
    }
  }
}

}  // namespace

std::unique_ptr<const Dataset> open_index(const std::filesystem::path& path) {
  return with_current(path, [](const Generation& generation) {
    return std::make_unique<const Dataset>(
        open_database(generation.data(), generation.pointer_text()),
        std::make_shared<const DerivedResults>(generation.derived()));
  });
}

bool has_index(const std::filesystem::path& path) {
  // Without its pointer an index may be a damaged one, which must not pass for none.
  const IndexLayout layout{path};
  return is_present(layout.pointer()) || !list_folder(layout.generations()).empty();
}

std::size_t check_index(const std::filesystem::path& path) {
  return with_current(path, [](const Generation& generation) {
    open_database(generation.data(), generation.pointer_text());
    check_database(generation.data());
    return DerivedResults(generation.derived()).check();
  });
}

}  // namespace onto
