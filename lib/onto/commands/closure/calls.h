#pragma once
#include <string>

#include "onto/cli/shared_options.h"
#include "onto/closure/rule_table.h"

namespace onto::closure {

struct Options : SharedOptions {
  std::string rules;  ///< Empty means those that suit the ontology.
  std::string layout = "table";
  std::string slim;
  bool blind = false;
  bool reflexive = false;
  bool explain = false;
  bool regulates = false;
  bool negated = false;
  bool across = false;
};

/// Every link that holds, in any layout.
void print_links(const Options& options);

/// The filters --ancestors and --descendants, and --between.
void append_relatives(const Options& options, Direction direction);
void append_relations(const Options& options);

/// The same as pictures.
void draw_relatives(const Options& options, Direction direction);
void draw_relations(const Options& options);

void print_annotations(const Options& options);
void append_slim_terms(const Options& options);

}  // namespace onto::closure
