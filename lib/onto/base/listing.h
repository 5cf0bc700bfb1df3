#pragma once
#include <cstddef>
#include <functional>
#include <span>
#include <string>

namespace onto {

/// "A, B and 3 more", for a message: at most `most` of the items, each as `describe` words it.
template <class Item, class Describe = std::identity>
std::string list_first(std::span<const Item> items, std::size_t most,
                       const Describe& describe = {}) {
  std::string text;
  for (std::size_t i = 0; i < items.size() && i < most; ++i) {
    text.append(i == 0 ? "" : ", ").append(describe(items[i]));
  }
  if (items.size() > most) text += " and " + std::to_string(items.size() - most) + " more";
  return text;
}

}  // namespace onto
