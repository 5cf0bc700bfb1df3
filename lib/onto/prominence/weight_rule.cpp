#include "onto/prominence/weight_rule.h"

#include <array>

#include "onto/base/error.h"
#include "onto/base/text.h"

namespace onto::prominence {
namespace {

EdgeWeight parse_weight(std::string_view text, std::string_view rule) {
  struct Named {
    std::string_view name;
    EdgeWeight::Share share;
  };
  static constexpr std::array<Named, 3> kShares{{{"out", EdgeWeight::Share::kOut},
                                                 {"in", EdgeWeight::Share::kIn},
                                                 {"evalue", EdgeWeight::Share::kEvalue}}};
  const std::size_t slash = text.find('/');
  const auto factor = parse_number(trim(text.substr(0, slash)));
  if (!factor || *factor < 0) {
    throw UsageError("bad weight '{}': '{}' is not a number of 0 or more", rule,
                     text.substr(0, slash));
  }
  if (slash == std::string_view::npos) return {*factor};
  return {*factor,
          find_named(kShares, "way to share a weight", trim(text.substr(slash + 1))).share};
}

}  // namespace

WeightRule WeightRule::parse(std::string_view text) {
  const std::size_t equals = text.rfind('=');
  if (equals == std::string_view::npos) {
    throw UsageError("bad weight '{}': write RELATION=WEIGHT, such as member_of=1/in:1", text);
  }
  const std::string_view weights = text.substr(equals + 1);
  const std::size_t colon = weights.find(':');
  WeightRule rule{std::string(trim(text.substr(0, equals))),
                  parse_weight(weights.substr(0, colon), text)};
  if (colon != std::string_view::npos) rule.reverse = parse_weight(weights.substr(colon + 1), text);
  return rule;
}

}  // namespace onto::prominence
