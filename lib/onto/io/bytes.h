#pragma once
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "onto/io/input.h"

// The byte sources from which inputs are put together.
namespace onto {

/// What messages call the input at `path`.
std::string input_name(const std::string& path);

/// The bytes of a file just as they are stored, or of standard input for "-". Throws Error.
std::unique_ptr<ByteSource> open_file(const std::string& path);

/// A source whose next bytes can be seen before they are read.
class Lookahead final : public ByteSource {
 public:
  explicit Lookahead(std::unique_ptr<ByteSource> source) : source_(std::move(source)) {}

  std::size_t read(char* into, std::size_t most) override;
  /// The bytes ahead: at least `size`, unless they end first.
  std::string_view peek(std::size_t size);
  /// Waits for no byte after the first that differs, so that a short line from a pipe gets through.
  bool starts_with(std::string_view magic);
  void skip(std::size_t size) { ahead_.remove_prefix(size); }

 private:
  std::unique_ptr<ByteSource> source_;
  std::string buffer_;
  std::string_view ahead_;
  bool ended_ = false;
};

/// All that was read from one file, and all that was unpacked from it, however deeply nested.
class Expansion {
 public:
  static constexpr std::uint64_t kMostRatio = 500;
  static constexpr std::uint64_t kFreeBytes = 256 << 20;  ///< The ratio applies past these.

  explicit Expansion(std::string name) : name_(std::move(name)) {}
  void add_stored(std::size_t bytes) { stored_ += bytes; }
  /// Throws Error past the limit.
  void add_unpacked(std::size_t bytes);

 private:
  std::string name_;
  std::uint64_t stored_ = 0;
  std::uint64_t unpacked_ = 0;
};

/// `source`, with what is read from it counted as stored.
std::unique_ptr<ByteSource> count_stored(std::unique_ptr<ByteSource> source,
                                         std::shared_ptr<Expansion> expansion);

/// Takes off each layer of gzip, zstd, xz or bzip2 that the first bytes announce.
std::unique_ptr<Lookahead> uncompress(std::unique_ptr<ByteSource> source, const std::string& name,
                                      const std::shared_ptr<Expansion>& expansion);

}  // namespace onto
