// Other people's files, against counts that were made without this code.
#include <algorithm>
#include <set>

#include "loading.h"
#include "onto/base/text.h"
#include "onto/io/input.h"

namespace onto::test {
namespace {

const std::string kSamples = "../shared/data/samples/";

std::unique_ptr<const Dataset> sample(const std::string& name) {
  return dataset_from_files({kSamples + name});
}

// Live terms, is_a links, part_of links, and all links but is_a.
using Counts = std::array<std::size_t, 4>;
Counts count(const Dataset& data) {
  Counts counts{terms_in(data).size()};
  for (const std::string& link : links_of(data)) {
    ++counts[link.ends_with(" is_a") ? 1 : 3];
    if (link.ends_with(" part_of")) ++counts[2];
  }
  return counts;
}

Lines names_and_links(const Dataset& data) {
  Lines lines = links_of(data);
  for (const std::string& id : terms_in(data)) lines.push_back(id + " " + name_of(data, id));
  return lines;
}

TEST(Samples, OneOntologyInSeveralFormats) {
  ONTO_REQUIRE_PATH(kSamples);
  const std::vector<std::tuple<std::string, Lines, Counts>> families{
      {"go-nucleus", {"obo", "json", "owl", "ttl", "nt.gz"}, {176, 221, 24, 89}},
      {"goslim_generic", {"json", "owl"}, {147, 146, 47, 56}},
      {"taxrank", {"obo", "owl"}, {77, 75, 0, 0}},
      {"obsoletion", {"json", "owl"}, {6, 0, 0, 0}},
  };
  for (const auto& [stem, endings, counts] : families) {
    const Lines expected = names_and_links(*sample(fmt::format("same/{}.{}", stem, endings[0])));
    for (const std::string& ending : endings) {
      const auto data = sample(fmt::format("same/{}.{}", stem, ending));
      EXPECT_EQ(count(*data), counts) << stem << '.' << ending;
      EXPECT_EQ(names_and_links(*data), expected) << stem << '.' << ending;
    }
  }
  EXPECT_TRUE(has(report_on_files({kSamples + "same/go-nucleus.ttl"}), "to itself: 26"));
}

TEST(Samples, Ontologies) {
  ONTO_REQUIRE_PATH(kSamples);
  const std::vector<std::tuple<std::string, Counts, std::size_t>> with_obsolete{
      {"same/go-nucleus.obo", {176, 221, 24, 89}, 0},
      {"same/go-nucleus.owl", {176, 221, 24, 89}, 28},
      {"same/obsoletion.obo", {7, 0, 0, 0}, 4},
      {"obo/goslim_generic.obo", {149, 148, 68, 79}, 0},
      {"obo/eco.obo.gz", {2196, 3735, 0, 5}, 37},
      {"owl/ro.owl.gz", {75, 77, 0, 1}, 1},
      {"yeast/go-2012-01-04.obo.gz", {33911, 51654, 5975, 11451}, 1609},
      {"hpo/hp-2016-04-01.obo.gz", {11673, 15459, 0, 0}, 112},
      {"hpo/hp-2024-08-13.json.gz", {18988, 23409, 0, 0}, 446},
      {"mesh/desc-sample.xml", {5, 0, 0, 0}, 0},
      {"made/skos.ttl", {4, 3, 0, 0}, 0},
  };
  for (const auto& [name, counts, obsolete] : with_obsolete) {
    const auto data = sample(name);
    EXPECT_EQ(count(*data), counts) << name;
    EXPECT_EQ(terms_in(*data, TermState::kObsolete).size(), obsolete) << name;
  }
  EXPECT_EQ(terms_in(*sample("obo/eco.obo.gz"), TermState::kPlaceholder).size(), 3);
  EXPECT_EQ(terms_in(*sample("mesh/desc-sample.xml"), TermState::kPosition).size(), 10);
  EXPECT_EQ(
      count(*dataset_from_files({kSamples + "made/MRREL.RRF", kSamples + "made/MRCONSO.RRF"})),
      (Counts{3, 2, 0, 0}));
}

// Genes with a positive pair, genes, and pairs.
std::array<std::size_t, 3> count_genes(const Dataset& data) {
  const Lines pairs = pairs_of(data);
  std::set<std::string> annotated;
  for (const std::string& pair : pairs) annotated.insert(pair.substr(0, pair.rfind(' ')));
  return {annotated.size(), data.annotations().size(), pairs.size()};
}

TEST(Samples, Gafs) {
  ONTO_REQUIRE_PATH(kSamples);
  const std::vector<std::pair<std::string, std::array<std::size_t, 3>>> files{
      {"gaf/goa_yeast-2.0.gaf", {228, 228, 252}}, {"gaf/goa_yeast-2.1.gaf", {81, 139, 196}},
      {"gaf/human-2.2.gaf", {3, 3, 10}},          {"gaf/human-2.2-headerless.gaf", {91, 92, 148}},
      {"gaf/pombase.gaf", {282, 282, 314}},       {"made/v1.0.gaf", {2, 2, 2}},
  };
  for (const auto& [name, counts] : files) {
    std::string gaf;
    std::string terms_as_written;
    TextInput text(kSamples + name);
    for (std::string_view line; text.next_line(line); gaf += '\n') {
      gaf += line;
      if (const auto fields = split(line, '\t'); fields.size() > 4)
        terms_as_written += fmt::format("[Term]\nid: {}\n", fields[4]);
    }
    EXPECT_EQ(count_genes(*dataset_from({gaf, terms_as_written})), counts) << name;
  }
  const auto yeast = dataset_from_files(
      {kSamples + "yeast/sgd-2011-12-24.gaf.gz", kSamples + "yeast/go-2012-01-04.obo.gz"});
  EXPECT_EQ(count_genes(*yeast), (std::array<std::size_t, 3>{6056, 6359, 56576}));
}

TEST(Examples, GoAndTheHumanGenes) {
  const Dataset& data = go_with_human_genes();
  EXPECT_EQ(terms_in(data).size(), 43558);
  EXPECT_EQ(links_of(data).size(), 85713);
  EXPECT_EQ(gene_for(data, "tp53"), "NCBIGene:7157");
}

TEST(Debian, EmbossOntologiesHaveAsManyTermsAsStanzas) {
  const std::string folder = "/usr/share/EMBOSS/data/OBO/";
  ONTO_REQUIRE_PATH(folder);
  for (const char* name :
       {"chebi.obo", "eco.obo", "go.obo", "pathway.obo", "so.obo", "software.obo"}) {
    std::set<std::string> ids;
    TextInput text(folder + name);
    for (std::string_view line; text.next_line(line);) {
      if (line == "[Term]" && text.next_line(line)) ids.emplace(line);
    }
    const auto data = dataset_from_files({folder + name});
    EXPECT_EQ(terms_in(*data).size() + terms_in(*data, TermState::kObsolete).size(), ids.size())
        << name;
  }
}

TEST(Debian, WordNet) {
  ONTO_REQUIRE_PATH("/usr/share/wordnet");
  const auto data = dataset_from_files({"/usr/share/wordnet"}, {.strict = true});
  const Lines terms = terms_in(*data);
  const Lines links = links_of(*data);
  EXPECT_EQ(terms.size(), 117659);
  EXPECT_EQ(
      std::count_if(terms.begin(), terms.end(), [](const auto& id) { return id.ends_with("-n"); }),
      82115);
  EXPECT_EQ(std::count_if(links.begin(), links.end(),
                          [](const auto& link) { return link.ends_with("-n is_a"); }),
            84427);
  EXPECT_EQ(term_for(*data, "dog.n.01"), "02084071-n");
}

}  // namespace
}  // namespace onto::test
