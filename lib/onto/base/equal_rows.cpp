#include "onto/base/equal_rows.h"

#include "onto/base/dictionary.h"

namespace onto {

EqualRows::EqualRows(std::size_t rows, const std::function<std::string_view(std::size_t)>& bytes)
    : group_of(rows) {
  Interner seen;
  for (std::size_t row = 0; row < rows; ++row) {
    group_of[row] = seen.intern(bytes(row));
    if (group_of[row] == count()) {
      first.push_back(row);
      sizes.push_back(0);
    }
    ++sizes[group_of[row]];
  }
}

}  // namespace onto
