#pragma once
#include <cmath>
#include <optional>
#include <vector>

#include "onto/cli/keys.h"
#include "onto/similarity_cli/known_ids.h"

namespace onto::similarity {

/// The term pairs of a batch as flat arrays of nodes, for kernels that take many at once. A row
/// gives no pair if a term is missed, and several if a term has several senses.
class TermPairs {
 public:
  explicit TermPairs(const Hierarchy& hierarchy)
      : hierarchy_(hierarchy), resolver_(KeyResolver::terms(hierarchy)) {}

  void read(Batch& batch);

  std::span<const Node> first() const { return nodes_[0]; }
  std::span<const Node> second() const { return nodes_[1]; }

  /// Whether each row has just one pair, which then has the row's number.
  bool is_one_to_one() const { return is_one_to_one_; }

  /// The number of the row's pair with the highest `sign * value`, or kNone if none has a value.
  std::uint32_t best_of_row(std::size_t row, std::span<const double> values, double sign) const {
    std::uint32_t best = kNone;
    for (std::uint32_t i = starts_[row]; i < starts_[row + 1]; ++i) {
      if (best == kNone ? !std::isnan(values[i]) : sign * values[i] > sign * values[best]) best = i;
    }
    return best;
  }

 private:
  bool read_known(Batch& batch);
  void count_rows(std::size_t rows);

  const Hierarchy& hierarchy_;
  KeyResolver resolver_;
  std::vector<Term> terms_[2];
  std::vector<Node> nodes_[2];
  std::vector<std::uint32_t> starts_;

  bool is_one_to_one_ = false;
  std::size_t rows_ = 0;
  std::optional<KnownIds> known_;
  unsigned rests_ = 0;  // The batches for which known_ is not tried.
};

}  // namespace onto::similarity
