#include "onto/io/spool.h"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "onto/base/error.h"

namespace onto {
namespace {

bool copy(ByteSource& bytes, int descriptor) {
  std::string buffer(64 << 10, '\0');
  while (const std::size_t size = bytes.read(buffer.data(), buffer.size())) {
    for (std::size_t done = 0; done < size;) {
      const ssize_t count = ::write(descriptor, &buffer[done], size - done);
      if (count < 0) return false;
      done += count;
    }
  }
  return true;
}

}  // namespace

Spool::Spool(ByteSource& bytes) {
  const std::filesystem::path folder = std::filesystem::temp_directory_path();
  std::string name = folder / "ontopipe-XXXXXX";
  descriptor_ = ::mkstemp(name.data());
  if (descriptor_ < 0 || ::unlink(name.c_str()) != 0 || !copy(bytes, descriptor_)) {
    const int cause = errno;
    ::close(descriptor_);
    throw Error("{}: cannot keep a copy of the input: {}; name a file, or set $TMPDIR",
                folder.native(), std::strerror(cause));
  }
}

Spool::~Spool() { ::close(descriptor_); }

std::string Spool::path() const { return fmt::format("/proc/self/fd/{}", descriptor_); }

}  // namespace onto
