#include "onto/base/buffer.h"

#include <sys/mman.h>

#include <cstring>
#include <new>

namespace onto {
namespace {
constexpr std::size_t kHugePage = std::size_t{2} << 20;
}  // namespace

void prefer_huge_pages(void* start, std::size_t bytes) {
  if (std::align(kHugePage, kHugePage, start, bytes) == nullptr) return;
  madvise(start, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
}

std::shared_ptr<void> allocate_zeroed(std::size_t bytes) {
  constexpr std::align_val_t kVector{64};
  if (bytes < kHugePage / 2) {
    void* const memory = std::memset(::operator new(bytes, kVector), 0, bytes);
    return {memory, [](void* p) { ::operator delete(p, kVector); }};
  }
  const std::size_t rounded = (bytes + kHugePage - 1) / kHugePage * kHugePage;
  const std::size_t mapped = rounded + kHugePage;
  void* const start =
      mmap(nullptr, mapped, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) throw std::bad_alloc();
  void* aligned = start;
  std::size_t space = mapped;
  std::align(kHugePage, rounded, aligned, space);
  prefer_huge_pages(aligned, rounded);
  return {aligned, [start, mapped](void* /*aligned*/) { munmap(start, mapped); }};
}

}  // namespace onto
