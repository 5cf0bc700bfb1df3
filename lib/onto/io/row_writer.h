// All tab-separated output is put together here, a field at a time.
#pragma once
#include <cstdint>
#include <cstring>
#include <functional>
#include <memory>
#include <string_view>

#include "onto/io/number_text.h"

namespace onto {

/// Bytes that many rows repeat, kept so that one fixed move copies them.
class ShortText {
 public:
  static constexpr std::size_t kRoom = 31;

  ShortText() = default;
  /// The text must fit kRoom.
  explicit ShortText(std::string_view text) : size_(text.copy(bytes_, kRoom)) {}

  /// Returns the end of the text, and may touch sizeof(ShortText) bytes.
  char* copy_to(char* into) const {
    const std::size_t size = size_;
    std::memcpy(into, this, sizeof *this);
    return into + size;
  }

 private:
  char bytes_[kRoom] = {};
  std::uint8_t size_ = 0;
};

/// Tab-separated rows, growing in memory. Each call adds a field to the current row.
class RowWriter {
 public:
  /// Numbers get `precision` significant digits.
  explicit RowWriter(int precision = 6) : precision_(precision) {}

  /// Text that holds no newline and whose tabs, if any, are meant: an id, or an input row.
  RowWriter& verbatim(std::string_view text) {
    return end_at(copy(text, begin_field(text.size())));
  }
  /// Users' text: any control character becomes a space, and empty text becomes NA.
  RowWriter& text(std::string_view text);
  /// As printf's %g, but NaN is NA and -0 is 0.
  RowWriter& number(double value) {
    return end_at(write_number(begin_field(kNumberRoom), value, precision_));
  }
  RowWriter& integer(std::int64_t value) {
    if (value < 0 || value > 9) return long_integer(value);
    char* const field = begin_field(1);
    *field = static_cast<char>('0' + value);
    return end_at(field + 1);
  }
  /// `count` fields of NA.
  RowWriter& missing(std::size_t count = 1) {
    for (std::size_t i = 0; i < count; ++i) verbatim("NA");
    return *this;
  }
  void end_row() {
    char* const end = room_for(1);
    *end = '\n';
    end_at(end + 1);
    in_row_ = false;
  }

  /// A whole row, in less time than field by field. The short texts hold its tabs and its newline.
  void whole_row(const ShortText& first, const ShortText& second, std::string_view third,
                 const ShortText& last) {
    char* const start = room_for(3 * sizeof(ShortText) + third.size());
    end_at(last.copy_to(copy(third, second.copy_to(first.copy_to(start)))));
  }

  /// Bytes with no tab before them and no change, for other layouts or to go on with a field.
  /// Unless they end a line, the next field has a tab before it.
  RowWriter& append(std::string_view bytes) {
    if (!bytes.empty()) in_row_ = bytes.back() != '\n';
    return end_at(copy(bytes, room_for(bytes.size())));
  }
  RowWriter& append_number(double value) {
    in_row_ = false;
    return number(value);
  }

  std::string_view bytes() const { return {buffer_.get(), size_}; }
  void clear() {
    size_ = drained_ = 0;
    in_row_ = false;
  }
  /// The number of bytes since clear(), drained or not.
  std::size_t written() const { return drained_ + size_; }
  /// Forgets what came after written() was `mark`, as far as it has not been drained.
  void take_back_to(std::size_t mark) { size_ = mark > drained_ ? mark - drained_ : 0; }

  /// Rather than grow past `limit`, hands the bytes so far to `drain`, and forgets them.
  void drain_to(std::size_t limit, std::function<void(std::string_view)> drain);

 private:
  char* room_for(std::size_t size) {
    if (size_ + size >= capacity_) [[unlikely]] {
      make_room(size);
    }
    return buffer_.get() + size_;
  }
  char* begin_field(std::size_t size) {
    char* const end = room_for(size + 1);
    char* const field = end + (in_row_ ? 1 : 0);
    in_row_ = true;
    *end = '\t';
    return field;
  }
  RowWriter& end_at(const char* end) {
    size_ = end - buffer_.get();
    return *this;
  }
  // Ids and short rows take two fixed moves that overlap, which is quicker than a call.
  static char* copy(std::string_view text, char* into) {
    const std::size_t size = text.size();
    if (size >= 16 && size <= 32) {
      std::memcpy(into, text.data(), 16);
      std::memcpy(into + size - 16, text.data() + size - 16, 16);
    } else if (size >= 8 && size < 16) {
      std::memcpy(into, text.data(), 8);
      std::memcpy(into + size - 8, text.data() + size - 8, 8);
    } else if (size >= 4 && size < 8) {
      std::memcpy(into, text.data(), 4);
      std::memcpy(into + size - 4, text.data() + size - 4, 4);
    } else if (size >= 2 && size < 4) {
      std::memcpy(into, text.data(), 2);
      std::memcpy(into + size - 2, text.data() + size - 2, 2);
    } else if (size > 0) {
      std::memcpy(into, text.data(), size);
    }
    return into + size;
  }
  RowWriter& long_integer(std::int64_t value);
  void make_room(std::size_t size);

  std::unique_ptr<char[]> buffer_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  int precision_;
  bool in_row_ = false;
  std::size_t drained_ = 0;
  std::size_t limit_ = SIZE_MAX;
  std::function<void(std::string_view)> drain_;
};

}  // namespace onto
