// A data set in words, for tests to compare.
#pragma once
#include <functional>
#include <string>
#include <vector>

#include "onto/model/dataset.h"

namespace onto::test {

using Lines = std::vector<std::string>;

/// The ids of the terms in that state, ascending.
Lines terms_in(const Dataset& data, TermState state = TermState::kLive);
/// "child parent relation" for each link that has the flag, ascending.
Lines links_of(const Dataset& data, std::uint32_t flag = Link::kAsserted);
/// "gene term" for each distinct positive pair, ascending.
Lines pairs_of(const Dataset& data);

/// The id that `key` resolves to, or the problem followed by the candidates' ids.
std::string term_for(const Dataset& data, std::string_view key);
std::string gene_for(const Dataset& data, std::string_view key);
std::string name_of(const Dataset& data, std::string_view id);

/// All that the Ontology says of its live terms and their relations.
Lines all_about_terms(const Dataset& data);
/// All that Annotations says.
Lines all_about_genes(const Dataset& data);

/// What `work` writes to standard error.
std::string warnings_of(const std::function<void()>& work);
/// The text of the Error that `work` throws; empty if it throws none.
std::string error_of(const std::function<void()>& work);

}  // namespace onto::test
