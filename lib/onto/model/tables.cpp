#include "onto/model/tables.h"

#include <algorithm>

#include "onto/base/text.h"

namespace onto {

void save_list(std::span<const std::string> texts, Bundle& bundle, const std::string& key) {
  std::vector<char> bytes;
  for (const std::string& text : texts) {
    std::replace_copy(text.begin(), text.end(), std::back_inserter(bytes), '\0', ' ');
    bytes.push_back('\0');
  }
  bundle.put(key, std::move(bytes));
}

std::vector<std::string> read_list(const Shelf& shelf, const std::string& key) {
  std::vector<std::string> texts;
  for_each_part(shelf.text(key), '\0', [&](std::string_view text) { texts.emplace_back(text); });
  texts.pop_back();
  return texts;
}

}  // namespace onto
