#include "ranking.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "node_files.h"
#include "onto/base/derived_versions.h"
#include "onto/base/hash.h"
#include "onto/base/log.h"
#include "onto/base/sorted.h"
#include "onto/base/text.h"

namespace onto::prominence::tool {
namespace {

constexpr std::size_t kUsualTop = 50;  // The length of the paper's lists.
constexpr std::size_t kTopOfHub = 10;
constexpr std::size_t kTopOfDrawnHub = 5;  // Twenty hubs of this size still fit on a page.

}  // namespace

Ranking::Ranking(const Options& options)
    : options_(options),
      source_(options),
      view_(source_.graph(), options.view, {source_.cache(), source_.key()}),
      type_(source_.find_type(options.type)),
      printed_type_(find_printed_type()),
      towards_(source_.find_type(options.towards)) {
  for (const std::uint32_t type : {type_, printed_type_, towards_}) {
    if (type == kNone || view_.has_type(type)) continue;
    throw UsageError("--without leaves out {}, the type asked for", graph().types()[type]);
  }
  if (!options.prior_file.empty()) prior_ = read_prior(options, source_);
  if (!options.among_file.empty()) among_ = read_among(options, source_);
  if (options.query) matches_ = view_.kept(source_.matches(options));
  if (!has_matches()) source_.note_no_match(options);
}

std::uint32_t Ranking::find_printed_type() const {
  if (!options_.print_type) return type_;
  const std::string& name = *options_.print_type;
  const bool means_all = name == "all" && std::ranges::count(graph().types(), name) == 0;
  return means_all ? kNone : source_.find_type(name);
}

const std::vector<Vertex>& Ranking::ranked_nodes() const {
  return ranked_nodes_.get([&] {
    return options_.strategy == Strategy::kFocused ? focused_nodes(view_, matches_, type_)
                                                   : view_.nodes();
  });
}

Array<double> Ranking::scores(const SpaceVisitor& visit) const {
  Array<double> scores = stored_or_solved(prior_, visit);
  if (!options_.relative) return scores;
  const Array<double> usual = stored_or_solved({}, {});
  std::vector<double> ratios(scores.size());
  for (std::size_t v = 0; v < ratios.size(); ++v) {
    if (usual[v] > 0) ratios[v] = scores[v] / usual[v];
  }
  return ratios;
}

Array<double> Ranking::stored_or_solved(std::span<const double> prior,
                                        const SpaceVisitor& visit) const {
  if (options_.strategy == Strategy::kFocused) return solve(prior, visit).scores;
  const std::string name = key(prior);
  const auto stored = source_.cache().find(name);
  if (stored && !visit) return stored->get<double>("scores");
  Array<double> scores = solve(prior, visit).scores;
  if (options_.store && !stored) {
    MemoryStore arrays;
    arrays.put("scores", scores);
    source_.cache().keep(name, arrays);
  }
  return scores;
}

std::vector<Eigenspace> Ranking::spaces(const SpaceVisitor& visit) const {
  if (forced_types().size() > 1) {
    throw UsageError("{}: there is a forced graph for each type; name one with --towards",
                     options_.spaces ? "--spaces" : "--spectrum");
  }
  return solve(prior_, visit).spaces;
}

std::vector<Vertex> Ranking::answers(std::span<const double> scores) const {
  std::vector<Vertex> nodes;
  if (!options_.query) {
    nodes = view_.nodes(printed_type_);
  } else if (options_.strategy == Strategy::kExtended) {
    const std::size_t enough = options_.top == 0U ? 0 : std::max(top(), kUsualTop);
    nodes = extended_nodes(view_, matches_, type_, scores, enough, printed_type_);
  } else {
    const bool focused = options_.strategy == Strategy::kFocused;
    nodes = of_type(graph(), focused ? ranked_nodes() : matches_, printed_type_);
  }
  if (among_) std::erase_if(nodes, [&among = *among_](Vertex v) { return !among[v]; });
  if (options_.without_seeds) std::erase_if(nodes, [&](Vertex v) { return prior_[v] > 0; });
  return nodes;
}

std::size_t Ranking::top() const {
  if (options_.top) return *options_.top;
  if (options_.draws()) return options_.spaces ? kTopOfDrawnHub : kUsualTop;
  if (options_.spaces) return options_.outliers ? 0 : kTopOfHub;
  return options_.query ? kUsualTop : 0;
}

void Ranking::note_no_answer() const {
  const bool is_global = options_.strategy == Strategy::kGlobal;
  if (options_.query && of_type(graph(), matches_, printed_type_).empty()) {
    warn("no node of type {} matches '{}', though others do{}", graph().types()[printed_type_],
         excerpt(*options_.query), is_global ? "; --strategy extended finds their neighbours" : "");
  } else if (options_.spaces && !options_.outliers) {
    warn("none of the nodes asked for has a part in any eigenspace{}",
         options_.query && is_global ? "; --strategy focused finds the query's own hubs" : "");
  } else if (among_ || options_.without_seeds) {
    warn("no node is left to print: see {}", among_ ? "--among" : "--without-seeds");
  }
}

std::vector<std::uint32_t> Ranking::forced_types() const {
  if (view_.direction() != Direction::kForced) return {};
  if (towards_ != kNone) return {towards_};
  // A space belongs to one graph, which is that of the type searched for.
  if (options_.spaces && type_ != kNone) return {type_};
  const bool needs_all = options_.strategy == Strategy::kExtended || options_.store ||
                         (options_.strategy == Strategy::kGlobal && options_.outliers);
  if (printed_type_ != kNone && !needs_all) return {printed_type_};
  std::vector<std::uint32_t> types;
  for (const Vertex v : ranked_nodes()) types.push_back(graph().node_types()[v]);
  sort_unique(types);
  return types;
}

Prominence Ranking::solve(std::span<const double> prior, const SpaceVisitor& visit) const {
  return score_nodes(view_, ranked_nodes(), options_.method, prior, forced_types(), visit);
}

std::string Ranking::key(std::span<const double> prior) const {
  // Release 1.0.0 could store wrong scores for such weights. They get a key of their own, so that
  // all other stored scores stay in use.
  constexpr double kHeavyForKatz = 1e5;
  const WeightRange weights = view_.weight_range();
  const bool is_extreme =
      weights.is_extreme() || std::isinf(std::accumulate(prior.begin(), prior.end(), 0.0)) ||
      (options_.method.model == Model::kKatz && weights.greatest > kHeavyForKatz);
  return derived::kProminence.key(fmt::format(
      "of {} as {} towards {} by {} prior {:x}{}", source_.key(), view_.key(), towards_,
      options_.method.key(), hash_bytes(bytes_of(prior)), is_extreme ? " extreme weights" : ""));
}

}  // namespace onto::prominence::tool
