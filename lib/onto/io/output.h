#pragma once
#include <string>
#include <string_view>

namespace onto {

/// Standard output, for "-", or a file. Unbuffered: give it large pieces. A closed pipe ends the
/// program quietly; any other failure is an Error.
class Output {
 public:
  explicit Output(const std::string& path = "-");
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  void write(std::string_view bytes);
  /// A file appears under its name only now, whole.
  void close();

 private:
  [[noreturn]] void fail() const;

  std::string name_;
  std::string target_;  // The file to be replaced, and what is written until then.
  std::string draft_;
  int descriptor_ = -1;
  bool is_terminal_ = false;
};

}  // namespace onto
