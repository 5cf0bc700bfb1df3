#include "onto/counting/gibbs.h"

#include <cmath>

#include "onto/counting/softplus.h"

namespace onto {

Gibbs::Gibbs(const Core& core, std::span<const double> guide_log_odds)
    : dag_(core.dag()), log_full_(core.log_full()) {
  const std::vector<double> log_odds = core.log_odds();
  for (Node v = 0; v < dag_.size(); ++v) {
    vertices_.push_back({log_odds[v], guide_log_odds[v], -softplus(guide_log_odds[v])});
  }
}

double Gibbs::seconds_per_sweep() const {
  return 1e-7 + 8e-9 * static_cast<double>(dag_.size() + dag_.edge_count());
}

Gibbs::Chain::Chain(const Gibbs& gibbs, Random& random)
    : gibbs_(gibbs), random_(random), in_(gibbs.dag_.size()), children_in_(in_.size()) {
  for (Node v = 0; v < in_.size(); ++v) parents_out_.push_back(gibbs.dag_.parents(v).size());
}

void Gibbs::Chain::flip(Node v) {
  in_[v] ^= 1;
  const int change = in_[v] != 0 ? 1 : -1;
  for (const Node parent : gibbs_.dag_.parents(v)) children_in_[parent] += change;
  for (const Node child : gibbs_.dag_.children(v)) parents_out_[child] -= change;
}

void Gibbs::Chain::fill() {
  for (Node v = 0; v < in_.size(); ++v) {
    if (in_[v] == 0) flip(v);
  }
}

void Gibbs::Chain::draw_from_guide() {
  for (Node v = 0; v < in_.size(); ++v) {
    if (parents_out_[v] == 0 && random_.fraction() >= std::exp(gibbs_.vertices_[v].guide_log_out))
      flip(v);
  }
}

void Gibbs::Chain::sweep(double place) {
  for (Node v = 0; v < in_.size(); ++v) {
    if ((parents_out_[v] | children_in_[v]) != 0) continue;
    // With v in, the guide must also pass over each child that waits for v alone.
    double guide = gibbs_.vertices_[v].guide_log_odds;
    for (const Node child : gibbs_.dag_.children(v)) {
      if (parents_out_[child] + in_[v] == 1) guide += gibbs_.vertices_[child].guide_log_out;
    }
    const double log_odds = place * gibbs_.vertices_[v].log_odds + (1 - place) * guide;
    const bool in = random_.fraction() * (1 + std::exp(-log_odds)) < 1;
    if (in != (in_[v] != 0)) flip(v);
  }
}

double Gibbs::Chain::log_ratio() const {
  double sum = 0;
  for (Node v = 0; v < in_.size(); ++v) {
    const Vertex& vertex = gibbs_.vertices_[v];
    const double in = in_[v];
    const double offered = parents_out_[v] == 0 ? 1 : 0;
    sum += (1 - in) * vertex.log_odds + in * vertex.guide_log_odds + offered * vertex.guide_log_out;
  }
  return gibbs_.log_full_ - sum;
}

}  // namespace onto
