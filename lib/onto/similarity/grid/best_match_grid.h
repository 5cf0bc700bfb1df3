#pragma once
#include "onto/similarity/grid/grid.h"
#include "onto/similarity/sets/combiner.h"
#include "onto/similarity/terms/term_scorer.h"

namespace onto {

/// The grid for a measure of terms and a combiner. It first works out how well each set matches
/// each term of the other side, which takes 4 bytes a set and term; a pair of sets then costs one
/// addition for each of their terms, not one score for each pair of terms.
std::unique_ptr<Grid> make_best_match_grid(const TermScorer& terms, Goodness goodness,
                                           const Combiner& combiner, const Rows<Node>& queries,
                                           const Rows<Node>& targets);

/// See SetScorer::capacity(). `nodes` is the size of the hierarchy.
std::size_t best_match_capacity(Node nodes, const Rows<Node>& queries, Range offered,
                                const Rows<Node>& targets, std::size_t memory);

}  // namespace onto
