#pragma once
#include <optional>
#include <string>
#include <string_view>

namespace onto::prominence {

/// The weight of the edges of one relation, in one direction.
struct EdgeWeight {
  enum class Share {
    kWhole,
    kOut,     ///< Divided by the number of such edges that leave the giving node.
    kIn,      ///< Divided by the number that reach the receiving node.
    kEvalue,  ///< Shared among those by their significance, -ln(1 - exp(-evalue)).
  };
  double factor = 1;
  Share share = Share::kWhole;
};

struct WeightRule {
  std::string relation;
  EdgeWeight forward;
  std::optional<EdgeWeight> reverse;  ///< By default as `forward`, where edges run back at all.

  /// Reads RELATION=WEIGHT[:WEIGHT], a WEIGHT being NUMBER[/out|/in|/evalue]. Throws UsageError.
  static WeightRule parse(std::string_view text);
};

}  // namespace onto::prominence
