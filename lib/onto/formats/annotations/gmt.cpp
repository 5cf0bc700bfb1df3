#include "onto/formats/annotations/gmt.h"

#include <algorithm>
#include <set>

#include "onto/base/text.h"
#include "onto/formats/annotations/term_lists.h"
#include "onto/io/table_reader.h"

namespace onto {
namespace {

constexpr std::size_t kFirstMember = 2;

bool is_placeholder(std::string_view description) {
  return is_missing(description) || description == "na" || description.starts_with("http");
}

// Enrichr writes "gene,1.0".
std::string_view without_weight(std::string_view member) {
  const std::size_t comma = member.find(',');
  const bool has_weight =
      comma != std::string_view::npos && parse_decimal(member.substr(comma + 1));
  return has_weight ? trim(member.substr(0, comma)) : member;
}

class GmtReader final : public Reader {
 public:
  explicit GmtReader(Builder& builder) : builder_(builder) {}

  void read(InputFile& file) override {
    Interner names;
    TableReader table(file.text, {.columns = kFirstMember + 1, .rows_only = true});
    while (table.next()) {
      const Place place = file.at(table.line_number());
      if (table[0].empty()) {
        builder_.losses.lose("sets skipped for having no name", place);
      } else if (add_members(table.fields(), place)) {
        if (const std::uint32_t count = names.size(); names.intern(table[0]) == count) {
          sets_.push_back({std::string(table[0]), std::string(table[1])});
        } else {
          builder_.losses.note("sets united with an earlier one of the same name", place, table[0]);
        }
      } else {
        builder_.losses.lose("sets skipped for being empty", place, table[0]);
      }
    }
    if (names.size() == 0) {
      throw Error("{}: no set has members: a line holds a name, a description and the members",
                  file.text.name());
    }
  }

  void finish() override {
    OntologyBuilder& ontology = builder_.ontology;
    std::set<std::string_view> known_prefixes;
    for (const Set& set : sets_) {
      if (ontology.is_declared(set.name)) known_prefixes.insert(term_prefix(set.name));
    }
    known_prefixes.erase("");
    for (const Set& set : sets_) {
      // An id that the ontology has retired, or lacks, is not to be brought to life.
      if (ontology.is_declared(set.name) || known_prefixes.contains(term_prefix(set.name))) {
        continue;
      }
      const TermRef term = ontology.term(set.name);
      ontology.declare(term);
      ontology.set_name(term, is_placeholder(set.description) ? set.name : set.description);
      ontology.set_namespace(term, "gene_set");
    }
  }

 private:
  struct Set {
    std::string name;
    std::string description;
  };

  bool add_members(Cells row, Place place) {
    bool any = false;
    for (std::size_t i = kFirstMember; i < row.size(); ++i) {
      const std::string_view member = without_weight(row[i]);
      if (member.empty()) continue;
      builder_.annotations.add(builder_.annotations.gene(member), {row[0]}, place);
      any = true;
    }
    return any;
  }

  Builder& builder_;
  std::vector<Set> sets_;
};

}  // namespace

// With no name to go by: rows of differing length, whose second fields describe them.
bool is_gmt(const Sample& sample) {
  if (fold(sample.name).find(".gmt") != std::string::npos) return true;
  FieldSplitter splitter;
  std::set<std::size_t> lengths;
  std::set<std::string> descriptions;
  std::size_t sets = 0;
  std::size_t described = 0;
  const std::vector<std::string_view> rows = sample.rows("#");
  for (const std::string_view line : rows) {
    const Cells row = splitter.split(trim(line));
    if (row.size() <= kFirstMember) continue;
    const auto is_odd = [&](std::string_view cell) {
      const std::string_view prefix = first_term_prefix(cell);
      return cell.empty() || prefix == "GO" || prefix == "HP" ||
             (!prefix.empty() && prefix == term_prefix(row[0]));
    };
    if (std::any_of(row.begin() + kFirstMember, row.end(), is_odd)) return false;
    ++sets;
    lengths.insert(row.size());
    if (is_placeholder(row[1]) || descriptions.emplace(row[1]).second) ++described;
  }
  return lengths.size() > 1 && 3 * sets > 2 * rows.size() && 10 * described >= 9 * sets;
}

std::unique_ptr<Reader> make_gmt_reader(Builder& builder) {
  return std::make_unique<GmtReader>(builder);
}

}  // namespace onto
