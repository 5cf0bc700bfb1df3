#include "onto/formats/losses.h"

#include <algorithm>

#include "onto/base/error.h"
#include "onto/base/log.h"
#include "onto/base/text.h"

namespace onto {

std::uint32_t Losses::add_file(std::string name) {
  files_.push_back(std::move(name));
  return static_cast<std::uint32_t>(files_.size() - 1);
}

std::string Losses::where(Place place) const {
  const std::string& file = files_[place.file];
  return place.line == 0 ? file : fmt::format("{}:{}", file, place.line);
}

void Losses::lose(std::string_view kind, Place place, std::string_view example,
                  std::uint64_t count) {
  if (strict_ && count > 0) {
    throw Error("{}: --strict allows no {}{}{}", where(place), kind, example.empty() ? "" : ": ",
                excerpt(example));
  }
  note(kind, place, example, count);
}

void Losses::note(std::string_view kind, Place place, std::string_view example,
                  std::uint64_t count) {
  if (count == 0) return;
  auto found = tallies_.find(kind);
  if (found == tallies_.end()) found = tallies_.emplace(kind, Tally()).first;
  Tally& tally = found->second;
  if (tally.count == 0 || place < tally.first) {
    tally.first = place;
    tally.example = excerpt(example);
  }
  tally.count += count;
}

void Losses::report() const {
  std::vector<std::pair<Place, std::string>> lines;
  for (const auto& [kind, tally] : tallies_) {
    std::string line = fmt::format("{}: {}: {}", where(tally.first), kind, tally.count);
    if (!tally.example.empty()) {
      line += fmt::format(" ({}{})", tally.count > 1 ? "the first: " : "", tally.example);
    }
    lines.emplace_back(tally.first, std::move(line));
  }
  std::sort(lines.begin(), lines.end());
  for (const auto& line : lines) warn("{}", line.second);
}

}  // namespace onto
