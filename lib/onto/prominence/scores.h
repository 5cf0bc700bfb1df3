// Prominence is a score for each node of a graph that grows with the scores of the nodes that link
// to it. A model turns the graph into a matrix, each eigenvector of that matrix is one way to
// assign prominence, and a weighting blends the leading eigenvectors into one score. The models are
// those of Shafer, Isganitis and Yona (2006), "Hubs of knowledge", BMC Bioinformatics 7:71.
#pragma once
#include <array>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "onto/prominence/eigenspaces.h"

namespace onto::prominence {

enum class Model { kPagerank, kCentrality, kHubs, kAuthorities, kKatz, kDegree };
inline constexpr std::array<std::string_view, 6> kModelNames{"pagerank",    "centrality", "hubs",
                                                             "authorities", "katz",       "degree"};

/// How the eigenspaces make one score.
enum class Weighting { kPrincipal, kMax, kWeightedMax, kWeightedSum };
inline constexpr std::array<std::string_view, 4> kWeightingNames{"principal", "max", "weighted-max",
                                                                 "weighted-sum"};

struct ProminenceMethod {
  Model model = Model::kPagerank;
  Weighting weighting = Weighting::kPrincipal;
  bool normalised = false;  ///< Each node gives away exactly its own prominence.
  double damping = 0.85;
  unsigned eigenvalues = 20;
  std::uint64_t max_steps = 0;  ///< See StepLimit.

  /// Spells out all that shapes the scores, for cache keys.
  std::string key() const;
};

/// A weighted graph without loops.
struct Network {
  SparseMatrix incoming;  ///< Row v holds the edges into v.
  bool symmetric = true;
  MatrixCache cache;  ///< For `incoming`.
};

struct Prominence {
  /// PageRank's scores sum to 1, and other principal vectors have length 1. A score that is too
  /// small to tell from 0 is 0. Every score is finite.
  std::vector<double> scores;
  std::vector<Eigenspace> spaces;  ///< The spaces that went into the scores.
};

/// What a node's length in a space is multiplied by, on its way into the score.
double weight_of(const Eigenspace& space, Weighting weighting);

/// Sees each space that goes into the scores, numbered from 0, with each node's length in it.
using SpaceVisitor = std::function<void(std::size_t number, const Eigenspace& space,
                                        std::span<const double> lengths)>;

/// `prior` is for PageRank: it sums to 1, or is empty for the uniform one. Throws Error if the
/// model has no answer on this network or a solver does not converge, and UsageError for a
/// weighting that would need complex eigenvectors.
Prominence score_network(const Network& network, const ProminenceMethod& method,
                         std::span<const double> prior = {}, const SpaceVisitor& visit = {});

}  // namespace onto::prominence
