#pragma once
#include <cstdint>
#include <string_view>

namespace onto {

/// XXH3, which is the same on every machine and in every release: indexes store it.
std::uint64_t hash_bytes(std::string_view bytes, std::uint64_t seed = 0);

}  // namespace onto
