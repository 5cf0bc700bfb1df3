#include "onto/formats/ontologies/json.h"

// RapidJSON 1.1 adds to the null pointer of its empty stack, only to compare the sum.
#if defined(__clang__)
#pragma clang attribute push(__attribute__((no_sanitize("pointer-overflow"))), apply_to = function)
#endif
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>
#if defined(__clang__)
#pragma clang attribute pop
#endif

#include <algorithm>

#include "onto/formats/ontologies/limits.h"

namespace onto {
namespace {

// Both the stream that RapidJSON reads and the handler that it calls, in its names.
class JsonParser : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, JsonParser> {
 public:
  JsonParser(InputFile& file, const Losses& losses, JsonHandler& handler)
      : file_(file), losses_(losses), handler_(handler) {}

  void run() {
    constexpr unsigned kFlags = rapidjson::kParseNumbersAsStringsFlag |
                                rapidjson::kParseStopWhenDoneFlag |
                                rapidjson::kParseTrailingCommasFlag;
    refill();
    do {  // Files that were joined end to end are read as one.
      rapidjson::Reader reader;
      if (const rapidjson::ParseResult result = reader.Parse<kFlags>(*this, *this);
          result.IsError()) {
        throw Error(
            "{}: bad JSON: {}", losses_.where(place()),
            chunk_.empty() ? "the file is cut off" : rapidjson::GetParseError_En(result.Code()));
      }
      rapidjson::SkipWhitespace(*this);
    } while (!chunk_.empty());
  }

  char Peek() const { return chunk_.empty() ? '\0' : chunk_[0]; }
  char Take() {
    if (chunk_.empty()) return '\0';
    const char c = chunk_[0];
    line_ += c == '\n' ? 1 : 0;
    chunk_.remove_prefix(1);
    if (chunk_.empty()) refill();
    return c;
  }
  std::size_t Tell() const { return 0; }
  // Only parsing in place would write.
  char* PutBegin() { return nullptr; }
  void Put(char /*c*/) {}
  std::size_t PutEnd(char* /*begin*/) { return 0; }

  bool Bool(bool truth) { return value(truth ? "true" : "false"); }
  bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    return value({text, size});
  }
  bool StartObject() { return enter(); }
  bool StartArray() { return enter(); }
  bool Key(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    constexpr rapidjson::SizeType kLongestKey = 100;  // Longer ones mean nothing to any reader.
    path_.resize(path_ends_.back());
    path_ += '/';
    std::replace_copy(text, text + std::min(size, kLongestKey), std::back_inserter(path_), '/',
                      ' ');
    return true;
  }
  bool EndArray(rapidjson::SizeType /*count*/) { return leave(); }
  bool EndObject(rapidjson::SizeType /*count*/) {
    leave();
    handler_.end_object(path_, place());
    return true;
  }

 private:
  Place place() const { return file_.at(line_); }

  void refill() {
    if (bytes_since_value_ > kMostTokenBytes) {
      throw Error("{}: a string is longer than the limit of {} MiB", losses_.where(place()),
                  kMostTokenBytes >> 20);
    }
    chunk_ = file_.text.next_chunk();
    bytes_since_value_ += chunk_.size();
  }

  bool value(std::string_view text) {
    bytes_since_value_ = 0;
    handler_.value(path_, text, place());
    return true;
  }

  bool enter() {
    if (path_ends_.size() == kMostNesting) {
      throw Error("{}: brackets nest deeper than the limit of {}", losses_.where(place()),
                  kMostNesting);
    }
    path_ends_.push_back(path_.size());
    return true;
  }

  bool leave() {
    path_.resize(path_ends_.back());
    path_ends_.pop_back();
    return true;
  }

  InputFile& file_;
  const Losses& losses_;
  JsonHandler& handler_;
  std::string_view chunk_;
  std::uint64_t line_ = 1;
  std::size_t bytes_since_value_ = 0;
  std::string path_;
  std::vector<std::size_t> path_ends_;
};

}  // namespace

void parse_json(InputFile& file, const Losses& losses, JsonHandler& handler) {
  JsonParser(file, losses, handler).run();
}

}  // namespace onto
