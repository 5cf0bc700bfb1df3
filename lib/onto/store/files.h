#pragma once
#include <cerrno>
#include <filesystem>
#include <string_view>
#include <vector>

// The steps from which safe changes to the file system are made. Failures are Errors that name the
// path, unless a function says otherwise.

namespace onto {

[[noreturn]] void throw_system_error(const std::filesystem::path& path, std::string_view what,
                                     int cause = errno);

/// Whether there is anything at `path` that we can see.
bool is_present(const std::filesystem::path& path);
/// Sorted; empty if the folder cannot be read.
std::vector<std::filesystem::path> list_folder(const std::filesystem::path& folder);

/// The parent must exist; the folder may.
void make_folder(const std::filesystem::path& folder);
/// Creates or overwrites a small file, and syncs it.
void write_file(const std::filesystem::path& file, std::string_view bytes);
/// Waits until a file's bytes, or a folder's names, are on the disk.
void sync_path(const std::filesystem::path& path);
/// Renames in one step, and syncs the new name.
void publish(const std::filesystem::path& from, const std::filesystem::path& to);
/// Removes a file or a tree, as far as it can; never throws.
void remove_quietly(const std::filesystem::path& path);

/// An exclusive lock on a file, which is created if need be. It ends with the object or with the
/// process, however that ends.
class FileLock {
 public:
  explicit FileLock(std::filesystem::path file);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

  /// False if another holds it.
  bool try_take();
  void take();
  /// False if the file has been renamed or removed since it was opened.
  bool is_in_place() const;

 private:
  std::filesystem::path file_;
  int descriptor_;
};

}  // namespace onto
