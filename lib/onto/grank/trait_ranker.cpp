#include "onto/grank/trait_ranker.h"

#include <algorithm>

#include "onto/grank/bitmap_sums.h"

namespace onto {

TraitRanker::TraitRanker(const TraitIndex& index)
    : index_(index), worth_(index.traits().size()), scores_(index.restraints().size()) {}

std::vector<Answer> TraitRanker::rank(std::span<const Gene> query, std::size_t top) {
  weigh_traits(query);
  score_genes();
  std::vector<Answer> answers = best_genes(scores_, query, top);
  for (Answer& answer : answers) answer.reasons = reasons_for(answer.gene);
  return answers;
}

void TraitRanker::weigh_traits(std::span<const Gene> query) {
  for (const Trait trait : traits_) worth_[trait] = 0;
  traits_.clear();
  for (const Gene gene : query) {
    const std::size_t known = traits_.size();
    for (const Trait trait : index_.traits_of(gene)) {
      if (worth_[trait]++ == 0) traits_.push_back(trait);
    }
    std::inplace_merge(traits_.begin(), traits_.begin() + known, traits_.end());
  }
  for (const Trait trait : traits_) {
    const double agreement = worth_[trait] / static_cast<double>(query.size());
    worth_[trait] = agreement * agreement * index_.traits()[trait].weight;
  }
}

void TraitRanker::score_genes() {
  double* const scores = scores_.data();
  std::fill(scores_.begin(), scores_.end(), 0);
  std::vector<WeightedBitmap> common;
  for (const Trait trait : traits_) {
    const double worth = worth_[trait];
    if (index_.traits()[trait].bitmap != kNone) common.push_back({index_.bitmap(trait), worth});
    for (const Gene gene : index_.list(trait)) scores[gene] += worth;
  }
  add_bitmaps_and_scale(common, index_.restraints(), scores_);
}

Reasons TraitRanker::reasons_for(Gene gene) {
  // No branch here: whether the query has a trait is too hard to predict.
  const auto traits = index_.traits_of(gene);
  shared_.resize(std::max(shared_.size(), traits.size()));
  std::size_t count = 0;
  for (const Trait trait : traits) {
    shared_[count] = trait;
    count += worth_[trait] != 0 ? 1 : 0;
  }
  Reasons reasons;
  Term term = kNone;
  double share = 0;
  for (const Trait trait : std::span(shared_).first(count)) {
    if (const Term next = index_.traits()[trait].term; next != term) {
      reasons.offer(std::exchange(term, next), std::exchange(share, 0));
    }
    share += worth_[trait];
  }
  reasons.offer(term, share);
  return reasons;
}

}  // namespace onto
