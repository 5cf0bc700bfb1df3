#include "onto/formats/load.h"

#include <xxhash.h>

#include <algorithm>

#include "onto/base/text.h"
#include "onto/formats/format.h"
#include "onto/formats/unsupported.h"
#include "onto/model/sources.h"

namespace onto {
namespace {

// Passes bytes on, and takes their checksum.
class SummedBytes final : public ByteSource {
 public:
  explicit SummedBytes(std::unique_ptr<ByteSource> bytes) : bytes_(std::move(bytes)) {
    XXH3_64bits_reset(state_.get());
  }

  std::size_t read(char* into, std::size_t most) override {
    const std::size_t size = bytes_->read(into, most);
    XXH3_64bits_update(state_.get(), into, size);
    return size;
  }

  std::string checksum() const { return fmt::format("{:016x}", XXH3_64bits_digest(state_.get())); }

 private:
  std::unique_ptr<ByteSource> bytes_;
  std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state_{XXH3_createState(),
                                                                  XXH3_freeState};
};

std::string_view base_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

class Loader {
 public:
  Loader(const LoadOptions& options, const Dataset* existing)
      : builder_(options, existing), readers_(formats().size()) {
    if (!options.format.empty()) forced_ = &find_named(formats(), "format", options.format);
    if (existing != nullptr) sources_ = read_sources(*existing->shelf());
  }

  void read(std::unique_ptr<ByteSource> bytes, const std::string& name) {
    auto summing = std::make_unique<SummedBytes>(std::move(bytes));
    const SummedBytes& summed = *summing;
    TextInput text(std::move(summing), name);
    const Format& format = detect(text);
    InputFile file{text, base_name(name), builder_.losses.add_file(name)};
    reader(format).read(file);
    if (!file.used) return;
    while (!text.next_chunk().empty()) {
    }
    record({name, std::string(format.name), file.version, summed.checksum()});
  }

  Bundle finish() && {
    for (const auto& each : readers_) {
      if (each) each->finish();
    }
    Losses& losses = builder_.losses;
    Bundle bundle = std::move(builder_).finish();
    losses.report();
    save_sources(sources_, bundle);
    return bundle;
  }

 private:
  const Format& detect(TextInput& text) const {
    constexpr std::size_t kSampleSize = std::size_t{1} << 17;
    const std::string_view start = text.peek(kSampleSize).substr(0, kSampleSize);
    const Sample sample(base_name(text.name()), start, start.size() < kSampleSize);
    if (const auto found = describe_unsupported(sample); !found.empty()) {
      throw Error("{}: {}", text.name(), found);
    }
    if (forced_ != nullptr) return *forced_;
    for (const Format& format : formats()) {
      if (format.recognises(sample)) return format;
    }
    throw Error("{}: cannot tell its format: it begins '{}'; name one with --format: {}",
                text.name(), excerpt(sample.lines.empty() ? "" : sample.lines[0]),
                join(format_names(), ", "));
  }

  Reader& reader(const Format& format) {
    auto& found = readers_[&format - formats().data()];
    if (!found) found = format.make_reader(builder_);
    return *found;
  }

  void record(Source source) {
    const bool is_new = std::none_of(sources_.begin(), sources_.end(), [&](const Source& other) {
      return other.name == source.name && other.checksum == source.checksum;
    });
    if (is_new) sources_.push_back(std::move(source));
  }

  Builder builder_;
  const Format* forced_ = nullptr;
  std::vector<std::unique_ptr<Reader>> readers_;  // For each format, once it is met.
  std::vector<Source> sources_;
};

}  // namespace

Bundle load_files(const std::vector<std::string>& paths, const LoadOptions& options,
                  const Dataset* existing) {
  if (paths.empty()) throw UsageError("no file to read");
  Loader loader(options, existing);
  for (const std::string& path : paths) {
    loader.read(open_bytes(path), path == "-" ? "standard input" : path);
  }
  return std::move(loader).finish();
}

Bundle load_texts(std::vector<std::string> contents, const LoadOptions& options,
                  const Dataset* existing) {
  if (contents.empty()) throw UsageError("no file to read");
  Loader loader(options, existing);
  for (std::size_t i = 0; i < contents.size(); ++i) {
    loader.read(bytes_from_memory(std::move(contents[i])), fmt::format("input{}", i + 1));
  }
  return std::move(loader).finish();
}

std::vector<std::string_view> format_names() {
  std::vector<std::string_view> names;
  for (const Format& format : formats()) names.push_back(format.name);
  return names;
}

}  // namespace onto
