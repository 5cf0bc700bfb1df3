#include "onto/formats/ontologies/wordnet.h"

#include <algorithm>
#include <array>
#include <optional>

#include "onto/base/text.h"
#include "onto/formats/fields.h"

namespace onto {
namespace {

// Meronymy is not called part_of, which would put it into the default hierarchy.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kPointers{{
    {"@", "is_a"},
    {"@i", "is_a"},
    {"#p", "part_holonym"},
    {"#m", "member_holonym"},
    {"#s", "substance_holonym"},
}};

// Empty if `letter` is no part of speech.
std::string_view namespace_of(std::string_view letter) {
  if (letter == "n") return "noun";
  if (letter == "v") return "verb";
  if (letter == "a" || letter == "s") return "adj";
  return letter == "r" ? "adv" : "";
}

bool is_offset(std::string_view word) { return word.size() == 8 && is_digits(word); }

std::string synset_id(std::string_view offset, std::string_view letter) {
  return fmt::format("{}-{}", offset, letter == "s" ? "a" : letter);
}

std::optional<unsigned> take_count(std::string_view& line, int base) {
  const auto count = parse_whole(take_word(line), base);
  return count && *count <= line.size() ? std::optional<unsigned>(*count) : std::nullopt;
}

std::string lemma(std::string_view word) {
  for (const std::string_view marker : {"(a)", "(p)", "(ip)"}) {
    if (word.ends_with(marker)) word.remove_suffix(marker.size());
  }
  std::string text(word);
  std::replace(text.begin(), text.end(), '_', ' ');
  return text;
}

struct Synset {
  struct Pointer {
    std::string_view relation;
    std::string target;
  };
  std::string id;
  std::string_view name_space;
  std::vector<std::string_view> words;
  std::vector<Pointer> pointers;
  std::string_view gloss;
};

std::optional<Synset> parse_synset(std::string_view line) {
  Synset synset;
  const std::size_t bar = line.find(" |");
  if (bar != std::string_view::npos) synset.gloss = line.substr(bar + 2);
  line = line.substr(0, bar);
  const std::string_view offset = take_word(line);
  take_word(line);
  const std::string_view letter = take_word(line);
  synset.name_space = namespace_of(letter);
  const auto words = take_count(line, 16);
  if (!is_offset(offset) || synset.name_space.empty() || !words || *words == 0) return std::nullopt;
  synset.id = synset_id(offset, letter);
  for (unsigned i = 0; i < *words; ++i) {
    synset.words.push_back(take_word(line));
    take_word(line);
  }
  const auto pointers = take_count(line, 10);
  if (!pointers) return std::nullopt;
  for (unsigned i = 0; i < *pointers; ++i) {
    const std::string_view symbol = take_word(line);
    const std::string_view target = take_word(line);
    const std::string_view target_letter = take_word(line);
    const std::string_view between = take_word(line);  // 0000, unless it joins single words.
    if (!is_offset(target) || between.size() != 4) return std::nullopt;
    for (const auto& [known, relation] : kPointers) {
      if (symbol != known || between != "0000") continue;
      synset.pointers.push_back({relation, synset_id(target, target_letter)});
    }
  }
  return synset;
}

// A line of an index file: a word, and its synsets in the order of its senses.
struct Senses {
  std::string_view word;
  std::string_view letter;
  std::vector<std::string_view> offsets;
};

std::optional<Senses> parse_senses(std::string_view line) {
  Senses senses{take_word(line), take_word(line)};
  const auto count = take_count(line, 10);
  const auto symbols = take_count(line, 10);
  if (namespace_of(senses.letter).empty() || !count || *count == 0 || !symbols) return std::nullopt;
  for (unsigned i = 0; i < *symbols + 2; ++i) take_word(line);
  for (unsigned i = 0; i < *count; ++i) {
    if (!is_offset(senses.offsets.emplace_back(take_word(line)))) return std::nullopt;
  }
  return senses;
}

void add(const Synset& synset, Place place, OntologyBuilder& ontology) {
  const TermRef term = ontology.term(synset.id);
  ontology.declare(term);
  ontology.set_namespace(term, synset.name_space);
  ontology.set_name(term, lemma(synset.words[0]));
  ontology.set_definition(term, synset.gloss);
  for (const std::string_view word : synset.words) {
    ontology.add_synonym(term, lemma(word), Closeness::kEqual);
  }
  for (const Synset::Pointer& pointer : synset.pointers) {
    ontology.link(term, ontology.relations().relation(pointer.relation),
                  ontology.term(pointer.target), place);
  }
}

void add(const Senses& senses, OntologyBuilder& ontology) {
  for (std::size_t i = 0; i < senses.offsets.size(); ++i) {
    ontology.redirect(fmt::format("{}.{}.{:02}", senses.word, senses.letter, i + 1),
                      Redirect::Kind::kAlias, synset_id(senses.offsets[i], senses.letter));
  }
}

// The licence, which heads each file, has the line "  14 WordNet 3.0 Copyright ...".
void read_version(std::string_view line, std::string& version) {
  take_word(line);
  if (take_word(line) != "WordNet") return;
  const std::string_view number = take_word(line);
  if (parse_number(number)) version = number;
}

bool is_unused_part(std::string_view name) {
  constexpr std::array<std::string_view, 11> kNames{
      "noun.exc",  "verb.exc",    "adj.exc",  "adv.exc",     "cntlist",   "cntlist.rev",
      "sents.vrb", "sentidx.vrb", "lexnames", "index.sense", "frames.vrb"};
  return std::find(kNames.begin(), kNames.end(), name) != kNames.end();
}

}  // namespace

bool is_wordnet(const Sample& sample) {
  const auto first = std::find_if(sample.lines.begin(), sample.lines.end(),
                                  [](std::string_view line) { return !line.starts_with(' '); });
  return is_unused_part(sample.name) ||
         (first != sample.lines.end() && (parse_synset(*first) || parse_senses(*first)));
}

void read_wordnet(InputFile& file, Builder& builder) {
  file.used = !is_unused_part(file.name);
  for (std::string_view line; file.used && file.text.next_line(line);) {
    if (line.empty() || line[0] == ' ') {
      read_version(line, file.version);
    } else if (const auto synset = parse_synset(line)) {
      add(*synset, file.here(), builder.ontology);
    } else if (const auto senses = parse_senses(line)) {
      add(*senses, builder.ontology);
    } else {
      builder.losses.lose("rows skipped for being neither a synset nor a word's senses",
                          file.here(), line);
    }
  }
}

}  // namespace onto
