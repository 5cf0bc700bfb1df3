#pragma once
#include <cstddef>
#include <random>
#include <utility>
#include <vector>

#include "onto/prominence/scores.h"

// The models as their definitions state them, on dense matrices: the oracle of the sparse code.
namespace onto::prominence {

/// a[u][v] is the weight of the edge from u to v.
using Dense = std::vector<std::vector<double>>;

struct Shape {
  std::size_t size;
  double mean_degree = 3;
  bool directed = false;
  bool weighted = false;
  bool bipartite = false;
  std::size_t copies = 1;  ///< Equal, unconnected parts: each eigenvalue repeats.
};

/// No node is without an edge.
Dense random_graph(std::mt19937& random, const Shape& shape);
Dense undirected_graph(std::size_t size, const std::vector<std::pair<int, int>>& edges);
Network network_of(const Dense& a);

/// The connectivity matrix B, before any normalisation. Katz's paths are listed one by one.
Dense connectivity(const Dense& a, Model model);
/// By Gaussian elimination.
std::vector<double> dense_pagerank(const Dense& a, double damping, std::vector<double> prior = {});
/// By a dense eigensolver, for a symmetric B and for PageRank on an undirected graph.
std::vector<double> dense_scores(const Dense& a, const ProminenceMethod& method);
/// The principal vector of any B as reached from a uniform start, by squaring B + I many times.
std::vector<double> dense_principal(const Dense& a, const ProminenceMethod& method);

}  // namespace onto::prominence
