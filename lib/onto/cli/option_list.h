#pragma once
#include <string>
#include <vector>

// A tool's options as its users are told of them: in the help, and by the shell.
namespace onto {

struct OptionEntry {
  std::vector<std::string> names;  ///< Such as -m and --measure.
  std::string value;               ///< What the argument is called; empty for a flag.
  std::string help;
  std::string section;
  std::vector<std::string> suggestions;
};

struct OptionList {
  std::string tool;
  std::string summary;
  std::string files_help;  ///< Empty if the tool takes no files.
  std::string footer;
  std::vector<OptionEntry> options;
};

/// The heading of the options that every tool has, which comes last.
inline constexpr const char* kGeneralSection = "General";

std::string help_text(const OptionList& list);
std::string bash_completions(const OptionList& list);
std::string zsh_completions(const OptionList& list);

}  // namespace onto
