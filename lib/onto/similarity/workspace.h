// Scorers are immutable and shared between threads. A Workspace holds the scratch space that they
// need, so each thread keeps one and passes it to every call.
#pragma once
#include <array>
#include <memory>
#include <vector>

#include "onto/similarity/context.h"

namespace onto::similarity {

/// A mark for each node. Each use takes new numbers as its marks, so nothing has to be cleared.
class EpochMarks {
 public:
  /// Reserves `count` numbers that no node carries yet, and returns the first. `term` records whose
  /// ancestors are to be marked, so that the next pair with that term can use the marks again.
  std::uint32_t fresh(Node nodes, std::size_t count, Node term = kNone) {
    if (marks_.size() != nodes || next_ > UINT32_MAX - count) {
      marks_.assign(nodes, 0);
      next_ = 1;
    }
    term_ = term;
    return latest_ = std::exchange(next_, next_ + count);
  }
  /// What fresh() was last given, and what it returned.
  Node term() const { return term_; }
  std::uint32_t latest() const { return latest_; }
  std::uint32_t* data() { return marks_.data(); }

 private:
  std::vector<std::uint32_t> marks_;
  std::uint32_t next_ = 1;
  std::uint32_t latest_ = 0;
  Node term_ = kNone;
};

/// A few numbers, such as the scores of two sets' terms. A chunk may be read or written from any of
/// them on, even past the last, so that a loop over a short row needs no second loop for its end.
class Cells {
 public:
  static constexpr std::size_t kChunk = 8;

  /// New cells hold anything.
  void resize(std::size_t size) {
    size_ = size;
    if (values_.size() < size + kChunk) values_.resize(2 * size + kChunk);
  }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  double operator[](std::size_t i) const { return values_[i]; }
  double* data() { return values_.data(); }
  const double* data() const { return values_.data(); }
  double* begin() { return data(); }
  double* end() { return data() + size_; }

 private:
  std::vector<double> values_;
  std::size_t size_ = 0;
};

/// An ancestor of both terms of a pair, and its places in Taxonomy::ancestors().items().
struct CommonAncestor {
  Node node;
  std::uint32_t from_a;
  std::uint32_t from_b;
};

/// A common ancestor, its information content, and the number of ways up to it from each term.
struct PathCounts {
  Node node;
  double ic;
  double from_a;
  double from_b;
};

struct KnownLength {
  Node term = kNone;
  Node ancestor = kNone;
  double length = 0;
};

/// A Workspace must be used with only one Context.
struct Workspace {
  EpochMarks visited;
  std::vector<std::uint32_t> marks;  ///< Zero for each node, between uses.
  std::vector<CommonAncestor> common;
  std::vector<PathCounts> path_counts;
  std::vector<Node> repeated;
  std::array<std::vector<Node>, 2> defined;
  Cells cells;
  Cells numbers;
  std::array<std::unique_ptr<paths::PathProbe>, PathForm::kCount> probes;
  std::unique_ptr<paths::PathProbe> own_probe;  ///< For u-path, which walks a graph of its own.
  std::array<std::vector<KnownLength>, 2> known_lengths;  ///< Exact, and by AncSPL.

  /// While words are scored: the senses of the one with more, over the most that any word has.
  double polysemy = 0;

  paths::PathProbe& probe(const Context& context, PathForm form) {
    auto& made = probes[form.number()];
    if (!made) made = context.paths(form).probe();
    return *made;
  }
};

}  // namespace onto::similarity
