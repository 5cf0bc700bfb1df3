#include "onto/similarity_cli/term_pairs.h"

#include <algorithm>
#include <numeric>

namespace onto::similarity {

void TermPairs::read(Batch& batch) {
  is_one_to_one_ = read_known(batch);
  if (is_one_to_one_) return;
  for (const std::size_t key : {0, 1}) {
    resolver_.resolve(batch, key, terms_[key]);
    nodes_[key].clear();
  }
  starts_.resize(batch.size() + 1);
  for (std::size_t row = 0; row < batch.size(); ++row) {
    if (terms_[0][row] != kNone && terms_[1][row] != kNone) {
      for (const Node a : hierarchy_.nodes(terms_[0][row])) {
        for (const Node b : hierarchy_.nodes(terms_[1][row])) {
          nodes_[0].push_back(a);
          nodes_[1].push_back(b);
        }
      }
    }
    starts_[row + 1] = nodes_[0].size();
  }
  count_rows(batch.size());
}

// Returns false, having recorded nothing, unless each key is an id that has one node.
bool TermPairs::read_known(Batch& batch) {
  if (!known_ || rests_ > 0) {
    rests_ -= rests_ > 0 ? 1 : 0;
    return false;
  }
  for (const std::size_t key : {0, 1}) {
    nodes_[key].resize(batch.size());
    if (known_->find(batch.keys(key), nodes_[key].data())) continue;
    constexpr unsigned kRests = 16;  // More such rows are likely to follow.
    rests_ = kRests;
    return false;
  }
  batch.hit(2 * batch.size());
  starts_.resize(batch.size() + 1);
  std::iota(starts_.begin(), starts_.end(), 0);
  return true;
}

// Making the table pays on a long stream, and only if it fits in the cache.
void TermPairs::count_rows(std::size_t rows) {
  constexpr Node kMostNodes = 1 << 17;
  rows_ += rows;
  if (!known_ && rows_ > hierarchy_.size() && hierarchy_.size() <= kMostNodes) {
    known_.emplace(hierarchy_);
  }
}

}  // namespace onto::similarity
