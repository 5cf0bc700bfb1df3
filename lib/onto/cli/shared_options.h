#pragma once
#include <string>
#include <vector>

#include "onto/base/shard.h"
#include "onto/cli/command_line.h"
#include "onto/model/evidence.h"
#include "onto/model/hierarchy.h"

namespace onto {

/// The options that mean the same in every tool. The object must stay in place while parsing.
struct SharedOptions {
  std::string db;
  std::vector<std::string> files;  ///< None means standard input.
  std::vector<std::string> fields;
  bool header = false;
  bool strict = false;
  bool line_buffered = false;
  int precision = 6;
  Shard shard;
  HierarchyChoice hierarchy;
  EvidenceChoice evidence;

  /// --db, --header, --precision, --threads, --quiet, --strict.
  void add_basics(CommandLine& line);
  /// The input files, --fields, --line-buffered.
  void add_rows(CommandLine& line);
  /// --relations, --namespace, --virtual-root.
  void add_hierarchy(CommandLine& line);
  /// --evidence, --exclude-evidence, --exclude-qualifier, --all-aspects.
  void add_evidence(CommandLine& line);
  void add_shard(CommandLine& line);
};

}  // namespace onto
