#include "onto/store/files.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <system_error>

#include "onto/base/error.h"

namespace onto {

namespace fs = std::filesystem;

void throw_system_error(const fs::path& path, std::string_view what, int cause) {
  throw Error("{}: {}: {}", path.string(), what, std::generic_category().message(cause));
}

bool is_present(const fs::path& path) {
  struct stat status;
  return lstat(path.c_str(), &status) == 0;
}

std::vector<fs::path> list_folder(const fs::path& folder) {
  std::vector<fs::path> paths;
  std::error_code failure;
  for (fs::directory_iterator entry(folder, failure), end; entry != end; entry.increment(failure)) {
    paths.push_back(entry->path());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

void make_folder(const fs::path& folder) {
  if (mkdir(folder.c_str(), 0777) != 0 && errno != EEXIST) {
    throw_system_error(folder, "cannot create");
  }
}

void write_file(const fs::path& file, std::string_view bytes) {
  if (!(std::ofstream(file) << bytes << std::flush)) throw_system_error(file, "cannot write");
  sync_path(file);
}

void sync_path(const fs::path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw_system_error(path, "cannot open");
  const int cause = fsync(descriptor) == 0 ? 0 : errno;
  close(descriptor);
  // Some network file systems cannot sync a folder.
  if (cause != 0 && cause != EINVAL) throw_system_error(path, "cannot write", cause);
}

void publish(const fs::path& from, const fs::path& to) {
  if (std::rename(from.c_str(), to.c_str()) != 0) throw_system_error(to, "cannot replace");
  sync_path(to.has_parent_path() ? to.parent_path() : ".");
}

void remove_quietly(const fs::path& path) {
  std::error_code ignored;
  fs::remove_all(path, ignored);
}

FileLock::FileLock(fs::path file)
    : file_(std::move(file)), descriptor_(open(file_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) throw_system_error(file_.parent_path(), "cannot write");
}

FileLock::~FileLock() { close(descriptor_); }

bool FileLock::try_take() {
  if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0) return true;
  if (errno != EWOULDBLOCK) throw_system_error(file_, "cannot lock");
  return false;
}

void FileLock::take() {
  while (flock(descriptor_, LOCK_EX) != 0) {
    if (errno != EINTR) throw_system_error(file_, "cannot lock");
  }
}

bool FileLock::is_in_place() const {
  struct stat held;
  struct stat named;
  return fstat(descriptor_, &held) == 0 && stat(file_.c_str(), &named) == 0 &&
         held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

}  // namespace onto
