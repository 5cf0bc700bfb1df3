#include "onto/prominence/blocks.h"

#include <cmath>
#include <memory>

#include "onto/prominence/components.h"
#include "onto/prominence/convergence.h"
#include "onto/prominence/katz.h"
#include "onto/prominence/reduced_graph.h"

namespace onto::prominence {
namespace {

// With S the row sums of B, B/S has the eigenvalues of the symmetric matrix that this makes.
void normalise(Block& block) {
  const std::size_t size = block.nodes.size();
  block.roots.resize(size);
  block.matrix(std::vector<double>(size, 1), block.roots);
  for (double& root : block.roots) {
    if (!std::isnormal(root)) throw_out_of_range();
    root = std::sqrt(root);
  }
  block.matrix = [plain = std::move(block.matrix), roots = block.roots,
                  scaled = std::vector<double>(size)](auto x, auto y) mutable {
    for_each_index(x.size(),
                   [=, r = roots.data(), s = scaled.data()](auto i) { s[i] = x[i] / r[i]; });
    plain(scaled, y);
    for_each_index(y.size(), [=, r = roots.data()](auto i) { y[i] /= r[i]; });
  };
}

}  // namespace

Blocks::Blocks(const SparseMatrix& links, Connectivity connectivity, bool normalised,
               const MatrixCache& cache)
    : links_(links), connectivity_(connectivity), normalised_(normalised), place_(links.size()) {
  // The other matrices take so long to solve that storing them would gain little.
  store_ = (connectivity == Connectivity::kLinks ? cache : MatrixCache()).get("blocks", [&] {
    return arrange();
  });
  sides_ = {*store_, "sides"};
  greatest_sums_ = store_->get<double>("greatest sums");
  order_ = store_->get<std::uint32_t>("order");
}

MemoryStore Blocks::arrange() {
  const Components components(links_);
  is_bipartite_ = components.bipartite;
  sides_ = group_rows<std::uint32_t>(2 * std::size_t{components.count()}, [&](const auto& put) {
    for (std::uint32_t v = 0; v < links_.size(); ++v) {
      const std::size_t component = components.of_node[v];
      const bool split = connectivity_ != Connectivity::kKatz && components.bipartite[component];
      put(2 * component + (split ? components.side[v] : 0), v);
    }
  });
  std::vector<double> greatest(components.count());
  for (std::uint32_t v = 0; v < links_.size(); ++v) {
    double& own = greatest[components.of_node[v]];
    own = std::max(own, links_.row_sum(v));
  }
  std::vector<std::uint32_t> order;
  for (std::uint32_t component = 0; component < components.count(); ++component) {
    if (components.sizes[component] > 1) order.push_back(component);
  }
  std::ranges::stable_sort(order, [&](auto a, auto b) { return greatest[a] > greatest[b]; });
  order_ = std::move(order);

  MemoryStore arrays;
  sides_.save(arrays, "sides");
  arrays.put("greatest sums", std::move(greatest));
  arrays.put("order", order_);
  if (size() > 0 && !side(0, 1).empty()) reduce(0).save(arrays);
  return arrays;
}

double Blocks::bound(std::size_t i) const {
  if (normalised_) return 1;
  const double sum = greatest_sums_[order_[i]];
  if (connectivity_ == Connectivity::kKatz) return sum * (1 + sum * (kKatzTwo + sum * kKatzThree));
  return connectivity_ == Connectivity::kTwoSteps ? sum * sum : sum;
}

Block Blocks::operator[](std::size_t i) {
  Block block = side(i, 1).empty() ? whole_block(i)
                                   : two_step_block(i == 0 ? ReducedGraph(*store_) : reduce(i));
  if (normalised_) normalise(block);
  return block;
}

ReducedGraph Blocks::reduce(std::size_t i) {
  auto near = side(i, 0);
  auto far = side(i, 1);
  if (connectivity_ == Connectivity::kLinks && far.size() < near.size()) std::swap(near, far);
  return {links_, {near.begin(), near.end()}, {far.begin(), far.end()}, place_};
}

Block Blocks::whole_block(std::size_t i) {
  std::vector<std::uint32_t> nodes(side(i, 0).begin(), side(i, 0).end());
  sort_by_degree(links_, nodes);
  for (std::uint32_t place = 0; place < nodes.size(); ++place) place_[nodes[place]] = place;
  const SparseMatrix part = links_.select_whole(nodes, place_);
  if (connectivity_ != Connectivity::kKatz) return {std::move(nodes), product_with(part)};
  return {std::move(nodes),
          is_bipartite_[order_[i]] ? bipartite_katz_operator(part) : katz_operator(part, part)};
}

Block Blocks::two_step_block(const ReducedGraph& graph) const {
  Block block{graph.core};
  if (connectivity_ == Connectivity::kLinks) {
    block.mirror = graph.outer;
    block.reflect = [graph](auto x, auto y) {
      Buffer<double> of_rows(graph.rows.size());
      multiply(graph.rows, x, of_rows);
      for_each_index(y.size(), [y, from = of_rows.data(), row_of = graph.row_of.data()](auto i) {
        y[i] = from[row_of[i]];
      });
    };
  }
  const bool divides = block.is_paired() && normalised_;
  std::vector<double> factors(graph.bridge_count(), 1);
  for (std::size_t row = 0; divides && row < factors.size(); ++row) {
    factors[row] /= graph.rows.row_sum(row);
  }
  // Two steps through a leaf end where they began, so leaves only add to the diagonal.
  std::vector<double> diagonal(graph.core.size());
  for (std::size_t leaf = factors.size(); leaf < graph.rows.size(); ++leaf) {
    graph.rows.for_each(leaf, [&](std::uint32_t i, double w) {
      diagonal[i] += graph.twins[leaf] * (divides ? w : w * w);
    });
  }
  block.matrix = [two_steps = std::make_shared<Bridges>(graph.bridges(factors)),
                  diagonal = std::move(diagonal)](auto x, auto y) {
    two_steps->multiply(x, y);
    for_each_index(y.size(), [=, d = diagonal.data()](auto i) { y[i] += d[i] * x[i]; });
  };
  return block;
}

}  // namespace onto::prominence
